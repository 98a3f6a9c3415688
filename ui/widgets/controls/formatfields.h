#pragma once

#include "diagonal.h"
#include "message.h"

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QLineEdit;

namespace glassplan {

// Adds the field's name to an Error from `read`.
template<typename Read>
auto readField(const QWidget *field, Read read)
{
    try {
        return read();
    } catch (const Error &error) {
        throw Error(located(Message::verbatim(field->accessibleName().toStdString()), error.messages().front()));
    }
}

double diagonalIn(const QLineEdit *field); // throws Error

// The fields for an aspect ratio and a border. Whoever lays them out owns them.
struct FormatFields
{
    Q_DECLARE_TR_FUNCTIONS(FormatFields)

public:
    explicit FormatFields(Unit unit);

    Format format() const; // throws Error
    // The next fields start with this border.
    void rememberBorder() const;

    Unit unit;
    QComboBox *aspect;
    QLineEdit *border;
};

} // namespace glassplan

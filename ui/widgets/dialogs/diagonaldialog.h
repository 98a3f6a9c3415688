#pragma once

#include "job.h"

#include <QDialog>

class QComboBox;
class QLineEdit;

namespace glassplan {

// A panel as sales name it: 65 inches, 16:9.
class DiagonalDialog : public QDialog
{
    Q_OBJECT

public:
    explicit DiagonalDialog(Unit unit, QWidget *parent = nullptr);

    // Throws an Error while the fields do not make a panel, and the dialog cannot be accepted then.
    Panel panel() const;

private:
    Unit m_unit;
    QLineEdit *m_diagonal;
    QComboBox *m_aspect;
    QLineEdit *m_border;
    QLineEdit *m_quantity;
};

} // namespace glassplan

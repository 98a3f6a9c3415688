#pragma once

#include "formatfields.h"
#include "job.h"

#include <QDialog>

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
    QLineEdit *m_diagonal;
    FormatFields m_format;
    QLineEdit *m_quantity;
};

} // namespace glassplan

#include "diagonaldialog.h"

#include "controls.h"
#include "messagetext.h"
#include "typedvalues.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace glassplan {

DiagonalDialog::DiagonalDialog(Unit unit, QWidget *parent)
    : QDialog(parent)

    , m_diagonal(new QLineEdit("65"))
    , m_format(unit)
    , m_quantity(new QLineEdit("1000"))
{
    setWindowTitle(tr("Add Panel by Diagonal"));
    QLabel *outline = headingLabel({});
    outline->setWordWrap(true);
    outline->setMinimumSize(fontMetrics().horizontalAdvance('0') * 48, fontMetrics().height() * 2);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);

    auto *form = new QFormLayout(this);
    const auto add = [form](const QString &title, QWidget *field) {
        field->setAccessibleName(title);
        form->addRow(title, field);
    };
    add(tr("Diagonal (in)"), m_diagonal);
    add(m_format.aspect->accessibleName(), m_format.aspect);
    add(m_format.border->accessibleName(), m_format.border);
    add(tr("Quantity"), m_quantity);
    form->addRow(hintLabel(tr("The border lies on each side of the picture. It is an assumption until you enter your "
                              "product's figure.")));
    form->addRow(outline);
    form->addRow(buttons);

    const auto preview = [=, this] {
        try {
            const Panel made = panel();
            outline->setText(tr("Outline: %1").arg(QString::fromStdString(formatSize(made.width, made.height, unit))));
            buttons->button(QDialogButtonBox::Ok)->setEnabled(true);
        } catch (const Error &error) {
            outline->setText(messageText(error));
            buttons->button(QDialogButtonBox::Ok)->setEnabled(false);
        }
    };
    for (QLineEdit *edit : {m_diagonal, m_format.aspect->lineEdit(), m_format.border, m_quantity})
        connect(edit, &QLineEdit::textChanged, this, preview);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        m_format.rememberBorder();
        accept();
    });
    preview();
    m_diagonal->selectAll();
}

Panel DiagonalDialog::panel() const
{
    const double inches = diagonalIn(m_diagonal);
    const Format format = m_format.format();
    Panel panel;
    std::tie(panel.width, panel.height) = outlineOf(inches, format);
    panel.name
        = formatNumber(inches) + "in " + formatNumber(format.aspectWidth) + ':' + formatNumber(format.aspectHeight);
    panel.quantity = readField(m_quantity, [this] {
        const std::int64_t count = parseTypedCount(m_quantity->text().toStdString());
        if (count < 1 || count > limits::quantity)
            throw Error(Message::verbatim(tr("Enter from 1 to 1,000,000,000.").toStdString()));
        return count;
    });
    return panel;
}

} // namespace glassplan

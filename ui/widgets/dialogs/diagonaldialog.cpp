#include "diagonaldialog.h"

#include "controls.h"
#include "messagetext.h"
#include "typedvalues.h"
#include "whatif.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace glassplan {

namespace {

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

template<typename Value>
Value within(Value value, Value least, Value most, const QString &complaint)
{
    if (value < least || value > most)
        throw Error(Message::verbatim(complaint.toStdString()));
    return value;
}

} // namespace

DiagonalDialog::DiagonalDialog(Unit unit, QWidget *parent)
    : QDialog(parent)
    , m_unit(unit)
    , m_diagonal(new QLineEdit("65"))
    , m_aspect(new QComboBox)
    , m_border(new QLineEdit)
    , m_quantity(new QLineEdit("1000"))
{
    setWindowTitle(tr("Add Panel by Diagonal"));
    m_aspect->setEditable(true);
    m_aspect->setCompleter(nullptr); // it would take the Enter that is meant for OK
    m_aspect->addItems({"16:9", "16:10", "21:9", "32:9", "3:2", "4:3", "5:4", "19.5:9", "20:9"});
    const qint64 border = QSettings().value("border", qint64(Length::fromMillimetres(5).nanometres())).toLongLong();
    m_border->setText(QString::fromStdString(formatLength(Length::fromNanometres(border), unit)));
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
    add(tr("Aspect ratio"), m_aspect);
    add(tr("Border (%1)").arg(QString::fromStdString(unitSymbol(unit))), m_border);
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
    for (QLineEdit *edit : {m_diagonal, m_aspect->lineEdit(), m_border, m_quantity})
        connect(edit, &QLineEdit::textChanged, this, preview);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(buttons, &QDialogButtonBox::accepted, this, [this] {
        QSettings().setValue("border", qint64(parseTypedLength(m_border->text().toStdString(), m_unit).nanometres()));
        accept();
    });
    preview();
    m_diagonal->selectAll();
}

Panel DiagonalDialog::panel() const
{
    const double inches = readField(m_diagonal, [this] {
        const Length diagonal = parseTypedLength(m_diagonal->text().toStdString(), Unit::Inch);
        return within(diagonal.millimetres() / 25.4, 0.1, 1000.0, tr("Enter from 0.1 to 1000 inches."));
    });
    const auto side = [this](int index) {
        return readField(m_aspect, [&] {
            const QStringList sides = m_aspect->currentText().normalized(QString::NormalizationForm_KC).split(':');
            return within(sides.size() == 2 ? sides[index].toDouble() : 0, 0.01, 1e5, tr("Write it as in 16:9."));
        });
    };
    const Length border = readField(m_border, [this] {
        return within(parseTypedLength(m_border->text().toStdString(), m_unit), Length(), Length::fromMillimetres(1000),
                      tr("Enter from 0 to 1000 mm."));
    });
    Panel panel;
    std::tie(panel.width, panel.height) = outlineOf(inches, side(0), side(1), border);
    panel.name = formatNumber(inches) + "in " + formatNumber(side(0)) + ':' + formatNumber(side(1));
    panel.quantity = readField(m_quantity, [this] {
        return within<std::int64_t>(parseTypedCount(m_quantity->text().toStdString()), 1, limits::quantity,
                                    tr("Enter from 1 to 1,000,000,000."));
    });
    return panel;
}

} // namespace glassplan

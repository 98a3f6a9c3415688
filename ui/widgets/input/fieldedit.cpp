#include "fieldedit.h"

#include "document.h"
#include "icons.h"
#include "tooltip.h"

#include <QAction>
#include <QCheckBox>
#include <QScopedValueRollback>

namespace glassplan {

FieldEdit::FieldEdit(Document *document, const std::string &key)
    : m_document(document)
    , m_field(fieldAt(Section::Rules, key))
    , m_mark(addAction(iconNamed("problem"), LeadingPosition))
{
    setObjectName(QString::fromStdString(key));
    setAccessibleName(m_field.title);
    setAlignment(Qt::AlignRight);
    setFixedWidth(fontMetrics().horizontalAdvance('0') * 12);
    if (m_field.text(Job(), 0).isEmpty())
        setPlaceholderText(tr("no limit"));
    connect(this, &QLineEdit::textEdited, this, [this](const QString &text) {
        const QScopedValueRollback typing(m_typing, true);
        m_document->edit(
            tr("change rule"), [&](Scenario &scenario) { setCellText(scenario, Section::Rules, 0, m_field, text); },
            objectName());
    });
    connect(this, &QLineEdit::editingFinished, this, &FieldEdit::refresh);
    followCurrent(document, this, [this] { refresh(); });
}

void FieldEdit::refresh()
{
    if (!m_typing)
        setText(cellText(m_document->current(), Section::Rules, 0, m_field));
}

void FieldEdit::showProblems(const std::vector<CellProblem> &problems)
{
    QString cause;
    for (const CellProblem &problem : problems) {
        if (problem.place.section == Section::Rules && problem.place.key == m_field.key)
            cause = problem.cause;
    }
    m_mark->setVisible(!cause.isEmpty());
    m_mark->setToolTip(toolTipOf(cause));
    setToolTip(toolTipOf(cause.isEmpty() ? m_field.help : cause));
    setAccessibleDescription(cause.isEmpty() ? m_field.help : cause);
}

QCheckBox *newFieldCheckBox(Document *document, const std::string &key)
{
    const Field field = fieldAt(Section::Rules, key);
    auto *box = new QCheckBox(field.title);
    box->setObjectName(QString::fromStdString(key));
    box->setToolTip(toolTipOf(field.help));
    QObject::connect(box, &QCheckBox::clicked, document, [=](bool on) {
        document->edit(FieldEdit::tr("change rule"),
                       [&](Scenario &scenario) { setCellText(scenario, Section::Rules, 0, field, on ? "yes" : "no"); });
    });
    followCurrent(document, box, [=] { box->setChecked(field.magnitude(document->current().job, 0) > 0); });
    return box;
}

} // namespace glassplan

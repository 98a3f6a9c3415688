#include "ruleseditor.h"

#include "controls.h"
#include "document.h"
#include "fieldedit.h"
#include "messagetext.h"
#include "pairseditor.h"
#include "ruletable.h"
#include "tooltip.h"
#include "wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>

namespace glassplan {

namespace {

void addRules(QFormLayout *form, Document *document, Rule::Group group)
{
    for (const Rule &rule : ruleTable()) {
        if (rule.group != group || rule.id == Rule::Id::Cuts)
            continue;
        if (std::holds_alternative<bool Rules::*>(rule.member)) {
            form->addRow(newFieldCheckBox(document, rule.key));
            continue;
        }
        QWidget *editor = nullptr;
        if (std::holds_alternative<NamePairs Rules::*>(rule.member))
            editor = new PairsEditor(document);
        else
            editor = new FieldEdit(document, rule.key);
        const QString title = messageText(rule.title);
        form->addRow(title, editor);
        auto *label = static_cast<QLabel *>(form->labelForField(editor));
        label->setToolTip(toolTipOf(messageText(rule.help)));
        if (std::holds_alternative<Length Rules::*>(rule.member)) {
            followCurrent(document, label, [=] {
                label->setText(QStringLiteral("%1 (%2)").arg(title, unitText(document->current().job.unit)));
            });
        }
    }
}

QGroupBox *newRulesGroup(Document *document, Rule::Group group, const QString &title, const QString &hint = {})
{
    auto *box = new QGroupBox(title);
    auto *form = new QFormLayout(box);
    addRules(form, document, group);
    if (!hint.isEmpty())
        form->addRow(hintLabel(hint));
    return box;
}

} // namespace

RulesEditor::RulesEditor(Document *document)
    : m_document(document)
{
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(newTypicalLine());
    layout->addWidget(newCutsGroup());
    layout->addWidget(
        newRulesGroup(document, Rule::Group::Mixing, tr("Mixing"),
                      tr("Families, and where each panel may be made, are on the Order page, under More columns.")));
    layout->addWidget(newRulesGroup(document, Rule::Group::Setups, tr("Set-ups")));

    layout->addStretch();
    alignLabels(this);
}

QLayout *RulesEditor::newTypicalLine()
{
    auto *use = new QPushButton(tr("Use Typical Rules"));
    use->setObjectName("typicalRules");
    auto *notice = new Notice;
    notice->setObjectName("typicalNotice");
    connect(use, &QPushButton::clicked, this, [this] {
        m_document->edit(tr("use typical rules"), [](Scenario &scenario) {
            scenario.job.rules = withTypicalRules(scenario.job.rules);
            std::erase_if(scenario.unread, [](const UnreadCell &cell) {
                return cell.key == "max_sizes_per_substrate" || cell.key == "lot_size";
            });
        });
    });
    followCurrent(m_document, this, [=, this] {
        const Rules &rules = m_document->current().job.rules;
        const bool isTypical = rules == withTypicalRules(rules);
        use->setEnabled(!isTypical);
        notice->say(isTypical ? Notice::Tone::Warning : Notice::Tone::Information,
                    isTypical ? tr("Two sizes on a substrate, one orientation for each and lots of 20 are an "
                                   "assumption. Check them against your line.")
                              : tr("We assume that a typical fab allows two sizes on a substrate, one orientation for "
                                   "each, and lots of 20."));
    });
    auto *line = new QHBoxLayout;
    line->addWidget(notice, 1);
    line->addWidget(use);
    return line;
}

QWidget *RulesEditor::newCutsGroup()
{
    // These are in the order of the enum Cuts.
    const QList<std::pair<QString, QString>> kinds{
        {tr("Guillotine"), tr("Every cut runs from edge to edge of the piece in hand, in any number of stages.")},
        {tr("Two-stage"), tr("The substrate is cut into strips, and each strip into panels. A last trim is free.")},
        {tr("Three-stage"), tr("Strips, then blocks, then panels. A last trim is free.")},
        {tr("Free"),
         tr("Panels may interlock, so that no cut need run from edge to edge. Scribing and breaking "
            "cannot do this.")},
    };
    auto *group = new QGroupBox(tr("Cuts"));
    auto *cuts = new QComboBox;
    cuts->setObjectName("cuts");
    cuts->setAccessibleName(tr("Kind of cuts"));
    for (const auto &[name, help] : kinds) {
        cuts->addItem(name);
        cuts->setItemData(cuts->count() - 1, toolTipOf(help), Qt::ToolTipRole);
    }
    QLabel *help = hintLabel({});
    auto *form = new QFormLayout(group);
    form->setFieldGrowthPolicy(QFormLayout::ExpandingFieldsGrow);
    form->addRow(tr("Kind of cuts"), cuts);
    form->addRow(help);
    addRules(form, m_document, Rule::Group::Cuts);
    connect(cuts, &QComboBox::activated, this, [this](int index) {
        m_document->edit(tr("change cuts"), [&](Scenario &scenario) { scenario.job.rules.cuts = Cuts(index); });
    });
    followCurrent(m_document, this, [=, this] {
        cuts->setCurrentIndex(static_cast<int>(m_document->current().job.rules.cuts));
        help->setText(kinds.at(cuts->currentIndex()).second);
    });
    return group;
}

} // namespace glassplan

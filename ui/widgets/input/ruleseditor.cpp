#include "ruleseditor.h"

#include "controls.h"
#include "document.h"
#include "existing.h"
#include "fieldedit.h"
#include "filedialogs.h"
#include "messagetext.h"
#include "pairseditor.h"
#include "projectfile.h"
#include "ruletable.h"
#include "tooltip.h"
#include "wording.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QMenu>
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

void takePatterns(Document *document, const Plan &plan)
{
    document->edit(RulesEditor::tr("take existing patterns"),
                   [&](Scenario &scenario) { addExistingPatterns(scenario.job, plan); });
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
    layout->addWidget(newExistingGroup());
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

QWidget *RulesEditor::newExistingGroup()
{
    auto *take = new QPushButton(tr("Take From"));
    take->setObjectName("takePatterns");
    take->setToolTip(toolTipOf(tr("Adds the patterns of an earlier plan, so that a new order can be planned on the "
                                  "masks that the fab has.")));
    auto *sources = new QMenu(take);
    take->setMenu(sources);
    connect(sources, &QMenu::aboutToShow, this, [this, sources] {
        sources->clear();
        for (const Scenario &scenario : m_document->project().scenarios) {
            if (const auto solution = scenario.solution) {
                sources->addAction(tr("The plan of “%1”").arg(withoutMnemonic(QString::fromStdString(scenario.name))),
                                   this, [this, solution] { takePatterns(m_document, solution->plan); });
            }
        }
        sources->addSeparator();
        sources->addAction(tr("A Plan or Project File…"), this, &RulesEditor::takePatternsFromFile);
    });
    auto *forget = new QPushButton(tr("Remove All"));
    connect(forget, &QPushButton::clicked, this, [this] {
        m_document->edit(tr("remove existing patterns"), [](Scenario &scenario) {
            scenario.job.existingPatterns.clear();
            scenario.job.rules.onlyExistingPatterns = false;
        });
    });
    QCheckBox *only = newFieldCheckBox(m_document, "only_existing_patterns");
    QLabel *summary = hintLabel({});
    auto *notes = new Notice;

    auto *group = new QGroupBox(tr("Patterns that the fab already has"));
    auto *line = new QHBoxLayout;
    line->addWidget(summary, 1);
    line->addWidget(take);
    line->addWidget(forget);
    auto *layout = new QVBoxLayout(group);
    layout->addLayout(line);
    layout->addWidget(only);
    layout->addWidget(notes);
    followCurrent(m_document, this, [=, this] {
        const Job &job = m_document->current().job;
        const int count = static_cast<int>(job.existingPatterns.size());
        forget->setEnabled(count > 0);
        only->setEnabled(count > 0 || job.rules.onlyExistingPatterns);
        summary->setText(count == 0 ? tr("None. Existing patterns cost no set-up.")
                                    : tr("%n pattern(s), free of set-up cost.", nullptr, count));
        const bool canMatch = count > 0 && findProblems(job).empty();
        notes->say(Notice::Tone::Warning, canMatch ? messageText(usableExistingPatterns(job).notes) : QString(), 3);
    });
    return group;
}

void RulesEditor::takePatternsFromFile()
{
    const QStringList paths = askToOpen(this, tr("Take Patterns From"), tr("Plans and projects (*.json *.glassplan)"));
    if (paths.isEmpty())
        return;
    try {
        std::vector<Message> leftOut;
        const Project project = readProject(toPath(paths.first()), &leftOut);
        const Scenario &scenario = project.scenarios.at(project.current);
        if (scenario.solution)
            takePatterns(m_document, scenario.solution->plan);
        if (!leftOut.empty())
            showError(this,
                      scenario.solution ? tr("The patterns of %1 were taken, but parts of the file are faulty.")
                                              .arg(QString::fromStdString(scenario.name))
                                        : tr("No patterns were taken."),
                      messageText(leftOut));
        else if (!scenario.solution)
            showError(this, tr("No patterns were taken."), tr("The file, or its current scenario, has no plan."));
    } catch (const Error &error) {
        showError(this, tr("No patterns were taken."), messageText(error));
    }
}

} // namespace glassplan

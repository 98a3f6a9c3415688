#include "answerbar.h"

#include "answerwording.h"
#include "controls.h"
#include "messagetext.h"
#include "scenarioresults.h"
#include "scheduletables.h"
#include "tooltip.h"
#include "totals.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>

namespace glassplan {

namespace {

QString capitalised(QString text)
{
    return text.replace(0, 1, text.left(1).toUpper());
}

QString againstBatch(const PlanResult &solution)
{
    if (solution.batch)
        return capitalised(savingText(solution.plan, *solution.batch));
    if (solution.whyNoBatch.isEmpty())
        return {};
    const QString why = firstLines(solution.whyNoBatch, 2).replace('\n', ' ');
    return AnswerBar::tr("There is no batch plan to compare with. %1").arg(why);
}

// Names the size with the largest surplus, of those without a limit whose surplus is over a tenth of the need and
// more than rounding up to whole lots explains.
QString surplusAdvice(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    std::vector<std::int64_t> mostOnOne(plan.job.panels.size());
    std::vector<std::int64_t> locked(mostOnOne.size());
    for (const Pattern &pattern : plan.patterns) {
        for (const auto &[panel, count] : panelCounts(pattern)) {
            mostOnOne[panel] = std::max(mostOnOne[panel], count * plan.job.rules.lotSize);
            locked[panel] += pattern.locked ? count * pattern.count : 0;
        }
    }
    QString advice;
    std::int64_t largest = 0;
    for (std::size_t index = 0; index < totals.panels.size(); ++index) {
        const Panel &panel = plan.job.panels[index];
        const PanelTotals &made = totals.panels[index];
        if (panel.maxSurplus || made.surplus <= std::max({largest, made.needed / 10, mostOnOne[index]}))
            continue;
        largest = made.surplus;
        advice = (locked[index] > made.needed
                      ? AnswerBar::tr("Large surplus of %1: %2 beyond the %3 needed. A lower lock would make less.")
                      : AnswerBar::tr("Large surplus of %1: %2 beyond the %3 needed. Its Most surplus can limit that."))
                     .arg(nameText(panel.name), countText(made.surplus), countText(made.needed));
    }
    return advice;
}

QString detailsText(const Plan &plan)
{
    if (!isScheduled(plan.job))
        return locksText(plan);
    const Totals totals = totalsOf(plan);
    QStringList lines{costPartsText(plan, totals), periodsAloneText(plan, totals), locksText(plan)};
    if (hasPrices(plan.job))
        lines.prepend(
            factsText({quantitiesText(plan), AnswerBar::tr("%1 left unsold").arg(panelsText(unsoldIn(totals)))}));
    lines.removeAll(QString());
    return lines.join('\n');
}

QString stageText(const std::string &stage)
{
    const QMap<std::string, QString> stages{
        {"batch", AnswerBar::tr("Laying out batch")},
        {"ga", AnswerBar::tr("Breeding patterns")},
        {"pricing", AnswerBar::tr("Raising the bound")},
        {"integer", AnswerBar::tr("Choosing patterns")},
        {"improving", AnswerBar::tr("Improving the plan")},
        {"patterns", AnswerBar::tr("Saving set-ups")},
        {"enumerating", AnswerBar::tr("Listing patterns")},
        {"exact", AnswerBar::tr("Solving the model")},
        {"unlocked", AnswerBar::tr("Planning without the locks")},
    };
    return stages.value(stage, AnswerBar::tr("Optimising"));
}

} // namespace

AnswerBar::AnswerBar()
    : m_answer(new QWidget)
    , m_headline(headingLabel({}, 1.7))
    , m_saving(plainLabel())
    , m_details(plainLabel())
    , m_verdict(plainLabel())
    , m_status(hintLabel({}))
    , m_progress(new QProgressBar)
    , m_leanLine(new QWidget)
    , m_lean(new Notice)
    , m_notice(new Notice)
    , m_takeShortfall(new QPushButton(tr("Open the Plan That Delivers Most")))
{
    m_headline->setObjectName("headline");
    m_saving->setObjectName("saving");
    m_verdict->setObjectName("verdict");
    m_status->setObjectName("status");
    m_notice->setObjectName("notice");
    m_status->setWordWrap(false);
    m_progress->setAccessibleName(tr("Share of the time limit used"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(4);
    m_progress->setStyleSheet("QProgressBar { border: none; background: transparent } "
                              "QProgressBar::chunk { background: #2b6cb0 }");

    auto *lines = new QVBoxLayout(m_answer);
    lines->setContentsMargins(4, 0, 4, 0);
    lines->setSpacing(2);
    for (QLabel *label : {m_headline, m_saving}) {
        label->setWordWrap(true);
        label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        auto *line = new QHBoxLayout;
        line->addWidget(label, 1);
        lines->addLayout(line);
    }
    auto *thirdLine = new QHBoxLayout;
    thirdLine->addStretch();
    lines->addLayout(thirdLine);
    m_details->setObjectName("costParts");
    m_details->setWordWrap(true);
    m_details->setTextInteractionFlags(Qt::TextSelectableByMouse);
    lines->addWidget(m_details);
    lines->addWidget(m_progress);
    arrange();
    auto *takeLean = new QPushButton(tr("Use That Plan"));
    takeLean->setObjectName("takeLean");
    takeLean->setToolTip(toolTipOf(tr("That also sets the rule Most patterns. Undo brings the cheapest plan back.")));
    connect(takeLean, &QPushButton::clicked, this, &AnswerBar::leanPlanChosen);
    m_lean->setObjectName("lean");
    auto *leanLine = new QHBoxLayout(m_leanLine);
    leanLine->setContentsMargins({});
    leanLine->addWidget(m_lean, 1);
    leanLine->addWidget(takeLean);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_answer);
    layout->addWidget(m_leanLine);
    layout->addWidget(m_notice);
    m_takeShortfall->setObjectName("takeShortfall");
    m_takeShortfall->setToolTip(
        toolTipOf(tr("It becomes a new scenario, whose order is cut down to what it delivers.")));
    connect(m_takeShortfall, &QPushButton::clicked, this, &AnswerBar::shortfallChosen);
    layout->addWidget(m_takeShortfall, 0, Qt::AlignRight);
}

void AnswerBar::showScenario(const Scenario &scenario, const PlanResult *solution, const RunState &state)
{
    const bool busy = state.phase != RunState::Phase::Idle;
    m_answer->setVisible(solution || busy);
    m_verdict->setVisible(solution);
    m_details->setText(isUpToDate(scenario) ? detailsText(solution->plan) : QString());
    m_details->setVisible(!m_details->text().isEmpty());
    m_takeShortfall->setVisible(state.failure && state.shortfall);
    m_lean->say(Notice::Tone::Information, !busy && isUpToDate(scenario) ? leanText(solution->plan) : QString());
    m_leanLine->setVisible(!m_lean->isHidden());
    showNotice(scenario, state);
    showProgress(scenario, state);
    if (!solution) {
        m_headline->setText(tr("Optimising…"));
        m_saving->clear();
        return;
    }
    const bool current = isUpToDate(scenario);
    const Totals totals = totalsOf(solution->plan);
    m_headline->setText(headlineText(solution->plan));
    m_headline->setEnabled(current);
    m_saving->setToolTip(current ? toolTipOf(solution->whyNoBatch) : QString());
    if (current)
        m_saving->setText(againstBatch(*solution));
    else if (busy || state.failure)
        m_saving->setText(tr("This is the plan from before the change."));
    else
        m_saving->setText(tr("The scenario has changed. Optimise (F5) to bring the plan up to date."));

    const bool proven = current && totals.provenOptimal;
    m_verdict->setText(current ? capitalised(verdictText(solution->plan)) : tr("Out of date"));
    const bool isPlain = proven && !hasPrices(solution->plan.job);
    m_verdict->setToolTip(toolTipOf(!current      ? QString()
                                        : isPlain ? tr("No plan that meets the rules costs less.")
                                                  : boundText(solution->plan)));
    const QString look
        = QStringLiteral(
              "glassplan--AnswerBar QLabel#verdict { padding: 3px 8px; border-radius: 4px; font-weight: bold; %1 }")
              .arg(proven        ? "background: #d5f2e3; color: #00563a"
                       : current ? "background: #e8f1fb; color: #1c4a7a"
                                 : "background: #fff4d6; color: #6b4400");
    if (look != m_verdict->styleSheet())
        m_verdict->setStyleSheet(look);
    arrange();
}

void AnswerBar::resizeEvent(QResizeEvent *)
{
    arrange();
}

// The verdict stands beside the headline if there is room. Otherwise it changes places with the status, or takes a
// third line.
void AnswerBar::arrange()
{
    const auto fitsBeside = [this](const QLabel *label) {
        return label->fontMetrics().horizontalAdvance(label->text()) + m_verdict->sizeHint().width() + 16 <= width();
    };
    const auto lineAt = [this](int index) { return static_cast<QBoxLayout *>(m_answer->layout()->itemAt(index)); };
    const auto place = [&](QLabel *label, int line, int position) {
        if (lineAt(line)->indexOf(label) >= 0)
            return;
        for (const int index : {0, 1, 2})
            lineAt(index)->removeWidget(label);
        lineAt(line)->insertWidget(position, label, 0, Qt::AlignVCenter);
    };
    const int verdictLine = fitsBeside(m_headline) ? 0 : fitsBeside(m_saving) ? 1 : 2;
    place(m_verdict, verdictLine, verdictLine == 2 ? 0 : -1);
    place(m_status, verdictLine == 1 ? 0 : 1, -1);
}

void AnswerBar::showProgress(const Scenario &scenario, const RunState &state)
{
    const Progress last = state.progress.empty() ? Progress() : state.progress.back();
    const bool running = state.phase == RunState::Phase::Running;
    m_progress->setValue(running ? std::clamp(qRound(100 * last.seconds / scenario.options.timeLimit), 1, 100) : 0);
    if (running) {
        m_status->setText(tr("%1… %2 s")
                              .arg(state.task == Task::Tradeoff ? tr("Tracing the trade-off") : stageText(last.stage),
                                   QString::number(last.seconds, 'f', 1)));
    } else if (state.phase == RunState::Phase::Waiting) {
        m_status->setText(tr("Waiting for other scenarios"));
    } else if (!isUpToDate(scenario)) {
        m_status->clear();
    } else if (state.keptEarlier) {
        m_status->setText(tr("Kept the earlier, better plan"));
    } else if (state.stopped) {
        m_status->setText(tr("Stopped: the best plan so far"));
    } else {
        m_status->setText(tr("Took %1 s").arg(std::max(0.01, scenario.solution->plan.seconds), 0, 'f', 2));
    }
}

void AnswerBar::showNotice(const Scenario &scenario, const RunState &state)
{
    if (state.failure) {
        m_notice->say(state.failure->failure() == Failure::NotFound ? Notice::Tone::Warning : Notice::Tone::Problem,
                      failureText(scenario, state), 6);
    } else if (!scenario.solution) {
        m_notice->say(Notice::Tone::Information,
                      state.stopped && state.task == Task::Optimise ? tr("The run was stopped before it had a plan.")
                                                                    : QString());
    } else if (!isUpToDate(scenario)) {
        m_notice->hush();
    } else {
        const Plan &plan = scenario.solution->plan;
        QStringList lines{state.phase == RunState::Phase::Idle ? surplusAdvice(plan) : QString(),
                          messageText(plan.notes)};
        lines.removeAll(QString());
        m_notice->say(Notice::Tone::Information, lines.join('\n'), 3);
    }
}

} // namespace glassplan

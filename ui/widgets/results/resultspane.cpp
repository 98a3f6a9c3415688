#include "resultspane.h"

#include "answerbar.h"
#include "balancepage.h"
#include "controls.h"
#include "convergenceplot.h"
#include "existing.h"
#include "figuretable.h"
#include "patternbrowser.h"
#include "scenarioresults.h"
#include "schedulepage.h"
#include "tradeoff.h"
#include "tradeoffpage.h"
#include "welcomepage.h"
#include "whatif.h"
#include "workspace.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>

namespace glassplan {

ResultsPane::ResultsPane(Workspace *workspace, const QList<QAction *> &firstSteps, QAction *traceTradeoff)
    : m_workspace(workspace)
    , m_answer(new AnswerBar)
    , m_stack(new QStackedWidget)
    , m_welcome(new WelcomePage(firstSteps))
    , m_pages(new QTabWidget)
    , m_patterns(new PatternBrowser)
    , m_schedule(new SchedulePage)
    , m_balance(new BalancePage)
    , m_panels(new FigureTable(2))
    , m_figures(new FigureTable(1))
    , m_curves{new ConvergencePlot, new ConvergencePlot}
    , m_tradeoff(new TradeoffPage(traceTradeoff))
    , m_details(new FigureTable(1))
    , m_strip(new QWidget)
{
    setMinimumWidth(fontMetrics().horizontalAdvance('0') * 58);
    m_stack->addWidget(m_welcome);
    m_stack->addWidget(newResults());
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addWidget(m_answer);
    layout->addWidget(m_stack, 1);

    // A burst of better plans is drawn once.
    m_refreshSoon.setParent(this);
    m_refreshSoon.setObjectName("refreshSoon");
    m_refreshSoon.setSingleShot(true);
    m_refreshSoon.setInterval(40);
    connect(&m_refreshSoon, &QTimer::timeout, this, &ResultsPane::refresh);
    Document *document = &workspace->document;
    const auto refreshSoon = [this, document](ScenarioId id) {
        if (id == document->currentId() && !m_refreshSoon.isActive())
            m_refreshSoon.start();
    };
    connect(document, &Document::currentChanged, this, &ResultsPane::refresh);
    connect(document, &Document::edited, this, refreshSoon);
    connect(document, &Document::resultsChanged, this, refreshSoon);
    connect(&workspace->solver, &Solver::stateChanged, this, refreshSoon);
    connect(&workspace->solver, &Solver::progressed, this, [this, document](ScenarioId id) {
        if (id == document->currentId())
            refreshCurve();
    });
    connect(m_patterns, &PatternBrowser::alternativeAdopted, this, [document](Plan plan) {
        if (isUpToDate(document->current())) {
            plan.job = document->current().job;
            document->adopt(plan);
        }
    });
    const auto keep = [document](const QString &text, const ExistingPattern &own) {
        std::size_t index = 0;
        document->edit(text, [&](Scenario &scenario) {
            index = addExisting(scenario.job, own);
            scenario.job.existingPatterns[index].count = own.count;
        });
        return index;
    };
    connect(m_patterns, &PatternBrowser::lockRequested, this,
            [keep](const ExistingPattern &own) { keep(own.count ? tr("lock pattern") : tr("unlock pattern"), own); });
    connect(m_patterns, &PatternBrowser::editRequested, this, [this, document, keep](const ExistingPattern &own) {
        const std::optional<std::size_t> known = findExisting(document->current().job, own);
        Q_EMIT editRequested(known ? *known : keep(tr("edit pattern"), own));
    });
    connect(m_tradeoff, &TradeoffPage::planChosen, this, [document](const Plan &plan) {
        if (hasCurrentTradeoff(document->current()))
            document->adopt(plan);
    });
    connect(m_answer, &AnswerBar::leanPlanChosen, this, [document] {
        const Scenario &scenario = document->current();
        if (isUpToDate(scenario) && !scenario.solution->plan.lean.empty())
            document->adopt(pointOf(scenario.solution->plan, scenario.solution->plan.lean));
    });
    connect(m_answer, &AnswerBar::shortfallChosen, this, [workspace, document] {
        if (const std::optional<Plan> &most = workspace->solver.state(document->currentId()).shortfall)
            document->addScenarios(tr("open the plan that delivers most"),
                                   {withPlan(document->current(), *most, tr("Delivers most"))});
    });
    refresh();
}

QWidget *ResultsPane::newResults()
{
    m_panels->setObjectName("made");
    m_panels->setAccessibleName(tr("Made against ordered"));

    m_figures->setObjectName("figures");
    m_figures->setAccessibleName(tr("Batch beside mixed"));
    m_figures->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_details->setObjectName("details");
    m_details->setAccessibleName(tr("Details"));

    m_pages->setObjectName("outputPages");
    m_pages->setAccessibleName(tr("Results"));
    m_pages->addTab(m_patterns, tr("Plan"));
    m_pages->addTab(m_schedule, tr("Schedule"));
    m_pages->addTab(m_balance, tr("Balance"));
    m_pages->addTab(m_panels, tr("Surplus and glass cost"));
    m_pages->addTab(m_tradeoff, tr("Trade-off"));
    m_pages->addTab(newSearchPage(), tr("Search"));

    // On a low screen the pages give way to the curve of a run, so that the window need not grow.
    m_pages->setMinimumHeight(fontMetrics().height() * 7);
    m_strip->setMinimumHeight(fontMetrics().height() * 9);
    auto *line = new QHBoxLayout(m_strip);
    line->setContentsMargins({});
    line->addWidget(m_figures);
    line->addWidget(m_curves[0], 1);
    connect(m_pages, &QTabWidget::currentChanged, this, &ResultsPane::refreshStrip);

    auto *results = new QSplitter(Qt::Vertical);
    results->setObjectName("resultsSplit");
    results->setChildrenCollapsible(false);
    results->addWidget(m_pages);
    results->addWidget(m_strip);
    results->setStretchFactor(0, 3);
    results->setStretchFactor(1, 1);
    results->setSizes({400, 160});
    return results;
}

QWidget *ResultsPane::newSearchPage()
{
    m_details->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    m_details->setMaximumHeight(fontMetrics().height() * 18);
    m_curves[1]->setMinimumHeight(fontMetrics().height() * 10);
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->addWidget(m_curves[1], 1);
    layout->addWidget(m_details);
    return page;
}

void ResultsPane::showPatterns()
{
    m_pages->setCurrentWidget(m_patterns);
    m_pages->setFocus();
}

void ResultsPane::showTradeoff()
{
    m_pages->setCurrentWidget(m_tradeoff);
}

void ResultsPane::setEnlarged(bool enlarged)
{
    m_enlarged = enlarged;
    refreshStrip();
}

void ResultsPane::resizeEvent(QResizeEvent *)
{
    refreshStrip();
}

void ResultsPane::refresh()
{
    const Scenario &scenario = m_workspace->document.current();
    const RunState &state = m_workspace->solver.state(m_workspace->document.currentId());
    m_stack->setCurrentIndex(scenario.solution || scenario.tradeoff || state.phase != RunState::Phase::Idle ? 1 : 0);
    if (m_stack->currentWidget() == m_welcome)
        m_welcome->showScenario(scenario, state.failure.has_value());
    refreshStrip();
    refreshPlan(scenario);
    m_answer->showScenario(scenario, m_result.get(), state);
    refreshCurve();
    m_tradeoff->showScenario(scenario, state);
}

void ResultsPane::refreshStrip()
{
    const bool hasPlan = m_workspace->document.current().solution != nullptr;
    const RunState &state = m_workspace->solver.state(m_workspace->document.currentId());
    const bool optimising = state.phase != RunState::Phase::Idle && state.task == Task::Optimise;
    const bool hasRoom = !m_enlarged && height() >= fontMetrics().height() * 33;
    m_figures->setVisible(hasPlan && width() >= fontMetrics().horizontalAdvance('0') * 72);
    m_details->setVisible(hasPlan);
    const bool pageLeavesRoom = m_pages->currentWidget() == m_patterns || m_pages->currentWidget() == m_panels;
    // The last page has the large curve.
    const bool needsCurve = optimising && m_pages->currentIndex() + 1 < m_pages->count();
    m_strip->setVisible(needsCurve || (hasPlan && hasRoom && pageLeavesRoom));
}

void ResultsPane::refreshPlan(const Scenario &scenario)
{
    const bool hasSchedule = scenario.solution && isScheduled(scenario.solution->plan.job);
    for (QWidget *page : std::initializer_list<QWidget *>{m_schedule, m_balance})
        m_pages->setTabVisible(m_pages->indexOf(page), hasSchedule);
    m_pages->setTabText(m_pages->indexOf(m_panels), hasSchedule ? tr("Totals") : tr("Surplus and glass cost"));
    m_patterns->setPlaceholder(scenario.solution ? tr("This plan cuts no substrates.") : tr("There is no plan yet."));
    m_patterns->setOwnPatterns(scenario.job.existingPatterns);
    const std::tuple wanted(scenario.solution, scenario.job.unit, scenario.job.currency);
    if (std::exchange(m_shown, wanted) == wanted)
        return;
    m_result = scenario.solution ? std::make_shared<const PlanResult>(resultOf(scenario)) : nullptr;
    if (!m_result) {
        m_patterns->clear();
        m_panels->clear();
        m_figures->clear();
        m_details->clear();
        return;
    }
    const PlanResult &result = *m_result;
    m_patterns->setPlan(result.plan);
    if (hasSchedule) {
        m_schedule->setPlan(result.plan);
        m_balance->setPlan(result.plan);
    }
    m_panels->showPanels(result);
    m_figures->showBatchBesideMixed(result);
    m_details->showDetails(result.plan);
}

void ResultsPane::refreshCurve()
{
    const Scenario &scenario = m_workspace->document.current();
    const RunState &state = m_workspace->solver.state(m_workspace->document.currentId());
    m_answer->showProgress(scenario, state);
    const auto draw = [this](const Job &job, const std::vector<Progress> &history, std::optional<double> batchCost) {
        for (ConvergencePlot *curve : m_curves)
            curve->setRun(job, history, batchCost);
    };
    if (state.phase == RunState::Phase::Running && state.task == Task::Optimise) {
        draw(scenario.job, state.progress, state.batchCost);
    } else if (const Solution *solution = scenario.solution.get()) {
        // A plan from a file has no history, but its cost and bound can still be set against batch.
        const Plan &plan = solution->plan;
        const std::vector<Progress> end{{plan.seconds, {}, totalsOf(plan).cost, plan.lowerBound, std::nullopt}};
        draw(plan.job, solution->progress.empty() ? end : solution->progress,
             solution->batch ? std::optional(totalsOf(*solution->batch).cost) : std::nullopt);
    } else {
        draw({}, {}, {});
    }
}

} // namespace glassplan

#include "tradeoffpage.h"

#include "controls.h"
#include "figuretable.h"
#include "knownbounds.h"
#include "solver.h"
#include "tradeoff.h"
#include "tradeoffplot.h"

#include <QBoxLayout>
#include <QToolButton>

namespace glassplan {

TradeoffPage::TradeoffPage(QAction *trace)
    : m_plot(new TradeoffPlot)
    , m_table(new FigureTable(1))
    , m_hint(hintLabel({}))
{
    m_table->setObjectName("points");
    m_table->setAccessibleName(tr("Points of the curve"));
    m_table->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_table->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    QToolButton *button = buttonFor(trace);
    button->setAutoRaise(false);
    auto *line = new QHBoxLayout;
    line->addWidget(m_hint, 1);
    line->addWidget(button);
    auto *views = new QHBoxLayout;
    views->addWidget(m_plot, 1);
    views->addWidget(m_table);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(line);
    layout->addLayout(views, 1);
    connect(m_plot, &TradeoffPlot::planChosen, this, &TradeoffPage::choose);
    connect(m_table, &QTableView::activated, this, [this](const QModelIndex &cell) { choose(cell.row()); });
}

void TradeoffPage::choose(int index)
{
    // Whoever takes the plan may replace the curve.
    if (const std::shared_ptr<const std::vector<Plan>> curve = m_curve)
        Q_EMIT planChosen(curve->at(std::size_t(index)));
}

void TradeoffPage::showScenario(const Scenario &scenario, const RunState &state)
{
    const auto wanted = hasCurrentTradeoff(scenario) ? scenario.tradeoff : nullptr;
    const bool isNew = std::exchange(m_curve, wanted) != wanted;
    m_plot->setVisible(m_curve != nullptr);
    m_table->setVisible(m_curve != nullptr);
    m_hint->setText(hintFor(scenario, state));
    if (!m_curve)
        return;
    if (isNew)
        m_plot->setPlans(*m_curve);
    const Solution *solution = scenario.solution.get();
    const bool knowsBatch = solution && solution->batch && differOnlyInMostPatterns(solution->batch->job, scenario.job);
    m_plot->setBatchCost(knowsBatch ? totalsOf(*solution->batch).cost : state.batchCost);
    const Plan *inUse = isUpToDate(scenario) ? &solution->plan : nullptr;
    m_plot->setCurrent(inUse);
    m_table->showCurve(*m_curve, inUse);
}

QString TradeoffPage::hintFor(const Scenario &scenario, const RunState &state) const
{
    if (m_curve) {
        QString hint
            = tr("Click a point, or double-click its row, to adopt its plan. That also sets the rule Most patterns.");
        if (!isProvenThroughout(*m_curve))
            return hint + u' ' + tr("More time may find cheaper plans, or ones with fewer patterns.");
        if (m_curve->front().patterns.size() > 1)
            return hint + u' ' + tr("No plan with fewer patterns was found, which does not prove that there is none.");
        return hint;
    }
    if (state.task == Task::Tradeoff && state.phase != RunState::Phase::Idle)
        return tr("Looking for the first point…");
    return scenario.tradeoff ? tr("The scenario has changed since its curve was traced. Trace it again.")
                             : tr("Fewer patterns mean fewer set-ups but more glass. The curve shows how much.");
}

} // namespace glassplan

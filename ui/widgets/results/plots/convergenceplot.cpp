#include "convergenceplot.h"

#include "colours.h"
#include "controls.h"
#include "plotscales.h"
#include "plotstyle.h"
#include "scenario.h"
#include "totals.h"
#include "wording.h"

#include <set>

namespace glassplan {

namespace {

constexpr double earliestSeconds = 1e-4; // A logarithmic axis has no zero.

std::optional<double> boundOf(const Progress &progress)
{
    return progress.lowerBound > 0 ? std::optional(progress.lowerBound) : std::nullopt;
}

// The LP knows no set-ups and no whole substrates, so it can lie below what has been proven by the end.
std::optional<double> searchOf(const Progress &progress, const Progress &last)
{
    return progress.relaxedCost ? std::optional(std::max(*progress.relaxedCost, last.lowerBound)) : std::nullopt;
}

// The times at which the value changes, and what it is from then on.
std::vector<QPointF> changesOf(const std::vector<Progress> &history,
                               const std::function<std::optional<double>(const Progress &)> &valueOf)
{
    std::vector<QPointF> changes;
    for (const Progress &progress : history) {
        const std::optional<double> value = valueOf(progress);
        if (value && (changes.empty() || changes.back().y() != *value))
            changes.emplace_back(std::max(progress.seconds, earliestSeconds), *value);
    }
    return changes;
}

} // namespace

ConvergencePlot::ConvergencePlot()
    : m_plot(makePlot(this))
{
    setAccessibleName(tr("Progress of the search"));
    setToolTip(htmlParagraph(
        tr("The optimum lies between the best plan and the bound; where they meet, it is proven. \"Search\" is "
           "what the patterns found so far would need if substrates could be split, but never less than the bound. The "
           "axis is stretched "
           "near the best plan when the gap is too small to see.")));
    m_plot->xAxis->setScaleType(QCPAxis::stLogarithmic);
    m_plot->axisRect()->setMinimumMargins({0, m_plot->fontMetrics().height() / 2, 18, 0});
    putLegendAbove(m_plot);
    m_plot->legend->setIconSize(16, 10);
    m_plot->legend->setIconTextPadding(3);
    m_plot->legend->setColumnSpacing(6);
    m_plot->legend->setRowSpacing(0);
    m_plot->legend->setMargins({8, 3, 2, 2});
    m_redrawSoon.setSingleShot(true);
    connect(&m_redrawSoon, &QTimer::timeout, this, &ConvergencePlot::redraw);
}

void ConvergencePlot::setRun(const Job &job, const std::vector<Progress> &history, std::optional<double> batchCost)
{
    m_runs.clear();
    if (!history.empty())
        m_runs.push_back({{}, history, batchCost});
    m_countsSubstrates = costIsSubstrateCount(job);
    m_costStep = costStep(job).toDouble();
    m_oneJob = true;
    m_mostRevenue = hasPrices(job) ? std::optional(mostRevenueOf(job)) : std::nullopt;
    schedule();
}

void ConvergencePlot::setRuns(const std::vector<ComparedScenario> &scenarios)
{
    clear();
    const auto jobOf = [](const ComparedScenario &scenario) -> const Job & {
        return scenario.plan ? scenario.plan->job : scenario.job;
    };
    for (const ComparedScenario &scenario : scenarios) {
        if (hasPrices(jobOf(scenario)) && !scenario.history.empty())
            m_mostRevenue = std::max(m_mostRevenue.value_or(0), mostRevenueOf(jobOf(scenario)));
    }
    const Job *first = nullptr;
    for (const ComparedScenario &scenario : scenarios) {
        if (scenario.history.empty() || (m_mostRevenue && !hasPrices(jobOf(scenario))))
            continue;
        const Job &job = jobOf(scenario);
        const double step = costStep(job).toDouble();
        m_costStep = first ? std::min(m_costStep, step) : step;
        first = first ? first : &job;
        m_oneJob = m_oneJob && isSameProblem(*first, job);
        m_countsSubstrates = m_countsSubstrates && costIsSubstrateCount(job);
        m_runs.push_back({scenario.name.simplified(), scenario.history,
                          scenario.batch ? std::optional(totalsOf(*scenario.batch).cost) : std::nullopt});
        const double shift = m_mostRevenue.value_or(0) - mostRevenueOf(job);
        for (Progress &progress : m_runs.back().history) {
            progress.lowerBound += shift;
            for (std::optional<double> *cost : {&progress.cost, &progress.relaxedCost})
                *cost = *cost ? std::optional(**cost + shift) : std::nullopt;
        }
    }
}

void ConvergencePlot::clear()
{
    setRun({}, {}, {});
}

void ConvergencePlot::schedule()
{
    if (!m_redrawSoon.isActive() && isVisible())
        m_redrawSoon.start(60);
}

void ConvergencePlot::resizeEvent(QResizeEvent *)
{
    schedule();
}

void ConvergencePlot::showEvent(QShowEvent *)
{
    redraw();
}

CostScale ConvergencePlot::costScale() const
{
    constexpr double none = std::numeric_limits<double>::infinity();
    double least = none;
    double most = 0;
    double best = none;
    double worstFinal = 0;
    double bound = 0;
    std::set<double> levels;
    const auto hold = [&](std::optional<double> cost) {
        if (cost)
            levels.insert(*cost);
        least = std::min(least, cost.value_or(least));
        most = std::max(most, cost.value_or(most));
    };
    for (const Run &run : m_runs) {
        if (m_oneJob)
            hold(run.batchCost);
        // The search's curve may start far above every plan, and then comes in from the top.
        hold(searchOf(run.history.back(), run.history.back()));
        worstFinal = std::max(worstFinal, run.history.back().cost.value_or(0));
        for (const Progress &progress : run.history) {
            hold(progress.cost);
            hold(boundOf(progress));
            best = std::min(best, progress.cost.value_or(best));
            bound = std::max(bound, progress.lowerBound);
        }
    }
    CostScale scale(std::min(least, most), most, m_costStep);
    scale.showMargins(m_mostRevenue);
    // The axis is stretched only where a line would lie too close to the best plan's to be told from it.
    const bool close = std::ranges::any_of(
        levels, [&](double level) { return level != best && std::abs(level - best) < (most - least) / 8; });
    if (m_oneJob && close && bound > 0)
        scale.stretchAbout(bound, best);
    else if (close && m_runs.size() > 1) // with no bound in common, the gap to show is that between the results
        scale.stretchAbout(best - (worstFinal - best), best);
    return scale;
}

void ConvergencePlot::setUpAxes(const CostScale &scale)
{
    double first = 1e9;
    double last = earliestSeconds;
    for (const Run &run : m_runs) {
        first = std::min(first, run.history.front().seconds);
        last = std::max(last, run.history.back().seconds);
    }
    // Wide enough to have ticks, however short the run.
    first = std::min(std::max(first, earliestSeconds), last / 1.5) / 1.1;
    last *= 1.1;
    m_plot->xAxis->setRange(m_runs.empty() ? QCPRange(0.001, 10) : QCPRange(first, last));
    const int line = m_plot->fontMetrics().height();
    setTicks(
        m_plot->xAxis,
        timeTicks(m_plot->xAxis->range().lower, m_plot->xAxis->range().upper, (width() - 5 * line) / (line * 9 / 2)));
    const auto [low, high] = scale.range();
    m_plot->yAxis->setRange(low, high);
    setTicks(m_plot->yAxis,
             m_runs.empty() ? QMap<double, QString>()
                            : scale.ticks(std::min(10, (height() - 3 * line) / (line * 3 / 2))));
    m_plot->yAxis->setRangeReversed(m_mostRevenue.has_value());
    const QString quantity = m_countsSubstrates ? tr("Substrates") : (m_mostRevenue ? tr("Margin") : tr("Cost"));
    m_plot->yAxis->setLabel(scale.stretched() ? quantity + u'\n' + tr("(stretched axis)") : quantity);
}

void ConvergencePlot::addRun(std::size_t index, const CostScale &scale)
{
    const Run &run = m_runs[index];
    const bool alone = m_runs.size() == 1;
    // The legend leaves out a curve without a name.
    const auto addCurve = [&](const std::vector<QPointF> &changes, double until, const QPen &pen, const QString &name) {
        QCPGraph *graph = m_plot->addGraph();
        graph->setLineStyle(QCPGraph::lsStepLeft);
        graph->setPen(pen);
        for (const QPointF &change : changes)
            graph->addData(change.x(), scale.position(change.y()));
        if (!changes.empty())
            graph->addData(std::max(until, earliestSeconds), scale.position(changes.back().y()));
        graph->setName(name);
        if (!changes.empty() && !name.isEmpty())
            graph->addToLegend();
    };
    const auto lastOf = [&](const std::vector<QPointF> &changes) {
        const double last = changes.empty() ? 0 : scale.shown(changes.back().y());
        return changes.empty() ? QString() : costText(last, last < 100 ? 4 : (last < 1e6 ? 2 : 0));
    };
    const double end = run.history.back().seconds;
    const QCPRange time = m_plot->xAxis->range();
    if (run.batchCost && m_oneJob && index == 0) {
        const std::vector<QPointF> level{{time.lower, *run.batchCost}};
        addCurve(level, time.upper, QPen(QColor(0x707070), 1.5, Qt::DotLine), tr("Batch %1").arg(lastOf(level)));
    }
    const QColor colour = seriesColour(index);
    const auto search = [&](const Progress &progress) { return searchOf(progress, run.history.back()); };
    if (alone)
        addCurve(changesOf(run.history, search), end, QPen(seriesColour(4), 1.5), tr("Search"));
    const std::vector<QPointF> costs = changesOf(run.history, &Progress::cost);
    const QString name = m_plot->fontMetrics().elidedText(run.name, Qt::ElideRight, 200);
    addCurve(costs, end, QPen(colour, 2.5, index < 7 ? Qt::SolidLine : Qt::DashDotLine),
             alone ? tr("Best %1").arg(lastOf(costs)) : name + ": " + lastOf(costs));
    std::vector<QPointF> bounds = changesOf(run.history, boundOf);
    // A plan from a file has no history, but its bound held all along.
    if (run.history.size() == 1 && !bounds.empty())
        bounds.front().setX(time.lower);
    addCurve(bounds, end, QPen(alone ? seriesColour(2) : colour, alone ? 2 : 1, Qt::DashLine),
             alone ? tr("Bound %1").arg(lastOf(bounds)) : QString());
    if (!alone && index + 1 == m_runs.size()) {
        addCurve({}, end, QPen(Qt::black, 1, Qt::DashLine), tr("Bounds"));
        m_plot->graph()->addToLegend();
    }
    // A dot marks where the run stands, and is all there is of a run that ends with its first plan.
    if (!costs.empty()) {
        addCurve({{std::max(end, earliestSeconds), costs.back().y()}}, end, QPen(colour), {});
        m_plot->graph()->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssDisc, 7));
    }
}

// Puts as many entries on a line as there is room for.
void ConvergencePlot::arrangeLegend()
{
    QCPLegend *legend = m_plot->legend;
    if (legend->itemCount() == 0) {
        QCPGraph *hint = m_plot->addGraph();
        hint->setPen(Qt::NoPen);
        hint->setName(tr("A run's progress is drawn here."));
        hint->addToLegend();
    }
    int total = 0;
    int widest = 1;
    for (int index = 0; index < legend->itemCount(); ++index) {
        const int entry = static_cast<QCPLayoutElement *>(legend->item(index))->minimumOuterSizeHint().width() + 6;
        total += entry;
        widest = std::max(widest, entry);
    }
    const int room = width() - 10;
    legend->setWrap(total <= room ? 0 : std::max(1, room / widest));
    legend->setFillOrder(QCPLayoutGrid::foColumnsFirst, true);
    legend->setVisible(true);
}

void ConvergencePlot::redraw()
{
    m_plot->clearGraphs();
    m_plot->legend->setWrap(0); // a wrapped legend would count its empty cells as items
    const CostScale scale = costScale();
    setUpAxes(scale);
    for (std::size_t index = 0; index < m_runs.size(); ++index)
        addRun(index, scale);
    arrangeLegend();
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

} // namespace glassplan

#include "curve.h"

#include "integermodel.h"

#include <algorithm>

namespace glassplan {

Curve::Curve(Run &run, std::function<void(const Plan &)> onPoint)
    : m_run(run)
    , m_onPoint(std::move(onPoint))
{
}

bool Curve::offer(std::vector<Pattern> patterns, const Bounds &bounds)
{
    Plan plan = m_run.planOf(std::move(patterns));
    plan.job.rules.maxPatterns = std::ssize(plan.patterns);
    if (totalsOf(plan).cost >= cost(std::ssize(plan.patterns)) || !m_run.passesVerifier(plan))
        return false;
    stamp(plan, bounds);
    addToCurve(m_points, plan);
    if (m_onPoint)
        m_onPoint(plan);
    return true;
}

bool Curve::wouldImprove(const Draft &draft) const
{
    const Instance &instance = m_run.instance();
    const auto setups = static_cast<double>(
        std::ranges::count_if(draft, [](const DraftPattern &pattern) { return !pattern.existing; }));
    return glassCostOf(draft, instance) + instance.setupCost * setups < cost(std::ssize(draft)) - m_run.costStep() / 2;
}

const Plan &Curve::fewestWithin(double mostCost) const
{
    return *std::find_if(m_points.begin(), m_points.end() - 1,
                         [&](const Plan &point) { return totalsOf(point).cost <= mostCost; });
}

void Curve::update(const Bounds &bounds)
{
    for (Plan &point : m_points)
        stamp(point, bounds);
}

double Curve::cost(std::int64_t mostPatterns) const
{
    // The points get cheaper as their patterns rise, so the last that is within the limit is the best.
    const auto best = std::find_if(m_points.rbegin(), m_points.rend(),
                                   [&](const Plan &point) { return std::ssize(point.patterns) <= mostPatterns; });
    return best == m_points.rend() ? infinity : totalsOf(*best).cost;
}

void Curve::stamp(Plan &plan, const Bounds &bounds) const
{
    plan.lowerBound = bounds.cost(std::ssize(plan.patterns));
    plan.seconds = m_run.deadline().elapsed();
    plan.notes = m_run.best().notes;
    plan.glassCostPerThousand = m_run.best().glassCostPerThousand;
}

} // namespace glassplan

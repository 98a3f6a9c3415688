#include "curve.h"

#include "integermodel.h"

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

void Curve::update(const Bounds &bounds)
{
    for (Plan &point : m_points)
        stamp(point, bounds);
}

double Curve::cost(std::int64_t mostPatterns) const
{
    double cost = infinity;
    for (const Plan &point : m_points)
        cost = std::ssize(point.patterns) <= mostPatterns ? totalsOf(point).cost : cost;
    return cost;
}

void Curve::stamp(Plan &plan, const Bounds &bounds) const
{
    plan.lowerBound = bounds.cost(std::ssize(plan.patterns));
    plan.seconds = m_run.deadline().elapsed();
    plan.notes = m_run.best().notes;
    plan.glassCostPerThousand = m_run.best().glassCostPerThousand;
}

} // namespace glassplan

#include "bounds.h"

#include "integermodel.h"

namespace glassplan {

Bounds::Bounds(Run &run)
    : m_run(run)
    , m_glass(run.bound())
{
}

void Bounds::raiseGlass(double bound, Cuts cuts)
{
    if (bound == infinity) {
        m_isImpossible = m_isImpossible || holdsForJob(cuts);
        return;
    }
    double &known = holdsForJob(cuts) ? m_glass : m_guillotineGlass;
    known = std::max(known, roundedUp(bound, m_run.instance().glassStep));
    publish();
}

void Bounds::raiseCost(double bound, Cuts cuts, std::int64_t mostPatterns)
{
    if (m_run.instance().limitsStrips)
        return;
    if (!holdsForJob(cuts)) {
        if (m_run.instance().setupCost == 0 && mostPatterns == unlimited)
            raiseGlass(bound, cuts);
    } else if (mostPatterns < m_run.instance().maxPatterns) {
        double &known = m_costByPatterns[mostPatterns];
        known = std::max(known, bound < infinity ? m_run.roundedUp(bound) : bound);
    } else if (bound < infinity) {
        m_run.raiseBound(bound);
    } else {
        m_isImpossible = true;
    }
}

void Bounds::raisePatterns(std::int64_t patterns)
{
    m_patterns = std::max(m_patterns, patterns);
    publish();
}

void Bounds::takeFrom(const Bounds &relaxed)
{
    m_isImpossible |= relaxed.m_isImpossible;
    m_glass = std::max(m_glass, relaxed.m_glass);
    m_run.raiseBound(relaxed.m_run.bound());
    raisePatterns(relaxed.m_patterns);
}

// A bound for some number of patterns holds for fewer too.
double Bounds::cost(std::int64_t mostPatterns) const
{
    double bound = m_run.bound();
    for (auto known = m_costByPatterns.lower_bound(mostPatterns); known != m_costByPatterns.end(); ++known)
        bound = std::max(bound, known->second);
    return bound;
}

void Bounds::publish()
{
    const std::int64_t setups = std::max<std::int64_t>(0, m_patterns - std::ssize(m_run.existingPatterns()));
    m_run.raiseBound(m_glass + m_run.instance().setupCost * static_cast<double>(setups));
}

} // namespace glassplan

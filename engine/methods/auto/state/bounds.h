#pragma once

#include "run.h"

#include <map>

namespace glassplan {

// What is proven about the job, and the only place that decides whether a step's bound holds for it.
//
// A step says under which cuts it found its bound. A search for free cuts starts with guillotine ones, and a bound
// found then says nothing of the job: it only tells that part of the search when to end. An infinite bound says that
// there is no plan. A bound on the cost comes from a list of patterns, which under a narrowest strip lacks those for
// which no layout was found, and so says nothing either.
class Bounds
{
public:
    explicit Bounds(Run &run);

    // The substrates of any plan cost at least so much.
    void raiseGlass(double bound, Cuts cuts);
    // Any plan with at most so many patterns costs at least so much, set-ups included.
    void raiseCost(double bound, Cuts cuts, std::int64_t mostPatterns);
    void raisePatterns(std::int64_t patterns);
    // All that is proven of the same job with fewer rules.
    void takeFrom(const Bounds &relaxed);

    double glass(Cuts cuts) const { return holdsForJob(cuts) ? m_glass : std::max(m_glass, m_guillotineGlass); }
    double cost(std::int64_t mostPatterns = unlimited) const;
    std::int64_t patterns() const { return m_patterns; }
    bool isImpossible() const { return m_isImpossible || m_patterns > m_run.instance().maxPatterns; }

private:
    bool holdsForJob(Cuts cuts) const { return cuts == m_run.instance().rules.cuts; }
    void publish();

    Run &m_run;
    double m_glass;
    double m_guillotineGlass = 0;
    std::map<std::int64_t, double> m_costByPatterns;
    std::int64_t m_patterns = 1;
    bool m_isImpossible = false;
};

} // namespace glassplan

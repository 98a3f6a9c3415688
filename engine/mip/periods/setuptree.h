#pragma once

#include "setuplp.h"

// Branch and price on a SetupLp, for its bound alone. It branches on the number of patterns in all, then with one size,
// then with two, and last on single patterns. It always takes the node of least bound, which is the job's.

namespace glassplan {

class SetupTree
{
public:
    // The problem must outlive it.
    SetupTree(const PeriodProblem &problem, std::vector<Column> patterns);

    // Goes on for about so much work, and returns the work done. A plan that costs `cutoff` is known, unless it is
    // infinite.
    std::int64_t advance(std::int64_t work, double cutoff, const Deadline &deadline);
    bool finished() const { return m_open.empty() || m_open.begin()->first >= m_closedBound; }
    // No plan costs less.
    double bound() const { return std::min(m_closedBound, m_open.empty() ? infinity : m_open.begin()->first); }
    // The patterns of the cheapest node that ran each wholly or not at all.
    const std::vector<std::size_t> &bestSet() const { return m_bestSet; }

private:
    SetupLp m_lp;
    std::multimap<double, std::vector<GroupLimit>> m_open;
    double m_closedBound = infinity;
    std::vector<std::size_t> m_bestSet;
};

} // namespace glassplan

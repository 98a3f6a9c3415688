#pragma once

#include "bounds.h"
#include "incumbent.h"
#include "pool.h"
#include "recreate.h"

// Improves plans by ruin and recreate. To save glass it takes a substrate away, or swaps it for a cheaper one, and
// tries to fit its panels on the others. To save a pattern it packs the panels of two on one.

namespace glassplan {

class Repacking
{
public:
    // The arguments must outlive it. Every plan that it finds goes to the incumbent.
    Repacking(const SearchSpace &space, const Bounds &bounds, Incumbent &incumbent, WorkBudget &budget, Random &random);

    // `fixed` stays as it is. Together with `loose` it must meet the order.
    void saveGlass(const Draft &fixed, const Draft &loose, std::int64_t steps);
    // The same for some substrates of the draft with the least glass. The pool's prices say which have room to spare.
    void saveGlass(const Pool &pool, std::int64_t steps);
    // Returns true if the best plan has lost a pattern.
    bool mergePatterns();
    bool hasMetBound() const { return m_incumbent.meets(m_bounds.glass(m_instance.rules.cuts)); }

private:
    Draft pack(const PackingTask &task, std::int64_t times);

    const SearchSpace &m_space;
    const Instance &m_instance = m_space.instance;
    const Bounds &m_bounds;
    Incumbent &m_incumbent;
    WorkBudget &m_budget;
    Random &m_random;
};

} // namespace glassplan

#include "fewpatterns.h"

#include "restrictedmaster.h"

#include <tbb/parallel_for.h>

#include <cmath>

namespace glassplan {

FewPatterns::FewPatterns(const SearchSpace &space, const Pool &pool, const Bounds &bounds, WorkBudget &budget,
                         Random &random, Sink sink)
    : m_space(space)
    , m_pool(pool)
    , m_bounds(bounds)
    , m_budget(budget)
    , m_random(random)
    , m_sink(std::move(sink))
{
}

void FewPatterns::learn(const Draft &draft)
{
    PatternSet set;
    for (const DraftPattern &pattern : draft)
        set.members.push_back({std::make_shared<const DraftPattern>(pattern), columnOf(pattern)});
    PatternWalk walk(m_space, m_pool, {}, m_budget, m_random);
    walk.evaluate(set);
    m_budget.spend(walk.work());
    remember(set);
}

void FewPatterns::remember(const PatternSet &set)
{
    if (PatternSet &known = m_bestSets[std::ssize(set.members)]; set.cost <= known.cost)
        known = set;
}

std::int64_t FewPatterns::mostPromising(std::int64_t most) const
{
    std::pair<double, std::int64_t> best{infinity, most};
    for (const auto &[patterns, set] : m_bestSets) {
        if (patterns <= most && set.lp.feasible)
            best = std::min(best, {set.cost, patterns});
    }
    return best.second;
}

std::int64_t FewPatterns::mostOfUse() const
{
    return std::ranges::count_if(m_pool.master().rows(),
                                 [](const MasterProblem::Row &row) { return row.hasLeast() || row.hasMost(); });
}

// Mostly the best of this size, but also a neighbour, which the walk shrinks or grows.
PatternSet FewPatterns::startFor(std::int64_t patterns)
{
    auto start = m_bestSets.lower_bound(patterns);
    const bool isKnown = start != m_bestSets.end() && start->first == patterns;
    if (start == m_bestSets.end() || (start != m_bestSets.begin() && m_random.chance(tuning::chanceOfSmallerStart)))
        --start;
    else if (isKnown && std::next(start) != m_bestSets.end() && m_random.chance(tuning::chanceOfLargerStart))
        ++start;
    return start->second;
}

void FewPatterns::search(std::int64_t patterns, std::int64_t work, double cutoff)
{
    if (m_bestSets.empty())
        return;
    const double allowance
        = std::min(cutoff - m_pool.solution().cost, tuning::walkReducedCost * dearestCost(m_instance));
    const std::vector<std::size_t> candidates = m_pool.cheapest(tuning::walkColumns, allowance);
    // Two walks, so that a second core has work, whatever the number of threads.
    const auto larger = m_bestSets.upper_bound(patterns);
    const std::array starts{startFor(patterns),
                            m_isTracing && larger != m_bestSets.end() ? larger->second : startFor(patterns)};
    std::array walks{PatternWalk(m_space, m_pool, candidates, m_budget, Random(m_random.next())),
                     PatternWalk(m_space, m_pool, candidates, m_budget, Random(m_random.next()))};
    std::array<std::vector<PatternSet>, 2> found;
    tbb::parallel_for(std::size_t(0), walks.size(), [&](std::size_t index) {
        found.at(index) = walks.at(index).anneal(starts.at(index), patterns, work);
    });
    m_budget.spend(std::max(walks[0].work(), walks[1].work()));

    std::vector<PatternSet> &sets = found[0];
    sets.insert(sets.end(), found[1].begin(), found[1].end());
    std::stable_sort(sets.begin(), sets.end(),
                     [](const PatternSet &a, const PatternSet &b) { return a.cost < b.cost; });
    const double margin = m_isTracing
        ? tuning::negligible * sets.front().cost
        : glassStepOf(m_instance) + dearestCost(m_instance) * static_cast<double>(patterns) / 2;
    for (const PatternSet &set : sets) {
        remember(set);
        if (set.lp.feasible && set.cost < sets.front().cost + margin
            && roundedUp(set.cost * (1 - tuning::negligible), m_instance.costStep) < cutoff)
            workOut(set, cutoff);
    }
}

void FewPatterns::workOut(const PatternSet &set, double cutoff)
{
    std::vector<Column> key;
    Draft draft;
    for (std::size_t index = 0; index < set.members.size(); ++index) {
        key.push_back(set.members[index].column);
        draft.push_back(*set.members[index].pattern);
        draft.back().count = static_cast<std::int64_t>(std::ceil(set.lp.amounts[index] - tuning::negligible));
        cutoff -= draft.back().existing ? 0 : m_instance.setupCost;
    }
    std::sort(key.begin(), key.end());
    if (!m_workedOut.insert(key).second)
        return;
    if (meetsOrder(draft, m_instance))
        m_sink(draft);
    const double lostByRounding = glassCostOf(draft, m_instance) - set.lp.cost;
    if (m_isTracing && !limitsSurplus(m_instance)
        && lostByRounding < tuning::roughnessOfCurve * (set.lp.cost - m_pool.solution().cost))
        return;
    Instance instance = m_instance;
    instance.setupCost = 0;
    const double goodEnough = m_bounds.glass(m_instance.rules.cuts) + glassStepOf(m_instance) / 2;
    if (const Draft exact = solveRestricted(instance, draft, {cutoff, goodEnough, tuning::walkNodes}, m_budget).draft;
        !exact.empty())
        m_sink(exact);
}

} // namespace glassplan

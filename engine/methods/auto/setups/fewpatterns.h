#pragma once

#include "bounds.h"
#include "patternwalk.h"
#include "pool.h"
#include "searchspace.h"

#include <map>
#include <set>

// The genetic algorithm over whole sets of patterns. A child takes the patterns of some neighbouring sizes from one
// parent and the rest from the other, and a walk then improves it. CBC works out the whole counts of the promising
// sets.

namespace glassplan {

class FewPatterns
{
public:
    using Sink = std::function<void(const Draft &)>;

    // Every plan that it works out goes to `sink`.
    FewPatterns(const SearchSpace &space, const Pool &pool, const Bounds &bounds, WorkBudget &budget, Random &random,
                Sink sink);

    // Takes the draft's patterns as a start.
    void learn(const Draft &draft);
    // From here on the walks draw on these entries of the pool, most promising first. If they are from a list that
    // lacks nothing, the walks make no patterns of their own.
    void prefer(std::vector<std::size_t> entries, bool lacksNothing);
    // Searches among sets of at most so many patterns, for about `work`. Only plans that may cost less than `cutoff`,
    // set-ups included, are worked out.
    void search(std::int64_t patterns, std::int64_t work, double cutoff);
    // The same in whole counts.
    void searchCounts(std::int64_t patterns, std::int64_t work, double cutoff);
    // Many numbers of patterns then share the time. Each gain is handed down to the next, and CBC is used sparingly.
    void startTracing() { m_isTracing = true; }
    // Sets that were worked out under a lower cutoff may then be worked out again.
    void forgetCutoffs() { m_workedOut.clear(); }
    // A set's LP uses no more patterns than it has rows.
    std::int64_t mostOfUse() const { return std::ssize(m_rows.rows()); }

private:
    struct Start
    {
        Members members;
        Members favourites = {};
    };

    WalkGround groundFor(double cutoff);
    const PatternSet &neighbourOf(std::int64_t patterns);
    Start startFor(std::int64_t patterns);
    Members crossed(const PatternSet &mother, const PatternSet &father);
    void remember(const PatternSet &set);
    void admit(const PatternSet &set);
    void workOut(const PatternSet &set, double cutoff);

    const SearchSpace &m_space;
    const Instance &m_instance = m_space.instance;
    const Pool &m_pool;
    const Bounds &m_bounds;
    WorkBudget &m_budget;
    Random &m_random;
    Sink m_sink;
    ScaledRows m_rows;
    bool m_isTracing = false;
    Members m_poolMembers; // An entry of the pool gets one when it is first a candidate.
    std::vector<std::size_t> m_preferred;
    bool m_lacksNothing = false;
    Members m_made; // These are the latest that the walks have made.
    std::map<std::int64_t, PatternSet> m_bestSets; // The key is the number of patterns.
    std::vector<PatternSet> m_population; // The best comes first. All are for the latest limit on patterns.
    std::int64_t m_patternsOfPopulation = 0;
    std::set<std::vector<Column>> m_workedOut;
};

} // namespace glassplan

#pragma once

#include "bounds.h"
#include "patternwalk.h"

#include <map>
#include <set>

namespace glassplan {

// Keeps the best set of patterns for each number of them, improves those by annealing, and has CBC
// work out the whole counts of the promising ones.
class FewPatterns
{
public:
    using Sink = std::function<void(const Draft &)>;

    // Every plan that it works out goes to `sink`.
    FewPatterns(const SearchSpace &space, const Pool &pool, const Bounds &bounds, WorkBudget &budget, Random &random,
                Sink sink);

    // Takes the draft's patterns as a start.
    void learn(const Draft &draft);
    // Searches for about `work`. Only plans that may cost less than `cutoff`, set-ups included, are worked out.
    void search(std::int64_t patterns, std::int64_t work, double cutoff);
    // Many numbers of patterns then share the time. Each gain is handed down to the next, and CBC is used sparingly.
    void startTracing() { m_isTracing = true; }
    // Sets that were worked out under a lower cutoff may then be worked out again.
    void forgetCutoffs() { m_workedOut.clear(); }
    // The number of patterns, up to `most`, whose best set costs least; `most` if there is none.
    std::int64_t mostPromising(std::int64_t most) const;
    // A set's LP uses no more patterns than it has rows.
    std::int64_t mostOfUse() const;

private:
    PatternSet startFor(std::int64_t patterns);
    void remember(const PatternSet &set);
    void workOut(const PatternSet &set, double cutoff);

    const SearchSpace &m_space;
    const Instance &m_instance = m_space.instance;
    const Pool &m_pool;
    const Bounds &m_bounds;
    WorkBudget &m_budget;
    Random &m_random;
    Sink m_sink;
    bool m_isTracing = false;
    std::map<std::int64_t, PatternSet> m_bestSets; // The key is the number of patterns.
    std::set<std::vector<Column>> m_workedOut;
};

} // namespace glassplan

#pragma once

#include "branchandprice.h"
#include "draft.h"
#include "patternlist.h"
#include "workbudget.h"

namespace glassplan {

// The list of all useful patterns with the fab's own, and a search by branch and price on it for each limit on
// patterns.
class ListSearch
{
public:
    struct Outcome
    {
        std::vector<Draft> plans;
        double bound = 0; // It holds for the instance's cuts.
    };

    // The instance must outlive it.
    ListSearch(const Instance &instance, PatternList list, Draft existing);

    std::size_t size() const { return m_columns.size(); }
    bool heedsSurplus() const { return m_list.heedsSurplus(); }
    DraftPattern patternAt(std::size_t index, std::int64_t count = 0) const;

    // Takes up the search for that limit. `bound` is proven for it, and `searches` limits share the memory.
    Outcome advance(std::int64_t mostPatterns, std::int64_t work, double bound, double cutoff, std::size_t searches,
                    WorkBudget &budget);
    bool isFinished(std::int64_t mostPatterns) const;
    // The patterns that its first LP left open, most promising first.
    std::span<const PatternIndex> ranking(std::int64_t mostPatterns) const;

private:
    struct Search
    {
        Instance instance;
        std::optional<BranchAndPrice> tree;
    };

    const Instance &m_instance;
    PatternList m_list;
    Draft m_existing;
    std::vector<Column> m_columns; // The fab's come last.
    std::map<std::int64_t, Search> m_searches;
};

} // namespace glassplan

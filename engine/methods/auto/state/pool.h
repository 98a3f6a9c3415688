#pragma once

#include "draft.h"
#include "masterlp.h"
#include "workbudget.h"

#include <deque>
#include <unordered_map>

namespace glassplan {

// The patterns found so far, and the master LP over them. CLP holds only the promising ones.
class Pool
{
public:
    struct Entry
    {
        std::shared_ptr<const DraftPattern> pattern;
        Column column;
        bool inLp = false;
    };

    // With `bounded`, a pattern counts for no more of a size than the instance can use.
    Pool(Instance instance, bool bounded);

    const Instance &instance() const { return m_instance; }
    const MasterProblem &master() const { return m_lp.problem(); }
    const std::deque<Entry> &entries() const { return m_entries; }
    std::int64_t slots() const { return m_slots; }
    // What is left of the memory for a pricing table.
    std::size_t spareBytes() const;
    // Its layouts take as much memory as they may, so no more should be sought.
    bool isFull() const;

    // These return the pattern's index, or nothing if it holds nothing of use. A new pattern loses panels if it
    // cannot be cut without slivers.
    std::optional<std::size_t> add(DraftPattern pattern, bool intoLp = false);
    std::optional<std::size_t> add(const Entry &entry, bool intoLp);
    // Adds the other pool's most promising patterns, as far as `accept` allows, and returns their number.
    std::size_t addBestOf(const Pool &other, const std::function<bool(const Layout &)> &accept = {});
    // Adds the pattern only if it is new and would lower the cost.
    bool addIfBetter(Layout layout, Generator generator);

    // Returns false if the deadline cut it short.
    bool solve(WorkBudget &budget);
    const MasterLp::Solution &solution() const { return m_lp.solution(); }
    // The least cost of whole substrates that the LP's cost allows.
    double roundedUpCost() const;
    // The least that one substrate of this pattern adds to the LP's cost.
    double reducedCost(const Column &column) const;
    // The indices of the `most` patterns of least reduced cost up to `limit`: the LP's own first.
    std::vector<std::size_t> cheapest(std::size_t most, double limit) const;
    Draft cheapestPatterns(std::size_t most, double limit) const;

    // The entry as a pattern, without the panels that its column leaves out.
    DraftPattern patternAt(std::size_t index, std::int64_t count) const;

private:
    Column bounded(Column column) const;
    bool lowersCost(const Column &column) const;
    void activate(std::size_t index);

    Instance m_instance;
    bool m_bounded;
    std::deque<Entry> m_entries;
    std::int64_t m_slots = 0;
    std::int64_t m_unspentWork = 0; // The next solve counts it.
    std::unordered_map<std::uint64_t, std::size_t> m_indexOfColumn;
    MasterLp m_lp;
};

} // namespace glassplan

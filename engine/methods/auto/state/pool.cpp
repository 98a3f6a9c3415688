#include "pool.h"

#include "arrangement.h"
#include "knapsack.h"
#include "random.h"

#include <utility>

namespace glassplan {

namespace {

// This includes the room that vectors keep to grow, and the copies in plans and in a round of pricing.
constexpr std::size_t bytesOfSlot = 150;
// This leaves 200 MB for a table.
constexpr std::int64_t mostPoolSlots = 3'000'000;

std::uint64_t keyOf(const Column &column)
{
    std::uint64_t key = 2 * column.substrate + (column.existing ? 1 : 0);
    for (const PanelCount &size : column.counts)
        key = Random(Random(key).next() + (size.panel << 32) + static_cast<std::uint64_t>(size.count)).next();
    return key;
}

} // namespace

Pool::Pool(Instance instance, bool bounded)
    : m_instance(std::move(instance))
    , m_bounded(bounded)
    , m_lp(m_instance)
{
}

std::size_t Pool::spareBytes() const
{
    return Knapsack::largestTableBytes - static_cast<std::size_t>(std::min(m_slots, mostPoolSlots)) * bytesOfSlot;
}

bool Pool::isFull() const
{
    return m_slots > mostPoolSlots;
}

Column Pool::bounded(Column column) const
{
    if (!m_bounded)
        return column;
    for (PanelCount &size : column.counts)
        size.count = std::min(size.count, mostUsable(m_instance, size.panel));
    std::erase_if(column.counts, [](const PanelCount &size) { return size.count == 0; });
    return column;
}

std::optional<std::size_t> Pool::add(DraftPattern pattern, bool intoLp)
{
    if (!pattern.existing)
        thinToAvoidSlivers(pattern.layout, m_instance, m_unspentWork);
    Column column = columnOf(pattern);
    return add({std::make_shared<const DraftPattern>(std::move(pattern)), std::move(column)}, intoLp);
}

std::optional<std::size_t> Pool::add(const Entry &entry, bool intoLp)
{
    Column column = bounded(entry.column);
    if (column.counts.empty())
        return std::nullopt;
    const auto [known, isNew] = m_indexOfColumn.emplace(keyOf(column), m_entries.size());
    if (isNew) {
        m_entries.push_back({entry.pattern, std::move(column)});
        m_slots += std::ssize(entry.pattern->layout.slots);
    }
    if (intoLp)
        activate(known->second);
    return known->second;
}

std::size_t Pool::addBestOf(const Pool &other, const std::function<bool(const Layout &)> &accept)
{
    const std::size_t sizes = m_instance.panels.size();
    std::size_t count = 0;
    for (const std::size_t index :
         other.cheapest(tuning::inheritedColumns + tuning::inheritedForEachSize * sizes, infinity)) {
        if (const Entry &entry = other.m_entries[index]; !accept || accept(entry.pattern->layout))
            add(entry, count++ < tuning::columnsForEachSize * sizes);
    }
    return count;
}

bool Pool::addIfBetter(Layout layout, Generator generator)
{
    const Column column = bounded({layout.substrate, panelCounts(layout)});
    if (!lowersCost(column) || m_indexOfColumn.contains(keyOf(column))
        || !avoidSlivers(layout, m_instance, m_unspentWork))
        return false;
    return add({std::make_shared<const DraftPattern>(DraftPattern{std::move(layout), 0, generator}), column}, false)
        .has_value();
}

void Pool::activate(std::size_t index)
{
    Entry &entry = m_entries[index];
    if (!entry.inLp)
        m_lp.add(index, entry.column);
    entry.inLp = true;
}

double Pool::roundedUpCost() const
{
    return roundedUp(solution().cost * (1 - tuning::rounding), m_instance.glassStep);
}

double Pool::reducedCost(const Column &column) const
{
    const MasterLp::Solution &lp = solution();
    double worth = 0;
    for (const PanelCount &size : column.counts)
        worth += lp.prices.ofPanels[size.panel] * static_cast<double>(size.count);
    const auto copies = static_cast<double>(m_instance.substrates[column.substrate].copies);
    return lp.prices.leastWorth[column.substrate] * copies - worth * shareOf(column, m_instance);
}

bool Pool::lowersCost(const Column &column) const
{
    const auto copies = static_cast<double>(m_instance.substrates[column.substrate].copies);
    return reducedCost(column) < -tuning::dualTolerance * solution().prices.leastWorth[column.substrate] * copies;
}

bool Pool::solve(WorkBudget &budget)
{
    budget.spend(std::exchange(m_unspentWork, 0));
    const std::size_t batch = m_instance.panels.size() + tuning::columnsInBatch;
    for (bool solved = false;; solved = true) {
        std::vector<std::pair<double, std::size_t>> better;
        for (std::size_t index = 0; index < m_entries.size() && !solution().prices.ofPanels.empty(); ++index) {
            const Entry &entry = m_entries[index];
            budget.spend(tuning::workOfReducedCost + std::ssize(entry.column.counts));
            if (!entry.inLp && lowersCost(entry.column))
                better.emplace_back(reducedCost(entry.column), index);
        }
        if (solved && better.empty())
            break;
        std::sort(better.begin(), better.end());
        better.resize(std::min(better.size(), batch));
        for (const auto &column : better)
            activate(column.second);
        const bool finished = m_lp.solve(budget.deadline());
        budget.spend(m_lp.lastWork());
        if (!finished)
            return false;
    }
    for (const std::size_t index : m_lp.prune(tuning::batchesKept * batch))
        m_entries[index].inLp = false;
    return true;
}

std::vector<std::size_t> Pool::cheapest(std::size_t most, double limit) const
{
    std::vector<bool> isBasic(m_entries.size());
    std::vector<std::size_t> indices;
    for (const MasterLp::Use &use : solution().uses) {
        isBasic[use.id] = true;
        indices.push_back(use.id);
    }
    std::vector<std::pair<double, std::size_t>> others;
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        if (const double cost = reducedCost(m_entries[index].column); !isBasic[index] && cost <= limit)
            others.emplace_back(cost, index);
    }
    std::sort(others.begin(), others.end());
    for (std::size_t rank = 0; rank < others.size() && indices.size() < most; ++rank)
        indices.push_back(others[rank].second);
    return indices;
}

Draft Pool::cheapestPatterns(std::size_t most, double limit) const
{
    Draft patterns;
    for (const std::size_t index : cheapest(most, limit))
        patterns.push_back(patternAt(index, 0));
    return patterns;
}

DraftPattern Pool::patternAt(std::size_t index, std::int64_t count) const
{
    const Entry &entry = m_entries[index];
    DraftPattern pattern = *entry.pattern;
    pattern.count = count;
    if (m_bounded && !pattern.existing)
        pattern.layout = cutBack(std::move(pattern.layout), entry.column.counts);
    return pattern;
}

} // namespace glassplan

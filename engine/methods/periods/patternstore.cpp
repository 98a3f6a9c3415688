#include "patternstore.h"

#include "arrangement.h"

namespace glassplan {

namespace {

// The lump's own pool and a table must fit beside them.
constexpr std::size_t mostStoredSlots = 2'000'000;

} // namespace

bool PatternStore::isFull() const
{
    return m_slots > mostStoredSlots;
}

std::size_t PatternStore::add(Entry entry)
{
    const auto [known, isNew]
        = m_indices.try_emplace({entry.column.substrate, entry.column.counts, entry.column.lock}, size());
    if (isNew) {
        m_slots += entry.pattern->layout.slots.size();
        if (entry.column.lock)
            m_locked.push_back(size());
        m_entries.push_back(std::move(entry));
    }
    return known->second;
}

std::optional<std::size_t> PatternStore::add(DraftPattern pattern)
{
    if (const auto known = m_indices.find({pattern.layout.substrate, panelCounts(pattern.layout), pattern.lock});
        known != m_indices.end())
        return known->second;
    if (std::int64_t work = 0; !pattern.existing)
        thinToAvoidSlivers(pattern.layout, m_run.instance(), work);
    if (pattern.layout.slots.empty())
        return std::nullopt;
    Column column = columnOf(pattern);
    if (!pattern.existing && m_run.locks().isRigid(column.substrate, column.counts, m_run.job())) {
        std::optional<std::size_t> thinner;
        for (PanelCount &size : column.counts) {
            --size.count;
            thinner = add(DraftPattern{cutBack(pattern.layout, column.counts), pattern.count, pattern.generator});
            ++size.count;
        }
        return thinner;
    }
    return add({std::make_shared<const DraftPattern>(std::move(pattern)), std::move(column)});
}

std::optional<std::size_t> PatternStore::addCutBack(std::size_t index, std::vector<PanelCount> counts)
{
    return add(DraftPattern{cutBack(pattern(index).layout, std::move(counts)), 0,
                            pattern(index).existing ? Generator::Bounded : pattern(index).generator});
}

void PatternStore::addFrom(const PatternStore &other)
{
    for (const Entry &entry : other.m_entries) {
        if (!entry.column.existing)
            add(entry);
    }
}

} // namespace glassplan

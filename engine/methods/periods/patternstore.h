#pragma once

#include "draft.h"

#include <deque>
#include <map>

namespace glassplan {

// The patterns that all periods share. No two have the same panels unless one is locked, and an index stays valid.
class PatternStore
{
public:
    // The run must outlive it.
    explicit PatternStore(const Run &run)
        : m_run(run)
    {
    }

    std::size_t size() const { return m_entries.size(); }
    const DraftPattern &pattern(std::size_t index) const { return *m_entries[index].pattern; }
    const Column &column(std::size_t index) const { return m_entries[index].column; }
    const std::vector<std::size_t> &locked() const { return m_locked; }
    // Its layouts take as much memory as they may, so no more should be sought.
    bool isFull() const;

    // These return the index of the pattern with those panels, or nothing if none is left. The fab's patterns must come
    // first. A new pattern loses panels if it cannot be cut without slivers, or would be the twin of a rigid lock.
    std::optional<std::size_t> add(DraftPattern pattern);
    std::optional<std::size_t> addCutBack(std::size_t index, std::vector<PanelCount> counts);
    // Takes the other's patterns, but for the fab's.
    void addFrom(const PatternStore &other);

private:
    struct Entry
    {
        std::shared_ptr<const DraftPattern> pattern;
        Column column;
    };

    using Key = std::tuple<std::size_t, std::vector<PanelCount>, std::optional<std::size_t>>;

    std::size_t add(Entry entry);

    const Run &m_run;
    std::deque<Entry> m_entries;
    std::map<Key, std::size_t> m_indices;
    std::vector<std::size_t> m_locked;
    std::size_t m_slots = 0;
};

} // namespace glassplan

#pragma once

#include "grouplist.h"

// Every pattern that a plan can need, as counts of panels. Few of them are ever used, so a layout is made only when
// it is asked for. Where few sizes may share a substrate, each group of them has a table. Otherwise the vectors of
// counts are walked one by one, which also settles free cuts if no fit stays open.

namespace glassplan {

class PatternList
{
public:
    struct Limits
    {
        std::int64_t work = unlimited; // It is about nanoseconds.
        std::size_t patterns = std::numeric_limits<std::size_t>::max();
        Deadline deadline = {};
    };

    using Entry = ListedPattern;

    // The instance must outlive it. Past a limit, the list is empty.
    PatternList(const Instance &instance, const Limits &limits);

    const std::vector<Entry> &entries() const { return m_entries; }
    Layout layoutOf(const Entry &entry) const;
    // Under limits on surplus, a plan can also need a pattern with panels taken out. Where those are too many, they
    // are left out, and the list holds all that the job would need without such limits.
    bool heedsSurplus() const { return m_heedsSurplus; }
    std::int64_t work() const { return m_work; }
    // If the list is empty, another try needs about so much work. It is unlimited if no try can succeed.
    std::int64_t neededWork() const { return m_neededWork; }

private:
    bool listByTables(std::vector<SizeGroup> groups, const Limits &limits);
    void take(GroupList list);
    bool listByVectors(const Limits &limits);
    void addThinned(std::size_t most);
    void dropNeedless();
    Box lay(std::int32_t join, Coord x, Coord y, std::vector<Slot> &slots) const;

    const Instance *m_instance;
    std::vector<Entry> m_entries;
    std::vector<Join> m_joins;
    std::vector<Layout> m_layouts;
    bool m_heedsSurplus = true;
    std::int64_t m_work = 0;
    std::int64_t m_neededWork = unlimited;
};

} // namespace glassplan

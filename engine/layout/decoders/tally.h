#pragma once

#include "instance.h"

namespace glassplan {

// Counts the panels of a growing layout, and says what the order and the pattern rules still allow.
// It allocates only when it is made.
class Tally
{
public:
    explicit Tally(const Instance &instance)
        : m_instance(&instance)
        , m_entries(instance.panels.size())
        , m_sizes(instance.panels.size() + 1)
    {
        for (std::size_t panel = 0; panel < m_entries.size(); ++panel)
            reset(panel);
    }

    void clear()
    {
        for (const Oriented &size : sizes())
            reset(size.panel);
        m_sizeCount = 0;
    }

    Ways ways(std::size_t panel) const
    {
        const Entry &entry = m_entries[panel];
        if (entry.left == 0)
            return {};
        const PatternRules &rules = m_instance->rules;
        return rules.restrictsMixing() ? rules.waysBeside(sizes(), panel, entry.mayRotate)
                                       : Ways{true, entry.mayRotate};
    }

    void add(std::size_t panel, bool rotated, std::int64_t count = 1)
    {
        Entry &entry = m_entries[panel];
        m_sizes[m_sizeCount] = {panel, rotated};
        m_sizeCount += entry.count == 0;
        entry.count += count;
        entry.left -= count;
    }

    std::int64_t count(std::size_t panel) const { return m_entries[panel].count; }
    std::int64_t left(std::size_t panel) const { return m_entries[panel].left; }
    std::span<const Oriented> sizes() const { return {m_sizes.data(), m_sizeCount}; }

private:
    struct Entry
    {
        std::int64_t count = 0;
        std::int64_t left = 0;
        bool mayRotate = false;
    };

    void reset(std::size_t panel)
    {
        const Instance::Panel &size = m_instance->panels[panel];
        m_entries[panel] = {0, ceilDiv(size.demand, m_instance->fewestCopies), size.rotate};
    }

    const Instance *m_instance;
    std::vector<Entry> m_entries;
    std::vector<Oriented> m_sizes;
    std::size_t m_sizeCount = 0;
};

} // namespace glassplan

#pragma once

#include "instance.h"
#include "random.h"

#include <unordered_set>

namespace glassplan {

// Equal for layouts with the same substrate and panel counts, and almost never otherwise.
inline std::uint64_t fingerprintOf(const Layout &layout)
{
    std::uint64_t sum = Random(~layout.substrate).next();
    for (const Slot &slot : layout.slots)
        sum += Random(slot.panel).next();
    return sum;
}

// Collects layouts with distinct panel counts.
class LayoutList
{
public:
    bool add(Layout layout)
    {
        if (layout.slots.empty() || !m_seen.insert(fingerprintOf(layout)).second)
            return false;
        m_layouts.push_back(std::move(layout));
        return true;
    }

    std::size_t size() const { return m_layouts.size(); }
    std::vector<Layout> take() { return std::move(m_layouts); }

private:
    std::vector<Layout> m_layouts;
    std::unordered_set<std::uint64_t> m_seen;
};

} // namespace glassplan

#pragma once

#include "fitfilter.h"
#include "tally.h"

#include <bit>

namespace glassplan {

template<typename Space>
bool takesUpright(const Space &space, const Instance::Panel &panel, Ways ways)
{
    return ways.upright & (panel.width <= space.width) & (panel.height <= space.height);
}

template<typename Space>
bool takesRotated(const Space &space, const Instance::Panel &panel, Ways ways)
{
    return ways.rotated & (panel.height <= space.width) & (panel.width <= space.height);
}

// The corner spaces that may still take a panel, in no order. Each has a number, by which the decoder
// knows the rest about it. A mispredicted branch costs more than looking at several spaces, so the
// search has no branch inside its loop.
class OpenSpaces
{
public:
    static constexpr std::size_t none = 0xFFFF;

    OpenSpaces(const Instance &instance, std::size_t substrate, std::size_t mostSpaces)
        : m_filter(instance, substrate)
        , m_entries(mostSpaces + 1)
        , m_places(mostSpaces + 1)
    {
    }

    void clear()
    {
        m_size = 0;
        m_mayFit = 0;
    }

    bool empty() const { return m_size == 0; }
    bool mayTake(std::size_t panel) const { return m_mayFit & m_filter.bitOf(panel); }

    // A space that is too small for every size is written past the end, and not counted.
    void add(std::size_t number, Coord width, Coord height)
    {
        const std::uint64_t mayFit = m_filter.mayFit(width, height);
        const double area = static_cast<double>(width) * static_cast<double>(height);
        m_entries[m_size] = {width, height, (std::bit_cast<std::uint64_t>(area) & ~none) | number, mayFit};
        m_places[number] = m_size;
        m_size += mayFit != 0;
        m_mayFit |= mayFit;
    }

    bool has(std::size_t number) const
    {
        return m_places[number] < m_size && (m_entries[m_places[number]].rank & none) == number;
    }

    // mayTake() goes on counting the space until the next snuggest().
    void remove(std::size_t number)
    {
        const std::uint32_t place = m_places[number];
        const Entry &last = m_entries[--m_size];
        m_places[last.rank & none] = place;
        m_entries[place] = last;
    }

    // The number of the space that the panel fills most, or none. Of equal ones it is the lowest.
    std::size_t snuggest(const Instance::Panel &panel, Ways ways)
    {
        const Coord uprightWidth = ways.upright ? panel.width : unlimited;
        const Coord rotatedWidth = ways.rotated ? panel.height : unlimited;
        std::uint64_t best = std::numeric_limits<std::uint64_t>::max();
        std::uint64_t mayFit = 0;
        for (const Entry &space : std::span(m_entries.data(), m_size)) {
            // Negative if the panel fits neither way.
            const Coord room = ((space.width - uprightWidth) | (space.height - panel.height))
                & ((space.width - rotatedWidth) | (space.height - panel.width));
            best = std::min(best, space.rank | static_cast<std::uint64_t>(room >> 63));
            mayFit |= space.mayFit;
        }
        m_mayFit = mayFit;
        return best & none;
    }

private:
    struct Entry
    {
        Coord width = 0;
        Coord height = 0;
        std::uint64_t rank = 0; // It rises with the area, and has the number in its last bits.
        std::uint64_t mayFit = 0;
    };

    static_assert(limits::panelsOnSubstrate < none);

    FitFilter m_filter;
    std::vector<Entry> m_entries;
    std::vector<std::uint32_t> m_places; // They say where each number's entry is.
    std::uint32_t m_size = 0;
    std::uint64_t m_mayFit = 0;
};

} // namespace glassplan

#pragma once

#include "fitfilter.h"
#include "tally.h"

#include <array>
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
// loops have no branches inside and run over whole groups, padded with spaces that nothing fits.
class OpenSpaces
{
public:
    static constexpr std::size_t none = 0xFFFF;

    OpenSpaces(const Instance &instance, std::size_t substrate, std::size_t mostSpaces)
        : m_filter(instance, substrate)
        , m_groups(mostSpaces / Group::size + 2)
        , m_places(mostSpaces + 1)
    {
    }

    void clear()
    {
        while (m_size > 0)
            set(--m_size, {});
        m_mayFit = 0;
    }

    bool empty() const { return m_size == 0; }
    bool mayTake(std::size_t panel) const { return m_mayFit & m_filter.bitOf(panel); }

    // A space that is too small for every size only becomes padding.
    void add(std::size_t number, Coord width, Coord height)
    {
        const std::uint64_t mayFit = m_filter.mayFit(width, height);
        const double area = static_cast<double>(width) * static_cast<double>(height);
        set(m_size, {width, height, (std::bit_cast<std::uint64_t>(area) & ~none) | number, mayFit});
        m_places[number] = m_size;
        m_size += mayFit != 0;
        m_mayFit |= mayFit;
    }

    bool has(std::size_t number) const
    {
        return m_places[number] < m_size && (at(m_places[number]).rank & none) == number;
    }

    // mayTake() goes on counting the space until the next snuggest().
    void remove(std::size_t number)
    {
        const std::uint32_t place = m_places[number];
        const Entry last = at(--m_size);
        m_places[last.rank & none] = place;
        set(place, last);
        set(m_size, {});
    }

    // The number of the space that the panel fills most, or none. Of equal ones it is the lowest.
    std::size_t snuggest(const Instance::Panel &panel, Ways ways)
    {
        const Coord uprightWidth = ways.upright ? panel.width : unlimited;
        const Coord rotatedWidth = ways.rotated ? panel.height : unlimited;
        std::uint64_t best = std::numeric_limits<std::uint64_t>::max();
        std::uint64_t mayFit = 0;
        for (const Group &group : std::span(m_groups.data(), (m_size + Group::size - 1) / Group::size)) {
            for (std::size_t index = 0; index < Group::size; ++index) {
                const Coord width = group.width[index];
                const Coord height = group.height[index];
                // Negative if the panel fits neither way.
                const Coord room = ((width - uprightWidth) | (height - panel.height))
                    & ((width - rotatedWidth) | (height - panel.width));
                best = std::min(best, group.rank[index] | static_cast<std::uint64_t>(room >> 63));
                mayFit |= group.mayFit[index];
            }
        }
        m_mayFit = mayFit;
        return best & none;
    }

private:
    struct Entry
    {
        Coord width = 0;
        Coord height = 0;
        std::uint64_t rank = 0; // rises with the area, and has the number in its last bits
        std::uint64_t mayFit = 0;
    };

    // With an entry's fields side by side, the compiler would copy two at once, and a wide load of
    // what was just stored in halves stalls the processor.
    struct Group
    {
        static constexpr std::size_t size = 4;

        std::array<Coord, size> width{};
        std::array<Coord, size> height{};
        std::array<std::uint64_t, size> rank{};
        std::array<std::uint64_t, size> mayFit{};
    };

    static_assert(limits::panelsOnSubstrate < none);

    Entry at(std::size_t place) const
    {
        const Group &group = m_groups[place / Group::size];
        const std::size_t index = place % Group::size;
        return {group.width[index], group.height[index], group.rank[index], group.mayFit[index]};
    }

    void set(std::size_t place, const Entry &entry)
    {
        Group &group = m_groups[place / Group::size];
        const std::size_t index = place % Group::size;
        group.width[index] = entry.width;
        group.height[index] = entry.height;
        group.rank[index] = entry.rank;
        group.mayFit[index] = entry.mayFit;
    }

    FitFilter m_filter;
    std::vector<Group> m_groups;
    std::vector<std::uint32_t> m_places; // of each number in the groups
    std::uint32_t m_size = 0;
    std::uint64_t m_mayFit = 0;
};

} // namespace glassplan

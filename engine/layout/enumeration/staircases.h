#pragma once

#include "instance.h"

#include <array>

// The least rectangles around the guillotine layouts of a set of panels: a staircase of rising widths
// and falling heights. A layout joins those of two parts of the set, side by side or one above the
// other, so a set's staircase follows from its parts'.
//
// Under a limit of K stages a set has a staircase S(k, d) for each k ≤ K and first direction d. It
// holds S(k - 1, other d), and the joins in direction d of the parts' S(k, d).

namespace glassplan {

class Staircases
{
public:
    using Index = std::uint32_t; // Sets are numbered as they are kept, and 0 is the empty one.

    struct Step
    {
        Coord width = 0;
        Coord height = 0;
        // The two parts, their steps, and which of their staircases those are in. A single panel has no parts.
        std::array<Index, 2> parts{};
        std::array<Index, 2> steps{};
        std::uint8_t staircase = 0;
        bool sideBySide = false;
        bool rotated = false;
        std::uint16_t panel = 0;
    };
    using Set = std::vector<std::vector<Step>>;

    Staircases(const Instance &instance, std::size_t substrate);

    // Only steps within the substrate are made.
    Set ofPanel(std::size_t panel, bool rotated, bool eitherWay) const;
    // `parts` lists every part of the set, such that two that make it up lie equally far from the ends.
    Set ofParts(std::span<const Index> parts) const;
    static bool fits(const Set &set);

    void keep(Set set) { m_sets.push_back(std::move(set)); }
    // The layout with the least width plus height, which keeps the waste in one piece. The set must fit.
    std::vector<Slot> slotsOf(Index set) const;

private:
    void join(std::array<Index, 2> parts, std::uint8_t staircase, bool sideBySide, std::vector<Step> &steps) const;
    void lay(const Step &step, Coord x, Coord y, std::vector<Slot> &slots) const;

    const Instance &m_instance;
    const Instance::Substrate &m_glass;
    std::uint8_t m_count; // A set has 1 staircase, or 2K with S(k, d) at 2 (k - 1) + d.
    std::vector<Set> m_sets;
};

} // namespace glassplan

#pragma once

#include "fitfilter.h"

namespace glassplan {

// The maximal free rectangles of a substrate, or of several stacked. They overlap each other. Those
// that are too small for every size are dropped.
class FreeRectangles
{
public:
    FreeRectangles(const Instance &instance, std::size_t substrate);

    // Empties a stack of substrates along y, cut off at `length`.
    void reset(Coord length);
    void occupy(const Box &taken);

    std::span<const Box> boxes() const { return m_free; }
    bool mayTake(std::size_t panel) const { return m_mayFit & m_filter.bitOf(panel); }

private:
    std::uint64_t mayFit(const Box &box) const { return m_filter.mayFit(box.x1 - box.x0, box.y1 - box.y0); }

    const Instance::Substrate &m_glass;
    FitFilter m_filter;
    std::vector<Box> m_free;
    std::vector<Box> m_pieces;
    std::uint64_t m_mayFit = 0;
};

} // namespace glassplan

#pragma once

#include "instance.h"

#include <algorithm>

namespace glassplan {

// Tells by two look-ups which sizes cannot fit a space. Most genes of a chromosome find no room,
// and this lets a decoder pass over each with one bit test. Sizes may share a bit and lengths are
// rounded up, so a set bit promises nothing.
class FitFilter
{
public:
    FitFilter(const Instance &instance, std::size_t substrate);

    // 0 for the index after the last panel, which stands for an empty gene.
    std::uint64_t bitOf(std::size_t panel) const { return m_bits[panel]; }

    std::uint64_t mayFit(Coord width, Coord height) const
    {
        return m_byShortSide[bucketOf(std::min(width, height))] & m_byLongSide[bucketOf(std::max(width, height))];
    }

private:
    std::size_t bucketOf(Coord length) const { return static_cast<std::size_t>(length >> m_shift); }

    int m_shift = 0;
    std::vector<std::uint64_t> m_bits;
    std::vector<std::uint64_t> m_byShortSide;
    std::vector<std::uint64_t> m_byLongSide;
};

// The most panels of the order that the substrate's area allows.
std::int64_t mostPanelsByArea(const Instance &instance, std::size_t substrate);

} // namespace glassplan

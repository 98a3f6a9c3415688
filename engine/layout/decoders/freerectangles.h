#pragma once

#include "fitfilter.h"

namespace glassplan {

// Keeps `free` the maximal free rectangles that pass `isUseful`, when `taken` is free no more. `pieces` is scratch.
template<typename IsUseful>
void takeOut(const Box &taken, std::vector<Box> &free, std::vector<Box> &pieces, IsUseful isUseful)
{
    pieces.clear();
    std::erase_if(free, [&](const Box &box) {
        if (!((box.x0 < taken.x1) & (taken.x0 < box.x1) & (box.y0 < taken.y1) & (taken.y0 < box.y1)))
            return false;
        for (const Box &piece : {Box{box.x0, box.y0, taken.x0, box.y1}, Box{taken.x1, box.y0, box.x1, box.y1},
                                 Box{box.x0, box.y0, box.x1, taken.y0}, Box{box.x0, taken.y1, box.x1, box.y1}}) {
            if (piece.x0 < piece.x1 && piece.y0 < piece.y1 && isUseful(piece))
                pieces.push_back(piece);
        }
        return true;
    });
    const auto anyContains = [](std::span<const Box> boxes, const Box &inner) {
        bool found = false;
        for (const Box &box : boxes)
            found |= (box.x0 <= inner.x0) & (box.y0 <= inner.y0) & (inner.x1 <= box.x1) & (inner.y1 <= box.y1);
        return found;
    };
    // An untouched rectangle is still maximal, so only the pieces need a check.
    for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
        if (!anyContains(free, pieces[piece]) && !anyContains(std::span(pieces).subspan(piece + 1), pieces[piece]))
            free.push_back(pieces[piece]);
    }
}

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

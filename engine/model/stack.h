#pragma once

#include "instance.h"

#include <algorithm>

namespace glassplan {

// Panels to be placed on substrates of one kind, stacked along y and cut off at `length`. No panel
// may lie across two substrates. In a stack's slots, y runs on from one substrate to the next.
struct Stack
{
    std::size_t substrate = 0;
    std::vector<PanelCount> counts;
    Coord length = 0;
};

// A panel's index for each single piece, with equal pieces together.
inline std::vector<std::size_t> piecesOf(const Stack &stack)
{
    std::vector<std::size_t> pieces;
    for (const PanelCount &size : stack.counts)
        pieces.insert(pieces.end(), static_cast<std::size_t>(size.count), size.panel);
    return pieces;
}

inline Coord lengthOf(std::span<const Slot> slots, const Instance &instance)
{
    Coord length = 0;
    for (const Slot &slot : slots)
        length = std::max(length, boxOf(slot, instance).y1);
    return length;
}

// The values of `rotated` with which the panel fits a rectangle.
inline std::vector<bool> orientationsIn(const Instance::Panel &panel, Coord width, Coord height)
{
    std::vector<bool> orientations;
    for (const bool rotated : {false, true}) {
        if ((!rotated || panel.rotate) && panel.widthWhen(rotated) <= width && panel.heightWhen(rotated) <= height)
            orientations.push_back(rotated);
    }
    return orientations;
}

} // namespace glassplan

#pragma once

#include "instance.h"

namespace glassplan {

// A guillotine layout without its positions: one panel, or pieces that follow each other along an axis.
struct Slicing
{
    std::vector<Slicing> pieces; // There are none, or at least two that run the other way.
    Axis axis = Axis::X;
    Oriented panel = {};
    Coord width = 0;
    Coord height = 0;

    Coord extent(Axis along) const { return along == Axis::X ? width : height; }
    int stages() const;
};

Slicing slicingOf(Oriented panel, const Instance &instance);
// There must be a piece. One that runs along the same axis is opened up.
Slicing inLine(Axis axis, std::vector<Slicing> pieces);
// Nothing if the layout is empty, or if no edge-to-edge cuts part its panels.
std::optional<Slicing> slicingOf(const Layout &layout, const Instance &instance);
// Every piece is pushed to the origin, so that the waste lies together at the far sides.
Layout layoutOf(const Slicing &slicing, std::size_t substrate);

// Sorts the pieces at every stage, so that each size lies together and equal pieces follow each other.
void groupSizes(Slicing &slicing);

} // namespace glassplan

#pragma once

#include "cuttree.h"
#include "sketch.h"

#include <map>

namespace glassplan {

// The places along one axis where some panels line up: with the edge, or with a neighbour's side, or one gap from it.
class Snapping
{
public:
    Snapping(const Sketch &sketch, const Sketch::Selection &moving, Axis axis);

    struct Snapped
    {
        Length shift;
        std::optional<Length> line; // It is where they line up.
    };
    // The nearest shift within reach that lines up, or else one that gives a round coordinate.
    Snapped nearest(Length shift, Length reach) const;
    Snapped rounded(Length shift, Length reach) const;
    // The shift to the next such place in that direction, which is zero if there is none.
    Length next(bool rising) const;

private:
    Length m_start;
    std::map<Length, Length> m_lines; // The key is the shift.
};

} // namespace glassplan

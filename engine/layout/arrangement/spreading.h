#pragma once

#include "slicing.h"

// Moves a layout's panels apart until its scribe sequence leaves no sliver.
//
// Along either axis, a piece can fill its own length exactly, or any length from some larger one on: a panel needs no
// waste beside it, or a whole strip. Such sets are closed under adding the pieces of a line and under intersecting them
// across it, so one pass up the slicing finds the least room, and one pass down hands out the slack. Waste at the rim
// may be of any width.

namespace glassplan {

// The panels of one part; nothing if the substrate has too little room.
std::optional<Placements> spreadOut(const Slicing &slicing, std::size_t substrate, const Instance &instance);

// How the panels of one part are broken down.
std::optional<Breakdown> breakdownOf(const Placements &placements, std::size_t substrate, const Instance &instance);

} // namespace glassplan

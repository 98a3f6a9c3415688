#pragma once

#include "cuttree.h"
#include "deadline.h"

namespace glassplan {

// One part of a substrate, with the panels that a planner has put on it.
struct PartlyFilled
{
    std::size_t substrate = 0;
    Placements placements;
    std::vector<Rect> obstacles = {}; // Nothing is made there, and no panel may go there.
};

// The maximal rectangles where a panel may lie, lowest first. Each has the gap added, as a panel must have.
std::vector<Box> freeSpaceOf(const PartlyFilled &part, const Job &job);

// The panels to add so that as much glass is used as can be found. With them the pattern passes the verifier. Each free
// rectangle is filled by the guillotine table, one after another, and each is tried as the first.
std::vector<Placement> restOf(const PartlyFilled &part, const Job &job, const Deadline &deadline);

} // namespace glassplan

#pragma once

#include "patternwalk.h"

// Simulated annealing over patterns with whole counts. Where the counts are small, or must hit narrow limits on
// surplus, a set's LP says little about them. A move gives one or two places of the plan another pattern or count, with
// as many of its panels as suit the rest of the order. A row outside its limits costs a penalty, which rises while it
// lasts.

namespace glassplan {

struct CountWalkResult
{
    Draft draft; // It is the cheapest plan below the ground's cutoff, and empty if none was met.
    std::int64_t work = 0;
};

CountWalkResult walkOverCounts(const WalkGround &ground, const PatternSet &start, std::int64_t patterns,
                               std::int64_t work, Random random);

} // namespace glassplan

#pragma once

#include "knapsack.h"

// All that a few sizes can yield together on one substrate: for each count of the others, the most of the last.
//
// A block is a layout in a rectangle of the cut points. One stage of cuts sets blocks in a row, which is an unbounded
// knapsack along one side. It is swept from the lowest block to the highest, and each gain is a block for the next
// stage, which goes the other way. Guillotine cuts take stages until one gains nothing.

namespace glassplan {

// A shape, or two earlier blocks in a row.
struct Join
{
    static constexpr std::int32_t none = -1;

    std::int32_t first = none;
    std::int32_t second = none;
    std::uint16_t panel = 0;
    bool rotated = false;
    bool sideBySide = false;
};

struct CountTable
{
    // These two are indexed by the sum of the other sizes' counts, each times its stride.
    std::vector<std::int16_t> most; // It is negative where those do not fit.
    std::vector<std::int32_t> layouts; // These are indices into the joins.
    std::vector<Join> joins;
    std::int64_t work = 0; // It is about nanoseconds, but the same on every machine.
};

// A shape's value is its size's stride, and 0 for the last size. `cells` is above any sum that fits. Each stage ends
// with a look at the limits, and past one of them the table is empty.
CountTable countTable(const Knapsack &knapsack, Axis firstAxis, std::size_t cells, std::int64_t workLimit,
                      const Deadline &deadline);

} // namespace glassplan

#pragma once

#include "slicing.h"

#include <functional>

// Looks for other layouts of given panels, in at most three stages and of few blocks.
//
// It is a depth-first search that builds strips, stacks and runs of equal panels, and repeats each as often as it can.
// The first member of each sets its breadth. It allows one more run at a time, so plain layouts come first, and it
// turns back when the waste passes what the rectangle can spare. A layout takes one cut for each panel and each piece
// of waste, less one, so it also turns back when it has as many pieces of waste as the best.

namespace glassplan {

inline constexpr int mostSearchedStages = 3;

struct BlockTask
{
    Coord width = 0;
    Coord height = 0;
    Axis axis = Axis::X; // The strips follow each other along it.
    int stages = 0;
    bool mayTurn = true; // Otherwise a size lies only in the ways that it does now.
    std::int64_t steps = 0;
};

// `accept` gets each layout of the slicing's panels that has fewer pieces of waste than the last that it accepted.
// Returns the steps taken.
std::int64_t searchBlocks(const Slicing &slicing, const Instance &instance, const BlockTask &task,
                          const std::function<bool(Slicing)> &accept);

} // namespace glassplan

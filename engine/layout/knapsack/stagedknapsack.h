#pragma once

#include "knapsack.h"

// Two and three stages as nested one-dimensional knapsacks. The first stage cuts strips, the second
// cuts each strip into stacks, and the third cuts each stack into shapes. With two stages a stack is
// one shape. A shape may be smaller than its place, since trimming is free.

namespace glassplan {

KnapsackResult solveStaged(const Knapsack &knapsack, const Deadline &deadline);

} // namespace glassplan

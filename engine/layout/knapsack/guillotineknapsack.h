#pragma once

#include "knapsack.h"

namespace glassplan {

// Fills one table and takes many good layouts from it: one for each first cut, the best with each
// shape in a corner and, for free cuts, pinwheels of five blocks.
KnapsackResult solveGuillotine(const Knapsack &knapsack, const Deadline &deadline);

} // namespace glassplan

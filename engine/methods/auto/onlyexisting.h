#pragma once

#include "run.h"

namespace glassplan {

inline constexpr int anyNodes = std::numeric_limits<int>::max();

// With no pattern to find, the covering model over the fab's patterns is the whole problem.
// Returns true if it is proven that there is no plan.
bool solveWithExistingPatterns(Run &run, int nodeLimit = anyNodes);

} // namespace glassplan

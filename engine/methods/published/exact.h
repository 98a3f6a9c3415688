#pragma once

#include "run.h"

// `exact`, after Huang, Lu, Wang, Chang and Gao (2020): stack f substrates along y and place every
// panel so that the length used is least. That gives the fewest substrates, and the largest remnant
// on the last. f starts at a lower bound and rises while the model is infeasible.
//
// Unless the model is to be plain, the bar relaxation and a limited search of the corners raise the
// bound, and a heuristic plan is the warm start: CBC looks only for a shorter one, and proves it optimal
// by finding none.

namespace glassplan {

void solveExact(Run &run);

} // namespace glassplan

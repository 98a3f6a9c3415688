#pragma once

#include "run.h"

namespace glassplan {

// The default method: column generation with a proven bound, then whole plans that close the gap.
// Throws an Error that says why, if there is no plan.
void solveAuto(Run &run);

} // namespace glassplan

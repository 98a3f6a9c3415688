#pragma once

#include "curve.h"

namespace glassplan {

// The default method: column generation with a proven bound, then whole plans that close the gap.
// Throws an Error that says why, if there is no plan.
void solveAuto(Run &run);
// The same for each number of patterns. The job must have no limit on them.
void traceAuto(Run &run, Curve &curve);

} // namespace glassplan

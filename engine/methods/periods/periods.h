#pragma once

#include "curve.h"

// `auto` and `batch` for a job that is scheduled or has locks. These throw an Error that says why, if there is no plan.

namespace glassplan {

// The run may have the batch plan to start from.
void solvePeriods(Run &run);
// The same for each number of patterns. The job must have no limit on them.
void tracePeriods(Run &run, Curve &curve);
// It takes about so much work after its LP.
void solvePeriodsInBatch(Run &run, std::int64_t work);

} // namespace glassplan

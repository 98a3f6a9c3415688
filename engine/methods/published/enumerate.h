#pragma once

#include "run.h"

// `enumerate`, after Tsai, Hsieh and Huang (2009): list every vector of panel counts that fits a
// substrate, then solve the covering model over those that no other makes needless. If every fit was
// decided, the model's optimum is the job's.

namespace glassplan {

void solveEnumerate(Run &run);

} // namespace glassplan

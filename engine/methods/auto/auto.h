#pragma once

#include "curve.h"

namespace glassplan {

// The default method: column generation with a proven bound, then whole plans that close the gap.
// Throws an Error that says why, if there is no plan.
void solveAuto(Run &run);
// The same for each number of patterns. The job must have no limit on them.
void traceAuto(Run &run, Curve &curve);

// These two serve the search over periods. They add no reports, and do not ask why there is no plan.
struct Findings
{
    Draft promising = {}; // These are the patterns that the LP likes best.
    bool isImpossible = false;
    std::int64_t work = 0;
};
Findings searchBriefly(Run &run, std::int64_t work);
std::vector<Plan> traceBriefly(Run &run);

} // namespace glassplan

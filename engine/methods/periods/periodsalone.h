#pragma once

#include "periodsteps.h"

namespace glassplan {

// Plans one period after another, each as a job of its own that starts with the stock, the backlog and the patterns of
// those before. A period is late only if it cannot help it. The limit on patterns holds for each, but not for all
// together. The result is offered to the run, and is missing if time ran out.
std::optional<PeriodsAlone> planPeriodsAlone(PeriodSteps &steps, double shareOfTimeLeft);

} // namespace glassplan

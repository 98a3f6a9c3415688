#pragma once

#include "periodsteps.h"

namespace glassplan {

// For a scheduled job without a plan. If more substrates would give one, it names the first period that lacks some, and
// how many of each line would do. It also gives the observer the plan that delivers most, and says what that leaves
// out.
std::vector<Message> explainShortage(PeriodSteps &steps);

} // namespace glassplan

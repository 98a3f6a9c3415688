#pragma once

#include "plan.h"

namespace glassplan {

// "proven optimal" or "at most 0.2% above the optimum"
std::string verdictOf(const Plan &plan);

// "1 pattern", "2 patterns"
std::string counted(std::int64_t count, const std::string &noun);
std::string formatPercent(double share);

// The answer, the patterns, and made against ordered.
std::string summaryOf(const Plan &plan);

} // namespace glassplan

#pragma once

#include "totals.h"

namespace glassplan {

// "proven optimal" or "at most 0.2% above the optimum"
std::string verdictOf(const Plan &plan);

// "1 pattern", "2 patterns"
std::string counted(std::int64_t count, const std::string &noun);
std::string formatPercent(double share);
// "2 substrates" or "350 in cost"
std::string amountOf(double cost, const Job &job);
// "cost 350", or with prices "margin 900"
std::string figureOf(const Totals &totals, const Job &job);
// A line that says what the lean plan saves and how to get it, or nothing.
std::string leanAdvice(const Plan &plan);

// The answer, the patterns, and made against ordered.
std::string summaryOf(const Plan &plan);

} // namespace glassplan

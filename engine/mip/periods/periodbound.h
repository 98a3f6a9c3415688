#pragma once

#include "periodproblem.h"

// The Lagrangian bound of a PeriodProblem, without set-ups. At any prices for the balances, the problem falls apart:
// the accounts cost at least what proof.h says, and each line in each period gains at most the worth of its best
// layout, less its cost, on as many lots as it can cut. Lower prices are tried too, as in Farley's bound, since a line
// without a limit must gain nothing.

namespace glassplan {

// For each period and substrate, no layout is worth more at that period's prices.
using MostWorths = std::vector<std::vector<double>>;

// Raises them to what a locked pattern is worth with the price of its lock.
void addLockedWorth(const PeriodProblem &problem, const Column &column, std::span<const double> duals,
                    MostWorths &worths);

// The LP's duals, with the errors taken out that would let stock gain without end.
std::vector<double> withoutGainFromStock(const PeriodProblem &problem, std::vector<double> duals);

// It is infinite if the prices prove that there is no plan.
double periodBound(const PeriodProblem &problem, std::span<const double> duals, const MostWorths &worths);

} // namespace glassplan

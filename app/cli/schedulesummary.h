#pragma once

#include "totals.h"

// What the command line says only of a scheduled job. Each is empty for any other.

namespace glassplan {

// What planning each period alone comes to.
std::string aloneLine(const Plan &plan);
// The parts of the cost, and then that line.
std::string costLines(const Plan &plan, const Totals &totals);
// Patterns and lines against periods, and each panel's balance.
std::string scheduleTables(const Plan &plan, const Totals &totals);

} // namespace glassplan

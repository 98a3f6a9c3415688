#pragma once

#include "orderlines.h"

namespace glassplan {

// Skips the lines that are plainly totals, and those that order nothing.
void skipTotals(OrderLines &lines);

} // namespace glassplan

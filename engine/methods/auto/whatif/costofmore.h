#pragma once

#include "run.h"

// What 1,000 more of a size would cost. The LP's price is only the slope at the present order, and is wrong past a kink
// or where stock runs out. So the larger order is solved too. With its plan and bound, U' and L', and the run's, U and
// L,
//
//     L' - U  ≤  the rise of the optimum  ≤  U' - L,
//
// which is one figure where both plans are proven.

namespace glassplan {

// Adds the LP's price of 1,000 good panels of each size to the run's plan.
void addPrices(Run &run, const DualPrices &prices);

// Searches for about so much work. Returns true if it proves that there is no plan.
using LimitedSearch = std::function<bool(Run &run, std::int64_t work)>;

// Adds these ranges to the run's plan, as far as a little work and the time that is left allow.
void addCostOfMore(Run &run, const LimitedSearch &search);

} // namespace glassplan

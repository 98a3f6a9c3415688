#pragma once

#include "periodsteps.h"

// Which step of the search over periods runs next. These end at a proof, at the deadline, or when they stop gaining.

namespace glassplan {

// Looks for the cheapest plan.
void search(PeriodSteps &steps);
// The same with about so much work, and little patience. It is for a plan that another is compared with, or a trial.
void searchBriefly(PeriodSteps &steps, std::int64_t work);
void searchBatch(PeriodSteps &steps, std::int64_t work);

// After a search that has a plan, it looks for few patterns at no more than this cost: briefly, unless asked for.
void seekLean(PeriodSteps &steps, Curve &curve, double mostCost);
// After a search that has a plan, it looks for the cheapest with each number of patterns.
void trace(PeriodSteps &steps, Curve &curve);

} // namespace glassplan

#pragma once

#include "steps.h"

// Which step of `auto` runs next. These end at a proof, at the deadline, or when they stop gaining.

namespace glassplan {

// How long to search on without a better plan. It grows with the order's sizes, and with the time limit
// in coarse steps, so that a limit that differs by the time it took to read the job changes nothing.
std::int64_t patienceFor(const Run &run);

// Looks for the cheapest plan, until it has done `patience` of work without a better one or `work` in all.
void search(Steps &steps, std::int64_t patience, std::int64_t work = unlimited);
// The same for so much work, from where the search of a job with other quantities ended.
void searchFrom(const Steps &solved, Steps &steps, std::int64_t work);
// After a search that has a plan, it records the prices and lowers the number of patterns.
void finish(Steps &steps);
// After a search that has a plan, it looks for few patterns at no more than this cost: briefly, unless asked for.
void seekLean(Steps &steps, Curve &curve, double mostCost);
// After a search that has a plan, it looks for the cheapest with each number of patterns.
void trace(Steps &steps, Curve &curve);

} // namespace glassplan

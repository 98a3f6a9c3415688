#pragma once

#include "pageflow.h"
#include "totals.h"

namespace glassplan {

// The summary's schedule, and each panel's balance. Periods that do not fit side by side go into further tables.
void addSchedule(PageFlow &flow, const Plan &plan, const Totals &totals);

// The page that leads one period's floor sheets: what to cut, and what that makes.
void addPeriodSummary(PageFlow &flow, const Plan &plan, std::size_t period);

} // namespace glassplan

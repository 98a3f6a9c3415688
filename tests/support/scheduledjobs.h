#pragma once

#include "plan.h"
#include "random.h"

// Scheduled jobs, and the cheapest of a tiny one's small plans, by methods that share nothing with the engine.

namespace glassplan::testing {

// The job over up to so many periods, with any of stock, holding, lateness and prices. It keeps its total quantities.
Job withSchedule(Job job, Random &random, std::size_t mostPeriods);

// What holding, lateness and lost sales cost at least if so many quarters of the panel are cut in each period, or
// nothing if that cannot meet the rules. It tries every choice of what to sell.
std::optional<double> leastAccountCost(const Panel &panel, const std::vector<std::int64_t> &quarters);

// The least cost of any plan of at most so many lots, or nothing if there is none. It leaves the narrowest strip and
// the fab's patterns out.
std::optional<double> leastScheduledCost(const Job &job, int mostLots);

} // namespace glassplan::testing

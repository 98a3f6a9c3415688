#pragma once

#include "solve.h"

namespace glassplan {

// The least cost found for each number of patterns, from the fewest found to the optimum without a
// limit on them; the job's own limit is set aside. Each plan's job has its number of patterns as that
// limit. `onPoint` gets each plan that improves the curve. Throws an Error if there is no plan.
std::vector<Plan> tradeoff(const Job &job, const SolveOptions &options, const Observer &observer = {},
                           const std::function<void(const Plan &)> &onPoint = {}, const std::stop_token &stop = {});

} // namespace glassplan

#pragma once

#include "instance.h"
#include "options.h"
#include "progress.h"

#include <stop_token>

namespace glassplan {

// What a plan is compared with.
struct Batch
{
    // If batch breaks only the limit on patterns, this is its plan for the job without that limit.
    std::optional<Plan> plan;
    std::optional<Error> whyNot; // It says why no batch plan meets the job.
};

// Any of the functions may be left empty. They are called one at a time, and every plan has passed the verifier.
struct Observer
{
    std::function<void(const Progress &)> progress;
    std::function<void(const Plan &)> betterPlan;
    std::function<void(const Batch &)> batch; // It is called once, early.
    // If a scheduled job lacks substrates, this gets the plan that delivers most before the Error is thrown. That
    // plan's job is the order cut down to what it delivers.
    std::function<void(const Plan &)> shortfall;
    // Called whenever the prices may have changed. It must not wait. The layouts that it returns join the pool.
    std::function<std::vector<Layout>(const DualPrices &)> exchange;
    // A batch plan with more panels in its patterns is not built; a message gives its cost.
    std::int64_t mostBatchPlacements = unlimited;
};

// Returns the best plan found by the time limit or the stop. Throws an Error if there is none.
Plan solve(const Job &job, const SolveOptions &options, const Observer &observer = {},
           const std::stop_token &stop = {});

// Whether the method plans periods, stock and prices. Throws an Error if there is no such method.
bool takesSchedules(const std::string &method);

Batch batchFor(const Job &job);

// The least cost found for each number of patterns, from the fewest found to the optimum without a
// limit on them; the job's own limit is set aside. Each plan's job has its number of patterns as that
// limit. `onPoint` gets each plan that improves the curve. Throws an Error if there is no plan.
std::vector<Plan> tradeoff(const Job &job, const SolveOptions &options, const Observer &observer = {},
                           const std::function<void(const Plan &)> &onPoint = {}, const std::stop_token &stop = {});

Error noPlanInTime(const Job &job);

} // namespace glassplan

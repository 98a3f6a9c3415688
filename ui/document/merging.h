#pragma once

#include "scenario.h"

#include <span>

// How results enter scenarios. These functions are the only way, so that none can lose a better result.

namespace glassplan {

// What a run has found. Its plans say which job and method they are for.
struct RunResult
{
    std::shared_ptr<const Solution> solution = {};
    std::shared_ptr<const std::vector<Plan>> points = {}; // These are points of a trade-off curve.
    // A method other than `auto` is run to see what it finds, so its plan stays even if it is worse, once it has ended
    // by itself.
    bool hasEndedByItself = false;
};

// Whether a plan by this method for this job would push out one that answers the scenario as it now stands.
bool isSuperseded(const Scenario &scenario, const Job &job, const std::string &method);

// The scenario with the better plan, the best point for each number of patterns, and on each of them the highest bound
// that any of them proves. A superseded plan or curve is rejected. What does not change keeps its address.
Scenario merged(const Scenario &scenario, const RunResult &result);

// Gives each plan the highest bound that any of the scenarios has for its job, and each curve their plans.
// A lean plan gives way to a better one on the curve.
void shareResults(std::span<Scenario *const> scenarios);

// Whether the scenario's trade-off curve is for its job as it now stands, whatever its most patterns.
bool hasCurrentTradeoff(const Scenario &scenario);

} // namespace glassplan

#pragma once

#include "plan.h"

namespace glassplan {

// Calls the action for each index below the count, in any order and on any threads.
using ForEach = std::function<void(std::size_t count, const std::function<void(std::size_t)> &action)>;
void oneByOne(std::size_t count, const std::function<void(std::size_t)> &action);

struct PatternFault
{
    Message cause;
    // These are the panels concerned, or some of them. For spacing and cuts they count within the first part.
    std::vector<std::size_t> placements = {};
};

// Each fault's code names the broken rule: "verify.bounds", "verify.edge", "verify.gap" and so on.
// The job must be valid.
std::vector<Message> patternFaults(const Pattern &pattern, const Job &job);
std::vector<PatternFault> placedFaults(const Pattern &pattern, const Job &job);
std::vector<Message> planFaults(const Plan &plan, const ForEach &forEach = oneByOne);

// Throws an Error that lists the job's problems or the plan's faults, if there are any.
void verify(const Plan &plan);

} // namespace glassplan

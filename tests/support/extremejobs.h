#pragma once

#include "job.h"
#include "random.h"

// Jobs with few patterns but counts up to 10⁹ and costs from 10⁻⁶ to 10⁹, and their exact optimum by a method that
// shares nothing with the engine.

namespace glassplan::testing {

// Gives the substrates and the set-ups such costs: of one magnitude, or each of its own.
void drawExtremeCosts(Job &job, Random &random);

// The order is what two or three patterns make, give or take a panel or two, which is where tolerances mislead.
Job extremeJob(Random &random);

// The least cost of any plan of up to two patterns, within the job's own limit; nothing if there is none.
std::optional<double> optimumOfTwoPatterns(const Job &job);

} // namespace glassplan::testing

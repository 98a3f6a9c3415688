#pragma once

#include "job.h"
#include "random.h"

#include <set>

// Tiny jobs and their exact optimum, by methods that share nothing with the engine.

namespace glassplan::testing {

using Counts = std::vector<int>; // of each panel

// Whole millimetres, a few sizes and a few pieces. With `rules`, any combination of them.
Job tinyJob(Random &random, bool rules);
// Larger sizes and orders, for which only the verifier can judge a plan.
Job randomJob(Random &random);
// Either kind with some of a line's rules too: families, pairs, substrates, lots, parts, edges and the narrowest strip.
Job withLineRules(const Job &plain, Random &random);

// Everything that fits on one part of the substrate under the job's rules, with at most `most` of each panel.
std::set<Counts> feasibleCounts(const Job &job, std::size_t substrate, const Counts &most);

// The least cost of any plan, or nothing if there is none. Both of these leave the narrowest strip out.
std::optional<double> optimalCost(const Job &job);

} // namespace glassplan::testing

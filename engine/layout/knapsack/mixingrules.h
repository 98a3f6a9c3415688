#pragma once

#include "knapsack.h"

// The knapsack under the rules on most sizes and on one orientation for each size.
//
// The table knows neither, so it serves as the relaxation in a best-first branch and bound over which
// shapes are allowed. A size that lies both ways splits a node in two. A layout with too many sizes
// s1, s2, ... splits it into "without s1", "s1 is one of the sizes, without s2", and so on. Where there
// are few ways to choose the sizes, each choice is a node from the start.

namespace glassplan {

struct MixingRules
{
    std::int64_t maxSizes = unlimited;
    bool oneOrientation = false;
    std::int64_t workLimit = 0; // for the branching, as in KnapsackResult::work
};

struct RuledResult : KnapsackResult
{
    std::optional<std::int64_t> bound; // no layout under the rules is worth more, even if `best` is not exact
};

RuledResult solveKnapsack(const Knapsack &knapsack, const MixingRules &rules, const Deadline &deadline);

} // namespace glassplan

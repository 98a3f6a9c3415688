#pragma once

#include "knapsack.h"

#include <functional>

// The knapsack under the pattern rules on what may lie together.
//
// The table knows none of them, so it serves as the relaxation in a best-first branch and bound over which
// shapes are allowed. Two that may not share a substrate split a node in two. A layout with too many sizes
// s1, s2, ... splits it into "without s1", "s1 is one of the sizes, without s2", and so on. Where there
// are few ways to choose the sizes, each choice is a node from the start.

namespace glassplan {

struct RuledResult : KnapsackResult
{
    std::optional<std::int64_t> bound; // No layout under the rules is worth more, even if `best` is not exact.
};

// It may rearrange or refuse a layout, and adds its work.
using LayoutCheck = std::function<bool(Layout &, std::int64_t &work)>;

// `workLimit` ends the branching. The cuts are the knapsack's own. With a check, the bound holds also for the layouts
// that it would refuse, and `exact` says only that no finer table or further branching would find more.
RuledResult solveKnapsack(const Knapsack &knapsack, const PatternRules &rules, std::int64_t workLimit,
                          const Deadline &deadline, const LayoutCheck &check = {});

} // namespace glassplan

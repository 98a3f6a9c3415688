#pragma once

#include "patternstore.h"
#include "periodlp.h"
#include "random.h"

// Simulated annealing over sets of patterns, each at the counts of its own LP over all periods. A move brings in a
// pattern that promises much at that LP's prices, and takes out one that it displaces.

namespace glassplan {

struct WalkedSet
{
    std::vector<std::size_t> patterns;
    PeriodLp::Solution lp;
    double cost = infinity; // It includes the set-ups.
};

struct SetWalkSettings
{
    std::vector<std::size_t> start = {}; // It may have too many patterns.
    std::span<const std::size_t> candidates = {};
    std::int64_t mostPatterns = unlimited;
    std::int64_t work = 0; // Getting within the limit on patterns may take more.
    double goodEnough = -infinity;
    Deadline deadline = {};
};

// Returns the best set within the limit, if it met one, and adds its work. Several walks may run at once.
WalkedSet walkSets(const PeriodProblem &problem, const PatternStore &store, const SetWalkSettings &settings,
                   Random random, std::int64_t &work);

} // namespace glassplan

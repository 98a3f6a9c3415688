#pragma once

#include "draft.h"
#include "random.h"
#include "workbudget.h"

// Plans of very few patterns, in which each size is on one pattern only. Such a pattern must hold its sizes in the
// order's proportions, and under limits on surplus few groups of sizes allow that, which the walk seldom hits upon.
// So this starts with each size alone, and merges the two groups whose common pattern adds least to the cost.

namespace glassplan {

// A plan after each merge. It may break the limits on substrates.
std::vector<Draft> mergeGroups(const Instance &instance, WorkBudget &budget, const Random &random);

} // namespace glassplan

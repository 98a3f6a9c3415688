#pragma once

#include "draft.h"
#include "workbudget.h"

// The master problem in whole numbers, restricted to given patterns.

namespace glassplan {

struct RestrictedSolution
{
    Draft draft; // It is empty if none was found.
    double bound = 0; // It holds for plans of these patterns, and is infinite if there is none.
};

struct RestrictedSettings
{
    double cutoff = infinity;
    double goodEnough = -infinity;
    int nodeLimit = 0;
    std::vector<double> duals = {};
};

RestrictedSolution solveRestricted(const Instance &instance, Draft patterns, RestrictedSettings settings,
                                   WorkBudget &budget);

// The instance without the rules that a draft can be made to meet afterwards, or that count patterns.
Instance glassOnly(Instance instance);

} // namespace glassplan

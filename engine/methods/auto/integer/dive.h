#pragma once

#include "repacking.h"

// From the LP to whole substrates: round down, solve the LP of what is still wanted with patterns
// bounded by it, fix its fullest use, and repeat.

namespace glassplan {

struct DiveEffort
{
    int pricingRounds = 0; // New patterns are sought so often after each fixing.
    double noise = 0; // It strays from the obvious choice by this, from 0 to 1.
    std::int64_t steps = 0; // Ruin and recreate takes so many on the last substrates.
};

// Offers its plan to the incumbent. The pool must be solved, and must start with the batch layouts.
void dive(const DiveEffort &effort, const SearchSpace &space, const Pool &pool, Repacking &repacking,
          Incumbent &incumbent, WorkBudget &budget, Random &random);

} // namespace glassplan

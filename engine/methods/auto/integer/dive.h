#pragma once

#include "workshop.h"

// From the LP to whole substrates: round down, solve the LP of what is still wanted with patterns
// bounded by it, fix its fullest use, and repeat.

namespace glassplan {

struct DiveEffort
{
    int pricingRounds = 0; // for new patterns after each fixing
    double noise = 0; // from 0 to 1: how far it strays from the obvious choice
    std::int64_t steps = 0; // of ruin and recreate on the last substrates
};

// Offers its plan to the workshop, whose LP must be solved.
void dive(Workshop &shop, const DiveEffort &effort);

} // namespace glassplan

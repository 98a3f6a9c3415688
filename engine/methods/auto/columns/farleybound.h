#pragma once

#include "integermodel.h"
#include "pricing.h"
#include "searchspace.h"

// Farley's bound, with several substrates. At any prices p ≥ 0, the order is worth Σ p_i demand_i, and no substrate of
// type s yields more than its best pattern V_s. So a plan's glass costs at least as much as the cheapest way to collect
// the order's worth in amounts of V_s. Families share no substrate, so each has such a bound of its own, in whole lots.

namespace glassplan {

struct FarleyBound
{
    double cost = infinity; // It is infinite if the substrates cannot hold the order.
    double inWholeLots = infinity; // It is no less, and takes each family's substrates as whole.
    double marginalCost = 0; // The last unit of worth costs this.
};

// It is a bound if no layout is worth more than `worths` says, and otherwise an estimate of one.
FarleyBound farleyBound(const Worths &worths, const SearchSpace &space);

// A bound that holds however the glass is cut, from these prices and others of its own.
double boundForFreeCuts(const Instance &instance, std::span<const double> prices);

// The substrates available have less area than the order, or whole lots pass some size's most surplus.
bool isPlainlyImpossible(const Instance &instance);

std::vector<double> blended(std::vector<double> prices, std::span<const double> others, double weightOfOthers);

} // namespace glassplan

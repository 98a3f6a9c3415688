#pragma once

#include "totals.h"

namespace glassplan {

// How much better one cost is than another. With prices it is a gain in margin, and a share is one of the other's
// margin, since a cost then holds sales that were never in reach.
struct Saving
{
    double amount = 0; // It is negative if the other is better.
    std::optional<double> share; // There is none of a cost or margin that is not above zero.
};

inline double marginAt(double cost, const Job &job)
{
    return mostRevenueOf(job) - cost;
}

// By how much the locks raise the cost, as far as the plans found tell.
struct CostOfLocks
{
    double freeCost = 0;
    double amount = 0;
    bool isProven = false;
};

inline std::optional<CostOfLocks> costOfLocks(const Plan &plan)
{
    if (!plan.freeOptimum)
        return std::nullopt;
    const Totals totals = totalsOf(plan);
    // A plan that keeps the locks is also one without them.
    const double freeCost = std::min(totals.cost, plan.freeOptimum->cost);
    return CostOfLocks{freeCost, totals.cost - freeCost,
                       totals.provenOptimal && plan.freeOptimum->lowerBound >= freeCost};
}

inline Saving savingOf(double cost, double otherCost, const Job &job)
{
    const double base = hasPrices(job) ? marginAt(otherCost, job) : otherCost;
    return {otherCost - cost, base > 0 ? std::optional((otherCost - cost) / base) : std::nullopt};
}

} // namespace glassplan

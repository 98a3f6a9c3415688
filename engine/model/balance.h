#pragma once

#include "job.h"

#include <span>

// One panel's account through the periods. Panels are cut, the yield makes some of them good, and the good ones meet
// what is owed: the quantities so far, less the stock at the start and what is left unsold.

namespace glassplan {

// The figures at the end of a period.
struct PeriodBalance
{
    std::int64_t demand = 0;
    std::int64_t unsold = 0;
    double output = 0; // the good panels made in this period
    double onHand = 0; // It is negative while panels are owed.
    std::int64_t wholeOnHand = 0; // It is rounded down, so a backlog is rounded up.
    Wide countedSoFar = 0; // the billionths of panels cut so far, less the yield lost by mixing
    std::int64_t neededSoFar = 0; // So many must be cut by now if nothing is to be late.
};

struct Balance
{
    std::vector<PeriodBalance> periods;
    // These are in billionths, rounded up.
    Wide holdingCost = 0;
    Wide lateCost = 0;
    Wide unsoldValue = 0;
};

// `counted` has the billionths of panels cut in each period, less the yield lost by mixing. `unsold` may be empty.
Balance balanceOf(const Panel &panel, std::span<const Wide> counted, std::span<const std::int64_t> unsold);

// The sales to give up in each period at least cost. If no choice meets the rules, it is the one that comes closest.
// It is empty for a panel without a price.
std::vector<std::int64_t> cheapestUnsold(const Panel &panel, std::span<const Wide> counted);

inline bool mayBeLate(const Panel &panel, std::size_t period, std::size_t periods)
{
    return panel.lateCost && period + 1 < periods;
}

} // namespace glassplan

#pragma once

#include "balance.h"
#include "plan.h"

#include <limits>

namespace glassplan {

struct PanelTotals
{
    std::int64_t needed = 0; // what is delivered beyond the stock, over the yield
    std::int64_t cut = 0;
    Wide countedBillionths = 0; // those cut, less the yield lost by mixing
    std::int64_t surplus = 0; // whole panels counted beyond those needed
    std::int64_t unsold = 0;
    std::vector<PeriodBalance> periods;

    std::int64_t lostByMixing() const { return cut - needed - surplus; }
};

struct Totals
{
    std::int64_t substrates = 0;
    std::vector<std::int64_t> substratesByType;
    std::vector<std::vector<std::int64_t>> substratesByPeriod; // for each type
    std::vector<PanelTotals> panels;
    std::int64_t surplus = 0;
    double cost = 0; // It ranks plans, and is the sum of the next five.
    double glassCost = 0;
    double setupCost = 0;
    double holdingCost = 0;
    double lateCost = 0;
    double unsoldValue = 0; // A planner is shown it as sales not made, never as a cost.
    double spending = 0; // the cost without that
    double revenue = 0;
    double margin = 0; // the revenue less the spending
    double glassArea = 0; // square metres
    double utilisation = 0; // area of the needed panels over the glass area, so surplus counts as waste
    bool provenOptimal = false;
    double gap = 0; // (cost - bound) / bound: the most that the plan can lie above the optimum
};

Totals totalsOf(const Plan &plan);

// The revenue if all is sold. Less a plan's cost it is that plan's margin, and less a bound it bounds the margin.
double mostRevenueOf(const Job &job);

// The gap to the bound in substrates of the cheapest kind, rounded up. There is none if a percentage says it better.
std::optional<std::int64_t> gapInSubstrates(const Plan &plan);

// Whether the two costs differ by no more than a gap to the bound, so that better plans could undo the difference.
bool isDifferenceUncertain(const Plan &one, const Plan &other);

// The lower is the better plan.
struct Rank
{
    double cost = std::numeric_limits<double>::infinity();
    std::size_t patterns = 0;
    std::int64_t surplus = 0;

    auto operator<=>(const Rank &) const = default;
};

Rank rankOf(const Plan &plan);

// The share of the whole substrate that the pattern's panels cover.
double utilisationOf(const Pattern &pattern, const Job &job);

// True if the cost of every plan is simply its number of substrates.
bool costIsSubstrateCount(const Job &job);

// Every plan's cost is a whole multiple of this, and the cost of its substrates alone of the other.
Decimal costStep(const Job &job);
Decimal glassStep(const Job &job);

// The least multiple of `step` that a cost of at least `bound` can be.
double roundedUp(double bound, Decimal step);

} // namespace glassplan

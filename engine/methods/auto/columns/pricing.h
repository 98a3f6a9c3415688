#pragma once

#include "workshop.h"

// Finds the patterns that are worth most at given prices, and the bound that follows (Farley's, with
// several substrates). At any prices p ≥ 0, the order is worth Σ p_i demand_i and no substrate of type s
// yields more than its best pattern V_s. So a plan costs at least as much as the cheapest way to
// collect the order's worth in amounts of V_s. The prices are rounded to integers first, and the
// argument holds for the rounded ones, so the kernel's precision can weaken the bound but not falsify it.

namespace glassplan {

struct PricingEffort
{
    std::size_t points = 0; // of the table
    std::size_t layouts = 1; // for each substrate
    double share = 1; // of `leastWorth` that a layout must pass
    bool precise = false; // 64-bit values
    bool needsBound = false; // even where the table is not exact
    std::int64_t branching = 0; // work for the rules on mixing
    std::size_t hints = 0; // so many of the pool's best patterns lend their cuts to a thinned table
};

// At these whole prices no substrate yields more than so much, whatever the order's quantities.
struct WorthBound
{
    std::vector<std::int64_t> prices;
    std::vector<double> mostWorth;

    // Infinite if the substrates cannot hold the order.
    double leastCostOf(const Instance &instance) const;
};

struct Priced
{
    std::vector<Layout> layouts;
    double estimate = 0; // the bound, if the layouts found were the best
    double scale = 1; // at the prices times this, the patterns found would just pay for their substrates
    std::optional<WorthBound> bound;
    bool exact = false; // the estimate is the bound
};

// For `instance`, which is the workshop's or a remainder of it.
Priced price(Workshop &shop, const Instance &instance, std::span<const double> prices,
             std::span<const double> leastWorth, const PricingEffort &effort);

// A bound that holds however the glass is cut, from these prices and others of its own.
double boundForFreeCuts(const Instance &instance, std::span<const double> prices);

// The substrates available have less area than the order.
bool lacksArea(const Instance &instance);

// Each panel's share of the cheapest glass.
std::vector<double> areaPrices(const Instance &instance);

// The price of 1,000 good panels of each size.
std::vector<double> costsOfThousand(const Job &job, std::span<const double> prices);

} // namespace glassplan

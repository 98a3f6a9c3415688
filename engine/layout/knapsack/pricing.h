#pragma once

#include "knapsack.h"
#include "random.h"

// Pricing answers one question, and reads nothing of the order: at these prices, which layouts of each substrate are
// worth most under the pattern rules, and what bounds that worth? The prices are rounded to integers first, and the
// answer holds for the rounded ones, so the kernel's precision can weaken a bound but not falsify it.

namespace glassplan {

struct PricingEffort
{
    std::size_t points = 0; // A table has so many cut positions on a side.
    std::size_t layouts = 1; // So many are returned for each family and substrate.
    double share = 1; // A layout must pass this share of the least worth.
    bool precise = false; // Values have 64 bits.
    bool needsBound = false; // A coarser table bounds the worth where this one is not exact.
    std::int64_t branching = 0; // The rules on mixing may take so much work.
    std::size_t mostBytes = Knapsack::largestTableBytes;
    std::vector<const Layout *> hints = {}; // These lend their cuts to a thinned table.
};

// Whole prices, and at these the worth of a layout of each family on each substrate.
struct Worths
{
    std::vector<std::int64_t> ofPanels;
    std::vector<std::vector<std::int64_t>> ofLayouts;
};

struct Priced
{
    std::vector<Layout> layouts;
    double scale = 1; // The whole prices are the given ones times this.
    Worths best;
    std::optional<Worths> most; // No layout is worth more.
    bool exact = true; // More effort would find no more.
    std::int64_t work = 0;
};

Priced price(const Instance &instance, const DualPrices &prices, const PricingEffort &effort, Random &random,
             const Deadline &deadline);

// No layout is worth more, however it is cut.
Worths mostWithFreeCuts(const Instance &instance, std::span<const double> prices);

} // namespace glassplan

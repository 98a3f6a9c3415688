#pragma once

#include "instance.h"
#include "integermodel.h"

// The covering model. With u_p substrates cut to pattern p, which holds a_ip panels of size i:
//
//     minimise  Σ cost_p u_p + setup Σ [u_p > 0]
//     demand_i ≤ Σ share_p a_ip u_p ≤ mostCut_i     (share_p is the mixed yield if p mixes sizes)
//
// with u whole, within each substrate's availability and the most patterns.

namespace glassplan {

// What a pattern means to the model.
struct Column
{
    std::size_t substrate = 0;
    std::vector<PanelCount> counts;
    bool existing = false;

    auto operator<=>(const Column &) const = default;
};

inline double shareOf(const Column &column, const Instance &instance)
{
    return column.counts.size() > 1 ? instance.mixedYield.toDouble() : 1;
}

// For each column, how many substrates are cut to it.
using ColumnCounts = std::vector<std::int64_t>;

// Whether the counts meet the order within the limits on surplus, substrates and patterns, in exact arithmetic.
bool meetsLimits(const Instance &instance, std::span<const Column> columns, const ColumnCounts &counts);

struct Covering
{
    ColumnCounts counts; // checked in exact arithmetic; empty if no plan was found
    double cost = infinity;
    double bound = 0; // proven for plans made of these columns only; infinite if there is none
    std::int64_t work = 0; // roughly nanoseconds, but the same on every machine
};

struct CoveringSettings
{
    MipSettings search; // its `start`, if given, holds a count for each column
    // Any dual prices, for the panels and then for the substrates' stock. With a cutoff they rule columns out.
    std::vector<double> prices = {};
    std::function<void(const ColumnCounts &)> onPlan = {}; // gets each better plan
};

// For counts and costs of any size.
Covering solveCovering(const Instance &instance, std::span<const Column> columns, const CoveringSettings &settings);

} // namespace glassplan

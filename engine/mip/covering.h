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

struct Covering
{
    std::vector<std::int64_t> counts; // for each column; empty if no plan was found
    double cost = infinity;
    double bound = 0; // for plans made of these columns only
    bool finished = false;
    std::int64_t nodes = 0;
};

// `settings.start`, if given, holds a count for each column, and `mostUses` a limit on it.
Covering solveCovering(const Instance &instance, std::span<const Column> columns, MipSettings settings,
                       std::span<const double> mostUses = {});

} // namespace glassplan

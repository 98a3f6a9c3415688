#pragma once

#include "integermodel.h"
#include "masterproblem.h"

// The master problem in whole numbers, over given columns.

namespace glassplan {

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
    // These are any dual values for the rows. With a cutoff they rule columns out.
    std::vector<double> duals = {};
    std::function<void(const ColumnCounts &)> onPlan = {}; // gets each better plan
};

// For counts and costs of any size.
Covering solveCovering(const Instance &instance, std::span<const Column> columns, const CoveringSettings &settings);

} // namespace glassplan

#pragma once

#include "integermodel.h"
#include "masterproblem.h"

// The master problem in whole numbers, over given columns.

namespace glassplan {

struct Covering
{
    ColumnCounts counts; // They are checked in exact arithmetic, and empty if no plan was found.
    double cost = infinity;
    double bound = 0; // It holds for plans of these columns only, and is infinite if there is none.
    std::int64_t work = 0; // It is about nanoseconds, but the same on every machine.
};

struct CoveringSettings
{
    MipSettings search; // Its `start`, if given, holds a count for each column.
    // These are any dual values for the rows. With a cutoff they rule columns out.
    std::vector<double> duals = {};
    std::function<void(const ColumnCounts &)> onPlan = {}; // It gets each better plan.
};

// It is safe for counts and costs of any size.
Covering solveCovering(const Instance &instance, std::span<const Column> columns, const CoveringSettings &settings);

} // namespace glassplan

#pragma once

#include "integermodel.h"

#include <span>

// The one place that decides what a solver's answer proves.
//
// CBC and CLP work in floating point with absolute tolerances. CBC takes a variable within 1e-7 of a whole number for
// whole, so under x ≤ M y with M near 1e7 it takes a pattern in use for unused, finds the rounded point infeasible, and
// drops all that lies below it. It also ignores any gain under 1e-5. So its word counts only for a model whose numbers
// are far from those tolerances. Everywhere else a bound must follow from dual prices by arithmetic that we check.

namespace glassplan {

// Whether the model's coefficients, bounds and limits are small enough for CBC's tolerances.
bool isWellScaled(const IntegerModel &model);

// What a cost of 1 stands for when a solver is given the model: its step of cost, unless its costs span too many of
// those.
double costUnitOf(const IntegerModel &model);

// What CBC says when it ends, in the model's own costs.
struct Claim
{
    double bound = -infinity; // It is infinite if CBC says that there is no solution.
    bool droppedNode = false; // It took a node's solution for whole, and then found it infeasible.
};

// The part of the claim that holds: a little less than its bound, or minus infinity.
double provenBound(const IntegerModel &model, const Claim &claim);

// With any multipliers y for the rows, a solution x costs  c·x = y·(A x) + (c - y A)·x.  The rows' limits bound the
// first term and the variables' limits the second (Neumaier and Shcherbina 2004). All rounding is charged to the bound,
// so poor multipliers can weaken it but not falsify it.
struct DualBound
{
    double bound = -infinity;
    std::vector<double> reducedCosts; // what each unit above a variable's lower limit adds to the bound, if positive
};

DualBound dualBound(const IntegerModel &model, std::span<const double> multipliers);

// The same with no costs. If it is positive, no point meets the rows.
double farkasBound(const IntegerModel &model, std::span<const double> multipliers);
// Whether the multipliers show that no point meets the rows (Farkas' lemma).
bool provesInfeasible(const IntegerModel &model, std::span<const double> multipliers);

} // namespace glassplan

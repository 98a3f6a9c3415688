#pragma once

#include "coveringmodel.h"

// Branch and bound on the covering model, for counts and costs at which CBC's word proves nothing.
//
// It needs no big M: it branches on "this pattern is used" and "it is not", and then on the counts. Each node's bound
// is checked, and a node that cannot be settled stays in the final bound. CBC only finds plans, on two models with
// small numbers: the order in coarse units, to choose the patterns, and the whole numbers close to an LP's solution.

namespace glassplan {

// Improves on `known`, which holds a bound and perhaps a plan.
Covering searchWithChecks(const CoveringModel &model, const CountRanges &ranges, const CoveringSettings &settings,
                          Covering known);

} // namespace glassplan

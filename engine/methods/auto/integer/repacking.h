#pragma once

#include "workshop.h"

// Saves glass at the end of a plan by ruin and recreate: takes a substrate away, or swaps it for a
// cheaper one, and tries to fit its panels on the others.

namespace glassplan {

// `fixed` stays as it is. Together with `loose` it must meet the order.
void squeeze(Workshop &shop, const Draft &fixed, const Draft &loose, std::int64_t steps);

// The same for some of the substrates of the workshop's leanest draft.
void repackLeastGlass(Workshop &shop, std::int64_t steps);

// Tries to cut two patterns of the workshop's best plan to one pattern. Returns true if it did.
bool mergePatterns(Workshop &shop, std::int64_t steps, int tries);

} // namespace glassplan

#pragma once

#include "pool.h"
#include "random.h"

// Whole numbers with few patterns, for large orders (Gomory's group problem).
//
// With B the LP's basis, a plan that cuts t of some other patterns N and makes a surplus s has
//
//     x = B⁻¹ (demand + s - N t)   at a cost of   the LP's + prices·s + reduced costs·t.
//
// Large orders keep x positive, so all that remains is to make it whole. Each choice maps to a random
// sum of the fractional parts of its B⁻¹ column, a point on a circle, and these add up. Two sorted
// lists of cheap choices then meet in the middle, with no other pattern first, then one, and so on.
// The time does not depend on the size of the order.

namespace glassplan {

// Returns a few drafts whose glass costs `target` or less, or none. The pool must be solved. `listSize` limits the
// effort.
std::vector<Draft> searchGroup(const Pool &pool, double target, std::size_t listSize, WorkBudget &budget,
                               Random &random);

} // namespace glassplan

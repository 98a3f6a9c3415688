#pragma once

#include "deadline.h"
#include "stack.h"

// The bar relaxation. Every horizontal line through a layout crosses panels whose widths add up to no
// more than the substrate's: a bar. If bar b is crossed over a height z_b, and holds a_ib panels of
// size and orientation i, of which the layout has n_i, each h_i high, then
//
//     Σ_b a_ib z_b ≥ n_i h_i     and     Σ_b z_b ≤ the length used.
//
// Only the numbers of rotated panels are whole. The same holds for vertical lines. Where there are too
// many bars to list, nothing is proven.

namespace glassplan {

// No layout of the stack's panels is shorter.
Coord leastLengthByBars(const Instance &instance, const Stack &stack, const Deadline &deadline);

// True if the panels cannot fit a stack that is one substrate long.
bool barsRuleOut(const Instance &instance, const Stack &stack, const Deadline &deadline);

} // namespace glassplan

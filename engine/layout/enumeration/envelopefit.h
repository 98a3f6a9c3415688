#pragma once

#include "fittingvectors.h"
#include "stack.h"

// Decides whether panels fit a stack with free cuts, by the corner points of Martello, Pisinger
// and Vigo (2000). The panels of any layout can be ordered and pushed so that each lies in a corner of
// the staircase that envelops those before it. So trying every size in every corner is complete; a
// panel that would lie across two substrates moves up to the second. A branch ends when the area outside
// the staircase is too small, or when it meets a state that failed.

namespace glassplan {

// Unknown if it passes `mostSteps` placements, or the deadline.
Fit fitByEnvelopes(const Instance &instance, const Stack &stack, std::int64_t mostSteps, const Deadline &deadline);

} // namespace glassplan

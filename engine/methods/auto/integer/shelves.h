#pragma once

#include "draft.h"

// A plan for thousands of panels to a substrate, where plain rows waste only a percent or two. Every pattern is cut the
// same number of times t, so a size needs demand / t places. These are laid row by row, highest first, through as many
// patterns as they take (next fit, decreasing height). The least t is sought that keeps the patterns few.

namespace glassplan {

// Empty if no one substrate with enough stock holds every size. It heeds every rule but the limits on surplus
// and the narrowest strip.
Draft packOnShelves(const Instance &instance);

} // namespace glassplan

#pragma once

#include "deadline.h"
#include "instance.h"

// Other ways to lay out the same panels. The generators know nothing of the narrowest strip or of what is easy to cut.

namespace glassplan {

// The panels of one part, pushed to the origin and then moved apart as far as the narrowest strip demands. Nothing if
// that leaves a sliver. A layout that has no edge-to-edge cuts stays as it is.
std::optional<Placements> placed(const Layout &layout, const Instance &instance);

// These two add their work, in about nanoseconds.
// Rearranges the layout, if need be, so that it can be placed. Returns false if no way was found.
bool avoidSlivers(Layout &layout, const Instance &instance, std::int64_t &work);
// The same, but it takes out panels until there is a way.
void thinToAvoidSlivers(Layout &layout, const Instance &instance, std::int64_t &work);

// The same panels in the fewest stages and then the fewest cuts that a search of so many steps finds, with each size
// together. `present` is where the layout's panels now lie, and is returned if nothing is as good. Past the deadline
// the pieces are only sorted.
Placements tidied(const Layout &layout, const Placements &present, const Instance &instance, std::int64_t steps,
                  const Deadline &deadline);

} // namespace glassplan

#pragma once

#include "recreate.h"

// Packs all panels of a task onto its substrates in at most three stages, where they leave almost no room to spare. A
// substrate is filled strip by strip, a strip stack by stack, and a stack panel by panel. Of the ways to place so many
// panels, those go on that have wasted least for the size of their panels, which keeps the small ones for the end
// (the guide of Libralesso and Fontan 2021).

namespace glassplan {

struct Beam
{
    std::size_t width = 1; // So many ways go on.
    Axis strips = Axis::X; // The strips run along this.
    double leastWaste = 0; // This share is added to every way's waste, so the more it is, the more size counts.
};

// It heeds no rule on mixing, and of the task's layouts only their substrates. Without success it has no layouts.
Packing packByBeam(const Instance &instance, const PackingTask &task, const Beam &beam, const Deadline &deadline);

} // namespace glassplan

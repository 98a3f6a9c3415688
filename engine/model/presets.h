#pragma once

#include "job.h"

namespace glassplan {

// The substrate generations, smallest first, with no edge. Makers differ on what a generation is,
// so show the millimetres beside the name.
const std::vector<Substrate> &substratePresets();

// The substrate with the edge of `like`, which must have a size, and to four figures its cost per square metre.
Substrate pricedLike(Substrate substrate, const Substrate &like);

// The presets. One that the job has keeps its edge and cost. The others are priced like the job's first substrate.
std::vector<Substrate> generationsFor(const Job &job);

} // namespace glassplan

#pragma once

#include "job.h"

namespace glassplan {

// The substrate generations, smallest first, with no edge. Makers differ on what a generation is,
// so show the millimetres beside the name.
const std::vector<Substrate> &substratePresets();

} // namespace glassplan

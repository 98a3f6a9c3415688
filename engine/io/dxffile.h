#pragma once

#include "plan.h"

#include <filesystem>
#include <span>

namespace glassplan {

// The chosen patterns at true scale, in a row along x with the first at the origin, as an AutoCAD 2007
// DXF. Its layers are SUBSTRATE, PANELS, CUTS and TEXT.
void writeDxf(const std::filesystem::path &path, const Plan &plan, std::span<const std::size_t> patterns);

} // namespace glassplan

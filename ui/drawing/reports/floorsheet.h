#pragma once

#include "report.h"

namespace glassplan {

// One page with the pattern's count, drawing, parts and numbered cuts. The drawing and the tables
// shrink to keep it one page; only what still does not fit runs on to more.
std::vector<Page> floorSheet(const Plan &plan, std::size_t pattern, QSizeF size);

} // namespace glassplan

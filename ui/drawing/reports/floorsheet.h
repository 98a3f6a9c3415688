#pragma once

#include "report.h"

namespace glassplan {

// One page with the pattern's count, drawing, parts and numbered cuts. The drawing and the tables
// shrink to keep it one page; only what still does not fit runs on to more. It gives the count of each period, or that
// of `period` alone. The stamp stands beside the job's name, and the first page ends in boxes for signing off.
std::vector<Page> floorSheet(const Plan &plan, std::size_t pattern, QSizeF size, std::optional<std::size_t> period,
                             const QString &stamp);

} // namespace glassplan

#pragma once

#include "doubts.h"

namespace glassplan {

// Reads each line's cells into its panel, or into its problems.
void readValues(OrderLines &lines, const ColumnUnits &units, Inquiry &inquiry);

} // namespace glassplan

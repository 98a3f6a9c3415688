#pragma once

#include "doubts.h"

namespace glassplan {

// The names of the periods, from the quantities' headings or the lines' due dates. There are none for a single one.
// Afterwards each sound line has a count for each period.
std::vector<std::string> settlePeriods(OrderLines &lines, Inquiry &inquiry);

} // namespace glassplan

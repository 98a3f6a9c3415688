#pragma once

#include "orderheading.h"

namespace glassplan {

// The units that a title or a footnote states for the whole table, as in "Unit: cm" or "單位：千片".
Heading unitsStatedIn(std::string_view text);

} // namespace glassplan

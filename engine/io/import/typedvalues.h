#pragma once

#include "length.h"

#include <utility>

namespace glassplan {

// Values as a planner types them into a cell. Each throws an Error that gives the cause.
// Full-width forms, a decimal comma and thousands separators are understood. Where both readings are
// possible, 1,250 is in the thousands and 1.250 is not, unless only the other is a length that glass can have.

Length parseTypedLength(std::string_view text, Unit unit); // "85,5", or with a unit of its own, "85 cm"
std::pair<Length, Length> parseTypedSize(std::string_view text, Unit unit); // "850 × 540"
std::int64_t parseTypedCount(std::string_view text); // "1,000 pcs", "12k"
Decimal parseTypedDecimal(std::string_view text);
Decimal parseTypedShare(std::string_view text); // "95%", "95" or "0.95"
bool parseTypedYesNo(std::string_view text);

} // namespace glassplan

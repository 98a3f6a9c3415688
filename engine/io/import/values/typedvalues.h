#pragma once

#include "job.h"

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
// A count, or a percentage of the quantity, which is rounded down: "500" or "5%".
std::int64_t parseTypedSurplus(std::string_view text, std::int64_t quantity);
Edge parseTypedEdge(std::string_view text, Unit unit); // "10", or left, right, bottom and top as "25 / 8 / 40 / 8"
Parts parseTypedParts(std::string_view text); // "2 × 1"
bool parseTypedYesNo(std::string_view text);

// These read back as they were.
std::string formatEdge(const Edge &edge, Unit unit);
std::string formatParts(Parts parts);

} // namespace glassplan

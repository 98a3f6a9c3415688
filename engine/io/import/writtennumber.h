#pragma once

#include "length.h"

#include <optional>

namespace glassplan {

enum class DecimalSign { Point, Comma };

// A number as people write it: "1,234.5 mm", "85,0", "１２千片", "33 1/2″".
struct WrittenNumber
{
    // Its value, as parseScaled() takes it, if the decimal sign is a point or a comma. Only numbers
    // such as 1,250 and 1.250 have two different readings.
    std::optional<std::string> withPoint;
    std::optional<std::string> withComma;
    std::string suffix; // It has passed through folded().

    bool isAmbiguous() const { return withPoint && withComma && withPoint != withComma; }
    // The sign that the number can only have been written with.
    std::optional<DecimalSign> sign() const;
    // The reading with this sign, or else the only one.
    std::string reading(DecimalSign preferred) const;
};

// Display glass is 0.3 to 1.1 mm thick.
bool isGlassThickness(const WrittenNumber &number);

std::optional<WrittenNumber> scanNumber(std::string_view text);
WrittenNumber requireNumber(std::string_view text); // throws Error

// "850 × 540 mm", "850*540*0.5" with its thickness, or "H540 x W850", which gives 850 first. One
// unit holds for both numbers.
std::optional<std::pair<WrittenNumber, WrittenNumber>> scanSize(std::string_view text);
std::pair<WrittenNumber, WrittenNumber> requireSize(std::string_view text); // throws Error

// Nanometres in the unit that a folded word names: "mm", "公分", "inches".
std::optional<std::int64_t> lengthUnitOf(std::string_view word);
// How many panels one of a folded word is: 1 for "pcs", 1,000 for "k" and "千片".
std::optional<std::int64_t> countUnitOf(std::string_view word);

// Nanometres in the number's own unit, if it has a suffix. Throws an Error if that is no unit of length.
std::optional<std::int64_t> ownLengthUnit(const WrittenNumber &number);
std::optional<std::int64_t> ownCountUnit(const WrittenNumber &number);

// For a number with two readings: the sign that makes it a length that glass can have, 5 mm up to 5 m.
// The readings differ by a factor of 1,000, so at most one does.
std::optional<DecimalSign> plausibleSign(const WrittenNumber &number, std::int64_t nanometresPerUnit);

} // namespace glassplan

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
    // It serves to compare columns, and never to read one.
    double roughly() const;
    // "81O" and "1l0" have a letter for a digit, not a unit.
    bool isMistyped() const;
};

// A tolerance such as ±0.2 is dropped.
std::optional<WrittenNumber> scanNumber(std::string_view text);
WrittenNumber requireNumber(std::string_view text); // throws Error

// Nanometres in the number's own unit, if it has a suffix. Throws an Error if that is no unit of length.
std::optional<std::int64_t> ownLengthUnit(const WrittenNumber &number);
std::optional<std::int64_t> ownCountUnit(const WrittenNumber &number);

// "mm", "µm" or "ft", for a unit that lengthUnitOf() gives.
std::string symbolOfUnit(std::int64_t nanometres);

// For a number with two readings: the sign that makes it a length that glass can have, 5 mm up to 5 m.
// The readings differ by a factor of 1,000, so at most one does.
std::optional<DecimalSign> plausibleSign(const WrittenNumber &number, std::int64_t nanometresPerUnit);

} // namespace glassplan

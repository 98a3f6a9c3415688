#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

namespace glassplan {

// Holds any product of two lengths or counts.
using Wide = __int128;

// An exact number with nine decimals: a cost or a yield.
class Decimal
{
public:
    static constexpr std::int64_t scale = 1'000'000'000;

    constexpr Decimal() = default;
    static constexpr Decimal fromBillionths(std::int64_t billionths) { return Decimal(billionths); }
    static constexpr Decimal whole(std::int64_t value) { return Decimal(value * scale); }

    constexpr std::int64_t billionths() const { return m_billionths; }
    constexpr double toDouble() const { return static_cast<double>(m_billionths) / scale; }

    constexpr auto operator<=>(const Decimal &) const = default;

private:
    constexpr explicit Decimal(std::int64_t billionths)
        : m_billionths(billionths)
    {
    }

    std::int64_t m_billionths = 0;
};

// An exact total as the nearest double; equal totals give equal doubles.
double fromBillionths(Wide billionths);

// The parsers take JSON's way of writing a number (a plus sign, ".5" and "5." too) and never round.
// They throw an Error that gives the cause; the caller adds the place.
std::int64_t parseScaled(std::string_view text, std::int64_t scale);
std::int64_t parseWhole(std::string_view text);
Decimal parseDecimal(std::string_view text);

// value / scale, rounded to `decimals` places, without trailing zeros.
std::string formatScaled(Wide value, std::int64_t scale, int decimals);
std::string formatDecimal(Decimal value);
// The shortest text without an exponent that reads back as the same double.
std::string formatExactly(double value);
// For totals and shares. Never in exponent form, and the same in every locale.
std::string formatNumber(double value, int decimals = 2);
// The same, but a small cost keeps five figures, and a large one shows none that a double does not hold.
std::string formatCost(double cost, int decimals = 6);

constexpr std::int64_t ceilDiv(std::int64_t dividend, std::int64_t divisor)
{
    return (dividend + divisor - 1) / divisor;
}

} // namespace glassplan

#pragma once

#include "decimal.h"

#include <array>

namespace glassplan {

enum class Unit { Millimetre, Centimetre, Metre, Inch };

inline constexpr std::array allUnits{Unit::Millimetre, Unit::Centimetre, Unit::Metre, Unit::Inch};

// A whole number of nanometres, which is exact for every unit.
class Length
{
public:
    constexpr Length() = default;
    static constexpr Length fromNanometres(std::int64_t nanometres) { return Length(nanometres); }
    static constexpr Length fromMillimetres(std::int64_t millimetres) { return Length(millimetres * 1'000'000); }

    constexpr std::int64_t nanometres() const { return m_nanometres; }
    // For drawing and statistics; geometry stays in integers.
    constexpr double millimetres() const { return static_cast<double>(m_nanometres) / 1e6; }

    constexpr auto operator<=>(const Length &) const = default;
    friend constexpr Length operator+(Length a, Length b) { return Length(a.m_nanometres + b.m_nanometres); }
    friend constexpr Length operator-(Length a, Length b) { return Length(a.m_nanometres - b.m_nanometres); }
    friend constexpr Length operator*(Length a, std::int64_t times) { return Length(a.m_nanometres * times); }

private:
    constexpr explicit Length(std::int64_t nanometres)
        : m_nanometres(nanometres)
    {
    }

    std::int64_t m_nanometres = 0;
};

std::int64_t nanometresPer(Unit unit);
std::string unitSymbol(Unit unit);
Unit parseUnit(std::string_view symbol); // throws Error

Length parseLength(std::string_view text, Unit unit); // throws Error
// False only for inches: 850 mm has no finite decimal form in them.
bool isExact(Length length, Unit unit);
// Every digit where isExact(); otherwise rounded to four decimals.
std::string formatLength(Length length, Unit unit);
// "850 × 540 mm"
std::string formatSize(Length width, Length height, Unit unit);

} // namespace glassplan

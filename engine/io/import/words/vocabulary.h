#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace glassplan {

// What a word can mean in an order sheet. A word may have several senses. vocabulary.cpp explains each.
// clang-format off
enum class Sense : std::uint8_t {
    // in a heading
    Quantity, Demand, Volume, Order, Open, Cut, Side, Axis, Size, Outline, Name, Material, Unit, Yield, Rate, Rotate,
    BesideRotate, Direction, Surplus, Most, Least, Negation, Thickness, Glass, GlassType, Family, Substrate, Place,
    Due, Delivered, Stock, Price, Money, Holding, Late, OtherMeasure, OtherCount, Cumulative, Diagonal, Customer, Date,
    Number, Remark, Status, Kind, Detail, Neutral,
    // in a cell
    Yes, No, Ditto, Cancelled, Live, GlassName, Change, Total, Statistic,
    // in either
    LengthUnit, Multiple, Pieces, ForeignUnit, MonthName, Calendar, Weekday, PartOfMonth,
};
// clang-format on

class Senses
{
public:
    constexpr Senses() = default;
    constexpr Senses(Sense sense)
        : m_bits(std::uint64_t{1} << static_cast<unsigned>(sense))
    {
    }

    constexpr bool isEmpty() const { return m_bits == 0; }
    constexpr bool hasAny(Senses others) const { return (m_bits & others.m_bits) != 0; }
    constexpr Senses &operator|=(Senses others)
    {
        m_bits |= others.m_bits;
        return *this;
    }

private:
    static_assert(static_cast<int>(Sense::PartOfMonth) < 64, "Each sense needs a bit.");

    std::uint64_t m_bits = 0;
};

constexpr Senses operator|(Senses one, Senses other)
{
    return one |= other;
}

constexpr Senses operator|(Sense one, Sense other)
{
    return Senses(one) | other;
}

// Of two sides, the one that comes first here runs along x.
enum class SideWord { None, Length, Width, Height, Vertical };

enum class Grain { Day, Week, Month, Quarter, Year };

struct VocabularyEntry
{
    Sense sense;
    std::string_view words; // They are folded, and parted by single spaces.
    std::int64_t value = 0; // It is a unit's size, a month's number, a name's rank, a SideWord or a Grain.
};

std::span<const VocabularyEntry> vocabulary();

} // namespace glassplan

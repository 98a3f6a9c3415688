#pragma once

#include "columnrole.h"
#include "writtendate.h"

namespace glassplan {

// The units that a heading or a title states.
struct StatedUnits
{
    std::optional<std::int64_t> length; // in nanometres
    std::optional<std::int64_t> count; // It is absent for single panels.
    std::string foreign; // such as "px" or "boxes"
};

// What the words of one heading say about its column.
struct Heading
{
    ColumnRole role = ColumnRole::Unused;
    ColumnRole resembles = ColumnRole::Unused; // It names this role but may not mean it, as "Yield loss" does.
    int rank = 0; // Of two columns with one role, the higher is more likely meant.
    int nameRank = 0; // It says how well the column would name the panels.
    std::vector<SideWord> sides; // These are in the order in which it names them, without repeats.
    std::optional<WrittenDate> period;
    StatedUnits units;
    WordList words; // These are all but the period and the units.
    WordList unknown; // These are not understood.

    bool mentions(Senses senses) const { return sensesOf(words).hasAny(senses); }
};

// A heading of this rank or a higher one names its role beyond doubt, as "Qty" does and "Order" does not.
inline constexpr int sureRank = 3;

Heading headingOf(std::string_view text);

// Whether the text is no more than a unit, as in a row of units under the header.
bool isOnlyUnit(std::string_view text);

enum class TotalLabel { None, Partly, Wholly, Statistic }; // "40in", "TV total", "Total:", "Average"
TotalLabel totalLabelOf(std::string_view text);

} // namespace glassplan

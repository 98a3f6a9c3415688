#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace glassplan {

enum class ColumnRole { Unused, Name, Width, Height, Size, Quantity, Unit, Rotate, Yield, MaxSurplus };

constexpr bool isSide(ColumnRole role)
{
    return role == ColumnRole::Width || role == ColumnRole::Height;
}

// What the words of one heading say about its column.
struct Heading
{
    ColumnRole role = ColumnRole::Unused;
    ColumnRole resembles = ColumnRole::Unused; // It names this role but may not mean it, as "Yield loss" does.
    int rank = 0; // Of two columns with one role, the higher is meant.
    bool isLength = false; // It says "length", which makes a column headed "width" the Height.
    bool reversed = false; // It is a Size that names the height first, such as "H × W".
    ColumnRole firstSide = ColumnRole::Unused; // A Size that names two sides may mean only this one, as "長 W" does.
    std::optional<std::int64_t> lengthUnit; // in nanometres
    std::optional<std::int64_t> countUnit;
    std::string foreignUnit; // such as "px" or "boxes"
};

Heading headingOf(std::string_view text);

// The words are folded, lose their punctuation, and are parted also where scripts or capitals change.
std::vector<std::string> wordsOf(std::string_view heading);
// Whether one of the words is in the list, which is parted by single spaces.
bool mentions(const std::vector<std::string> &words, std::string_view list);

// Whether the text is no more than a unit, as in a row of units under the header.
bool isOnlyUnit(std::string_view text);

enum class TotalLabel { None, Partly, Wholly, Statistic }; // "40in", "TV total", "Total:", "Average"
TotalLabel totalLabelOf(std::string_view text);

} // namespace glassplan

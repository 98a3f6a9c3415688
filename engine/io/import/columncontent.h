#pragma once

#include "ordercolumns.h"

#include <span>

namespace glassplan {

inline constexpr std::size_t columnsSearched = 256;

// Returns the first rows after row `number`: enough to find a header, or to show what the columns under one hold.
std::span<const OrderRow> rowsBelow(const OrderSheet &sheet, std::int64_t number);

// What kinds of cell a column has.
struct ColumnContent
{
    std::size_t filled = 0;
    std::size_t numbers = 0; // These have no unit of length.
    std::size_t lengths = 0; // These are numbers with a unit of length.
    std::size_t sizes = 0;
    std::size_t lengthUnits = 0; // These hold only a unit, such as "cm".
    std::size_t countUnits = 0;
    bool distinct = true;
    bool countsUp = true; // It runs 1, 2, 3, like line numbers.

    bool isText() const { return filled > 2 * (numbers + lengths + sizes); }
    bool isNumbers() const { return filled < 2 * (numbers + lengths); }
};

ColumnContent contentOf(std::span<const OrderRow> rows, std::size_t column);
// A size such as 850 × 540 counts as a number.
std::size_t numbersIn(const OrderRow &row);

// For a table whose headings say nothing: name, width, height and quantity in the usual sequence.
ColumnMap proposalByContent(const OrderSheet &sheet, std::optional<std::int64_t> headerRow);

} // namespace glassplan

#pragma once

#include "ordercolumns.h"

#include <span>

namespace glassplan {

inline constexpr std::size_t columnsSearched = 256;

// As far down as a header is looked for, or as shows what the columns below one hold.
std::span<const OrderRow> rowsBelow(const OrderSheet &sheet, std::int64_t number);

// What kinds of cell a column has.
struct ColumnContent
{
    std::size_t filled = 0;
    std::size_t numbers = 0; // without a unit of length
    std::size_t lengths = 0; // with one
    std::size_t sizes = 0;
    std::size_t lengthUnits = 0; // "cm" alone
    std::size_t countUnits = 0;
    bool distinct = true;
    bool countsUp = true; // 1, 2, 3, like a line's number

    bool isText() const { return filled > 2 * (numbers + lengths + sizes); }
    bool isNumbers() const { return filled < 2 * (numbers + lengths); }
};

ColumnContent contentOf(std::span<const OrderRow> rows, std::size_t column);
// Sizes count too.
std::size_t numbersIn(const OrderRow &row);

// For a table whose headings say nothing: name, width, height and quantity in the usual sequence.
ColumnMap proposalByContent(const OrderSheet &sheet, std::optional<std::int64_t> headerRow);

} // namespace glassplan

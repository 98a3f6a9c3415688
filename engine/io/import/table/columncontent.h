#pragma once

#include "ordersheet.h"

#include <span>

namespace glassplan {

// What kinds of cell a column has, in a sample of its rows.
struct ColumnContent
{
    std::size_t filled = 0;
    std::size_t numbers = 0; // These have no unit of length.
    std::size_t lengths = 0; // These are numbers with a unit of length.
    std::size_t sizes = 0;
    std::size_t formulas = 0; // These have no result.
    std::size_t lengthUnits = 0; // These hold only a unit, such as "cm".
    std::size_t countUnits = 0;
    std::size_t thicknesses = 0; // Glass can be so thick.
    std::size_t flags = 0; // These say yes or no.
    std::vector<double> values; // Each row has one, which is 0 without a number. They only serve to compare columns.
    bool distinct = true;
    bool countsUp = true; // It runs 1, 2, 3 or 10, 20, 30, like line numbers.

    bool isText() const { return filled > 2 * (numbers + lengths + sizes + formulas); }
    bool isNumbers() const { return filled < 2 * (numbers + lengths + formulas); }
    bool isCounts() const { return filled < 2 * (numbers + formulas); }
    bool isSizes() const { return filled < 2 * sizes; }
    bool isUnits() const { return filled < 2 * (lengthUnits + countUnits); }
    bool isThicknesses() const { return filled < 2 * thicknesses; }
};

ColumnContent contentOf(std::span<const OrderRow *const> rows, std::size_t column);

// Whether it holds a length, a count or a size.
bool isValue(const OrderCell &cell);
std::size_t valuesIn(const OrderRow &row);
// With a dash or a stroke, accountants write a zero, and others that something does not apply.
bool isBlank(const OrderCell &cell);
// Whether it says yes or no, or is a tick or a cross.
bool isFlag(std::string_view text);

} // namespace glassplan

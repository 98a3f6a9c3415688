#pragma once

#include "orderheading.h"
#include "ordersheet.h"

namespace glassplan {

// Which column of a sheet holds what.
struct ColumnMap
{
    std::int64_t headerRow = 0; // This is the row's number, or 0 if there is no header.
    std::vector<ColumnRole> roles; // Each column has one, and no role but Unused is repeated.
    std::vector<Message> doubts; // Only the planner can settle these, and `roles` holds a proposal.
    bool isGuessed = false; // A role rests on no heading.

    std::optional<std::size_t> columnOf(ColumnRole role) const;
    // The column of the Width or the Height, or else the Size column that holds both.
    std::size_t columnOfSide(ColumnRole side) const
    {
        return columnOf(side).value_or(columnOf(ColumnRole::Size).value_or(0));
    }
    bool isUnused(std::size_t column) const { return column >= roles.size() || roles[column] == ColumnRole::Unused; }
    // Takes the role from the column that had it. Size gives way to Width and Height, and they to it.
    void assign(std::size_t column, ColumnRole role);
    // Whether it has a size and a quantity.
    bool isComplete() const;
};

// Finds the header, unless its row is given, and the columns' roles.
ColumnMap findColumns(const OrderSheet &sheet, std::optional<std::int64_t> headerRow = {});

// Each column's heading, with the text of the cell above it where a header of two rows leaves a gap.
std::vector<std::string> headingTexts(const OrderSheet &sheet, std::int64_t headerRow);

// 'column B ("Width")'
Message describeColumn(std::size_t column, const std::vector<std::string> &headings);
Message roleName(ColumnRole role);

} // namespace glassplan

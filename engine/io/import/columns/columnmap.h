#pragma once

#include "columnrole.h"
#include "ordersheet.h"

#include <map>
#include <optional>

namespace glassplan {

// Which column of a table holds what. Only the quantity may have several.
class ColumnMap
{
public:
    bool addsUpQuantities = false; // Otherwise each of them is a period.

    ColumnRole roleOf(std::size_t column) const;
    bool isUnused(std::size_t column) const { return roleOf(column) == ColumnRole::Unused; }
    ColumnList columnsOf(ColumnRole role) const;
    std::optional<std::size_t> columnOf(ColumnRole role) const;
    // These are the width's and the height's, or else the one that holds both. It is empty unless both are known.
    ColumnList sizeColumns() const;
    // These are the quantities if each is a period, and otherwise none.
    ColumnList periodColumns() const;
    const std::map<std::size_t, ColumnRole> &used() const { return m_roles; }

    // Takes the role from the columns that had it. Size gives way to Width and Height, and they to it.
    void assign(ColumnRole role, const ColumnList &columns);
    void assignSize(const ColumnList &columns);

private:
    std::map<std::size_t, ColumnRole> m_roles;
};

// The columns that the planner has chosen. A role with none is not to be read.
using NamedColumns = std::map<ColumnRole, ColumnList>;

// "name=A,size=B,quantity=D:F+H,due=none"
NamedColumns parseNamedColumns(std::string_view list); // throws Error
std::string formatNamedColumns(const NamedColumns &named);
// "D:F+H"
std::string formatColumns(const ColumnList &columns);

} // namespace glassplan

#pragma once

#include "message.h"

namespace glassplan {

enum class ColumnRole {
    Unused,
    Name,
    Width,
    Height,
    Size,
    Quantity,
    Unit,
    // From here on they are optional.
    Rotate,
    Yield,
    MaxSurplus,
    Due,
    Delivered,
    Thickness,
    GlassType,
    Family,
    Substrates,
    // From here on they change what is planned, so they are read only when the planner chooses them.
    Stock,
    Price,
    MinQuantity,
    HoldingCost,
    LateCost,
};

constexpr bool isSide(ColumnRole role)
{
    return role == ColumnRole::Width || role == ColumnRole::Height;
}

constexpr bool isOptional(ColumnRole role)
{
    return role >= ColumnRole::Rotate;
}

constexpr bool isOnlyOffered(ColumnRole role)
{
    return role >= ColumnRole::Stock;
}

struct RoleNames
{
    ColumnRole role;
    std::string key; // It is spelt as in --columns and, where there is one, as in a job file.
    Message name;
};

// It has every role but Unused.
const std::vector<RoleNames> &roleTable();
const std::string &roleKey(ColumnRole role);
Message roleName(ColumnRole role);

} // namespace glassplan

#include "columnrole.h"

namespace glassplan {

const std::vector<RoleNames> &roleTable()
{
    static const std::vector<RoleNames> table{
        {ColumnRole::Name, "name", Message("role.name", "name")},
        {ColumnRole::Width, "width", Message("role.width", "width")},
        {ColumnRole::Height, "height", Message("role.height", "height")},
        {ColumnRole::Size, "size", Message("role.size", "width × height")},
        {ColumnRole::Quantity, "quantity", Message("role.quantity", "quantity")},
        {ColumnRole::Unit, "unit", Message("role.unit", "unit")},
        {ColumnRole::Rotate, "rotate", Message("role.rotate", "rotation")},
        {ColumnRole::Yield, "yield", Message("role.yield", "yield")},
        {ColumnRole::MaxSurplus, "max_surplus", Message("role.surplus", "most surplus")},
        {ColumnRole::Due, "due", Message("role.due", "due date")},
        {ColumnRole::Delivered, "delivered", Message("role.delivered", "quantity delivered")},
        {ColumnRole::Thickness, "thickness", Message("role.thickness", "thickness")},
        {ColumnRole::GlassType, "glass", Message("role.glass", "glass type")},
        {ColumnRole::Family, "family", Message("role.family", "family")},
        {ColumnRole::Substrates, "substrates", Message("role.substrates", "substrates")},
        {ColumnRole::Stock, "stock", Message("role.stock", "stock")},
        {ColumnRole::Price, "price", Message("role.price", "price")},
        {ColumnRole::MinQuantity, "min_quantity", Message("role.least", "least quantity")},
        {ColumnRole::HoldingCost, "holding_cost", Message("role.holding", "holding cost")},
        {ColumnRole::LateCost, "late_cost", Message("role.late", "late cost")},
    };
    return table;
}

const std::string &roleKey(ColumnRole role)
{
    return std::ranges::find(roleTable(), role, &RoleNames::role)->key;
}

Message roleName(ColumnRole role)
{
    return role == ColumnRole::Unused ? Message("role.unused", "not used")
                                      : std::ranges::find(roleTable(), role, &RoleNames::role)->name;
}

} // namespace glassplan

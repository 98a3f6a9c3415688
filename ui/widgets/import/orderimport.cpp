#include "orderimport.h"

#include "textfolding.h"

#include <algorithm>
#include <set>

namespace glassplan {

namespace {

// A value for which the sheet has no column makes no difference.
bool isSamePanel(const Panel &present, const Panel &read, const ColumnMap &map)
{
    return present.width == read.width && present.height == read.height
        && (present.rotate == read.rotate || !map.columnOf(ColumnRole::Rotate))
        && (present.yield == read.yield || !map.columnOf(ColumnRole::Yield))
        && (present.maxSurplus == read.maxSurplus || !map.columnOf(ColumnRole::MaxSurplus));
}

// Behind such a cell stands a former value, which goes when the planner mends the cell.
bool hasUnreadCell(const Scenario &scenario, std::size_t panel)
{
    return std::ranges::any_of(
        scenario.unread, [&](const UnreadCell &cell) { return cell.section == Section::Panels && cell.row == panel; });
}

} // namespace

void joinOrder(OrderImport &order, const Scenario &scenario, const ColumnMap &map)
{
    const std::vector<Panel> &present = scenario.job.panels;
    std::map<std::string, std::size_t> indexOf;
    std::set<std::string> taken;
    for (std::size_t index = 0; index < present.size(); ++index) {
        indexOf.emplace(present[index].name, index);
        taken.insert(present[index].name);
    }
    for (const Panel &panel : order.panels)
        taken.insert(panel.name);
    for (Panel &panel : std::exchange(order.panels, {})) {
        const std::string name = panel.name;
        if (const auto found = indexOf.find(name); found != indexOf.end()) {
            const Panel &earlier = present[found->second];
            if (isSamePanel(earlier, panel, map) && !hasUnreadCell(scenario, found->second)) {
                order.more[found->second] = panel.quantity;
                order.notes.push_back(
                    Message("order.added-to-job",
                            "\"%1\" is in the order already, so the quantities are added up: %2 + %3.")
                        .arg(excerpt(name))
                        .arg(earlier.quantity)
                        .arg(panel.quantity));
                continue;
            }
            for (int copy = 2; !taken.insert(panel.name).second; ++copy)
                panel.name = name + " (" + std::to_string(copy) + ")";
            order.notes.push_back(
                Message("order.renamed",
                        "The order has a different panel named \"%1\", so this one is added as \"%2\".")
                    .arg(excerpt(name))
                    .arg(panel.name));
        }
        order.panels.push_back(std::move(panel));
    }
}

} // namespace glassplan

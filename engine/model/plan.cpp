#include "plan.h"

#include <map>

namespace glassplan {

Rect rectOf(const Placement &placement, const Job &job)
{
    const Panel &panel = job.panels[placement.panel];
    return {placement.x, placement.y, placement.rotated ? panel.height : panel.width,
            placement.rotated ? panel.width : panel.height};
}

std::vector<PanelCount> panelCounts(const Pattern &pattern)
{
    std::map<std::size_t, std::int64_t> counts;
    for (const Placement &placement : pattern.placements)
        ++counts[placement.panel];
    std::vector<PanelCount> result;
    result.reserve(counts.size());
    for (const auto &[panel, count] : counts)
        result.push_back({panel, count});
    return result;
}

} // namespace glassplan

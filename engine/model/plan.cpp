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
    for (const Placements::Series &series : pattern.placements.series())
        counts[series.first.panel] += series.count;
    std::vector<PanelCount> result;
    result.reserve(counts.size());
    for (const auto &[panel, count] : counts)
        result.push_back({panel, count});
    return result;
}

std::int64_t placementCount(const Plan &plan)
{
    std::int64_t count = 0;
    for (const Pattern &pattern : plan.patterns)
        count += std::ssize(pattern.placements);
    return count;
}

bool tellsCostOfMore(const Plan &plan)
{
    return plan.method == "auto";
}

std::optional<CostRange> costOfMore(const Plan &plan, std::size_t panel)
{
    return panel < plan.costOfThousandMore.size() ? plan.costOfThousandMore[panel] : std::nullopt;
}

} // namespace glassplan

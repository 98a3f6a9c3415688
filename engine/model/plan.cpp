#include "plan.h"

#include "balance.h"

#include <map>

namespace glassplan {

Rect rectOf(const Placement &placement, const Job &job)
{
    const Panel &panel = job.panels[placement.panel];
    return {placement.x, placement.y, placement.rotated ? panel.height : panel.width,
            placement.rotated ? panel.width : panel.height};
}

std::vector<Rect> partsOf(const Substrate &substrate)
{
    const Length width = substrate.partWidth();
    const Length height = substrate.partHeight();
    std::vector<Rect> parts;
    for (std::int64_t row = 0; row < substrate.parts.up; ++row) {
        for (std::int64_t column = 0; column < substrate.parts.across; ++column)
            parts.push_back({width * column, height * row, width, height});
    }
    return parts;
}

Placements firstPartOf(const Pattern &pattern, const Job &job)
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    if (substrate.parts == Parts())
        return pattern.placements;
    Placements first;
    for (const Placement &placement : pattern.placements) {
        if (placement.x < substrate.partWidth() && placement.y < substrate.partHeight())
            first.append(placement);
    }
    return first;
}

Placements onEveryPart(const Placements &first, const Substrate &substrate)
{
    if (substrate.parts == Parts())
        return first;
    Placements all;
    for (const Rect &part : partsOf(substrate)) {
        for (const Placement &placement : first)
            all.append({placement.panel, placement.x + part.x, placement.y + part.y, placement.rotated});
    }
    return all;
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

std::vector<std::vector<Wide>> countedByPeriod(const std::vector<Pattern> &patterns, const Job &job)
{
    const std::size_t periods = periodCount(job);
    std::vector counted(job.panels.size(), std::vector<Wide>(periods));
    for (const Pattern &pattern : patterns) {
        const std::vector<PanelCount> sizes = panelCounts(pattern);
        const Wide share = sizes.size() > 1 ? job.rules.mixedYield.billionths() : Decimal::scale;
        for (const PanelCount &size : sizes) {
            for (std::size_t period = 0; period < periods; ++period)
                counted[size.panel][period] += share * size.count * pattern.countIn(period);
        }
    }
    return counted;
}

std::vector<std::vector<std::int64_t>> unsoldWith(const std::vector<Pattern> &patterns, const Job &job)
{
    std::vector<std::vector<std::int64_t>> unsold;
    if (hasPrices(job)) {
        for (const std::vector<Wide> &counted : countedByPeriod(patterns, job))
            unsold.push_back(cheapestUnsold(job.panels[unsold.size()], counted));
    }
    return unsold;
}

Plan withPatterns(const Plan &plan, std::vector<Pattern> patterns)
{
    Plan other;
    other.job = plan.job;
    other.method = plan.method;
    other.patterns = std::move(patterns);
    other.unsold = unsoldWith(other.patterns, other.job);
    other.worthOfCapacity = plan.worthOfCapacity;
    other.periodsAlone = plan.periodsAlone;
    other.freeOptimum = plan.freeOptimum;
    other.lowerBound = plan.lowerBound;
    other.seconds = plan.seconds;
    other.glassCostPerThousand = plan.glassCostPerThousand;
    other.notes = plan.notes;
    return other;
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
    return plan.method == "auto" && !needsPeriodSearch(plan.job);
}

std::optional<CostRange> costOfMore(const Plan &plan, std::size_t panel)
{
    return panel < plan.costOfThousandMore.size() ? plan.costOfThousandMore[panel] : std::nullopt;
}

} // namespace glassplan

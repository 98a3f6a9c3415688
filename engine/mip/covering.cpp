#include "covering.h"

#include "checkedsearch.h"

namespace glassplan {

Covering solveCovering(const Instance &instance, std::span<const Column> columns, const CoveringSettings &settings)
{
    const CoveringModel model(instance, columns);
    const double cutoff = settings.search.cutoff;
    CountRanges ranges = model.usefulRanges();
    if (!settings.duals.empty() && cutoff < infinity) {
        const IntegerModel relaxed = model.withoutSetups(ranges);
        narrowByReducedCosts(ranges, dualBound(relaxed, settings.duals), cutoff);
        // At prices of nothing, this says that no column alone may cost more than the cutoff.
        if (!isWellScaled(model.withSetups(ranges)))
            narrowByReducedCosts(ranges, dualBound(relaxed, std::vector<double>(relaxed.rows.size())), cutoff);
    }

    Covering covering;
    bool isOpen = true;
    if (std::ranges::count(ranges, 0, &CountRange::upper) == std::ssize(ranges)) {
        const ColumnCounts none(ranges.size());
        const double cost = model.costOf(none);
        covering = {cost < infinity ? none : ColumnCounts(), cost, cost};
        isOpen = false;
    } else if (isWellScaled(model.withSetups(ranges))) {
        const CoveringModel::Outcome outcome = model.solveWithCbc(ranges, settings);
        covering = outcome.covering;
        isOpen = !outcome.wasCutShort && covering.bound < std::min(covering.cost, cutoff);
    }
    if (isOpen)
        covering = searchWithChecks(model, ranges, settings, std::move(covering));
    // Plans above the cutoff may lie outside the ranges.
    covering.bound = std::min({covering.bound, covering.cost, cutoff});
    return covering;
}

} // namespace glassplan

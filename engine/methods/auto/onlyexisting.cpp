#include "onlyexisting.h"

#include "pricing.h"

#include <cmath>

namespace glassplan {

bool solveWithExistingPatterns(Run &run)
{
    Draft draft = existingLots(run);
    std::vector<Column> columns;
    Relaxation relaxation(run.instance(), false);
    for (const Lot &lot : draft) {
        columns.push_back(columnOf(lot));
        relaxation.add(lot, true);
    }
    if (columns.empty())
        return true;
    const auto offer = [&](const std::vector<std::int64_t> &counts) {
        for (std::size_t index = 0; index < counts.size(); ++index)
            draft[index].count = counts[index];
        run.offer(patternsOf(draft, run));
    };
    MipSettings settings;
    settings.deadline = run.deadline().shortened(0.95);
    settings.onSolution = [&](const std::vector<double> &values) {
        std::vector<std::int64_t> counts;
        for (std::size_t index = 0; index < columns.size(); ++index)
            counts.push_back(std::llround(values[index]));
        offer(counts);
    };
    run.report("integer");
    const Covering covering = solveCovering(run.instance(), columns, settings);
    offer(covering.counts);
    if (!run.hasPlan())
        return covering.finished && covering.counts.empty();
    run.raiseBound(std::min(covering.bound * (1 - 1e-9), run.bestCost()));
    if (std::int64_t work = 0; relaxation.solve(run.deadline(), work))
        run.amend(
            [&](Plan &plan) { plan.glassCostPerThousand = costsOfThousand(plan.job, relaxation.solution().prices); });
    return false;
}

} // namespace glassplan

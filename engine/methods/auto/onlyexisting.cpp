#include "onlyexisting.h"

#include "pricing.h"

namespace glassplan {

bool solveWithExistingPatterns(Run &run, int nodeLimit)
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
    CoveringSettings settings;
    settings.search.deadline = run.deadline().shortened(0.95);
    settings.search.nodeLimit = nodeLimit;
    settings.onPlan = [&](const ColumnCounts &counts) {
        for (std::size_t index = 0; index < counts.size(); ++index)
            draft[index].count = counts[index];
        run.offer(patternsOf(draft, run));
    };
    run.report("integer");
    const double bound = solveCovering(run.instance(), columns, settings).bound;
    if (!run.hasPlan())
        return bound == infinity;
    run.raiseBound(bound);
    if (std::int64_t work = 0; relaxation.solve(run.deadline(), work))
        run.amend(
            [&](Plan &plan) { plan.glassCostPerThousand = costsOfThousand(plan.job, relaxation.solution().prices); });
    return false;
}

} // namespace glassplan

#include "onlyexisting.h"

#include "costofmore.h"
#include "pool.h"

namespace glassplan {

bool solveWithExistingPatterns(Run &run, int nodeLimit)
{
    Draft draft = existingDraft(run);
    std::vector<Column> columns;
    Pool pool(run.instance(), false);
    for (const DraftPattern &pattern : draft) {
        columns.push_back(columnOf(pattern));
        pool.add(pattern, true);
    }
    if (columns.empty())
        return true;
    CoveringSettings settings;
    settings.search.deadline = run.deadline().shortened(tuning::shareOfTimeForExisting);
    settings.onPlan = [&](const ColumnCounts &counts) {
        for (std::size_t index = 0; index < counts.size(); ++index)
            draft[index].count = counts[index];
        run.offer(patternsOf(draft, run));
    };
    run.report("integer");
    // The root comes first and alone, so that a search which overruns the time limit still leaves its bound.
    for (const int nodes : {0, nodeLimit}) {
        settings.search.nodeLimit = nodes;
        const double bound = run.proven() ? run.bound() : solveCovering(run.instance(), columns, settings).bound;
        if (bound == infinity)
            return true;
        run.raiseBound(bound);
    }
    if (!run.hasPlan())
        return false;
    if (WorkBudget budget(run); pool.solve(budget))
        addPrices(run, pool.solution().prices);
    return false;
}

} // namespace glassplan

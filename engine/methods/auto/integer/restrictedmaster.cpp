#include "restrictedmaster.h"

namespace glassplan {

RestrictedSolution solveRestricted(const Instance &instance, Draft patterns, RestrictedSettings settings,
                                   WorkBudget &budget)
{
    CoveringSettings covering{{}, std::move(settings.duals)};
    covering.search.deadline = budget.deadline();
    covering.search.nodeLimit = settings.nodeLimit;
    covering.search.cutoff = settings.cutoff;
    covering.search.goodEnough = settings.goodEnough;
    std::vector<Column> columns(patterns.size());
    std::ranges::transform(patterns, columns.begin(), columnOf);
    const Covering found = solveCovering(instance, columns, covering);
    budget.spend(found.work);
    RestrictedSolution solution{{}, found.bound};
    for (std::size_t index = 0; index < found.counts.size(); ++index) {
        if ((patterns[index].count = found.counts[index]) > 0)
            solution.draft.push_back(std::move(patterns[index]));
    }
    return solution;
}

Instance glassOnly(Instance instance)
{
    instance.setupCost = 0;
    instance.maxPatterns = unlimited;
    for (Instance::Panel &panel : instance.panels)
        panel.mostCut = unlimited;
    return instance;
}

} // namespace glassplan

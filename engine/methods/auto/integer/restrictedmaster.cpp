#include "restrictedmaster.h"

#include "fittingvectors.h"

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

Draft enumeratePatterns(const Instance &instance, std::int64_t workLimit, std::size_t mostPatterns,
                        const Deadline &deadline)
{
    Draft patterns;
    for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
        std::optional<std::vector<Layout>> layouts = usefulLayouts(instance, substrate, workLimit, deadline);
        if (!layouts || patterns.size() + layouts->size() > mostPatterns)
            return {};
        for (Layout &layout : *layouts)
            patterns.push_back({std::move(layout), 0, Generator::Listed});
    }
    return patterns;
}

} // namespace glassplan

#include "singlesize.h"

#include "arrangement.h"
#include "knapsack.h"
#include "ruletable.h"
#include "validation.h"

namespace glassplan {

namespace {

std::int64_t countInGrid(const Instance::Substrate &glass, const Instance::Panel &size, bool rotated)
{
    return rotated && !size.rotate
        ? 0
        : (glass.width / size.widthWhen(rotated)) * (glass.height / size.heightWhen(rotated));
}

} // namespace

std::int64_t gridCount(const Instance &instance, std::size_t substrate, std::size_t panel)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    const Instance::Panel &size = instance.panels[panel];
    return size.mayBeOn(substrate) ? std::max(countInGrid(glass, size, false), countInGrid(glass, size, true)) : 0;
}

Layout gridLayout(const Instance &instance, std::size_t substrate, std::size_t panel)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    const Instance::Panel &size = instance.panels[panel];
    const bool rotated = countInGrid(glass, size, true) > countInGrid(glass, size, false);
    Layout layout{substrate, {}};
    for (Coord y = 0; size.mayBeOn(substrate) && y + size.heightWhen(rotated) <= glass.height;
         y += size.heightWhen(rotated)) {
        for (Coord x = 0; x + size.widthWhen(rotated) <= glass.width; x += size.widthWhen(rotated))
            layout.slots.push_back({panel, x, y, rotated});
    }
    return layout;
}

SingleSize bestSingleSize(const Instance &instance, std::size_t substrate, std::size_t panel, const Deadline &deadline)
{
    SingleSize best{gridLayout(instance, substrate, panel)};
    best.most = std::ssize(best.layout.slots);
    thinToAvoidSlivers(best.layout, instance, best.work);
    Knapsack knapsack{substrate, instance.substrates[substrate].width, instance.substrates[substrate].height, {}};
    addShapes(instance, substrate, panel, 1, knapsack.shapes);
    if (!instance.rules.mayLieBothWays(panel) || knapsack.shapes.size() < 2)
        return best;
    best.most = freeCutsBound(knapsack);
    knapsack.mostPoints = 3000;
    for (const Cuts cuts : {Cuts::TwoStage, Cuts::ThreeStage, Cuts::Guillotine, Cuts::Free}) {
        knapsack.cuts = cuts;
        knapsack.leastValue = std::ssize(best.layout.slots);
        if (knapsack.leastValue == best.most || deadline.passed())
            break;
        KnapsackResult result = solveKnapsack(knapsack, deadline);
        best.work += result.work;
        for (Layout &layout : result.layouts) {
            thinToAvoidSlivers(layout, instance, best.work);
            if (layout.slots.size() > best.layout.slots.size())
                best.layout = std::move(layout);
        }
        if (cuts == instance.rules.cuts) {
            best.most = result.exact ? result.best : best.most;
            break;
        }
    }
    return best;
}

Rules rulesForOneSize(Rules rules)
{
    for (const Rule &rule : ruleTable()) {
        if (rule.group > Rule::Group::Mixing || rule.id == Rule::Id::NeverTogether)
            rule.lift(rules);
    }
    return rules;
}

std::optional<std::int64_t> batchCuts(const Substrate &substrate, const Panel &panel, const Rules &rules)
{
    Job job;
    job.substrates = {substrate};
    job.substrates.front().available.reset();
    job.panels = {{"panel", panel.width, panel.height, 1, panel.rotate, Decimal::whole(1), {}}};
    job.rules = rulesForOneSize(rules);
    if (const std::vector<Problem> problems = findProblems(job); !problems.empty()) {
        const Place &place = problems.front().place;
        const bool isTooLarge = place.section == Section::Panels && place.key.empty() && !fits(panel, substrate);
        return isTooLarge ? std::optional<std::int64_t>(0) : std::nullopt;
    }
    return std::ssize(bestSingleSize(instanceOf(job), 0, 0, {}).layout.slots) * substrate.parts.count();
}

} // namespace glassplan

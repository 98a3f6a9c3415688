#include "tidying.h"

#include "arrangement.h"
#include "draft.h"

#include <numeric>

namespace glassplan {

namespace {

// Layouts of more panels than this are plain rows and grids already, and would take seconds.
constexpr std::int64_t mostTidiedInPlan = 100'000;
constexpr std::size_t mostSearchedInPattern = 1000;
// Each search for a layout takes at most so many steps, and fewer if the patterns must share the second figure.
constexpr std::int64_t stepsForPattern = 20'000;
constexpr std::int64_t stepsForPlan = 600'000;

} // namespace

Tidier::Tidier(Run &run)
    : m_run(run)
    , m_deadline(run.secondsToTidy(), {})
{
    for (const Pattern &pattern : run.existingPatterns()) {
        if (!pattern.locked)
            m_tidiest.try_emplace({pattern.substrate, panelCounts(pattern)}, pattern);
    }
}

std::vector<Pattern> Tidier::tidy(const Plan &plan)
{
    Plan best = withPatterns(plan, plan.patterns);
    // The used length belongs to the layouts as they are.
    if (plan.usedLength || placementCount(plan) > mostTidiedInPlan)
        return best.patterns;
    const auto take = [&](std::vector<Pattern> patterns) {
        Plan other = withPatterns(plan, m_run.planOf(std::move(patterns)).patterns);
        if (rankOf(other) <= rankOf(best) && m_run.passesVerifier(other))
            best = std::move(other);
    };
    // Whether a panel is spare then depends on the period, so that search has seen to it.
    if (!needsPeriodSearch(plan.job))
        take(withoutSparePanels(best.patterns));
    take(rearranged(best.patterns));
    return best.patterns;
}

std::vector<Pattern> Tidier::withoutSparePanels(const std::vector<Pattern> &patterns) const
{
    const Instance &instance = m_run.instance();
    Draft draft = draftOf(patterns, m_run);
    const auto slotsOf = [](const Draft &some) {
        return std::transform_reduce(some.begin(), some.end(), std::size_t(0), std::plus(),
                                     [](const DraftPattern &pattern) { return pattern.layout.slots.size(); });
    };
    const std::size_t before = slotsOf(draft);
    dropSparePanels(draft, instance);
    std::int64_t work = 0;
    return slotsOf(draft) < before && avoidSlivers(draft, instance, work) ? patternsOf(draft, m_run) : patterns;
}

std::vector<Pattern> Tidier::rearranged(std::vector<Pattern> patterns)
{
    const Job &job = m_run.job();
    std::vector<Pattern *> fresh;
    for (const Pattern &pattern : patterns) {
        if (pattern.existing)
            continue;
        if (const auto [entry, isNew] = m_tidiest.try_emplace({pattern.substrate, panelCounts(pattern)}, pattern);
            isNew)
            fresh.push_back(&entry->second);
    }
    inParallel(fresh.size(), [&](std::size_t index) {
        Pattern &pattern = *fresh[index];
        const Layout layout = layoutOf(pattern, m_run.instance(), job);
        const std::int64_t steps = layout.slots.size() > mostSearchedInPattern
            ? 0
            : std::min(stepsForPattern, stepsForPlan / std::ssize(patterns));
        pattern.placements = onEveryPart(tidied(layout, firstPartOf(pattern, job), m_run.instance(), steps, m_deadline),
                                         job.substrates[pattern.substrate]);
    });
    for (Pattern &pattern : patterns) {
        if (pattern.existing)
            continue;
        Pattern tidiest = m_tidiest.at({pattern.substrate, panelCounts(pattern)});
        tidiest.count = pattern.count;
        tidiest.counts = std::move(pattern.counts);
        pattern = std::move(tidiest);
    }
    return patterns;
}

void tidyBest(Run &run)
{
    if (!run.hasPlan())
        return;
    Tidier tidier(run);
    const Plan &best = run.best();
    std::vector<Pattern> patterns = tidier.tidy(best);
    std::vector<Pattern> lean = best.lean.empty() ? best.lean : tidier.tidy(withPatterns(best, best.lean));
    if (patterns == best.patterns && lean == best.lean)
        return;
    run.amend([&](Plan &plan) {
        plan.patterns = std::move(patterns);
        plan.lean = std::move(lean);
    });
}

} // namespace glassplan

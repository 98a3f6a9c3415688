#include "workshop.h"

#include "batch.h"
#include "shelves.h"
#include "verifier.h"

namespace glassplan {

namespace {

// With so many panels in the batch layouts the LP takes seconds, and plain rows are good.
constexpr std::int64_t slotsForShelves = 200'000;

} // namespace

Workshop::Workshop(Run &run)
    : run(run)
    , instance(run.instance())
    , pool(instance, false)
    , random(run.options().seed)
    , m_limitsSurplus(limitsSurplus(instance))
    , m_glassBound(run.bound())
{
    if (instance.rules.cuts == Cuts::Free)
        instance.rules.cuts = Cuts::Guillotine;
    for (const Layout &layout : run.batchLayouts().kept())
        pool.add({layout, 0, "batch"}, true);
    for (DraftPattern &pattern : existingDraft(run))
        pool.add(std::move(pattern), true);
    if (Draft batch = planBatch(run).draft(); isDone(remainderAfter(batch, instance)))
        offer(std::move(batch));
    if (Draft shelves = pool.slots() > slotsForShelves ? packOnShelves(instance) : Draft(); !shelves.empty())
        offer(std::move(shelves));
    raisePatternBound(ceilDiv(std::ssize(instance.panels), instance.rules.maxSizes));
}

bool Workshop::outOfTime() const
{
    // Without a plan, the last of the time goes to finding out why.
    return (run.hasPlan() ? run.deadline() : run.deadline().shortened(0.75)).passed();
}

bool Workshop::mayUse(const char *generator) const
{
    const std::vector<std::string> &without = run.options().without;
    return std::find(without.begin(), without.end(), generator) == without.end();
}

void Workshop::allowFreeCuts()
{
    instance.rules.cuts = Cuts::Free;
    m_searchBound = 0;
}

Draft Workshop::tidied(Draft draft)
{
    dropSpareSubstrates(draft, instance);
    dropSparePanels(draft, instance);
    limitSurplus(draft, instance, run.batchLayouts().kept());
    dropSparePanels(draft, instance);
    return draft;
}

bool Workshop::offer(Draft draft)
{
    // Tidying may spoil a draft that was made to meet the limits on surplus as it stands.
    if (m_limitsSurplus)
        offerToRun(draft);
    dropSpareSubstrates(draft, instance);
    dropSparePanels(draft, instance);
    const double cost = glassCostOf(draft, instance);
    const bool isLeaner = cost < m_leastGlassCost - glassStep() / 2;
    if (cost < m_leastGlassCost + glassStep() / 2) {
        m_leastGlass = draft;
        m_leastGlassCost = cost;
    }
    offerToRun(m_limitsSurplus ? tidied(draft) : draft);
    return isLeaner;
}

void Workshop::offerToRun(const Draft &draft)
{
    for (const DraftPattern &pattern : draft)
        work += 2000 + 300 * std::ssize(pattern.layout.slots);
    if (glassCostOf(draft, instance) < run.bestCost() + glassStep() && run.offer(patternsOf(draft, run))) {
        m_best = draft;
        std::erase_if(m_best, [](const DraftPattern &pattern) { return pattern.count == 0; });
    }
}

void Workshop::raiseGlassBound(double bound, bool forThisSearch)
{
    double &known = forThisSearch && instance.rules.cuts != run.instance().rules.cuts ? m_searchBound : m_glassBound;
    known = std::max(known, roundedUp(bound));
    publishBound();
}

void Workshop::raisePatternBound(std::int64_t patterns)
{
    m_patternBound = std::max(m_patternBound, patterns);
    publishBound();
}

void Workshop::publishBound()
{
    const std::int64_t setups = std::max<std::int64_t>(0, m_patternBound - std::ssize(run.existingPatterns()));
    run.raiseBound(m_glassBound + instance.setupCost * static_cast<double>(setups));
}

bool Workshop::solvePool(const char *stage)
{
    if (!pool.solve(run.deadline(), work))
        return false;
    if (const auto &exchange = run.observer().exchange) {
        bool isNew = false;
        for (const Layout &layout : exchange(pool.solution().prices)) {
            const bool isSound = patternFaults(run.pattern(layout, 1, {}), run.job()).empty();
            isNew = (isSound && pool.addIfBetter(layout, "island")) || isNew;
        }
        if (isNew && !pool.solve(run.deadline(), work))
            return false;
    }
    // While substrates are short, the LP's cost is mostly penalty.
    const double cost = pool.solution().cost;
    run.report(stage, run.hasPlan() && cost <= run.bestCost() ? std::optional(cost) : std::nullopt);
    return true;
}

} // namespace glassplan

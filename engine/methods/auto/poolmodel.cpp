#include "poolmodel.h"

#include "fittingvectors.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr std::size_t mostCensusPatterns = 20'000;

Covering cover(Workshop &shop, const Instance &instance, Draft &lots, double cutoff, double goodEnough, int nodeLimit,
               std::span<const double> mostUses = {})
{
    std::vector<Column> columns;
    columns.reserve(lots.size());
    for (const Lot &lot : lots)
        columns.push_back(columnOf(lot));
    MipSettings settings;
    settings.deadline = shop.run.deadline();
    settings.nodeLimit = nodeLimit;
    settings.cutoff = cutoff;
    settings.goodEnough = goodEnough;
    Covering covering = solveCovering(instance, columns, settings, mostUses);
    shop.work
        += 1'000'000 + (covering.nodes + 20) * (30'000 + 300 * std::ssize(lots) + 3000 * std::ssize(instance.panels));
    for (std::size_t index = 0; index < covering.counts.size(); ++index)
        lots[index].count = covering.counts[index];
    std::erase_if(lots, [&](const Lot &lot) { return covering.counts.empty() || lot.count == 0; });
    if (!isDone(remainderAfter(lots, instance)))
        lots.clear();
    return covering;
}

} // namespace

Draft bestCounts(Workshop &shop, const Instance &instance, Draft lots, double cutoff, int nodeLimit)
{
    cover(shop, instance, lots, cutoff, shop.goal() + shop.glassStep() / 2, nodeLimit);
    return lots;
}

Instance glassOnly(Instance instance)
{
    instance.setupCost = 0;
    instance.maxPatterns = unlimited;
    for (Instance::Panel &panel : instance.panels)
        panel.mostCut = unlimited;
    return instance;
}

void solveOverPool(Workshop &shop, std::size_t patterns, int nodeLimit)
{
    const double cutoff = shop.leanestCost() - shop.glassStep() * 0.999;
    Draft lots;
    for (const std::size_t index : shop.pool.cheapest(patterns, cutoff - shop.pool.solution().cost))
        lots.push_back(shop.pool.lotOf(index, 0));
    if (const Draft draft = bestCounts(shop, glassOnly(shop.instance), std::move(lots), cutoff, nodeLimit);
        !draft.empty())
        shop.offer(draft);
}

Verdict cheapestOf(Workshop &shop, const Draft &lots, std::int64_t patterns, double cutoff, int nodeLimit)
{
    // A plan costs the LP's cost plus the reduced cost of each of its substrates, so the cutoff limits their counts.
    const double leastCost = shop.pool.solution().cost;
    const double allowance = cutoff - leastCost * (1 - 1e-7);
    Verdict verdict;
    std::vector<double> mostUses;
    for (const Lot &lot : lots) {
        const double excess = shop.pool.reducedCost(columnOf(lot));
        if (const double most = excess > 1e-9 * allowance ? std::floor(allowance / excess) : infinity; most >= 1) {
            verdict.draft.push_back(lot);
            mostUses.push_back(most);
        }
    }
    Instance instance = shop.instance;
    instance.maxPatterns = patterns;
    const double step = shop.run.costStep();
    const double bound = verdict.draft.empty()
        ? infinity
        : cover(shop, instance, verdict.draft, cutoff, shop.run.bound() + step / 2, nodeLimit, mostUses).bound;
    // CBC's tolerances are absolute, so its word is taken only where a step of cost is far above them.
    if ((cutoff < infinity ? cutoff : leastCost) <= 1e7 * step && step >= 1e-3)
        verdict.bound = std::min(bound - step / 100, cutoff);
    return verdict;
}

bool dropPatternOverPool(Workshop &shop)
{
    const std::size_t patterns = shop.best().size();
    const double cutoff = shop.run.bestCost() + shop.run.costStep() / 2;
    Draft lots;
    for (const std::size_t index : shop.pool.cheapest(60, cutoff - shop.pool.solution().cost))
        lots.push_back(shop.pool.lotOf(index, 0));
    if (const Draft draft = cheapestOf(shop, lots, std::int64_t(patterns) - 1, cutoff, 150).draft; !draft.empty())
        shop.offer(draft);
    return shop.best().size() < patterns;
}

Census::Census(Workshop &shop, std::int64_t workLimit)
    : m_shop(shop)
{
    Draft lots;
    for (std::size_t substrate = 0; substrate < shop.instance.substrates.size(); ++substrate) {
        std::optional<std::vector<Layout>> layouts
            = usefulLayouts(shop.instance, substrate, workLimit, shop.run.deadline());
        if (!layouts || lots.size() + layouts->size() > mostCensusPatterns)
            return;
        for (Layout &layout : *layouts)
            lots.push_back({std::move(layout), 0, "census"});
    }
    for (const Lot &lot : lots)
        shop.pool.add(lot);
    for (Lot &lot : existingLots(shop.run))
        lots.push_back(std::move(lot));
    if (shop.pool.solve(shop.run.deadline(), shop.work))
        m_lots = std::move(lots);
}

bool Census::solve(int nodeLimit)
{
    const auto [draft, bound]
        = search(m_shop.instance.maxPatterns, m_shop.run.bestCost() - m_shop.run.costStep() / 2, nodeLimit);
    if (!draft.empty())
        m_shop.offer(draft);
    if (m_shop.instance.cuts != m_shop.run.instance().cuts) {
        if (m_shop.instance.setupCost == 0 && m_shop.instance.maxPatterns == unlimited && bound < infinity)
            m_shop.raiseGlassBound(bound, true);
        return false;
    }
    if (bound < infinity)
        m_shop.run.raiseBound(bound);
    return bound == infinity;
}

} // namespace glassplan

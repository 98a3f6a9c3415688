#include "poolmodel.h"

#include "fittingvectors.h"

namespace glassplan {

namespace {

Covering cover(Workshop &shop, const Instance &instance, Draft &lots, double cutoff, double goodEnough, int nodeLimit,
               std::vector<double> prices = {})
{
    std::vector<Column> columns;
    columns.reserve(lots.size());
    for (const Lot &lot : lots)
        columns.push_back(columnOf(lot));
    CoveringSettings settings{{}, std::move(prices)};
    settings.search.deadline = shop.run.deadline();
    settings.search.nodeLimit = nodeLimit;
    settings.search.cutoff = cutoff;
    settings.search.goodEnough = goodEnough;
    Covering covering = solveCovering(instance, columns, settings);
    shop.work += covering.work;
    for (std::size_t index = 0; index < covering.counts.size(); ++index)
        lots[index].count = covering.counts[index];
    std::erase_if(lots, [&](const Lot &lot) { return covering.counts.empty() || lot.count == 0; });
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

Verdict cheapestOf(Workshop &shop, Draft lots, std::int64_t patterns, double cutoff, int nodeLimit)
{
    const MasterLp::Solution &lp = shop.pool.solution();
    std::vector<double> prices = lp.prices;
    for (std::size_t substrate = 0; substrate < lp.leastWorth.size(); ++substrate)
        prices.push_back(shop.instance.substrates[substrate].cost - lp.leastWorth[substrate]);
    Instance instance = shop.instance;
    instance.maxPatterns = patterns;
    const double goodEnough = shop.run.bound() + shop.run.costStep() / 2;
    const double bound = cover(shop, instance, lots, cutoff, goodEnough, nodeLimit, std::move(prices)).bound;
    return {std::move(lots), bound};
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

Census::Census(Workshop &shop, std::int64_t workLimit, std::size_t mostPatterns)
    : m_shop(shop)
{
    Draft lots;
    for (std::size_t substrate = 0; substrate < shop.instance.substrates.size(); ++substrate) {
        std::optional<std::vector<Layout>> layouts
            = usefulLayouts(shop.instance, substrate, workLimit, shop.run.deadline());
        if (!layouts || lots.size() + layouts->size() > mostPatterns)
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

#include "restrictedmaster.h"

#include "fittingvectors.h"

namespace glassplan {

namespace {

Covering cover(Workshop &shop, const Instance &instance, Draft &columns, double cutoff, double goodEnough,
               int nodeLimit, std::vector<double> prices = {})
{
    std::vector<Column> own;
    own.reserve(columns.size());
    for (const DraftPattern &pattern : columns)
        own.push_back(columnOf(pattern));
    CoveringSettings settings{{}, std::move(prices)};
    settings.search.deadline = shop.run.deadline();
    settings.search.nodeLimit = nodeLimit;
    settings.search.cutoff = cutoff;
    settings.search.goodEnough = goodEnough;
    Covering covering = solveCovering(instance, own, settings);
    shop.work += covering.work;
    for (std::size_t index = 0; index < covering.counts.size(); ++index)
        columns[index].count = covering.counts[index];
    std::erase_if(columns, [&](const DraftPattern &pattern) { return covering.counts.empty() || pattern.count == 0; });
    return covering;
}

} // namespace

Draft bestCounts(Workshop &shop, const Instance &instance, Draft columns, double cutoff, int nodeLimit)
{
    cover(shop, instance, columns, cutoff, shop.goal() + shop.glassStep() / 2, nodeLimit);
    return columns;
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
    const double cutoff = shop.leastGlassCost() - shop.glassStep() * 0.999;
    Draft columns;
    for (const std::size_t index : shop.pool.cheapest(patterns, cutoff - shop.pool.solution().cost))
        columns.push_back(shop.pool.patternAt(index, 0));
    if (const Draft draft = bestCounts(shop, glassOnly(shop.instance), std::move(columns), cutoff, nodeLimit);
        !draft.empty())
        shop.offer(draft);
}

Verdict cheapestOf(Workshop &shop, Draft columns, std::int64_t patterns, double cutoff, int nodeLimit)
{
    std::vector<double> prices = shop.pool.solution().duals;
    Instance instance = shop.instance;
    instance.maxPatterns = patterns;
    const double goodEnough = shop.run.bound() + shop.run.costStep() / 2;
    const double bound = cover(shop, instance, columns, cutoff, goodEnough, nodeLimit, std::move(prices)).bound;
    return {std::move(columns), bound};
}

bool dropPatternOverPool(Workshop &shop)
{
    const std::size_t patterns = shop.best().size();
    const double cutoff = shop.run.bestCost() + shop.run.costStep() / 2;
    Draft columns;
    for (const std::size_t index : shop.pool.cheapest(60, cutoff - shop.pool.solution().cost))
        columns.push_back(shop.pool.patternAt(index, 0));
    if (const Draft draft = cheapestOf(shop, columns, std::int64_t(patterns) - 1, cutoff, 150).draft; !draft.empty())
        shop.offer(draft);
    return shop.best().size() < patterns;
}

Census::Census(Workshop &shop, std::int64_t workLimit, std::size_t mostPatterns)
    : m_shop(shop)
{
    Draft columns;
    for (std::size_t substrate = 0; substrate < shop.instance.substrates.size(); ++substrate) {
        std::optional<std::vector<Layout>> layouts
            = usefulLayouts(shop.instance, substrate, workLimit, shop.run.deadline());
        if (!layouts || columns.size() + layouts->size() > mostPatterns)
            return;
        for (Layout &layout : *layouts)
            columns.push_back({std::move(layout), 0, "census"});
    }
    for (const DraftPattern &pattern : columns)
        shop.pool.add(pattern);
    for (DraftPattern &pattern : existingDraft(shop.run))
        columns.push_back(std::move(pattern));
    if (shop.pool.solve(shop.run.deadline(), shop.work))
        m_patterns = std::move(columns);
}

bool Census::solve(int nodeLimit)
{
    const auto [draft, bound]
        = search(m_shop.instance.maxPatterns, m_shop.run.bestCost() - m_shop.run.costStep() / 2, nodeLimit);
    if (!draft.empty())
        m_shop.offer(draft);
    if (m_shop.instance.rules.cuts != m_shop.run.instance().rules.cuts) {
        if (m_shop.instance.setupCost == 0 && m_shop.instance.maxPatterns == unlimited && bound < infinity)
            m_shop.raiseGlassBound(bound, true);
        return false;
    }
    if (bound < infinity)
        m_shop.run.raiseBound(bound);
    return bound == infinity;
}

} // namespace glassplan

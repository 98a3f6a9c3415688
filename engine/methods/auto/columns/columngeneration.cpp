#include "columngeneration.h"

#include "knapsack.h"
#include "sequence.h"

#include <cmath>
#include <utility>

namespace glassplan {

namespace {

constexpr std::size_t manySizes = 120;

// Enough to give the LP a choice, without filling the memory when patterns are large.
std::size_t layoutsPerRound(Workshop &shop)
{
    std::size_t slots = 1;
    for (const Layout &layout : shop.run.batchLayouts().kept())
        slots += layout.slots.size();
    const std::size_t average = 1 + slots / shop.run.batchLayouts().kept().size();
    return std::clamp<std::size_t>(20'000 / average, 3, 30 + shop.instance.panels.size());
}

} // namespace

ColumnGeneration::ColumnGeneration(Workshop &shop)
    : m_shop(shop)
    , m_points(256)
    , m_layouts(layoutsPerRound(shop))
    , m_centre(areaPrices(shop.instance))
{
    for (std::size_t substrate = 0; substrate < shop.instance.substrates.size() && shop.mayUse("ga"); ++substrate)
        m_searches.emplace_back(shop.instance, substrate, shop.random.next());
    m_foundShortage = lacksArea(shop.instance);
    if (shop.instance.panels.size() > manySizes && shop.mayUse("recreate") && !m_foundShortage)
        packInSequence(shop);
    m_finished = !shop.solvePool("batch");
}

void ColumnGeneration::advance()
{
    if (m_shop.pool.isFull() || (m_searches.empty() && !m_shop.mayUse("dp")))
        m_finished = true;
    else if (!m_searches.empty())
        breed();
    else if (m_hintedTries > 0)
        priceWithHints();
    else
        priceOnce();
}

double ColumnGeneration::uncertainty() const
{
    const double cost = m_shop.pool.solution().cost;
    if (m_finished)
        return 0;
    return m_searches.empty() ? cost * 0.1 / static_cast<double>(m_points) : cost * 0.01;
}

void ColumnGeneration::breed()
{
    constexpr int generations = 12;
    const MasterLp::Solution lp = m_shop.pool.solution();
    for (std::size_t substrate = 0; substrate < m_searches.size(); ++substrate) {
        for (Layout &layout : m_searches[substrate].evolve(
                 lp.prices.ofPanels, generations, lp.prices.leastWorth[substrate], m_layouts, m_shop.run.deadline()))
            m_shop.pool.addIfBetter(std::move(layout), "ga");
        m_shop.work += generations * 100'000;
    }
    m_finished = !m_shop.solvePool("ga");
    m_costs.push_back(m_shop.pool.solution().cost);
    // Alone, it goes on for as long as it gains anything at all.
    const bool isAlone = !m_shop.mayUse("dp");
    const std::size_t window = isAlone ? 200 : 2;
    if (m_costs.size() > window
        && m_costs.back() >= m_costs[m_costs.size() - 1 - window] * (isAlone ? 1 - 1e-9 : 0.99)) {
        m_searches.clear();
        m_costs.clear();
    }
}

PricingEffort ColumnGeneration::effort() const
{
    return {m_points,  m_isCostly ? 4 * m_layouts : m_layouts, 0.97,
            m_precise, m_points >= Knapsack::finest,           m_branching};
}

Priced ColumnGeneration::priceAt(const std::vector<double> &prices, PricingEffort effort)
{
    Priced priced = price(m_shop, m_shop.instance, prices, m_shop.pool.solution().prices.leastWorth, effort);
    if (priced.bound)
        raiseBound(*priced.bound);
    return priced;
}

void ColumnGeneration::raiseBound(const WorthBound &bound)
{
    const double cost = bound.leastCostOf(m_shop.instance);
    if (cost < infinity)
        m_shop.raiseGlassBound(cost, true);
    else
        m_foundShortage = m_foundShortage || m_shop.instance.rules.cuts == m_shop.run.instance().rules.cuts;
    if (m_shop.instance.rules.cuts != Cuts::Free && (!m_bestBound || cost > m_bestBound->leastCostOf(m_shop.instance)))
        m_bestBound = bound;
}

void ColumnGeneration::resumeFrom(const ColumnGeneration &solved, bool mayPrice)
{
    const Pool &pool = solved.m_shop.pool;
    const std::size_t sizes = m_shop.instance.panels.size();
    std::size_t rank = 0;
    for (const std::size_t index : pool.cheapest(200 + 8 * sizes, infinity)) {
        // A search for free cuts starts with guillotine ones.
        const Pool::Entry &entry = pool.entries()[index];
        if (m_shop.run.instance().rules.cuts != Cuts::Free || meetsRules(entry.pattern->layout, m_shop.instance))
            m_shop.pool.add(entry, rank++ < 2 * sizes);
    }
    m_searches.clear();
    m_centre = pool.solution().prices.ofPanels;
    if (solved.m_bestBound)
        raiseBound(*solved.m_bestBound);
    m_finished = !m_shop.solvePool("pricing") || !mayPrice
        || m_shop.goal() >= m_shop.roundedUp(m_shop.pool.solution().cost * (1 - 1e-12));
    m_mayEnrich = mayPrice;
}

void ColumnGeneration::priceOnce()
{
    const MasterLp::Solution lp = m_shop.pool.solution();
    // Smoothing takes more tables to settle, which costly ones cannot afford.
    const double smoothing = m_isCostly ? 0 : std::max(0.0, 0.8 - 0.4 * m_misses);
    std::vector<double> prices;
    for (std::size_t panel = 0; panel < m_centre.size(); ++panel)
        prices.push_back(std::lerp(lp.prices.ofPanels[panel], m_centre[panel], smoothing));
    const std::int64_t before = m_shop.work;
    Priced priced = priceAt(prices, effort());
    const std::int64_t tableWork = m_shop.instance.rules.cuts == Cuts::Guillotine ? m_shop.work - before : 0;
    m_isCostly = tableWork > 30'000'000;
    if (priced.estimate > m_centreEstimate && priced.estimate < infinity) {
        m_centreEstimate = priced.estimate;
        std::transform(prices.begin(), prices.end(), m_centre.begin(),
                       [&](double price) { return price * priced.scale; });
    }
    int added = 0;
    for (Layout &layout : priced.layouts) {
        const char *generator = generatorOf(layout);
        added += m_shop.pool.addIfBetter(layout, generator) ? 1 : 0;
        if (m_isCostly)
            m_shop.pool.add({std::move(layout), 0, generator});
    }
    m_hintedTries = tableWork > 3'000'000 && added > 0 ? 3 : 0;
    m_misses = added > 0 ? 0 : m_misses + 1;
    if (m_foundShortage || (added > 0 && !m_shop.solvePool("pricing"))) {
        m_finished = true;
        return;
    }
    const double cost = m_shop.pool.solution().cost;
    m_costs.push_back(cost);

    const bool isDry = added == 0 && smoothing == 0;
    if (priced.exact) {
        // The integer steps need a converged LP more than the bound does.
        const bool boundIsFinal = m_shop.goal() >= m_shop.roundedUp(cost * (1 - 1e-12));
        if (boundIsFinal && (isDry || cost - m_centreEstimate < 0.01 * m_shop.glassStep()))
            m_finished = true;
        else if (isDry)
            m_finished = std::exchange(m_precise, true);
    } else if (isDry || hasTailedOff()) {
        refine();
    }
}

void ColumnGeneration::priceWithHints()
{
    const MasterLp::Solution lp = m_shop.pool.solution();
    const PricingEffort hinted{512, m_layouts, 1, false, false, 0, 100};
    bool added = false;
    for (const Layout &layout :
         price(m_shop, m_shop.instance, lp.prices.ofPanels, lp.prices.leastWorth, hinted).layouts)
        added = m_shop.pool.addIfBetter(layout, generatorOf(layout)) || added;
    m_finished = added && !m_shop.solvePool("pricing");
    if (m_shop.pool.solution().cost > lp.cost * (1 - 1e-6))
        --m_hintedTries;
}

bool ColumnGeneration::hasTailedOff() const
{
    const double unit = m_costs.back() / static_cast<double>(m_points);
    constexpr std::size_t window = 6;
    return m_costs.size() > 1
        && (m_costs.back() - m_centreEstimate < 0.03 * unit
            || (m_costs.size() > window && m_costs[m_costs.size() - 1 - window] - m_costs.back() < 0.01 * unit));
}

void ColumnGeneration::refine()
{
    const bool hasMixingRules = m_shop.instance.rules.restrictsMixing();
    const bool isFree = m_shop.instance.rules.cuts == Cuts::Free;
    m_finished = m_points >= (isFree ? 1024 : Knapsack::finest)
        && (!hasMixingRules || isFree || m_branching > 100'000'000'000);
    m_points = m_points >= 4096 ? Knapsack::finest : 2 * m_points;
    m_branching *= 3;
    m_centreEstimate = 0;
    m_misses = 0;
    m_costs.clear();
}

void ColumnGeneration::enrich(double reducedCost)
{
    if (!m_shop.mayUse("dp") || !m_mayEnrich || m_shop.pool.isFull())
        return;
    const MasterLp::Solution &lp = m_shop.pool.solution();
    PricingEffort wide = effort();
    wide.points = std::min<std::size_t>(wide.points, 1024);
    wide.layouts *= 5;
    wide.share = 1 - reducedCost / dearestCost(m_shop.instance);
    wide.precise = wide.needsBound = false;
    wide.branching = std::min<std::int64_t>(wide.branching, 50'000'000);
    for (const Layout &layout : price(m_shop, m_shop.instance, lp.prices.ofPanels, lp.prices.leastWorth, wide).layouts)
        m_shop.pool.add({layout, 0, generatorOf(layout)});
}

void ColumnGeneration::reopen()
{
    m_precise = false;
    m_points = 128;
    m_branching = 20'000'000;
    refine();
    // Under free cuts every table tries pinwheels, and has nothing else to add.
    m_mayEnrich = m_mayEnrich && m_shop.mayUse("pinwheel");
    m_finished = m_finished || !m_mayEnrich;
}

const char *ColumnGeneration::generatorOf(const Layout &layout) const
{
    const bool isPinwheel
        = m_shop.instance.rules.cuts == Cuts::Free && !canBeCut(boxesOf(layout, m_shop.instance), Cuts::Guillotine);
    return isPinwheel ? "pinwheel" : "dp";
}

} // namespace glassplan

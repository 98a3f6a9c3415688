#include "columngeneration.h"

#include "verifier.h"

#include <utility>

namespace glassplan {

namespace {

// Enough to give the LP a choice, without filling the memory when patterns are large.
std::size_t layoutsPerRound(const SearchSpace &space)
{
    std::size_t slots = 1;
    for (const Layout &layout : space.batch.kept())
        slots += layout.slots.size();
    const std::size_t average = 1 + slots / space.batch.kept().size();
    return std::clamp<std::size_t>(tuning::slotsInRound / average, tuning::leastLayoutsInRound,
                                   tuning::layoutsInRound + space.instance.panels.size());
}

} // namespace

ColumnGeneration::ColumnGeneration(Run &run, const SearchSpace &space, Pool &pool, Bounds &bounds, WorkBudget &budget,
                                   Random &random)
    : m_run(run)
    , m_space(space)
    , m_pool(pool)
    , m_bounds(bounds)
    , m_budget(budget)
    , m_random(random)
    , m_layouts(layoutsPerRound(space))
    , m_centre(areaPrices(m_instance))
{
    for (std::size_t substrate = 0; substrate < m_instance.substrates.size() && space.mayUse(Generator::Genetic);
         ++substrate)
        m_searches.emplace_back(m_instance, substrate, random.next());
}

bool ColumnGeneration::solveMaster(const char *stage)
{
    if (!m_pool.solve(m_budget))
        return false;
    if (const auto &exchange = m_run.observer().exchange) {
        bool isNew = false;
        for (const Layout &layout : exchange(m_pool.solution().prices)) {
            const bool isSound = patternFaults(m_run.pattern(layout, 1, Generator::Island), m_run.job()).empty();
            isNew = (isSound && m_pool.addIfBetter(layout, Generator::Island)) || isNew;
        }
        if (isNew && !m_pool.solve(m_budget))
            return false;
    }
    // While substrates are short, the LP's cost is mostly penalty.
    const double cost = m_pool.solution().cost;
    m_run.report(stage, m_run.hasPlan() && cost <= m_run.bestCost() ? std::optional(cost) : std::nullopt);
    return true;
}

void ColumnGeneration::advance()
{
    if (m_pool.isFull() || (m_searches.empty() && !m_space.mayUse(Generator::Table)))
        m_finished = true;
    else if (!m_searches.empty())
        breed();
    else if (m_hintedTriesLeft > 0)
        priceWithHints();
    else
        priceOnce();
}

void ColumnGeneration::breed()
{
    const MasterLp::Solution lp = m_pool.solution();
    for (std::size_t substrate = 0; substrate < m_searches.size(); ++substrate) {
        for (Layout &layout :
             m_searches[substrate].evolve(lp.prices.ofPanels, tuning::generationsInRound,
                                          lp.prices.leastWorth[substrate], m_layouts, m_budget.deadline()))
            m_pool.addIfBetter(std::move(layout), Generator::Genetic);
        m_budget.spend(tuning::generationsInRound * tuning::workOfGeneration);
    }
    m_finished = !solveMaster("ga");
    std::vector<double> &costs = m_costsWhileBreeding;
    costs.push_back(m_pool.solution().cost);
    const auto [rounds, gain] = m_space.mayUse(Generator::Table) ? tuning::breeding : tuning::breedingAlone;
    if (costs.size() > rounds && costs.back() >= costs[costs.size() - 1 - rounds] * (1 - gain))
        m_searches.clear();
}

PricingEffort ColumnGeneration::effort() const
{
    return {.points = m_points,
            .layouts = m_lastTableWasCostly ? tuning::costlyLayoutFactor * m_layouts : m_layouts,
            .share = tuning::shareOfLeastWorth,
            .precise = m_precise,
            .needsBound = m_points >= Knapsack::finest,
            .branching = m_branching};
}

Priced ColumnGeneration::priceAt(const DualPrices &prices, PricingEffort effort)
{
    effort.mostBytes = m_pool.spareBytes();
    Priced priced = price(m_instance, prices, effort, m_random, m_budget.deadline());
    m_budget.spend(priced.work);
    return priced;
}

void ColumnGeneration::raiseBound(const Worths &most)
{
    const double cost = farleyBound(most, m_space).inWholeLots;
    m_bounds.raiseGlass(cost, m_instance.rules.cuts);
    // Another job's search starts without free cuts, so only such a bound is kept for it.
    if (m_instance.rules.cuts != Cuts::Free && (!m_bestBound || cost > farleyBound(*m_bestBound, m_space).inWholeLots))
        m_bestBound = most;
}

void ColumnGeneration::resumeFrom(const ColumnGeneration &solved, bool mayPrice)
{
    const bool isFree = m_run.instance().rules.cuts == Cuts::Free;
    m_pool.addBestOf(solved.m_pool, [&](const Layout &layout) { return !isFree || meetsRules(layout, m_instance); });
    m_searches.clear();
    m_centre = solved.m_pool.solution().prices.ofPanels;
    if (solved.m_bestBound)
        raiseBound(*solved.m_bestBound);
    m_finished
        = !solveMaster("pricing") || !mayPrice || m_bounds.glass(m_instance.rules.cuts) >= m_pool.roundedUpCost();
    m_mayEnrich = mayPrice;
}

void ColumnGeneration::priceOnce()
{
    const MasterLp::Solution lp = m_pool.solution();
    // Smoothing takes more tables to settle, which costly ones cannot afford.
    const double smoothing
        = m_lastTableWasCostly ? 0 : std::max(0.0, tuning::smoothing - tuning::smoothingStep * m_roundsWithoutGain);
    const DualPrices prices{blended(lp.prices.ofPanels, m_centre, smoothing), lp.prices.leastWorth};
    Priced priced = priceAt(prices, effort());
    if (priced.most)
        raiseBound(*priced.most);
    const std::int64_t tableWork = m_instance.rules.cuts == Cuts::Guillotine ? priced.work : 0;
    m_lastTableWasCostly = tableWork > tuning::costlyTable;
    // The centre is scaled so that the patterns found would just pay for their substrates.
    if (const FarleyBound estimate = farleyBound(priced.best, m_space);
        estimate.cost > m_centreEstimate && estimate.cost < infinity) {
        m_centreEstimate = estimate.cost;
        const double scale = estimate.marginalCost * priced.scale;
        std::ranges::transform(prices.ofPanels, m_centre.begin(), [&](double price) { return price * scale; });
    }
    int added = 0;
    for (Layout &layout : priced.layouts) {
        Generator generator = tableGeneratorOf(layout, m_instance);
        added += m_pool.addIfBetter(layout, generator) ? 1 : 0;
        if (m_lastTableWasCostly)
            m_pool.add({std::move(layout), 0, generator});
    }
    m_hintedTriesLeft = tableWork > tuning::tableWorthHints && added > 0 ? tuning::hintedTries : 0;
    m_roundsWithoutGain = added > 0 ? 0 : m_roundsWithoutGain + 1;
    if (m_bounds.isImpossible() || (added > 0 && !solveMaster("pricing"))) {
        m_finished = true;
        return;
    }
    const double cost = m_pool.solution().cost;
    const bool hasTailedOff = ++m_tablesSinceRefining > 1
        && cost - m_centreEstimate < tuning::tailingOff * (cost / static_cast<double>(m_points));
    const bool isDry = added == 0 && smoothing == 0;
    if (priced.exact) {
        // The integer steps need a converged LP more than the bound does. The bound ignores the narrowest strip.
        const bool boundIsFinal
            = m_instance.limitsStrips || m_bounds.glass(m_instance.rules.cuts) >= m_pool.roundedUpCost();
        if (boundIsFinal && (isDry || cost - m_centreEstimate < tuning::convergedInSteps * glassStepOf(m_instance)))
            m_finished = true;
        else if (isDry)
            m_finished = std::exchange(m_precise, true);
    } else if (isDry || hasTailedOff) {
        refine();
    }
}

void ColumnGeneration::priceWithHints()
{
    const MasterLp::Solution lp = m_pool.solution();
    PricingEffort hinted{.points = tuning::hintedPoints, .layouts = m_layouts};
    for (const std::size_t index : m_pool.cheapest(tuning::hintingPatterns, infinity))
        hinted.hints.push_back(&m_pool.entries()[index].pattern->layout);
    bool added = false;
    for (const Layout &layout : priceAt(lp.prices, hinted).layouts)
        added = m_pool.addIfBetter(layout, tableGeneratorOf(layout, m_instance)) || added;
    m_finished = added && !solveMaster("pricing");
    if (m_pool.solution().cost > lp.cost * (1 - tuning::leastHintedGain))
        --m_hintedTriesLeft;
}

void ColumnGeneration::refine()
{
    const bool hasMixingRules = m_instance.rules.restrictsMixing();
    const bool isFree = m_instance.rules.cuts == Cuts::Free;
    m_finished = m_points >= (isFree ? tuning::mostCheapPoints : Knapsack::finest)
        && (!hasMixingRules || isFree || m_branching > tuning::mostBranching);
    m_points = m_points >= tuning::mostDoubledPoints ? Knapsack::finest : 2 * m_points;
    m_branching *= tuning::branchingGrowth;
    m_centreEstimate = 0;
    m_roundsWithoutGain = 0;
    m_tablesSinceRefining = 0;
}

void ColumnGeneration::enrich(double reducedCost)
{
    if (!m_space.mayUse(Generator::Table) || !m_mayEnrich || m_pool.isFull())
        return;
    const MasterLp::Solution &lp = m_pool.solution();
    PricingEffort wide = effort();
    wide.points = std::min(wide.points, tuning::mostCheapPoints);
    wide.layouts *= tuning::enrichingLayoutFactor;
    wide.share = 1 - reducedCost / dearestCost(m_instance);
    wide.precise = wide.needsBound = false;
    wide.branching = std::min(wide.branching, tuning::enrichingBranching);
    for (const Layout &layout : priceAt(lp.prices, wide).layouts)
        m_pool.add({layout, 0, tableGeneratorOf(layout, m_instance)});
}

void ColumnGeneration::reopen()
{
    m_precise = false;
    m_points = tuning::firstPoints / 2;
    m_branching = tuning::firstBranching;
    refine();
    // Under free cuts every table tries pinwheels, and has nothing else to add.
    m_mayEnrich = m_mayEnrich && m_space.mayUse(Generator::Pinwheel);
    m_finished = m_finished || !m_mayEnrich;
}

} // namespace glassplan

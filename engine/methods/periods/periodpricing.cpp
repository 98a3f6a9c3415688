#include "periodpricing.h"

#include "periodtuning.h"
#include "verifier.h"

#include <cmath>
#include <numeric>
#include <utility>

namespace glassplan {

namespace {

bool mayUse(const Run &run, Generator generator)
{
    return std::ranges::count(run.options().without, generatorName(generator)) == 0;
}

// A layout can always do without a panel whose price is negative.
DualPrices withoutNegatives(DualPrices prices)
{
    for (double &price : prices.ofPanels)
        price = std::max(0.0, price);
    return prices;
}

bool areProportional(std::span<const double> some, std::span<const double> others)
{
    const double largest = std::ranges::max(some);
    const double otherLargest = std::ranges::max(others);
    return (largest > 0) == (otherLargest > 0) && std::ranges::equal(some, others, [&](double one, double other) {
               return std::abs(one * otherLargest - other * largest)
                   <= tuning::periods::sameShape * largest * otherLargest;
           });
}

} // namespace

PeriodPricing::PeriodPricing(Run &run, const PeriodProblem &problem, PatternStore &store, WorkBudget &budget,
                             Random &random)
    : m_run(run)
    , m_problem(problem)
    , m_instance(run.instance())
    , m_store(store)
    , m_budget(budget)
    , m_random(random)
    , m_lp(problem)
    , m_effort{.points = tuning::firstPoints,
               .layouts = tuning::layoutsInRound,
               .share = tuning::shareOfLeastWorth,
               .branching = tuning::firstBranching}
{
    if (m_instance.rules.cuts == Cuts::Free)
        m_instance.rules.cuts = Cuts::Guillotine;
}

bool PeriodPricing::solve()
{
    for (const std::size_t pattern : m_store.locked()) {
        for (std::size_t period = 0; period < m_problem.periods(); ++period)
            m_lp.add({pattern, period}, m_store.column(pattern));
    }
    std::int64_t work = 0;
    const bool isSolved = m_lp.solve(m_budget.deadline(), work);
    m_budget.spend(work);
    return isSolved;
}

void PeriodPricing::advance(PatternSource source)
{
    m_finished = !solve();
    if (m_finished)
        return;
    const double cost = solution().cost;
    m_run.report("pricing", solution().breaksOrder || cost > m_run.bestCost() ? std::nullopt : std::optional(cost));
    m_lp.prune(tuning::periods::idleUsesForEachRow * m_problem.accounts().rows.size());
    const std::vector<double> duals = withoutGainFromStock(m_problem, solution().duals);
    MostWorths worths;
    bool hasMore = addFromStore(source, duals, worths);
    if (source != PatternSource::Search)
        raiseBound(duals, worths);
    else if (!hasMore)
        hasMore = addFromSearch(duals);
    if (!hasMore && solution().breaksOrder && m_penaltyRises++ < tuning::periods::penaltyRises) {
        m_lp.multiplyPenalties(tuning::periods::penaltyRise);
        m_costAtLastSearch = infinity;
        hasMore = true;
    }
    m_finished = !hasMore || m_bound == infinity;
}

void PeriodPricing::raiseBound(std::span<const double> duals, MostWorths worths)
{
    for (const std::size_t pattern : m_store.locked())
        addLockedWorth(m_problem, m_store.column(pattern), duals, worths);
    m_bound = std::max(m_bound, periodBound(m_problem, duals, worths));
}

std::vector<double> PeriodPricing::singleWorthsAt(std::span<const double> prices) const
{
    const BatchLayouts &batch = m_run.batchLayouts();
    std::vector<double> worths(m_instance.substrates.size());
    for (std::size_t substrate = 0; substrate < worths.size(); ++substrate) {
        for (std::size_t panel = 0; panel < prices.size(); ++panel)
            worths[substrate]
                = std::max(worths[substrate], prices[panel] * static_cast<double>(batch.most(panel, substrate)));
    }
    return worths;
}

bool PeriodPricing::addFromStore(PatternSource source, std::span<const double> duals, MostWorths &worths)
{
    const bool mayThin = source != PatternSource::Existing;
    bool hasAdded = false;
    for (std::size_t period = 0; period < m_problem.periods(); ++period) {
        const DualPrices prices = m_problem.pricesAt(duals, period);
        const std::vector<double> paid = (mayThin ? withoutNegatives(prices) : prices).ofPanels;
        std::vector<double> &most = worths.emplace_back(
            source == PatternSource::Batch ? singleWorthsAt(paid) : std::vector<double>(prices.leastWorth.size()));
        std::vector<std::pair<double, std::size_t>> gains;
        for (std::size_t index = 0; index < m_store.size(); ++index) {
            const Column &column = m_store.column(index);
            double worth = 0;
            for (const auto &[panel, count] : column.counts)
                worth += paid[panel] * static_cast<double>(count);
            worth *= column.counts.size() > 1 ? m_instance.mixedYield.toDouble() : 1;
            // A locked pattern stands here for its twin, which the store lacks if the lock is rigid.
            if (!column.lock || source != PatternSource::Existing)
                most[column.substrate] = std::max(most[column.substrate], worth);
            if (column.lock)
                continue;
            const double least = prices.leastWorth[column.substrate];
            if (worth > least * (1 + tuning::negligible) && m_problem.lotsAvailable(column.substrate, period) > 0)
                gains.emplace_back(least / worth, index);
        }
        m_budget.spend(static_cast<std::int64_t>(m_store.size()) * 3 * tuning::workOfReducedCost);
        std::ranges::sort(gains);
        // A size that many patterns hold would crowd out the others.
        std::vector<std::size_t> usesOfPanel(paid.size());
        std::size_t repeats = 0;
        for (const auto &[ratio, index] : gains) {
            std::vector<PanelCount> counts = m_store.column(index).counts;
            const bool isThinned = mayThin
                && std::erase_if(counts, [&](const PanelCount &size) { return prices.ofPanels[size.panel] < 0; }) > 0;
            const bool isRepeat
                = std::ranges::all_of(counts, [&](const PanelCount &size) { return usesOfPanel[size.panel] > 0; });
            if (isRepeat && repeats >= tuning::periods::usesInRound)
                continue;
            const std::optional<std::size_t> pattern = isThinned ? m_store.addCutBack(index, counts) : index;
            if (!pattern || !m_lp.add({*pattern, period}, m_store.column(*pattern)))
                continue;
            hasAdded = true;
            repeats += isRepeat ? 1 : 0;
            for (const PanelCount &size : counts)
                ++usesOfPanel[size.panel];
        }
    }
    return hasAdded;
}

// The known prices, scaled, cover all but a little of these, which is bounded by area.
std::vector<double> PeriodPricing::mostWorthsAt(std::span<const double> prices, const Worths &known) const
{
    const auto largest = static_cast<double>(std::ranges::max(known.ofPanels));
    const double scale = largest > 0 ? std::ranges::max(prices) / largest : 0;
    double restOfArea = 0;
    for (std::size_t panel = 0; panel < prices.size(); ++panel) {
        const double rest = prices[panel] * (1 + tuning::rounding) - scale * static_cast<double>(known.ofPanels[panel]);
        restOfArea = std::max(restOfArea, rest / m_instance.panels[panel].area());
    }
    const bool losesYield = m_instance.mixedYield != Decimal::whole(1);
    std::vector<double> worths
        = losesYield ? singleWorthsAt(prices) : std::vector<double>(m_instance.substrates.size());
    for (std::size_t substrate = 0; substrate < worths.size(); ++substrate) {
        double most = 0;
        for (const std::vector<std::int64_t> &family : known.ofLayouts)
            most = std::max(most, scale * static_cast<double>(family[substrate]));
        most += restOfArea * m_instance.substrates[substrate].area();
        worths[substrate] = std::max(std::min(worths[substrate], most), most * m_instance.mixedYield.toDouble());
    }
    return worths;
}

std::optional<Worths> PeriodPricing::searchAt(const DualPrices &prices)
{
    for (std::size_t substrate = 0; substrate < m_searches.size(); ++substrate) {
        for (Layout &layout :
             m_searches[substrate].evolve(prices.ofPanels, tuning::generationsInRound, prices.leastWorth[substrate],
                                          m_effort.layouts, m_budget.deadline()))
            m_store.add({std::move(layout), 0, Generator::Genetic});
        m_budget.spend(tuning::generationsInRound * tuning::workOfGeneration);
    }
    std::optional<Worths> most;
    if (m_searches.empty() && mayUse(m_run, Generator::Table)) {
        Priced priced = price(m_instance, prices, m_effort, m_random, m_budget.deadline());
        m_budget.spend(priced.work);
        m_wasExact = m_wasExact && priced.exact;
        most = std::move(priced.most);
        for (Layout &layout : priced.layouts) {
            const Generator generator = tableGeneratorOf(layout, m_instance);
            m_store.add({std::move(layout), 0, generator});
        }
    }
    return m_run.instance().rules.cuts == Cuts::Free ? mostWithFreeCuts(m_instance, prices.ofPanels) : most;
}

bool PeriodPricing::addFromSearch(std::span<const double> duals)
{
    if (m_store.isFull())
        return false;
    const bool hasTables = mayUse(m_run, Generator::Table);
    for (std::size_t substrate = 0;
         m_rounds == 0 && mayUse(m_run, Generator::Genetic) && substrate < m_instance.substrates.size(); ++substrate)
        m_searches.emplace_back(m_instance, substrate, m_random.next());
    if (m_rounds++ == tuning::periods::breedingRounds && hasTables)
        m_searches.clear();

    std::vector<std::pair<std::vector<double>, std::optional<Worths>>> answers;
    MostWorths worths;
    m_wasExact = true;
    for (std::size_t period = 0; period < m_problem.periods() && !m_budget.outOfTime(); ++period) {
        const DualPrices prices = withoutNegatives(m_problem.pricesAt(duals, period));
        auto answer = std::ranges::find_if(
            answers, [&](const auto &one) { return areProportional(one.first, prices.ofPanels); });
        if (answer == answers.end())
            answer = answers.insert(answer, {prices.ofPanels, searchAt(prices)});
        if (const std::optional<Worths> &most = answer->second)
            worths.push_back(mostWorthsAt(prices.ofPanels, *most));
    }
    if (worths.size() == m_problem.periods())
        raiseBound(duals, worths);
    if (const auto &exchange = m_run.observer().exchange) {
        for (Layout &layout :
             exchange(withoutNegatives(m_problem.pricesAt(duals, m_random.below(m_problem.periods()))))) {
            if (patternFaults(m_run.pattern(layout, 1, Generator::Island), m_run.job()).empty())
                m_store.add({std::move(layout), 0, Generator::Island});
        }
    }

    worths.clear();
    const bool hasAdded = addFromStore(PatternSource::Search, duals, worths);
    const double cost = solution().cost;
    const double gain = std::exchange(m_costAtLastSearch, cost) - cost;
    m_effort.needsBound = false;
    if (!m_searches.empty() || !hasTables)
        return hasTables || hasAdded;
    if (m_wasExact && m_instance.rules.cuts == m_run.instance().rules.cuts)
        return hasAdded && cost - m_bound > cost * tuning::periods::converged;
    const bool hasTailedOff = gain < tuning::tailingOff * cost / static_cast<double>(m_effort.points);
    return (hasAdded && !hasTailedOff) || refine() || hasAdded;
}

// Returns false if no table can do better.
bool PeriodPricing::refine()
{
    m_costAtLastSearch = infinity;
    const bool isFree = m_run.instance().rules.cuts == Cuts::Free;
    if (isFree && (m_wasExact || m_effort.points >= tuning::mostCheapPoints || m_instance.rules.cuts == Cuts::Free)) {
        m_effort.points = tuning::firstPoints;
        return mayUse(m_run, Generator::Pinwheel) && std::exchange(m_instance.rules.cuts, Cuts::Free) != Cuts::Free;
    }
    const bool isFinest = m_effort.points >= Knapsack::finest
        && (!m_instance.rules.restrictsMixing() || m_effort.branching > tuning::mostBranching);
    m_effort.points = m_effort.points >= tuning::mostDoubledPoints ? Knapsack::finest : 2 * m_effort.points;
    m_effort.branching = std::min(m_effort.branching, tuning::mostBranching) * tuning::branchingGrowth;
    m_effort.needsBound = m_effort.points >= tuning::mostCheapPoints;
    return !isFinest;
}

std::vector<std::size_t> PeriodPricing::cheapest(std::size_t most) const
{
    std::vector<double> costs(m_store.size(), infinity);
    for (std::size_t period = 0; period < m_problem.periods() && hasSolution(); ++period) {
        for (std::size_t index = 0; index < costs.size(); ++index)
            costs[index]
                = std::min(costs[index], m_problem.reducedCost(m_store.column(index), period, solution().duals));
    }
    m_budget.spend(static_cast<std::int64_t>(costs.size() * m_problem.periods()) * 3 * tuning::workOfReducedCost);
    std::vector<std::size_t> indices(costs.size());
    std::iota(indices.begin(), indices.end(), 0);
    std::ranges::stable_sort(indices, {}, [&](std::size_t index) { return costs[index]; });
    indices.resize(std::min(most, indices.size()));
    return indices;
}

bool PeriodPricing::settle(PatternSource source)
{
    for (MostWorths worths; solve(); worths.clear()) {
        if (!addFromStore(source, solution().duals, worths))
            return !solution().breaksOrder;
    }
    return false;
}

std::vector<std::vector<double>> PeriodPricing::worthOfMore(std::int64_t substrates, PatternSource source)
{
    if (!settle(source))
        return {};
    const PeriodLp::Solution base = solution();
    const double lots = static_cast<double>(substrates) / static_cast<double>(m_instance.lotSize);
    std::vector<std::vector<double>> worths(m_instance.substrates.size());
    for (std::size_t substrate = 0; substrate < worths.size(); ++substrate) {
        for (std::size_t period = 0; period < m_problem.periods() && m_run.job().substrates[substrate].available;
             ++period) {
            // The cost is convex in the capacity, so a line whose price is 0 gains nothing from any more.
            const bool isClosed = m_problem.lotsAvailable(substrate, period) == 0;
            double &worth = worths[substrate].emplace_back();
            if (!isClosed && base.duals[m_problem.capacityRow(substrate, period)] > -tuning::negligible)
                continue;
            m_lp.addCapacity(substrate, period, lots);
            for (std::size_t index = 0; isClosed && index < m_store.size(); ++index) {
                if (m_store.column(index).substrate == substrate)
                    m_lp.add({index, period}, m_store.column(index));
            }
            if (!settle(source))
                return {};
            constexpr double cents = 100;
            worth = std::max(0.0, std::round((base.cost - solution().cost) * cents) / cents);
            m_lp.addCapacity(substrate, period, 0);
        }
    }
    return worths;
}

} // namespace glassplan

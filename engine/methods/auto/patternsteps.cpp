#include "steps.h"

#include "arrangement.h"
#include "groupmerging.h"

#include <utility>

namespace glassplan {

namespace {

bool hasNarrowSurplus(const Instance &instance)
{
    return std::ranges::any_of(instance.panels, [](const Instance::Panel &panel) {
        return panel.mostCut - panel.demand < tuning::narrowSurplus;
    });
}

} // namespace

bool Steps::countsPatterns() const
{
    // Keeping within the limits on surplus can take the patterns that the least glass has left over.
    const bool lacksPatterns = std::ssize(m_incumbent.leastGlass()) > m_instance.maxPatterns
        || m_run.bestCost() > m_incumbent.leastGlassCost() + glassStepOf(m_instance) / 2;
    return m_instance.setupCost > 0 || (m_instance.maxPatterns != unlimited && lacksPatterns);
}

bool Steps::mayList() const
{
    const std::int64_t most
        = countsPatterns() || m_curve ? tuning::listingAhead * m_budget.spent() : tuning::mostListingForCbc;
    return !m_list
        && m_listingWork <= std::max(tuning::firstListing, std::min(most, m_run.workFor(tuning::listingWorkPerSecond)));
}

void Steps::takeFewestPatterns(const Steps &packer)
{
    m_budget.spend(packer.m_budget.spent());
    m_bounds.raisePatterns(static_cast<std::int64_t>(packer.m_run.bound()));
    startWalkFrom(packer.m_incumbent.best());
}

void Steps::startWalkFrom(const Draft &draft)
{
    m_fewPatterns.learn(draft);
    m_fewPatterns.search(std::min(std::ssize(draft), m_instance.maxPatterns), 0, m_curve ? infinity : m_run.bestCost());
}

void Steps::walk(int turn)
{
    m_fewPatterns.learn(m_incumbent.leastGlass());
    m_fewPatterns.learn(m_incumbent.best());
    m_fewPatterns.search(std::min(m_instance.maxPatterns, m_fewPatterns.mostOfUse()), tuning::walkWork.at(turn),
                         m_run.bestCost() - m_run.costStep() / 2);
}

bool Steps::mayWalkCounts() const
{
    const std::size_t sizes = m_instance.panels.size();
    const double most = tuning::substratesForCountWalk * static_cast<double>(sizes) * dearestCost(m_instance);
    // Mixed panels then yield fractions, which the other steps round poorly.
    const bool losesYield = m_instance.mixedYield != Decimal::whole(1);
    return (needsPatterns() || losesYield) && sizes <= tuning::mostSizesForCountWalk
        && (m_pool.solution().cost <= most || hasNarrowSurplus(m_instance));
}

void Steps::walkCounts(int turn)
{
    m_fewPatterns.learn(m_incumbent.leastGlass());
    m_fewPatterns.searchCounts(std::min(m_instance.maxPatterns, 2 * std::ssize(m_instance.panels)),
                               tuning::countWalkWork.at(turn), m_run.bestCost() - m_run.costStep() / 2);
}

void Steps::list(int)
{
    const bool isForBranching = countsPatterns() || m_curve;
    const std::size_t mostForCbc = m_isResumed ? tuning::mostListedWhenResuming : tuning::mostListed;
    PatternList list(
        m_instance,
        {.work = std::max(m_listingWork, std::min(2 * m_listingWork, m_run.workFor(tuning::listingWorkPerSecond))),
         .patterns = isForBranching && !m_isResumed ? tuning::mostListedForBranching : mostForCbc,
         .deadline = m_budget.deadline()});
    m_budget.spend(list.work());
    if (list.entries().empty()) {
        m_listingWork = list.neededWork();
        return;
    }
    m_list.emplace(m_instance, std::move(list), existingDraft(m_run));
    if (isForBranching || !m_list->heedsSurplus())
        return;
    Draft patterns;
    std::int64_t work = 0;
    for (std::size_t index = 0; index < m_list->size(); ++index) {
        if (m_instance.limitsStrips && m_budget.outOfTime())
            return;
        DraftPattern &pattern = patterns.emplace_back(m_list->patternAt(index));
        if (!pattern.existing)
            thinToAvoidSlivers(pattern.layout, m_instance, work);
        m_pool.add(pattern);
    }
    m_budget.spend(work);
    if (m_pool.solve(m_budget))
        m_allPatterns = std::move(patterns);
}

// The first LP on the list also tells the walks which patterns to try.
void Steps::branchAt(std::int64_t mostPatterns, std::int64_t work, double cutoff)
{
    if (!m_list)
        return;
    const std::size_t searches = m_curve ? static_cast<std::size_t>(m_curve->most()) : 1;
    const auto [plans, bound]
        = m_list->advance(mostPatterns, work, m_bounds.cost(mostPatterns), cutoff, searches, m_budget);
    for (const Draft &draft : plans)
        offer(draft);
    m_bounds.raiseCost(bound, m_instance.rules.cuts, mostPatterns);
    if (mostPatterns == m_instance.maxPatterns)
        m_boundOfList = bound;
    const std::span<const PatternIndex> ranking = m_list->ranking(mostPatterns);
    if (ranking.empty() || std::exchange(m_hasRanking, true))
        return;
    std::vector<std::size_t> entries;
    for (const PatternIndex index : ranking.first(std::min(ranking.size(), tuning::walkColumns))) {
        if (m_pool.isFull() || m_budget.outOfTime())
            break;
        if (const std::optional<std::size_t> entry = m_pool.add(m_list->patternAt(index)))
            entries.push_back(*entry);
    }
    m_generation.solveMaster("patterns");
    m_fewPatterns.prefer(std::move(entries), m_list->heedsSurplus() && !m_instance.limitsStrips && !m_curve);
}

void Steps::branch(int turn)
{
    branchAt(m_instance.maxPatterns, tuning::branchingWork.at(turn), m_run.bestCost() - m_run.costStep() / 2);
}

// Offers the best plan of these patterns that CBC finds below the cutoff, and returns the bound on such plans.
double Steps::solvePatterns(Draft patterns, std::int64_t mostPatterns, double cutoff, std::int64_t nodes)
{
    Instance instance = m_instance;
    instance.maxPatterns = mostPatterns;
    const RestrictedSettings settings{cutoff, m_run.bound() + m_run.costStep() / 2, static_cast<int>(nodes),
                                      m_pool.solution().duals};
    const auto [draft, bound] = solveRestricted(instance, std::move(patterns), settings, m_budget);
    offer(draft);
    return bound;
}

// CBC is poor at counting patterns, so it is spared that limit, which does not bind so far.
void Steps::solveList(int turn)
{
    const double cutoff = m_run.bestCost() - m_run.costStep() / 2;
    const std::int64_t nodes = tuning::listNodes.at(turn);
    m_bounds.raiseCost(solvePatterns(m_allPatterns, unlimited, cutoff, nodes), m_instance.rules.cuts, unlimited);
}

// Looks for fewer patterns at the same cost.
void Steps::polish(int)
{
    if (!needsPolish() || m_budget.outOfTime())
        return;
    m_polishedCost = m_run.bestCost();
    m_run.report("patterns");
    const double glass = glassCostOf(m_incumbent.best(), m_instance);
    if (m_incumbent.best().size() > m_pool.solution().uses.size() && !countsPatterns()) {
        m_generation.enrich(
            std::min(glass - m_pool.solution().cost, dearestCost(m_instance) * tuning::polishReducedCost));
        offerGroup(glass, tuning::polishListSize);
    }
    dropPatternsByWalk();
    if (m_instance.panels.size() > tuning::mostSizesForPolishByCbc || m_instance.setupCost > 0)
        return;
    // The walk judges a set by its LP, and so misses one whose whole counts lie far from the LP's.
    if (!m_list && m_listingWork == tuning::firstListing)
        list(0);
    for (std::int64_t patterns = unlimited; std::ssize(m_incumbent.best()) < patterns && !m_budget.outOfTime();) {
        patterns = std::ssize(m_incumbent.best());
        const double cutoff = m_run.bestCost() + m_run.costStep() / 2;
        if (patterns > m_bounds.patterns())
            solvePatterns(m_pool.cheapestPatterns(tuning::polishColumns, cutoff - m_pool.solution().cost), patterns - 1,
                          cutoff, tuning::polishNodes);
    }
}

void Steps::dropPatternsByWalk()
{
    const std::int64_t end = m_budget.spent() + tuning::polishWork;
    for (int failures = 0; failures < tuning::polishFailures && m_budget.spent() < end && !m_budget.outOfTime();) {
        const std::int64_t patterns = std::ssize(m_incumbent.best());
        if (patterns <= m_bounds.patterns())
            break;
        if (failures == 0 && m_repacking.mergePatterns())
            continue;
        m_fewPatterns.learn(m_incumbent.best());
        m_fewPatterns.search(patterns - 1, tuning::polishWalkWork, m_run.bestCost() + m_run.costStep() / 2);
        failures = std::ssize(m_incumbent.best()) < patterns ? 0 : failures + 1;
    }
}

void Steps::startCurve(Curve &curve, double mostCost)
{
    m_curve = &curve;
    m_mostCostOnCurve = mostCost;
    curve.offer(m_run.best().patterns, m_bounds);
    if (glassCostOf(m_batch, m_instance) <= mostCost)
        offer(m_batch);
    m_fewPatterns.forgetCutoffs();
    // That ranking left out what is too dear for the cheapest plan.
    m_hasRanking = false;
    m_fewPatterns.prefer({}, false);
    if (!m_run.options().within)
        m_fewPatterns.startTracing();
    if (hasPrices())
        m_fewPatterns.learn(m_incumbent.best());
}

// The numbers of patterns whose least cost is not proven, from the most to one below the fewest found.
std::vector<std::int64_t> Steps::openPoints(bool toBranchOn) const
{
    std::vector<std::int64_t> open;
    for (std::int64_t patterns = m_curve->most(); patterns >= std::max(m_bounds.patterns(), m_curve->fewest() - 1);
         --patterns) {
        if (m_bounds.cost(patterns) < m_curve->cost(patterns) && (!toBranchOn || mayBranchAt(patterns)))
            open.push_back(patterns);
    }
    return open;
}

bool Steps::mayMergeSizes() const
{
    return !m_hasMergedSizes && m_instance.panels.size() <= tuning::mostSizesForMerging;
}

void Steps::mergeSizes(int)
{
    m_hasMergedSizes = true;
    for (const Draft &draft : mergeGroups(m_instance, m_budget, Random(m_random.next()))) {
        m_fewPatterns.learn(draft);
        offer(draft);
    }
}

// The first turn hardly searches, so that there is soon a point for each number of patterns.
void Steps::walkCurve(int turn)
{
    const std::int64_t work = turn == 0 ? 0 : tuning::curveWalkWork.at(turn - 1);
    for (std::int64_t patterns = std::min(m_curve->most(), m_fewPatterns.mostOfUse());
         patterns >= std::max(m_bounds.patterns(), m_curve->fewest() - 1) && !m_budget.outOfTime(); --patterns) {
        m_run.report("patterns");
        if (m_bounds.cost(patterns) < m_curve->cost(patterns))
            m_fewPatterns.search(patterns, work, m_curve->cost(patterns) - m_run.costStep() / 2);
    }
}

// Unless the planner has asked for the fewest patterns, a few less are not worth a word.
std::int64_t Steps::nextLeaner() const
{
    const std::int64_t next = std::ssize(m_curve->fewestWithin(m_mostCostOnCurve).patterns) - 1;
    return m_run.options().within ? next : std::min(next, mostLeanPatterns(m_curve->most()));
}

bool Steps::mayBeLeaner() const
{
    return nextLeaner() >= m_bounds.patterns() && m_bounds.cost(nextLeaner()) <= m_mostCostOnCurve;
}

void Steps::walkLeaner(int turn)
{
    m_fewPatterns.search(std::min(nextLeaner(), m_fewPatterns.mostOfUse()), tuning::leanWalkWork.at(turn),
                         m_mostCostOnCurve + m_run.costStep() / 2);
}

void Steps::branchForLeaner(int turn)
{
    branchAt(nextLeaner(), tuning::branchingWork.at(turn), m_run.roundedUp(m_mostCostOnCurve) + m_run.costStep() / 2);
}

// One point can take long, so the points take turns.
void Steps::branchForCurve(int turn)
{
    const std::vector<std::int64_t> open = openPoints(true);
    const auto [round, index] = std::div(turn, static_cast<int>(open.size()));
    const std::int64_t patterns = open[static_cast<std::size_t>(index)];
    branchAt(patterns, tuning::branchingWork.at(round), m_curve->cost(patterns) - m_run.costStep() / 2);
}

} // namespace glassplan

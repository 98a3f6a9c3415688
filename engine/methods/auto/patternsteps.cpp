#include "steps.h"

#include "arrangement.h"
#include "groupmerging.h"

namespace glassplan {

bool Steps::countsPatterns() const
{
    return m_instance.setupCost > 0 || std::ssize(m_incumbent.leastGlass()) > m_instance.maxPatterns;
}

bool Steps::mayList() const
{
    return !hasList() && m_listings < (m_curve ? tuning::listingsForCurve : tuning::listings);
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
    const std::int64_t most
        = std::min(m_instance.maxPatterns, tuning::mostPatternsForEachSize * (std::ssize(m_instance.panels) + 1));
    std::int64_t patterns = most;
    if (m_instance.setupCost > 0) {
        const std::int64_t centre = m_fewPatterns.mostPromising(most);
        const std::int64_t reach
            = 1 + (m_random.chance(tuning::chanceOfFarFewer) ? centre / tuning::farFewerDivisor : 0);
        patterns = std::clamp(centre + m_random.between(-reach, 1), std::min(m_bounds.patterns(), most), most);
    }
    m_fewPatterns.search(patterns, tuning::walkWork.at(turn), m_run.bestCost() - m_run.costStep() / 2);
}

void Steps::list(int)
{
    const std::int64_t limit = tuning::listingWork.at(m_listings++);
    Draft patterns = enumeratePatterns(m_instance, limit, m_mostListed, m_budget.deadline());
    std::int64_t work = 0;
    for (DraftPattern &pattern : patterns) {
        if (m_instance.limitsStrips && m_budget.outOfTime())
            return;
        thinToAvoidSlivers(pattern.layout, m_instance, work);
        m_pool.add(pattern);
    }
    m_budget.spend(work);
    if (patterns.empty())
        m_budget.spend(limit * tuning::workOfListingUnit);
    else if (m_pool.solve(m_budget))
        m_allPatterns = joined(patterns, existingDraft(m_run));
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

void Steps::solveList(int turn)
{
    const std::int64_t most = m_instance.maxPatterns;
    const double cutoff = m_run.bestCost() - m_run.costStep() / 2;
    // A list that took several tries is long, and few nodes would not settle it.
    const std::int64_t nodes = tuning::listNodes.at(turn + m_listings - 1);
    m_bounds.raiseCost(solvePatterns(m_allPatterns, most, cutoff, nodes), m_instance.rules.cuts, most);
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
    if (m_listings == 0)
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
    if (!m_run.options().within)
        m_fewPatterns.startTracing();
    if (hasPrices())
        m_fewPatterns.learn(m_incumbent.best());
}

// The numbers of patterns whose least cost is not proven, from the most to one below the fewest found.
std::vector<std::int64_t> Steps::openPoints() const
{
    std::vector<std::int64_t> open;
    for (std::int64_t patterns = m_curve->most(); patterns >= std::max(m_bounds.patterns(), m_curve->fewest() - 1);
         --patterns) {
        if (m_bounds.cost(patterns) < m_curve->cost(patterns))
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

void Steps::solveListForLeaner(int turn)
{
    const std::int64_t patterns = nextLeaner();
    const double cutoff = m_run.roundedUp(m_mostCostOnCurve) + m_run.costStep() / 2;
    m_bounds.raiseCost(solvePatterns(m_allPatterns, patterns, cutoff, tuning::curveNodes.at(turn)),
                       m_instance.rules.cuts, patterns);
}

// CBC can take long on one point, so the points take turns.
void Steps::solveListForCurve(int turn)
{
    const std::vector<std::int64_t> open = openPoints();
    const auto [round, index] = std::div(turn, static_cast<int>(open.size()));
    const std::int64_t patterns = open[static_cast<std::size_t>(index)];
    const double cutoff = m_curve->cost(patterns) - m_run.costStep() / 2;
    m_bounds.raiseCost(solvePatterns(m_allPatterns, patterns, cutoff, tuning::curveNodes.at(round)),
                       m_instance.rules.cuts, patterns);
}

} // namespace glassplan

#include "steps.h"

#include "arrangement.h"
#include "batch.h"
#include "costofmore.h"
#include "dive.h"
#include "gathering.h"
#include "groupsearch.h"
#include "sequence.h"
#include "shelves.h"

namespace glassplan {

namespace {

SearchSpace firstSpace(Run &run)
{
    SearchSpace space{run.instance(), run.batchLayouts(), run.options().without};
    if (space.instance.rules.cuts == Cuts::Free)
        space.instance.rules.cuts = Cuts::Guillotine;
    return space;
}

// In these cases the LP takes long, or its rounding loses much.
bool wantsSequence(const Instance &instance, double leastGlass)
{
    double panels = 0;
    for (const Instance::Panel &panel : instance.panels)
        panels += static_cast<double>(panel.demand);
    const double substrates = leastGlass / dearestCost(instance);
    const std::size_t sizes = instance.panels.size();
    return sizes > tuning::sizesForSequence
        || (sizes > tuning::sizesForQuickSequence
            && (substrates < static_cast<double>(sizes) || panels > tuning::panelsForQuickSequence * substrates));
}

} // namespace

Steps::Steps(Run &run)
    : m_run(run)
    , m_space(firstSpace(run))
    , m_random(run.options().seed)
    , m_budget(run)
    , m_pool(run.instance(), false)
    , m_bounds(run)
    , m_incumbent(run, m_space, m_budget)
    , m_repacking(m_space, m_bounds, m_incumbent, m_budget, m_random)
    , m_generation(run, m_space, m_pool, m_bounds, m_budget, m_random)
    , m_fewPatterns(m_space, m_pool, m_bounds, m_budget, m_random, [this](const Draft &draft) { offer(draft); })
{
    for (const Layout &layout : m_space.batch.kept())
        m_pool.add({layout, 0, Generator::Batch}, true);
    for (DraftPattern &pattern : existingDraft(run))
        m_pool.add(std::move(pattern), true);
    m_incumbent.offer(planBatch(run).draft());
    m_batch = m_incumbent.best();
    if (m_pool.slots() > tuning::slotsForShelves)
        m_incumbent.offer(packOnShelves(m_instance));
    std::int64_t fewestPatterns = 0;
    for (const std::vector<std::size_t> &family : familiesOf(m_instance))
        fewestPatterns += ceilDiv(std::ssize(family), m_instance.rules.maxSizes);
    m_bounds.raisePatterns(fewestPatterns);
    if (isPlainlyImpossible(m_instance)) {
        m_bounds.raiseGlass(infinity, run.instance().rules.cuts);
    } else if (wantsSequence(m_instance, m_bounds.glass(m_instance.rules.cuts))
               && m_space.mayUse(Generator::Recreate)) {
        const Draft draft = packInSequence(m_instance, m_budget, m_random);
        for (const DraftPattern &pattern : draft)
            m_pool.add(pattern, true);
        m_incumbent.offer(draft);
    }
    m_generation.start();
}

void Steps::offer(const Draft &draft)
{
    m_incumbent.offer(draft);
    if (!m_curve || draft.empty())
        return;
    for (Draft version : {m_incumbent.tidied(draft), draft}) {
        std::erase_if(version, [](const DraftPattern &pattern) { return pattern.count == 0; });
        if (m_curve->wouldImprove(version) && m_incumbent.mend(version))
            m_curveGains += m_curve->offer(patternsOf(version, m_run), m_bounds) ? 1 : 0;
    }
}

bool Steps::isSettled() const
{
    return m_run.proven() || m_run.bestCost() < glassBound() + m_run.costStep() / 2
        || m_run.bestCost() <= m_run.roundedUp(m_boundOfList);
}

bool Steps::isNearlySettled() const
{
    return !mayBranch() && m_run.bestCost() < m_boundOfList * (1 + tuning::nearlySettled);
}

// Plans on the way cost time, so they come only when the LP has pulled well ahead of the last.
bool Steps::lagsBehindLp() const
{
    const double lead = m_incumbent.leastGlassCost() - m_pool.solution().cost;
    return m_pool.solution().cost != m_lpCostAtQuickDive && needsGlass()
        && lead > tuning::leadForQuickDive * dearestCost(m_instance);
}

// With a few panels of each of very many sizes, moving panels about gains sooner than the LP does.
bool Steps::isSmallOrder() const
{
    return needsGlass()
        && m_incumbent.leastGlassCost() < dearestCost(m_instance) * static_cast<double>(m_instance.panels.size());
}

bool Steps::isOrderOfPieces() const
{
    return isSmallOrder() && !countsPatterns() && m_instance.panels.size() > tuning::sizesForQuickSequence;
}

void Steps::price(int)
{
    const std::int64_t before = m_budget.spent();
    m_generation.advance();
    m_pricingWork += m_budget.spent() - before;
}

void Steps::quickDive(int)
{
    m_lpCostAtQuickDive = m_pool.solution().cost;
    glassplan::dive({}, m_space, m_pool, m_repacking, m_incumbent, m_budget, m_random);
}

void Steps::dive(int turn)
{
    const DiveEffort effort{.pricingRounds
                            = turn == 0 ? 0 : std::min(tuning::diveRoundsAhead + turn, tuning::mostDiveRounds),
                            .noise = turn < tuning::quietDives ? 0 : m_random.real(),
                            .steps = tuning::diveSteps.at(turn)};
    glassplan::dive(effort, m_space, m_pool, m_repacking, m_incumbent, m_budget, m_random);
}

void Steps::offerGroup(double target, std::int64_t listSize)
{
    for (const Draft &draft : searchGroup(m_pool, target, static_cast<std::size_t>(listSize), m_budget, m_random))
        offer(draft);
}

// The first turn aims at the LP's cost, and the others anywhere between that and the best plan's.
void Steps::solveGroup(int turn)
{
    double target = std::max(glassBound(), m_pool.roundedUpCost());
    if (turn > 0) {
        const double step = glassStepOf(m_instance);
        const double span = std::max(0.0, m_incumbent.leastGlassCost() - step - target);
        target = roundedUp(target + span * m_random.real() - step / 2, m_instance.glassStep);
    }
    if (turn < tuning::groupTurnsWithPricing)
        m_generation.enrich(target - m_pool.solution().cost);
    offerGroup(target, tuning::groupListSize.at(turn));
}

void Steps::solvePool(int turn)
{
    const double step = glassStepOf(m_instance);
    const double cutoff = m_incumbent.leastGlassCost() - step * tuning::almostOne;
    const auto columns = static_cast<std::size_t>(tuning::poolColumns.at(turn))
        + tuning::columnsForEachSize * m_instance.panels.size();
    const RestrictedSettings settings{cutoff, glassBound() + step / 2, static_cast<int>(tuning::poolNodes.at(turn))};
    offer(solveRestricted(glassOnly(m_instance), m_pool.cheapestPatterns(columns, cutoff - m_pool.solution().cost),
                          settings, m_budget)
              .draft);
}

void Steps::repack(int turn)
{
    if (!m_incumbent.leastGlass().empty())
        m_repacking.saveGlass(m_pool, tuning::repackingSteps.at(turn));
}

// The beam search knows no rule on mixing, and a panel that it moves must yield as before.
bool Steps::mayGather() const
{
    std::int64_t substrates = 0;
    for (const DraftPattern &pattern : m_incumbent.leastGlass())
        substrates += pattern.count;
    const auto isBusy
        = [](const DraftPattern &pattern) { return std::ssize(pattern.layout.slots) > tuning::mostPanelsRepacked; };
    return isOrderOfPieces() && m_space.mayUse(Generator::Recreate) && !m_instance.rules.restrictsMixing()
        && m_instance.mixedYield == Decimal::whole(1) && substrates > 1 && substrates <= std::ssize(m_instance.panels)
        && std::ranges::none_of(m_incumbent.leastGlass(), isBusy);
}

void Steps::gather(int turn)
{
    gatherWaste(m_instance, tuning::gatheringWork.at(turn), m_incumbent, m_budget, m_random);
}

void Steps::resumeFrom(const Steps &solved, std::int64_t work)
{
    m_isResumed = true;
    m_bounds.raisePatterns(solved.m_bounds.patterns());
    m_generation.resumeFrom(solved.m_generation, solved.m_pricingWork < work);
}

Draft Steps::promisingPatterns() const
{
    const std::size_t most = tuning::inheritedColumns + tuning::inheritedForEachSize * m_instance.panels.size();
    return hasPrices() ? m_pool.cheapestPatterns(most, infinity) : Draft();
}

void Steps::takeWithSlivers(const Steps &relaxed)
{
    m_budget.spend(relaxed.m_budget.spent());
    m_bounds.takeFrom(relaxed.m_bounds);
    if (!relaxed.hasPrices())
        return;
    for (DraftPattern &pattern : relaxed.promisingPatterns()) {
        if (!pattern.existing && !m_budget.outOfTime())
            m_pool.add(std::move(pattern));
    }
    Draft best = relaxed.m_incumbent.best();
    std::int64_t work = 0;
    for (DraftPattern &pattern : best) {
        // The other job may use patterns of the fab's that this one must not.
        if (relaxed.m_run.existingPatterns() != m_run.existingPatterns())
            pattern.existing.reset();
        if (!pattern.existing)
            thinToAvoidSlivers(pattern.layout, m_instance, work);
        m_pool.add(pattern);
    }
    m_budget.spend(work);
    offer(best);
    // Where panels were lost, the walk makes up for them with other counts.
    if (m_generation.solveMaster("pricing") && !best.empty())
        startWalkFrom(best);
}

void Steps::boundFreeCuts()
{
    m_bounds.raiseGlass(boundForFreeCuts(m_instance, m_pool.solution().prices.ofPanels), Cuts::Free);
}

void Steps::openFreeCuts()
{
    m_space.instance.rules.cuts = Cuts::Free;
    m_generation.reopen();
    m_list.reset();
    m_boundOfList = 0;
    m_allPatterns.clear();
    m_hasRanking = false;
    m_fewPatterns.prefer({}, false);
    m_listingWork = tuning::firstListing;
}

void Steps::exchangeLayouts()
{
    if (m_run.observer().exchange)
        m_generation.solveMaster("improving");
}

void Steps::recordPrices()
{
    // While substrates are short, the prices are mostly penalty.
    if (m_pool.solution().cost <= m_run.bestCost() + glassStepOf(m_instance))
        addPrices(m_run, m_pool.solution().prices);
}

} // namespace glassplan

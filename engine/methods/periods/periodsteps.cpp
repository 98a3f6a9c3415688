#include "periodsteps.h"

#include "auto.h"
#include "batch.h"
#include "lotmoves.h"
#include "lump.h"
#include "neighbourhoods.h"
#include "patternlist.h"
#include "periodtuning.h"

namespace glassplan {

namespace {

PatternSource firstSource(const Run &run, PeriodSteps::Production production)
{
    if (run.job().rules.onlyExistingPatterns)
        return PatternSource::Existing;
    return production == PeriodSteps::Production::Batch ? PatternSource::Batch : PatternSource::Search;
}

// Each size that must be made is in some pattern.
std::int64_t fewestPatternsOf(const Run &run)
{
    std::int64_t patterns = 0;
    for (const std::vector<std::size_t> &family : familiesOf(run.instance())) {
        const auto mustBeMade = [&](std::size_t panel) { return firmNeed(run.job().panels[panel], run.job()) > 0; };
        patterns += ceilDiv(std::ranges::count_if(family, mustBeMade), run.instance().rules.maxSizes);
    }
    return patterns;
}

// Where the batch layouts are too many to keep, each size still needs one.
void addBatchLayouts(Run &run, PatternStore &store)
{
    const Instance &instance = run.instance();
    const BatchLayouts &batch = run.batchLayouts();
    std::vector<bool> isCovered(instance.panels.size());
    for (const Layout &layout : batch.kept()) {
        store.add({layout, 0, Generator::Batch});
        isCovered[layout.slots.front().panel] = true;
    }
    for (std::size_t panel = 0; panel < isCovered.size(); ++panel) {
        for (std::size_t substrate = 0; substrate < instance.substrates.size() && !isCovered[panel]; ++substrate) {
            if (batch.count(panel, substrate) > 0 && instance.substrates[substrate].available > 0)
                isCovered[panel] = store.add({batch.layout(panel, substrate), 0, Generator::Batch}).has_value();
        }
    }
}

} // namespace

PeriodSteps::PeriodSteps(Run &run, Production production)
    : m_run(run)
    , m_problem(run.job(), run.instance())
    , m_random(run.options().seed)
    , m_budget(run)
    , m_store(run)
    , m_production(production)
    , m_source(firstSource(run, production))
    , m_pricing(run, m_problem, m_store, m_budget, m_random)
    , m_reluctance(costOfArea(run.instance()) * tuning::periods::reluctance)
{
    for (DraftPattern &pattern : existingDraft(run)) {
        if (production == Production::Mixed || pattern.lock || panelCounts(pattern.layout).size() == 1)
            m_store.add(std::move(pattern));
    }
    if (m_source != PatternSource::Existing)
        addBatchLayouts(run, m_store);
    m_hasAllPatterns = m_source == PatternSource::Existing
        && m_store.size() * m_problem.periods() <= tuning::periods::mostUsesForProof;
    m_isImpossible = std::max(fewestPatternsOf(run), std::ssize(run.instance().locks)) > run.instance().maxPatterns;
    if (run.hasPlan())
        offer(timetableOf(run.best().patterns, m_store, run), run.instance().maxPatterns);
}

bool PeriodSteps::isSettled() const
{
    const double bound = std::max(m_run.bound(), m_run.roundedUp(m_bound));
    const double gap = m_run.bestCost() - bound;
    const bool mayBeProven = maySolveAll() || gap < tuning::periods::stepsWithinProof * m_run.costStep();
    const double share
        = m_production == Production::Batch ? tuning::periods::closeEnoughForBatch : tuning::periods::closeEnough;
    return m_isImpossible || gap <= (mayBeProven ? 0 : bound * share);
}

void PeriodSteps::raiseBound(double bound)
{
    if (bound == infinity) {
        m_isImpossible = true;
        return;
    }
    m_bound = std::max(m_bound, bound);
    if (m_production == Production::Mixed)
        m_run.raiseBound(bound);
}

Ledger PeriodSteps::ledgerOf(Timetable timetable, std::int64_t mostPatterns) const
{
    return {m_problem, m_store, std::move(timetable), mostPatterns, m_reluctance};
}

PeriodSteps::Candidate PeriodSteps::offer(Timetable timetable, std::int64_t mostPatterns)
{
    Ledger ledger = ledgerOf(std::move(timetable), mostPatterns);
    const auto move = [&] { moveLots(ledger, m_problem, m_store, tuning::periods::improvingWork, m_budget, m_random); };
    move();

    if (m_source != PatternSource::Existing && std::ranges::any_of(m_run.job().panels, surplusMatters)) {
        // A thinner pattern is of use to fewer moves, so the full ones stay on offer.
        if (thinPatterns(ledger, m_problem, m_store, m_budget))
            move();
    }
    Candidate candidate{ledger.timetable(), ledger.cost(), ledger.reluctance(), ledger.meetsRules()};
    const bool isBetter = candidate.cost < m_best.cost;
    if (candidate.meetsRules && (isBetter || m_curve || !m_run.hasPlan())) {
        std::vector<Pattern> patterns = patternsOf(candidate.timetable, m_store, m_run);
        m_budget.spend(tuning::workOfOfferedPattern * std::ssize(patterns)
                       * static_cast<std::int64_t>(m_problem.periods()));
        if (m_curve && !patterns.empty())
            m_curveGains += m_curve->offer(patterns, Bounds(m_run)) ? 1 : 0;
        m_run.offer(std::move(patterns));
    }
    if (isBetter)
        m_best = candidate;
    return candidate;
}

void PeriodSteps::takePatternsFrom(const PeriodSteps &other)
{
    if (m_source == PatternSource::Existing)
        return;
    m_store.addFrom(other.m_store);
    m_budget.spend(tuning::workOfInheriting * static_cast<std::int64_t>(m_store.size()));
    // The other's list has nothing for a line that it cannot use, and no more of a size than it can.
    const Instance &own = m_run.instance();
    const Instance &listed = other.m_run.instance();
    const auto hasNoNewLine
        = [](const auto &line, const auto &theirs) { return line.available == 0 || theirs.available > 0; };
    if (other.m_source == PatternSource::Store && std::ranges::equal(own.substrates, listed.substrates, hasNoNewLine)
        && std::ranges::equal(own.panels, listed.panels, std::less_equal(), &Instance::Panel::demand,
                              &Instance::Panel::demand))
        m_source = PatternSource::Store;
}

void PeriodSteps::spreadBatch()
{
    const Lump lump = firmLumpOf(m_run);
    Draft draft = lump.locked;
    if (lump.hasRest) {
        Run run = lump.runBeside(m_run, 1);
        draft = lump.planForJob(planBatch(run).draft(), run, m_run);
    }
    offer(spread(draft, m_problem, m_store), m_run.instance().maxPatterns);
}

void PeriodSteps::list(std::int64_t work)
{
    if (m_source != PatternSource::Search || m_run.instance().limitsStrips)
        return;
    const auto take = [&](const Instance &instance, std::size_t most) {
        const PatternList list(instance, {work, most, m_budget.deadline().shortened(tuning::shareOfTimeForTrial)});
        m_budget.spend(list.work());
        for (std::size_t index = 0; index < list.entries().size() && !m_store.isFull(); ++index)
            m_store.add({list.layoutOf(list.entries()[index]), 0, Generator::Listed});
        return !list.entries().empty() && list.heedsSurplus() && !m_store.isFull();
    };
    Instance instance = m_run.instance();
    for (Instance::Panel &panel : instance.panels)
        panel.mostCut = unlimited;
    if (!take(instance, tuning::periods::mostListed))
        return;
    m_source = PatternSource::Store;
    if (m_store.size() > tuning::periods::mostListedForProof)
        return;
    // A plan in whole lots can also need a pattern with fewer of a panel whose surplus is limited or costs something.
    bool needsThinner = false;
    for (std::size_t index = 0; const Panel &panel : m_run.job().panels) {
        const bool matters = surplusMatters(panel);
        instance.panels[index++].mostCut -= matters ? 1 : 0;
        needsThinner |= matters;
    }
    const std::size_t most = tuning::periods::mostUsesForProof / m_problem.periods();
    m_hasAllPatterns = (!needsThinner || take(instance, most)) && m_store.size() <= most;
}

void PeriodSteps::listBatch()
{
    const Instance &instance = m_run.instance();
    const BatchLayouts &batch = m_run.batchLayouts();
    const std::size_t most = tuning::periods::mostUsesForProof / m_problem.periods();
    if (m_source != PatternSource::Batch || instance.limitsStrips
        || instance.panels.size() * instance.substrates.size() > most)
        return;
    std::vector<std::pair<Layout, std::int64_t>> layouts; // Each goes with the fewest panels that it can need.
    std::size_t patterns = m_store.size();
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
            const std::int64_t count = batch.count(panel, substrate);
            const std::int64_t fewest = surplusMatters(m_run.job().panels[panel]) ? 1 : count;
            patterns += static_cast<std::size_t>(count + 1 - fewest);
            if (count < std::min(batch.most(panel, substrate), mostUsable(instance, panel)) || patterns > most)
                return;
            if (count > 0)
                layouts.emplace_back(batch.layout(panel, substrate), fewest);
        }
    }
    for (auto &[layout, fewest] : layouts) {
        for (; std::ssize(layout.slots) >= fewest; layout.slots.pop_back())
            m_store.add({layout, 0, Generator::Batch});
    }
    m_hasAllPatterns = true;
}

void PeriodSteps::takeLump(std::int64_t work, double shareOfTimeLeft)
{
    const bool isForSales = hasPrices(m_run.job()) && m_pricing.hasSolution();
    const Lump lump = isForSales ? soldLumpOf(m_run, m_problem, m_pricing.solution()) : firmLumpOf(m_run);
    if (!lump.hasRest)
        return;
    Run run = lump.runBeside(m_run, shareOfTimeLeft);
    const Findings found = searchBriefly(run, work);
    m_budget.spend(found.work);
    if (lump.bounds)
        raiseBound(found.isImpossible ? infinity : lump.boundForJob(run));
    for (const DraftPattern &pattern : lump.forJob(found.promising, run, m_run))
        m_store.add(pattern);
    if (!run.hasPlan())
        return;
    Timetable timetable = spread(lump.planForJob(draftOf(run.best().patterns, run), run, m_run), m_problem, m_store);
    m_lumpSet = patternsRunIn(timetable);
    offer(std::move(timetable), m_run.instance().maxPatterns);
}

void PeriodSteps::price(int)
{
    m_pricing.advance(m_source);
    const std::int64_t setups
        = std::max<std::int64_t>(0, fewestPatternsOf(m_run) - std::ssize(m_run.existingPatterns()));
    raiseBound(m_pricing.bound() + m_run.instance().setupCost * static_cast<double>(setups));
}

// Plans on the way cost time, so they come only when the LP has pulled well ahead of the last.
bool PeriodSteps::lagsBehindLp() const
{
    const PeriodLp::Solution &lp = m_pricing.solution();
    return mayRound() && !lp.breaksOrder && lp.cost < m_lpCostAtRounding && lp.cost < m_best.cost;
}

PeriodSteps::Candidate PeriodSteps::offerRounded(const PeriodLp::Solution &lp, std::int64_t mostPatterns)
{
    Candidate candidate = offer(rounded(lp, m_problem, m_store, m_random.real()), mostPatterns);
    if (candidate.meetsRules || lp.breaksOrder || std::ssize(patternsRunIn(lp)) > mostPatterns)
        return candidate;
    if (std::optional<Timetable> safe = roundedUpSafely(lp, m_problem, m_store, m_budget))
        candidate = offer(std::move(*safe), mostPatterns);
    return candidate.meetsRules || !maySolveNear() ? candidate : solvedNear(candidate, mostPatterns);
}

void PeriodSteps::round(int)
{
    m_lpCostAtRounding = m_pricing.solution().cost;
    offerRounded(m_pricing.solution(), m_run.instance().maxPatterns);
}

bool PeriodSteps::maySolveNear() const
{
    return m_best.cost < infinity && m_problem.accounts().rows.size() <= tuning::periods::mostRowsForCbc;
}

PeriodSteps::Candidate PeriodSteps::solvedNear(const Candidate &start, std::int64_t mostPatterns)
{
    const Timetable &timetable = start.timetable;
    std::vector<std::size_t> others = patternsRunIn(timetable);
    // New patterns come only now and then, since a planner likes few.
    if (!m_curve && m_random.chance(0.5)) {
        const std::vector<std::size_t> cheapest = m_pricing.cheapest(tuning::inheritedColumns);
        others.insert(others.end(), cheapest.begin(), cheapest.end());
        std::ranges::sort(others);
        others.erase(std::unique(others.begin(), others.end()), others.end());
    }
    const std::vector<double> &duals = countsPatterns() && !m_curve ? m_bestSet.lp.duals : m_pricing.solution().duals;
    const std::vector<PeriodChoice> choices = choicesNear(timetable, others, duals, m_problem, m_store, m_random);
    PeriodSettings settings{.search = {}, .mostPatterns = mostPatterns, .mayBreakOrder = !start.meetsRules};
    settings.search.deadline = m_budget.deadline();
    settings.search.nodeLimit = tuning::periods::nodesInNeighbourhood;
    settings.search.cutoff = start.cost - start.reluctance - m_reluctance;
    const PeriodResult result = solveChoices(m_problem, choices, settings);
    m_budget.spend(result.work);
    return result.lots ? offer(timetableOf(choices, *result.lots, m_problem.periods()), mostPatterns) : Candidate();
}

void PeriodSteps::solveNear(int)
{
    solvedNear(m_best, m_run.instance().maxPatterns);
}

bool PeriodSteps::maySolveAll() const
{
    using namespace tuning::periods;
    if (!m_hasAllPatterns || m_hasSolvedAll)
        return false;
    return !m_run.hasPlan() || m_run.bestCost() - m_bound < stepsWithinProof * m_run.costStep()
        || totalsOf(m_run.best()).substrates <= lotsWithinProof * m_run.instance().lotSize;
}

void PeriodSteps::solveAll(int turn)
{
    const std::vector<PeriodChoice> choices = allChoices(m_problem, m_store);
    PeriodSettings settings{.search = {}, .mostPatterns = m_run.instance().maxPatterns, .isComplete = true};
    settings.search.deadline = m_budget.deadline();
    settings.search.nodeLimit = static_cast<int>(tuning::periods::nodesForProof.at(turn));
    // With a cutoff above the best plan, an infinite bound can only mean that there is none.
    settings.search.cutoff = m_run.bestCost() + m_run.costStep() / 2 + m_run.bestCost() * tuning::nearlyWhole;
    const PeriodResult result = solveChoices(m_problem, choices, settings);
    m_budget.spend(result.work);
    m_hasSolvedAll = !result.wasCutShort;
    if (result.lots) {
        const Timetable timetable = timetableOf(choices, *result.lots, m_problem.periods());
        offer(timetable, m_run.instance().maxPatterns);
        m_run.offer(patternsOf(timetable, m_store, m_run));
    }
    if (hasEveryTwin())
        raiseBound(result.bound);
}

void PeriodSteps::polish()
{
    if (!m_run.hasPlan() || m_source == PatternSource::Existing)
        return;
    Ledger ledger = ledgerOf(timetableOf(m_run.best().patterns, m_store, m_run), m_run.instance().maxPatterns);
    if (thinPatterns(ledger, m_problem, m_store, m_budget))
        m_run.offer(patternsOf(ledger.timetable(), m_store, m_run));
}

std::vector<std::vector<double>> PeriodSteps::worthOfMore(std::int64_t substrates)
{
    return m_pricing.worthOfMore(substrates, m_source);
}

void PeriodSteps::solveLp()
{
    m_pricing.settle(m_source);
}

} // namespace glassplan

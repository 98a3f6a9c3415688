#include "optimiser.h"

#include "auto.h"
#include "batch.h"
#include "costofmore.h"
#include "groupsearch.h"
#include "sequence.h"
#include "shelves.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr std::int64_t millisecond = 1'000'000; // of work

// Doubles with each turn, up to `doublings` times.
std::int64_t grown(std::int64_t first, int turn, int doublings)
{
    return first << std::min(turn, doublings);
}

SearchSpace firstSpace(Run &run)
{
    SearchSpace space{run.instance(), run.batchLayouts(), run.options().without};
    if (space.instance.rules.cuts == Cuts::Free)
        space.instance.rules.cuts = Cuts::Guillotine;
    return space;
}

// One of each panel on substrates of equal cost: its substrates are the job's patterns.
Job oneOfEach(Job job)
{
    for (Substrate &substrate : job.substrates) {
        substrate.cost = Decimal::whole(1);
        if (substrate.available != 0)
            substrate.available.reset();
    }
    for (Panel &panel : job.panels)
        panel = {panel.name, panel.width, panel.height, 1, panel.rotate, Decimal::whole(1), {}};
    job.rules.mixedYield = Decimal::whole(1);
    job.rules.maxPatterns.reset();
    job.rules.setupCost = {};
    job.existingPatterns.clear();
    return job;
}

} // namespace

std::int64_t patienceFor(const Run &run)
{
    const double tens = std::max(0.0, std::floor(std::log10(run.options().timeLimit / 1.4142)));
    const std::int64_t sizes = std::min<std::int64_t>(std::ssize(run.instance().panels), 30);
    return 30 * millisecond * sizes * sizes * std::llround(std::pow(10, std::min(tens, 6.0)));
}

Optimiser::Optimiser(Run &run)
    : m_run(run)
    , m_space(firstSpace(run))
    , m_random(run.options().seed)
    , m_budget(run)
    , m_pool(run.instance(), false)
    , m_bounds(run)
    , m_incumbent(run, m_space, m_budget)
    , m_repacking(m_space, m_bounds, m_incumbent, m_budget, m_random)
    , m_generation(run, m_space, m_pool, m_bounds, m_budget, m_random)
    , m_fewPatterns(m_space, m_pool, m_bounds, m_budget, m_random,
                    [this](const Draft &draft) { m_incumbent.offer(draft); })
    , m_steps{{&Optimiser::groupStep, true, 0.3},   {&Optimiser::diveStep, true, 2},
              {&Optimiser::poolStep, true, 0.5},    {&Optimiser::squeezeStep, true, 2},
              {&Optimiser::patternStep, false, 12}, {&Optimiser::censusStep, false, 1}}
{
    for (const Layout &layout : m_space.batch.kept())
        m_pool.add({layout, 0, Generator::Batch}, true);
    for (DraftPattern &pattern : existingDraft(run))
        m_pool.add(std::move(pattern), true);
    m_incumbent.offer(planBatch(run).draft());
    if (m_pool.slots() > 200'000)
        m_incumbent.offer(packOnShelves(m_instance));
    m_bounds.raisePatterns(ceilDiv(std::ssize(m_instance.panels), m_instance.rules.maxSizes));
    if (lacksArea(m_instance)) {
        m_bounds.raiseGlass(infinity, run.instance().rules.cuts);
    } else if (m_instance.panels.size() > 120 && m_space.mayUse(Generator::Recreate)) {
        const Draft draft = packInSequence(m_instance, m_budget, m_random);
        for (const DraftPattern &pattern : draft)
            m_pool.add(pattern, true);
        m_incumbent.offer(draft);
    }
    m_generation.start();
}

void Optimiser::dive(const DiveEffort &effort)
{
    glassplan::dive(effort, m_space, m_pool, m_repacking, m_incumbent, m_budget, m_random);
}

void Optimiser::solveGroup(double target, std::size_t listSize)
{
    for (Draft &draft : searchGroup(m_pool, target, listSize, m_budget, m_random))
        m_incumbent.offer(std::move(draft));
}

void Optimiser::list(std::int64_t workLimit)
{
    const Draft patterns = enumeratePatterns(m_instance, workLimit, m_mostListedPatterns, m_budget.deadline());
    for (const DraftPattern &pattern : patterns)
        m_pool.add(pattern);
    m_allPatterns = !patterns.empty() && m_pool.solve(m_budget) ? joined(patterns, existingDraft(m_run)) : Draft();
}

RestrictedSolution Optimiser::cheapestOf(Draft patterns, std::int64_t mostPatterns, double cutoff, int nodeLimit)
{
    Instance instance = m_instance;
    instance.maxPatterns = mostPatterns;
    const double goodEnough = m_run.bound() + m_run.costStep() / 2;
    return solveRestricted(instance, std::move(patterns), {cutoff, goodEnough, nodeLimit, m_pool.solution().duals},
                           m_budget);
}

void Optimiser::trace(Curve &curve)
{
    limitWork(m_run.workFor(4e8));
    optimise(200'000'000);
    if (!m_run.hasPlan())
        solveAuto(m_run);
    curve.offer(m_run.best().patterns, m_bounds);
    if (m_budget.outOfTime())
        return;
    std::int64_t lastGain = m_budget.spent();
    const auto offer = [&](const Draft &draft) {
        m_incumbent.offer(draft);
        for (const Draft &version : {draft, m_incumbent.tidied(draft)})
            lastGain = curve.offer(patternsOf(version, m_run), m_bounds) ? m_budget.spent() : lastGain;
    };
    FewPatterns search(m_space, m_pool, m_bounds, m_budget, m_random, offer);
    search.learn(m_incumbent.best());
    const Draft fewest = fewestPatterns();
    search.learn(fewest);
    search.search(fewest.size(), 0, infinity);
    const std::int64_t patience = 2 * patienceFor(m_run);
    list(400'000);
    std::int64_t listWork = 0;
    const std::int64_t start = m_budget.spent();
    const auto isOpenAt = [&](std::int64_t patterns) { return m_bounds.cost(patterns) < curve.cost(patterns); };
    const auto improve = [&](std::int64_t patterns, int turn) {
        const auto cutoff = [&] { return curve.cost(patterns) - m_run.costStep() / 2; };
        search.search(std::size_t(patterns), std::int64_t(2'000'000) << std::min(turn, 5), cutoff());
        if (m_allPatterns->empty() || turn < 2 || !isOpenAt(patterns) || 2 * listWork > m_budget.spent() - start)
            return;
        const std::int64_t before = m_budget.spent();
        const auto [draft, bound] = cheapestOf(*m_allPatterns, patterns, cutoff(), 100 << std::min(turn, 12));
        listWork += m_budget.spent() - before;
        if (!draft.empty())
            offer(draft);
        m_bounds.raiseCost(bound, m_instance.rules.cuts, patterns);
    };
    bool isOpen = true;
    for (int turn = 0; isOpen && m_budget.spent() - lastGain < patience && !m_budget.outOfTime(); ++turn) {
        const std::int64_t least = std::max(m_bounds.patterns(), curve.fewest() - 1);
        m_budget.spend(1'000'000);
        isOpen = false;
        for (std::int64_t patterns = curve.most(); patterns >= least && !m_budget.outOfTime(); --patterns) {
            m_run.report("patterns");
            if (isOpenAt(patterns)) {
                isOpen = true;
                improve(patterns, turn);
            }
        }
    }
    curve.update(m_bounds);
}

bool Optimiser::countsPatterns() const
{
    return m_instance.setupCost > 0 || std::ssize(m_incumbent.leastGlass()) > m_instance.maxPatterns;
}

bool Optimiser::impossible() const
{
    return m_bounds.isImpossible();
}

// Nothing is left to gain under the cuts that the search now uses.
bool Optimiser::isSettled() const
{
    return m_run.proven() || m_run.bestCost() < glassBound() + m_run.costStep() / 2;
}

Draft Optimiser::fewestPatterns()
{
    Run run = m_run.aside(oneOfEach(m_run.job()));
    Optimiser packer(run);
    packer.limitWork(200 * millisecond);
    packer.optimise(30 * millisecond);
    m_budget.spend(packer.m_budget.spent());
    m_bounds.raisePatterns(static_cast<std::int64_t>(run.bound()));
    return packer.m_incumbent.best();
}

void Optimiser::optimise(std::int64_t patience)
{
    if (m_pool.solution().prices.ofPanels.empty())
        return;
    if (m_instance.setupCost > 0 || m_instance.maxPatterns != unlimited) {
        const Draft fewest = fewestPatterns();
        m_fewPatterns.learn(fewest);
        m_fewPatterns.search(std::min(fewest.size(), static_cast<std::size_t>(m_instance.maxPatterns)), 0,
                             m_run.bestCost());
    }
    search(patience);
    if (m_run.hasPlan() && m_workLimit == unlimited) {
        recordPrices();
        polish();
    }
}

void Optimiser::follow(const Optimiser &solved, std::int64_t work)
{
    m_workLimit = m_budget.spent() + work;
    // On more, one turn of CBC takes many times all that work.
    m_mostListedPatterns = 30;
    m_bounds.raisePatterns(solved.m_bounds.patterns());
    m_generation.resumeFrom(solved.m_generation, solved.m_pricingWork < work);
    if (m_pool.solution().prices.ofPanels.empty() || impossible())
        return;
    if (m_instance.setupCost > 0 || m_instance.maxPatterns != unlimited) {
        m_fewPatterns.learn(solved.m_incumbent.best());
        m_fewPatterns.search(solved.m_incumbent.best().size(), 0, m_run.bestCost());
    }
    search(work);
}

void Optimiser::search(std::int64_t patience)
{
    const bool isFree = m_run.instance().rules.cuts == Cuts::Free;
    if (isFree)
        m_bounds.raiseGlass(boundForFreeCuts(m_instance, m_pool.solution().prices.ofPanels), Cuts::Free);
    std::int64_t lastGain = m_budget.spent();
    while (!m_run.proven() && !impossible() && !m_budget.outOfTime() && m_budget.spent() < m_workLimit) {
        const double before = m_run.bestCost();
        if (!m_generation.finished()) {
            price();
            lastGain = m_budget.spent();
        } else if (isFree && m_instance.rules.cuts != Cuts::Free
                   && (isSettled() || m_budget.spent() - lastGain > patience / 2)) {
            openFreeCuts();
            lastGain = m_budget.spent();
        } else if (m_budget.spent() - lastGain > patience) {
            break;
        } else {
            improve();
        }
        if (m_run.bestCost() < before)
            lastGain = m_budget.spent();
    }
}

void Optimiser::price()
{
    const std::int64_t start = m_budget.spent();
    m_generation.advance();
    m_pricingWork += m_budget.spent() - start;
    if (m_generation.finished()) {
        recordPrices();
        return;
    }
    // Plans on the way cost time, so they come only when the LP has pulled well ahead of the last.
    const double lead = m_incumbent.leastGlassCost() - m_pool.solution().cost;
    const bool isBehind = lead > dearestCost(m_instance) * 1.5 && lead > m_generation.uncertainty() / 4;
    if ((isBehind || countsPatterns()) && m_earlyWork * (countsPatterns() ? 1 : 4) < m_pricingWork) {
        const std::int64_t before = m_budget.spent();
        if (isBehind)
            dive({0, 0, 0});
        if (countsPatterns() && m_pricingWork > 50 * millisecond)
            patternStep(m_pricingWork > 500 * millisecond ? 8 : 0);
        m_earlyWork += m_budget.spent() - before;
    }
    // With a few panels of each of very many sizes, moving panels about gains sooner than the LP does.
    const bool isSmallOrder
        = m_incumbent.leastGlassCost() < dearestCost(m_instance) * static_cast<double>(m_instance.panels.size());
    while (isSmallOrder && m_squeezeWork < m_pricingWork - 300 * millisecond && !m_repacking.hasMetBound()
           && !m_budget.outOfTime()) {
        const std::int64_t before = m_budget.spent();
        squeezeStep(4);
        m_squeezeWork += m_budget.spent() - before + millisecond;
    }
}

void Optimiser::improve()
{
    const bool glassIsDone = m_repacking.hasMetBound();
    const bool patternsMatter = countsPatterns() || glassIsDone || !m_run.hasPlan();
    if (!glassIsDone && m_incumbent.leastGlassCost() > glassBound() + 3 * dearestCost(m_instance)
        && m_steps.front().turns == 0)
        dive({0, 0, 0});
    Step *next = nullptr;
    for (Step &step : m_steps) {
        const bool isOfUse = step.savesGlass ? !glassIsDone : patternsMatter || step.take == &Optimiser::censusStep;
        if (isOfUse
            && (!next || static_cast<double>(step.work) / step.share < static_cast<double>(next->work) / next->share))
            next = &step;
    }
    const std::int64_t start = m_budget.spent();
    m_run.report(next->savesGlass ? (next->turns == 0 ? "integer" : "improving") : "patterns");
    (this->*next->take)(next->turns++);
    m_budget.spend(millisecond / 10);
    next->work += m_budget.spent() - start;
    if (m_run.observer().exchange)
        m_generation.solveMaster("improving");
    // A long search may be cut off at any time, so it does not leave this to the end.
    if (m_budget.spent() > 1000 * millisecond && !isSettled() && next->turns > 2)
        polish();
}

double Optimiser::nextTarget()
{
    const double highest = m_incumbent.leastGlassCost() - glassStepOf(m_instance);
    const double lowest = std::max(glassBound(), m_pool.roundedUpCost());
    return roundedUp(lowest + std::max(0.0, highest - lowest) * m_random.real() - glassStepOf(m_instance) / 2,
                     m_instance.glassStep);
}

void Optimiser::groupStep(int turn)
{
    const double target = turn == 0 ? m_pool.roundedUpCost() : nextTarget();
    if (turn < 3)
        m_generation.enrich(target - m_pool.solution().cost);
    solveGroup(target, static_cast<std::size_t>(grown(4000, 2 * turn, 6)));
    m_budget.spend(grown(millisecond, turn, 10));
}

void Optimiser::diveStep(int turn)
{
    dive({turn == 0 ? 0 : std::min(2 + turn, 12), turn < 2 ? 0 : m_random.real(), grown(200, turn / 2, 4)});
}

void Optimiser::poolStep(int turn)
{
    const auto patterns = static_cast<std::size_t>(grown(100, turn, 3)) + 2 * m_instance.panels.size();
    const double cutoff = m_incumbent.leastGlassCost() - glassStepOf(m_instance) * 0.999;
    const RestrictedSettings settings{cutoff, glassBound() + glassStepOf(m_instance) / 2,
                                      static_cast<int>(grown(30, turn, 8))};
    const Draft columns = m_pool.cheapestPatterns(patterns, cutoff - m_pool.solution().cost);
    m_incumbent.offer(solveRestricted(glassOnly(m_instance), columns, settings, m_budget).draft);
}

void Optimiser::squeezeStep(int turn)
{
    if (!m_incumbent.leastGlass().empty())
        m_repacking.saveGlass(m_pool, grown(1000, turn / 2, 7));
}

void Optimiser::censusStep(int turn)
{
    if (!m_allPatterns || m_allPatterns->empty()) {
        const std::int64_t limit = grown(100'000, 2 * turn, 8);
        if (turn <= 4)
            list(limit);
        if (!m_allPatterns || m_allPatterns->empty()) {
            m_budget.spend(turn <= 4 ? limit * 20 : 0);
            m_steps.back().work += grown(10 * millisecond, 2 * turn, 30);
            return;
        }
    }
    const auto [draft, bound]
        = cheapestOf(*m_allPatterns, m_instance.maxPatterns, m_run.bestCost() - m_run.costStep() / 2,
                     static_cast<int>(grown(200, 2 * turn, 16)));
    m_incumbent.offer(draft);
    m_bounds.raiseCost(bound, m_instance.rules.cuts, m_instance.maxPatterns);
}

void Optimiser::patternStep(int turn)
{
    m_fewPatterns.learn(m_incumbent.leastGlass());
    m_fewPatterns.learn(m_incumbent.best());
    const auto most = static_cast<std::size_t>(std::min(m_instance.maxPatterns, 2 * std::ssize(m_instance.panels) + 2));
    std::size_t patterns = most;
    if (m_instance.setupCost > 0) {
        const auto centre = static_cast<std::int64_t>(m_fewPatterns.mostPromising(most));
        const std::int64_t reach = 1 + (m_random.chance(0.3) ? centre / 3 : 0);
        patterns = static_cast<std::size_t>(std::clamp(centre + m_random.between(-reach, 1),
                                                       std::min(m_bounds.patterns(), std::int64_t(most)),
                                                       std::int64_t(most)));
    } else if (turn % 4 == 3 && std::int64_t(most) > m_bounds.patterns()) {
        patterns = m_random.chance(0.5) ? most - 1 : most + 1;
    }
    m_fewPatterns.search(patterns, grown(4 * millisecond, turn / 2, 5), m_run.bestCost() - m_run.costStep() / 2);
}

void Optimiser::openFreeCuts()
{
    m_bounds.raiseGlass(boundForFreeCuts(m_instance, m_pool.solution().prices.ofPanels), Cuts::Free);
    polish();
    m_space.instance.rules.cuts = Cuts::Free;
    m_generation.reopen();
    m_allPatterns.reset();
    for (Step &step : m_steps)
        step.work = step.turns = 0;
}

// Fewer patterns at the same cost.
void Optimiser::polish()
{
    const double cost = m_run.bestCost();
    if (cost >= m_polishedCost || m_budget.outOfTime())
        return;
    m_polishedCost = cost;
    m_run.report("patterns");
    const double glass = glassCostOf(m_incumbent.best(), m_instance);
    if (m_incumbent.best().size() > m_pool.solution().uses.size() && !countsPatterns()) {
        m_generation.enrich(std::min(glass - m_pool.solution().cost, dearestCost(m_instance) / 10));
        solveGroup(glass, 20'000);
    }
    dropPatternsByWalk();
    if (m_instance.panels.size() <= 12 && m_instance.setupCost == 0)
        dropPatternsByCbc();
}

void Optimiser::dropPatternsByWalk()
{
    const std::int64_t end = m_budget.spent() + 100 * millisecond;
    for (int failures = 0; failures < 3 && m_budget.spent() < end && !m_budget.outOfTime();) {
        const std::size_t patterns = m_incumbent.best().size();
        if (std::int64_t(patterns) <= m_bounds.patterns())
            break;
        if (failures == 0 && m_repacking.mergePatterns(200, 4))
            continue;
        m_fewPatterns.learn(m_incumbent.best());
        const std::int64_t work = std::min<std::int64_t>(8, std::int64_t(patterns * patterns) / 4) * millisecond / 2;
        m_fewPatterns.search(patterns - 1, work, m_run.bestCost() + m_run.costStep() / 2);
        failures = m_incumbent.best().size() < patterns ? 0 : failures + 1;
    }
}

// The walk judges a set by its LP, and so misses one whose whole counts lie far from the LP's.
void Optimiser::dropPatternsByCbc()
{
    if (!m_allPatterns)
        list(100'000);
    for (std::int64_t patterns = std::ssize(m_incumbent.best());
         patterns > m_bounds.patterns() && !m_budget.outOfTime();) {
        const double cutoff = m_run.bestCost() + m_run.costStep() / 2;
        m_incumbent.offer(
            cheapestOf(m_pool.cheapestPatterns(60, cutoff - m_pool.solution().cost), patterns - 1, cutoff, 150).draft);
        if (std::ssize(m_incumbent.best()) >= patterns)
            return;
        patterns = std::ssize(m_incumbent.best());
    }
}

void Optimiser::recordPrices()
{
    // A proof can come before the prices have settled.
    const std::int64_t end = m_budget.spent() + 50 * millisecond;
    while (m_workLimit == unlimited && !m_generation.finished() && m_budget.spent() < end && !m_budget.outOfTime())
        m_generation.advance();
    const MasterLp::Solution &lp = m_pool.solution();
    if (lp.cost > m_run.bestCost() + glassStepOf(m_instance))
        return;
    addPrices(m_run, lp.prices);
}

} // namespace glassplan

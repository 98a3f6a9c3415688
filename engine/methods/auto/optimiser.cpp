#include "optimiser.h"

#include "dive.h"
#include "groupsearch.h"
#include "repacking.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr std::int64_t millisecond = 1'000'000; // of work

// Doubles with each turn, up to `doublings` times.
std::int64_t grown(std::int64_t first, int turn, int doublings)
{
    return first << std::min(turn, doublings);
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
    : m_shop(run)
    , m_generation(m_shop)
    , m_fewPatterns(m_shop, [this](const Draft &draft) { m_shop.offer(draft); })
    , m_steps{{&Optimiser::groupStep, true, 0.3},   {&Optimiser::diveStep, true, 2},
              {&Optimiser::poolStep, true, 0.5},    {&Optimiser::squeezeStep, true, 2},
              {&Optimiser::patternStep, false, 12}, {&Optimiser::censusStep, false, 1}}
{
}

bool Optimiser::countsPatterns() const
{
    return m_shop.instance.setupCost > 0 || std::ssize(m_shop.leastGlass()) > m_shop.instance.maxPatterns;
}

bool Optimiser::impossible() const
{
    return m_generation.foundShortage() || m_censusFoundNoPlan || m_shop.patternBound() > m_shop.instance.maxPatterns;
}

// Nothing is left to gain under the cuts that the search now uses.
bool Optimiser::isSettled() const
{
    return m_shop.run.proven() || m_shop.run.bestCost() < m_shop.goal() + m_shop.run.costStep() / 2;
}

Draft Optimiser::fewestPatterns()
{
    Run run = m_shop.run.aside(oneOfEach(m_shop.run.job()));
    Optimiser packer(run);
    packer.limitWork(200 * millisecond);
    packer.optimise(30 * millisecond);
    m_shop.work += packer.m_shop.work;
    m_shop.raisePatternBound(static_cast<std::int64_t>(run.bound()));
    return packer.m_shop.best();
}

void Optimiser::optimise(std::int64_t patience)
{
    if (m_shop.pool.solution().prices.ofPanels.empty())
        return;
    if (m_shop.instance.setupCost > 0 || m_shop.instance.maxPatterns != unlimited) {
        const Draft fewest = fewestPatterns();
        m_fewPatterns.learn(fewest);
        m_fewPatterns.search(std::min(fewest.size(), static_cast<std::size_t>(m_shop.instance.maxPatterns)), 0,
                             m_shop.run.bestCost());
    }
    search(patience);
    if (m_shop.run.hasPlan() && m_workLimit == unlimited) {
        recordPrices();
        polish();
    }
}

void Optimiser::follow(const Optimiser &solved, std::int64_t work)
{
    m_workLimit = m_shop.work + work;
    // On more, one turn of CBC takes many times all that work.
    m_mostCensusPatterns = 30;
    m_shop.raisePatternBound(solved.m_shop.patternBound());
    m_generation.resumeFrom(solved.m_generation, solved.m_pricingWork < work);
    if (m_shop.pool.solution().prices.ofPanels.empty() || impossible())
        return;
    if (m_shop.instance.setupCost > 0 || m_shop.instance.maxPatterns != unlimited) {
        m_fewPatterns.learn(solved.m_shop.best());
        m_fewPatterns.search(solved.m_shop.best().size(), 0, m_shop.run.bestCost());
    }
    search(work);
}

void Optimiser::search(std::int64_t patience)
{
    const bool isFree = m_shop.run.instance().rules.cuts == Cuts::Free;
    if (isFree)
        m_shop.raiseGlassBound(boundForFreeCuts(m_shop.instance, m_shop.pool.solution().prices.ofPanels), false);
    std::int64_t lastGain = m_shop.work;
    while (!m_shop.run.proven() && !impossible() && !m_shop.outOfTime() && m_shop.work < m_workLimit) {
        const double before = m_shop.run.bestCost();
        if (!m_generation.finished()) {
            price();
            lastGain = m_shop.work;
        } else if (isFree && m_shop.instance.rules.cuts != Cuts::Free
                   && (isSettled() || m_shop.work - lastGain > patience / 2)) {
            openFreeCuts();
            lastGain = m_shop.work;
        } else if (m_shop.work - lastGain > patience) {
            break;
        } else {
            improve();
        }
        if (m_shop.run.bestCost() < before)
            lastGain = m_shop.work;
    }
}

void Optimiser::price()
{
    const std::int64_t start = m_shop.work;
    m_generation.advance();
    m_pricingWork += m_shop.work - start;
    if (m_generation.finished()) {
        recordPrices();
        return;
    }
    // Plans on the way cost time, so they come only when the LP has pulled well ahead of the last.
    const double lead = m_shop.leastGlassCost() - m_shop.pool.solution().cost;
    const bool isBehind = lead > dearestCost(m_shop.instance) * 1.5 && lead > m_generation.uncertainty() / 4;
    if ((isBehind || countsPatterns()) && m_earlyWork * (countsPatterns() ? 1 : 4) < m_pricingWork) {
        const std::int64_t before = m_shop.work;
        if (isBehind)
            dive(m_shop, {0, 0, 0});
        if (countsPatterns() && m_pricingWork > 50 * millisecond)
            patternStep(m_pricingWork > 500 * millisecond ? 8 : 0);
        m_earlyWork += m_shop.work - before;
    }
    // With a few panels of each of very many sizes, moving panels about gains sooner than the LP does.
    const bool isSmallOrder
        = m_shop.leastGlassCost() < dearestCost(m_shop.instance) * static_cast<double>(m_shop.instance.panels.size());
    while (isSmallOrder && m_squeezeWork < m_pricingWork - 300 * millisecond && !m_shop.reachedGoal()
           && !m_shop.outOfTime()) {
        const std::int64_t before = m_shop.work;
        squeezeStep(4);
        m_squeezeWork += m_shop.work - before + millisecond;
    }
}

void Optimiser::improve()
{
    const bool glassIsDone = m_shop.reachedGoal();
    const bool patternsMatter = countsPatterns() || glassIsDone || !m_shop.run.hasPlan();
    if (!glassIsDone && m_shop.leastGlassCost() > m_shop.goal() + 3 * dearestCost(m_shop.instance)
        && m_steps.front().turns == 0)
        dive(m_shop, {0, 0, 0});
    Step *next = nullptr;
    for (Step &step : m_steps) {
        const bool isOfUse = step.savesGlass ? !glassIsDone : patternsMatter || step.take == &Optimiser::censusStep;
        if (isOfUse
            && (!next || static_cast<double>(step.work) / step.share < static_cast<double>(next->work) / next->share))
            next = &step;
    }
    const std::int64_t start = m_shop.work;
    m_shop.run.report(next->savesGlass ? (next->turns == 0 ? "integer" : "improving") : "patterns");
    (this->*next->take)(next->turns++);
    m_shop.work += millisecond / 10;
    next->work += m_shop.work - start;
    if (m_shop.run.observer().exchange)
        m_shop.solvePool("improving");
    // A long search may be cut off at any time, so it does not leave this to the end.
    if (m_shop.work > 1000 * millisecond && !isSettled() && next->turns > 2)
        polish();
}

double Optimiser::nextTarget()
{
    const double highest = m_shop.leastGlassCost() - m_shop.glassStep();
    const double lowest = std::max(m_shop.goal(), m_shop.roundedUp(m_shop.pool.solution().cost * (1 - 1e-12)));
    return m_shop.roundedUp(lowest + std::max(0.0, highest - lowest) * m_shop.random.real() - m_shop.glassStep() / 2);
}

void Optimiser::groupStep(int turn)
{
    const double target = turn == 0 ? m_shop.roundedUp(m_shop.pool.solution().cost * (1 - 1e-12)) : nextTarget();
    if (turn < 3)
        m_generation.enrich(target - m_shop.pool.solution().cost);
    searchGroup(m_shop, target, static_cast<std::size_t>(grown(4000, 2 * turn, 6)));
    m_shop.work += grown(millisecond, turn, 10);
}

void Optimiser::diveStep(int turn)
{
    dive(m_shop,
         {turn == 0 ? 0 : std::min(2 + turn, 12), turn < 2 ? 0 : m_shop.random.real(), grown(200, turn / 2, 4)});
}

void Optimiser::poolStep(int turn)
{
    const auto patterns = static_cast<std::size_t>(grown(100, turn, 3)) + 2 * m_shop.instance.panels.size();
    solveOverPool(m_shop, patterns, static_cast<int>(grown(30, turn, 8)));
}

void Optimiser::squeezeStep(int turn)
{
    if (!m_shop.leastGlass().empty())
        repackLeastGlass(m_shop, grown(1000, turn / 2, 7));
}

void Optimiser::censusStep(int turn)
{
    if (!m_census || !m_census->isComplete()) {
        const std::int64_t limit = grown(100'000, 2 * turn, 8);
        if (turn <= 4)
            m_census.emplace(m_shop, limit, m_mostCensusPatterns);
        if (!m_census || !m_census->isComplete()) {
            m_shop.work += turn <= 4 ? limit * 20 : 0;
            m_steps.back().work += grown(10 * millisecond, 2 * turn, 30);
            return;
        }
    }
    m_censusFoundNoPlan = m_census->solve(static_cast<int>(grown(200, 2 * turn, 16)));
}

void Optimiser::patternStep(int turn)
{
    m_fewPatterns.learn(m_shop.leastGlass());
    m_fewPatterns.learn(m_shop.best());
    const auto most
        = static_cast<std::size_t>(std::min(m_shop.instance.maxPatterns, 2 * std::ssize(m_shop.instance.panels) + 2));
    std::size_t patterns = most;
    if (m_shop.instance.setupCost > 0) {
        const auto centre = static_cast<std::int64_t>(m_fewPatterns.mostPromising(most));
        const std::int64_t reach = 1 + (m_shop.random.chance(0.3) ? centre / 3 : 0);
        patterns = static_cast<std::size_t>(std::clamp(centre + m_shop.random.between(-reach, 1),
                                                       std::min(m_shop.patternBound(), std::int64_t(most)),
                                                       std::int64_t(most)));
    } else if (turn % 4 == 3 && std::int64_t(most) > m_shop.patternBound()) {
        patterns = m_shop.random.chance(0.5) ? most - 1 : most + 1;
    }
    m_fewPatterns.search(patterns, grown(4 * millisecond, turn / 2, 5),
                         m_shop.run.bestCost() - m_shop.run.costStep() / 2);
}

void Optimiser::openFreeCuts()
{
    m_shop.raiseGlassBound(boundForFreeCuts(m_shop.instance, m_shop.pool.solution().prices.ofPanels), false);
    polish();
    m_shop.allowFreeCuts();
    m_generation.reopen();
    m_census.reset();
    for (Step &step : m_steps)
        step.work = step.turns = 0;
}

// Fewer patterns at the same cost.
void Optimiser::polish()
{
    const double cost = m_shop.run.bestCost();
    if (cost >= m_polishedCost || m_shop.outOfTime())
        return;
    m_polishedCost = cost;
    m_shop.run.report("patterns");
    const double glass = glassCostOf(m_shop.best(), m_shop.instance);
    if (m_shop.best().size() > m_shop.pool.solution().uses.size() && !countsPatterns()) {
        m_generation.enrich(std::min(glass - m_shop.pool.solution().cost, dearestCost(m_shop.instance) / 10));
        searchGroup(m_shop, glass, 20'000);
    }
    dropPatternsByWalk();
    if (m_shop.instance.panels.size() <= 12 && m_shop.instance.setupCost == 0)
        dropPatternsByCbc();
}

void Optimiser::dropPatternsByWalk()
{
    const std::int64_t end = m_shop.work + 100 * millisecond;
    for (int failures = 0; failures < 3 && m_shop.work < end && !m_shop.outOfTime();) {
        const std::size_t patterns = m_shop.best().size();
        if (std::int64_t(patterns) <= m_shop.patternBound())
            break;
        if (failures == 0 && mergePatterns(m_shop, 200, 4))
            continue;
        m_fewPatterns.learn(m_shop.best());
        const std::int64_t work = std::min<std::int64_t>(8, std::int64_t(patterns * patterns) / 4) * millisecond / 2;
        m_fewPatterns.search(patterns - 1, work, m_shop.run.bestCost() + m_shop.run.costStep() / 2);
        failures = m_shop.best().size() < patterns ? 0 : failures + 1;
    }
}

// The walk judges a set by its LP, and so misses one whose whole counts lie far from the LP's.
void Optimiser::dropPatternsByCbc()
{
    // Where it can be had, the census fills the pool.
    if (!m_census)
        m_census.emplace(m_shop, 100'000, m_mostCensusPatterns);
    while (std::ssize(m_shop.best()) > m_shop.patternBound() && !m_shop.outOfTime() && dropPatternOverPool(m_shop)) { }
}

void Optimiser::recordPrices()
{
    // A proof can come before the prices have settled.
    const std::int64_t end = m_shop.work + 50 * millisecond;
    while (m_workLimit == unlimited && !m_generation.finished() && m_shop.work < end && !m_shop.outOfTime())
        m_generation.advance();
    const MasterLp::Solution &lp = m_shop.pool.solution();
    if (lp.cost > m_shop.run.bestCost() + m_shop.glassStep())
        return;
    m_shop.run.amend([&](Plan &plan) { plan.glassCostPerThousand = costsOfThousand(plan.job, lp.prices.ofPanels); });
}

} // namespace glassplan

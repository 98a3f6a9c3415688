#include "auto.h"
#include "lump.h"
#include "periodsteps.h"
#include "periodtuning.h"

#include <numeric>

// The steps over periods that heed the number of patterns.

namespace glassplan {

WalkedSet PeriodSteps::walkFrom(std::span<const std::vector<std::size_t>> starts, SetWalkSettings settings)
{
    const std::vector<std::size_t> candidates = m_pricing.cheapest(tuning::periods::walkCandidates);
    settings.candidates = candidates;
    settings.deadline = m_budget.deadline();
    const Random streams(m_random.next());
    std::vector<WalkedSet> sets(starts.size());
    std::vector<std::int64_t> work(starts.size());
    inParallel(starts.size(), [&](std::size_t index) {
        SetWalkSettings own = settings;
        own.start = starts[index];
        sets[index] = walkSets(m_problem, m_store, own, streams.stream(index), work[index]);
    });
    m_budget.spend(std::ranges::max(work));
    return std::move(*std::ranges::min_element(sets, {}, &WalkedSet::cost));
}

void PeriodSteps::walk(int turn)
{
    // One walk carries on from the best set, and the other starts afresh.
    std::array<std::vector<std::size_t>, tuning::periods::walkers> starts{
        m_bestSet.cost < m_best.cost ? m_bestSet.patterns : patternsRunIn(m_best.timetable),
        turn % 2 == 0 && !m_lumpSet.empty() ? m_lumpSet : patternsRunIn(m_pricing.solution())};
    const std::int64_t mostPatterns = m_run.instance().maxPatterns;
    WalkedSet set = walkFrom(
        starts, {.mostPatterns = mostPatterns - m_sparePatterns, .work = tuning::periods::walkWork.at(turn)});
    const bool needsRoom = set.cost < m_best.cost && mostPatterns != unlimited && limitsSurplus(m_run.instance());
    const Candidate candidate = set.cost < m_best.cost ? offerRounded(set.lp, mostPatterns) : Candidate();
    if (set.lp.breaksOrder && m_sparePatterns > 0) {
        m_sparePatterns = 0;
    } else if (needsRoom && !candidate.meetsRules) {
        m_sparePatterns = (m_sparePatterns + 1) % mostPatterns;
        m_bestSet = {};
    } else if (set.cost < m_bestSet.cost) {
        m_bestSet = std::move(set);
    }
}

bool PeriodSteps::mayBoundSetups() const
{
    const bool hasList = m_source == PatternSource::Store || m_source == PatternSource::Existing;
    return countsPatterns() && hasList && hasEveryTwin() && m_production == Production::Mixed
        && !(m_tree && m_tree->finished());
}

void PeriodSteps::boundSetups(int turn)
{
    if (!m_tree) {
        std::vector<Column> columns;
        columns.reserve(m_store.size());
        for (std::size_t index = 0; index < m_store.size(); ++index)
            columns.push_back(m_store.column(index));
        m_tree.emplace(m_problem, std::move(columns));
    }
    m_budget.spend(m_tree->advance(tuning::periods::walkWork.at(turn), m_run.bestCost(), m_budget.deadline()));
    if (m_tree->bound() < infinity)
        raiseBound(m_tree->bound());
    if (m_tree->finished() && !m_tree->bestSet().empty()) {
        const std::int64_t mostPatterns = m_run.instance().maxPatterns;
        offerRounded(walkFrom(std::array{m_tree->bestSet()}, {.mostPatterns = mostPatterns}).lp, mostPatterns);
    }
}

void PeriodSteps::startCurve(Curve &curve)
{
    m_curve = &curve;
    if (!m_run.best().patterns.empty())
        curve.offer(m_run.best().patterns, Bounds(m_run));
    WalkedSet &all = m_setsByLimit[unlimited];
    all.patterns = patternsRunIn(timetableOf(m_run.best().patterns, m_store, m_run));
}

void PeriodSteps::takeLumpCurve(double shareOfTimeLeft)
{
    if (!m_pricing.hasSolution())
        return;
    Lump lump = hasPrices(m_run.job()) ? soldLumpOf(m_run, m_problem, m_pricing.solution()) : firmLumpOf(m_run);
    if (!lump.hasRest)
        return;
    lump.job.rules.maxPatterns.reset();
    Run run = lump.runBeside(m_run, shareOfTimeLeft);
    for (const Plan &point : traceBriefly(run)) {
        const std::int64_t patterns = std::ssize(point.patterns) + std::ssize(lump.locked);
        if (patterns >= std::ssize(m_run.best().patterns) || m_budget.outOfTime())
            break;
        const Timetable timetable
            = spread(lump.planForJob(draftOf(point.patterns, run), run, m_run), m_problem, m_store);
        offer(timetable, patterns);
        m_setsByLimit[patterns].patterns = patternsRunIn(timetable);
    }
}

bool PeriodSteps::walkWithin(std::int64_t mostPatterns, std::int64_t work, double mostCost)
{
    if (!m_pricing.hasSolution() || m_budget.outOfTime())
        return false;
    m_run.report("patterns");
    // One walk starts from the set with more patterns, and the other from this one's best or the one with fewer.
    const auto above = m_setsByLimit.upper_bound(mostPatterns);
    const auto below = above == m_setsByLimit.begin() ? above : std::prev(above);
    const std::array<std::vector<std::size_t>, tuning::periods::walkers> starts{above->second.patterns,
                                                                                below->second.patterns};
    const double goodEnough = mostCost < infinity ? std::midpoint(m_run.bestCost(), mostCost) : -infinity;
    WalkedSet set = walkFrom(starts, {.mostPatterns = mostPatterns, .work = work, .goodEnough = goodEnough});
    if (set.cost < m_curve->cost(mostPatterns) && set.cost <= mostCost && !set.lp.breaksOrder)
        offerRounded(set.lp, mostPatterns);
    if (WalkedSet &known = m_setsByLimit[mostPatterns]; set.cost < known.cost)
        known = std::move(set);
    const double cost = m_curve->cost(mostPatterns);
    return cost < infinity && cost <= mostCost;
}

} // namespace glassplan

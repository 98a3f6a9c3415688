#include "merging.h"

#include "knownbounds.h"
#include "roworder.h"
#include "tradeoff.h"

namespace glassplan {

namespace {

void learnFrom(const Scenario &scenario, KnownBounds &known)
{
    if (scenario.solution)
        known.add(scenario.solution->plan);
    for (std::size_t index = 0; scenario.tradeoff && index < scenario.tradeoff->size(); ++index)
        known.add((*scenario.tradeoff)[index]);
}

void applyBounds(const KnownBounds &known, Scenario &scenario)
{
    const auto lags = [&](const Plan &plan) { return known.boundFor(plan) != plan.lowerBound; };
    if (scenario.solution && lags(scenario.solution->plan)) {
        Solution solution = *scenario.solution;
        const double bound = solution.plan.lowerBound = known.boundFor(solution.plan);
        for (Progress &point : solution.progress)
            point.lowerBound = &point == &solution.progress.back() ? bound : std::min(point.lowerBound, bound);
        scenario.solution = std::make_shared<const Solution>(std::move(solution));
    }
    if (scenario.tradeoff && std::ranges::any_of(*scenario.tradeoff, lags)) {
        std::vector<Plan> curve = *scenario.tradeoff;
        for (Plan &point : curve)
            point.lowerBound = known.boundFor(point);
        scenario.tradeoff = std::make_shared<const std::vector<Plan>>(std::move(curve));
    }
}

// Of two that rank alike, the newer stays.
std::shared_ptr<const Solution> betterSolution(const Scenario &scenario, const Scenario &found, bool hasEndedByItself)
{
    if (!scenario.solution)
        return found.solution;
    const Plan &earlier = scenario.solution->plan;
    const Plan &later = found.solution->plan;
    if (isSuperseded(scenario, later.job, later.method))
        return scenario.solution;
    if (earlier.method != later.method || !isSameProblem(earlier.job, later.job))
        return found.solution;
    const bool mayBeWorse = hasEndedByItself && later.method != SolveOptions().method;
    const bool keepsEarlier = !mayBeWorse && rankOf(earlier) < rankOf(later);
    const std::shared_ptr<const Solution> &kept = keepsEarlier ? scenario.solution : found.solution;

    // These are facts of the job, and they and the lean plan come only at the end of a run.
    const Plan &dropped = keepsEarlier ? later : earlier;
    const bool lacksCost = kept->plan.costOfThousandMore.empty() && !dropped.costOfThousandMore.empty();
    const bool lacksLean
        = kept->plan.lean.empty() && !dropped.lean.empty() && leanPointOf({pointOf(dropped, dropped.lean)}, kept->plan);
    const bool lacksAlone = !kept->plan.periodsAlone && dropped.periodsAlone;
    const bool lacksWorth = kept->plan.worthOfCapacity.empty() && !dropped.worthOfCapacity.empty();
    const bool lacksFree = !kept->plan.freeOptimum && dropped.freeOptimum;
    if (!lacksCost && !lacksLean && !lacksAlone && !lacksWorth && !lacksFree)
        return kept;
    Solution solution = *kept;
    if (lacksCost)
        solution.plan.costOfThousandMore = dropped.costOfThousandMore;
    if (lacksAlone)
        solution.plan.periodsAlone = dropped.periodsAlone;
    if (lacksFree)
        solution.plan.freeOptimum = dropped.freeOptimum;
    if (lacksWorth)
        solution.plan.worthOfCapacity = dropped.worthOfCapacity;
    if (lacksLean)
        solution.plan.lean = dropped.lean;
    return std::make_shared<const Solution>(std::move(solution));
}

std::shared_ptr<const std::vector<Plan>> betterCurve(const Scenario &scenario, const Scenario &found)
{
    if (!scenario.tradeoff || scenario.tradeoff->empty() || scenario.tradeoff == found.tradeoff)
        return found.tradeoff;
    if (!differOnlyInMostPatterns(scenario.tradeoff->front().job, found.tradeoff->front().job))
        return hasCurrentTradeoff(scenario) ? scenario.tradeoff : found.tradeoff;
    std::vector<Plan> curve = *scenario.tradeoff;
    for (const Plan &point : *found.tradeoff)
        addToCurve(curve, point);
    return curve == *scenario.tradeoff ? scenario.tradeoff
                                       : std::make_shared<const std::vector<Plan>>(std::move(curve));
}

// No point may be worse than a known plan with no more patterns.
void addKnownPlans(const Solution &known, Scenario &scenario)
{
    if (!scenario.tradeoff || scenario.tradeoff->empty()
        || !differOnlyInMostPatterns(scenario.tradeoff->front().job, known.plan.job))
        return;
    for (const std::vector<Pattern> &patterns : {known.plan.patterns, known.plan.lean}) {
        const Plan point = pointOf(known.plan, patterns);
        const auto isAsGood = [&, cost = totalsOf(point).cost](const Plan &other) {
            return other.patterns.size() <= patterns.size() && totalsOf(other).cost <= cost;
        };
        if (patterns.empty() || std::ranges::any_of(*scenario.tradeoff, isAsGood))
            continue;
        std::vector<Plan> curve = *scenario.tradeoff;
        addToCurve(curve, point);
        scenario.tradeoff = std::make_shared<const std::vector<Plan>>(std::move(curve));
        followRowOrder(scenario);
    }
}

// The lean plan on offer may be no worse than the curve.
void updateLeanPlan(Scenario &scenario)
{
    if (!scenario.solution || scenario.solution->plan.lean.empty() || !scenario.tradeoff || scenario.tradeoff->empty())
        return;
    const Plan &plan = scenario.solution->plan;
    const Plan *lean = differOnlyInMostPatterns(scenario.tradeoff->front().job, plan.job)
        ? leanPointOf(*scenario.tradeoff, plan)
        : nullptr;
    if (!lean || lean->patterns == plan.lean)
        return;
    Solution solution = *scenario.solution;
    solution.plan.lean = totalsOf(*lean).cost >= totalsOf(plan).cost ? lean->patterns : std::vector<Pattern>();
    scenario.solution = std::make_shared<const Solution>(std::move(solution));
}

} // namespace

bool isSuperseded(const Scenario &scenario, const Job &job, const std::string &method)
{
    return isUpToDate(scenario) && (method != scenario.options.method || !isSameProblemInAnyOrder(scenario.job, job));
}

Scenario merged(const Scenario &scenario, const RunResult &result)
{
    Scenario found = scenario;
    found.solution = result.solution;
    found.tradeoff = result.points;
    followRowOrder(found);
    KnownBounds known;
    learnFrom(scenario, known);
    learnFrom(found, known);

    Scenario better = scenario;
    if (found.solution)
        better.solution = betterSolution(scenario, found, result.hasEndedByItself);
    if (found.tradeoff && !found.tradeoff->empty())
        better.tradeoff = betterCurve(scenario, found);
    for (const std::shared_ptr<const Solution> &solution : {scenario.solution, found.solution}) {
        if (solution)
            addKnownPlans(*solution, better);
    }
    applyBounds(known, better);
    return better;
}

void shareResults(std::span<Scenario *const> scenarios)
{
    for (Scenario *scenario : scenarios) {
        for (const Scenario *other : scenarios) {
            if (const std::shared_ptr<const Solution> solution = other->solution)
                addKnownPlans(*solution, *scenario);
        }
        updateLeanPlan(*scenario);
    }
    KnownBounds known;
    for (const Scenario *scenario : scenarios)
        learnFrom(*scenario, known);
    for (Scenario *scenario : scenarios)
        applyBounds(known, *scenario);
}

bool hasCurrentTradeoff(const Scenario &scenario)
{
    return scenario.tradeoff && !scenario.tradeoff->empty() && scenario.unread.empty()
        && differOnlyInMostPatterns(scenario.job, scenario.tradeoff->front().job);
}

} // namespace glassplan

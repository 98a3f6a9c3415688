#include "periods.h"

#include "batchplanner.h"
#include "diagnosis.h"
#include "leanplan.h"
#include "lump.h"
#include "periodsalone.h"
#include "periodschedule.h"
#include "periodtuning.h"
#include "shortage.h"

namespace glassplan {

namespace {

constexpr std::int64_t moreSubstrates = 1000;

void solveTrial(Run &trial)
{
    PeriodSteps steps(trial, PeriodSteps::Production::Mixed);
    searchBriefly(steps, tuning::periods::trialWork);
}

void noteWhatEarnsNothing(Run &run)
{
    const std::vector<Panel> &panels = run.job().panels;
    const auto unpriced = std::ranges::count_if(panels, [](const Panel &panel) { return !panel.price; });
    if (!hasPrices(run.job()))
        return;
    if (unpriced > 0)
        run.note(
            Message(
                "margin.unpriced",
                "Sizes without a price: %1. They are delivered in full, and add to the cost but not to the revenue.")
                .arg(unpriced));
    if (run.best().patterns.empty())
        run.note(Message("margin.nothing",
                         "No substrate was found that can be cut at a profit, so only the stock is sold."));
}

// The job without its locks gives a bound, and the measure of what they cost.
void solveWithoutLocks(Run &run)
{
    if (std::vector<Message> obstacles = obstaclesOfLocks(run.job()); !obstacles.empty())
        throw Error(std::move(obstacles), Failure::Impossible);
    Run free = run.variant(withoutLocks(run.job()), tuning::periods::shareWithoutLocks);
    free.keepAlive(run, "unlocked");
    PeriodSteps steps(free, PeriodSteps::Production::Mixed);
    search(steps);
    if (!free.hasPlan())
        return;
    run.raiseBound(free.bound());
    run.amend([&](Plan &plan) { plan.freeOptimum = {free.bestCost(), free.bound()}; });
}

void noteTwins(Run &run)
{
    const UsablePatterns usable = usableExistingPatterns(run.job());
    for (const Lock &lock : usable.locks) {
        const std::size_t own = lock.patterns.front();
        const auto isTwin = [&, counts = panelCounts(usable.patterns[own])](const Pattern &pattern) {
            return !pattern.existing && panelCounts(pattern) == counts;
        };
        if (std::ranges::any_of(run.best().patterns, isTwin)) {
            run.note(Message("lock.twin",
                             "Existing pattern %1 is locked, so more of the same panels take a second pattern. A "
                             "higher count would spare that.")
                         .arg(static_cast<std::int64_t>(usable.sources[own] + 1)));
        }
    }
}

void requirePlan(PeriodSteps &steps)
{
    // A lock belongs to no one period, so none is the first to fall short.
    if (!steps.run().hasPlan())
        explainNoPlan(steps.run(), steps.isImpossible(), solveTrial,
                      hasLocks(steps.run().job()) ? std::vector<Message>() : explainShortage(steps));
}

} // namespace

void solvePeriods(Run &run)
{
    using namespace tuning::periods;
    const bool isAskedFor = run.options().within.has_value();
    if (hasLocks(run.job()))
        solveWithoutLocks(run);
    PeriodSteps steps(run, PeriodSteps::Production::Mixed);
    steps.budget().leave(run.options().timeLimit
                         * (isAskedFor ? tuning::shareOfTimeWithin + shareForReports / 2 : shareForReports));
    search(steps);
    steps.budget().leave(0);
    requirePlan(steps);
    const std::optional<PeriodsAlone> alone = periodCount(run.job()) > 1 && !hasLocks(run.job())
        ? planPeriodsAlone(steps, isAskedFor ? shareForReports : shareForAlone)
        : std::nullopt;
    steps.polish();
    std::vector<std::vector<double>> worth;
    if (isScheduled(run.job())
        && std::ranges::any_of(run.job().substrates, [](const Substrate &line) { return line.available.has_value(); }))
        worth = steps.worthOfMore(moreSubstrates);
    noteWhatEarnsNothing(run);
    run.amend([&](Plan &plan) {
        plan.periodsAlone = alone;
        plan.worthOfCapacity = std::move(worth);
    });
    Curve curve(run, {});
    if (wantsLeanPlan(run))
        seekLean(steps, curve, mostLeanCost(run));
    useLeanPlan(run, curve);
    if (hasLocks(run.job()))
        noteTwins(run);
}

void tracePeriods(Run &run, Curve &curve)
{
    PeriodSteps steps(run, PeriodSteps::Production::Mixed);
    steps.budget().leave(run.options().timeLimit * tuning::periods::shareForCurve);
    search(steps);
    requirePlan(steps);
    if (run.best().patterns.empty())
        throw Error(Message("tradeoff.nothing", "The best plan cuts no substrates, so it has no patterns to trade."),
                    Failure::Impossible);
    steps.budget().leave(run.options().timeLimit * tuning::shareOfTimeToTidyCurve);
    trace(steps, curve);
}

void solvePeriodsInBatch(Run &run, std::int64_t work)
{
    PeriodSteps steps(run, PeriodSteps::Production::Batch);
    searchBatch(steps, work);
    if (run.hasPlan())
        return;
    const auto mustBeMade = [&](const Panel &panel) { return firmNeed(panel, run.job()) > 0; };
    const std::int64_t sizes = std::ranges::count_if(run.job().panels, mustBeMade);
    if (sizes > run.instance().maxPatterns && !hasLocks(run.job()))
        throw tooFewPatternsForBatch(sizes, run.instance().maxPatterns);
    if (steps.isImpossible())
        throw Error(
            Message("batch.late", "Batch cannot meet the order with the substrates and patterns that it may use."),
            Failure::Impossible);
    throw Error(Message("batch.not-found", "No batch plan that meets the rules was found."), Failure::NotFound);
}

} // namespace glassplan

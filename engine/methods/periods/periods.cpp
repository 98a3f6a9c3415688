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

void requirePlan(PeriodSteps &steps)
{
    if (!steps.run().hasPlan())
        explainNoPlan(steps.run(), steps.isImpossible(), solveTrial, explainShortage(steps));
}

} // namespace

void solvePeriods(Run &run)
{
    using namespace tuning::periods;
    const bool isAskedFor = run.options().within.has_value();
    PeriodSteps steps(run, PeriodSteps::Production::Mixed);
    steps.budget().leave(run.options().timeLimit
                         * (isAskedFor ? tuning::shareOfTimeWithin + shareForReports / 2 : shareForReports));
    search(steps);
    steps.budget().leave(0);
    requirePlan(steps);
    const std::optional<PeriodsAlone> alone = periodCount(run.job()) > 1
        ? planPeriodsAlone(steps, isAskedFor ? shareForReports : shareForAlone)
        : std::nullopt;
    steps.polish();
    std::vector<std::vector<double>> worth;
    if (std::ranges::any_of(run.job().substrates, [](const Substrate &line) { return line.available.has_value(); }))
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
    if (sizes > run.instance().maxPatterns)
        throw tooFewPatternsForBatch(sizes, run.instance().maxPatterns);
    if (steps.isImpossible())
        throw Error(
            Message("batch.late", "Batch cannot meet the order with the substrates and patterns that it may use."),
            Failure::Impossible);
    throw Error(Message("batch.not-found", "No batch plan that meets the rules was found."), Failure::NotFound);
}

} // namespace glassplan

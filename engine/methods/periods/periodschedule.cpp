#include "periodschedule.h"

#include "lump.h"
#include "periodtuning.h"
#include "schedule.h"
#include "turns.h"

#include <utility>

namespace glassplan {

namespace {

using namespace tuning::periods;
using tuning::millisecond;
using PeriodRow = TurnRow<PeriodSteps>;

// Column generation leads, and rounding keeps a plan close behind it.
constexpr std::array whilePricingPeriods{
    PeriodRow{&PeriodSteps::price, &PeriodSteps::isPricing, 1},
    PeriodRow{&PeriodSteps::round, &PeriodSteps::lagsBehindLp, 0.1, 2 * millisecond},
    PeriodRow{&PeriodSteps::walk, &PeriodSteps::countsPatterns, 0.3, 100 * millisecond},
};

constexpr std::array afterPricingPeriods{
    PeriodRow{&PeriodSteps::round, &PeriodSteps::mayRound, 0.3, 0, "integer"},
    PeriodRow{&PeriodSteps::walk, &PeriodSteps::countsPatterns, 10, 0, "patterns"},
    PeriodRow{&PeriodSteps::solveAll, &PeriodSteps::maySolveAll, 3, 0, "integer"},
    PeriodRow{&PeriodSteps::solveNear, &PeriodSteps::maySolveNear, 2, 0, "improving"},
    PeriodRow{&PeriodSteps::boundSetups, &PeriodSteps::mayBoundSetups, 10, 0, "patterns"},
};

bool isHardToRound(const Run &run)
{
    const Instance &instance = run.instance();
    const double lots = costOfArea(instance) / dearestCost(instance);
    const bool isSmall = lots < lotsOfSmallOrder * static_cast<double>(instance.panels.size() * periodCount(run.job()));
    return isSmall || paysForPatterns(instance) || limitsSurplus(instance);
}

double shareOfLump(const PeriodSteps &steps)
{
    const Run &run = steps.run();
    const std::size_t sizes = run.job().panels.size();
    if (isTimeless(run.job()))
        return shareForTimelessLump;
    if (sizes * periodCount(run.job()) > mostRowsForCbc || (paysForPatterns(run.instance()) && steps.needsSearch()))
        return shareForLeadingLump;
    return isHardToRound(run) || sizes > sizesOfSlowPricing ? shareForHardLump : shareForLump;
}

void closeGap(PeriodSteps &steps, std::int64_t end, std::int64_t patience)
{
    const auto isOpen = [&] { return !steps.isSettled() && (steps.budget().spent() < end || !steps.run().hasPlan()); };
    takeTurns<PeriodSteps>(
        afterPricingPeriods, steps, [&] { return isOpen() && !steps.isNearlySettled(); }, patience);
    if (steps.isNearlySettled())
        takeTurns<PeriodSteps>(afterPricingPeriods, steps, isOpen, std::min(patience, patienceWhenNearlySettled));
}

void price(PeriodSteps &steps, std::int64_t end)
{
    const auto goesOn = [&] {
        return steps.isPricing() && !steps.isSettled() && (steps.budget().spent() < end || !steps.run().hasPlan());
    };
    takeTurns<PeriodSteps>(whilePricingPeriods, steps, goesOn);
}

// Each part takes its share of `work`.
void searchWith(PeriodSteps &steps, std::int64_t work, std::int64_t end, std::int64_t patience, bool wantsLump)
{
    const Job &job = steps.run().job();
    const auto takeLump = [&] {
        const double share = shareOfLump(steps);
        if (wantsLump && !steps.isSettled() && !steps.budget().outOfTime())
            steps.takeLump(static_cast<std::int64_t>(share * static_cast<double>(work)), share);
        wantsLump = false;
    };
    if (!steps.run().hasPlan())
        steps.spreadBatch();
    if (isTimeless(job))
        takeLump();
    if (!steps.isSettled())
        steps.list(static_cast<std::int64_t>((job.rules.maxSizesPerSubstrate ? shareForListing : shareForListingAny)
                                             * static_cast<double>(work)));
    // The lump's patterns spare the tables many rounds, but only the LP knows what to sell.
    if (steps.needsSearch() && !hasPrices(job))
        takeLump();
    price(steps, end);
    if (steps.lagsBehindLp())
        steps.round(0);
    if (isHardToRound(steps.run()) || !steps.run().hasPlan())
        takeLump();
    closeGap(steps, end, patience);
}

} // namespace

void search(PeriodSteps &steps)
{
    Run &run = steps.run();
    const std::int64_t patience = patienceFor(run);
    const bool isLong = paysForPatterns(run.instance());
    searchWith(steps, run.workFor(workPerSecond), unlimited,
               isLong ? patience : std::min(patience, run.workFor(patiencePerSecond)), true);
}

void searchBriefly(PeriodSteps &steps, std::int64_t work)
{
    searchWith(steps, work, steps.budget().spent() + work, briefPatience, isHardToRound(steps.run()));
}

void searchBatch(PeriodSteps &steps, std::int64_t work)
{
    steps.spreadBatch();
    steps.listBatch();
    price(steps, unlimited);
    closeGap(steps, steps.budget().spent() + work, work / 4);
    steps.polish();
}

void seekLean(PeriodSteps &steps, Curve &curve, double mostCost)
{
    Run &run = steps.run();
    const bool isAskedFor = run.options().within.has_value();
    steps.startCurve(curve);
    if (curve.points().empty())
        return;
    const std::int64_t end
        = isAskedFor ? unlimited : steps.budget().spent() + std::min(mostLeanWork, run.workFor(leanWorkPerSecond));
    steps.solveLp();
    const auto fewest = [&] { return std::ssize(curve.fewestWithin(mostCost).patterns); };
    // The first patterns go easily, so they go many at a time.
    std::int64_t stride = std::max<std::int64_t>(1, fewest() - mostLeanPatterns(fewest()));
    bool hasLump = false;
    for (int failures = 0; fewest() > 1 && failures < (isAskedFor ? turnsWithin : 1) && steps.budget().spent() < end
         && !steps.budget().outOfTime();) {
        const std::int64_t limit = std::max<std::int64_t>(1, fewest() - stride);
        if (steps.walkWithin(limit, stride > 1 ? 0 : walkWork.at(failures), mostCost))
            failures = 0;
        else if (stride > 1)
            stride /= 2;
        else if (++failures == 1 && isAskedFor && !std::exchange(hasLump, true))
            steps.takeLumpCurve(shareForHardLump);
    }
}

void trace(PeriodSteps &steps, Curve &curve)
{
    steps.startCurve(curve);
    if (curve.points().empty())
        return;
    steps.solveLp();
    const auto pass = [&](std::int64_t work) {
        // Just below the fewest there may yet be a plan.
        for (std::int64_t limit = curve.most() - 1; limit >= std::max<std::int64_t>(1, curve.fewest() - 1); --limit)
            steps.walkWithin(limit, work);
    };
    pass(0);
    steps.takeLumpCurve(shareForHardLump);
    for (int turn = 0, failures = 0; failures < turnsWithin && !steps.budget().outOfTime(); ++turn) {
        const double progress = steps.progress();
        pass(curveWork.at(turn));
        failures = steps.progress() < progress ? 0 : failures + 1;
    }
    curve.update(Bounds(steps.run()));
}

} // namespace glassplan

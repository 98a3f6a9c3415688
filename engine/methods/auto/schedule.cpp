#include "schedule.h"

#include "turns.h"

#include <cmath>

namespace glassplan {

namespace {

using tuning::millisecond;
using Row = TurnRow<Steps>;

// Column generation leads. The others keep a plan close behind it, in case the time runs out.
constexpr std::array whilePricing{
    Row{&Steps::price, &Steps::isPricing, 1},
    Row{&Steps::quickDive, &Steps::lagsBehindLp, 0.25},
    Row{&Steps::walk, &Steps::countsPatterns, 3, 25 * millisecond},
    Row{&Steps::list, &Steps::mayListEarly, 10, 300 * millisecond},
    Row{&Steps::branch, &Steps::mayBranch, 1},
    Row{&Steps::repack, &Steps::isSmallOrder, 1, 300 * millisecond},
    Row{&Steps::gather, &Steps::mayGather, 1, 200 * millisecond},
};

// With a few panels of each of many sizes, the area often bounds as well as the LP, and repacking alone gets there.
constexpr std::array beforePricing{
    Row{&Steps::repack, &Steps::isOrderOfPieces, 1, 0, "improving"},
    Row{&Steps::gather, &Steps::mayGather, 2, 0, "improving"},
};

// With the LP solved, these close the gap to the bound. Polish comes in as the search grows long, since it may then be
// cut off at any time.
constexpr std::array afterPricing{
    Row{&Steps::quickDive, &Steps::lagsBehindLp, 1, 0, "integer"},
    Row{&Steps::solveGroup, &Steps::needsGlass, 0.3, 0, "integer"},
    Row{&Steps::dive, &Steps::needsGlass, 2, 0, "integer"},
    Row{&Steps::solvePool, &Steps::needsGlass, 0.5, 0, "integer"},
    Row{&Steps::repack, &Steps::needsGlass, 2, 0, "improving"},
    Row{&Steps::gather, &Steps::mayGather, 20, 0, "improving"},
    Row{&Steps::walk, &Steps::needsPatterns, 30, 0, "patterns"},
    Row{&Steps::list, &Steps::mayList, 0.5, 0, "patterns"},
    Row{&Steps::solveList, &Steps::maySolveList, 3, 0, "patterns"},
    Row{&Steps::walkCounts, &Steps::mayWalkCounts, 10, 0, "patterns"},
    Row{&Steps::branch, &Steps::mayBranch, 10, 0, "patterns"},
    Row{&Steps::polish, &Steps::needsPolish, 4, 400 * millisecond},
};

// Where patterns count, the plans of least glass seldom matter, so the steps for them come late.
constexpr std::array whenCounting{
    Row{&Steps::quickDive, &Steps::lagsBehindLp, 1, 0, "integer"},
    Row{&Steps::list, &Steps::mayList, 100, 0, "patterns"},
    Row{&Steps::branch, &Steps::mayBranch, 30, 0, "patterns"},
    Row{&Steps::walk, &Steps::needsPatterns, 30, 0, "patterns"},
    Row{&Steps::walkCounts, &Steps::mayWalkCounts, 40, 0, "patterns"},
    Row{&Steps::solveGroup, &Steps::needsGlass, 0.3, millisecond, "integer"},
    Row{&Steps::dive, &Steps::needsGlass, 1, millisecond, "integer"},
    Row{&Steps::solvePool, &Steps::needsGlass, 0.1, millisecond, "integer"},
    Row{&Steps::repack, &Steps::needsGlass, 1, millisecond, "improving"},
    Row{&Steps::solveList, &Steps::maySolveList, 3, 0, "patterns"},
    Row{&Steps::polish, &Steps::needsPolish, 4, 400 * millisecond},
};

// The walk finds most points of the trade-off curve soonest. Where all patterns are listed, branch and price finds
// the rest and proves them.
constexpr std::array alongCurve{
    Row{&Steps::walkCurve, &Steps::hasOpenPoint, 1},
    Row{&Steps::mergeSizes, &Steps::mayMergeSizes, 1, 100 * millisecond, "patterns"},
    Row{&Steps::list, &Steps::mayList, 1},
    Row{&Steps::branchForCurve, &Steps::mayBranchForCurve, 1, 30 * millisecond, "patterns"},
};

// These look for one pattern fewer than the leanest plan that is cheap enough. Listing is slow, and so joins in only
// if the planner has asked for that plan.
constexpr std::array towardLean{
    Row{&Steps::walkLeaner, &Steps::mayBeLeaner, 1, 0, "patterns"},
    Row{&Steps::list, &Steps::mayList, 0.5},
    Row{&Steps::branchForLeaner, &Steps::mayBranchForLeaner, 0.3, 0, "patterns"},
};

// Free cuts are searched twice, first as guillotine cuts, for which the search is stronger.
void searchUntil(Steps &steps, std::int64_t patience, std::int64_t end)
{
    const auto isOpen
        = [&] { return !steps.run().proven() && !steps.bounds().isImpossible() && steps.budget().spent() < end; };
    const auto searchOnce = [&](std::int64_t ownPatience, std::int64_t ownEnd) {
        takeTurns<Steps>(beforePricing, steps, isOpen, tuning::patienceForPieces);
        takeTurns<Steps>(whilePricing, steps, [&] { return isOpen() && steps.isPricing(); });
        if (!steps.isPricing())
            steps.recordPrices();
        const auto rows = steps.countsPatterns() ? std::span<const Row>(whenCounting) : afterPricing;
        const auto isUnsettled = [&] { return isOpen() && !steps.isSettled() && steps.budget().spent() < ownEnd; };
        takeTurns<Steps>(
            rows, steps, [&] { return isUnsettled() && !steps.isNearlySettled(); }, ownPatience);
        if (steps.isNearlySettled())
            takeTurns<Steps>(rows, steps, isUnsettled, std::min(ownPatience, tuning::patienceWhenNearlySettled));
    };
    if (steps.run().instance().rules.cuts == Cuts::Free) {
        steps.boundFreeCuts();
        searchOnce(patience / 2,
                   paysForPatterns(steps.run().instance()) ? steps.run().workFor(tuning::workPerSecondBeforeFreeCuts)
                                                           : unlimited);
        if (!isOpen() || steps.budget().outOfTime())
            return;
        steps.boundFreeCuts();
        steps.polish(0);
        steps.openFreeCuts();
    }
    searchOnce(patience, unlimited);
}

// One of each panel on substrates of equal cost: its substrates are the job's patterns.
Job oneOfEach(Job job)
{
    for (Substrate &substrate : job.substrates) {
        substrate.cost = Decimal::whole(1);
        substrate.available = lotsAvailableIn(0, substrate, job) == 0 ? std::optional<ByPeriod>(0) : std::nullopt;
    }
    for (Panel &panel : job.panels) {
        panel.quantity = 1;
        panel.yield = Decimal::whole(1);
        panel.maxSurplus.reset();
    }
    job.rules.lotSize = 1;
    job.rules.mixedYield = Decimal::whole(1);
    job.rules.maxPatterns.reset();
    job.rules.setupCost = {};
    job.existingPatterns.clear();
    return job;
}

void findFewestPatterns(Steps &steps)
{
    Run run = steps.run().aside(oneOfEach(steps.run().job()));
    Steps packer(run);
    const std::int64_t brief = std::min(tuning::workForFewest, steps.run().workFor(tuning::workPerSecondForFewest));
    search(packer, tuning::patienceForFewest, brief);
    steps.takeFewestPatterns(packer);
    // Under a limit on patterns there may be no plan without a better start.
    if (steps.run().hasPlan() || run.bestCost() <= static_cast<double>(steps.run().instance().maxPatterns))
        return;
    search(packer, tuning::patienceForFewest, tuning::workForFewest);
    steps.takeFewestPatterns(packer);
}

// Prices that suit only the layouts without slivers give a weak bound, so the job is first solved with them allowed.
void solveWithSlivers(Steps &steps, std::int64_t work)
{
    Job job = steps.run().job();
    job.rules.minStrip = {};
    Run run = steps.run().aside(job, tuning::shareOfTimeWithSlivers);
    Steps relaxed(run);
    search(relaxed, tuning::patienceWithSlivers, work);
    steps.takeWithSlivers(relaxed);
}

} // namespace

std::int64_t patienceFor(const Run &run)
{
    const double tens = std::max(0.0, std::floor(std::log10(run.options().timeLimit / tuning::secondsOfPatience)));
    const std::int64_t sizes = std::min(std::ssize(run.instance().panels), tuning::mostSizesForPatience);
    std::int64_t panels = 0;
    for (const Instance::Panel &panel : run.instance().panels)
        panels += paysForPatterns(run.instance()) ? panel.demand : 0;
    return tuning::patience
        * std::max<std::int64_t>(sizes * sizes * std::llround(std::pow(10, tens)),
                                 std::min(panels, tuning::mostPanelsForPatience));
}

void search(Steps &steps, std::int64_t patience, std::int64_t work)
{
    if (!steps.hasPrices())
        return;
    const bool limitsStrips = steps.run().instance().limitsStrips;
    if (limitsStrips)
        solveWithSlivers(steps, work / 2);
    // That search has bounded the patterns already, and has mostly left a start.
    if (paysForPatterns(steps.run().instance()) && !(limitsStrips && steps.run().hasPlan()))
        findFewestPatterns(steps);
    searchUntil(steps, patience, work);
}

void searchFrom(const Steps &solved, Steps &steps, std::int64_t work)
{
    const std::int64_t end = steps.budget().spent() + work;
    steps.resumeFrom(solved, work);
    if (!steps.hasPrices() || steps.bounds().isImpossible())
        return;
    if (paysForPatterns(steps.run().instance()))
        steps.startWalkFrom(solved.incumbent().best());
    searchUntil(steps, work, end);
}

void finish(Steps &steps)
{
    if (!steps.hasPrices())
        return;
    // A proof can come before the prices have settled.
    const std::int64_t end = steps.budget().spent() + tuning::workToSettlePrices;
    takeTurns<Steps>(std::span(whilePricing).first(1), steps, [&] { return steps.budget().spent() < end; });
    steps.recordPrices();
    steps.polish(0);
}

void seekLean(Steps &steps, Curve &curve, double mostCost)
{
    const bool isAskedFor = steps.run().options().within.has_value();
    steps.startCurve(curve, mostCost);
    if (!steps.hasPrices())
        return;
    if (isAskedFor && !paysForPatterns(steps.run().instance()) && !steps.budget().outOfTime())
        findFewestPatterns(steps);
    const std::int64_t end = isAskedFor ? unlimited : steps.budget().spent() + tuning::workForLeanPlan;
    takeTurns<Steps>(
        std::span(towardLean).first(isAskedFor ? towardLean.size() : 1), steps,
        [&] { return steps.mayBeLeaner() && steps.budget().spent() < end; },
        isAskedFor ? patienceFor(steps.run()) / tuning::patienceDivisorForLean : tuning::patienceForLeanPlan);
}

void trace(Steps &steps, Curve &curve)
{
    steps.startCurve(curve);
    if (!steps.hasPrices() || steps.budget().outOfTime())
        return;
    findFewestPatterns(steps);
    takeTurns<Steps>(
        alongCurve, steps, [&] { return steps.hasOpenPoint(); },
        tuning::patienceFactorForCurve * patienceFor(steps.run()));
    curve.update(steps.bounds());
}

} // namespace glassplan

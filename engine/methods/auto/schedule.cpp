#include "schedule.h"

#include <cmath>

namespace glassplan {

namespace {

using tuning::millisecond;

struct Row
{
    void (Steps::*take)(int turn);
    bool (Steps::*isDue)() const;
    double share; // Among the rows that are due, work is shared in this proportion.
    std::int64_t wait = 0; // The row starts as if it had done so much work.
    const char *stage = nullptr; // Progress events name it so.
};

// Column generation leads. The others keep a plan close behind it, in case the time runs out.
constexpr std::array whilePricing{
    Row{&Steps::price, &Steps::isPricing, 1},
    Row{&Steps::quickDive, &Steps::lagsBehindLp, 0.25},
    Row{&Steps::walk, &Steps::countsPatterns, 0.5, 25 * millisecond},
    Row{&Steps::repack, &Steps::isSmallOrder, 1, 300 * millisecond},
};

// With the LP solved, these close the gap to the bound. Polish comes in as the search grows long, since it may then be
// cut off at any time.
constexpr std::array afterPricing{
    Row{&Steps::quickDive, &Steps::lagsBehindLp, 1, 0, "integer"},
    Row{&Steps::solveGroup, &Steps::needsGlass, 0.3, 0, "integer"},
    Row{&Steps::dive, &Steps::needsGlass, 2, 0, "integer"},
    Row{&Steps::solvePool, &Steps::needsGlass, 0.5, 0, "integer"},
    Row{&Steps::repack, &Steps::needsGlass, 2, 0, "improving"},
    Row{&Steps::walk, &Steps::needsPatterns, 30, 0, "patterns"},
    Row{&Steps::list, &Steps::mayList, 0.5, 0, "patterns"},
    Row{&Steps::solveList, &Steps::hasList, 3, 0, "patterns"},
    Row{&Steps::polish, &Steps::needsPolish, 4, 400 * millisecond},
};

// The walk finds most points of the trade-off curve soonest. Where all patterns are listed, CBC finds the rest and
// proves them.
constexpr std::array alongCurve{
    Row{&Steps::walkCurve, &Steps::hasOpenPoint, 1},
    Row{&Steps::mergeSizes, &Steps::mayMergeSizes, 1, 100 * millisecond, "patterns"},
    Row{&Steps::list, &Steps::mayList, 1},
    Row{&Steps::solveListForCurve, &Steps::hasList, 1, 30 * millisecond, "patterns"},
};

// These look for one pattern fewer than the leanest plan that is cheap enough. CBC is slow, and so joins in only
// if the planner has asked for that plan.
constexpr std::array towardLean{
    Row{&Steps::walkLeaner, &Steps::mayBeLeaner, 1, 0, "patterns"},
    Row{&Steps::list, &Steps::mayList, 0.5},
    Row{&Steps::solveListForLeaner, &Steps::hasList, 0.3, 0, "patterns"},
};

// Takes the row that is due and furthest behind its share, again and again. The first of equals goes first.
void take(std::span<const Row> rows, Steps &steps, const std::function<bool()> &goesOn,
          std::int64_t patience = unlimited)
{
    WorkBudget &budget = steps.budget();
    std::vector<std::int64_t> work(rows.size());
    std::vector<int> turns(rows.size());
    const auto lead
        = [&](std::size_t row) { return static_cast<double>(rows[row].wait + work[row]) / rows[row].share; };
    for (std::int64_t lastGain = budget.spent();
         goesOn() && !budget.outOfTime() && budget.spent() - lastGain <= patience;) {
        std::size_t next = rows.size();
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if ((next == rows.size() || lead(row) < lead(next)) && (steps.*rows[row].isDue)())
                next = row;
        }
        if (next == rows.size())
            return;
        const double progress = steps.progress();
        const std::int64_t before = budget.spent();
        if (rows[next].stage)
            steps.run().report(rows[next].stage);
        (steps.*rows[next].take)(turns[next]++);
        budget.spend(tuning::workOfTurn);
        work[next] += budget.spent() - before;
        if (rows[next].stage)
            steps.exchangeLayouts();
        if (steps.progress() < progress)
            lastGain = budget.spent();
    }
}

// Free cuts are searched twice, first as guillotine cuts, so that the result is never worse than with those.
void searchUntil(Steps &steps, std::int64_t patience, std::int64_t end)
{
    const auto isOpen
        = [&] { return !steps.run().proven() && !steps.bounds().isImpossible() && steps.budget().spent() < end; };
    const auto searchOnce = [&](std::int64_t ownPatience) {
        take(whilePricing, steps, [&] { return isOpen() && steps.isPricing(); });
        if (!steps.isPricing())
            steps.recordPrices();
        take(
            afterPricing, steps, [&] { return isOpen() && !steps.isSettled(); }, ownPatience);
    };
    if (steps.run().instance().rules.cuts == Cuts::Free) {
        steps.boundFreeCuts();
        searchOnce(patience / 2);
        if (!isOpen() || steps.budget().outOfTime())
            return;
        steps.boundFreeCuts();
        steps.polish(0);
        steps.openFreeCuts();
    }
    searchOnce(patience);
}

bool paysForPatterns(const Steps &steps)
{
    return steps.run().instance().setupCost > 0 || steps.run().instance().maxPatterns != unlimited;
}

// One of each panel on substrates of equal cost: its substrates are the job's patterns.
Job oneOfEach(Job job)
{
    for (Substrate &substrate : job.substrates) {
        substrate.cost = Decimal::whole(1);
        substrate.available = substrate.available && *substrate.available < job.rules.lotSize
            ? std::optional<std::int64_t>(0)
            : std::nullopt;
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
    // Under a limit on patterns there may be no plan without this start.
    const std::int64_t most
        = steps.run().job().rules.maxPatterns ? unlimited : steps.run().workFor(tuning::workPerSecondForFewest);
    search(packer, tuning::patienceForFewest, std::min(tuning::workForFewest, most));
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
    return tuning::patience * sizes * sizes * std::llround(std::pow(10, tens));
}

void search(Steps &steps, std::int64_t patience, std::int64_t work)
{
    if (!steps.hasPrices())
        return;
    const bool limitsStrips = steps.run().instance().limitsStrips;
    if (limitsStrips)
        solveWithSlivers(steps, work / 2);
    // That search has bounded the patterns already, and has mostly left a start.
    if (paysForPatterns(steps) && !(limitsStrips && steps.run().hasPlan()))
        findFewestPatterns(steps);
    searchUntil(steps, patience, work);
}

void searchFrom(const Steps &solved, Steps &steps, std::int64_t work)
{
    const std::int64_t end = steps.budget().spent() + work;
    steps.resumeFrom(solved, work);
    if (!steps.hasPrices() || steps.bounds().isImpossible())
        return;
    if (paysForPatterns(steps))
        steps.startWalkFrom(solved.incumbent().best());
    searchUntil(steps, work, end);
}

void finish(Steps &steps)
{
    if (!steps.hasPrices())
        return;
    // A proof can come before the prices have settled.
    const std::int64_t end = steps.budget().spent() + tuning::workToSettlePrices;
    take(std::span(whilePricing).first(1), steps, [&] { return steps.budget().spent() < end; });
    steps.recordPrices();
    steps.polish(0);
}

void seekLean(Steps &steps, Curve &curve, double mostCost)
{
    const bool isAskedFor = steps.run().options().within.has_value();
    steps.startCurve(curve, mostCost);
    if (!steps.hasPrices())
        return;
    if (isAskedFor && !paysForPatterns(steps) && !steps.budget().outOfTime())
        findFewestPatterns(steps);
    const std::int64_t end = isAskedFor ? unlimited : steps.budget().spent() + tuning::workForLeanPlan;
    take(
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
    take(
        alongCurve, steps, [&] { return steps.hasOpenPoint(); },
        tuning::patienceFactorForCurve * patienceFor(steps.run()));
    curve.update(steps.bounds());
}

} // namespace glassplan

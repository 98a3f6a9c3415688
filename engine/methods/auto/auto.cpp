#include "auto.h"

#include "batch.h"
#include "costofmore.h"
#include "diagnosis.h"
#include "leanplan.h"
#include "onlyexisting.h"
#include "schedule.h"
#include "shelves.h"

namespace glassplan {

namespace {

// With only existing patterns there is none to find, and a crowded job has no memory to spare for a search.
bool needsSearch(const Run &run)
{
    return !run.job().rules.onlyExistingPatterns && !isCrowded(run.instance());
}

// Returns true if it is proven that there is no plan.
bool solveWithoutSearch(Run &run)
{
    if (run.job().rules.onlyExistingPatterns)
        return solveWithExistingPatterns(run);
    run.note(
        Message("run.crowded",
                "With so many sizes and so many panels on a substrate, only rows and single-size layouts were tried."));
    if (Draft draft = packOnShelves(run.instance()); !draft.empty()) {
        dropSparePanels(draft, run.instance());
        if (std::int64_t work = 0; avoidSlivers(draft, run.instance(), work))
            run.offer(patternsOf(draft, run));
    }
    offerBatchIfPossible(run);
    return isPlainlyImpossible(run.instance());
}

void solveForRemedy(Run &trial)
{
    if (!needsSearch(trial)) {
        solveWithoutSearch(trial);
        return;
    }
    Steps steps(trial);
    search(steps, tuning::patienceForRemedies);
    steps.polish(0);
}

void requirePlan(Run &run, bool isImpossible)
{
    if (!run.hasPlan())
        explainNoPlan(run, isImpossible, solveForRemedy);
}

// Without a search, the curve comes from allowing the fab's patterns one fewer at a time.
void traceWithoutSearch(Run &run, Curve &curve, double mostCost, int nodeLimit)
{
    const Bounds bounds(run);
    curve.offer(run.best().patterns, bounds);
    for (Job job = run.job(); job.rules.onlyExistingPatterns && curve.fewest() > 1 && !run.deadline().passed();) {
        job.rules.maxPatterns = curve.fewest() - 1;
        Run limited = run.aside(job, tuning::shareOfTimeForTrial);
        solveWithExistingPatterns(limited, nodeLimit);
        if (!limited.hasPlan() || limited.bestCost() > mostCost || !curve.offer(limited.best().patterns, bounds))
            return;
    }
}

void solveWithKnownPatterns(Run &run, Curve &curve)
{
    requirePlan(run, solveWithoutSearch(run));
    if (!run.job().rules.onlyExistingPatterns)
        return;
    if (wantsLeanPlan(run))
        traceWithoutSearch(run, curve, mostLeanCost(run), run.options().within ? anyNodes : tuning::walkNodes);
    addCostOfMore(run, [](Run &larger, std::int64_t work) {
        return solveWithExistingPatterns(larger, static_cast<int>(work / tuning::workOfExistingNode));
    });
}

void solveBySearch(Run &run, Curve &curve)
{
    const bool isAskedFor = run.options().within.has_value();
    Steps steps(run);
    if (wantsLeanPlan(run))
        steps.budget().leave(run.options().timeLimit
                             * (isAskedFor ? tuning::shareOfTimeWithin : tuning::shareOfTimeForLeanPlan));
    search(steps, patienceFor(run));
    if (!run.hasPlan())
        return requirePlan(run, steps.bounds().isImpossible());
    finish(steps);
    steps.budget().leave(0);
    if (wantsLeanPlan(run))
        seekLean(steps, curve, mostLeanCost(run));
    addCostOfMore(run, [&](Run &larger, std::int64_t work) {
        Steps follower(larger);
        searchFrom(steps, follower, work);
        return follower.bounds().isImpossible();
    });
}

void traceOrExplain(Run &run, Curve &curve, void (*explain)(Run &, bool isImpossible))
{
    if (!needsSearch(run)) {
        explain(run, solveWithoutSearch(run));
        if (run.hasPlan())
            traceWithoutSearch(run, curve, infinity, anyNodes);
        return;
    }
    Steps steps(run);
    // The curve matters more than the last substrate of its end.
    steps.budget().leave(run.options().timeLimit * tuning::shareOfTimeForCurve);
    search(steps, tuning::patienceForCurveEnd, run.workFor(tuning::workPerSecondForCurveEnd));
    if (!run.hasPlan())
        search(steps, patienceFor(run));
    explain(run, steps.bounds().isImpossible());
    steps.budget().leave(run.options().timeLimit * tuning::shareOfTimeToTidyCurve);
    if (run.hasPlan())
        trace(steps, curve);
}

} // namespace

void solveAuto(Run &run)
{
    Curve curve(run, {});
    if (needsSearch(run))
        solveBySearch(run, curve);
    else
        solveWithKnownPatterns(run, curve);
    useLeanPlan(run, curve);
}

Findings searchBriefly(Run &run, std::int64_t work)
{
    if (!needsSearch(run))
        return {.isImpossible = solveWithoutSearch(run)};
    Steps steps(run);
    search(steps, std::min(patienceFor(run), work / 2), work);
    if (run.hasPlan() && steps.hasPrices())
        steps.polish(0);
    return {steps.promisingPatterns(), steps.bounds().isImpossible(), steps.budget().spent()};
}

std::vector<Plan> traceBriefly(Run &run)
{
    Curve curve(run, {});
    traceOrExplain(run, curve, [](Run &, bool) {});
    return curve.points();
}

void traceAuto(Run &run, Curve &curve)
{
    traceOrExplain(run, curve, requirePlan);
}

} // namespace glassplan

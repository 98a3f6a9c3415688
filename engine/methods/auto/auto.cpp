#include "auto.h"

#include "batch.h"
#include "costofmore.h"
#include "diagnosis.h"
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
        run.offer(patternsOf(draft, run));
    }
    offerBatchIfPossible(run);
    return lacksArea(run.instance());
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

} // namespace

void solveAuto(Run &run)
{
    if (!needsSearch(run)) {
        requirePlan(run, solveWithoutSearch(run));
        if (run.job().rules.onlyExistingPatterns) {
            addCostOfMore(run, [](Run &larger, std::int64_t work) {
                return solveWithExistingPatterns(larger, static_cast<int>(work / tuning::workOfExistingNode));
            });
        }
        return;
    }
    Steps steps(run);
    search(steps, patienceFor(run));
    if (!run.hasPlan())
        return requirePlan(run, steps.bounds().isImpossible());
    finish(steps);
    addCostOfMore(run, [&](Run &larger, std::int64_t work) {
        Steps follower(larger);
        searchFrom(steps, follower, work);
        return follower.bounds().isImpossible();
    });
}

void traceAuto(Run &run, Curve &curve)
{
    if (needsSearch(run)) {
        Steps steps(run);
        // The curve matters more than the last substrate of its end.
        search(steps, tuning::patienceForCurveEnd, run.workFor(tuning::workPerSecondForCurveEnd));
        if (!run.hasPlan())
            search(steps, patienceFor(run));
        requirePlan(run, steps.bounds().isImpossible());
        return trace(steps, curve);
    }
    requirePlan(run, solveWithoutSearch(run));
    const Bounds bounds(run);
    curve.offer(run.best().patterns, bounds);
    for (Job job = run.job(); job.rules.onlyExistingPatterns && curve.fewest() > 1 && !run.deadline().passed();) {
        job.rules.maxPatterns = curve.fewest() - 1;
        Run limited = run.aside(job, tuning::shareOfTimeForTrial);
        solveWithExistingPatterns(limited);
        if (!limited.hasPlan() || !curve.offer(limited.best().patterns, bounds))
            return;
    }
}

} // namespace glassplan

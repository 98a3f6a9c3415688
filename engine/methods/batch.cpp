#include "batch.h"

#include "periods.h"
#include "periodtuning.h"
#include "tradeoff.h"

namespace glassplan {

namespace {

void refuseIfTooLarge(double cost, std::int64_t placements, const Run &main)
{
    if (placements > main.observer().mostBatchPlacements) {
        throw Error(Message("batch.too-large", "Batch costs %1. Its patterns hold %2 panels, too many to show.")
                        .arg(formatCost(cost))
                        .arg(placements),
                    Failure::NotFound);
    }
}

// The layouts and the observer are those of `main`, whose job may differ in its limit on patterns.
Batch attempt(const Run &run, Run &main)
{
    try {
        SolveOptions options;
        options.method = "batch";
        Run batch(run.job(), options, {}, {});
        if (needsPeriodSearch(run.job())) {
            Run search = main.variant(run.job(), tuning::periods::shareForBatch);
            solvePeriodsInBatch(search, main.workFor(tuning::periods::batchWorkPerSecond));
            refuseIfTooLarge(search.bestCost(), placementCount(search.best()), main);
            batch.offer(search.best().patterns);
        } else {
            const BatchPlanner planner(run, main.batchLayouts(), false);
            if (planner.isValid())
                refuseIfTooLarge(planner.cost(), planner.placements(), main);
            batch.offer(planner.patterns());
        }
        return {batch.result(), {}};
    } catch (const Error &error) {
        if (error.failure() == Failure::Internal)
            throw;
        return {{}, error};
    }
}

} // namespace

BatchPlanner planBatch(Run &run)
{
    return {run, run.batchLayouts(), false};
}

void solveBatch(Run &run)
{
    if (needsPeriodSearch(run.job()))
        solvePeriodsInBatch(run, run.workFor(tuning::periods::batchWorkPerSecond));
    else
        run.offer(planBatch(run).patterns());
}

void solveBatchGrid(Run &run)
{
    const BatchLayouts grids(run.instance());
    run.offer(BatchPlanner(run, grids, true).patterns());
}

void offerBatchIfPossible(Run &run)
{
    if (const BatchPlanner batch = planBatch(run); batch.isValid() && batch.cost() <= run.bestCost())
        run.offer(batch.patterns());
}

Batch batchOf(Run &run)
{
    Batch batch = attempt(run, run);
    if (batch.plan || !run.job().rules.maxPatterns)
        return batch;
    Job job = run.job();
    job.rules.maxPatterns.reset();
    Run unlimitedRun = run.aside(job);
    if (std::optional<Plan> plan = attempt(unlimitedRun, run).plan; plan && breaksPatternLimit(*plan, run.job()))
        batch.plan = std::move(plan);
    return batch;
}

void reportBatch(Run &run)
{
    const bool isStart = needsPeriodSearch(run.job()) && run.options().method == "auto";
    if (!run.observer().batch && !isStart)
        return;
    const Batch batch = batchOf(run);
    if (run.observer().batch)
        run.observer().batch(batch);
    if (isStart && batch.plan)
        run.offer(batch.plan->patterns);
}

} // namespace glassplan

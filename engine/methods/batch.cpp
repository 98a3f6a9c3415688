#include "batch.h"

#include "tradeoff.h"

namespace glassplan {

namespace {

// The layouts and the observer are those of `main`, whose job may differ in its limit on patterns.
Batch attempt(const Run &run, Run &main)
{
    try {
        const BatchPlanner planner(run, main.batchLayouts(), false);
        if (planner.isValid() && planner.placements() > main.observer().mostBatchPlacements) {
            throw Error(Message("batch.too-large", "Batch costs %1. Its patterns hold %2 panels, too many to show.")
                            .arg(formatCost(planner.cost()))
                            .arg(planner.placements()),
                        Failure::NotFound);
        }
        SolveOptions options;
        options.method = "batch";
        Run batch(run.job(), options, {}, {});
        batch.offer(planner.patterns());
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
    if (run.observer().batch)
        run.observer().batch(batchOf(run));
}

} // namespace glassplan

#include "batch.h"

namespace glassplan {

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

void reportBatch(Run &run)
{
    const Observer &observer = run.observer();
    if (!observer.batch)
        return;
    try {
        const BatchPlanner planner = planBatch(run);
        if (planner.isValid() && planner.placements() > observer.mostBatchPlacements) {
            throw Error(Message("batch.too-large", "Batch costs %1. Its patterns hold %2 panels, too many to show.")
                            .arg(formatCost(planner.cost()))
                            .arg(planner.placements()),
                        Failure::NotFound);
        }
        SolveOptions options;
        options.method = "batch";
        Run batch(run.job(), options, {}, {});
        batch.offer(planner.patterns());
        observer.batch(batch.result());
    } catch (const Error &error) {
        if (error.failure() == Failure::Internal)
            throw;
        if (observer.noBatch)
            observer.noBatch(error);
    }
}

} // namespace glassplan

#pragma once

#include "batchplanner.h"

namespace glassplan {

void solveBatch(Run &run);
void solveBatchGrid(Run &run);

BatchPlanner planBatch(Run &run);

// Offers the batch plan if batch can meet the rules and is no worse than the run's best.
void offerBatchIfPossible(Run &run);

Batch batchOf(Run &run);
// Tells the observer of it. The search over periods starts from that plan, so that mixed is never worse.
void reportBatch(Run &run);

} // namespace glassplan

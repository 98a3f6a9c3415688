#pragma once

#include "draft.h"

namespace glassplan {

void solveBatch(Run &run);
void solveBatchGrid(Run &run);

// The best batch plan found, which may still break the limit on patterns or on substrates.
Draft batchDraft(Run &run);

// The patterns of the best batch plan. Throws an Error that says why batch cannot meet the rules.
std::vector<Pattern> batchPatterns(Run &run);

// Tells the observer the batch plan, or why there is none.
void reportBatch(Run &run);

} // namespace glassplan

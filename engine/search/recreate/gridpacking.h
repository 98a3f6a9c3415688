#pragma once

#include "recreate.h"

// Ruin and recreate for substrates that hold many panels of each size. It moves grids of panels, not single ones.

namespace glassplan {

bool suitsGrids(const Instance &instance, const PackingTask &task);

Packing recreateInGrids(const Instance &instance, PackingTask task, Random random, const Deadline &deadline);

} // namespace glassplan

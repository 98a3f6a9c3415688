#pragma once

#include "run.h"

namespace glassplan {

// Why the run has no plan, and what would mend it. It lifts one rule at a time and solves again with
// `solve`, so every remedy that it names has a verified plan behind it.
Error explainNoPlan(Run &run, bool isProven, const std::function<void(Run &)> &solve);

} // namespace glassplan

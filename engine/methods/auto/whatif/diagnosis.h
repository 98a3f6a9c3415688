#pragma once

#include "run.h"

namespace glassplan {

// Throws an Error that says why the run has no plan, and what would mend it. It lifts one rule at a time and solves
// again with `solve`, so every remedy that it names has a verified plan behind it. If such a plan needs no remedy
// after all, the run gets it and nothing is thrown. What a scheduled job lacks is found elsewhere, and given as
// `shortage`.
void explainNoPlan(Run &run, bool isProven, const std::function<void(Run &)> &solve,
                   const std::vector<Message> &shortage = {});

} // namespace glassplan

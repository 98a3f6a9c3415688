#pragma once

#include "decoder.h"
#include "run.h"

// `ga-csa`, `ga-bl` and `ga-bf`, after Lu and Huang (2015). In each generation CBC solves the
// covering model over the patterns of parents and offspring, and the batch patterns. If it cuts u_p
// substrates to pattern p, that chromosome's fitness is (Σu)² / u_p, infinite if unused. Each
// substrate has a population, and all share the one model.

namespace glassplan {

void solveGenetic(Run &run, Procedure procedure);

} // namespace glassplan

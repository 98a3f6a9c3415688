#include "auto.h"

#include "diagnosis.h"
#include "onlyexisting.h"
#include "optimiser.h"

namespace glassplan {

namespace {

// Returns true if it is proven that there is no plan.
bool search(Run &run, std::int64_t patience)
{
    if (run.job().rules.onlyExistingPatterns)
        return solveWithExistingPatterns(run);
    Optimiser optimiser(run);
    optimiser.optimise(patience);
    return optimiser.impossible();
}

} // namespace

void solveAuto(Run &run)
{
    const bool isImpossible = search(run, patienceFor(run));
    if (!run.hasPlan())
        throw explainNoPlan(run, isImpossible, [](Run &trial) { search(trial, 20'000'000); });
}

} // namespace glassplan

#include "auto.h"

#include "batch.h"
#include "costofmore.h"
#include "diagnosis.h"
#include "onlyexisting.h"
#include "optimiser.h"
#include "shelves.h"

namespace glassplan {

namespace {

// A remedy needs a plan, not a good one.
constexpr std::int64_t patienceForRemedies = 20'000'000;
// A node of a model over the fab's own patterns takes about this much work.
constexpr std::int64_t workOfExistingNode = 50'000;

// These searches return true if it is proven that there is no plan.
bool searchCrowded(Run &run)
{
    run.note(
        Message("run.crowded",
                "With so many sizes and so many panels on a substrate, only rows and single-size layouts were tried."));
    if (Draft draft = packOnShelves(run.instance()); !draft.empty()) {
        dropSparePanels(draft, run.instance());
        run.offer(patternsOf(draft, run));
    }
    offerBatchIfPossible(run);
    return lacksArea(run.instance());
}

bool search(Run &run, std::int64_t patience, bool wantsCostOfMore)
{
    if (run.job().rules.onlyExistingPatterns) {
        const bool isImpossible = solveWithExistingPatterns(run);
        if (run.hasPlan() && wantsCostOfMore) {
            addCostOfMore(run, [](Run &larger, std::int64_t work) {
                return solveWithExistingPatterns(larger, static_cast<int>(work / workOfExistingNode));
            });
        }
        return isImpossible;
    }
    if (isCrowded(run.instance()))
        return searchCrowded(run);
    Optimiser optimiser(run);
    optimiser.optimise(patience);
    if (run.hasPlan() && wantsCostOfMore) {
        addCostOfMore(run, [&](Run &larger, std::int64_t work) {
            Optimiser follower(larger);
            follower.follow(optimiser, work);
            return follower.impossible();
        });
    }
    return optimiser.impossible();
}

} // namespace

void solveAuto(Run &run)
{
    const bool isImpossible = search(run, patienceFor(run), true);
    if (!run.hasPlan())
        explainNoPlan(run, isImpossible, [](Run &trial) { search(trial, patienceForRemedies, false); });
}

} // namespace glassplan

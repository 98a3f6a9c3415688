#pragma once

#include "tuning.h"

// The tuned figures of the search over periods. What tuning.h says of its own holds for these too.

namespace glassplan::tuning::periods {

// When to end.
constexpr double closeEnough = 1e-5; // A planner gains nothing within this share of the bound.
constexpr double closeEnoughForBatch = 5e-5; // No saving is shown so finely, and mixed waits for it.
constexpr double stepsWithinProof = 20; // Within so many steps of cost, the search goes on for a proof.
constexpr std::int64_t lotsWithinProof = 400; // CBC seldom closes a wider gap on more lots.
constexpr double workPerSecond = 1e9; // The shares below are of this.
constexpr double patiencePerSecond = 1e8; // Rounding soon gains little, unless patterns count.
constexpr std::int64_t patienceWhenNearlySettled = 500 * millisecond; // Only rounding is then left.
constexpr std::int64_t briefPatience = 10 * millisecond; // A trial needs a plan, not a good one.
constexpr std::int64_t trialWork = 150 * millisecond; // Its figure is then close to the least.
constexpr double shareForTrial = 0.3; // A dozen may follow, most of them quick.
constexpr double shareForBatch = 0.15, batchWorkPerSecond = 3e7; // Mixed waits for the batch that it is compared with.
constexpr double shareWithoutLocks = 0.3; // It is for the plan that the locked one is set against.
constexpr double shareForReports = 0.2; // It is for each period alone, the worth of capacity and the lean plan.
constexpr double shareForAlone = 0.7; // It comes first of those, and takes longest.
constexpr double shareForCurve = 0.75; // The curve matters more than the last substrate of its end.
constexpr double aloneWorkPerSecond = 2.5e8, leanWorkPerSecond = 4e7; // Most periods alone end far sooner.
constexpr std::int64_t leastAloneWork = 100 * millisecond; // With less, its set-ups are poorly chosen.
constexpr std::int64_t mostAloneWork = 250 * millisecond; // It starts from the patterns of all periods.
constexpr std::int64_t mostLeanWork = 400 * millisecond; // The planner waits for this after every run.

// The lump, which is all periods in one. Its search is the stronger, as far as it tells of the job.
constexpr double shareForTimelessLump = 0.8; // Where the period makes no difference, it tells all.
constexpr double shareForLeadingLump = 0.55; // Only it makes new patterns for few set-ups, or copes with huge jobs.
constexpr std::size_t sizesOfSlowPricing = 40; // With more, the LP over all periods takes most of a time limit.
constexpr double shareForHardLump = 0.35; // It knows best how to count patterns, and how to meet small counts exactly.
constexpr double shareForLump = 0.1; // Otherwise it only gives a start.
constexpr double lotsOfSmallOrder = 30; // With fewer for each size and period, rounding loses much.
constexpr double spareCapacityInLump = 1.1; // What the LP sells fills the lines, and a few patterns need more room.

// Pricing.
constexpr std::size_t mostListed = 20'000; // Each round looks at every pattern in every period.
constexpr double shareForListing = 0.2; // Tables take over where the list would take longer.
constexpr double shareForListingAny = 0.04; // Without a limit on sizes, the list is short or hopeless.
constexpr std::size_t usesInRound = 10; // So many more than there are sizes enter the LP for each period.
constexpr std::size_t idleUsesForEachRow = 2; // They often come back.
constexpr double converged = 1e-6; // The LP is settled within this share of its bound.
constexpr int breedingRounds = 2; // Tables gain faster.
constexpr double sameShape = 1e-9; // Prices that are proportional within this share need only one table.
constexpr int penaltyRises = 2; // Beyond these the LP's numbers lie too far apart.
constexpr double penaltyRise = 1000; // It is raised so much where the LP still breaks the order.

// Whole lots.
constexpr double reluctance = 3e-6; // One more pattern must save this share of the cost, even without a set-up.
constexpr double shareOfShortRun = 1e-3; // A line is loath to change patterns for less of a period's lots.
constexpr double nearlyCounted = 1e-5; // Sums of mixed panels may be off by so many.
// The work of judging one period of one size, and of booking one change.
constexpr std::int64_t workOfPeriod = 8, workOfPricedPeriod = 120, workOfChange = 150;
constexpr std::int64_t improvingWork = 150 * millisecond; // Only hundreds of sizes need as much.
constexpr std::size_t rivalsOnFullLine = 6; // A lot may give its place to so many others that share no size with it.
constexpr std::size_t mostRowsForCbc = 4000; // Each of its nodes has them all.
constexpr std::size_t freeUses = 30, newUses = 8; // CBC settles a neighbourhood of about so many in few nodes.
constexpr std::int64_t lotsEitherWay = 4; // The LP's counts are never far from the best.
constexpr int nodesInNeighbourhood = 60; // Another neighbourhood is a better use of more.
constexpr std::size_t mostListedForProof = 400, mostUsesForProof = 2500; // CBC closes no gap among more.
constexpr Growth nodesForProof{50, 2, 16}; // Each try starts afresh.

// The walk over sets of patterns.
constexpr std::size_t walkers = 2; // It does not depend on the machine, so that plans do not.
constexpr std::size_t walkCandidates = 1500; // Patterns that the LP thinks less of are seldom of use.
constexpr std::size_t walkShortList = 24; // A move takes one of so many patterns that promise most.
constexpr Growth walkWork{20 * millisecond, 1, 4}, curveWork{3 * millisecond, 1, 6}; // A curve has many points to walk.
constexpr int turnsWithin = 5; // After so many in vain, a limit on patterns is given up.
constexpr double heatOfSetup = 0.25, heatOfCost = 5e-4; // At first, a set that is worse by either is often taken.
// Most moves are swaps, and one that does not pay may be the first half of one that does.
constexpr double chanceOfDrop = 0.1, chanceOfAdd = 0.1, chanceOfSecondSwap = 0.35;

} // namespace glassplan::tuning::periods

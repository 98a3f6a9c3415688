#pragma once

#include <algorithm>
#include <array>
#include <cstdint>

// The tuned figures of `auto`, apart from the shares in the schedule's tables. None of them can make a plan or a bound
// wrong, only slower or weaker. Work is in units of about a nanosecond, and a step is one of ruin and recreate.
// A reason says why a figure is about this size. Few of the values are sharp optima.

namespace glassplan::tuning {

// An effort that starts small, since most jobs need little, and doubles as its step takes more turns.
struct Growth
{
    std::int64_t first;
    double doublingsPerTurn;
    int doublings;

    std::int64_t at(int turn) const { return first << int(std::min(turn * doublingsPerTurn, double(doublings))); }
};

// The genetic algorithm goes on while so many rounds lower the LP's cost by this share.
struct Stall
{
    std::size_t rounds;
    double gain;
};

constexpr std::int64_t millisecond = 1'000'000;

// Tolerances.
constexpr double rounding = 1e-12; // This share of a sum of doubles may be rounding.
constexpr long double longRounding = 1e-14L; // The same holds for the order's worth, in long double.
constexpr double dualTolerance = 1e-10; // CLP takes a reduced cost of this share for nothing.
constexpr double negligible = 1e-9; // So many substrates, or this share of a cost, count as none.
constexpr double nearlyWhole = 1e-6; // An LP's count this close to a whole number is taken for it.
constexpr double almostOne = 0.999; // A cutoff so many steps of cost lower admits only cheaper plans.

// The work that is counted for what takes too little time to count itself.
constexpr std::int64_t workOfTurn = 100'000; // Every turn costs this, so that an idle step cannot spin.
constexpr std::int64_t workOfGeneration = 100'000, workOfReducedCost = 5, workOfInheriting = 400;
constexpr std::int64_t workOfOfferedPattern = 2000, workOfOfferedPanel = 300, workOfItem = 40;
constexpr std::int64_t workOfChoice = 100, workOfGroupPlan = 500, workOfGroupRow = 50;
constexpr std::int64_t workOfMember = 500, workOfMove = 300, workOfCountMove = 50;
constexpr std::int64_t workOfExistingNode = 50'000;

// When to end.
constexpr std::int64_t patience = 30 * millisecond; // Without gain, a search goes on for this times the sizes squared.
constexpr std::int64_t mostSizesForPatience = 30; // More sizes would outlast any time limit.
// Where patterns count, even a few sizes are a long search, so it is at least that times the panels, up to so many.
constexpr std::int64_t mostPanelsForPatience = 200;
constexpr double nearlySettled = 1e-4; // A finished branch and price leaves up to this share where counts are huge.
constexpr std::int64_t patienceWhenNearlySettled = 100 * millisecond; // The other steps then seldom gain.
constexpr std::int64_t patienceForPieces = 25 * millisecond; // An order of single pieces then gets its LP.
constexpr double secondsOfPatience = 1.4142; // Patience grows tenfold at ten times this, far from round limits.
constexpr std::int64_t patienceFactorForCurve = 2; // The curve has several points to improve.
constexpr std::int64_t patienceDivisorForLean = 4; // One number of patterns at a given cost is an easier question.
constexpr std::int64_t patienceForRemedies = 20 * millisecond; // A remedy needs a plan, not a good one.
constexpr std::int64_t patienceForFewest = 30 * millisecond, workForFewest = 200 * millisecond; // It is only a start.
constexpr double workPerSecondForFewest = 5e7; // All of that work can take half a second.
constexpr double workPerSecondBeforeFreeCuts = 3e8; // Counting guillotine patterns could take all the time.
constexpr std::int64_t patienceWithSlivers = 30 * millisecond; // That job is solved for its bound, not its plan.
constexpr double shareOfTimeWithSlivers = 0.4; // Avoiding them takes longer.
constexpr std::int64_t patienceForCurveEnd = 200 * millisecond; // The curve matters more than its last substrate.
constexpr double workPerSecondForCurveEnd = 4e8; // So its end gets less than half of the time limit.
constexpr double shareOfTimeForCurve = 0.6; // The count of work can be far out, so the clock makes sure.
constexpr double shareOfTimeToTidyCurve = 0.04; // Each point has patterns of its own.
constexpr std::int64_t workForLeanPlan = 30 * millisecond; // The planner waits for this after every run.
constexpr std::int64_t patienceForLeanPlan = 3 * millisecond; // It is seldom found after two walks in vain.
constexpr double shareOfTimeForLeanPlan = 0.04; // A run that takes all its time leaves this much for it.
constexpr double shareOfTimeWithin = 0.4; // It leaves this much if the planner has asked for few patterns.
constexpr std::int64_t workToSettlePrices = 50 * millisecond; // After a proof, the planner waits for this.
constexpr double shareOfTimeWithoutPlan = 0.75; // The rest goes to finding out why there is none.
constexpr double shareOfTimeForExisting = 0.95; // CBC may overrun a little.
constexpr double shareOfTimeForTrial = 0.5; // One of a series of trials leaves time for the others.

// First plans, for jobs whose LP takes seconds.
constexpr std::int64_t slotsForShelves = 200'000; // With so many panels in the batch layouts, plain rows are good.
constexpr std::size_t sizesForQuickSequence = 24; // With more, a small order or one of small panels is packed so too.
constexpr double panelsForQuickSequence = 100; // Panels are small if a substrate holds so many.
constexpr std::size_t sizesForSequence = 120; // With more sizes, a plan is packed pattern by pattern.
constexpr std::size_t sequenceLargest = 20; // Each pattern may choose from so many of the largest sizes left.
constexpr double sequenceOthers = 80; // It also gets a sample of so many others, which keeps it quick.
constexpr double sequenceAreaPower = 1.1; // Worth is area to this power, so small sizes are left to fill gaps.
constexpr std::int64_t sequenceSteps = 80; // Hundreds of patterns must be packed within a second.
constexpr double sequenceRoundsDown = 20; // Below this count, rounding down is worth one more pattern.

// The pool.
// So many more than there are sizes enter CLP at once, since it slows with each.
constexpr std::size_t columnsInBatch = 30;
constexpr std::size_t batchesKept = 2; // CLP keeps so many batches of idle columns, which often come back.
constexpr std::size_t columnsForEachSize = 2; // A model starts with about twice the columns of a basis.
constexpr std::size_t inheritedColumns = 200, inheritedForEachSize = 8; // A related LP needs only the best of the pool.

// Column generation.
constexpr std::size_t slotsInRound = 20'000; // A round adds about so many panels, which bounds the memory.
constexpr std::size_t leastLayoutsInRound = 3, layoutsInRound = 30; // It adds at most this beyond one for each size.
constexpr int generationsInRound = 12; // Breeding then takes about as long as the LP.
constexpr Stall breeding{2, 0.01}, breedingAlone{200, 1e-9}; // Tables gain faster, unless they are left out.
constexpr std::size_t firstPoints = 256; // A table with so many cut positions on a side takes about a millisecond.
constexpr std::size_t mostCheapPoints = 1024; // Pinwheels and extra columns are not worth a finer table.
constexpr std::size_t mostDoubledPoints = 4096; // Beyond this, tables are too slow for any but the finest.
constexpr double tailingOff = 0.03; // A table is refined when the gain in sight is this share of cost per point.
constexpr double convergedInSteps = 0.01; // The LP is settled within so many steps of cost of its bound.
constexpr double shareOfLeastWorth = 0.97; // Layouts that just miss these prices often pay at the next.
constexpr double smoothing = 0.8, smoothingStep = 0.4; // The centre's weight falls with each round without gain.
constexpr std::int64_t costlyTable = 30 * millisecond; // Such a table cannot afford smoothing's extra rounds.
constexpr std::size_t costlyLayoutFactor = 4; // It gives so many times the layouts, to need fewer rounds.
constexpr std::int64_t tableWorthHints = 3 * millisecond; // After such a table, small ones recombine the best cuts.
constexpr std::size_t hintedPoints = 512, hintingPatterns = 100; // These keep a small table small.
constexpr int hintedTries = 3; // So many small tables may gain nothing before the next large one.
constexpr double leastHintedGain = 1e-6; // A smaller share of the cost is no gain.
constexpr std::int64_t firstBranching = 20 * millisecond, branchingGrowth = 3; // It grows as a table's own work does.
constexpr std::int64_t mostBranching = 100'000 * millisecond; // Beyond this the best open node is the bound.
constexpr std::size_t enrichingLayoutFactor = 5; // Whole plans need a wider choice than the LP.
constexpr std::int64_t enrichingBranching = 50 * millisecond; // No bound rests on those layouts.
constexpr std::int64_t mostRoundingParts = 5; // Dual feasible functions of more parts hardly differ from area.
constexpr std::size_t thresholdSizes = 12; // About so many sizes give thresholds, since all pairs are tried.
constexpr std::array<double, 3> freeCutsBlends{0, 0.5, 1}; // The best prices lie between area's and the LP's.

// The dive.
constexpr double leadForQuickDive = 1.5; // Rounding alone explains a lag of so many substrates behind the LP.
constexpr int diveRoundsAhead = 2, mostDiveRounds = 12; // After the first dive, pricing gains a round each turn.
constexpr int quietDives = 2; // So many follow the LP faithfully before others stray from it.
constexpr Growth diveSteps{200, 0.5, 4}; // These repack the last substrates.
constexpr double substratesToRepack = 3; // With fewer left, repacking does better than the LP.
constexpr double hopelessInSteps = 0.05; // A dive whose LP passes the best plan by this cannot even tie.
constexpr double substratesForFixing = 5, substratesForPricedFixing = 16; // For so many left, one more is fixed.
constexpr double shareOfSlack = 0.25; // Until the dive has lost this share of its slack, it needs no pricing.
// Most of a table's layouts hold more than is still wanted.
constexpr std::size_t diveLayouts = 24, startsFromTable = 6;
constexpr double diveShareOfLeastWorth = 0.98; // Cut back, poorer layouts would not pay.
constexpr std::int64_t diveBranching = 2 * millisecond; // A dive prices dozens of times.
constexpr int startsFromLp = 10; // So many of the LP's patterns are filled up again in a round.
constexpr std::int64_t boundedSteps = 60; // One substrate settles in so many.

// The group problem.
constexpr std::size_t mostGroupRows = 60; // A larger basis has too large a group.
constexpr int groupTurnsWithPricing = 3; // Later turns would find the same extra columns.
constexpr Growth groupListSize{4000, 2, 6}; // The chance of a match grows with the square of these choices.
constexpr std::size_t groupExtraPatterns = 6; // A plan with more is no better than a dive's.
constexpr std::size_t groupColumns = 2000; // Dearer ones would not reach the lists.
constexpr std::int64_t groupMostWeight = 200; // Larger random weights would magnify the rounding in the angles.
constexpr std::int32_t groupMostSlack = 100; // More panels of surplus cost more than a substrate.
// An extra pattern's count stays this far below a basic one's, to keep it positive.
constexpr std::size_t groupCountDivisor = 4;
constexpr double groupMostCount = 200; // Larger counts would crowd other patterns out of the lists.
constexpr int groupHalvings = 14; // They find a list's limit on cost to about 0.2%.
// A meeting ends after so many matches for each choice, or plans.
constexpr std::size_t groupLooks = 50, groupPlans = 8;
constexpr int groupTries = 3000; // It also ends after so many tries, since in a small group nearly all match.

// CBC over the pool, and over all patterns.
constexpr Growth poolColumns{100, 1, 3}, poolNodes{30, 1, 8}; // CBC finds its plans early or not at all.
constexpr std::int64_t firstListing = 8 * millisecond; // A try that fails says what the next one needs.
constexpr std::int64_t mostListingForCbc = 500 * millisecond; // CBC could not settle a list that takes longer.
constexpr double listingWorkPerSecond = 5.5e8; // A list must leave time for the search on it.
constexpr std::int64_t listingAhead = 6; // It waits until the search has done this part of its work, for a first plan.
constexpr std::size_t mostListedForBranching = 60'000; // With more, a node takes too long.
constexpr Growth branchingWork{2 * millisecond, 1, 5}; // Branch and price goes on where it stopped.
constexpr std::size_t bytesForNodes = 250'000'000; // The tables are gone by then.
constexpr std::size_t mostListed = 20'000; // CBC cannot settle a model of more patterns.
constexpr std::size_t mostListedWhenResuming = 30; // On more, one turn of CBC overruns the work for 1,000 more panels.
constexpr Growth listNodes{200, 2, 16}; // Each turn starts afresh, so they grow fast.

// Repacking.
constexpr Growth repackingSteps{1000, 0.5, 7}; // The last substrate is the hardest to empty.
constexpr std::int64_t leastPanelsRepacked = 40, mostPanelsRepacked = 250; // More would seldom all find room again.
constexpr std::size_t leastSubstratesRepacked = 3; // One is emptied into at least two.
constexpr std::int64_t mostCopiesRepacked = 3; // More copies of one pattern offer nothing new.
constexpr double leastSpareShare = 0.01; // It gives the fullest substrates a chance to be chosen too.
constexpr double chanceOfDroppingTwo = 0.3; // One larger substrate may replace two.

// Gathering waste.
constexpr Growth gatheringWork{2 * millisecond, 1, 8}; // The beams widen with it.
constexpr std::int64_t workForBeamWidth = 200'000; // The widest beam then takes about a whole turn.
constexpr std::size_t beamHalvings = 6; // Many narrow beams gain more than a few wide ones, but not always.
// Fewer panels are packed better, and more have more ways.
constexpr std::int64_t leastPanelsGathered = 8, mostPanelsGathered = 60;
constexpr double mostLeastWaste = 0.06; // The best weight of size differs from order to order.
constexpr double gatherSlack = 0.001; // The emptiest substrate may gain about this share, to get out of a dead end.

// The genetic algorithm over sets of patterns.
constexpr Growth walkWork{4 * millisecond, 1, 4};
constexpr Growth curveWalkWork{2 * millisecond, 1, 5}; // Each is for one walk.
constexpr Growth leanWalkWork{2 * millisecond, 0.34, 6}; // Most turns succeed at first, and then few.
constexpr std::size_t population = 10, leastPopulation = 4;
constexpr double likeness = 0.7; // Sets that share so many of their patterns compete for one place.
constexpr double chanceOfCrossing = 0.4, chanceOfFavourite = 0.05;
constexpr double chanceOfSmallerStart = 0.2, chanceOfLargerStart = 0.3; // Neighbouring sets bring new ideas.
// The best set by its LP is not always the best in whole numbers.
constexpr std::size_t walkColumns = 3000, setsKept = 4;
constexpr std::int64_t madeKeptFromWalk = 100; // A walk's last patterns are its best.
constexpr double walkReducedCost = 0.5; // A pattern that wastes more than this share of a substrate is left out.
constexpr int walkNodes = 100; // A set has few columns, so CBC needs few nodes.
// On a curve, CBC is spared a set if rounding its counts up adds less than this share to its excess over the LP.
constexpr double roughnessOfCurve = 0.1;

// The walk that improves a set.
// Its first temperature is between these shares of a set-up, since no one share suits all, and falls to this part.
constexpr double leastHeat = 0.3, mostHeat = 1, cooling = 0.18;
constexpr double leastExcess = 1e-4, mostExcess = 0.2; // As shares of the LP's cost, they keep that sensible.
constexpr double crowding = 2; // A pattern costs so many temperatures more than its set-up.
constexpr std::int64_t mostExcessPatterns = 3; // From further beyond the limit, the walk seldom returns.
constexpr double priceRise = 1.05, priceFall = 0.95; // It is then within the limit for about half of the time.
constexpr std::array<double, 3> sharesOfMoves{2, 1, 0.15}; // These are for pivots, variations and rebuilding.
// With more sizes than this for each pattern, hardly any known pattern suits, so rebuilding gains by this power.
constexpr double sizesForPivots = 2, growthOfRebuilding = 4;
constexpr std::int64_t workOfWalkRound = 30'000; // The temperature and the kind of move change after this.
constexpr int roundsBetweenSolves = 32; // Rounding gathers over thousands of pivots.
constexpr double chanceOfRowMove = 0.15; // Only such a move can drop a pattern.
constexpr double chanceOfOwnPattern = 0.15, chanceOfThinning = 0.3; // The walk's own patterns suit its set best.
constexpr std::size_t mostDroppedSingly = 40; // Dropping more, one LP at a time, would take too long.
// A small set tries dropping each member, a larger one the least used.
constexpr std::size_t smallSet = 12, dropsTried = 4;
constexpr double mostLeaning = 0.3; // Variations weigh the set's own prices by up to this, and mostly far less.

// Rebuilding a part of a set.
constexpr double chanceOfGrowing = 0.3; // One more pattern seldom earns its set-up.
constexpr double walkPriceWeight = 0.9; // Area makes up the rest, so that no size is worth nothing.
constexpr std::size_t mostChanged = 3; // A move changes up to so many patterns; larger ones are seldom accepted.
constexpr std::int64_t walkSteps = 12; // Many rough patterns do better than a few good ones.
constexpr double coveringWorthFactor = 3; // It makes sure of a place for a size that no other pattern holds.
constexpr double chanceOfStretch = 0.3, stretch = 0.2; // The counts that stay vary, to leave another remainder.
constexpr double chanceOfEmptyStart = 0.1; // Only so can a pattern change its substrate.
constexpr double lastExcess = 0.5, lastExcessWhenShort = 5; // The last count may pass the ideal by this, to fit all.
constexpr double leastShareOfRest = 0.15, spreadOfRest = 0.8; // An earlier one takes from 15% to 95% of the rest.
constexpr double chanceOfOldCount = 0.4; // A count near the old one refines a good set.
constexpr double oldCountSpread = 0.3, oldCountBias = 0.6; // It moves by -18% to +12%, since lower counts save glass.

// The walk over whole counts.
constexpr double substratesForCountWalk = 60; // It is for up to so many for each size.
constexpr std::int64_t narrowSurplus = 20; // It is also for a most surplus below this, which one substrate can pass.
constexpr std::size_t mostSizesForCountWalk = 16; // With more, its blind moves seldom hit.
constexpr Growth countWalkWork{2 * millisecond, 0.5, 4};
constexpr double countHeatOfPlan = 0.01; // A move is measured against a substrate, a set-up or this share of a plan.
constexpr double leastCountHeat = 0.15, mostCountHeat = 0.8, penaltyOfMiss = 1; // These are shares of that.
constexpr double countPenaltyRise = 1.02, countPenaltyFall = 0.9; // It then mostly crosses between plans.
// With a smaller penalty it makes nothing, and with a larger it freezes.
constexpr double leastCountPenalty = 0.5, mostCountPenalty = 12;
constexpr double chanceOfDoubleMove = 0.6; // Most gains need changes in two places.
constexpr double chanceOfOtherPattern = 0.5, chanceOfDropping = 0.05;

// Merging groups of sizes.
constexpr std::size_t mostSizesForMerging = 100, mergingPartners = 40; // The tries grow with their product.
constexpr std::int64_t mergingSteps = 6; // The walk improves these patterns later.
constexpr double mergingGrowth = 1.02; // After a count whose panels did not fit, the next is so much larger at least.

// The polish, for which the planner waits.
// These are in all and for one walk.
constexpr std::int64_t polishWork = 100 * millisecond, polishWalkWork = 4 * millisecond;
constexpr int polishFailures = 3; // After so many walks in vain, more seldom help.
constexpr double polishReducedCost = 0.1; // A pattern that wastes more of a substrate would raise the cost.
constexpr std::int64_t polishListSize = 20'000; // The group search then takes some tens of milliseconds.
// CBC counts patterns quickly only in so small a model.
constexpr std::size_t mostSizesForPolishByCbc = 12, polishColumns = 60;
constexpr std::int64_t polishNodes = 150, mergeSteps = 200; // Each try takes some tens of milliseconds at most.
constexpr std::size_t mostPatternsToMerge = 60, mergeTries = 4; // All pairs are ranked, and only the loosest can merge.

// The diagnosis.
constexpr std::size_t mostShortagesTried = 5; // Each substrate that is tried takes a share of the time.
constexpr std::int64_t costOfLackingSubstrate = 1000; // The others cost 1, so as few as can be are added.
constexpr std::int64_t overridingSetupCost = 1'000'000'000; // At this cost, the cheapest plan has the fewest patterns.

} // namespace glassplan::tuning

#pragma once

#include "draft.h"
#include "periodlp.h"

// The lump of a scheduled job has all its periods in one, and none of its keys. The search for such a job is the
// stronger, so it gives patterns and a first plan. Any plan of the job meets the lump of the firm quantities, at no
// more cost, so that lump's bound holds for the job. What the locked patterns make and use is taken off it.

namespace glassplan {

struct Lump
{
    Job job; // It may lack the panels that need not be made.
    std::vector<std::size_t> panels; // These are their indices in the scheduled job.
    bool bounds = false; // What is proven of it holds for the scheduled job.
    Draft locked = {}; // These are the locked patterns at their counts, each on the cheapest line with room.
    double lockedCost = 0;
    bool hasRest = true; // Otherwise the locked patterns leave nothing to make, or nothing to make it with.

    Run runBeside(Run &scheduled, double shareOfTimeLeft) const;
    // The lump's patterns as the scheduled job's.
    Draft forJob(Draft draft, const Run &own, const Run &scheduled) const;
    // The same for a whole plan, which the locked patterns join.
    Draft planForJob(Draft draft, const Run &own, const Run &scheduled) const
    {
        return joined(forJob(std::move(draft), own, scheduled), locked);
    }
    double boundForJob(const Run &own) const { return own.bound() + lockedCost; }
};

// How many of the panel must be cut in all periods together.
inline std::int64_t firmNeed(const Panel &panel, const Job &job)
{
    return neededFor(panel, firmQuantity(panel).total(periodCount(job)) - panel.stock);
}

Lump firmLumpOf(const Run &run);
// For what the LP sells.
Lump soldLumpOf(const Run &run, const PeriodProblem &problem, const PeriodLp::Solution &lp);

// Whether every plan of the firm lump can be spread over the periods at no cost.
bool isTimeless(const Job &job);

} // namespace glassplan

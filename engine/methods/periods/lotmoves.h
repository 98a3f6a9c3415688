#pragma once

#include "ledger.h"
#include "random.h"
#include "workbudget.h"

// Local search on a timetable. It adds, drops, shifts and swaps lots, and repeats a move that pays with twice as many.
// Of two timetables that cost the same it takes the later, so nothing is made before it has to be.

namespace glassplan {

// Ends when no move pays, or after so much work.
void moveLots(Ledger &ledger, const PeriodProblem &problem, const PatternStore &store, std::int64_t work,
              WorkBudget &budget, Random &random);

inline bool surplusMatters(const Panel &panel)
{
    return panel.maxSurplus || panel.holdingCost > Decimal();
}

// Takes panels that are not needed out of whole patterns, or out of some of their lots where that pays for a new
// pattern. Returns false if it changed nothing.
bool thinPatterns(Ledger &ledger, const PeriodProblem &problem, PatternStore &store, WorkBudget &budget);

} // namespace glassplan

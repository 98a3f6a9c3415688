#pragma once

#include "patternstore.h"
#include "periodlp.h"
#include "workbudget.h"

namespace glassplan {

// A plan while the search over periods works on it: for some of the store's patterns, the lots in each period. A
// pattern that has none is one that the plan may take up.
using Timetable = std::map<std::size_t, std::vector<std::int64_t>>;

bool isRun(const std::vector<std::int64_t> &lots);
// The indices of the patterns that are run, in rising order.
std::vector<std::size_t> patternsRunIn(const Timetable &timetable);

std::vector<Pattern> patternsOf(const Timetable &timetable, const PatternStore &store, const Run &run);
// The way back, for verified patterns, which join the store.
Timetable timetableOf(const std::vector<Pattern> &patterns, PatternStore &store, const Run &run);

// Rounds the LP's lots within each line's capacity. A pattern gets one more when it has fallen behind the LP by more
// than `patience`, which is from 0 to 1.
Timetable rounded(const PeriodLp::Solution &lp, const PeriodProblem &problem, const PatternStore &store,
                  double patience);

// Solves the LP again on its own patterns, with room on each line for all to be rounded up, and does that. The order is
// then met even on full lines. Nothing is returned if they have no such room.
std::optional<Timetable> roundedUpSafely(const PeriodLp::Solution &lp, const PeriodProblem &problem,
                                         const PatternStore &store, WorkBudget &budget);
// The indices of the patterns that the LP runs, in rising order.
std::vector<std::size_t> patternsRunIn(const PeriodLp::Solution &lp);

// Spreads a plan for all periods together over them: each lot as late as the order and the lines allow. What finds no
// room stays in the first period. Its patterns join the store.
Timetable spread(const Draft &lump, const PeriodProblem &problem, PatternStore &store);

} // namespace glassplan

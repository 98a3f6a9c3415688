#pragma once

#include "periodmodel.h"
#include "random.h"
#include "timetable.h"

// What CBC may choose from: a few lots either way in some neighbouring periods, or every use of every pattern.

namespace glassplan {

// `others` are patterns that may join, of which it takes those that the duals like best.
std::vector<PeriodChoice> choicesNear(const Timetable &timetable, std::span<const std::size_t> others,
                                      std::span<const double> duals, const PeriodProblem &problem,
                                      const PatternStore &store, Random &random);
std::vector<PeriodChoice> allChoices(const PeriodProblem &problem, const PatternStore &store);

Timetable timetableOf(std::span<const PeriodChoice> choices, std::span<const std::int64_t> lots, std::size_t periods);

} // namespace glassplan

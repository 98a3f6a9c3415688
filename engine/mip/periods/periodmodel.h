#pragma once

#include "periodproblem.h"

// A PeriodProblem in whole lots, for CBC: all of it, or the neighbourhood of a plan.

namespace glassplan {

struct PeriodChoice
{
    Use use;
    const Column *column = nullptr;
    std::int64_t least = 0;
    std::int64_t most = 0;
};

struct PeriodSettings
{
    MipSettings search; // Its cutoff is a cost of the whole plan.
    std::int64_t mostPatterns = unlimited;
    // The choices are all that a plan can need, and a bound is wanted. Otherwise sales need not be whole.
    bool isComplete = false;
    bool mayBreakOrder = false;
};

struct PeriodResult
{
    std::optional<std::vector<std::int64_t>> lots; // for each choice
    double bound = -infinity; // No plan of these choices costs less. It is infinite if there is none.
    bool wasCutShort = true;
    std::int64_t work = 0;
};

PeriodResult solveChoices(const PeriodProblem &problem, std::span<const PeriodChoice> choices,
                          const PeriodSettings &settings);

} // namespace glassplan

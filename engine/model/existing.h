#pragma once

#include "plan.h"

namespace glassplan {

// Adds a plan's patterns to those that the job's fab already has, without repeats.
void addExistingPatterns(Job &job, const Plan &earlier);

struct UsablePatterns
{
    std::vector<Pattern> patterns;
    std::vector<Message> notes; // what was left out, and why
};

// Matches the existing patterns to today's job by size: to every substrate of that size, and to the panel of the same
// name where several have it. A slot whose size is not ordered stays empty, and a pattern that breaks today's rules is
// left out.
UsablePatterns usableExistingPatterns(const Job &job);

} // namespace glassplan

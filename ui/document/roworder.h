#pragma once

#include "scenario.h"

namespace glassplan {

// A plan refers to substrates and panels by their rows, which also give the letters and colours.
// These match rows by name, and leave a table alone unless it has just the same names.

// Whether the jobs differ in nothing but name, display unit and the order of their rows.
bool isSameProblemInAnyOrder(const Job &a, Job b);

// Renumbers the scenario's plan, batch plan and trade-off curve to the order of its job's rows.
void followRowOrder(Scenario &scenario);

} // namespace glassplan

#pragma once

#include "scenario.h"

#include <QString>

namespace glassplan {

// Copies of the scenario without its results, each named after what it changes.
Scenario withMethod(Scenario scenario, const std::string &method);
// Every panel may be made on it, and the patterns for other sizes are unlocked.
Scenario onSubstrate(Scenario scenario, const Substrate &substrate);

// The same with this plan and its job.
Scenario withPlan(Scenario scenario, const Plan &plan, const QString &name);

// Multiplies the rows' quantities by percent / 100, rounding up.
void scaleQuantities(Job &job, const std::vector<std::size_t> &rows, std::int64_t percent);

} // namespace glassplan

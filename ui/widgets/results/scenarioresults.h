#pragma once

#include "report.h"
#include "workspace.h"

namespace glassplan {

// The scenario must have a solution. Its plans take the job's present name, unit and currency.
PlanResult resultOf(const Scenario &scenario);

std::vector<ComparedScenario> comparedScenarios(const Workspace &workspace);

// Why the scenario's last run ended badly. Empty if it did not.
QString failureText(const Scenario &scenario, const RunState &state);

} // namespace glassplan

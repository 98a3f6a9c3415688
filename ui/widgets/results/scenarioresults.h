#pragma once

#include "report.h"
#include "solver.h"

namespace glassplan {

// The scenario must have a solution. Its plans take the job's present name and unit.
PlanResult resultOf(const Scenario &scenario);

std::vector<ComparedScenario> comparedScenarios(const Document &document, const Solver &solver);

// Why the scenario's last run ended badly. Empty if it did not.
QString failureText(const Scenario &scenario, const RunState &state);

} // namespace glassplan

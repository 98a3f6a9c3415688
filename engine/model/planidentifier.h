#pragma once

#include "plan.h"

namespace glassplan {

// "7F3A-C210": it changes with anything that the floor does, which is each pattern's substrate, panels, places and
// counts. It is the same on every machine, and whatever the job's name, unit or order of rows.
std::string planIdentifier(const Plan &plan);

} // namespace glassplan

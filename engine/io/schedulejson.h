#pragma once

#include "jsonreader.h"
#include "totals.h"

// The keys that a plan file has only for a scheduled job.

namespace glassplan {

void addSchedule(Json &json, const Plan &plan, const Totals &totals);
// The plan must have its job.
void readSchedule(JsonReader &reader, Plan &plan); // throws Error

} // namespace glassplan

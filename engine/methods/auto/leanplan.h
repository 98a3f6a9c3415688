#pragma once

#include "curve.h"

namespace glassplan {

// Where set-ups are dear, the cheapest plan has weighed them already. A small order has no cost to spare.
bool wantsLeanPlan(const Run &run);
double mostLeanCost(const Run &run);
// Takes the plan of fewest patterns if the planner has asked for it, and otherwise only offers one.
void useLeanPlan(Run &run, const Curve &curve);

} // namespace glassplan

#pragma once

#include "incumbent.h"
#include "random.h"

// For an order of a few panels of each of many sizes. The emptiest substrate and some others are packed afresh by a
// beam search, again and again, and whatever leaves less on the emptiest is kept. So the waste gathers there, until it
// is empty.

namespace glassplan {

// It starts from the draft with the least glass, and the incumbent gets the result.
void gatherWaste(const Instance &instance, std::int64_t work, Incumbent &incumbent, WorkBudget &budget, Random &random);

} // namespace glassplan

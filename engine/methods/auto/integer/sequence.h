#pragma once

#include "draft.h"
#include "random.h"
#include "workbudget.h"

namespace glassplan {

// A first plan for orders of so many sizes that the LP takes seconds. It packs one substrate from what is
// still wanted, repeats that pattern until one of its sizes is done, and goes on with the rest.
// The draft falls short of the order if the time or the stock runs out.
Draft packInSequence(const Instance &instance, WorkBudget &budget, Random &random);

} // namespace glassplan

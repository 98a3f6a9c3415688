#pragma once

#include "workshop.h"

namespace glassplan {

// A first plan for orders of so many sizes that the LP takes seconds. It packs one substrate from what is
// still wanted, repeats that pattern until one of its sizes is done, and goes on with the rest.
void packInSequence(Workshop &shop);

} // namespace glassplan

#pragma once

#include "orderreading.h"

namespace glassplan {

// Adds up the lines of each product into the order's panels, and tells what became of every row and column.
void collectPanels(OrderLines &lines, Order &order, Inquiry &inquiry);

} // namespace glassplan

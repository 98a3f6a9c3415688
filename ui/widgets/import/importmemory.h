#pragma once

#include "orderreading.h"

namespace glassplan {

// The planner's answers and choices of column are kept in the user's settings, for the next sheet with the same
// headings.

// Replaces the settings' columns and remembered answers.
void recallAnswers(const OrderTable &table, OrderSettings &settings);
void rememberAnswers(const Order &order, const OrderSettings &settings);

} // namespace glassplan

#pragma once

#include "orderfile.h"
#include "orderreading.h"

namespace glassplan {

// The open questions, each with the options that answer it, or else the problems. `sheet` is named unless it is empty.
Error refusalOf(const Order &order, const OrderSettings &settings, const std::filesystem::path &path,
                const std::string &sheet);

// Prints the notes to standard error.
void tellHowItWasRead(const OrderBook &book, const OrderSheet &sheet, const Order &order,
                      const OrderSettings &settings);

} // namespace glassplan

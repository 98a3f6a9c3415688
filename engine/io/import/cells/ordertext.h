#pragma once

#include "ordersheet.h"

namespace glassplan {

// Splits CSV or the like, in UTF-8, at the separator that makes most sense of it.
OrderSheet sheetFromText(std::string_view text); // throws Error

// Every line, blank ones too, split at this separator. One of spaces stands for that many or more.
std::vector<OrderRow> splitRows(std::string_view text, std::string_view separator); // throws Error

} // namespace glassplan

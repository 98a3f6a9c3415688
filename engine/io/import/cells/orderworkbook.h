#pragma once

#include "ordersheet.h"

namespace glassplan {

// The worksheets of an XLSX file, in the order of their tabs.
std::vector<OrderSheet> sheetsFromWorkbook(std::string_view bytes); // throws Error

} // namespace glassplan

#pragma once

#include "ordersheet.h"

#include <span>

namespace glassplan {

// The rows of a header: one of headings, with those that group them, translate them or give their units.
using Header = std::span<const OrderRow>;

// The header that the row with this index is part of.
Header headerAround(const OrderSheet &sheet, std::size_t index);

// For each column, what stands over it from the top down. A heading over several columns is part of each.
std::vector<std::vector<std::string>> headingPartsOf(Header header);

// Whether the row has numbers that cannot be the names of periods.
bool holdsValues(const OrderRow &row);

} // namespace glassplan

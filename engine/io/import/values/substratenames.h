#pragma once

#include "job.h"

namespace glassplan {

// The generation that people write as "G8.5", "Gen 8.5", "8.5", "8.5G" or "8.5代". It is null if there is none.
const Substrate *presetNamed(std::string_view text);

// The names of the substrates that a cell lists by name, generation or size. It is absent if one is not among them.
std::optional<std::vector<std::string>> substratesNamedIn(std::string_view text,
                                                          const std::vector<Substrate> &substrates);

} // namespace glassplan

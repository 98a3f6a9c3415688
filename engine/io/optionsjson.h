#pragma once

#include "json.h"
#include "options.h"

namespace glassplan {

// These convert the options as a project's scenario holds them.
SolveOptions optionsFromJson(const Json &json); // throws Error
Json toJson(const SolveOptions &options);

} // namespace glassplan

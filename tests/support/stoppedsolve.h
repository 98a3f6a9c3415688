#pragma once

#include "solve.h"

namespace glassplan::testing {

// Solves with a stop that was asked for before the start. Throws Error, as solve() does.
inline Plan solveWithoutTime(const Job &job, const std::string &method = "auto")
{
    SolveOptions options;
    options.method = method;
    std::stop_source stop;
    stop.request_stop();
    return solve(job, options, {}, stop.get_token());
}

} // namespace glassplan::testing

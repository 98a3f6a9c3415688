#pragma once

#include "job.h"
#include "supervisor.h"

namespace glassplan {

// What a command that solves one job is asked to do.
struct Request
{
    Job job;
    SolveOptions options; // The time that reading the job took is off the limit.
    Supervision supervision;
};

// Adds the options that such commands share, and reads the words and the job. Returns nothing if it printed the help.
std::optional<Request> readRequest(CommandLine &line, const QStringList &arguments); // throws Error

} // namespace glassplan

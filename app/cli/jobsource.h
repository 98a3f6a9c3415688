#pragma once

#include "commandline.h"
#include "job.h"

namespace glassplan {

// The options that say how an operand becomes a job.
void addJobOptions(CommandLine &line);

// The valid job that an operand names. "-" is a job on standard input: on its first line, where
// --stop-on-eof keeps it open.
Job loadJob(const CommandLine &line, const QString &operand); // throws Error

} // namespace glassplan

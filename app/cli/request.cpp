#include "request.h"

#include "deadline.h"
#include "jobsource.h"

namespace glassplan {

std::optional<Request> readRequest(CommandLine &line, const QStringList &arguments)
{
    const Deadline clock;
    addSolveOptions(line);
    addJobOptions(line);
    addSupervisionOptions(line);
    if (!line.read(arguments, 1, 1))
        return std::nullopt;
    const Supervision supervision = supervisionOf(line);
    SolveOptions options = solveOptionsOf(line);
    Job job = loadJob(line, line.positionalArguments().first());
    options.timeLimit = std::max(0.0, options.timeLimit - clock.elapsed());
    return Request{std::move(job), options, supervision};
}

} // namespace glassplan

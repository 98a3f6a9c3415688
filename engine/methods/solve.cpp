#include "solve.h"

#include "batch.h"
#include "methodtable.h"
#include "run.h"

namespace glassplan {

Plan solve(const Job &job, const SolveOptions &options, const Observer &observer, const std::stop_token &stop)
{
    const Method method = methodNamed(options.method);
    Run run(job, options, observer, stop);
    onThreads(options.threads, [&] {
        reportBatch(run);
        method(run);
    });
    return run.result();
}

} // namespace glassplan

#include "tradeoff.h"

#include "auto.h"
#include "batch.h"
#include "onlyexisting.h"
#include "optimiser.h"
#include "totals.h"
#include "validation.h"
#include "verifier.h"

namespace glassplan {

namespace {

// There is no pattern to find, so each point is the whole problem again with one pattern fewer.
void traceWithoutSearch(Run &run, Curve &curve)
{
    solveAuto(run);
    const Bounds bounds(run);
    curve.offer(run.best().patterns, bounds);
    for (Job job = run.job(); job.rules.onlyExistingPatterns && curve.fewest() > 1 && !run.deadline().passed();) {
        job.rules.maxPatterns = curve.fewest() - 1;
        Run limited = run.aside(job, 0.5);
        solveWithExistingPatterns(limited);
        if (!limited.hasPlan() || !curve.offer(limited.best().patterns, bounds))
            return;
    }
}

} // namespace

std::vector<Plan> tradeoff(const Job &job, const SolveOptions &options, const Observer &observer,
                           const std::function<void(const Plan &)> &onPoint, const std::stop_token &stop)
{
    if (options.method != "auto")
        throw Error(Message("tradeoff.method", "The trade-off curve needs the method %1.").arg(methodTerm("auto")));
    validate(job);
    Job unlimitedJob = job;
    unlimitedJob.rules.maxPatterns.reset();
    Run run(unlimitedJob, options, observer, stop);
    Curve curve(run, onPoint);
    onThreads(options.threads, [&] {
        reportBatch(run);
        if (job.rules.onlyExistingPatterns || isCrowded(run.instance()))
            traceWithoutSearch(run, curve);
        else
            Optimiser(run).trace(curve);
    });
    return curve.points();
}

} // namespace glassplan

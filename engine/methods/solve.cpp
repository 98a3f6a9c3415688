#include "solve.h"

#include "auto.h"
#include "batch.h"
#include "enumerate.h"
#include "exact.h"
#include "genetic.h"
#include "suitability.h"
#include "validation.h"

#include <map>

namespace glassplan {

namespace {

struct Method
{
    void (*solve)(Run &); // It offers its plans to the run, and throws an Error if it does not suit the job.
    std::vector<Rule::Id> honours; // A job with any other rule is refused.
};

Method methodNamed(const std::string &name)
{
    using enum Rule::Id;
    const std::vector all{Cuts, Gap, MaxSizes, OneOrientation, MixedYield, MaxPatterns, SetupCost, OnlyExisting};
    const std::vector covering{Cuts, Gap, MaxSizes, OneOrientation, MixedYield, MaxPatterns, SetupCost};
    const std::map<std::string, Method> table{
        {"auto", {solveAuto, all}},
        {"batch", {solveBatch, all}},
        {"batch-grid", {solveBatchGrid, all}},
        {"ga-csa", {[](Run &run) { solveGenetic(run, Procedure::CornerSpace); }, covering}},
        {"ga-bl", {[](Run &run) { solveGenetic(run, Procedure::BottomLeft); }, covering}},
        {"ga-bf", {[](Run &run) { solveGenetic(run, Procedure::BestFit); }, covering}},
        {"enumerate", {solveEnumerate, covering}},
        {"exact", {solveExact, {Gap}}},
    };
    return table.at(methods()[indexAmong(methodNames(), name)].name);
}

} // namespace

Plan solve(const Job &job, const SolveOptions &options, const Observer &observer, const std::stop_token &stop)
{
    const Method method = methodNamed(options.method);
    Run run(job, options, observer, stop);
    onThreads(options.threads, [&] {
        reportBatch(run);
        refuseRulesBut(run, method.honours);
        method.solve(run);
    });
    return run.result();
}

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
        refuseRulesBut(run, methodNamed(options.method).honours);
        traceAuto(run, curve);
    });
    return curve.points();
}

} // namespace glassplan

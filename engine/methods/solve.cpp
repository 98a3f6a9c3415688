#include "solve.h"

#include "auto.h"
#include "batch.h"
#include "enumerate.h"
#include "exact.h"
#include "genetic.h"
#include "periods.h"
#include "suitability.h"
#include "tidying.h"
#include "validation.h"

#include <map>

namespace glassplan {

namespace {

struct Method
{
    void (*solve)(Run &); // It offers its plans to the run, and throws an Error if it does not suit the job.
    std::vector<Rule::Id> honours; // A job with any other rule is refused.
    bool takesSchedules = false;
};

Method methodNamed(const std::string &name)
{
    using enum Rule::Id;
    const std::vector covering{Cuts,       Gap,     MaxSizes,    OneOrientation, NeverTogether,
                               MixedYield, LotSize, MaxPatterns, SetupCost};
    std::vector all = covering;
    all.insert(all.end(), {MinStrip, OnlyExisting});
    const std::map<std::string, Method> table{
        {"auto", {[](Run &run) { needsPeriodSearch(run.job()) ? solvePeriods(run) : solveAuto(run); }, all, true}},
        {"batch", {solveBatch, all, true}},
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
    if (options.within && options.method != "auto")
        throw Error(Message("lean.method", "A plan of fewest patterns needs the method %1.").arg(methodTerm("auto")));
    Run run(job, options, observer, stop);
    onThreads(options.threads, [&] {
        reportBatch(run);
        refuseRulesBut(run, method.honours, method.takesSchedules);
        method.solve(run);
        tidyBest(run);
    });
    return run.result();
}

bool takesSchedules(const std::string &method)
{
    return methodNamed(method).takesSchedules;
}

Batch batchFor(const Job &job)
{
    Run run(job, {}, {}, {});
    return batchOf(run);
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
    std::vector<Plan> points;
    onThreads(options.threads, [&] {
        reportBatch(run);
        needsPeriodSearch(job) ? tracePeriods(run, curve) : traceAuto(run, curve);
        // A planner is likeliest to take one of the cheapest.
        Tidier tidier(run);
        for (const Plan &point : std::vector(curve.points().rbegin(), curve.points().rend()))
            addToCurve(points, withPatterns(point, tidier.tidy(point)));
    });
    return points;
}

} // namespace glassplan

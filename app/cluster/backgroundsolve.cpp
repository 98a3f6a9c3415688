#include "backgroundsolve.h"

#include "supervisor.h"

namespace glassplan {

namespace {

// This is enough for the window's curve, however long the run.
constexpr std::size_t mostPoints = 400;

void record(const Progress &progress, std::vector<Progress> &curve)
{
    if (curve.size() == mostPoints) {
        for (std::size_t index = 1; index < mostPoints / 2; ++index)
            curve[index] = curve[2 * index];
        curve.resize(mostPoints / 2);
    }
    const auto level = [](const Progress &point) { return std::tie(point.cost, point.lowerBound, point.relaxedCost); };
    if (curve.size() >= 2 && level(progress) == level(curve.back()) && level(progress) == level(curve.end()[-2]))
        curve.pop_back();
    curve.push_back(progress);
}

Result resultOf(const Scenario &scenario, const std::stop_token &stop)
{
    const auto solution = std::make_shared<Solution>();
    Observer observer;
    observer.progress = [&](const Progress &progress) { record(progress, solution->progress); };
    observer.batch = [&](const Batch &batch) {
        solution->batch = batch.plan;
        if (batch.whyNot)
            solution->whyNoBatch = batch.whyNot->messages();
    };
    if (const std::optional<Error> error
        = failureOf([&] { solution->plan = solve(scenario.job, scenario.options, observer, stop); }))
        return {{}, error->what(), error->failure() == Failure::Internal};
    return {solution, {}};
}

} // namespace

BackgroundSolve::BackgroundSolve(Scenario scenario, int cores)
{
    if (scenario.options.threads == 0)
        scenario.options.threads = cores;
    std::packaged_task<Result(std::stop_token)> task(
        [scenario = std::move(scenario)](const std::stop_token &stop) { return resultOf(scenario, stop); });
    m_result = task.get_future();
    m_thread = std::jthread(std::move(task));
}

std::optional<Result> BackgroundSolve::result()
{
    if (!m_result.valid() || m_result.wait_for(std::chrono::seconds(0)) != std::future_status::ready)
        return std::nullopt;
    return m_result.get();
}

} // namespace glassplan

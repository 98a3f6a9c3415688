#include "scenarioresults.h"

#include "fields.h"
#include "messagetext.h"

namespace glassplan {

PlanResult resultOf(const Scenario &scenario)
{
    const Solution &solution = *scenario.solution;
    PlanResult result{solution.plan, solution.batch, messageText(solution.whyNoBatch)};
    const auto dress = [&](Job &job) {
        job.name = scenario.job.name.empty() ? scenario.name : scenario.job.name;
        job.unit = scenario.job.unit;
        job.currency = scenario.job.currency;
    };
    dress(result.plan.job);
    if (result.batch)
        dress(result.batch->job);
    return result;
}

std::vector<ComparedScenario> comparedScenarios(const Workspace &workspace)
{
    const Document &document = workspace.document;
    std::vector<ComparedScenario> all;
    for (int index = 0; index < document.count(); ++index) {
        const ScenarioId id = document.idAt(index);
        const Scenario &scenario = document.scenario(id);
        const RunState &state = workspace.solver.state(id);
        ComparedScenario &compared = all.emplace_back();
        compared.name = QString::fromStdString(scenario.name);
        compared.job = scenario.job;
        compared.method = scenario.options.method;
        compared.id = static_cast<int>(id);
        compared.isTicked = !workspace.notCompared.contains(id);
        compared.isBaseline = id == workspace.baseline;
        compared.failure = failureText(scenario, state);
        if (scenario.solution) {
            PlanResult result = resultOf(scenario);
            compared.plan = std::move(result.plan);
            compared.batch = std::move(result.batch);
            compared.history = scenario.solution->progress;
            compared.outOfDate = !isUpToDate(scenario);
        }
        if (state.phase == RunState::Phase::Running && state.task == Task::Optimise)
            compared.history = state.progress;
    }
    return all;
}

QString failureText(const Scenario &scenario, const RunState &state)
{
    if (!state.failure)
        return {};
    QString causes = messageText(state.failure->messages());
    if (state.failure->failure() == Failure::NotFound)
        return causes + '\n' + QCoreApplication::translate("Failure", "The time limit is under Advanced.");
    if (const std::vector<CellProblem> problems = problemsOf(scenario); !problems.empty())
        return QCoreApplication::translate("Failure", "The job cannot be planned yet.") + '\n'
            + problems.front().sentence;
    return causes;
}

} // namespace glassplan

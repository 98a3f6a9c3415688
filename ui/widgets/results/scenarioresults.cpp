#include "scenarioresults.h"

#include "fields.h"
#include "messagetext.h"
#include "methodtitle.h"
#include "wording.h"

#include <QRegularExpression>

namespace glassplan {

namespace {

QString quotedMethod(const std::string &method)
{
    return QCoreApplication::translate("Method", "“%1”").arg(methodTitle(method));
}

// `spelling` is the job file's.
QString ruleTitle(const std::string &spelling)
{
    for (const Cuts cuts : {Cuts::TwoStage, Cuts::ThreeStage}) {
        if (spelling == "cuts: " + cutsName(cuts))
            return cutsText(cuts);
    }
    if (spelling == "existing_patterns")
        return QCoreApplication::translate("Report", "Existing patterns");
    for (const Field &field : fieldsOf(Section::Rules)) {
        if (field.key == spelling)
            return field.title;
    }
    return QString::fromStdString(spelling);
}

// A Message::Translator. It sees no arguments, so a planner's names stay as they are.
std::string translateWithMethodTitles(const std::string &code, const std::string &text)
{
    static const QRegularExpression named(
        QStringLiteral("(?|(?<=method )(auto|enumerate|exact)\\b| ?(auto|enumerate|exact) (?=方法))"));
    QString result = QString::fromStdString(translateMessage(code, text));
    for (auto match = named.match(result); match.hasMatch(); match = named.match(result))
        result.replace(match.capturedStart(), match.capturedLength(), quotedMethod(match.captured(1).toStdString()));
    return result.toStdString();
}

Message withTitledArguments(const Message &message)
{
    const bool aboutRule = message.code() == "method.rule";
    if (!aboutRule && message.code() != "method.too-many-panels")
        return message;
    Message titled(message.code(), message.text());
    for (const Message &argument : message.arguments()) {
        const std::size_t index = titled.arguments().size();
        if (index == 0 || index == 4)
            titled.arg(quotedMethod(argument.text()).toStdString());
        else
            titled.arg(aboutRule ? ruleTitle(argument.text()).toStdString() : argument.text());
    }
    return titled;
}

} // namespace

QString inWindowTerms(const std::vector<Message> &messages)
{
    QStringList lines;
    for (const Message &message : messages)
        lines.append(QString::fromStdString(withTitledArguments(message).toString(translateWithMethodTitles)));
    return lines.join('\n');
}

PlanResult resultOf(const Scenario &scenario)
{
    const Solution &solution = *scenario.solution;
    PlanResult result{solution.plan, solution.batch, messageText(solution.whyNoBatch)};
    const auto dress = [&](Job &job) {
        job.name = scenario.job.name.empty() ? scenario.name : scenario.job.name;
        job.unit = scenario.job.unit;
    };
    dress(result.plan.job);
    if (result.batch)
        dress(result.batch->job);
    return result;
}

std::vector<ComparedScenario> comparedScenarios(const Document &document, const Solver &solver)
{
    std::vector<ComparedScenario> all;
    for (int index = 0; index < document.count(); ++index) {
        const Scenario &scenario = document.scenario(document.idAt(index));
        const RunState &state = solver.state(document.idAt(index));
        ComparedScenario &compared = all.emplace_back();
        compared.name = QString::fromStdString(scenario.name);
        compared.job = scenario.job;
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
    QString causes = inWindowTerms(state.failure->messages());
    if (state.failure->failure() == Failure::NotFound)
        return causes + '\n' + QCoreApplication::translate("Failure", "The time limit is under Advanced.");
    if (const std::vector<CellProblem> problems = problemsOf(scenario); !problems.empty())
        return QCoreApplication::translate("Failure", "The job cannot be planned yet.") + '\n'
            + problems.front().sentence;
    return causes;
}

} // namespace glassplan

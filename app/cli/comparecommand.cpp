#include "commands.h"
#include "console.h"
#include "files.h"
#include "jobsource.h"
#include "json.h"
#include "saving.h"
#include "schedulejson.h"
#include "schedulesummary.h"
#include "summary.h"
#include "supervisor.h"
#include "tradeoff.h"

#include <cmath>

namespace glassplan {

namespace {

Json sideToJson(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    Json surplus = Json::object();
    for (std::size_t panel = 0; panel < totals.panels.size(); ++panel)
        surplus.add(plan.job.panels[panel].name, Json::whole(totals.panels[panel].surplus));
    Json json = Json::object()
                    .add("substrates_used", Json::whole(totals.substrates))
                    .add("cost", Json::real(totals.cost))
                    .add("utilisation", Json::real(totals.utilisation))
                    .add("patterns", Json::whole(std::ssize(plan.patterns)))
                    .add("lower_bound", Json::real(plan.lowerBound))
                    .add("proven_optimal", Json::boolean(totals.provenOptimal))
                    .add("surplus", surplus);
    addSchedule(json, plan, totals);
    return json;
}

Json savingToJson(const Plan &plan, const Plan &batchPlan)
{
    const Totals batch = totalsOf(batchPlan);
    const Totals mixed = totalsOf(plan);
    return Json::object()
        .add("substrates", Json::whole(batch.substrates - mixed.substrates))
        .add("cost", Json::real(batch.cost - mixed.cost))
        .add("percent", Json::real(batch.cost > 0 ? 100 * (1 - mixed.cost / batch.cost) : 0));
}

Json comparisonToJson(const std::string &file, const Outcome &outcome)
{
    const Plan &plan = outcome.plan;
    const bool meetsJob = outcome.batch && outcome.whyNoBatch.empty();
    Json json = Json::object().add("file", Json::string(file)).add("name", Json::string(plan.job.name));
    json.add("batch", meetsJob ? sideToJson(*outcome.batch) : Json()).add("mixed", sideToJson(plan));
    if (meetsJob)
        json.add("saving", savingToJson(plan, *outcome.batch));
    else
        json.add("why_no_batch", Json::string(Error(outcome.whyNoBatch).what()));
    if (outcome.batch && !meetsJob)
        json.add("batch_beyond_limit", sideToJson(*outcome.batch).add("saving", savingToJson(plan, *outcome.batch)));
    if (!plan.lean.empty())
        json.add("lean", sideToJson(withPatterns(plan, plan.lean)));
    return json;
}

// The title and the figure of each row.
std::vector<std::pair<std::string, std::string>> columnOf(const char *title, const Plan &plan)
{
    const Job &job = plan.job;
    const Totals totals = totalsOf(plan);
    std::vector<std::pair<std::string, std::string>> cells{{"", title},
                                                           {"Substrates", std::to_string(totals.substrates)}};
    const auto addCost = [&](const char *row, double cost) { cells.emplace_back(row, formatCost(cost, 2)); };
    if (hasPrices(job)) {
        addCost("Margin", totals.margin);
        addCost("Revenue", totals.revenue);
    }
    if (!costIsSubstrateCount(job))
        addCost("Cost", totals.spending);
    if (!costIsSubstrateCount(job) && isScheduled(job)) {
        addCost("  glass", totals.glassCost);
        addCost("  set-ups", totals.setupCost);
        addCost("  holding", totals.holdingCost);
        addCost("  lateness", totals.lateCost);
    }
    cells.emplace_back("Utilisation", formatPercent(totals.utilisation));
    cells.emplace_back("Patterns", std::to_string(plan.patterns.size()));
    for (std::size_t index = 0; index < job.panels.size(); ++index)
        cells.emplace_back("Surplus of " + job.panels[index].name, std::to_string(totals.panels[index].surplus));
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        if (job.panels[index].price)
            cells.emplace_back("Unsold of " + job.panels[index].name, std::to_string(totals.panels[index].unsold));
    }
    return cells;
}

std::string savingText(const Plan &plan, const Plan &batch)
{
    const Saving saving = savingOf(totalsOf(plan).cost, totalsOf(batch).cost, plan.job);
    const double amount = std::abs(saving.amount);
    const std::string share = saving.share ? " (" + formatPercent(std::abs(*saving.share)) + ")" : "";
    if (hasPrices(plan.job))
        return "Mixed earns " + formatCost(amount, 2) + share + (saving.amount < 0 ? " less. " : " more. ");
    return (saving.amount < 0 ? "Mixed takes " : "Mixed saves ") + amountOf(amount, plan.job) + share
        + (saving.amount < 0 ? " more. " : ". ");
}

std::string comparisonToText(const std::string &file, const Outcome &outcome)
{
    const Job &job = outcome.plan.job;
    const auto batch = columnOf("Batch", outcome.batch ? *outcome.batch : outcome.plan);
    std::vector<std::vector<std::string>> table;
    for (const auto &[title, figure] : columnOf("Mixed", outcome.plan))
        table.push_back({title, outcome.batch || table.empty() ? batch[table.size()].second : "-", figure});

    std::string text = printable(job.name.empty() ? file : job.name) + '\n' + formatTable(table);
    if (outcome.batch) {
        text += savingText(outcome.plan, *outcome.batch);
        if (breaksPatternLimit(*outcome.batch, job))
            text += "Batch breaks the limit of " + counted(job.rules.maxPatterns.value_or(0), "pattern") + ".\n";
    } else {
        for (const Message &message : outcome.whyNoBatch)
            text += printable(message.toString()) + '\n';
    }
    return text + "The mixed plan is " + verdictOf(outcome.plan) + ".\n" + aloneLine(outcome.plan)
        + leanAdvice(outcome.plan);
}

} // namespace

int compareCommand(const QStringList &arguments)
{
    CommandLine line("glassplan-cli compare JOB... [options]",
                     "Sets batch beside mixed production. The time limit is for each job.");
    line.addOption({"json", "Prints a JSON list with one object for each job."});
    addSolveOptions(line);
    addWithinOption(line);
    addJobOptions(line);
    if (!line.read(arguments, 1, arguments.size()))
        return 0;
    SolveOptions options = solveOptionsOf(line);
    options.within = withinOf(line);
    std::vector<std::pair<std::string, Job>> jobs;
    for (const QString &operand : line.positionalArguments())
        jobs.emplace_back(operand.toStdString(), loadJob(line, operand));

    int status = 0;
    Json list = Json::array();
    for (const auto &[file, job] : jobs) {
        try {
            const Outcome outcome = supervise(solving(job, options), job, options.timeLimit, {.wantsBatch = true});
            list.append(comparisonToJson(file, outcome));
            if (!line.isSet("json"))
                printOut((list.items().size() > 1 ? "\n" : "") + comparisonToText(file, outcome));
            if (outcome.stopped)
                break;
        } catch (const Error &error) {
            printMessages(inFile(pathFromUtf8(file), error).messages());
            list.append(Json::object().add("file", Json::string(file)).add("error", Json::string(error.what())));
            status = std::max(status, exitStatusOf(error.failure()));
        }
    }
    if (line.isSet("json"))
        printOut(toText(list));
    return status;
}

} // namespace glassplan

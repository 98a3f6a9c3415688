#include "commands.h"
#include "console.h"
#include "files.h"
#include "jobsource.h"
#include "json.h"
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
    return Json::object()
        .add("substrates_used", Json::whole(totals.substrates))
        .add("cost", Json::real(totals.cost))
        .add("utilisation", Json::real(totals.utilisation))
        .add("patterns", Json::whole(std::ssize(plan.patterns)))
        .add("lower_bound", Json::real(plan.lowerBound))
        .add("proven_optimal", Json::boolean(totals.provenOptimal))
        .add("surplus", surplus);
}

Json savingToJson(const Plan &plan, const Plan &batchPlan)
{
    const Totals batch = totalsOf(batchPlan);
    const Totals mixed = totalsOf(plan);
    return Json::object()
        .add("substrates", Json::whole(batch.substrates - mixed.substrates))
        .add("cost", Json::real(batch.cost - mixed.cost))
        .add("percent", Json::real(100 * (1 - mixed.cost / batch.cost)));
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

std::vector<std::string> columnOf(const char *title, const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    std::vector<std::string> cells{title, std::to_string(totals.substrates), formatCost(totals.cost, 2),
                                   formatPercent(totals.utilisation), std::to_string(plan.patterns.size())};
    for (const PanelTotals &panel : totals.panels)
        cells.push_back(std::to_string(panel.surplus));
    return cells;
}

std::string comparisonToText(const std::string &file, const Outcome &outcome)
{
    const Job &job = outcome.plan.job;
    std::vector<std::vector<std::string>> table{{""}, {"Substrates"}, {"Cost"}, {"Utilisation"}, {"Patterns"}};
    for (const Panel &panel : job.panels)
        table.push_back({"Surplus of " + panel.name});
    const std::vector<std::string> mixed = columnOf("Mixed", outcome.plan);
    const std::vector<std::string> batch
        = outcome.batch ? columnOf("Batch", *outcome.batch) : std::vector<std::string>{"Batch"};
    for (std::size_t row = 0; row < table.size(); ++row)
        table[row].insert(table[row].end(), {row < batch.size() ? batch[row] : "-", mixed[row]});
    if (costIsSubstrateCount(job))
        table.erase(table.begin() + 2);

    std::string text = printable(job.name.empty() ? file : job.name) + '\n' + formatTable(table);
    if (outcome.batch) {
        const double batchCost = totalsOf(*outcome.batch).cost;
        const double saving = batchCost - totalsOf(outcome.plan).cost;
        text += (saving < 0 ? "Mixed takes " : "Mixed saves ") + amountOf(std::abs(saving), job) + " ("
            + formatPercent(std::abs(saving) / batchCost) + (saving < 0 ? ") more. " : "). ");
        if (breaksPatternLimit(*outcome.batch, job))
            text += "Batch breaks the limit of " + counted(job.rules.maxPatterns.value_or(0), "pattern") + ".\n";
    } else {
        for (const Message &message : outcome.whyNoBatch)
            text += printable(message.toString()) + '\n';
    }
    return text + "The mixed plan is " + verdictOf(outcome.plan) + ".\n" + leanAdvice(outcome.plan);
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

#include "solvecommand.h"

#include "commands.h"
#include "console.h"
#include "exportformats.h"
#include "files.h"
#include "planfile.h"
#include "request.h"
#include "summary.h"

#include <QFileInfo>

namespace glassplan {

namespace {

// A slip in --out must not turn the order, a printout or a project into a plan file.
void checkPlanPath(const QString &out, const QString &input)
{
    const std::string ending = '.' + QFileInfo(out).suffix().toLower().toStdString();
    checkNotInput(out, input);
    if (ending == ".tsv" || ending == ".glassplan" || std::ranges::count(exportEndings(), ending) > 0)
        throw Error(
            Message("usage.out-kind",
                    "--out saves a plan as JSON. For other formats, use \"glassplan-cli export\" on that plan."));
    checkWritable(pathOf(out));
}

} // namespace

int solveWith(const QString &program, const QStringList &arguments, const MakeWork &makeWork)
{
    CommandLine line(program + " solve JOB [options]",
                     "Finds a plan for a job or an order. Ctrl-C keeps the best plan so far.");
    line.addOption(
        {"out", "Saves the plan. With -, it goes to standard output, and the summary to standard error.", "PLAN.json"});
    line.addOption({"shortfall-out",
                    "If periods or prices are in use and substrates are lacking, saves the plan that delivers most.",
                    "PLAN.json"});
    addWithinOption(line);
    const std::optional<Request> request = readRequest(line, arguments);
    if (!request)
        return 0;
    SolveOptions options = request->options;
    options.within = withinOf(line);
    Supervision supervision = request->supervision;
    const bool printsPlan = line.value("out") == "-";
    const QString out = printsPlan ? QString() : line.value("out");
    const bool savesPlan = line.isSet("out") && !printsPlan;
    if (savesPlan)
        checkPlanPath(out, line.positionalArguments().first());
    if (line.isSet("shortfall-out"))
        checkPlanPath(line.value("shortfall-out"), line.positionalArguments().first());
    supervision.onShortfall = [&](const Plan &most) {
        if (line.isSet("shortfall-out")) {
            writePlan(pathOf(line.value("shortfall-out")), most);
            printErr("The plan that delivers most is in " + printable(line.value("shortfall-out").toStdString())
                     + "\n");
        } else if (!supervision.json) {
            printErr("The order cannot be met. To save the plan that delivers most, add --shortfall-out PLAN.json\n");
        }
    };

    const Plan plan
        = supervise(makeWork(request->job, options, pathOf(out)), request->job, options.timeLimit, supervision).plan;
    const auto print = [&] {
        if (supervision.json) {
            printEvent(Event::of(Event::Kind::Result, plan));
        } else if (printsPlan) {
            writeText(toJson(plan), printOut);
            printErr(summaryOf(plan));
        } else {
            printOut(summaryOf(plan));
        }
    };
    // The file comes first, since a closed pipe ends the program. If it fails, the planner still gets the summary.
    try {
        if (savesPlan)
            writePlan(pathOf(out), plan);
    } catch (const Error &) {
        if (!supervision.json)
            print();
        throw;
    }
    print();
    return 0;
}

int solveCommand(const QStringList &arguments)
{
    return solveWith("glassplan-cli", arguments,
                     [](const Job &job, const SolveOptions &options, const auto &) { return solving(job, options); });
}

} // namespace glassplan

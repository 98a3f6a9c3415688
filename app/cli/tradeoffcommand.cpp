#include "commands.h"
#include "console.h"
#include "files.h"
#include "planfile.h"
#include "request.h"
#include "saving.h"
#include "solve.h"
#include "summary.h"
#include "tradeoff.h"

namespace glassplan {

namespace {

std::string curveToText(const Outcome &outcome)
{
    const std::vector<Plan> &points = outcome.points;
    const Job &job = points.back().job;
    const bool isPriced = hasPrices(job);
    std::vector<std::vector<std::string>> table{{"Patterns", "Substrates", isPriced ? "Margin" : "Cost",
                                                 isPriced ? "Below the best" : "Above the cheapest", "Proven"}};
    const double cheapest = totalsOf(points.back()).cost;
    for (const Plan &point : points) {
        const Totals totals = totalsOf(point);
        const std::optional<double> share = savingOf(totals.cost, cheapest, job).share;
        table.push_back({std::to_string(point.patterns.size()), std::to_string(totals.substrates),
                         formatCost(isPriced ? totals.margin : totals.cost, 2),
                         share ? formatNumber(-100 * *share, 3) + "%" : "-", totals.provenOptimal ? "yes" : "no"});
    }
    std::string text = formatTable(table);
    if (const std::optional<std::size_t> knee = kneeOf(points))
        text += "The knee is at " + counted(std::ssize(points[*knee].patterns), "pattern") + ".\n";
    if (outcome.batch) {
        const Totals batch = totalsOf(*outcome.batch);
        text += (isPriced ? "Batch gives a margin of " + formatCost(batch.margin, 2)
                          : "Batch takes " + amountOf(batch.cost, job))
            + ", with " + counted(std::ssize(outcome.batch->patterns), "pattern") + ".\n";
    }
    if (!isProvenThroughout(points))
        return text + "More time may find cheaper plans, or ones with fewer patterns.\n";
    const bool mayHaveFewer = points.front().patterns.size() > 1;
    return text
        + (mayHaveFewer ? "No plan with fewer patterns was found, which does not prove that there is none.\n" : "");
}

Json curveToJson(const std::vector<Plan> &points)
{
    Json list = Json::array();
    const std::optional<std::size_t> knee = kneeOf(points);
    for (const Plan &point : points) {
        const Totals totals = totalsOf(point);
        Json json = Json::object()
                        .add("patterns", Json::whole(std::ssize(point.patterns)))
                        .add("substrates_used", Json::whole(totals.substrates))
                        .add("cost", Json::real(totals.cost))
                        .add("lower_bound", Json::real(point.lowerBound))
                        .add("proven_optimal", Json::boolean(totals.provenOptimal))
                        .add("knee", Json::boolean(list.items().size() == knee));
        if (hasPrices(point.job))
            json.add("margin", Json::real(totals.margin));
        list.append(std::move(json));
    }
    return list;
}

} // namespace

int tradeoffCommand(const QStringList &arguments)
{
    CommandLine line("glassplan-cli tradeoff JOB [options]", "Finds the least cost for each number of patterns.");
    line.addOption({"json", "Prints a JSON list with one object for each number of patterns."});
    line.addOption({"out", "Saves each plan there, as patterns-N.json.", "FOLDER"});
    const std::optional<Request> request = readRequest(line, arguments);
    if (!request)
        return 0;
    Supervision supervision = request->supervision;
    supervision.wantsBatch = true;
    const auto fileFor = [&](std::size_t patterns) {
        return pathOf(line.value("out")) / ("patterns-" + std::to_string(patterns) + ".json");
    };
    if (line.isSet("out")) {
        std::error_code reportedNext;
        std::filesystem::create_directories(pathOf(line.value("out")), reportedNext);
        checkWritable(fileFor(1));
    }

    const Work work = [job = request->job, options = request->options](
                          const Observer &observer, const PointSink &onPoint, const std::stop_token &stop) {
        const std::vector<Plan> points = tradeoff(job, options, observer, onPoint, stop);
        for (const Plan &point : points)
            onPoint(point);
        return points.back();
    };
    Outcome outcome = supervise(work, request->job, request->options.timeLimit, supervision);
    if (outcome.points.empty())
        outcome.points.push_back(outcome.plan);
    for (const Plan &point : outcome.points) {
        if (line.isSet("out"))
            writePlan(fileFor(point.patterns.size()), point);
    }
    if (supervision.json)
        printEvent(Event::of(Event::Kind::Result, outcome.points.back()));
    else
        printOut(line.isSet("json") ? toText(curveToJson(outcome.points)) : curveToText(outcome));
    return 0;
}

} // namespace glassplan

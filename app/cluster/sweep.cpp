#include "backgroundsolve.h"
#include "clustercommands.h"
#include "console.h"
#include "deadline.h"
#include "files.h"
#include "jobsource.h"
#include "ordersource.h"
#include "projectfile.h"
#include "sweepfolder.h"
#include "totals.h"

#include <deque>
#include <set>

namespace glassplan {

namespace {

std::vector<Scenario> scenariosIn(const QString &operand, const CommandLine &line)
{
    const std::filesystem::path path = pathOf(operand);
    if (!operand.endsWith(".glassplan", Qt::CaseInsensitive))
        return {{toUtf8(path.stem()), loadJob(line, operand), {}, solveOptionsOf(line), {}, {}}};
    refuseOrderOptions(line, operand.toStdString());
    for (const char *option : {"patterns-from", "only-existing"}) {
        if (line.isSet(option)) {
            throw inFile(path, Error(Message("sweep.option", "--%1 does not apply to a project.").arg(option)));
        }
    }
    std::vector<Message> leftOut;
    std::vector<Scenario> scenarios = readProject(path, &leftOut).scenarios;
    printMessages(leftOut);
    for (Scenario &scenario : scenarios) {
        scenario.options = solveOptionsOf(line, scenario.options);
        try {
            validate(scenario);
        } catch (const Error &error) {
            throw inFile(path, inFile(pathFromUtf8(scenario.name), error));
        }
    }
    return scenarios;
}

// Every one is checked before any is solved, and their names are made distinct.
std::vector<Scenario> scenariosOf(const CommandLine &line)
{
    std::vector<Scenario> all;
    std::set<std::string> names;
    for (const QString &operand : line.positionalArguments()) {
        for (Scenario &scenario : scenariosIn(operand, line)) {
            const std::string name = scenario.name;
            for (int copy = 2; !names.insert(scenario.name).second; ++copy)
                scenario.name = name + " (" + std::to_string(copy) + ")";
            all.push_back(std::move(scenario));
        }
    }
    return all;
}

std::string figureOf(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    return hasPrices(plan.job) ? "margin " + formatCost(totals.margin, 2) : "cost " + formatCost(totals.cost, 2);
}

// Hands the scenarios to the ranks as they come free. Rank 0 takes its share.
class Dispatcher
{
public:
    Dispatcher(Communicator &world, SweepFolder &folder, std::deque<std::size_t> waiting)
        : m_world(world)
        , m_folder(folder)
        , m_waiting(std::move(waiting))
    {
    }

    // Returns the exit status.
    int run()
    {
        for (int rank = 0; rank < m_world.ranks(); ++rank)
            assign(rank);
        while (!m_assigned.empty()) {
            if (const std::optional<RankMessage> message = m_world.await())
                finish(message->sender, readResult(message->content));
            if (const std::optional<Result> own = m_ownSolve ? m_ownSolve->result() : std::nullopt)
                finish(0, *own);
            // The project is written whole, so a large one is written less often.
            if (m_unsaved && m_nextSave.passed()) {
                const Deadline clock;
                m_folder.save();
                m_nextSave = {4 * clock.elapsed(), {}};
                m_unsaved = false;
            }
        }
        m_folder.save();
        return m_status;
    }

private:
    void assign(int rank)
    {
        if (m_waiting.empty())
            return;
        const Scenario &scenario = m_folder.scenario(m_assigned[rank] = m_waiting.front());
        m_waiting.pop_front();
        if (rank == 0)
            m_ownSolve.emplace(scenario, m_world.cores());
        else
            m_world.send(rank, Tag::Task, written(scenario));
    }

    void finish(int rank, const Result &result)
    {
        const std::size_t index = m_assigned.extract(rank).mapped();
        assign(rank);
        m_folder.record(index, result);
        m_unsaved = true;
        if (!result.solution)
            m_status = std::max(m_status, exitStatusOf(result.isInternalFault ? Failure::Internal : Failure::NotFound));
        const std::string outcome = result.solution ? figureOf(result.solution->plan) : result.whyNone;
        printErr(printable(m_folder.scenario(index).name + " (rank " + std::to_string(rank) + "): " + outcome) + '\n');
    }

    Communicator &m_world;
    SweepFolder &m_folder;
    std::deque<std::size_t> m_waiting;
    std::map<int, std::size_t> m_assigned;
    std::optional<BackgroundSolve> m_ownSolve;
    Deadline m_nextSave{0, {}};
    bool m_unsaved = false;
    int m_status = 0;
};

} // namespace

int sweep(Communicator &world, const QStringList &arguments)
{
    CommandLine line(
        "mpirun -n N glassplan-cluster sweep JOB... --out FOLDER [options]",
        "Solves jobs, orders and the scenarios of .glassplan projects, each on one rank. The time limit is "
        "for each. Started again, it skips those that are done.");
    line.addOption({"out", "Gets the plans, comparison.csv, and sweep.glassplan for the window.", "FOLDER"});
    addSolveOptions(line);
    addJobOptions(line);
    if (!line.read(arguments, 1, arguments.size()))
        return 0;
    if (line.value("out").isEmpty())
        throw Error(Message("sweep.no-out", "A sweep needs --out FOLDER."));
    std::vector<Scenario> scenarios = scenariosOf(line);
    SweepFolder folder(pathOf(line.value("out")));
    std::deque<std::size_t> waiting;
    for (Scenario &scenario : scenarios) {
        const std::string name = scenario.name;
        if (const std::optional<std::size_t> index = folder.enter(std::move(scenario)))
            waiting.push_back(*index);
        else
            printErr(printable(name) + ": done already\n");
    }
    const int status = Dispatcher(world, folder, std::move(waiting)).run();
    printOut(folder.tableAsText());
    return status;
}

} // namespace glassplan

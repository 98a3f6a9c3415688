#include "backgroundsolve.h"
#include "clustercommands.h"
#include "console.h"
#include "island.h"
#include "supervisor.h"

#include <QCoreApplication>

#include <csignal>

using namespace glassplan;

namespace {

constexpr const char *help = R"(Usage: mpirun -n N glassplan-cluster COMMAND [options]
Runs Glassplan on several machines. Give each machine one rank, and add --bind-to none to mpirun's options.

Commands:
  solve JOB                  finds a plan, with the other ranks as islands of the genetic algorithm
  sweep JOB... --out FOLDER  solves many jobs or scenarios, each on one rank

"glassplan-cluster COMMAND --help" lists a command's options, and --version gives the version.
Exit status: 0 a plan for every job, 1 no plan for some job, 2 bad input or usage, or output that cannot be
written, 3 a fault in Glassplan.
)";

int dispatch(Communicator &world, const QStringList &arguments)
{
    const QString word = arguments.value(1);
    if (word == "solve")
        return solveOnIslands(world, arguments.mid(2));
    if (word == "sweep")
        return sweep(world, arguments.mid(2));
    return answerOtherWord(word, help);
}

// Only rank 0 reads the command line and touches files.
int lead(Communicator &world)
{
    prepareConsole();
    const auto dismissOthers = [&](int status) {
        if (world.shutDownAll())
            return;
        printErr("A rank does not answer, so it is ended by force.\n");
        world.abort(status);
    };
    return runCommand([&] { return dispatch(world, QCoreApplication::arguments()); }, dismissOthers);
}

void serve(Communicator &world)
{
    std::optional<BackgroundSolve> solving;
    for (;;) {
        if (const std::optional<Result> result = solving ? solving->result() : std::nullopt)
            world.send(0, Tag::Result, written(*result));
        const std::optional<RankMessage> message = world.await();
        if (!message)
            continue;
        if (message->tag == Tag::Task) {
            solving.emplace(readScenario(message->content), world.cores());
            continue;
        }
        if (message->tag == Tag::Island) {
            // mpirun passes Ctrl-C to all ranks, and kills the rest if one dies of it. Rank 0 ends the run in order.
            static_cast<void>(std::signal(SIGTERM, SIG_IGN));
            runIsland(world, message->content);
        }
        world.leave();
        return;
    }
}

} // namespace

int main(int argc, char **argv)
{
    Communicator world(argc, argv);
    const QCoreApplication app(argc, argv);
    if (world.rank() == 0)
        return lead(world);
    serve(world);
}

#include "clustercommands.h"
#include "console.h"
#include "errand.h"
#include "island.h"
#include "supervisor.h"

#include <QCoreApplication>
#include <QScopeGuard>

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

int dispatch(Post &post, const QStringList &arguments)
{
    const QString word = arguments.value(1);
    if (word == "solve")
        return solveOnIslands(post, arguments.mid(2));
    if (word == "sweep")
        return sweep(post, arguments.mid(2));
    if (word == "--version" || word == "--help" || word == "-h" || word == "help") {
        printOut(word == "--version" ? "Glassplan " GLASSPLAN_VERSION "\n" : help);
        return 0;
    }
    printErr((word.isEmpty() ? "" : '"' + printable(word.toStdString()) + "\" is not a command.\n") + help);
    return exitStatusOf(Failure::BadInput);
}

// Only rank 0 reads the command line and touches files.
int lead(Post &post)
{
    prepareConsole();
    bool allLeft = false;
    const int status = runCommand([&] {
        // runCommand() may end the process, so the others must have left before it goes on.
        const auto dismissal = qScopeGuard([&] { allLeft = post.dismissAll(); });
        return dispatch(post, QCoreApplication::arguments());
    });
    if (!allLeft) {
        printErr("A rank does not answer, so it is ended by force.\n");
        post.abort(status);
    }
    return status;
}

void serve(Post &post)
{
    std::optional<Errand> errand;
    for (;;) {
        if (const std::optional<Result> result = errand ? errand->result() : std::nullopt)
            post.send(0, Subject::Result, written(*result));
        const std::optional<Letter> letter = post.await();
        if (!letter)
            continue;
        if (letter->subject == Subject::Task) {
            errand.emplace(readScenario(letter->content), post.cores());
            continue;
        }
        if (letter->subject == Subject::Island) {
            // mpirun passes Ctrl-C to all ranks, and kills the rest if one dies of it. Rank 0 ends the run in order.
            static_cast<void>(std::signal(SIGTERM, SIG_IGN));
            runIsland(post, letter->content);
        }
        post.leave();
        return;
    }
}

} // namespace

int main(int argc, char **argv)
{
    Post post(argc, argv);
    const QCoreApplication app(argc, argv);
    if (post.rank() == 0)
        return lead(post);
    serve(post);
}

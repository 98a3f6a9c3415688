#include "commands.h"
#include "console.h"
#include "supervisor.h"

#include <QGuiApplication>

#include <array>
#include <memory>

using namespace glassplan;

namespace {

struct Command
{
    const char *name;
    const char *operands;
    const char *purpose;
    int (*run)(const QStringList &);
};

constexpr std::array commands{
    Command{"solve", "JOB", "finds a plan for a job or an order", solveCommand},
    Command{"compare", "JOB...", "sets batch beside mixed production", compareCommand},
    Command{"tradeoff", "JOB", "finds the least cost for each number of patterns", tradeoffCommand},
    Command{"sizes", "[JOB]", "shows which diagonals cut well", sizesCommand},
    Command{"check", "PLAN.json", "verifies a plan", checkCommand},
    Command{"export", "PLAN.json OUT", "writes a printout, a picture or a spreadsheet", exportCommand},
};

std::string help()
{
    std::string text
        = "Usage: glassplan-cli COMMAND [options]\nPlans how to cut panels from glass substrates.\n\nCommands:\n";
    for (const Command &command : commands) {
        std::string start = std::string("  ") + command.name + " " + command.operands;
        start.resize(26, ' ');
        text += start + command.purpose + "\n";
    }
    return text
        + "\n\"glassplan-cli COMMAND --help\" lists a command's options, and --version gives the version.\n"
          "Exit status: 0 a plan, 1 no plan meets the job, 2 bad input or usage, or output that cannot be written,\n"
          "3 a fault in Glassplan.\n";
}

int dispatch(const QStringList &arguments)
{
    const QString word = arguments.value(1);
    for (const Command &command : commands) {
        if (word == command.name)
            return command.run(arguments.mid(2));
    }
    return answerOtherWord(word, help());
}

// Only drawing needs fonts, and never a display.
std::unique_ptr<QCoreApplication> application(int &argc, char **argv)
{
    if (argc < 2 || std::string_view(argv[1]) != "export")
        return std::make_unique<QCoreApplication>(argc, argv);
#ifndef _WIN32
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_QPA_PLATFORMTHEME", "");
#endif
    return std::make_unique<QGuiApplication>(argc, argv);
}

} // namespace

int main(int argc, char **argv)
{
    prepareConsole();
    // Qt would otherwise warn on standard error of a locale that is not UTF-8.
    qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &, const QString &text) {
        if (type == QtCriticalMsg || type == QtFatalMsg)
            printErr(text.toStdString() + '\n');
    });
    const auto app = application(argc, argv);
    return runCommand([] { return dispatch(QCoreApplication::arguments()); });
}

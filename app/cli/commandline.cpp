#include "commandline.h"

#include "console.h"
#include "decimal.h"
#include "files.h"

#include <algorithm>

namespace glassplan {

namespace {

constexpr std::array generatorNames{"ga", "dp", "bounded", "recreate", "pinwheel"};

template<typename Names>
auto oneOf(const Names &names)
{
    return [&names](const std::string &text) {
        if (std::find(names.begin(), names.end(), text) == names.end())
            throw Error(Message("usage.choice", "\"%1\" is not one of: %2.").arg(text).arg(listOf(names)));
        return text;
    };
}

Error outOfRange(const std::string &text, const std::string &least, const std::string &most)
{
    return Error(Message("usage.range", "It must be from %2 to %3, but is %1.").arg(text).arg(least).arg(most));
}

auto wholeIn(std::int64_t least, std::int64_t most)
{
    return [=](const std::string &text) {
        const std::int64_t value = parseWhole(text);
        if (value < least || value > most)
            throw outOfRange(text, std::to_string(least), std::to_string(most));
        return value;
    };
}

auto realIn(double least, double most)
{
    return [=](const std::string &text) {
        bool isNumber = false;
        const double value = QByteArray::fromStdString(text).toDouble(&isNumber);
        if (!isNumber || !(value >= least && value <= most))
            throw outOfRange(text, formatNumber(least, 3), formatNumber(most));
        return value;
    };
}

} // namespace

CommandLine::CommandLine(QString usage, const QString &description)
    : m_usage(std::move(usage))
{
    setApplicationDescription(description);
    addOption({QStringList{"h", "help"}, "Shows this help."});
}

bool CommandLine::read(const QStringList &arguments, qsizetype leastOperands, qsizetype mostOperands)
{
    const Message usage = Message("usage.line", "Usage: %1 (--help tells more)").arg(m_usage.toStdString());
    if (!parse(QStringList{"glassplan"} + arguments))
        throw Error({Message::verbatim(errorText().toStdString()), usage});
    if (isSet("help")) {
        printOut(("Usage: " + m_usage + '\n' + helpText().section('\n', 1)).toStdString());
        return false;
    }
    if (positionalArguments().size() < leastOperands)
        throw Error({Message("usage.too-few", "A file name is missing."), usage});
    if (positionalArguments().size() > mostOperands)
        throw Error({Message("usage.too-many", "\"%1\" is one word too many.")
                         .arg(positionalArguments().at(mostOperands).toStdString()),
                     usage});
    return true;
}

std::filesystem::path pathOf(const QString &text)
{
    return pathFromUtf8(text.toStdString());
}

void addSolveOptions(CommandLine &line)
{
    const SolveOptions defaults;
    const auto add = [&](const char *name, const std::string &help, const char *operand, const std::string &preset) {
        line.addOption({name, QString::fromStdString(help + " Default: " + preset + "."), operand,
                        QString::fromStdString(preset)});
    };
    add("method", "One of " + listOf(methodNames) + ".", "M", defaults.method);
    add("time-limit", "Covers the whole run; a proof ends it early.", "SECONDS", formatNumber(defaults.timeLimit));
    line.addOption({"threads", "Default: one for each core.", "N"});
    add("seed", "The same seed gives the same plan.", "N", std::to_string(defaults.seed));
    line.addOption(
        {"without",
         QString::fromStdString("auto: leaves out a generator (" + listOf(generatorNames) + "). May be repeated."),
         "NAME"});
    add("population", "ga-*: chromosomes in a generation.", "N", std::to_string(defaults.ga.population));
    add("mating-pool", "ga-*: share of the population that breeds.", "SHARE", formatNumber(defaults.ga.matingPool));
    add("crossover", "ga-*: probability of crossover.", "P", formatNumber(defaults.ga.crossover));
    add("mutation", "ga-*: probability of mutation.", "P", formatNumber(defaults.ga.mutation));
    add("generations", "ga-*: ends after so many; 0 runs to the time limit.", "N",
        std::to_string(defaults.ga.generations));
    add("formulation", "exact: one of " + listOf(formulationNames) + ".", "F", defaults.formulation);
    line.addOption({"plain-model", "exact: no warm start, symmetry breaking or extra bounds."});
}

SolveOptions solveOptionsOf(const CommandLine &line)
{
    constexpr std::int64_t any = 1'000'000'000'000'000'000;
    SolveOptions options;
    options.method = line.parsed("method", oneOf(methodNames));
    options.timeLimit = line.parsed("time-limit", realIn(0.001, 1e7));
    if (line.isSet("threads"))
        options.threads = static_cast<int>(line.parsed("threads", wholeIn(1, 1024)));
    options.seed = static_cast<std::uint64_t>(line.parsed("seed", wholeIn(0, any)));
    for (const QString &name : line.values("without"))
        options.without.push_back(oneOf(generatorNames)(name.toStdString()));
    options.ga.population = line.parsed("population", wholeIn(2, 100'000));
    options.ga.matingPool = line.parsed("mating-pool", realIn(0.01, 1));
    options.ga.crossover = line.parsed("crossover", realIn(0, 1));
    options.ga.mutation = line.parsed("mutation", realIn(0, 1));
    options.ga.generations = line.parsed("generations", wholeIn(0, any));
    options.formulation = line.parsed("formulation", oneOf(formulationNames));
    options.plainModel = line.isSet("plain-model");
    return options;
}

} // namespace glassplan

#include "commandline.h"

#include "console.h"
#include "decimal.h"
#include "files.h"

namespace glassplan {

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

int answerOtherWord(const QString &word, const std::string &help)
{
    if (word == "--version" || word == "--help" || word == "-h" || word == "help") {
        printOut(word == "--version" ? "Glassplan " GLASSPLAN_VERSION "\n" : help);
        return 0;
    }
    printErr((word.isEmpty() ? "" : '"' + printable(word.toStdString()) + "\" is not a command.\n") + help);
    return exitStatusOf(Failure::BadInput);
}

std::filesystem::path pathOf(const QString &text)
{
    return pathFromUtf8(text.toStdString());
}

void checkNotInput(const QString &out, const QString &input)
{
    std::error_code missing;
    if (std::filesystem::equivalent(pathOf(out), pathOf(input), missing))
        throw Error(Message("usage.out-is-input", "--out would overwrite the job itself. Choose another name."));
}

void addSolveOptions(CommandLine &line)
{
    for (const SolveOption &option : optionTable()) {
        constexpr std::array prefixes{"", "ga-*: ", "exact: "};
        std::string help = prefixes.at(static_cast<std::size_t>(option.group)) + option.help.text();
        if (!option.choices.empty())
            help += " One of " + listOf(option.choices) + ".";
        for (const std::string &text : option.texts({}))
            help += " Default: " + text
                + (option.zeroMeans == Message() ? "." : ", for " + option.zeroMeans.text() + ".");
        const char *operand = option.holds<bool>() ? "" : (option.choices.empty() ? "N" : "NAME");
        line.addOption({QString::fromStdString(option.flag()), QString::fromStdString(help), operand});
    }
}

SolveOptions solveOptionsOf(const CommandLine &line, SolveOptions options)
{
    for (const SolveOption &option : optionTable()) {
        const QString flag = QString::fromStdString(option.flag());
        if (!line.isSet(flag))
            continue;
        const auto read = [&](const std::string &text) { option.read(text, options); };
        if (const auto *list = std::get_if<std::vector<std::string> SolveOptions::*>(&option.member)) {
            (options.**list).clear();
            for (const QString &text : line.values(flag))
                CommandLine::parsed(flag, text, read);
        } else if (option.holds<bool>()) {
            option.read({}, options);
        } else {
            line.parsed(flag, read);
        }
    }
    return options;
}

void addWithinOption(CommandLine &line)
{
    line.addOption({"within",
                    "Gives the plan of fewest patterns that costs at most so much more than the cheapest found.",
                    "PERCENT"});
}

std::optional<double> withinOf(const CommandLine &line)
{
    if (!line.isSet("within"))
        return std::nullopt;
    return line.parsed("within", [](const std::string &text) {
        const Decimal percent = parseDecimal(text.substr(0, text.size() - (text.ends_with('%') ? 1 : 0)));
        if (percent < Decimal())
            throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(text));
        return percent.toDouble() / 100;
    });
}

} // namespace glassplan

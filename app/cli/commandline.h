#pragma once

#include "message.h"
#include "options.h"

#include <QCommandLineParser>

#include <filesystem>

namespace glassplan {

// One subcommand's words. Bad usage throws an Error.
class CommandLine : public QCommandLineParser
{
public:
    // `usage` is the first line of the help, such as "glassplan-cli check PLAN.json".
    CommandLine(QString usage, const QString &description);

    // Returns false if it printed the help instead.
    bool read(const QStringList &arguments, qsizetype leastOperands, qsizetype mostOperands);

    // Passes one of the option's texts to `parse`, and adds the option's name to an Error that it throws.
    template<typename Parse>
    static auto parsed(const QString &option, const QString &text, Parse parse)
    {
        try {
            return parse(text.toStdString());
        } catch (const Error &error) {
            throw Error(located(Message::verbatim("--" + option.toStdString()), error.messages().front()));
        }
    }

    template<typename Parse>
    auto parsed(const QString &option, Parse parse) const
    {
        return parsed(option, value(option), parse);
    }

private:
    QString m_usage;
};

// Answers a first word that is none of the program's commands, such as --help, and returns the exit status.
int answerOtherWord(const QString &word, const std::string &help);

std::filesystem::path pathOf(const QString &text);
// Throws an Error if --out names the job's own file.
void checkNotInput(const QString &out, const QString &input);

void addSolveOptions(CommandLine &line);
// Replaces those of `options` that the line gives.
SolveOptions solveOptionsOf(const CommandLine &line, SolveOptions options = {});

void addWithinOption(CommandLine &line);
std::optional<double> withinOf(const CommandLine &line); // It is a share.

} // namespace glassplan

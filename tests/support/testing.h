#pragma once

#include "job.h"
#include "message.h"
#include "options.h"

#include <QString>

#include <filesystem>

namespace glassplan::testing {

// The property tests divide their rounds by this, since the sanitizers make the engine many times slower.
#ifdef __SANITIZE_ADDRESS__
inline constexpr int slowdown = 20;
#else
inline constexpr int slowdown = 1;
#endif

// For a run that is soon proven, or that the test stops, so that the slowest machine ends it long before the limit.
inline SolveOptions unhurried(const std::string &method = "auto")
{
    SolveOptions options;
    options.method = method;
    options.timeLimit = 250;
    return options;
}

// The run is cut short anywhere, so a test may ask only for what holds at any moment.
inline SolveOptions cutShort(double seconds)
{
    SolveOptions options;
    options.timeLimit = seconds * slowdown;
    return options;
}

// A file below tests/data.
std::filesystem::path dataPath(const std::string &name);
// NAME.json, which is one of the examples or else in tests/data/jobs.
QString jobPath(const std::string &name);
Job sharedJob(const std::string &name);
// A job from JSON text, not yet validated.
Job jobFromText(std::string_view json);

// What the Error thrown by `action` says; empty if there is none.
QString errorOf(const std::function<void()> &action);

struct Finished
{
    int status = -1;
    QString out;
    QString err;
};

// A program in the build's bin folder, such as "glassplan-cli".
QString programPath(const QString &name);
Finished runCli(const QStringList &arguments);

#ifndef _WIN32
// False if there is no such process. One that has ended has the id 0, which kill() takes for the caller's whole group.
bool signalProcess(qint64 id, int signal);
#endif

} // namespace glassplan::testing

#include "testing.h"

#include "files.h"
#include "jobfile.h"

#include <QCoreApplication>
#include <QFile>
#include <QProcess>

#include <csignal>

namespace glassplan::testing {

// In every test, and in the programs that it starts, a generator's faulty pattern is a failure.
[[maybe_unused]] const bool isStrict = qputenv("GLASSPLAN_STRICT", "1");

std::filesystem::path dataPath(const std::string &name)
{
    return pathFromUtf8(GLASSPLAN_SOURCE_DIR "/tests/data/" + name);
}

QString jobPath(const std::string &name)
{
    const QString example = QString::fromStdString(GLASSPLAN_SOURCE_DIR "/resources/examples/" + name + ".json");
    return QFile::exists(example) ? example : QString::fromStdString(toUtf8(dataPath("jobs/" + name + ".json")));
}

Job sharedJob(const std::string &name)
{
    return readJob(pathFromUtf8(jobPath(name).toStdString()));
}

Job jobFromText(std::string_view json)
{
    return jobFromJson(parseJson(json));
}

QString errorOf(const std::function<void()> &action)
{
    try {
        action();
    } catch (const Error &error) {
        return error.what();
    }
    return {};
}

QString programPath(const QString &name)
{
    return QCoreApplication::applicationDirPath() + '/' + name;
}

Finished runCli(const QStringList &arguments)
{
    QProcess process;
    process.start(programPath("glassplan-cli"), arguments);
    process.closeWriteChannel();
    if (!process.waitForFinished(120'000) || process.exitStatus() != QProcess::NormalExit)
        return {-1, {}, process.errorString()};
    const auto text = [](const QByteArray &bytes) { return QString::fromUtf8(bytes).remove('\r'); };
    return {process.exitCode(), text(process.readAllStandardOutput()), text(process.readAllStandardError())};
}

#ifndef _WIN32
bool signalProcess(qint64 id, int signal)
{
    return id > 0 && ::kill(static_cast<pid_t>(id), signal) == 0;
}
#endif

} // namespace glassplan::testing

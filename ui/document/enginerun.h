#pragma once

#include "options.h"
#include "protocol.h"

#include <QProcess>
#include <QThreadPool>

namespace glassplan {

// One run of glassplan-cli in a child process. Destroying it ends the process.
class EngineRun : public QObject
{
    Q_OBJECT

public:
    // `command` is "solve" or "tradeoff".
    EngineRun(const QString &program, const QString &command, const Job &job, const SolveOptions &options,
              QObject *parent = nullptr);
    ~EngineRun() override;

    // The engine has a moment to send its result, and is then killed.
    void stop();
    bool wasStopped() const { return m_stopped; }
    qint64 processId() const { return m_process.processId(); }

Q_SIGNALS:
    // The last event is a Result or an Error, even if the engine dies or cannot start. Plans have passed the verifier.
    void received(const glassplan::Event &event);

private:
    void readOn();
    void deliver(const std::vector<Event> &events);
    Event exitError();

    QProcess m_process;
    QByteArray m_unparsed;
    bool m_parsing = false;
    bool m_exited = false;
    bool m_ended = false;
    bool m_stopped = false;
    QThreadPool m_parser; // It is the last member, so that it is waited for first.
};

// The engine is glassplan-cli, beside the running program.
QString defaultEnginePath();

} // namespace glassplan

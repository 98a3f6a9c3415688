#include "enginerun.h"

#include "jobfile.h"

#include <QCoreApplication>
#include <QDir>
#include <QTimer>

#include <algorithm>

namespace glassplan {

namespace {

constexpr int killAfterMilliseconds = 400;

QStringList argumentsFor(const QString &command, const SolveOptions &options)
{
    QStringList arguments{command, "-", "--progress", "json", "--stop-on-eof"};
    for (const SolveOption &option : optionTable()) {
        for (const std::string &text : option.texts(options))
            arguments << QString::fromStdString("--" + option.flag() + (text.empty() ? "" : "=" + text));
    }
    return arguments;
}

// The newest line is parsed first, so that a plan which a later one replaces need not be read at all.
std::vector<Event> parseLines(const QByteArray &text)
{
    const QByteArrayList lines = text.split('\n');
    std::vector<Event> events;
    bool havePlan = false;
    for (auto line = lines.rbegin(); line != lines.rend(); ++line) {
        if (!line->startsWith('{') || (havePlan && line->startsWith(R"({"event": "plan")")))
            continue;
        try {
            const Event &event = events.emplace_back(parseEvent({line->constData(), std::size_t(line->size())}));
            havePlan = havePlan || event.kind == Event::Kind::Plan;
        } catch (const Error &error) {
            Message cause = Message("engine.unreadable", "The engine's answer was refused. %1");
            events.push_back(
                Event::of(Event::Kind::Error, Error(cause.arg(error.messages().front()), Failure::Internal)));
        }
    }
    std::reverse(events.begin(), events.end());
    return events;
}

} // namespace

EngineRun::EngineRun(const QString &program, const QString &command, const Job &job, const SolveOptions &options,
                     QObject *parent)
    : QObject(parent)
{
    const auto exited = [this] {
        m_exited = true;
        readOn();
    };
    connect(&m_process, &QProcess::readyReadStandardOutput, this, &EngineRun::readOn);
    connect(&m_process, &QProcess::finished, this, exited);
    // It is queued, since on Windows it comes from within start(), before anyone listens.
    connect(
        &m_process, &QProcess::errorOccurred, this,
        [exited](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart)
                exited();
        },
        Qt::QueuedConnection);
    m_process.start(program, argumentsFor(command, options));
    if (m_process.state() != QProcess::NotRunning)
        m_process.write(QByteArray::fromStdString(toLine(toJson(job)) + '\n'));
}

EngineRun::~EngineRun()
{
    m_process.disconnect(this);
    m_process.kill();
    m_process.waitForFinished(1000);
}

void EngineRun::stop()
{
    if (std::exchange(m_stopped, true))
        return;
    m_process.closeWriteChannel();
    QTimer::singleShot(killAfterMilliseconds, Qt::PreciseTimer, &m_process, &QProcess::kill);
}

// Reading and verifying a large plan takes long enough to be felt, so another thread does it.
void EngineRun::readOn()
{
    if (m_process.isOpen())
        m_unparsed += m_process.readAllStandardOutput();
    if (m_parsing || m_ended)
        return;
    const qsizetype complete = m_unparsed.lastIndexOf('\n') + 1;
    if (complete == 0) {
        if (m_exited)
            deliver({exitError()});
        return;
    }
    m_parsing = true;
    m_parser.start([this, lines = m_unparsed.first(complete)] {
        QMetaObject::invokeMethod(this, [this, events = parseLines(lines)] {
            m_parsing = false;
            deliver(events);
            readOn();
        });
    });
    m_unparsed.remove(0, complete);
}

void EngineRun::deliver(const std::vector<Event> &events)
{
    for (const Event &event : events) {
        if (m_ended)
            return;
        m_ended = event.kind == Event::Kind::Result || event.kind == Event::Kind::Error;
        Q_EMIT received(event);
    }
}

Event EngineRun::exitError()
{
    if (m_process.error() == QProcess::FailedToStart) {
        const Message cause
            = Message("engine.no-start", "The engine \"%1\" could not be started. Install Glassplan again.")
                  .arg(QDir::toNativeSeparators(m_process.program()).toStdString());
        return Event::of(Event::Kind::Error, Error(cause, Failure::Internal));
    }
    std::vector<Message> messages{
        Message("engine.died", "The engine ended unexpectedly. Your order and the best plan so far are kept.")};
    if (const QByteArray said = m_process.readAllStandardError().trimmed(); !said.isEmpty())
        messages.push_back(Message::verbatim(QString::fromUtf8(said).right(300).toStdString()));
    return Event::of(Event::Kind::Error, Error(messages, Failure::Internal));
}

QString defaultEnginePath()
{
    return QCoreApplication::applicationDirPath() + "/glassplan-cli";
}

} // namespace glassplan

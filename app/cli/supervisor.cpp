#include "supervisor.h"

#include "console.h"
#include "deadline.h"
#include "totals.h"

#include <atomic>
#include <condition_variable>
#include <csignal>
#include <mutex>
#include <thread>
#include <utility>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace glassplan {

namespace {

std::atomic_bool stopAsked = false;
bool threadLeftBehind = false;
bool errorsAreEvents = false;

extern "C" void askToStop(int signal)
{
    stopAsked = true;
    static_cast<void>(std::signal(signal, askToStop));
}

void stopAtEndOfInput()
{
    threadLeftBehind = true;
    std::thread([] {
        for (char byte = 0; read(0, &byte, 1) > 0;) { }
        stopAsked = true;
    }).detach();
}

// What the work has to tell. The work may outlive its supervisor, so they share this.
struct Mailbox
{
    void post(Event event)
    {
        const std::scoped_lock lock(mutex);
        if (event.kind == Event::Kind::Plan)
            std::erase_if(events, [](const Event &older) { return older.kind == Event::Kind::Plan; });
        finished = event.kind == Event::Kind::Result || event.kind == Event::Kind::Error;
        events.push_back(std::move(event));
        if (finished)
            wake.notify_one();
    }

    std::vector<Event> collect()
    {
        std::unique_lock lock(mutex);
        wake.wait_for(lock, std::chrono::milliseconds(10), [this] { return finished; });
        return std::exchange(events, {});
    }

    std::mutex mutex;
    std::condition_variable wake;
    std::vector<Event> events;
    bool finished = false;
};

void perform(const Work &work, Mailbox &mailbox, bool wantsBatch, const std::stop_token &stop)
{
    const auto sink = [&](Event::Kind kind) {
        return [&mailbox, kind](const auto &content) { mailbox.post(Event::of(kind, content)); };
    };
    Observer observer;
    observer.progress = [&](const Progress &progress) { mailbox.post(Event::of(progress)); };
    observer.betterPlan = sink(Event::Kind::Plan);
    if (wantsBatch) {
        observer.batch = sink(Event::Kind::Batch);
        observer.noBatch = sink(Event::Kind::Batch);
    }
    try {
        sink(Event::Kind::Result)(work(observer, sink(Event::Kind::Point), stop));
    } catch (const Error &error) {
        sink(Event::Kind::Error)(error);
    } catch (const std::exception &exception) {
        sink(Event::Kind::Error)(
            Error(Message("run.failed", "The engine failed: %1").arg(exception.what()), Failure::Internal));
    }
}

class Display
{
public:
    explicit Display(bool json)
        : m_json(json)
        , m_terminal(!json && errIsTerminal())
    {
    }
    ~Display() { showLine({}); }

    void show(const Event &event)
    {
        if (m_json && event.kind != Event::Kind::Result && event.kind != Event::Kind::Error)
            printOut(toLine(event) + '\n');
        if (event.kind != Event::Kind::Progress)
            return;
        const Progress &progress = event.progress;
        showLine(formatNumber(progress.seconds, 1) + " s  " + progress.stage + "  best "
                 + (progress.cost ? formatNumber(*progress.cost) : "none yet") + "  bound "
                 + formatNumber(progress.lowerBound));
    }

private:
    void showLine(const std::string &text)
    {
        if (m_terminal)
            printErr('\r' + std::string(m_shown, ' ') + '\r' + text);
        m_shown = text.size();
    }

    bool m_json;
    bool m_terminal;
    std::size_t m_shown = 0;
};

// The time limit covers saving too, and a plan may hold hundreds of thousands of panels.
double secondsToSave(const Plan &plan)
{
    std::size_t placements = 0;
    for (const Pattern &pattern : plan.patterns)
        placements += pattern.placements.size();
    return 5e-6 * static_cast<double>(placements);
}

void record(Event event, Outcome &outcome)
{
    if (event.kind == Event::Kind::Batch) {
        outcome.batch = std::move(event.plan);
        outcome.whyNoBatch = std::move(event.messages);
    } else if (event.plan && event.kind == Event::Kind::Point) {
        addToCurve(outcome.points, *event.plan);
    } else if (event.plan) {
        outcome.plan = std::move(*event.plan);
    }
}

} // namespace

void addSupervisionOptions(CommandLine &line)
{
    line.addOption({"progress", "\"json\" writes one JSON event a line to standard output.", "json"});
    line.addOption({"stop-on-eof", "Stops, as on Ctrl-C, when standard input closes."});
}

Supervision supervisionOf(const CommandLine &line)
{
    if (line.isSet("progress") && line.value("progress") != "json")
        throw Error(Message("usage.progress", "--progress takes only \"json\"."));
    errorsAreEvents = line.isSet("progress");
    return {line.isSet("progress"), line.isSet("stop-on-eof"), line.isSet("progress")};
}

Work solving(const Job &job, const SolveOptions &options)
{
    return [job, options](const Observer &observer, const PointSink &, const std::stop_token &stop) {
        return solve(job, options, observer, stop);
    };
}

Outcome supervise(Work work, double timeLimit, const Supervision &supervision)
{
    static_cast<void>(std::signal(SIGINT, askToStop));
    static_cast<void>(std::signal(SIGTERM, askToStop));
    if (supervision.stopOnEof)
        stopAtEndOfInput();

    const auto mailbox = std::make_shared<Mailbox>();
    std::jthread worker([mailbox, work = std::move(work), supervision](const std::stop_token &stop) {
        perform(work, *mailbox, supervision.wantsBatch, stop);
    });
    Display display(supervision.json);
    Outcome outcome;
    const Deadline clock;
    double giveUpAt = timeLimit * 1.03;
    // Without any plan it is worth waiting a little longer.
    while (clock.elapsed() < giveUpAt + (outcome.plan.patterns.empty() ? (outcome.stopped ? 0.2 : 0.7) : 0)) {
        if (stopAsked && worker.request_stop()) {
            outcome.stopped = true;
            giveUpAt = std::min(giveUpAt, clock.elapsed() + 0.15);
        }
        for (Event &event : mailbox->collect()) {
            if (event.kind == Event::Kind::Error)
                throw Error(event.messages, event.failure);
            display.show(event);
            const bool last = event.kind == Event::Kind::Result;
            record(std::move(event), outcome);
            if (last)
                return outcome;
        }
        giveUpAt = std::min(giveUpAt, timeLimit * 1.03 - secondsToSave(outcome.plan));
    }
    worker.request_stop();
    worker.detach();
    threadLeftBehind = true;
    if (outcome.plan.patterns.empty())
        throw noPlanInTime();
    outcome.plan.seconds = clock.elapsed();
    return outcome;
}

int runCommand(const std::function<int()> &command)
{
    int status = 0;
    try {
        status = command();
    } catch (const Error &error) {
        if (errorsAreEvents)
            printOut(toLine(Event::of(Event::Kind::Error, error)) + '\n');
        printMessages(error.messages());
        status = exitStatusOf(error.failure());
    }
    if (!threadLeftBehind)
        return status;
#ifdef _WIN32
    // There _Exit still unloads the DLLs, which may wait for a lock that the thread held.
    TerminateProcess(GetCurrentProcess(), static_cast<UINT>(status));
#endif
    std::_Exit(status);
}

} // namespace glassplan

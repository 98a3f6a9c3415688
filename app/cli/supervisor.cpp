#include "supervisor.h"

#include "console.h"
#include "deadline.h"
#include "tradeoff.h"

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

// This is about 120 MB of JSON. Only the result and the points of a curve are sent whatever their size.
constexpr std::int64_t mostPlacementsInEvents = 2'000'000;
constexpr double secondsToSaveOnePlacement = 5e-7;
constexpr double mostSecondsLate = 0.3;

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

// The work may outlive its supervisor, so they share this queue.
struct EventQueue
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

void perform(const Work &work, EventQueue &queue, const Supervision &supervision, const std::stop_token &stop)
{
    const auto sink = [&](Event::Kind kind) {
        return [&queue, kind](const auto &content) { queue.post(Event::of(kind, content)); };
    };
    Observer observer;
    observer.progress = [&](const Progress &progress) { queue.post(Event::of(progress)); };
    observer.betterPlan = sink(Event::Kind::Plan);
    observer.shortfall = sink(Event::Kind::Shortfall);
    if (supervision.json)
        observer.mostBatchPlacements = mostPlacementsInEvents;
    if (supervision.wantsBatch) {
        observer.batch = [&](const Batch &batch) {
            Event event = batch.whyNot ? Event::of(Event::Kind::Batch, *batch.whyNot) : Event{Event::Kind::Batch};
            event.plan = batch.plan;
            queue.post(std::move(event));
        };
    }
    if (const std::optional<Error> error
        = failureOf([&] { sink(Event::Kind::Result)(work(observer, sink(Event::Kind::Point), stop)); }))
        sink(Event::Kind::Error)(*error);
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
        const bool isTooLarge
            = event.kind == Event::Kind::Plan && event.plan && placementCount(*event.plan) > mostPlacementsInEvents;
        if (m_json && event.kind != Event::Kind::Result && event.kind != Event::Kind::Error && !isTooLarge)
            printEvent(event);
        if (event.kind != Event::Kind::Progress)
            return;
        const Progress &progress = event.progress;
        showLine(formatNumber(progress.seconds, 1) + " s  " + progress.stage + "  best "
                 + (progress.cost ? formatCost(*progress.cost, 2) : "none yet") + "  bound "
                 + formatCost(progress.lowerBound, 2));
    }

private:
    void showLine(const std::string &text)
    {
        if (m_terminal)
            printErr('\r' + std::string(m_shownLength, ' ') + '\r' + text);
        m_shownLength = text.size();
    }

    bool m_json;
    bool m_terminal;
    std::size_t m_shownLength = 0;
};

// The time limit covers saving too, and a plan may hold millions of panels.
double secondsToSave(const Plan &plan)
{
    return secondsToSaveOnePlacement * static_cast<double>(placementCount(plan));
}

// A plan may have no patterns, but never no job.
bool hasPlan(const Outcome &outcome)
{
    return !outcome.plan.job.panels.empty();
}

void record(Event event, Outcome &outcome)
{
    if (event.kind == Event::Kind::Batch) {
        outcome.batch = std::move(event.plan);
        outcome.whyNoBatch = std::move(event.messages);
    } else if (event.plan && event.kind == Event::Kind::Point) {
        addToCurve(outcome.points, *event.plan);
    } else if (event.plan && event.kind != Event::Kind::Shortfall) {
        outcome.plan = std::move(*event.plan);
    }
}

} // namespace

std::optional<Error> failureOf(const std::function<void()> &action)
{
    const auto fault = [](const char *what) {
        return Error(Message("run.failed", "The engine failed: %1").arg(what), Failure::Internal);
    };
    try {
        action();
        return std::nullopt;
    } catch (const Error &error) {
        return error;
    } catch (const std::exception &exception) {
        return fault(exception.what());
    } catch (...) {
        // COIN-OR's exceptions are not standard ones.
        return fault("an exception of a library");
    }
}

void printEvent(const Event &event)
{
    writeLine(toJson(event), printOut);
}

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

Outcome supervise(Work work, const Job &job, double timeLimit, const Supervision &supervision)
{
    static_cast<void>(std::signal(SIGINT, askToStop));
    static_cast<void>(std::signal(SIGTERM, askToStop));
    if (supervision.stopOnEof)
        stopAtEndOfInput();

    const auto queue = std::make_shared<EventQueue>();
    std::jthread worker([queue, work = std::move(work), supervision](const std::stop_token &stop) {
        perform(work, *queue, supervision, stop);
    });
    Display display(supervision.json);
    Outcome outcome;
    const Deadline clock;
    double giveUpAt = timeLimit * 1.03;
    // Without any plan it is worth waiting a little longer.
    while (clock.elapsed() < giveUpAt + (!hasPlan(outcome) ? (outcome.stopped ? 0.2 : 0.7) : 0)) {
        if (stopAsked && worker.request_stop()) {
            outcome.stopped = true;
            giveUpAt = std::min(giveUpAt, clock.elapsed() + 0.15);
        }
        for (Event &event : queue->collect()) {
            if (event.kind == Event::Kind::Error)
                throw Error(event.messages, event.failure);
            // A better plan of millions of panels may come too late to be saved in time.
            if (event.kind == Event::Kind::Plan && event.plan && hasPlan(outcome)
                && secondsToSave(*event.plan) - secondsToSave(outcome.plan)
                    > std::max(0.0, giveUpAt - clock.elapsed()) + mostSecondsLate) {
                giveUpAt = 0;
                break;
            }
            display.show(event);
            if (event.kind == Event::Kind::Shortfall && event.plan && supervision.onShortfall)
                supervision.onShortfall(*event.plan);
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
    if (!hasPlan(outcome))
        throw noPlanInTime(job);
    outcome.plan.seconds = clock.elapsed();
    return outcome;
}

int runCommand(const std::function<int()> &command, const std::function<void(int)> &beforeEnd)
{
    int status = 0;
    if (const std::optional<Error> error = failureOf([&] { status = command(); })) {
        if (errorsAreEvents)
            printEvent(Event::of(Event::Kind::Error, *error));
        printMessages(error->messages());
        status = exitStatusOf(error->failure());
    }
    if (const std::error_code error = outputError()) {
        printErr("Cannot write to standard output: " + error.message() + ".\n");
        status = std::max(status, exitStatusOf(Failure::BadInput));
    }
    restoreConsole();
    if (beforeEnd)
        beforeEnd(status);
    if (!threadLeftBehind)
        return status;
#ifdef _WIN32
    // There _Exit still unloads the DLLs, which may wait for a lock that the thread held.
    TerminateProcess(GetCurrentProcess(), static_cast<UINT>(status));
#endif
    std::_Exit(status);
}

} // namespace glassplan

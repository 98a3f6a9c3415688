#include "solver.h"

#include "enginerun.h"
#include "roworder.h"
#include "totals.h"

#include <QThread>

#include <algorithm>

namespace glassplan {

namespace {

constexpr int typingPauseMilliseconds = 300;
constexpr std::size_t mostCurvePoints = 2000;

void addPoint(std::vector<Progress> &curve, const Progress &progress)
{
    // An overnight run must not fill the project file: of a long curve, every other point goes.
    if (curve.size() >= mostCurvePoints) {
        std::size_t index = 0;
        std::erase_if(curve, [&](const Progress &) { return index++ % 2 == 1; });
    }
    curve.push_back(progress);
}

bool asksTheSame(const Scenario &a, const Scenario &b)
{
    return a.options == b.options && a.unread == b.unread && isSameProblemInAnyOrder(a.job, b.job);
}

// Returns the plan so far, with a curve that ends where the plan stands.
std::shared_ptr<const Solution> withCurve(Solution solution, const std::vector<Progress> &curve)
{
    const Progress last = curve.empty() ? Progress() : curve.back();
    const Plan &plan = solution.plan;
    solution.progress = curve;
    solution.progress.push_back(
        {std::max(last.seconds, plan.seconds), last.stage, totalsOf(plan).cost, plan.lowerBound, last.relaxedCost});
    return std::make_shared<const Solution>(std::move(solution));
}

void release(EngineRun *&engine)
{
    if (engine) {
        engine->disconnect();
        std::exchange(engine, nullptr)->deleteLater();
    }
}

} // namespace

Solver::Solver(Document *document, QString enginePath)
    : m_document(document)
    , m_enginePath(std::move(enginePath))
{
    m_typingPause.setSingleShot(true);
    m_typingPause.setInterval(typingPauseMilliseconds);
    connect(&m_typingPause, &QTimer::timeout, this, [this] {
        const Scenario &scenario = m_document->current();
        const auto run = m_runs.find(m_document->currentId());
        const bool underWay = run != m_runs.end() && run->second.state.phase != RunState::Phase::Idle
            && asksTheSame(run->second.asked, scenario);
        if (!underWay && !isUpToDate(scenario) && scenario.unread.empty() && findProblems(scenario.job).empty())
            start(m_document->currentId());
    });
    connect(document, &Document::edited, this, &Solver::noteEdit);
    connect(document, &Document::listChanged, this, &Solver::forgetDeleted);
    connect(document, &Document::changed, this, &Solver::addMissingBatch, Qt::QueuedConnection);
}

void Solver::start(ScenarioId id, Task task)
{
    Run &run = m_runs[id];
    abandon(run);
    std::erase(m_waiting, id);
    run.state.task = task;
    run.state.phase = RunState::Phase::Waiting;
    run.asked = m_document->scenario(id);
    m_waiting.push_back(id);
    Q_EMIT stateChanged(id);
    launchWaiting();
}

void Solver::startAll()
{
    std::vector<ScenarioId> all;
    std::vector<ScenarioId> unsolved;
    for (int index = 0; index < m_document->count(); ++index) {
        all.push_back(m_document->idAt(index));
        if (!isUpToDate(m_document->scenario(all.back())))
            unsolved.push_back(all.back());
    }
    for (const ScenarioId id : unsolved.empty() ? all : unsolved) {
        if (state(id).phase == RunState::Phase::Idle)
            start(id);
    }
}

void Solver::stopAll()
{
    m_typingPause.stop();
    for (const ScenarioId id : std::exchange(m_waiting, {})) {
        m_runs[id].state = {};
        Q_EMIT stateChanged(id);
    }
    for (auto &[id, run] : m_runs) {
        if (run.engine)
            run.engine->stop();
    }
}

bool Solver::isBusy() const
{
    return std::ranges::any_of(m_runs, [](const auto &run) { return run.second.state.phase != RunState::Phase::Idle; });
}

const RunState &Solver::state(ScenarioId id) const
{
    static const RunState never;
    const auto found = m_runs.find(id);
    return found == m_runs.end() ? never : found->second.state;
}

qint64 Solver::processId(ScenarioId id) const
{
    const auto found = m_runs.find(id);
    return found != m_runs.end() && found->second.engine ? found->second.engine->processId() : 0;
}

void Solver::setSolvesAsYouType(bool on)
{
    m_solvesAsYouType = on;
    if (on)
        m_typingPause.start();
    else
        m_typingPause.stop();
}

void Solver::launchWaiting()
{
    // Each engine is parallel itself, so a few at a time keep all cores busy without eating each other's time limit.
    const int mostAtOnce = std::max(2, QThread::idealThreadCount() / 4);
    const auto running = [](const auto &run) { return run.second.engine != nullptr; };
    while (!m_waiting.empty() && std::count_if(m_runs.begin(), m_runs.end(), running) < mostAtOnce) {
        const ScenarioId id = m_waiting.front();
        m_waiting.pop_front();
        Run &run = m_runs[id];
        run.asked = m_document->scenario(id);
        try {
            validate(run.asked);
            const bool curve = run.state.task == Task::Tradeoff;
            SolveOptions options = run.asked.options;
            if (curve)
                options.method = SolveOptions().method;
            run.engine = new EngineRun(m_enginePath, curve ? "tradeoff" : "solve", run.asked.job, options, this);
            connect(run.engine, &EngineRun::received, this, [this, id](const Event &event) { handle(id, event); });
            run.state.phase = RunState::Phase::Running;
        } catch (const Error &error) {
            run.state.phase = RunState::Phase::Idle;
            run.state.failure = error;
        }
        Q_EMIT stateChanged(id);
    }
}

void Solver::handle(ScenarioId id, const Event &event)
{
    Run &run = m_runs.at(id);
    if (event.kind == Event::Kind::Progress) {
        addPoint(run.state.progress, event.progress);
        Q_EMIT progressed(id);
    } else if (event.kind == Event::Kind::Batch) {
        run.found.batch = event.plan;
        run.found.whyNoBatch = event.messages;
        if (event.plan)
            run.state.batchCost = totalsOf(*event.plan).cost;
    } else if (event.kind == Event::Kind::Shortfall) {
        run.state.shortfall = event.plan;
    } else if (event.plan && event.kind == Event::Kind::Point) {
        m_document->addResult(id, {.points = std::make_shared<const std::vector<Plan>>(1, *event.plan)});
    } else if (event.plan && event.kind == Event::Kind::Plan && run.state.task == Task::Optimise) {
        run.found.plan = *event.plan;
        m_document->addResult(id, {withCurve(run.found, run.state.progress)});
    } else if (event.kind == Event::Kind::Result || event.kind == Event::Kind::Error) {
        finish(id, event);
    }
}

void Solver::finish(ScenarioId id, const Event &event)
{
    Run &run = m_runs.at(id);
    run.state.stopped = run.engine->wasStopped();
    run.state.phase = RunState::Phase::Idle;
    release(run.engine);
    if (!event.plan && !run.state.stopped && asksTheSame(run.asked, m_document->scenario(id)))
        run.state.failure = Error(event.messages, event.failure);
    if (event.plan)
        run.found.plan = *event.plan;

    if (run.state.task == Task::Optimise && !run.found.plan.job.panels.empty()) {
        const bool hasEndedByItself = event.plan && !run.state.stopped;
        m_document->addResult(id, {withCurve(run.found, run.state.progress), {}, hasEndedByItself});
        run.state.keptEarlier = rankOf(m_document->scenario(id).solution->plan) < rankOf(run.found.plan);
    }
    run.found = {};
    Q_EMIT stateChanged(id);
    launchWaiting();
}

void Solver::abandon(Run &run)
{
    release(run.engine);
    run = {};
}

void Solver::noteEdit(ScenarioId id)
{
    const auto found = m_runs.find(id);
    if (found != m_runs.end() && !asksTheSame(found->second.asked, m_document->scenario(id))) {
        Run &run = found->second;
        const bool superseded = run.engine && run.state.task == Task::Optimise
            && isSuperseded(m_document->scenario(id), run.asked.job, run.asked.options.method);
        if (superseded || run.state.phase == RunState::Phase::Idle) {
            abandon(run);
            Q_EMIT stateChanged(id);
            launchWaiting();
        }
    }
    if (m_solvesAsYouType)
        m_typingPause.start();
}

void Solver::forgetDeleted()
{
    const auto deleted = [this](ScenarioId id) { return m_document->indexOf(id) < 0; };
    std::erase_if(m_waiting, deleted);
    for (auto &[id, run] : m_runs) {
        if (deleted(id))
            abandon(run);
    }
    std::erase_if(m_runs, [&](const auto &run) { return deleted(run.first); });
    Q_EMIT stateChanged(m_document->currentId());
    launchWaiting();
}

// A plan from a file or from the trade-off curve comes without the batch plan to compare it with.
void Solver::addMissingBatch()
{
    for (int index = 0; index < m_document->count() && !m_batchRun; ++index) {
        const ScenarioId id = m_document->idAt(index);
        const std::shared_ptr<const Solution> solution = m_document->scenario(id).solution;
        if (!solution || solution->batch || !solution->whyNoBatch.empty() || processId(id) != 0)
            continue;
        SolveOptions options;
        options.method = "batch";
        m_batchRun = new EngineRun(m_enginePath, "solve", solution->plan.job, options, this);
        connect(m_batchRun, &EngineRun::received, this, [this, id, solution](const Event &event) {
            if (event.kind != Event::Kind::Batch && event.kind != Event::Kind::Error)
                return;
            release(m_batchRun);
            if (m_document->indexOf(id) >= 0 && m_document->scenario(id).solution == solution)
                m_document->setBatch(id, event.plan, event.messages);
            addMissingBatch();
        });
    }
}

} // namespace glassplan

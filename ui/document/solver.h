#pragma once

#include "document.h"
#include "protocol.h"

#include <QTimer>

#include <deque>
#include <map>

namespace glassplan {

class EngineRun;

enum class Task { Optimise, Tradeoff };

// A scenario's present or latest run.
struct RunState
{
    enum class Phase { Idle, Waiting, Running };

    Phase phase = Phase::Idle;
    Task task = Task::Optimise;
    std::vector<Progress> progress;
    std::optional<double> batchCost;
    bool stopped = false;
    bool keptEarlier = false; // the run did not match the plan that was there
    std::optional<Error> failure; // It is forgotten when the job or the options change.
    std::optional<Plan> shortfall; // It goes with a failure, and delivers most of the order.
};

// Runs the engine on the document's scenarios, a few at a time, and puts each better plan into the document.
class Solver : public QObject
{
    Q_OBJECT

public:
    Solver(Document *document, QString enginePath);

    // Replaces a run that the scenario has. A scenario with problems gets them as its failure.
    void start(ScenarioId id, Task task = Task::Optimise);
    // Starts the scenarios that lack an up-to-date plan, or all of them if each has one.
    void startAll();
    void stopAll();

    bool isBusy() const;
    const RunState &state(ScenarioId id) const;
    qint64 processId(ScenarioId id) const;

    // Solves the current scenario again shortly after each edit that puts its plan out of date.
    void setSolvesAsYouType(bool on);

Q_SIGNALS:
    void stateChanged(glassplan::ScenarioId id);
    void progressed(glassplan::ScenarioId id);

private:
    struct Run
    {
        RunState state;
        EngineRun *engine = nullptr;
        Scenario asked; // This is the scenario as it was when the run started.
        Solution found; // Its plan is empty until the engine sends one.
    };

    void launchWaiting();
    void handle(ScenarioId id, const Event &event);
    void finish(ScenarioId id, const Event &event);
    void abandon(Run &run);
    void noteEdit(ScenarioId id);
    void forgetDeleted();
    void addMissingBatch();

    Document *m_document;
    QString m_enginePath;
    std::map<ScenarioId, Run> m_runs;
    std::deque<ScenarioId> m_waiting;
    EngineRun *m_batchRun = nullptr;
    bool m_solvesAsYouType = false;
    QTimer m_typingPause;
};

} // namespace glassplan

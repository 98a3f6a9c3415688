#include "enginerun.h"
#include "files.h"
#include "projectfile.h"
#include "rowedits.h"
#include "testing.h"
#include "totals.h"
#include "whatif.h"
#include "workspace.h"

#include <QDir>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

#ifdef _WIN32
#include <windows.h>
#else
#include <sys/resource.h>
#endif

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr int patience = 60'000;

struct Desk : Workspace
{
    Desk(const std::string &job, const QString &autosaveFolder, const QString &engine = defaultEnginePath())
        : Workspace(engine, autosaveFolder)
    {
        document.reset(readProject(jobPath(job).toStdU16String()));
    }

    const Scenario &scenario() const { return document.current(); }
    const RunState &state() const { return solver.state(document.currentId()); }
    std::int64_t substrates() const { return scenario().solution ? totalsOf(scenario().solution->plan).substrates : 0; }
    bool settles() const
    {
        return QTest::qWaitFor([this] { return !solver.isBusy(); }, patience);
    }
    bool solve(Task task = Task::Optimise)
    {
        solver.start(document.currentId(), task);
        return settles();
    }
    // A run that has a plan, and would go on for an hour.
    bool startEndlessRun()
    {
        document.edit("method", [](Scenario &scenario) {
            scenario.options.method = "ga-csa";
            scenario.options.timeLimit = 3600;
        });
        solver.start(document.currentId());
        return QTest::qWaitFor([this] { return substrates() > 0; }, patience) && solver.isBusy();
    }
    void setQuantity(std::int64_t quantity)
    {
        document.edit("quantity", [&](Scenario &scenario) { scenario.job.panels[0].quantity = quantity; });
    }
};

void killProcess(qint64 id)
{
#ifdef _WIN32
    const HANDLE process = OpenProcess(PROCESS_TERMINATE, FALSE, static_cast<DWORD>(id));
    TerminateProcess(process, 1);
    CloseHandle(process);
#else
    signalProcess(id, SIGKILL);
#endif
}

// The program that recoversAfterAKill() kills.
int editAndWait(const QString &folder)
{
    Desk desk("tsai3-a", folder);
    desk.document.save(folder + "/../saved.glassplan");
    desk.setQuantity(4321);
    return QCoreApplication::exec();
}

} // namespace

class TestWorkspace : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void solvesAndKeepsPlansThroughUndo()
    {
        Desk desk("tsai3-a", m_folder.path());
        QVERIFY(desk.solve());
        QCOMPARE(desk.substrates(), 700);
        QCOMPARE(totalsOf(desk.scenario().solution->batch.value_or(Plan())).substrates, 734);
        QVERIFY(isUpToDate(desk.scenario()) && desk.document.isModified());

        desk.setQuantity(2000);
        QVERIFY(!isUpToDate(desk.scenario()));
        QVERIFY(desk.solve());
        const std::int64_t more = desk.substrates();
        QVERIFY(more > 700);
        desk.document.undoStack()->undo();
        QVERIFY(isUpToDate(desk.scenario()) && desk.substrates() == 700);
        desk.document.undoStack()->redo();
        QVERIFY(isUpToDate(desk.scenario()) && desk.substrates() == more);
    }

    void reorderedRowsKeepTheResults()
    {
        Desk desk("tsai3-a", m_folder.path());
        desk.document.edit("substrate", [](Scenario &scenario) {
            appendSubstrate(scenario, scenario.job.substrates[0]);
            scenario.job.substrates[1].cost = Decimal::whole(2);
        });
        const auto reorder = [&] {
            desk.document.edit("sort", [](Scenario &scenario) {
                rearrangeRows(scenario, Section::Panels, {1U, 2U, 0U});
                rearrangeRows(scenario, Section::Substrates, {1U, 0U});
            });
        };
        // Reading a project verifies every plan in it.
        const auto reopensCurrent = [&] {
            const Scenario read = projectFromJson(toJson(desk.document.project())).scenarios.at(0);
            return isUpToDate(read) && hasCurrentTradeoff(read) && read.solution->batch;
        };
        QVERIFY(desk.solve() && desk.solve(Task::Tradeoff));
        const Solution before = *desk.scenario().solution;
        reorder();
        QVERIFY(reopensCurrent());
        QCOMPARE(desk.scenario().solution->plan.glassCostPerThousand.at(2), before.plan.glassCostPerThousand.at(0));
        desk.document.undoStack()->undo();
        QVERIFY(reopensCurrent() && *desk.scenario().solution == before);

        desk.solver.start(desk.document.currentId());
        reorder();
        QVERIFY2(desk.solver.isBusy(), "A run goes on while its rows are sorted.");
        QVERIFY(desk.settles() && reopensCurrent());
        desk.setQuantity(2000);
        reorder();
        QVERIFY(!isUpToDate(desk.scenario()));
        QCOMPARE(desk.scenario().solution->plan.job.panels[0].name, desk.scenario().job.panels[0].name);
    }

    void solvesAllAndAsYouType()
    {
        Desk desk("tsai3-a", m_folder.path());
        for (const std::int64_t quantity : {10, 20, 30, 0}) {
            desk.document.duplicateCurrent();
            desk.setQuantity(quantity);
        }
        desk.solver.startAll();
        QVERIFY(desk.settles());
        for (int index = 0; index < 4; ++index)
            QVERIFY(isUpToDate(desk.document.scenario(desk.document.idAt(index))));
        QVERIFY(desk.state().failure);

        desk.solver.setSolvesAsYouType(true);
        desk.setQuantity(1000);
        QVERIFY(!desk.state().failure);
        QTRY_COMPARE_WITH_TIMEOUT(desk.substrates(), 700, patience);
    }

    void stopKeepsTheBestPlan()
    {
        Desk desk("it-g86", m_folder.path());
        QVERIFY(desk.startEndlessRun());
        const std::int64_t before = desk.substrates();
        desk.solver.stopAll();
        QVERIFY(desk.settles());
        QVERIFY(desk.state().stopped && !desk.state().failure);
        QVERIFY(isUpToDate(desk.scenario()) && desk.substrates() <= before);
    }

    void aStoppedRunDoesNotReplaceABetterPlan()
    {
        Desk desk("tsai3-a", m_folder.path());
        QVERIFY(desk.solve());
        // The optimum with its proof, as if the GA had found it. The GA itself proves nothing.
        Solution best = *desk.scenario().solution;
        best.plan.method = "ga-csa";
        desk.document.adopt(best.plan);
        QVERIFY(desk.startEndlessRun());
        QTRY_VERIFY_WITH_TIMEOUT(!desk.state().progress.empty() && desk.state().progress.back().stage == "ga",
                                 patience);
        desk.solver.stopAll();
        QVERIFY(desk.settles());
        QVERIFY(desk.state().keptEarlier && *desk.scenario().solution == best);
    }

    void anUndoDuringARunKeepsTheRestoredPlan()
    {
        Desk desk("tsai3-a", m_folder.path());
        QVERIFY(desk.solve());
        const Solution best = *desk.scenario().solution;
        QVERIFY(desk.startEndlessRun());
        QTRY_COMPARE_WITH_TIMEOUT(desk.scenario().solution->plan.method, "ga-csa", patience);
        desk.document.undoStack()->undo();
        QVERIFY(!desk.solver.isBusy());
        QVERIFY(*desk.scenario().solution == best);
    }

    void aStoppedTradeOffLeavesTheFullCurve()
    {
        Desk desk("tsai3-a", m_folder.path());
        QVERIFY(desk.solve(Task::Tradeoff));
        const std::vector<Plan> full = *desk.scenario().tradeoff;
        desk.solver.start(desk.document.currentId(), Task::Tradeoff);
        desk.solver.stopAll();
        QVERIFY(desk.settles());
        const auto figures = [](const Plan &plan) { return std::pair(rankOf(plan).cost, plan.lowerBound); };
        QVERIFY(std::ranges::equal(*desk.scenario().tradeoff, full, {}, figures, figures));
    }

    void aProofReachesEveryScenarioOfTheJob()
    {
        Desk desk("tsai3-a", m_folder.path());
        const ScenarioId automatic = desk.document.currentId();
        desk.document.addScenarios("batch", {withMethod(desk.scenario(), "batch")});
        QVERIFY(desk.solve());
        QVERIFY(desk.scenario().solution->plan.lowerBound < 700);
        desk.solver.start(automatic);
        QVERIFY(desk.settles());
        QCOMPARE(desk.scenario().solution->plan.lowerBound, 700);
        QCOMPARE(desk.scenario().solution->progress.back().lowerBound, 700);
    }

    void aKilledEngineLosesNothing()
    {
        Desk desk("it-g86", m_folder.path());
        QVERIFY(desk.startEndlessRun());
        const qint64 engine = desk.solver.processId(desk.document.currentId());
        QVERIFY(engine > 0);
        killProcess(engine);
        QVERIFY(desk.settles());
        QVERIFY(failureOf(desk).contains("ended unexpectedly"));
        QVERIFY(isUpToDate(desk.scenario()));
    }

    void deletingAScenarioEndsItsRun()
    {
        Desk desk("it-g86", m_folder.path());
        desk.document.duplicateCurrent();
        QVERIFY(desk.startEndlessRun());
        desk.document.removeCurrent();
        QVERIFY(!desk.solver.isBusy());
        desk.document.undoStack()->undo();
        QVERIFY(desk.substrates() > 0);
    }

    void saysWhyThereIsNoPlan()
    {
        Desk missing("tsai3-a", m_folder.path(), m_folder.filePath("no-engine"));
        QVERIFY(missing.solve());
        QVERIFY(failureOf(missing).contains("could not be started"));

        Desk desk("tsai3-a", m_folder.path());
        desk.document.edit("shortage", [](Scenario &scenario) { scenario.job.substrates[0].available = 10; });
        QVERIFY(desk.solve());
        QVERIFY(desk.state().failure.value_or(Error(Message())).failure() == Failure::Impossible);
    }

    void adoptsAPlanOfTheTradeoff()
    {
        Desk desk("tsai3-a", m_folder.path());
        QVERIFY(desk.solve(Task::Tradeoff));
        QVERIFY2(hasCurrentTradeoff(desk.scenario()), qPrintable(failureOf(desk)));
        const Plan fewest = desk.scenario().tradeoff->front();
        desk.document.adopt(fewest);
        QVERIFY(isUpToDate(desk.scenario()) && hasCurrentTradeoff(desk.scenario()));
        QVERIFY(desk.scenario().job.rules.maxPatterns == std::ssize(fewest.patterns));
        QTRY_VERIFY_WITH_TIMEOUT(desk.scenario().solution->batch || !desk.scenario().solution->whyNoBatch.empty(),
                                 patience);
        desk.document.undoStack()->undo();
        QVERIFY(!desk.scenario().solution && !desk.scenario().job.rules.maxPatterns);
    }

    void recoversAfterAKill()
    {
        const QString folder = m_folder.filePath("autosave");
        QVERIFY(QDir().mkpath(folder));
        QProcess program;
        program.start(QCoreApplication::applicationFilePath(), {"--edit-and-wait", folder});
        QTRY_COMPARE_WITH_TIMEOUT(QDir(folder).entryList({"*.glassplan"}).size(), 1, patience);
        {
            Desk desk("tsai8-1", folder);
            QVERIFY2(desk.autosave.leftovers().empty(), "A running program's copy is its own.");
            program.kill();
            QVERIFY(program.waitForFinished());
            QCOMPARE(desk.autosave.leftovers().size(), 1U);
            desk.autosave.recover(desk.autosave.leftovers().front());
            QCOMPARE(desk.scenario().job.panels.at(0).quantity[0], 4321);
            QVERIFY(desk.document.isModified() && desk.document.path().endsWith("saved.glassplan"));
            QVERIFY(desk.autosave.leftovers().empty());
            QVERIFY(!desk.document.file().hasNewerWorkAt(desk.document.path()));
            Desk("tsai8-1", folder).document.save(desk.document.path());
            QVERIFY(desk.document.file().hasNewerWorkAt(desk.document.path()));
        }
        QCOMPARE(QDir(folder).entryList(QDir::Files), QStringList());
    }

    void aFullDiskLeavesTheOldFileWhole()
    {
#ifdef _WIN32
        QSKIP("Windows has no limit on the size of a process's files.");
#else
        Desk desk("hundred-sizes", m_folder.path());
        const QString path = m_folder.filePath("full.glassplan");
        desk.document.save(path);
        const std::string saved = readFile(toPath(path), 1);
        desk.setQuantity(1);
        rlimit usual{};
        getrlimit(RLIMIT_FSIZE, &usual);
        const rlimit tight{1000, usual.rlim_max};
        static_cast<void>(std::signal(SIGXFSZ, SIG_IGN));
        setrlimit(RLIMIT_FSIZE, &tight);
        const QString error = errorOf([&] { desk.document.save(path); });
        setrlimit(RLIMIT_FSIZE, &usual);
        QVERIFY2(error.contains("full.glassplan"), qPrintable(error));
        QVERIFY(readFile(toPath(path), 1) == saved);
        QVERIFY(desk.document.isModified());
#endif
    }

private:
    static QString failureOf(const Desk &desk)
    {
        return desk.state().failure.value_or(Error(Message())).what();
    }

    QTemporaryDir m_folder;
};

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    if (QCoreApplication::arguments().value(1) == "--edit-and-wait")
        return editAndWait(QCoreApplication::arguments().value(2));
    TestWorkspace test;
    return QTest::qExec(&test, argc, argv);
}

#include "tst_workspace.moc"

#include "files.h"
#include "jobfile.h"
#include "planfile.h"
#include "projectfile.h"
#include "testing.h"
#include "totals.h"

#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>
#include <unistd.h>

using namespace glassplan;
using testing::jobPath;

namespace {

constexpr int patience = 120'000; // milliseconds

double statistic(const Plan &plan, const std::string &key)
{
    const auto found = std::ranges::find(plan.statistics, key, &Statistic::key);
    return found == plan.statistics.end() ? -1 : found->value;
}

// mpirun on this machine alone.
class Cluster : public QProcess
{
public:
    // `transport` is vader for shared memory, or tcp for loopback.
    Cluster(int ranks, const QStringList &arguments, const QString &transport = "vader")
    {
        const QString options = "--allow-run-as-root --oversubscribe --bind-to none --mca plm isolated --mca pml ob1 "
                                "--mca odls_base_sigkill_timeout 0 --mca btl_vader_single_copy_mechanism none "
                                "--mca oob_tcp_if_include lo --mca btl_tcp_if_include lo --mca btl self,"
            + transport + " -n " + QString::number(ranks);
        // Each rank leaves its process id in a file named after it.
        const QStringList shell{"sh", "-c", R"(echo $$ >"$0/$OMPI_COMM_WORLD_RANK" && exec "$@")", m_ids.path()};
        start("mpirun", options.split(' ') << shell << testing::programPath("glassplan-cluster") << arguments);
    }

    ~Cluster() override
    {
        terminate();
        waitForFinished();
    }

    testing::Finished finish()
    {
        const bool ended = waitForFinished(patience);
        return {ended ? exitCode() : -1, readAllStandardOutput(), readAllStandardError()};
    }

    bool signalRank(int rank, int signal) const
    {
        QFile file(m_ids.filePath(QString::number(rank)));
        return file.open(QFile::ReadOnly) && testing::signalProcess(file.readAll().trimmed().toInt(), signal);
    }

private:
    QTemporaryDir m_ids;
};

} // namespace

class TestCluster : public QObject
{
    Q_OBJECT

    QString file(const QString &name) const { return m_folder->filePath(name); }
    std::filesystem::path path(const QString &name) const { return pathFromUtf8(file(name).toStdString()); }
    bool savedPlanHas(const std::string &key) const
    {
        return QFile::exists(file("plan.json")) && statistic(readPlan(path("plan.json")), key) > 0;
    }
    // Without exact pricing there is no proof to end it, and the islands have much to find.
    QStringList longSolve() const
    {
        return {"solve", jobPath("hundred-sizes"), "--without", "dp", "--time-limit", "600",
                "--out", file("plan.json")};
    }

    std::optional<QTemporaryDir> m_folder;

private Q_SLOTS:
    void initTestCase()
    {
        if (QStandardPaths::findExecutable("mpirun").isEmpty())
            QSKIP("mpirun is missing");
    }

    void init() { m_folder.emplace(); }

    void solvesOnOneToThreeRanks()
    {
        for (int ranks = 1; ranks <= 3; ++ranks) {
            const testing::Finished run
                = Cluster(ranks, {"solve", jobPath("tsai8-1"), "--out", file("plan.json")}).finish();
            QVERIFY2(run.status == 0, qPrintable(run.err));
            QVERIFY(run.out.contains("proven optimal"));
            const Plan plan = readPlan(path("plan.json"));
            QCOMPARE(totalsOf(plan).cost, 24'715);
            QCOMPARE(statistic(plan, "ranks"), ranks);
        }
    }

    void islandsFeedThePoolAndAKilledRunLeavesItsPlan_data()
    {
        QTest::addColumn<int>("ranks");
        QTest::newRow("vader") << 2;
        QTest::newRow("tcp") << 3;
    }

    void islandsFeedThePoolAndAKilledRunLeavesItsPlan()
    {
        QFETCH(int, ranks);
        Cluster cluster(ranks, longSolve(), QTest::currentDataTag());
        QTRY_VERIFY_WITH_TIMEOUT(savedPlanHas("layouts_from_islands"), patience);
        QVERIFY(cluster.signalRank(0, SIGKILL));
        QVERIFY(cluster.finish().status > 0);
        QCOMPARE(testing::runCli({"check", file("plan.json")}).status, 0);
    }

    void aFrozenRankHoldsNobodyUp()
    {
        // The option leaves a thread behind, as an engine that is slow to stop does.
        Cluster cluster(3, longSolve() << "--stop-on-eof");
        QTRY_VERIFY_WITH_TIMEOUT(savedPlanHas("ranks"), patience);
        QVERIFY(cluster.signalRank(1, SIGSTOP));
        const auto layouts = [&] { return statistic(readPlan(path("plan.json")), "layouts_from_islands"); };
        const double before = layouts();
        QTRY_VERIFY_WITH_TIMEOUT(layouts() > before, patience);
        QVERIFY(cluster.signalRank(0, SIGINT));
        const testing::Finished run = cluster.finish();
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QVERIFY(run.out.contains("substrates in"));
        QVERIFY(run.err.contains("A rank does not answer"));
    }

    void thePlanIsSavedThoughNobodyReadsTheSummary()
    {
        // mpirun stops reading at Ctrl-C. Here the summary goes to a pipe that is closed.
        std::array<int, 2> ends{};
        QCOMPARE(::pipe(ends.data()), 0);
        ::close(ends[0]);
        QProcess cli;
        cli.setChildProcessModifier([&] { ::dup2(ends[1], STDOUT_FILENO); });
        cli.start(testing::programPath("glassplan-cli"), {"solve", jobPath("tsai3-a"), "--out", file("plan.json")});
        QVERIFY(cli.waitForFinished(patience));
        ::close(ends[1]);
        QCOMPARE(totalsOf(readPlan(path("plan.json"))).cost, 700);
    }

    void badInputEndsEveryRank()
    {
        const testing::Finished missing = Cluster(2, {"solve", file("missing.json")}).finish();
        QCOMPARE(missing.status, 2);
        QCOMPARE(missing.err.count("missing.json"), 1);
        const testing::Finished noFolder = Cluster(2, {"sweep", jobPath("tsai3-a")}).finish();
        QCOMPARE(noFolder.status, 2);
        QVERIFY(noFolder.err.contains("--out"));
    }

    void sweepTakesPeriodsAndPrices()
    {
        const QStringList words{
            "sweep", jobPath("margin-months"), jobPath("months-tv"), "--time-limit", "1", "--out", file("months")};
        QCOMPARE(Cluster(2, words).finish().status, 0);
        QCOMPARE(readPlan(path("months/months-tv.plan.json")).patterns.at(0).counts.size(), 6);
        QVERIFY(readFile(path("months/comparison.csv"), 1).find("Seconds,Revenue,Margin,No plan") != std::string::npos);
    }

    void sweepSolvesReportsAndResumes()
    {
        Scenario tight{"../=tight", testing::sharedJob("tsai3-a"), {}, {}, {}, {}};
        tight.job.substrates[0].available = 10;
        Scenario batch{"tsai3-a", testing::sharedJob("tsai3-a"), {}, {}, {}, {}};
        batch.options.method = "batch";
        writeProject(path("in.glassplan"), {{tight, batch}, 0});
        const QStringList words{"sweep", jobPath("tsai3-a"), jobPath("tsai3-b"), file("in.glassplan"),
                                "--out", file("out")};

        const testing::Finished first = Cluster(3, words).finish();
        QCOMPARE(first.status, 1);
        QVERIFY(first.err.contains("(rank 1)") && first.err.contains("(rank 2)"));
        const Project project = readProject(path("out/sweep.glassplan"));
        QCOMPARE(project.scenarios.size(), 4);
        QCOMPARE(totalsOf(project.scenarios[1].solution->plan).cost, 1567);
        QVERIFY(project.scenarios[1].solution->batch && !project.scenarios[1].solution->progress.empty());
        QVERIFY(!project.scenarios[2].solution);
        QCOMPARE(totalsOf(readPlan(path("out/tsai3-a (2).plan.json"))).cost, 734);
        QVERIFY(readFile(path("out/comparison.csv"), 1).find("tsai3-a,auto,700,700,734,4.63,") != std::string::npos);

        tight.job.substrates[0].available.reset();
        writeProject(path("in.glassplan"), {{tight, batch}, 0});
        const testing::Finished second = Cluster(1, words).finish();
        QCOMPARE(second.status, 0);
        QCOMPARE(second.err.count("done already"), 3);
        QCOMPARE(totalsOf(readPlan(path("out/_._=tight.plan.json"))).cost, 700);

        const testing::Finished third
            = Cluster(2, {"sweep", jobPath("tsai3-a"), "--seed", "2", "--out", file("out")}, "tcp").finish();
        QCOMPARE(third.status, 0);
        QVERIFY(!third.err.contains("done already"));
        QVERIFY(std::ranges::all_of(readProject(path("out/sweep.glassplan")).scenarios, isUpToDate));
        QCOMPARE(QDir(file("out")).entryList({"*.plan.json"}).size(), 4);
    }
};

QTEST_GUILESS_MAIN(TestCluster)
#include "tst_cluster.moc"

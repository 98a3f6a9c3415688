#include "console.h"
#include "files.h"
#include "jobfile.h"
#include "jsonreader.h"
#include "planfile.h"
#include "protocol.h"
#include "supervisor.h"
#include "testing.h"
#include "totals.h"

#include <QProcess>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

#ifdef _WIN32
#include <windows.h>
#endif

using namespace glassplan;
using testing::jobPath;
using testing::runCli;

namespace {

std::vector<Event> eventsIn(const QString &output)
{
    std::vector<Event> events;
    for (const QString &line : output.split('\n', Qt::SkipEmptyParts))
        events.push_back(parseEvent(line.toStdString()));
    return events;
}

} // namespace

class TestCommands : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sizesAreStudiedAsTextAndCsv()
    {
        const testing::Finished bare
            = runCli({"sizes", "--substrate", "G8.5", "--edge", "10", "--from", "55", "--to", "56", "--out", "-"});
        QVERIFY2(bare.out.contains("G8.5,,55,1227.6,694.9,6,0.916667,")
                     && bare.out.contains("G8.5,,56,1249.7,707.3,4,"),
                 qPrintable(bare.out + bare.err));
        const testing::Finished job = runCli(
            {"sizes", jobPath("tv-typical"), "--generation", "8.5", "--generation", "G10.5", "--out", m_plan + ".csv"});
        QVERIFY(job.out.contains("To spare (mm)") && job.out.contains("G10.5, 3370"));
        QVERIFY(readFile(pathOf(m_plan + ".csv"), 1).find(",1221.8,693,6,0.916667,0.9237,18.2,131.8,8")
                != std::string::npos);
        for (const char *option : {"--aspect", "--border", "--from", "--generation"}) {
            const testing::Finished bad = runCli({"sizes", jobPath("tv-typical"), option, "x"});
            QVERIFY(bad.status == 2 && bad.err.contains(option));
        }
    }

    void everyCommandTakesPeriodsAndPrices()
    {
        const testing::Finished solved
            = runCli({"solve", jobPath("margin-months"), "--time-limit", "1", "--out", m_plan});
        QVERIFY2(solved.out.contains(", margin ") && solved.out.contains("Left unsold"),
                 qPrintable(solved.out + solved.err));
        QVERIFY(runCli({"check", m_plan}).out.contains(", margin "));
        for (const char *ending : {".pdf", ".xlsx", ".svg"})
            QCOMPARE(runCli({"export", m_plan, m_plan + ending}).status, 0);
        QCOMPARE(runCli({"export", m_plan, m_plan + ".pdf", "--period", "Mar"}).status, 0);
        QVERIFY(runCli({"export", m_plan, m_plan + ".pdf", "--period", "Dec"}).err.contains("Jan, Feb"));
        QCOMPARE(runCli({"export", m_plan, m_plan + ".csv", "--period", "Mar"}).status, 2);
        QVERIFY(runCli({"compare", jobPath("margin-tv"), "--time-limit", "1"}).out.contains("Mixed earns "));

        Job job = testing::sharedJob("months-tv");
        job.substrates[0].available = 20'000;
        writeJob(pathOf(m_plan + ".job.json"), job);
        const testing::Finished lacking = runCli({"solve", m_plan + ".job.json", "--shortfall-out", m_plan});
        QVERIFY2(lacking.status == 1 && lacking.err.contains("lacks substrates"), qPrintable(lacking.err));
        QVERIFY(!readPlan(pathOf(m_plan)).notes.empty());
    }

    void solvesSavesAndChecks()
    {
        const testing::Finished solved = runCli({"solve", jobPath("tsai3-a"), "--out", m_plan});
        QCOMPARE(solved.status, 0);
        QVERIFY(solved.out.startsWith("700 substrates in 2 patterns: proven optimal"));
        QVERIFY2(solved.out.contains(QRegularExpression("46in .* 334\n")), qPrintable(solved.out));
        QCOMPARE(solved.err, "");
        QCOMPARE(runCli({"check", m_plan}).status, 0);

        const auto path = pathFromUtf8(m_plan.toStdString());
        writeFileAtomically(
            path, QString::fromStdString(readFile(path, 1)).replace("\"count\": 500", "\"count\": 499").toStdString());
        const testing::Finished checked = runCli({"check", m_plan});
        QCOMPARE(checked.status, 1);
        QVERIFY2(checked.err.contains("Demand: 998 of \"40in\""), qPrintable(checked.err));
    }

    void neverSavesAPlanOverAnotherKindOfFile()
    {
        const QString job = m_plan + ".job";
        QVERIFY(QFile::copy(jobPath("tsai3-a"), job));
        QCOMPARE(runCli({"solve", job, "--out", job}).status, 2);
        QCOMPARE(runCli({"solve", job}).status, 0);
        const QString printout = m_plan + ".refused.PDF";
        const testing::Finished refused = runCli({"solve", job, "--out", printout});
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.err.contains("glassplan-cli export") && !QFile::exists(printout));
    }

    void severalSubstratesOfAnOrderCostTheirArea()
    {
        const QString order = m_plan + ".csv";
        writeFileAtomically(pathFromUtf8(order.toStdString()), "name,width,height,quantity\nA,900,560,1000\n");
        QCOMPARE(runCli({"solve", order, "--substrate", "G6", "--substrate", "G8.5", "--out", m_plan}).status, 0);
        const Json plan = parseJson(readFile(pathFromUtf8(m_plan.toStdString()), 1));
        QVERIFY(toLine(plan).find(R"("substrates_used": 200, "cost": 555,)") != std::string::npos);
    }

    void comparesBatchWithMixed()
    {
        QVERIFY(runCli({"compare", jobPath("tsai3-a")}).out.contains("Mixed saves 34 substrates (4.6%)"));
        const Json list
            = parseJson(runCli({"compare", "--json", jobPath("tsai3-a"), jobPath("tsai8-1")}).out.toStdString());
        QCOMPARE(list.items().at(1).find("batch")->find("substrates_used")->text(), "27202");
        QCOMPARE(list.items().at(1).find("mixed")->find("substrates_used")->text(), "24715");
    }

    void savesEachPointOfTheTradeOff()
    {
        QCOMPARE(runCli({"tradeoff", jobPath("tsai3-a"), "--out", m_folder.filePath("curve")}).status, 0);
        const auto cost = [&](const char *file) {
            return totalsOf(readPlan(pathFromUtf8(m_folder.filePath(file).toStdString()))).cost;
        };
        QCOMPARE(cost("curve/patterns-1.json"), 1000);
        QCOMPARE(cost("curve/patterns-2.json"), 700);
    }

    void plansOnAnEarlierPlansPatterns()
    {
        QCOMPARE(runCli({"solve", jobPath("tsai3-a"), "--out", m_plan}).status, 0);
        QVERIFY(runCli({"solve", jobPath("tsai3-b"), "--patterns-from", m_plan, "--only-existing"})
                    .out.startsWith("1900 substrates"));
    }

    void badUsageExitsWithTwo_data()
    {
        QTest::addColumn<QStringList>("arguments");
        const QString job = jobPath("tsai3-a");
        QTest::newRow("is not a command") << QStringList{"plan"};
        QTest::newRow("file name is missing") << QStringList{"solve"};
        QTest::newRow("Unknown option") << QStringList{"solve", job, "--fast"};
        QTest::newRow("--method: \"best\" is not one of") << QStringList{"solve", job, "--method", "best"};
        QTest::newRow("--time-limit: It must be from") << QStringList{"solve", job, "--time-limit", "nan"};
        QTest::newRow("--threads: 1.5 is not a whole") << QStringList{"solve", job, "--threads", "1.5"};
        QTest::newRow("Cannot save") << QStringList{"solve", job, "--out", m_folder.filePath("no/plan.json")};
        QTest::newRow("Cannot read") << QStringList{"check", m_folder.filePath("none.json")};
    }

    void badUsageExitsWithTwo()
    {
        QFETCH(QStringList, arguments);
        const testing::Finished finished = runCli(arguments);
        QCOMPARE(finished.status, 2);
        QCOMPARE(finished.out, "");
        QVERIFY2(finished.err.contains(QTest::currentDataTag()), qPrintable(finished.err));
    }

    void anImpossibleJobExitsWithOne()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.substrates[0].available = 10;
        const QString path = m_folder.filePath("short.json");
        writeJob(pathFromUtf8(path.toStdString()), job);
        const testing::Finished finished = runCli({"solve", path, "--progress", "json"});
        QCOMPARE(finished.status, 1);
        QCOMPARE(eventsIn(finished.out).back().failure, Failure::Impossible);
    }

    void anInternalFaultExitsWithThree()
    {
        QCOMPARE(runCommand([]() -> int { throw Error(Message::verbatim("a test's fault"), Failure::Internal); }), 3);
        QCOMPARE(runCommand([]() -> int { throw std::bad_alloc(); }), 3);
        QCOMPARE(runCommand([]() -> int { throw 1; }), 3);
    }

    void aFailedWriteToStandardOutputIsAnError()
    {
#ifdef _WIN32
        QSKIP("Windows has no device that is always full.");
#endif
        for (const QStringList &arguments : {QStringList{"--version"}, QStringList{"solve", jobPath("tsai3-a")},
                                             QStringList{"solve", jobPath("tsai3-a"), "--progress", "json"},
                                             QStringList{"compare", jobPath("tsai3-a"), "--json"}}) {
            QProcess program;
            program.setStandardOutputFile("/dev/full");
            program.start(testing::programPath("glassplan-cli"), arguments);
            QVERIFY(program.waitForFinished(60'000));
            QCOMPARE(program.exitCode(), 2);
            QVERIFY(program.readAllStandardError().startsWith("Cannot write to standard output: No space"));
        }
    }

    void restoresTheConsolesCodePage()
    {
#ifdef _WIN32
        constexpr UINT western = 850;
        // A console of its own, since the test may have none.
        FreeConsole();
        QVERIFY(AllocConsole());
        QVERIFY(SetConsoleOutputCP(western));
        prepareConsole();
        QCOMPARE(GetConsoleOutputCP(), UINT(CP_UTF8));
        QCOMPARE(runCommand([] { return 0; }), 0);
        QCOMPARE(GetConsoleOutputCP(), western);
        FreeConsole();
#else
        QSKIP("Only Windows has code pages.");
#endif
    }

    void aStopKeepsTheBestPlan_data()
    {
        QTest::addColumn<bool>("bySignal");
        QTest::newRow("end of input") << false;
#ifndef _WIN32
        QTest::newRow("Ctrl-C") << true;
#endif
    }

    void aStopKeepsTheBestPlan()
    {
        QFETCH(bool, bySignal);
        // Without exact pricing there is no proof that could end the run before the stop does.
        QProcess engine;
        engine.start(testing::programPath("glassplan-cli"),
                     {"solve", jobPath("it-g85-fine"), "--without", "dp", "--time-limit", "1000", "--progress", "json",
                      "--stop-on-eof", "--out", m_plan});
        QByteArray output;
        while (!output.contains(R"("event": "plan")") && engine.waitForReadyRead(60'000))
            output += engine.readAllStandardOutput();
        if (!bySignal)
            engine.closeWriteChannel();
#ifndef _WIN32
        else
            QVERIFY(testing::signalProcess(engine.processId(), SIGINT));
#endif
        QVERIFY(engine.waitForFinished(60'000));
        QCOMPARE(engine.exitCode(), 0);
        const Event last = eventsIn(QString::fromUtf8(output + engine.readAllStandardOutput())).back();
        QCOMPARE(last.kind, Event::Kind::Result);
        QVERIFY(last.plan && !totalsOf(*last.plan).provenOptimal);
        QVERIFY(readPlan(pathFromUtf8(m_plan.toStdString())).patterns == last.plan->patterns);
    }

private:
    QTemporaryDir m_folder;
    QString m_plan = m_folder.filePath("plan.json");
};

QTEST_GUILESS_MAIN(TestCommands)
#include "tst_commands.moc"

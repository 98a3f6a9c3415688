#include "files.h"
#include "planfile.h"
#include "projectfile.h"
#include "testing.h"

#include <QTemporaryDir>
#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

class TestProjectFile : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsVersionOne()
    {
        const Project project = readProject(m_sample);
        QCOMPARE(project.scenarios.size(), 2U);
        QCOMPARE(project.current, 1U);
        const Scenario &solved = project.scenarios[0];
        QVERIFY(solved.name == "五月");
        QVERIFY((solved.options == SolveOptions{"ga-bl", 2.5, 1, 7, {30, 0.7, 0.9, 0.4, 12}, "p1a", true, {"dp"}}));
        QVERIFY(isUpToDate(solved));
        QVERIFY(solved.solution->batch);
        QVERIFY((solved.solution->progress == std::vector<Progress>{{0.125, "ga", 4, 3, 3.5}}));
        QCOMPARE(solved.tradeoff->size(), 1U);
        QVERIFY((project.scenarios[1].unread == std::vector<UnreadCell>{{Section::Panels, 0, "width", "12o0"}}));
        QVERIFY(errorOf([&] { validate(project.scenarios[1]); }).contains("width: \"12o0\""));
    }

    void keepsEverything()
    {
        const Project before = readProject(m_sample);
        const Project after = projectFromJson(parseJson(toText(toJson(before))));
        QCOMPARE(after.current, before.current);
        QVERIFY(after.scenarios[1] == before.scenarios[1]);
        QVERIFY(after.scenarios[0].options == before.scenarios[0].options);
        QVERIFY(*after.scenarios[0].solution == *before.scenarios[0].solution);
        QVERIFY(*after.scenarios[0].tradeoff == *before.scenarios[0].tradeoff);
    }

    void opensJobsAndPlans()
    {
        const Scenario job = readProject(dataPath("jobs/tsai3-a.json")).scenarios.at(0);
        QVERIFY(job.name == "tsai3-a" && job.job == sharedJob("tsai3-a") && !job.solution);

        const QTemporaryDir folder;
        const std::filesystem::path path = pathFromUtf8(folder.filePath("計畫.json").toStdString());
        writePlan(path, readProject(m_sample).scenarios[0].solution->plan);
        const Scenario plan = readProject(path).scenarios.at(0);
        QVERIFY(plan.name == "計畫" && isUpToDate(plan));
    }

    void onlyRealChangesPutAPlanOutOfDate()
    {
        Scenario scenario = readProject(m_sample).scenarios[0];
        scenario.job.name = "June";
        scenario.job.unit = Unit::Inch;
        scenario.options.timeLimit = 60;
        QVERIFY(isUpToDate(scenario));
        scenario.job.panels[0].quantity = 8;
        QVERIFY(!isUpToDate(scenario));
    }

    void namesFaults_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        QTest::addColumn<QString>("says");
        QTest::newRow("newer") << "\"version\": 1,\n"
                               << "\"version\": 2,\n"
                               << "version 2 of \"glassplan-project\"";
        QTest::newRow("unknown key") << "\"current\""
                                     << "\"curent\""
                                     << "curent";
        QTest::newRow("method") << "\"ga-bl\", \"time"
                                << "\"magic\", \"time"
                                << "scenario 1: options";
        QTest::newRow("range") << "\"population\": 30"
                               << "\"population\": 1"
                               << "from 2 to";
        QTest::newRow("overlap") << "\"x\": 90"
                                 << "\"x\": 80"
                                 << "scenario 1";
        QTest::newRow("row") << "\"row\": 0"
                             << "\"row\": -1"
                             << "no such row";
    }

    void namesFaults()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        QFETCH(QString, says);
        const QString text = QString::fromStdString(readFile(m_sample, 1)).replace(from, to);
        const QString error = errorOf([&] { projectFromJson(parseJson(text.toStdString())); });
        QVERIFY2(error.contains(says), qPrintable(error));
    }

private:
    std::filesystem::path m_sample = dataPath("projects/version-1.glassplan");
};

QTEST_APPLESS_MAIN(TestProjectFile)
#include "tst_projectfile.moc"

#include "files.h"
#include "jobfile.h"
#include "jsonreader.h"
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
        QVERIFY((solved.options == SolveOptions{{30, 0.7, 0.9, 0.4, 12}, "ga-bl", 2.5, 1, 7, "p1a", true, {"dp"}}));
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
        const Scenario job = readProject(jobPath("tsai3-a").toStdU16String()).scenarios.at(0);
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
                               << "\"version\": 3,\n"
                               << "version 3 of \"glassplan-project\"";
        QTest::newRow("unknown key") << "\"current\""
                                     << "\"curent\""
                                     << "curent";
        QTest::newRow("method") << "\"ga-bl\", \"time"
                                << "\"magic\", \"time"
                                << "scenario 1 (\"五月\"): options";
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

    void opensAllThatIsSound_data()
    {
        QTest::addColumn<QString>("path"); // of the part that is spoilt
        QTest::addColumn<QString>("says");
        QTest::addColumn<QString>("left");
        QTest::newRow("plan") << "0/plan/patterns/0/panels/0/x"
                              << "its plan: "
                              << "2 scenarios, ga-bl, curve";
        QTest::newRow("batch") << "0/batch/patterns/0/panels/0/x"
                               << "its batch plan: "
                               << "2 scenarios, ga-bl, plan, curve";
        QTest::newRow("point") << "0/tradeoff/0/patterns/0/panels/0/x"
                               << "point 1 of"
                               << "2 scenarios, ga-bl, plan, batch";
        QTest::newRow("newer plan") << "0/plan/version"
                                    << "newer Glassplan"
                                    << "2 scenarios, ga-bl, curve";
        QTest::newRow("options") << "0/options/method"
                                 << "options"
                                 << "2 scenarios, auto, plan, batch, curve";
        QTest::newRow("job") << "1/job/panels"
                             << "scenario 2"
                             << "1 scenarios, ga-bl, plan, batch, curve";
    }

    void opensAllThatIsSound()
    {
        QFETCH(QString, path);
        QFETCH(QString, says);
        QFETCH(QString, left);
        const Json json = spoilt(parseJson(readFile(m_sample, 1)), ("scenarios/" + path).split('/'));
        std::vector<Message> leftOut;
        const Project project = projectFromJson(json, &leftOut);
        QCOMPARE(leftOut.size(), 1U);
        QVERIFY2(QString::fromStdString(leftOut[0].toString()).contains(says), leftOut[0].toString().c_str());
        const Scenario &first = project.scenarios.at(0);
        QCOMPARE(QString("%1 scenarios, %2").arg(project.scenarios.size()).arg(first.options.method.c_str())
                     + (first.solution ? ", plan" : "") + (first.solution && first.solution->batch ? ", batch" : "")
                     + (first.tradeoff ? ", curve" : ""),
                 left);
        QCOMPARE(project.current, project.scenarios.size() - 1);
    }

    void refusesAProjectOfWhichNothingIsSound()
    {
        const Json json = spoilt(parseJson(readFile(m_sample, 1)), {"scenarios", "0", "job", "panels"});
        std::vector<Message> leftOut;
        QVERIFY(errorOf([&] {
                    projectFromJson(spoilt(json, {"scenarios", "1", "name"}), &leftOut);
                }).contains("scenario 2"));
    }

    void everyReleasedVersionOpensWhole()
    {
        for (std::int64_t version = 1; version <= projectFormat.version(); ++version)
            QVERIFY(isUpToDate(
                readProject(dataPath("projects/version-" + std::to_string(version) + ".glassplan")).scenarios[0]));
        for (std::int64_t version = 1; version <= planFormat.version(); ++version) {
            const std::filesystem::path path = dataPath("plans/version-" + std::to_string(version) + ".json");
            QCOMPARE(toText(toJson(readPlan(path))), readFile(path, 1));
        }
    }

    void migratesThroughEachLaterVersion()
    {
        const FileFormat format{"sample",
                                {[](const Json &json) { return Json::object().add("second", *json.find("first")); },
                                 [](const Json &json) { return Json::object().add("third", *json.find("second")); }}};
        const auto read = [&](const char *text) {
            const Json json = parseJson(text);
            JsonReader reader(json, Message::verbatim("sample"));
            reader.migrateTo(format);
            const std::int64_t value = reader.requiredWhole("third");
            reader.rejectOtherKeys();
            return value;
        };
        QCOMPARE(read(R"({"first": 7})"), 7);
        QCOMPARE(read(R"({"format": "sample", "version": 2, "second": 8})"), 8);
        QCOMPARE(read(R"({"version": 3, "third": 9})"), 9);
        QVERIFY(errorOf([&] { read(R"({"version": 4})"); }).contains("reads up to version 3"));
        QCOMPARE(toLine(format.header(format.version())), R"({"format": "sample", "version": 3})");
    }

private:
    // With the number 99999 at the end of the path.
    static Json spoilt(const Json &json, const QStringList &path)
    {
        if (path.isEmpty())
            return Json::whole(99'999);
        const bool isObject = json.type() == Json::Type::Object;
        Json changed = isObject ? Json::object() : Json::array();
        for (std::size_t index = 0; index < json.items().size(); ++index) {
            const std::string key = isObject ? json.keys()[index] : std::to_string(index);
            const Json item
                = key == path[0].toStdString() ? spoilt(json.items()[index], path.mid(1)) : json.items()[index];
            isObject ? changed.add(key, item) : changed.append(item);
        }
        return changed;
    }

    std::filesystem::path m_sample = dataPath("projects/version-1.glassplan");
};

QTEST_APPLESS_MAIN(TestProjectFile)
#include "tst_projectfile.moc"

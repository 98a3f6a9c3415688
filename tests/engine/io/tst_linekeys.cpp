#include "files.h"
#include "jobfile.h"
#include "planfile.h"
#include "protocol.h"
#include "testing.h"
#include "typedvalues.h"
#include "validation.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

QString sampleText()
{
    return QString::fromStdString(readFile(dataPath("files/job-with-line-keys.json"), 1));
}

} // namespace

class TestLineKeys : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachKeyIsKeptAndNeedsVersionTwo()
    {
        const Job full = jobFromText(sampleText().toStdString());
        QVERIFY(jobFromJson(toJson(full)) == full);
        Job plain = full;
        plain.rules = {};
        plain.substrates[0].edge = Edge::all(full.substrates[0].edge.left);
        plain.substrates[0].parts = {};
        plain.panels = {full.panels[2]};
        QCOMPARE(toJson(plain).find("version")->text(), "1");
        const std::vector<std::function<void(Job &)>> keys{
            [&](Job &job) { job.substrates[0].edge = full.substrates[0].edge; },
            [&](Job &job) { job.substrates[0].parts = full.substrates[0].parts; },
            [&](Job &job) { job.panels[0].family = full.panels[0].family; },
            [&](Job &job) { job.panels[0].substrates = full.panels[0].substrates; },
            [&](Job &job) { job.rules.minStrip = full.rules.minStrip; },
            [&](Job &job) { job.rules.neverTogether = full.rules.neverTogether; },
            [&](Job &job) { job.rules.lotSize = full.rules.lotSize; },
        };
        for (const auto &set : keys) {
            Job job = plain;
            set(job);
            QCOMPARE(toJson(job).find("version")->text(), "2");
            QVERIFY(jobFromJson(toJson(job)) == job);
        }
    }

    void aFaultNamesItsPlaceAndCause_data()
    {
        QTest::addColumn<QString>("from");
        QTest::addColumn<QString>("to");
        const auto row
            = [](const char *from, const char *to, const char *fault) { QTest::newRow(fault) << from << to; };
        row("[2, 1]", "[3, 1]", "substrate 1 (\"G6 half\"), parts: 1850 mm does not divide exactly into 3");
        row("[2, 1]", "[0, 1]", "parts: It must be more than zero");
        row("[2, 1]", "[2, 100]", "parts: 100 is beyond the limit of 10");
        row("[2, 1]", "[2.5, 1]", "parts: 2.5");
        row("[2, 1]", "[2]", "parts: It must be two numbers");
        row("[2, 1]", "[4, 1]", "panel 1 (\"a\"): 850 × 540 mm fits none of the substrates that it may be made on");
        row("\"top\"", "\"up\"", "edge: The key \"up\" is unknown");
        row("\"top\": 8", "\"top\": -8", "edge: It cannot be negative");
        row("\"left\": 25", "\"left\": 917", "edge: These edges leave no glass");
        row("[\"G6 half\"]", "[\"G7\"]", "panel 1 (\"a\"), substrates: The job has no substrate \"G7\"");
        row("[\"G6 half\"]", "[]", "substrates: The list is empty");
        row("[\"G6 half\"]", "[6]", "substrates: It must be text");
        row("\"0.4 mm\"", "0.4", "family: It must be text");
        row("[[\"b\", \"c\"]]", "[\"b\", \"c\"]", "never_together: It must be a list of pairs");
        row("[\"b\", \"c\"]", "[\"b\", \"d\"]", "never_together: pair 1: The job has no panel \"d\"");
        row("[\"b\", \"c\"]", "[\"b\", \"b\"]", "pair 1: It names \"b\" twice");
        row("\"lot_size\": 20", "\"lot_size\": 0", "lot_size: It must be more than zero");
        row("\"lot_size\": 20", "\"lot_size\": 1e6", "lot_size: 1000000 is beyond the limit");
        row("guillotine", "free", "min_strip: Free cuts have no scribe sequence");
    }

    void aFaultNamesItsPlaceAndCause()
    {
        QFETCH(QString, from);
        QFETCH(QString, to);
        const QString error = errorOf([&] { validate(jobFromText(sampleText().replace(from, to).toStdString())); });
        QVERIFY2(error.contains(QTest::currentDataTag()), qPrintable(error));
    }

    void readsWhatAPlannerTypes()
    {
        const auto mm = Length::fromMillimetres;
        const Edge edge{mm(25), mm(8), mm(40), mm(10)};
        QVERIFY(parseTypedEdge("25/8 / 40／1 cm", Unit::Millimetre) == edge);
        QVERIFY(parseTypedEdge(formatEdge(edge, Unit::Metre), Unit::Metre) == edge);
        QVERIFY(errorOf([] { parseTypedEdge("25 / 8", Unit::Millimetre); }).contains("left / right / bottom / top"));
        QVERIFY(parseTypedParts("2x1") == (Parts{2, 1}) && parseTypedParts(formatParts({1, 3})) == (Parts{1, 3}));
        QVERIFY(errorOf([] { parseTypedParts("2"); }).contains("such as 2 × 1"));
        QCOMPARE(parseTypedSurplus("2.5%", 999), 24);
        QCOMPARE(parseTypedSurplus("1 %", 1000), 10);
        QCOMPARE(parseTypedSurplus("1,200", 10), 1200);
        QVERIFY(errorOf([] { parseTypedSurplus("-1%", 10); }).contains("negative"));
    }

    void theLeanPlanIsSavedAndVerified()
    {
        Plan plan = readPlan(dataPath("plans/version-2.json"));
        plan.lean = plan.patterns;
        QVERIFY(planFromJson(parseJson(toText(toJson(plan)))).lean == plan.patterns);
        plan.lean.pop_back();
        QVERIFY(errorOf([&] { planFromJson(parseJson(toText(toJson(plan)))); }).contains("the lean plan: Demand"));
    }

    void aBatchEventWithTooManyPatternsKeepsItsFailure()
    {
        Event event = Event::of(Event::Kind::Batch, Error(Message::verbatim("why"), Failure::Impossible));
        event.plan = readPlan(dataPath("plans/version-2.json"));
        const Json json = toJson(event);
        QVERIFY(!json.find("plan") && json.find("failure"));
        const Event read = parseEvent(toLine(json));
        QVERIFY(read.plan == event.plan && read.messages == event.messages);
    }
};

QTEST_APPLESS_MAIN(TestLineKeys)
#include "tst_linekeys.moc"

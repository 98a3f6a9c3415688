#include "answerwording.h"
#include "exporting.h"
#include "files.h"
#include "floorsheet.h"
#include "lettering.h"
#include "patternlabels.h"
#include "planfile.h"
#include "planidentifier.h"
#include "samplepatterns.h"
#include "scribe.h"
#include "svgdevice.h"
#include "testing.h"
#include "totals.h"

#include <QDir>
#include <QImage>
#include <QPainter>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr QSizeF a4(527, 754);

struct Written
{
    QString text;
    QRectF box;
    int size = 0;
};

// Every piece of text that the page draws, and where.
std::vector<Written> writtenOn(const Page &page)
{
    const auto paint = [&](QPainter &painter) {
        for (const PaintCommand &command : page)
            command(painter);
    };
    QXmlStreamReader xml(
        QByteArray::fromStdString(collected([&](const TextSink &sink) { writeSvg(a4, {}, paint, sink); })));
    std::vector<Written> written;
    while (!xml.atEnd()) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"text")
            continue;
        const QXmlStreamAttributes tag = xml.attributes();
        const int size = tag.value("font-size").toInt();
        const QString text = xml.readElementText();
        QRectF box(tag.value("x").toDouble(), tag.value("y").toDouble() - size * 0.72,
                   Lettering(size, tag.hasAttribute("font-weight")).width(text), size * 0.72);
        if (tag.hasAttribute("transform")) {
            QList<double> m;
            for (const QStringView number : tag.value("transform").sliced(7).chopped(1).split(u' '))
                m.append(number.toDouble());
            box = QTransform(m[0], m[1], m[2], m[3], m[4], m[5]).mapRect(box);
        }
        written.push_back({QString(text).replace(QChar::Nbsp, u' '), box.adjusted(0.3, 0, -0.3, 0), size});
    }
    return written;
}

QStringList textsOn(const std::vector<Page> &pages)
{
    QStringList texts;
    for (const Page &page : pages) {
        for (const Written &written : writtenOn(page))
            texts.append(written.text);
    }
    return texts;
}

// Text that is too small, off the page, or over other text.
QString illegible(const std::vector<Page> &pages, QSizeF size)
{
    for (const Page &page : pages) {
        const std::vector<Written> written = writtenOn(page);
        for (auto one = written.begin(); one != written.end(); ++one) {
            if (one->size < 6 || (one->box.isValid() && !QRectF({}, size).contains(one->box)))
                return one->text;
            for (auto other = written.begin(); other != one; ++other) {
                if (one->box.isValid() && other->box.isValid() && one->box.intersects(other->box))
                    return one->text + " over " + other->text;
            }
        }
    }
    return {};
}

// 2 panels on the first pattern and 300 on the second.
Plan samplePlan()
{
    Plan plan = blankPlan(mm(1850), mm(1500), mm(10), Length::fromNanometres(1'100'000));
    plan.job.name = "Week 12";
    plan.patterns.back().count = 1200;
    addGrid(plan, {mm(10), mm(10), mm(900), mm(1400)}, 2, 1);
    plan.patterns.push_back({0, {}, 7, false, {}});
    addGrid(plan, {mm(10), mm(10), mm(99), mm(60)}, 18, 15);
    addGrid(plan, {mm(10), mm(930), mm(180), Length::fromNanometres(170'300'000)}, 10, 3);
    plan.lowerBound = 1205;
    return plan;
}

} // namespace

class TestReports : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void sheetsGiveEachPeriodOrOneAlone()
    {
        Plan plan;
        plan.job = jobFromText(R"({"periods": ["Jan", "<b>%1"], "substrates": [{"width": 100, "height": 100}],
            "panels": [{"name": "A", "width": 100, "height": 100, "quantity": [2, 5], "holding_cost": 1}]})");
        plan.patterns = {{0, {{0, {}, {}, false}}, 7, false, {}, {3, 4}}};
        const QStringList all = textsOn(planReport({plan}).paginate(a4));
        for (const char *text : {"Schedule", "In stock at the end", "Holding", "Cut 7 substrates"})
            QVERIFY2(all.contains(text), text);
        QVERIFY(all.join(u' ').simplified().contains("Jan: 3 · <b>%1: 4"));
        const QStringList one = textsOn(planReport({plan}, {}, 1).paginate(a4));
        QVERIFY(one.contains("Cut 4 substrates") && one.contains("For <b>%1 only") && !one.join(u' ').contains("Jan"));
    }

    void aSheetNamesItsJobAndPlanAndIsSignedOff()
    {
        Plan plan = samplePlan();
        const std::string identifier = planIdentifier(plan);
        const QStringList texts = textsOn(planReport({plan}, 1).paginate(a4));
        QCOMPARE(texts.first(), "Week 12");
        QVERIFY(QRegularExpression("^Plan " + QString::fromStdString(identifier) + R"( +· +\d{4}-\d\d-\d\d \d\d:\d\d$)")
                    .match(texts[1])
                    .hasMatch());
        QVERIFY(texts.contains("Checked by"));
        // Small panels have their keys, and none of them more.
        QVERIFY(texts.count("B") > 200 && texts.filter("B: ").isEmpty() && texts.filter("C: ").isEmpty());

        plan.job.name = "Other";
        plan.job.unit = Unit::Inch;
        plan.seconds = 3;
        QCOMPARE(planIdentifier(plan), identifier);
        ++plan.patterns[0].count;
        QVERIFY(planIdentifier(plan) != identifier);
        --plan.patterns[0].count;
        plan.patterns[0].placements = {plan.patterns[0].placements[0]};
        QVERIFY(planIdentifier(plan) != identifier);
    }

    void moneyHasFewDigitsAndItsCurrency()
    {
        Job job;
        QCOMPARE(moneyText(1234567.891, job), "1,234,568");
        job.currency = "NT$";
        QCOMPARE(moneyText(12.3456, job), "NT$12.35");
        job.currency = "USD";
        QCOMPARE(moneyText(1500, job).simplified(), "USD 1,500");
        QCOMPARE(withSeparators("97.12345%"), "97.12345%");
    }

    void wordsTheAnswer()
    {
        Plan plan = samplePlan();
        Plan batch = plan;
        batch.patterns.front().count += 93;
        QCOMPARE(headlineText(plan), "1,207 substrates in 2 patterns");
        QCOMPARE(verdictText(plan), "within 2 substrates of the optimum");
        plan.lowerBound = 1180;
        QCOMPARE(verdictText(plan), "at most 2.29% above the optimum"); // 2.288, rounded up
        Plan small = plan;
        small.patterns.resize(1);
        small.patterns.front().count = 30;
        small.lowerBound = 20;
        QCOMPARE(verdictText(small), "at most 50% above the optimum");
        Plan priced = plan;
        priced.job.substrates.front().cost = Decimal::whole(10);
        priced.lowerBound = totalsOf(priced).cost - 3;
        QCOMPARE(verdictText(priced), "within the cost of 1 substrate of the optimum");
        QCOMPARE(savingText(plan, batch), "saves 93 substrates (7.2%) against batch");
        QCOMPARE(savingText(batch, plan), "takes 93 substrates (7.7%) more than batch");
        plan.lowerBound = 1207;
        QCOMPARE(verdictText(plan), "proven optimal");
        QCOMPARE(costText(-123456.5), "-123,456.5");
    }

    void showsTheFiguresThatACostHas()
    {
        QCOMPARE(costText(0.000734, 3), "0.000734");
        QCOMPARE(costText(0.0247151, 2), "0.024715");
        QCOMPARE(costText(1234.567, 1), "1,234.6");
        QCOMPARE(costText(0.1 + 0.2 - 0.3), "0");
        QCOMPARE(costText(7e8 * 999'999'999.99), "699,999,999,993,000,000");
    }

    void findsBlocks()
    {
        const Plan plan = samplePlan();
        const std::vector<Block> blocks = blocksOf(plan.patterns.back(), plan.job);
        QCOMPARE(blocks.size(), 2U);
        QCOMPARE(blocks[0].columns, 18);
        QCOMPARE(blocks[0].rows, 15);
    }

    void floorSheetIsExact()
    {
        const std::vector<Page> pages = floorSheet(samplePlan(), 1, a4, {}, {});
        QCOMPARE(pages.size(), 1U);
        const QStringList texts = textsOn(pages);
        for (const char *text : {"Pattern 2 of 2", "Cut 7 substrates", "1850 mm", "Origin (0, 0)", "99 × 60",
                                 "180 × 170.3", "1,890", "Edge trim, vertical"})
            QVERIFY2(texts.contains(text), text);
        QVERIFY(texts.join(u' ').contains("x = 109 & 110.1 to 1710.6 & 1711.7, every 100.1"));
        QCOMPARE(texts.filter("Scale ").value(0).section(u' ', 0, 1), "Scale 1:13");
    }

    void smallPatternsCarryTheirKeys()
    {
        const std::vector<Written> written = writtenOn(planReport({samplePlan()}).paginate(a4).front());
        const auto drawn = [&](const QString &key) {
            return std::ranges::count_if(written, [&](const Written &one) { return one.text == key && one.size == 6; });
        };
        QCOMPARE(drawn("A"), 2);
        QCOMPARE(drawn("B"), 1); // once for a block of tiny panels
        QCOMPARE(drawn("C"), 30);
    }

    void comparisonNamesItsJobs()
    {
        std::vector<ComparedScenario> scenarios(3, {"Now", samplePlan().job, {}, {}, {}, false, {}});
        QCOMPARE(comparisonReport(scenarios).title, "Week 12");
        scenarios.back().job.name = "Week 13";
        QCOMPARE(textsOn(comparisonReport(scenarios).paginate(a4)).first().simplified(), "Week 12 · Week 13");
    }

    void roundsNoInches()
    {
        Plan plan = samplePlan();
        plan.job.unit = Unit::Inch;
        QVERIFY(textsOn(planReport({plan}).paginate(a4)).contains("1850 mm"));
    }

    void listsCoordinatesOfFreeCuts()
    {
        const QString text = textsOn(floorSheet(pinwheelPlan(), 0, a4, {}, {})).join(u' ');
        QVERIFY(text.contains("not guillotine"));
        QVERIFY(text.contains("A 200 300 300 200"));
    }

    void pagesAreLegible_data()
    {
        QTest::addColumn<QSizeF>("size");
        QTest::newRow("A4") << a4;
        QTest::newRow("A4 landscape") << QSizeF(774, 507);
        QTest::newRow("A3") << QSizeF(774, 1103);
        QTest::newRow("Letter") << QSizeF(544, 704);
    }

    void pagesAreLegible()
    {
        QFETCH(QSizeF, size);
        Plan plan = samplePlan();
        plan.job.name = std::string(400, 'W');
        plan.job.panels[0].name = QString("65吋超高畫質液晶電視面板").repeated(12).toStdString();
        plan.job.panels[1].name = "<b>=SUM(A1) %1 & a name that goes on\nand on and on, far beyond any panel's width";
        const std::vector<Page> pages = planReport({plan, plan}).paginate(size);
        QCOMPARE(pages.size(), 3U);
        QCOMPARE(illegible(pages, size), QString());
        QVERIFY(textsOn(pages).join(u' ').contains("<b>=SUM(A1) %1 & a name"));

        std::vector<ComparedScenario> scenarios(30,
                                                {QString("Name ").repeated(20), plan.job, plan, plan, {}, false, {}});
        scenarios.back().job.panels[0].quantity = 1;
        QCOMPARE(illegible(comparisonReport(scenarios).paginate(size), size), QString());
    }

    void splitsNoNumberAndCoversNoLabel()
    {
        Plan plan = blankPlan(mm(2500), mm(2200), Length::fromNanometres(12'345'000), mm(3));
        Length x = plan.job.substrates[0].edge.left;
        for (std::int64_t strip = 0; strip < 12; ++strip) {
            const Length width = Length::fromNanometres(120'125'000 + strip * 1'010'000);
            addGrid(plan, {x, plan.job.substrates[0].edge.left, width, mm(70 + strip * 9)}, 1, 9);
            x = x + width + mm(3);
        }
        const std::vector<Page> pages = floorSheet(plan, 0, a4, {}, {});
        QCOMPARE(pages.size(), 1U);
        QCOMPARE(illegible(pages, a4), QString());
        const QStringList texts = textsOn(pages);
        const std::vector<ScribeStep> steps
            = scribeSequence(plan.patterns[0], plan.job).value_or(std::vector<ScribeStep>());
        QVERIFY(steps.size() > 30);
        for (const ScribeStep &step : steps) {
            for (const Length length : {step.positions.first, step.starts.first})
                QVERIFY(!texts.filter("= " + lengthText(length, plan.job.unit)).isEmpty());
        }
        QVERIFY(texts.count("Stage 2, horizontal") > 1); // again, where the table goes on in the next column
    }

    void longTablesRunOnWithEveryRow()
    {
        Plan plan = blankPlan(mm(3000), mm(3000));
        for (std::int64_t size = 0; size < 400; ++size)
            addGrid(plan, {mm(size % 20 * 150), mm(size / 20 * 150), mm(130 + size % 20), mm(130 + size / 20)});
        const std::vector<Page> pages = planReport({plan, {}, "Too few substrates."}).paginate(a4);
        const QStringList texts = textsOn(pages);
        QVERIFY(texts.contains("Pattern 1 of 1, continued"));
        QVERIFY(texts.join(u' ').contains("Too few substrates."));
        for (const Panel &panel : plan.job.panels)
            QVERIFY(texts.count(QString::fromStdString(panel.name)) >= 2);
        for (const Page &page : pages) {
            for (const Written &written : writtenOn(page))
                QVERIFY(written.box.bottom() <= a4.height());
        }
    }

    void exportsEveryFormatFromTheCommandLine()
    {
        const QTemporaryDir folder;
        const QString plan = folder.filePath("plan.json");
        writePlan(pathFromUtf8(plan.toStdString()), samplePlan());
        const std::map<QString, std::string> starts{{"pdf", "%PDF"},    {"svg", "<?xml"},
                                                    {"PNG", "\x89PNG"}, {"dxf", "0\r\nSECTION"},
                                                    {"xlsx", "PK"},     {"csv", "\xEF\xBB\xBFPattern,"}};
        for (const auto &[ending, start] : starts) {
            const QString out = folder.filePath("切割 plan." + ending);
            QCOMPARE(runCli({"export", plan, out}).status, 0);
            QVERIFY(readFile(pathFromUtf8(out.toStdString()), 20).starts_with(start));
        }
        QVERIFY(QImage(folder.filePath("切割 plan.PNG")).width() > 2000);

        const QString out = folder.filePath("other.pdf");
        const std::map<QString, QStringList> faults{{"must end in one of: .pdf", {folder.filePath("plan.doc")}},
                                                    {"from 1 to 2", {out, "--pattern", "3"}},
                                                    {"numbered from 1", {out, "--pattern", "0"}},
                                                    {"not a paper size", {out, "--paper", "B5"}},
                                                    {"not a language", {out, "--language", "xx"}},
                                                    {"missing", {folder.filePath("missing/plan.pdf")}}};
        for (const auto &[cause, arguments] : faults) {
            const Finished finished = runCli(QStringList{"export", plan} + arguments);
            QCOMPARE(finished.status, 2);
            QVERIFY2(finished.err.contains(cause), qPrintable(finished.err));
        }
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 7);
    }

    void failedExportKeepsTheOldFile()
    {
        const QTemporaryDir folder;
        const std::filesystem::path path = pathFromUtf8(folder.filePath("plan.xlsx").toStdString());
        writeFileAtomically(path, "old");
        Plan plan = samplePlan();
        plan.job.name = std::string(40'000, 'x'); // more than a cell holds
        QVERIFY(errorOf([&] { exportPlan(path, {plan}); }).contains("plan.xlsx"));
        QCOMPARE(readFile(path, 1), "old");
    }
};

QTEST_MAIN(TestReports)
#include "tst_reports.moc"

#include "changes.h"
#include "samplepatterns.h"
#include "totals.h"
#include "verdict.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

// A proven plan of so many substrates, for an order that is always the same.
ComparedScenario taking(const QString &name, std::int64_t substrates, const std::function<void(Job &)> &change = {})
{
    Plan plan = blankPlan(mm(1800), mm(1500));
    plan.patterns.back().count = 100;
    addGrid(plan, {mm(0), mm(0), mm(850), mm(540)}, 2, 2);
    plan.patterns.back().count = substrates;
    if (change)
        change(plan.job);
    plan.lowerBound = totalsOf(plan).cost;
    return {name, plan.job, plan, {}, {}, false, {}};
}

void inLots(Job &job)
{
    job.rules.lotSize = 10;
}

} // namespace

class TestComparison : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void eachScenarioIsARowAgainstTheBaseline()
    {
        std::vector scenarios{taking("a", 200), taking("b", 190, inLots), taking("c", 100)};
        scenarios[2].isTicked = false;
        TextTable table = comparisonTable(scenarios);
        QCOMPARE(table.rows[1].cells.first(3), QStringList({"b", "190", "−10"}));
        QCOMPARE(table.rows[1].cells.last(), "Lot size: 10");
        QCOMPARE(table.rows[2].cells, QStringList{"c"});
        QCOMPARE(verdictOn(scenarios).sentence, "“b” is the best. It takes 10 substrates (5.0%) fewer than “a”.");
        QCOMPARE(verdictOn(scenarios).best, 1U);

        scenarios[1].isBaseline = true;
        table = comparisonTable(scenarios);
        QCOMPARE(table.rows[0].cells[2], "+10");
        QCOMPARE(table.rows[1].cells.last(), "baseline");
        scenarios[0].outOfDate = true;
        QCOMPARE(comparisonTable(scenarios).rows[0].cells[1], "–");
        QVERIFY(!verdictOn(scenarios).best && verdictOn(scenarios).cautions.first().contains("“a”"));
        QVERIFY(verdictOn({}).sentence.startsWith("A verdict needs"));
    }

    void noneWinsATieOrWithinTheGaps()
    {
        QVERIFY(!verdictOn({taking("a", 200), taking("b", 200, inLots)}).best);
        std::vector scenarios{taking("a", 200), taking("b", 203, inLots)};
        const auto withBound = [&](double bound) {
            Plan plan = scenarios[1].plan.value_or(Plan());
            plan.lowerBound = bound;
            scenarios[1].plan = plan;
            return verdictOn(scenarios);
        };
        QCOMPARE(withBound(201).best, 0U);
        QVERIFY(!withBound(200).best && withBound(200).sentence.contains("The lead over “b” is not certain"));
        // Two methods on one job differ by what they found.
        scenarios[1].job = scenarios[0].job;
        QCOMPARE(withBound(200).best, 0U);
    }

    void aSmallerOrderIsNoBetter()
    {
        const auto fewer = [](Job &job) { job.panels[0].quantity = 200; };
        const Verdict alone = verdictOn({taking("a", 200), taking("b", 100, fewer)});
        QVERIFY(!alone.best && alone.sentence.endsWith("none is the best."));
        const Verdict among = verdictOn({taking("a", 200), taking("b", 100, fewer), taking("c", 150, inLots)});
        QVERIFY(among.best == 2U && among.cautions.first().contains("“b”"));
        QVERIFY(!verdictOn({taking("a", 200), taking("b", 100, [](Job &job) { job.periods = {"Jan"}; })}).best);
    }

    void twoSizesAtOnePriceAreJudgedByGlass()
    {
        const auto larger = [](std::int64_t cost) {
            return taking("b", 110, [cost](Job &job) {
                job.substrates[0].width = mm(3600);
                job.substrates[0].cost = Decimal::whole(cost);
            });
        };
        const std::vector alike{taking("a", 200), larger(1)};
        QVERIFY(verdictOn(alike).best == 0U && verdictOn(alike).sentence.contains("more glass"));
        QVERIFY(verdictOn(alike).cautions.first().contains("same price"));
        QVERIFY(comparisonCharts(alike).at(1).caution.contains("not comparable"));
        const std::vector priced{taking("a", 200), larger(2)};
        QVERIFY(verdictOn(priced).cautions.isEmpty() && verdictOn(priced).sentence.contains("costs 20 (10.0%) more"));
        QVERIFY(comparisonCharts(priced).at(1).caution.isEmpty());
    }

    void changesAreNamedInAFewWords()
    {
        Job from = taking("", 1).job;
        from.panels.push_back(from.panels[0]);
        from.panels[1].name = "65in";
        Job to = from;
        to.unit = Unit::Inch;
        QCOMPARE(changesBetween(from, to), QStringList());
        to.panels[1].quantity = 480;
        QCOMPARE(changesBetween(from, to), QStringList{"65in +20%"});
        to.panels[0].quantity = 480;
        to.substrates[0] = {"G10.5", mm(3370), mm(2940), {}, Decimal::whole(2), {}};
        QCOMPARE(changesBetween(from, to), QStringList({"G10.5", "cost: 2", "all +20%"}));
        to.panels.pop_back();
        QCOMPARE(changesText(changesBetween(from, to), 2), "G10.5, cost: 2 and 2 more");
    }
};

QTEST_MAIN(TestComparison)
#include "tst_comparison.moc"

#include "bruteforce.h"
#include "existing.h"
#include "jobfile.h"
#include "periodsteps.h"
#include "planfile.h"
#include "scheduledjobs.h"
#include "solve.h"
#include "testing.h"
#include "totals.h"
#include "validation.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr double tolerance = 1e-7;

Random seeded(std::uint64_t stream)
{
    return Random(qEnvironmentVariable("GLASSPLAN_TEST_SEED", "1").toULongLong()).stream(stream);
}

// Four panels of "A" fill a substrate. `panel` and `substrate` are further keys of theirs.
Job threeMonths(const std::string &panel, const std::string &substrate = R"("cost": 10)")
{
    return jobFromText(R"({"periods": ["Jan", "Feb", "Mar"],
        "substrates": [{"name": "G", "width": 100, "height": 100, )"
                       + substrate + R"(}],
        "panels": [{"name": "A", "width": 50, "height": 50, )"
                       + panel + "}]}");
}

using Lots = std::vector<std::int64_t>;

Lots usedBy(const Plan &plan)
{
    return totalsOf(plan).substratesByPeriod.front();
}

QString faultsOf(const Plan &plan)
{
    return errorOf([&] { verify(plan); });
}

struct Ending
{
    std::optional<Plan> plan;
    std::optional<Plan> batch;
    std::optional<Plan> shortfall;
    Failure failure = Failure::Internal;
    QString why;
};

Ending endingOf(const Job &job, const SolveOptions &options)
{
    Ending ending;
    Observer observer;
    observer.batch = [&](const Batch &batch) { ending.batch = batch.whyNot ? std::nullopt : batch.plan; };
    observer.shortfall = [&](const Plan &plan) { ending.shortfall = plan; };
    try {
        ending.plan = solve(job, options, observer);
    } catch (const Error &error) {
        ending.failure = error.failure();
        ending.why = error.what();
    }
    return ending;
}

// A tiny job's patterns are always listed, so the tables have to be asked for.
double boundFromTables(const Job &job)
{
    Run run(job, unhurried(), {}, {});
    PeriodSteps steps(run, PeriodSteps::Production::Mixed);
    while (steps.isPricing())
        steps.price(0);
    return steps.isImpossible() ? HUGE_VAL : run.bound();
}

} // namespace

class TestPeriods : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { qputenv("GLASSPLAN_STRICT", "1"); }

    void plansByHand_data()
    {
        QTest::addColumn<QString>("panel");
        QTest::addColumn<QString>("available");
        QTest::addColumn<Lots>("used");
        QTest::addColumn<double>("cost");
        QTest::newRow("just in time") << R"("quantity": [4, 8, 4])"
                                      << "9" << Lots{1, 2, 1} << 40.0;
        QTest::newRow("ahead") << R"("quantity": [4, 4, 16], "holding_cost": 1)"
                               << "3" << Lots{1, 2, 3} << 64.0;
        QTest::newRow("late") << R"("quantity": [16, 4, 4], "late_cost": 2)"
                              << "3" << Lots{3, 2, 1} << 68.0;
        QTest::newRow("late is cheaper") << R"("quantity": [0, 16, 0], "holding_cost": 3, "late_cost": 1)"
                                         << "3" << Lots{0, 3, 1} << 44.0;
        QTest::newRow("stock") << R"("quantity": 4, "stock": 8, "holding_cost": 0.5)"
                               << "3" << Lots{0, 0, 1} << 12.0;
        QTest::newRow("stock for all") << R"("quantity": 4, "stock": 12)"
                                       << "3" << Lots{0, 0, 0} << 0.0;
        QTest::newRow("yield") << R"("quantity": 3, "yield": 0.75, "holding_cost": 1)"
                               << "3" << Lots{1, 1, 1} << 30.0;
        QTest::newRow("full") << R"("quantity": 6, "price": 5)"
                              << "1" << Lots{1, 1, 1} << 60.0;
        QTest::newRow("not worth it") << R"("quantity": 8, "price": 2, "min_quantity": [0, 4, 0])"
                                      << "3" << Lots{0, 1, 0} << 50.0;
    }

    void plansByHand()
    {
        QFETCH(QString, panel);
        QFETCH(QString, available);
        QFETCH(Lots, used);
        QFETCH(double, cost);
        const Job job = threeMonths(panel.toStdString(), R"("cost": 10, "available": )" + available.toStdString());
        for (const char *method : {"auto", "batch"}) {
            const Plan plan = solve(job, unhurried(method));
            QCOMPARE(usedBy(plan), used);
            QCOMPARE(totalsOf(plan).cost, cost);
            QVERIFY(plan.method != "auto" || totalsOf(plan).provenOptimal);
            QCOMPARE(toText(toJson(planFromJson(toJson(plan)))), toText(toJson(plan)));
        }
    }

    void theCostFallsIntoItsParts()
    {
        const Plan plan = solve(threeMonths(R"("quantity": [0, 14, 4], "price": 20, "holding_cost": 1, "late_cost": 2)",
                                            R"("cost": 10, "available": [1, 1, 2])"),
                                unhurried());
        const Totals totals = totalsOf(plan);
        QCOMPARE(plan.unsold.front(), (Lots{0, 2, 0}));
        QCOMPARE((std::array{totals.glassCost, totals.holdingCost, totals.lateCost, totals.unsoldValue}),
                 (std::array{40.0, 4.0, 8.0, 40.0}));
        QCOMPARE((std::array{totals.revenue, totals.spending, totals.margin}), (std::array{320.0, 52.0, 268.0}));
    }

    void periodsAloneDoNotLookAhead()
    {
        const Plan plan
            = solve(threeMonths(R"("quantity": [4, 4, 16], "holding_cost": 1)", R"("available": 3)"), unhurried());
        QVERIFY(plan.periodsAlone == PeriodsAlone{.failedPeriod = 2});
        const Plan late
            = solve(threeMonths(R"("quantity": [0, 16, 0], "holding_cost": 1, "late_cost": 5)", R"("available": 3)"),
                    unhurried());
        QCOMPARE(totalsOf(late).cost, 8.0);
        QVERIFY(late.periodsAlone == (PeriodsAlone{{}, 24, 1}));
    }

    void moreCapacityIsWorthWhatTheLpSaves()
    {
        // The last month's 2,000 substrates are made a month ahead, and only 1,000 of them are spared that.
        const Plan plan = solve(
            threeMonths(R"("quantity": [0, 0, 20000], "holding_cost": 0.5)", R"("available": 3000)"), unhurried());
        QCOMPARE(plan.worthOfCapacity.front(), (std::vector{0.0, 0.0, 2000.0}));
        const Plan nearly = solve(
            threeMonths(R"("quantity": [0, 0, 12400], "holding_cost": 0.5)", R"("available": 3000)"), unhurried());
        QCOMPARE(nearly.worthOfCapacity.front().back(), 200.0);
    }

    void aShortageNamesItsPeriodAndOffersAPlan()
    {
        const Ending ending = endingOf(threeMonths(R"("quantity": [4, 40, 40])", R"("available": 3)"), unhurried());
        QCOMPARE(ending.failure, Failure::Impossible);
        QVERIFY2(ending.why.contains(R"(period 2 ("Feb"), where "G" lacks substrates: it has 3, and with 5 more)"),
                 qPrintable(ending.why));
        QVERIFY2(ending.why.contains("leaves out 48 of the 84"), qPrintable(ending.why));
        const Plan most = ending.shortfall.value_or(Plan());
        QCOMPARE(faultsOf(most), "");
        QCOMPARE(most.job.panels.front().quantity.total(3), 36);
    }

    void publishedMethodsRefuseTheKeysByName()
    {
        const Job job = threeMonths(
            R"("quantity": 4, "stock": 1, "holding_cost": 1, "late_cost": 1, "price": 9, "min_quantity": 1)");
        for (const char *method : {"ga-csa", "ga-bl", "ga-bf", "enumerate", "exact", "batch-grid"}) {
            const QString why = errorOf([&] { solve(job, unhurried(method)); });
            for (const char *key : {"periods", "stock", "holding_cost", "late_cost", "price", "min_quantity"})
                QVERIFY2(why.contains(QString("cannot honour \"%1\"").arg(key)), qPrintable(why));
        }
    }

    void badInputNamesThePanelAndThePeriod_data()
    {
        QTest::addColumn<QString>("panel");
        QTest::addColumn<QString>("error");
        QTest::newRow("short") << R"("quantity": [1, 2])"
                               << R"(panel 1 ("A"), quantity: The list ends before period 3 ("Mar"))";
        QTest::newRow("long") << R"("quantity": [1, 2, 3, 4])"
                              << R"(It needs 3 numbers, and has 4)";
        QTest::newRow("least") << R"("quantity": [5, 2, 5], "price": 1, "min_quantity": 3)"
                               << R"(panel 1 ("A"), min_quantity, period 2 ("Feb"): The least)";
        QTest::newRow("negative") << R"("quantity": [1, 2, -3])"
                                  << R"(quantity, period 3 ("Mar"): It cannot be negative)";
        QTest::newRow("text") << R"("quantity": [1, "x", 3])"
                              << R"(panel 1 ("A"), quantity, period 2: )";
        QTest::newRow("cost") << R"("quantity": 1, "late_cost": -1)"
                              << R"(late_cost: It cannot be negative)";
    }

    void badInputNamesThePanelAndThePeriod()
    {
        QFETCH(QString, panel);
        QFETCH(QString, error);
        const QString said = errorOf([&] { validate(threeMonths(panel.toStdString())); });
        QVERIFY2(said.contains(error), qPrintable(said));
    }

    void periodsAreFewAndHaveNamesOfTheirOwn()
    {
        Job job = threeMonths(R"("quantity": 1)");
        job.periods.back() = "Jan";
        QCOMPARE(errorOf([&] { validate(job); }), R"(periods, period 3 ("Jan"): Period 1 has this name already.)");
        job.periods.resize(61, "x");
        QVERIFY(errorOf([&] { validate(job); }).endsWith("61 is beyond the limit of 60."));
    }

    void theVerifierChecksEachPeriod()
    {
        const Plan sound
            = solve(threeMonths(R"("quantity": 8, "price": 5, "min_quantity": 4)", R"("available": 2)"), unhurried());
        const auto faultsAfter = [&](const Lots &counts, const Lots &unsold) {
            Plan plan = sound;
            plan.lowerBound = 0;
            plan.patterns.front().counts = counts;
            plan.unsold.front() = unsold;
            return faultsOf(plan);
        };
        QCOMPARE(faultsAfter({2, 2, 2}, {1, 0, 0}), "");
        QVERIFY(faultsAfter({3, 1, 2}, {}).startsWith(R"(period 1 ("Jan"): Availability)"));
        QVERIFY(faultsAfter({2, 1, 3}, {}).startsWith(R"(period 2 ("Feb"): Demand)"));
        QVERIFY(faultsAfter({2, 2, 1}, {}).contains("do not add up"));
        QVERIFY(faultsAfter({3, 3}, {}).contains("there are 2, for 3 periods"));
        QVERIFY(faultsAfter({7, -1, 0}, {}).contains("-1 is not a possible count"));
        QVERIFY(faultsAfter({2, 2, 2}, {0, 5, 0}).startsWith(R"(period 2 ("Feb"): Unsold)"));
        QVERIFY(faultsAfter({2, 2, 2}, {0, 0}).contains("2 numbers, for 3 periods"));
    }

    void whatIsLeftUnsoldIsTheCheapestChoice()
    {
        Random random = seeded(1);
        int feasible = 0;
        for (int round = 0; round < 4000 / slowdown; ++round) {
            const Job job = withSchedule(tinyJob(random, true), random, 4);
            const Panel &panel = job.panels.front();
            std::vector<std::int64_t> quarters;
            std::vector<Wide> counted;
            for (std::size_t period = 0; period < periodCount(job); ++period)
                counted.push_back(Wide(quarters.emplace_back(random.between(0, 12))) * Decimal::scale / 4);
            if (const std::optional<double> least = leastAccountCost(panel, quarters)) {
                const Balance balance = balanceOf(panel, counted, cheapestUnsold(panel, counted));
                QVERIFY2(std::abs(fromBillionths(balance.holdingCost + balance.lateCost + balance.unsoldValue) - *least)
                             < tolerance,
                         toLine(toJson(job)).c_str());
                ++feasible;
            }
        }
        QVERIFY(feasible > 1000 / slowdown);
    }

    void bruteForceFindsNoFalseBoundOrProof()
    {
        Random random = seeded(2);
        const int rounds = qEnvironmentVariable("GLASSPLAN_TEST_ROUNDS", "120").toInt() / slowdown;
        int planned = 0;
        int proven = 0;
        for (int round = 0; round < rounds;) {
            Job job = tinyJob(random, true);
            job = withSchedule(round % 3 == 0 ? withLineRules(job, random) : job, random, 3);
            if (job.panels.size() > 3)
                continue;
            ++round;
            const std::string text = toLine(toJson(job));
            const std::optional<double> least = leastScheduledCost(job, 4);
            const Ending ending = endingOf(job, {});
            const bool bruteForceIsValid = job.rules.minStrip == Length();
            QVERIFY2(!least || !bruteForceIsValid || boundFromTables(job) <= *least + tolerance, text.c_str());
            if (!ending.plan) {
                QVERIFY2(ending.failure != Failure::Internal && !(least && bruteForceIsValid),
                         qPrintable(ending.why + text.c_str()));
                continue;
            }
            const Totals totals = totalsOf(*ending.plan);
            QVERIFY2(!least || !bruteForceIsValid || ending.plan->lowerBound <= *least + tolerance, text.c_str());
            QVERIFY2(totals.substrates > 4 * job.rules.lotSize || totals.cost >= least.value_or(HUGE_VAL) - tolerance,
                     text.c_str());
            QVERIFY2(!ending.batch || totals.cost <= totalsOf(*ending.batch).cost, text.c_str());
            ++planned;
            proven += totals.provenOptimal ? 1 : 0;
        }
        qInfo("%d of %d plans are proven", proven, planned);
        // How many are proven within the limit says nothing of a handful of jobs under the sanitizers.
        QVERIFY(slowdown > 1 ? planned > 0 : proven * 10 >= planned * 8);
    }

    void largerJobsGetAVerifiedPlanOrAReason()
    {
        Random random = seeded(3);
        for (int round = 0; round < std::max(1, 16 / slowdown); ++round) {
            Job job = withSchedule(withLineRules(randomJob(random), random), random, 6);
            const std::string text = toLine(toJson(job));
            const Ending ending = endingOf(job, cutShort(0.2));
            QVERIFY2(ending.plan || (ending.failure != Failure::Internal && withoutLimits(job) != job),
                     qPrintable(ending.why + text.c_str()));
            if (!ending.plan || ending.plan->patterns.empty() || round % 4 != 0)
                continue;
            addExistingPatterns(job, *ending.plan);
            job.rules.onlyExistingPatterns = true;
            const Ending again = endingOf(job, cutShort(0.2));
            QVERIFY2(again.plan ? again.plan->lowerBound <= totalsOf(*ending.plan).cost
                                : again.failure == Failure::NotFound,
                     text.c_str());
        }
    }

    void aNarrowSurplusIsMetByThinningNotByFallingShort()
    {
        // A lot makes 400, and the lump cannot hold so many.
        Job job = threeMonths(R"("quantity": [900000000, 900000000, 20], "max_surplus": 0)");
        job.substrates[0].width = job.substrates[0].width * 5;
        job.rules.lotSize = 20;
        job.rules.minStrip = Length::fromMillimetres(1);
        QCOMPARE(totalsOf(solve(job, unhurried("batch"))).surplus, 0);
    }

    void theCurveGivesTheLeastCostForEachNumberOfPatterns()
    {
        // "A" and "B" together fill a substrate, and two of "B" leave a fifth of it empty.
        const Job job = jobFromText(R"({"periods": ["Jan", "Feb", "Mar"],
            "substrates": [{"name": "G", "width": 100, "height": 100, "cost": 10}],
            "panels": [{"name": "A", "width": 100, "height": 60, "quantity": 2},
                       {"name": "B", "width": 100, "height": 40, "quantity": 8}]})");
        std::vector<std::pair<std::size_t, double>> points;
        for (const Plan &point : tradeoff(job, unhurried())) {
            QCOMPARE(faultsOf(point), "");
            points.emplace_back(point.patterns.size(), totalsOf(point).cost);
        }
        QCOMPARE(points, (decltype(points){{1, 240}, {2, 150}}));
    }

    void aCurveThatIsCutShortFallsAndItsPlansAreWhole()
    {
        Job job = sharedJob("tv-months");
        job.rules.setupCost = {};
        const std::vector<Plan> curve = tradeoff(job, cutShort(slowdown > 1 ? 0.4 : 1));
        QVERIFY(!curve.empty());
        for (std::size_t index = 0; index < curve.size(); ++index) {
            QCOMPARE(faultsOf(curve[index]), "");
            QVERIFY(index == 0 || totalsOf(curve[index]).cost < totalsOf(curve[index - 1]).cost);
        }
    }
};

QTEST_GUILESS_MAIN(TestPeriods)
#include "tst_periods.moc"

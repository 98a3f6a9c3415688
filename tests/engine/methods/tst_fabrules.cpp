#include "batch.h"
#include "diagnosis.h"
#include "existing.h"
#include "extremejobs.h"
#include "jobfile.h"
#include "solve.h"
#include "stoppedsolve.h"
#include "testing.h"
#include "totals.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;

namespace {

Plan solved(const Job &job, const char *method = "auto")
{
    SolveOptions options;
    options.method = method;
    options.timeLimit = 140;
    return solve(job, options);
}

std::pair<Failure, QString> refusalOf(const Job &job, const char *method = "auto")
{
    try {
        solved(job, method);
    } catch (const Error &error) {
        return {error.failure(), error.what()};
    }
    return {Failure::Internal, "it has a plan"};
}

Failure failureWithoutTime(const Job &job, const char *method = "auto")
{
    try {
        testing::solveWithoutTime(job, method);
    } catch (const Error &error) {
        return error.failure();
    }
    return Failure::Internal;
}

} // namespace

class TestFabRules : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void batchMatchesThePublishedFigures()
    {
        QCOMPARE(totalsOf(solved(testing::sharedJob("tsai3-a"), "batch")).substrates, 734);
        QCOMPARE(totalsOf(solved(testing::sharedJob("tsai8-1"), "batch")).substrates, 27202);
        QCOMPARE(totalsOf(solved(testing::sharedJob("lu-order5"), "batch")).substrates, 1780);
        QCOMPARE(totalsOf(solved(testing::sharedJob("lu-order5"), "batch-grid")).substrates, 1901);
        QCOMPARE(totalsOf(solved(testing::sharedJob("cuts-g85"), "batch-grid")).substrates, 700);
    }

    void batchObeysTheRulesOrSaysWhyNot()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.panels[2].maxSurplus = 0;
        const Plan exact = solved(job, "batch");
        QCOMPARE(totalsOf(exact).substrates, 734);
        QCOMPARE(totalsOf(exact).surplus, 0);

        job.substrates[0].available = 710;
        QCOMPARE(refusalOf(job, "batch").first, Failure::Impossible);
        QVERIFY(refusalOf(job, "batch").second.contains("734 of \"G6\" are used, and there are 710"));
        QCOMPARE(totalsOf(solved(job)).substrates, 700);

        job.rules.maxPatterns = 2;
        QVERIFY(refusalOf(job, "batch").second.contains("each of the 3 sizes, but the most patterns is 2"));
    }

    void tracesThePublishedTradeOff()
    {
        const std::map<std::size_t, double> known{{4, 26250}, {5, 25300}, {6, 24934}, {7, 24767}, {8, 24715}};

        std::stop_source stop;
        std::map<std::size_t, double> seen;
        const auto onPoint = [&](const Plan &plan) {
            seen[plan.patterns.size()] = totalsOf(plan).cost;
            if (std::includes(seen.begin(), seen.end(), known.begin(), known.end()))
                stop.request_stop();
        };
        std::map<std::size_t, double> curve;
        for (const Plan &point :
             tradeoff(testing::sharedJob("tsai8-1"), testing::unhurried(), {}, onPoint, stop.get_token())) {
            QVERIFY(planFaults(point).empty());
            if (point.patterns.size() >= 4) {
                QVERIFY(point.lowerBound <= known.at(point.patterns.size()));
                curve[point.patterns.size()] = totalsOf(point).cost;
            }
        }
        QVERIFY(curve == known);
    }

    void existingPatternsCostNoSetUp()
    {
        Job job = testing::sharedJob("tsai3-a");
        const Plan earlier = solved(job);
        std::reverse(job.panels.begin(), job.panels.end());
        job.panels[0].name = "renamed";
        job.rules.setupCost = Decimal::whole(50);
        QCOMPARE(totalsOf(solved(job)).cost, 800);
        addExistingPatterns(job, earlier);
        const Plan plan = solved(job);
        QCOMPARE(totalsOf(plan).cost, 700);
        QVERIFY(plan.patterns.at(0).existing && plan.patterns.at(1).existing);
    }

    void plansOnExistingPatternsAlone()
    {
        Job job = testing::sharedJob("tsai3-a");
        addExistingPatterns(job, solved(job));
        job.rules.onlyExistingPatterns = true;
        job.panels[2].quantity = 2000;
        const Plan plan = solved(job);
        QCOMPARE(totalsOf(plan).substrates, 1200);
        QVERIFY(totalsOf(plan).provenOptimal);

        job.panels.push_back(
            {"new", Length::fromMillimetres(300), Length::fromMillimetres(200), 10, true, Decimal::whole(1), {}});
        QCOMPARE(refusalOf(job).first, Failure::Impossible);
        QVERIFY(refusalOf(job).second.contains("there is a plan.\nNo existing pattern holds \"new\""));
    }

    void theLastSubstrateGetsNoPatternOfItsOwn()
    {
        const Plan plan = solved(jobFromJson(parseJson(R"({
            "substrates": [{"width": 2500, "height": 2200, "edge": 15}], "rules": {"gap": 3},
            "panels": [{"width": 1440, "height": 815, "quantity": 12000},
                       {"width": 1220.5, "height": 690, "quantity": 20000},
                       {"width": 950, "height": 540, "quantity": 15000},
                       {"width": 705, "height": 400, "quantity": 30000},
                       {"width": 605, "height": 345.5, "quantity": 8000}]})")));
        QCOMPARE(totalsOf(plan).substrates, 9425);
        QCOMPARE(plan.patterns.size(), 5U);
    }

    void theGlassCostForetellsALargerOrder()
    {
        Job job = testing::sharedJob("tv-g85");
        job.panels[5].yield = parseDecimal("0.8");
        const Plan plan = solved(job);
        job.panels[5].quantity = job.panels[5].quantity[0] + 1000;
        const double extra = totalsOf(solved(job)).cost - totalsOf(plan).cost;
        QVERIFY(extra > 100);
        QVERIFY(std::abs(plan.glassCostPerThousand.at(5) - extra) <= 1);
    }

    void theCostOfMoreIsTrueAtAKinkAndWhereStockBinds()
    {
        // The first 1,100 of B lie in A's waste, so its price is 0. Past them, ten take a substrate.
        Job job = testing::jobFromText(R"({"substrates": [{"name": "S", "width": 1000, "height": 100}], "panels": [
            {"name": "A", "width": 900, "height": 100, "quantity": 1100}, {"name": "B", "width": 100, "height": 100, "quantity": 1000}]})");
        const Plan plan = solved(job);
        QCOMPARE(plan.glassCostPerThousand.at(1), 0);
        QVERIFY((costOfMore(plan, 0) == CostRange{1000, 1000}));
        QVERIFY((costOfMore(plan, 1) == CostRange{90, 90}));

        job.substrates[0].available = 1150;
        QVERIFY(std::isinf(costOfMore(solved(job), 1).value_or(CostRange()).least));
        job.substrates.push_back(
            {"dear", job.substrates[0].width, job.substrates[0].height, {}, Decimal::whole(3), {}});
        QVERIFY((costOfMore(solved(job), 1) == CostRange{50 + 3 * 40, 50 + 3 * 40}));
    }

    void theCostOfMoreHoldsTheTrueFigureUnderAnyRules()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 9U);
        int exact = 0;
        for (int round = 0; round < 60 / testing::slowdown; ++round) {
            Job job = testing::extremeJob(random);
            job.rules.maxPatterns = 2;
            const std::optional<double> optimum = testing::optimumOfTwoPatterns(job);
            if (!optimum)
                continue;
            const Plan plan = solved(job);
            const std::size_t panel = random.below(job.panels.size());
            job.panels[panel].quantity = job.panels[panel].quantity[0] + 1000;
            const double rise = testing::optimumOfTwoPatterns(job).value_or(HUGE_VAL) - *optimum;
            const CostRange range = costOfMore(plan, panel).value_or(CostRange{-HUGE_VAL, HUGE_VAL});
            const double rounding = 1e-15 * *optimum;
            QVERIFY2(range.least <= rise + rounding && rise - rounding <= range.most, toLine(toJson(plan.job)).c_str());
            exact += range.least == range.most ? 1 : 0;
        }
        QVERIFY2(exact > 20 / testing::slowdown, qPrintable(QString::number(exact)));
    }

    void advisesLooseningOnlyARuleThatTheJobHas()
    {
        Job job = testing::sharedJob("tsai3-a");
        QCOMPARE(QString(noPlanInTime(job).what()), "No plan was found in time. Allow more time.");
        job.rules.maxPatterns = 2;
        QVERIFY(QString(noPlanInTime(job).what()).contains("loosen a rule"));
    }

    void aRemedyThatChangesNothingIsAPlan()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.rules.maxPatterns = 5;
        Run run(job, {}, {}, {});
        explainNoPlan(run, false, solveBatch);
        QCOMPARE(run.bestCost(), 734);

        Run misled(job, {}, {}, {});
        QVERIFY(testing::errorOf([&] { explainNoPlan(misled, true, solveBatch); }).contains("Please report"));
    }

    void remediesThatOnlyWorkTogetherAreEachNamed()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.substrates[0].available = 10;
        addExistingPatterns(job, solved(testing::sharedJob("tsai3-a")));
        job.existingPatterns.pop_back();
        job.rules.onlyExistingPatterns = true;
        const QString text = refusalOf(job).second;
        QVERIFY2(text.contains("These together do:\nToo few substrates") && text.contains("With new patterns"),
                 qPrintable(text));
    }

    void batchIsNotCalledImpossibleForWantOfTime()
    {
        // A plain grid takes more substrates than there are, and the best layout does not.
        Job job = testing::sharedJob("lu-order5");
        job.substrates[0].available = 1780;
        QCOMPARE(totalsOf(solved(job, "batch")).substrates, 1780);
        QCOMPARE(failureWithoutTime(job, "batch"), Failure::NotFound);
    }

    void aGeneratorsFaultyPatternIsNeverDroppedInSilence()
    {
        const Plan sound = solved(testing::sharedJob("tsai3-a"));
        std::vector<Pattern> faulty = sound.patterns;
        faulty[0].placements.append(faulty[0].placements[0]);
        Run run(sound.job, {}, {}, {});
        QVERIFY(testing::errorOf([&] { run.offer(faulty); }).contains("Overlap"));

        qunsetenv("GLASSPLAN_STRICT");
        const bool isTaken = run.offer(faulty);
        qputenv("GLASSPLAN_STRICT", "1");
        QVERIFY(!isTaken && run.offer(sound.patterns));
        QCOMPARE(run.result().notes.at(0).code(), "run.unsound-pattern");
    }

    void namesTheShortageAndItsRemedy()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.substrates[0].available = 699;
        const auto [failure, text] = refusalOf(job);
        QCOMPARE(failure, Failure::Impossible);
        QVERIFY2(text.contains("there are 699 of \"G6\". With 700 there is a plan"), qPrintable(text));
    }

    void aLackOfAreaNeedsNoSearch()
    {
        Job job = testing::sharedJob("it-g86");
        job.substrates[0].available = 70'000;
        QCOMPARE(failureWithoutTime(job), Failure::Impossible);
    }

    void namesTheRuleAndItsRemedy()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.rules.maxPatterns = 2;
        job.rules.maxSizesPerSubstrate = 1;
        const auto [failure, text] = refusalOf(job);
        QCOMPARE(failure, Failure::Impossible);
        QVERIFY2(text.contains("(max_patterns) is 2. With 3 there is a plan"), qPrintable(text));
        QVERIFY2(text.contains("max_sizes_per_substrate"), qPrintable(text));
    }

    void keepsNoneFoundApartFromImpossible()
    {
        Job job = testing::sharedJob("tsai8-1");
        job.rules.maxPatterns = 5;
        QCOMPARE(failureWithoutTime(job), Failure::NotFound);
    }
};

QTEST_APPLESS_MAIN(TestFabRules)
#include "tst_fabrules.moc"

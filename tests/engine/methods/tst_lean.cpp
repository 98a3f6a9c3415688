#include "bruteforce.h"
#include "jobfile.h"
#include "solve.h"
#include "testing.h"
#include "tradeoff.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

Plan planOf(std::size_t patterns, std::int64_t substrates)
{
    Plan plan;
    plan.job = jobFromText(R"({"substrates": [{"width": 1, "height": 1}], "panels": []})");
    plan.patterns.resize(patterns);
    plan.patterns[0].count = substrates;
    return plan;
}

SolveOptions within(double share)
{
    SolveOptions options;
    options.within = share;
    return options;
}

} // namespace

class TestLean : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void theKneeIsWhereTheCurveBendsMost()
    {
        QVERIFY(kneeOf({planOf(1, 200), planOf(2, 150), planOf(3, 104), planOf(4, 102), planOf(9, 100)}) == 2U);
        QVERIFY(!kneeOf({planOf(1, 200), planOf(2, 190), planOf(3, 100)}));
        QVERIFY(!kneeOf({planOf(1, 200), planOf(2, 100)}));
    }

    void onlyFarFewerPatternsForNextToNothingAreOffered()
    {
        const Plan cheapest = planOf(30, 100'000);
        const std::vector curve{planOf(18, 100'190), planOf(19, 100'050), planOf(20, 100'002), planOf(25, 100'001)};
        QCOMPARE(leanPointOf(curve, cheapest), &curve[2]);
        QVERIFY(!leanPointOf({planOf(25, 100'001)}, cheapest));
        QVERIFY(!leanPointOf({planOf(5, 100'300)}, cheapest));
    }

    void everyRunOffersTheLeanPlan()
    {
        if (slowdown > 1)
            QSKIP("It takes a minute under the sanitizers, and the next test takes the same steps.");
        const Plan plan = solve(sharedJob("line-who-may-share"), unhurried());
        QVERIFY(!plan.lean.empty() && plan.lean.size() * 5 <= plan.patterns.size() * 4);
        QVERIFY(totalsOf(withPatterns(plan, plan.lean)).cost <= totalsOf(plan).cost * (1 + leanShare));
    }

    void withinGivesTheFewestPatternsThatBruteForceFinds()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 21U);
        int dearer = 0;
        for (int round = 0; round < 300 / slowdown; ++round) {
            Job job = withLineRules(tinyJob(random, true), random);
            job.rules.minStrip = {};
            const std::optional<double> optimum = optimalCost(job);
            if (!optimum || job.rules.cuts == Cuts::Free)
                continue;
            const std::string text = toLine(toJson(job));
            const Plan plan = solve(job, within(0.5));
            const double most = *optimum * 1.5 + 1e-9;
            QVERIFY2(totalsOf(plan).cost <= most && plan.lowerBound <= *optimum, text.c_str());
            job.rules.maxPatterns = std::ssize(plan.patterns) - 1;
            QVERIFY2(optimalCost(job).value_or(HUGE_VAL) > most, text.c_str());
            dearer += totalsOf(plan).cost > *optimum ? 1 : 0;
        }
        QVERIFY(slowdown > 1 || dearer > 3);
    }

    void withinNeedsTheAutomaticMethod()
    {
        SolveOptions options = within(0.01);
        options.method = "batch";
        QVERIFY(errorOf([&] { solve(sharedJob("tsai3-a"), options); }).contains("needs the method auto"));
    }

    void noPlanKeepsAPanelThatItCanDoWithout()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 22U);
        for (int round = 0; round < 100 / slowdown; ++round) {
            const Job job = tinyJob(random, false);
            std::vector<Plan> plans = tradeoff(job, {});
            for (const char *method : {"auto", "batch", "enumerate"})
                plans.push_back(solve(job, {{}, method}));
            for (const Plan &plan : plans) {
                for (const Pattern &pattern : plan.patterns) {
                    for (const PanelCount &size : panelCounts(pattern))
                        QVERIFY2(totalsOf(plan).panels[size.panel].surplus < pattern.count,
                                 toLine(toJson(job)).c_str());
                }
            }
        }
    }

    void batchIsKnownEvenIfItHasTooManyPatterns()
    {
        Job job = sharedJob("tsai3-a");
        job.rules.maxPatterns = 2;
        const Batch batch = batchFor(job);
        QVERIFY(batch.whyNot && batch.plan && breaksPatternLimit(*batch.plan, job)
                && totalsOf(*batch.plan).cost == 734);
        job.substrates[0].available = 710;
        QVERIFY(!batchFor(job).plan);
    }

    // Each size may have only 5% of surplus, which few pairs allow.
    void theCurveReachesFewPatternsUnderLimitsOnSurplus()
    {
        Job job = sharedJob("fab-thirty-pairs-lines");
        job.panels.resize(slowdown > 1 ? 8 : 16);
        std::stop_source stop;
        const auto isLean = [&](const Plan &point) { return point.patterns.size() <= job.panels.size() / 2 + 1; };
        const auto onPoint = [&](const Plan &point) { isLean(point) && stop.request_stop(); };
        QVERIFY(isLean(tradeoff(job, unhurried(), {}, onPoint, stop.get_token()).front()));
    }
};

QTEST_APPLESS_MAIN(TestLean)
#include "tst_lean.moc"

#include "bruteforce.h"
#include "jobfile.h"
#include "solve.h"
#include "stoppedsolve.h"
#include "testing.h"
#include "totals.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;
using testing::slowdown;
using testing::unhurried;

namespace {

SolveOptions withThreads(int threads)
{
    SolveOptions options = unhurried();
    options.threads = threads;
    return options;
}

// Solves until a proof, or until the engine has reported progress so many times.
Plan solveBriefly(const Job &job, const char *method, int reports)
{
    SolveOptions options;
    options.method = method;
    options.timeLimit = 2;
    options.generations = 3;
    std::stop_source stop;
    Observer observer;
    observer.progress = [&](const Progress &progress) {
        if (progress.cost && --reports <= 0)
            stop.request_stop();
    };
    return solve(job, options, observer, stop.get_token());
}

} // namespace

class TestAuto : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void provesTheKnownOptima_data()
    {
        QTest::addColumn<double>("cost");
        QTest::addColumn<int>("mostPatterns");
        QTest::newRow("tsai3-a") << 700.0 << 2;
        QTest::newRow("tsai8-1") << 24715.0 << 8;
        QTest::newRow("lu-order5") << 1596.0 << 10;
        QTest::newRow("tv-g105") << 39433.0 << 14;
        if (slowdown == 1) {
            QTest::newRow("tv-no-rotation") << 25732.0 << 12;
            QTest::newRow("it-g86") << 82872.0 << 30;
        }
        QTest::newRow("tv-two-sizes") << 47434.0 << 14;
        QTest::newRow("rule-two-stage") << 1614.0 << 11;
        QTest::newRow("rule-mixed-yield") << 727.0 << 3;
        QTest::newRow("mmg-65-32") << 1000.0 << 1;
        QTest::newRow("edge-decimals") << 1.0 << 1;
        QTest::newRow("edge-mixed-orientation") << 1.0 << 1;
        QTest::newRow("edge-pinwheel-guillotine") << 2.0 << 2;
        QTest::newRow("edge-pinwheel-free") << 1.0 << 1;
    }

    void provesTheKnownOptima()
    {
        QFETCH(double, cost);
        QFETCH(int, mostPatterns);
        const Plan plan = solve(testing::sharedJob(QTest::currentDataTag()), unhurried());
        QCOMPARE(totalsOf(plan).cost, cost);
        QCOMPARE(plan.lowerBound, cost);
        QVERIFY(std::ssize(plan.patterns) <= mostPatterns);
    }

    void neverClaimsMoreThanBruteForce_data()
    {
        QTest::addColumn<bool>("withRules");
        QTest::newRow("guillotine") << false;
        QTest::newRow("any rules") << true;
    }

    void neverClaimsMoreThanBruteForce()
    {
        QFETCH(bool, withRules);
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 1U);
        const int rounds = 1200 / slowdown;
        int proven = 0;
        for (int round = 0; round < rounds; ++round) {
            const Job job = testing::tinyJob(random, withRules);
            const std::string text = toLine(toJson(job));
            const std::optional<double> optimum = testing::optimalCost(job);
            try {
                const Plan plan = solve(job, {});
                QVERIFY2(optimum && plan.lowerBound <= *optimum, text.c_str());
                QVERIFY2(totalsOf(plan).cost == *optimum, text.c_str());
                proven += totalsOf(plan).provenOptimal ? 1 : 0;
            } catch (const Error &error) {
                QVERIFY2(!optimum && error.failure() != Failure::Internal, (error.what() + text).c_str());
                proven += error.failure() == Failure::Impossible ? 1 : 0;
            }
        }
        QVERIFY2(proven >= rounds * 98 / 100, qPrintable(QString::number(proven)));
    }

    void theTradeOffNeverClaimsMoreThanBruteForce()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 5U);
        int points = 0;
        for (int round = 0; round < 200 / slowdown; ++round) {
            Job job = testing::tinyJob(random, true);
            job.rules.maxPatterns.reset();
            if (!testing::optimalCost(job))
                continue;
            for (const Plan &point : tradeoff(job, {})) {
                const std::optional<double> optimum = testing::optimalCost(point.job);
                QVERIFY2(optimum && point.lowerBound <= *optimum, toLine(toJson(point.job)).c_str());
                ++points;
            }
        }
        QVERIFY(points > 100 / slowdown);
    }

    void randomRulesGiveValidPlansNoWorseThanBatch()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 2U);
        int solved = 0;
        for (int round = 0; round < 80 / slowdown; ++round) {
            const Job job = testing::randomJob(random);
            const std::string text = toLine(toJson(job));
            std::map<std::string, Plan> plans;
            for (const char *method : {"batch-grid", "batch", "auto"}) {
                try {
                    plans[method] = solveBriefly(job, method, 25);
                    QVERIFY2(planFaults(plans[method]).empty(), text.c_str());
                } catch (const Error &error) {
                    QVERIFY2(error.failure() != Failure::Internal && !plans.contains("batch"),
                             (error.what() + text).c_str());
                }
            }
            if (plans.contains("batch"))
                QVERIFY2(totalsOf(plans["auto"]).cost <= totalsOf(plans["batch"]).cost, text.c_str());
            solved += plans.contains("auto") ? 1 : 0;
        }
        QVERIFY(solved > 40 / slowdown);
    }

    void theThreadCountDoesNotChangeThePlan()
    {
        for (const char *name : {"lu-order5", "tv-no-rotation", "tv-two-sizes", "rule-three-stage"}) {
            const Job job = testing::sharedJob(name);
            QVERIFY2(solve(job, withThreads(1)).patterns == solve(job, withThreads(2)).patterns, name);
            if (slowdown > 1)
                break;
        }
    }

    void theOrderOfRowsDoesNotChangeAProvenCost()
    {
        Job job = testing::sharedJob("tsai8-2");
        job.substrates.push_back(
            {"larger", Length::fromMillimetres(1850), Length::fromMillimetres(1500), {}, Decimal::whole(1), 5000});
        const Plan first = solve(job, unhurried());
        QVERIFY(totalsOf(first).provenOptimal);
        Random random(3);
        for (int round = 0; round < std::max(1, 4 / slowdown); ++round) {
            random.shuffle(job.panels);
            std::swap(job.substrates[0], job.substrates[1]);
            const Plan plan = solve(job, unhurried());
            QCOMPARE(totalsOf(plan).cost, first.lowerBound);
            QCOMPARE(plan.lowerBound, first.lowerBound);
        }
    }

    void provesAnOrderAThousandTimesLarger()
    {
        Job job = testing::sharedJob("tv-g105");
        for (Panel &panel : job.panels)
            panel.quantity = panel.quantity[0] * 1000;
        const Totals totals = totalsOf(solve(job, unhurried()));
        QVERIFY(totals.provenOptimal);
        QCOMPARE(std::ceil(totals.cost / 1000), 39433);
    }

    void manySizesGetAGoodPlanBeforeTheLpStarts()
    {
        Job job = testing::sharedJob("tv-g85");
        job.panels.clear();
        Random random(4);
        for (int size = 0; size < 200; ++size)
            job.panels.push_back({std::to_string(size),
                                  Length::fromMillimetres(random.between(200, 1400)),
                                  Length::fromMillimetres(random.between(150, 900)),
                                  random.between(1, 3),
                                  true,
                                  Decimal::whole(1),
                                  {}});
        std::stop_source stop;
        Observer observer;
        observer.exchange = [&](const DualPrices &) {
            stop.request_stop();
            return std::vector<Layout>();
        };
        const Plan plan = solve(job, unhurried(), observer, stop.get_token());
        QVERIFY(totalsOf(plan).cost <= 1.1 * plan.lowerBound);
    }

    void cutsNoPanelThatNobodyOrdered()
    {
        const Plan plan = solve(testing::sharedJob("edge-full-length"), unhurried());
        QCOMPARE(plan.patterns.at(0).placements.size(), 3U);
    }

    void noPanelFloatsInTheMiddleOfASubstrate()
    {
        for (const Pattern &pattern : solve(testing::sharedJob("huang-1"), unhurried()).patterns) {
            const auto isAtOrigin = [](const Placement &panel) { return panel.x == Length() && panel.y == Length(); };
            QVERIFY(std::any_of(pattern.placements.begin(), pattern.placements.end(), isAtOrigin));
        }
    }

    void everyGeneratorCanBeLeftOut_data()
    {
        QTest::addColumn<QString>("job"); // one on which it finds a pattern
        QTest::newRow("ga") << "tv-g105";
        QTest::newRow("dp") << "tv-g105";
        QTest::newRow("bounded") << "lu-order5";
        QTest::newRow("recreate") << "lu-18";
        QTest::newRow("pinwheel") << "pinwheel-of-two";
    }

    void everyGeneratorCanBeLeftOut()
    {
        QFETCH(QString, job);
        const std::string generator = QTest::currentDataTag();
        // Work paces the search, so a number of plans and prices is the same stretch of it on any machine.
        const auto isUsed = [&](const std::vector<std::string> &without) {
            SolveOptions options = unhurried();
            options.without = without;
            std::stop_source stop;
            int rounds = 0;
            bool isSeen = false;
            Observer observer;
            observer.betterPlan = [&](const Plan &plan) {
                isSeen = isSeen || std::ranges::count(plan.patterns, generator, &Pattern::generator) > 0;
            };
            observer.exchange = [&](const DualPrices &) {
                if (isSeen || ++rounds == 100)
                    stop.request_stop();
                return std::vector<Layout>();
            };
            solve(testing::sharedJob(job.toStdString()), options, observer, stop.get_token());
            return isSeen;
        };
        QVERIFY(isUsed({}));
        QVERIFY(!isUsed({generator}));
    }

    void aStopBeforeTheStartStillGivesAPlan()
    {
        const Plan plan = testing::solveWithoutTime(testing::sharedJob("it-g86"));
        QVERIFY(planFaults(plan).empty());
        QVERIFY(!totalsOf(plan).provenOptimal);
    }
};

QTEST_APPLESS_MAIN(TestAuto)
#include "tst_auto.moc"

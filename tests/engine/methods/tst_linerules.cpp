#include "bruteforce.h"
#include "existing.h"
#include "jobfile.h"
#include "solve.h"
#include "testing.h"
#include "totals.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

// The stop spares the work that follows a proof, or a plan that is good enough.
Plan solveUntil(const Job &job, double goodEnough, SolveOptions options = unhurried())
{
    options.generations = 2;
    std::stop_source stop;
    Observer observer;
    observer.progress = [&](const Progress &progress) {
        if (progress.cost && *progress.cost <= std::max(goodEnough, progress.lowerBound))
            stop.request_stop();
    };
    return solve(job, options, observer, stop.get_token());
}

// Two sizes that fill a substrate together, and each leave half of it empty alone.
Job twoHalves(const char *rules, const char *first = "", const char *substrate = "")
{
    return jobFromText(QString(R"({"substrates": [{"name": "S", "width": 10, "height": 10 %3}], "rules": {%1},
        "panels": [{"name": "A", "width": 10, "height": 6, "quantity": 30 %2},
                   {"name": "B", "width": 10, "height": 4, "quantity": 30}]})")
                           .arg(rules, first, substrate)
                           .toStdString());
}

} // namespace

class TestLineRules : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void provesTheKnownOptima_data()
    {
        QTest::addColumn<double>("cost");
        QTest::newRow("line-families") << 43844.0;
        QTest::newRow("line-lots") << 59320.0;
        QTest::newRow("line-halves") << 12348.0;
        QTest::newRow("line-edges") << 41255.0;
        if (slowdown == 1)
            QTest::newRow("line-who-may-share") << 5'718'975.0;
    }

    void provesTheKnownOptima()
    {
        QFETCH(double, cost);
        const Plan plan = solveUntil(sharedJob(QTest::currentDataTag()), 0);
        QCOMPARE(totalsOf(plan).cost, cost);
        QCOMPARE(plan.lowerBound, cost);
    }

    void avoidingSliversCostsLittle()
    {
        constexpr double withSlivers = 33'352;
        const Plan plan = solveUntil(sharedJob("line-strip"), withSlivers * 1.002);
        QVERIFY(totalsOf(plan).cost <= withSlivers * 1.002);
        QVERIFY(plan.lowerBound <= withSlivers);
    }

    void neverClaimsMoreThanBruteForce_data()
    {
        QTest::addColumn<int>("rounds");
        QTest::addColumn<bool>("isExact");
        QTest::newRow("auto") << 600 << true;
        QTest::newRow("enumerate") << 150 << true;
        QTest::newRow("ga-csa") << 60 << false;
        QTest::newRow("batch") << 300 << false;
    }

    void neverClaimsMoreThanBruteForce()
    {
        QFETCH(int, rounds);
        QFETCH(bool, isExact);
        const char *method = QTest::currentDataTag();
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 11U);
        int answered = 0;
        for (int round = 0; round < rounds / slowdown; ++round) {
            Job job = withLineRules(tinyJob(random, true), random);
            if (method == std::string("batch"))
                job.rules.maxSizesPerSubstrate = 1;
            const std::string text = toLine(toJson(job));
            const std::optional<double> optimum = optimalCost(job);
            // Brute force leaves the narrowest strip out, as the bound does.
            const bool mustMatch = isExact && job.rules.minStrip == Length();
            try {
                const Plan plan = solveUntil(job, 0, {{}, method});
                QVERIFY2(optimum && plan.lowerBound <= *optimum && totalsOf(plan).cost >= *optimum, text.c_str());
                QVERIFY2(!mustMatch || totalsOf(plan).cost == *optimum, text.c_str());
                ++answered;
            } catch (const Error &error) {
                const Failure failure = error.failure();
                QVERIFY2(failure != Failure::Internal, (error.what() + text).c_str());
                QVERIFY2(!optimum || failure == Failure::BadInput || (failure == Failure::NotFound && !mustMatch),
                         (error.what() + text).c_str());
            }
        }
        QVERIFY(answered > rounds / slowdown / 3);
    }

    void largerRandomJobsGivePlansNoWorseThanBatch()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 12U);
        int solved = 0;
        for (int round = 0; round < 60 / slowdown; ++round) {
            const Job job = withLineRules(randomJob(random), random);
            const std::string text = toLine(toJson(job));
            const Batch batch = batchFor(job);
            QVERIFY2(!batch.whyNot || withoutLimits(job) != job, text.c_str());
            // The limit may cut batch short too, so the run's own batch plan is the one to beat.
            double most = HUGE_VAL;
            Observer observer;
            observer.batch = [&](const Batch &own) {
                if (own.plan && !own.whyNot)
                    most = totalsOf(*own.plan).cost;
            };
            try {
                const Plan plan = solve(job, cutShort(0.15), observer);
                QVERIFY2(totalsOf(plan).cost <= most, text.c_str());
                ++solved;
            } catch (const Error &error) {
                QVERIFY2(error.failure() != Failure::Internal && withoutLimits(job) != job,
                         (error.what() + text).c_str());
            }
        }
        QVERIFY(solved > 20 / slowdown);
    }

    void theDiagnosisNamesTheRule_data()
    {
        QTest::addColumn<Job>("job");
        const char *tight = R"(, "available": 30)";
        QTest::newRow("(family)") << twoHalves("", R"(, "family": "thin")", tight);
        QTest::newRow("(never_together)") << twoHalves(R"("never_together": [["B", "A"]])", "", tight);
        QTest::newRow("(lot_size)") << twoHalves(R"("lot_size": 20)", "", tight);
        QTest::newRow("of \"A\" is 3. With 10") << twoHalves(R"("lot_size": 20)", R"(, "max_surplus": 3)");
        Job tooMany = twoHalves(R"("lot_size": 20)", R"(, "max_surplus": 3)");
        QTest::newRow("multiples of 20, so \"A\" has a surplus of at least 10.") << tooMany;
        tooMany.panels[1].maxSurplus = 0;
        tooMany.panels[1].quantity = 21;
        QTest::newRow("The next 2 changes go together") << tooMany;
        QTest::newRow("of \"B\" is 0. With 19") << tooMany;
        Job lines = twoHalves("", R"(, "substrates": ["S"])", R"(, "available": 29)");
        lines.substrates.push_back(lines.substrates[0]);
        lines.substrates[1].name = "other";
        QTest::newRow("(substrates)") << lines;
        QTest::newRow("(min_strip)") << jobFromText(R"({"substrates": [{"width": 8, "height": 8, "available": 1}],
            "panels": [{"width": 2, "height": 2, "quantity": 9}], "rules": {"gap": 1, "min_strip": 3}})");
    }

    void theDiagnosisNamesTheRule()
    {
        QFETCH(Job, job);
        const QString error = errorOf([&] { solve(job, {{}, "auto", 140}); });
        QVERIFY2(error.contains(QTest::currentDataTag()), qPrintable(error));
    }

    void aMethodNamesTheKeyThatItCannotHonour_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<Job>("job");
        QTest::newRow("min_strip") << "ga-csa" << twoHalves(R"("min_strip": 1)");
        QTest::newRow("lot_size") << "exact" << twoHalves(R"("cuts": "free", "lot_size": 2)");
        QTest::newRow("family") << "exact" << twoHalves(R"("cuts": "free")", R"(, "family": "thin")");
        Job halves = twoHalves(R"("cuts": "free")", "", R"(, "parts": [2, 1])");
        halves.substrates[0].width = Length::fromMillimetres(20);
        QTest::newRow("parts") << "exact" << halves;
    }

    void aMethodNamesTheKeyThatItCannotHonour()
    {
        QFETCH(QString, method);
        QFETCH(Job, job);
        const QString error = errorOf([&] { solveUntil(job, 0, unhurried(qPrintable(method))); });
        QVERIFY2(error.contains(QString("cannot honour \"%1\"").arg(QTest::currentDataTag())), qPrintable(error));
    }

    void anExistingPatternServesEveryLineOfItsSize()
    {
        Job job = twoHalves(R"("setup_cost": 5, "lot_size": 10)", "", R"(, "parts": [1, 2])");
        job.substrates[0].height = Length::fromMillimetres(20);
        addExistingPatterns(job, solve(job, unhurried()));
        job.substrates.push_back(job.substrates[0]);
        job.panels[0].substrates = {job.substrates[1].name = "other"};
        const Plan plan = solve(job, unhurried());
        QCOMPARE(totalsOf(plan).cost, 20);
        QVERIFY(plan.patterns.at(0).existing && plan.patterns[0].substrate == 1 && plan.notes.empty());
    }

    void theCostOfMoreIsInPanelsWhateverTheLot()
    {
        const Plan plan = solve(twoHalves(R"("lot_size": 10, "never_together": [["A", "B"]])"), {});
        QVERIFY(plan.glassCostPerThousand == (std::vector{1000.0, 500.0}));
        QVERIFY(costOfMore(plan, 1) == (CostRange{500, 500}));
    }
};

QTEST_APPLESS_MAIN(TestLineRules)
#include "tst_linerules.moc"

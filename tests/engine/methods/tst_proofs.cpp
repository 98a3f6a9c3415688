#include "bruteforce.h"
#include "checkedlp.h"
#include "extremejobs.h"
#include "jobfile.h"
#include "solve.h"
#include "testing.h"
#include "totals.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

// What a method says of a job.
struct Answer
{
    double cost = infinity;
    double bound = 0; // infinite for "impossible"
    std::string fault = {};
};

// The stop spares the work that follows a proof, or a plan that is good enough, for which the clock then waits.
Answer answerOf(const Job &job, const std::string &method, std::optional<double> goodEnough = {})
{
    SolveOptions options = goodEnough ? unhurried() : SolveOptions();
    options.method = method;
    options.generations = 2;
    std::stop_source stop;
    Observer observer;
    observer.progress = [&](const Progress &progress) {
        if (progress.cost && *progress.cost <= std::max(goodEnough.value_or(0), progress.lowerBound))
            stop.request_stop();
    };
    try {
        const Plan plan = solve(job, options, observer, stop.get_token());
        return {totalsOf(plan).cost, plan.lowerBound};
    } catch (const Error &error) {
        return {infinity, error.failure() == Failure::Impossible ? infinity : 0,
                error.failure() == Failure::Internal ? error.what() : ""};
    }
}

// Batch's "impossible" speaks of batch plans only.
Job asSeenBy(const std::string &method, Job job)
{
    if (method.starts_with("batch"))
        job.rules.maxSizesPerSubstrate = 1;
    job.rules.oneOrientationPerSize |= method == "batch-grid";
    return job;
}

QByteArray describe(const Job &job, const std::string &method, const Answer &answer, double optimum)
{
    return QByteArray::fromStdString(method + ": cost " + formatNumber(answer.cost, 9) + ", bound "
                                     + formatNumber(answer.bound, 9) + ", brute force " + formatNumber(optimum, 9) + ' '
                                     + answer.fault + ' ' + toLine(toJson(job)));
}

// x ≥ 1, and x ≤ M y, where y costs 1.
IntegerModel modelWithBigM(double bigM)
{
    return {{{0, bigM, 0}, {0, 1, 1}}, {{{{0, 1}}, 1, infinity}, {{{0, 1}, {1, -bigM}}, -infinity, 0}}};
}

} // namespace

class TestProofs : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void provesOptimaBeyondTheSolversTolerances_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<double>("optimum");
        QTest::newRow("huge-existing-1") << "auto" << 10'000'001.0;
        QTest::newRow("huge-existing-2") << "auto" << 20'000'001.0;
        QTest::newRow("tiny-cost") << "auto" << 0.002172;
        QTest::newRow("huge-enumerate") << "enumerate" << 148'996'896.0;
    }

    void provesOptimaBeyondTheSolversTolerances()
    {
        QFETCH(QString, method);
        QFETCH(double, optimum);
        const Answer answer = answerOf(sharedJob(QTest::currentDataTag()), method.toStdString());
        QVERIFY(answer.cost == optimum);
        QVERIFY(answer.bound == optimum);
    }

    void aSolversWordCountsOnlyFarFromItsTolerances()
    {
        const IntegerModel modest = modelWithBigM(1000);
        QCOMPARE(roundedUp(provenBound(modest, {1}), Decimal::whole(1)), 1);
        QVERIFY(provenBound(modest, {1}) < 1);
        QCOMPARE(provenBound(modest, {infinity}), infinity);
        QCOMPARE(provenBound(modest, {.bound = 1, .droppedNode = true}), -infinity);
        QCOMPARE(provenBound(modelWithBigM(1e7), {infinity}), -infinity);
        QVERIFY(provenBound(modest, {1e9}) < 1e9 - 1);
        IntegerModel fineCosts = modest;
        fineCosts.costStep = 1e-9;
        QCOMPARE(provenBound(fineCosts, {1}), -infinity);
        QVERIFY(solveModel(modelWithBigM(1e9), {}).bound <= 1);
    }

    void noMultipliersFalsifyADualBound()
    {
        const IntegerModel model = modelWithBigM(1e9);
        QVERIFY(dualBound(model, std::array{1e-9, -1e-9}).bound > 0.999e-9);
        Random random(1);
        for (int round = 0; round < 1000; ++round) {
            const auto draw = [&] { return (random.real() - 0.5) * std::pow(10, random.between(-12, 3)); };
            QVERIFY(dualBound(model, std::array{draw(), draw()}).bound <= 1e-9);
            QVERIFY(!provesInfeasible(model, std::array{draw(), draw()}));
        }
        CheckedLp lp(model);
        lp.variables()[0].upper = 0;
        QCOMPARE(lp.solve({}).dual.bound, infinity);
    }

    void noMethodClaimsMoreThanBruteForceOnHugeCounts()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 6U);
        const int rounds = 250 / slowdown;
        int settled = 0;
        for (int round = 0; round < rounds; ++round) {
            const Job job = extremeJob(random);
            const double optimum = optimumOfTwoPatterns(job).value_or(infinity);
            for (const std::string &method : methodNames()) {
                // Enumeration finds the optimum, but can be very slow to prove it.
                const bool enumerates = method == "enumerate" && job.existingPatterns.empty();
                const Answer answer = enumerates ? answerOf(job, method, optimum * (1 + 1e-9)) : answerOf(job, method);
                const QByteArray text = describe(job, method, answer, optimum);
                QVERIFY2(answer.fault.empty(), text);
                QVERIFY2(answer.bound <= optimum || (method.starts_with("batch") && answer.cost == infinity), text);
                QVERIFY2(answer.cost >= optimum || !job.rules.maxPatterns, text);
                if (method == "auto" || enumerates)
                    QVERIFY2(answer.cost <= optimum * (1 + 1e-9), text);
                settled += method == "auto" && answer.bound >= answer.cost * (1 - 1e-9) ? 1 : 0;
            }
        }
        QVERIFY2(settled > rounds * 9 / 10, qPrintable(QString::number(settled)));
    }

    void noMethodClaimsMoreThanBruteForceOnExtremeCosts()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 7U);
        std::map<std::string, int> solved;
        const int rounds = 200 / slowdown;
        for (int round = 0; round < rounds; ++round) {
            Job job = tinyJob(random, round % 4 != 0);
            if (round % 4 == 0) {
                job.rules.cuts = Cuts::Free;
                job.substrates[0].width = job.substrates[0].height = Length::fromMillimetres(8);
            }
            drawExtremeCosts(job, random);
            const double optimum = optimalCost(job).value_or(infinity);
            for (const std::string &method : methodNames()) {
                const Answer answer = answerOf(job, method);
                const QByteArray text = describe(job, method, answer, optimum);
                QVERIFY2(answer.fault.empty() && answer.cost >= optimum, text);
                QVERIFY2(answer.bound < infinity ? answer.bound <= optimum : !optimalCost(asSeenBy(method, job)), text);
                QVERIFY2(method != "auto" || answer.cost <= optimum * (1 + 1e-9), text);
                solved[method] += answer.cost < infinity ? 1 : 0;
            }
        }
        for (const std::string &method : methodNames())
            QVERIFY2(solved[method] > rounds / 10, method.c_str());
    }

    void theTradeOffNeverClaimsMoreThanBruteForceOnHugeCounts()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 8U);
        int points = 0;
        for (int round = 0; round < 30 / slowdown; ++round) {
            Job job = extremeJob(random);
            job.rules.maxPatterns.reset();
            if (!optimumOfTwoPatterns(job))
                continue;
            for (const Plan &point : tradeoff(job, {})) {
                const double optimum = optimumOfTwoPatterns(point.job).value_or(infinity);
                QVERIFY2(point.lowerBound <= optimum, toLine(toJson(point.job)).c_str());
                ++points;
            }
        }
        QVERIFY(points > 15 / slowdown);
    }
};

QTEST_APPLESS_MAIN(TestProofs)
#include "tst_proofs.moc"

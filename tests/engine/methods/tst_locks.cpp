#include "bruteforce.h"
#include "existing.h"
#include "jobfile.h"
#include "locks.h"
#include "planfile.h"
#include "saving.h"
#include "scheduledjobs.h"
#include "solve.h"
#include "testing.h"
#include "validation.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

// Four of A fit, and the locked pattern has three of them.
Job lockedJob(const std::string &count, const std::string &more = {}, const std::string &line = {},
              const std::string &quantity = "100")
{
    return jobFromText(R"({"substrates": [{"name": "S", "width": 102, "height": 100)" + line + R"(}],
        "panels": [{"name": "A", "width": 50, "height": 50, "quantity": )"
                       + quantity + "}]," + more + R"(
        "existing_patterns": [{"substrate": "S", "width": 102, "height": 100, "count": )"
                       + count + R"(, "panels": [
            {"name": "A", "x": 0, "y": 0, "width": 50, "height": 50},
            {"name": "A", "x": 50, "y": 0, "width": 50, "height": 50},
            {"name": "A", "x": 0, "y": 50, "width": 50, "height": 50}]}]})");
}

const Pattern &lockedIn(const Plan &plan)
{
    return *std::ranges::find_if(plan.patterns, &Pattern::locked);
}

// The optimum of a job with one substrate and one lock is that of what the lock leaves.
std::optional<double> optimumAround(const Pattern &locked, Job job)
{
    const double cost = job.substrates.front().cost.toDouble() * static_cast<double>(locked.count);
    job.existingPatterns.clear();
    for (const auto &[panel, count] : panelCounts(locked))
        job.panels[panel].quantity = job.panels[panel].quantity[0] - count * locked.count;
    std::erase_if(job.panels, [](const Panel &panel) { return panel.quantity[0] <= 0; });
    const std::optional<double> rest = job.panels.empty() ? 0 : optimalCost(job);
    return rest ? std::optional(cost + *rest) : std::nullopt;
}

} // namespace

class TestLocks : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { qputenv("GLASSPLAN_STRICT", "1"); }

    void theRestIsPlannedAroundALock()
    {
        const Plan plan = solve(lockedJob("20"), unhurried());
        QCOMPARE(lockedIn(plan).count, 20);
        QCOMPARE(totalsOf(plan).substrates, 30);
        QVERIFY(totalsOf(plan).provenOptimal);
        const CostOfLocks locks = costOfLocks(plan).value_or(CostOfLocks());
        QCOMPARE(locks.freeCost, 25);
        QCOMPARE(locks.amount, 5);
        QVERIFY(locks.isProven);
        QCOMPARE(toText(toJson(planFromJson(toJson(plan)))), toText(toJson(plan)));
        QCOMPARE(neededVersion(plan.job), 2);
        QCOMPARE(lockedIn(solve(plan.job, unhurried("batch"))).count, 20);
        QCOMPARE(lockedIn(tradeoff(plan.job, unhurried()).back()).count, 20);
        QVERIFY(errorOf([&] { solve(plan.job, unhurried("ga-csa")); }).contains("existing_patterns[].count"));
    }

    void aLockMayMakeMoreThanIsOrdered() { QCOMPARE(totalsOf(solve(lockedJob("50"), unhurried())).substrates, 50); }

    void aLockIsSpreadOverThePeriods()
    {
        const Plan plan = solve(
            lockedJob("4", R"("periods": ["a", "b"],)", R"(, "available": 10)", R"([40, 12], "holding_cost": 1)"),
            unhurried());
        QCOMPARE(lockedIn(plan).counts, (std::vector<std::int64_t>{0, 4}));
        QCOMPARE(totalsOf(plan).cost, 14);
    }

    void moreOfTheSameTakesOtherMasks()
    {
        Job job = lockedJob("5");
        const Length side = Length::fromMillimetres(50);
        job.existingPatterns.front().panels.push_back({"A", side, side, side, side});
        Plan plan = solve(job, unhurried());
        QCOMPARE(totalsOf(plan).substrates, 25);
        QVERIFY(!hasSameMasks(plan.patterns.at(0), plan.patterns.at(1), job));
        QCOMPARE(plan.notes.at(0).code(), "lock.twin");
        plan.patterns[0].placements = plan.patterns[1].placements;
        QCOMPARE(planFaults(plan).at(0).code(), "verify.lock");

        // Without room to shift, the rest has three to a substrate.
        job.substrates.front().width = job.existingPatterns.front().width = side * 2;
        plan = solve(job, {});
        QCOMPARE(totalsOf(plan).substrates, 5 + 27);
    }

    void theVerifierCountsTheRuns()
    {
        Plan plan = solve(lockedJob("20"), unhurried());
        ++plan.patterns.front().count;
        QVERIFY(plan.patterns.front().locked);
        QCOMPARE(planFaults(plan).at(0).toString(), "Lock: existing pattern 1 is locked at 20, and runs 21 times.");
    }

    void badLocksAreRefused_data()
    {
        QTest::addColumn<QString>("count");
        QTest::addColumn<QString>("rules");
        QTest::addColumn<QString>("cause");
        QTest::newRow("zero") << "0"
                              << ""
                              << "existing pattern 1: It must be more than zero";
        QTest::newRow("lots") << "30"
                              << R"("lot_size": 20)"
                              << "not whole lots of 20";
        QTest::newRow("rule") << "20"
                              << R"("gap": 1)"
                              << "closer than the gap";
    }

    void badLocksAreRefused()
    {
        QFETCH(QString, count);
        QFETCH(QString, rules);
        QFETCH(QString, cause);
        const Job job = lockedJob(count.toStdString(), R"("rules": {)" + rules.toStdString() + "},");
        QVERIFY(errorOf([&] { validate(job); }).contains(cause));
        QVERIFY(findProblems(withoutLocks(job)).empty());
    }

    void aLockThatLeavesNoPlanIsNamed()
    {
        const QString why = errorOf([] { solve(lockedJob("20", {}, R"(, "available": 26)"), unhurried()); });
        QVERIFY2(why.contains("It is impossible") && why.contains("With no pattern locked"), qPrintable(why));
        QVERIFY(errorOf([] {
                    solve(lockedJob("20", R"("periods": ["a", "b"],)", R"(, "available": 9)"), {});
                }).contains("takes 20 substrates of its size, and there are 18 in all"));
        QVERIFY(errorOf([] {
                    solve(lockedJob("40", {}, {}, R"(100, "max_surplus": 5)"), {});
                }).contains("make 120 of \"A\", and at most 105"));
    }

    void tinyJobsMeetBruteForce()
    {
        Random random(18 + qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED"));
        for (int round = 0; round < 120 / slowdown; ++round) {
            Job job = tinyJob(random, false);
            job.substrates.resize(1);
            job.rules.setupCost = Decimal::whole(round % 3);
            if (!findProblems(job).empty())
                continue;
            Pattern locked = solve(job, {}).patterns.front();
            locked.count = 1 + static_cast<std::int64_t>(random.below(3));
            job.existingPatterns = {asExisting(locked, job)};
            job.existingPatterns.front().count = locked.count;
            const bool isRigid = Locks(usableExistingPatterns(job), job).hasRigid();
            // One panel that fills the glass has no other pattern.
            if (isRigid && locked.placements.size() == 1)
                continue;
            const Plan plan = solve(job, {});
            const double optimum = optimumAround(locked, job).value_or(-1);
            QVERIFY2(plan.lowerBound <= optimum && (isRigid || totalsOf(plan).cost == optimum),
                     toText(toJson(job)).c_str());
        }
    }

    // A plan's own patterns, locked at its own counts, leave that plan possible.
    void lockingPartOfAPlanNeverBoundsItOut()
    {
        Random random(81 + qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED"));
        for (int round = 0; round < 80 / slowdown; ++round) {
            Job job = tinyJob(random, true);
            job = round % 2 == 0 ? withLineRules(job, random) : withSchedule(job, random, 3);
            Plan free;
            if (!errorOf([&] { free = solve(job, {}); }).isEmpty() || free.patterns.empty())
                continue;
            job.existingPatterns = {asExisting(free.patterns.front(), job)};
            job.existingPatterns.front().count = 0;
            for (const Pattern &pattern : free.patterns)
                *job.existingPatterns.front().count
                    += hasSameMasks(pattern, free.patterns.front(), job) ? pattern.count : 0;
            if (job.existingPatterns.front().count != free.patterns.front().count)
                continue;
            Plan plan;
            const QString why = errorOf([&] { plan = solve(job, {}); });
            QVERIFY2(why.isEmpty() && plan.lowerBound <= totalsOf(free).cost,
                     qPrintable(why + toText(toJson(job)).c_str()));
        }
    }
};

QTEST_GUILESS_MAIN(TestLocks)
#include "tst_locks.moc"

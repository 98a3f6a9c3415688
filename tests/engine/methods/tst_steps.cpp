#include "bruteforce.h"
#include "dive.h"
#include "groupsearch.h"
#include "patternlist.h"
#include "randominstance.h"
#include "testing.h"

#include <QTest>

#include <cmath>

using namespace glassplan;

namespace {

// The state of a search with the LP solved over the batch layouts, and with `listsAll` over every pattern.
struct Search
{
    Search(const Job &job, bool listsAll)
        : run(job, options(), {}, {})
    {
        for (const Layout &layout : space.batch.kept())
            pool.add({layout}, true);
        const PatternList list(space.instance, {.work = listsAll ? unlimited : 0});
        for (const PatternList::Entry &entry : list.entries())
            pool.add({list.layoutOf(entry)});
        if (!pool.solve(budget))
            qFatal("The LP was not solved.");
    }

    static SolveOptions options()
    {
        SolveOptions options;
        options.timeLimit = 1e6;
        return options;
    }

    void dive(const DiveEffort &effort) { glassplan::dive(effort, space, pool, repacking, incumbent, budget, random); }

    Run run;
    SearchSpace space{run.instance(), run.batchLayouts(), {}};
    Random random{1};
    WorkBudget budget{run};
    Pool pool{run.instance(), false};
    Bounds bounds{run};
    Incumbent incumbent{run, space, budget};
    Repacking repacking{space, bounds, incumbent, budget, random};
};

// Three sizes that fill a substrate together, and of which batch takes one substrate each.
Job threeStrips()
{
    return testing::jobFromText(R"({"substrates": [{"width": 100, "height": 100}], "panels": [
        {"width": 100, "height": 51, "quantity": 1}, {"width": 100, "height": 30, "quantity": 1},
        {"width": 100, "height": 19, "quantity": 1}]})");
}

} // namespace

class TestSteps : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void recreateKeepsToTheRulesAndToWhatIsWanted()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 1U);
        std::set<bool> outcomes;
        for (int round = 0; round < 600 / testing::slowdown; ++round) {
            const Instance instance = testing::randomInstance(random);
            PackingTask task{{}, std::vector<Layout>(1 + random.below(3)), 30, random.chance(0.5)};
            std::vector<double> left;
            for (const Instance::Panel &panel : instance.panels) {
                left.push_back(double(std::min(panel.demand, random.between(0, 9))));
                task.items.push_back({left.back(), panel.area()});
            }
            const Packing packing = recreate(instance, task, Random(random.next()), {});
            QCOMPARE(packing.layouts.size(), task.layouts.size());
            for (const Layout &layout : packing.layouts) {
                QVERIFY(testing::isSound(layout, instance));
                QVERIFY(layout.slots.empty() || meetsRules(layout, instance));
                for (const Slot &slot : layout.slots)
                    QVERIFY(--left[slot.panel] >= 0);
            }
            QCOMPARE(packing.complete, std::ranges::count(left, 0.0) == std::ssize(left));
            outcomes.insert(packing.complete);
        }
        QCOMPARE(outcomes.size(), 2U);
    }

    void recreateFindsAPinwheelOnlyWithFreeCuts()
    {
        Instance instance;
        instance.substrates = {{5, 5}};
        instance.panels = {{3, 2, true, 4}};
        const PackingTask task{{{4, 1}}, {{}}, 2000, true};
        QVERIFY(!recreate(instance, task, Random(1), {}).complete);
        instance.rules.cuts = Cuts::Free;
        QVERIFY(recreate(instance, task, Random(1), {}).complete);
    }

    void repackingSavesSubstrates()
    {
        Search search(threeStrips(), false);
        search.dive({});
        search.space.without = {"recreate"};
        search.repacking.saveGlass(search.pool, 100);
        QCOMPARE(search.run.bestCost(), 3.0);
        search.space.without.clear();
        search.repacking.saveGlass(search.pool, 100);
        QCOMPARE(search.run.bestCost(), 1.0);
    }

    void groupSearchMeetsItsTargetOrFindsNothing_data()
    {
        QTest::addColumn<double>("optimum");
        QTest::newRow("tsai3-b") << 1567.0;
        QTest::newRow("tsai3-c") << 1534.0;
        QTest::newRow("tsai8-3") << 30042.0;
    }

    void groupSearchMeetsItsTargetOrFindsNothing()
    {
        QFETCH(double, optimum);
        Search search(testing::sharedJob(QTest::currentDataTag()), true);
        const auto draftsFor
            = [&](double target) { return searchGroup(search.pool, target, 20'000, search.budget, search.random); };
        QVERIFY(draftsFor(optimum - 1).empty());
        const std::vector<Draft> drafts = draftsFor(optimum);
        QVERIFY(!drafts.empty());
        for (const Draft &draft : drafts) {
            const Plan plan = search.run.planOf(patternsOf(draft, search.run));
            QVERIFY(search.run.passesVerifier(plan));
            QCOMPARE(totalsOf(plan).cost, optimum);
        }
    }

    void groupSearchKeepsWithinTheStock()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.substrates.push_back(job.substrates[0]);
        job.substrates[0].available = 333;
        job.substrates[1].name = "dear";
        job.substrates[1].cost = Decimal::whole(2);
        Search search(job, true);
        for (const Draft &draft : searchGroup(search.pool, 333 + 2 * 367, 20'000, search.budget, search.random))
            search.incumbent.offer(draft);
        QVERIFY(search.run.hasPlan());
        QCOMPARE(totalsOf(search.run.best()).substratesByType, (std::vector<std::int64_t>{333, 367}));
    }

    // Rounding up costs less than a substrate for each of the LP's patterns, and a dive must do no worse.
    void aDiveEndsNearTheLp()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 2U);
        for (int round = 0; round < 120 / testing::slowdown; ++round) {
            Job job = withoutLimits(testing::randomJob(random));
            job.rules.setupCost = {};
            Search search(job, false);
            search.dive({.pricingRounds = round % 3, .steps = 50});
            QVERIFY(search.run.hasPlan());
            const double rounding = dearestCost(search.space.instance) * double(job.panels.size() + 1);
            QVERIFY(search.run.bestCost() <= search.pool.solution().cost + rounding);
        }
    }

    void aDiveReachesTheOptimumOfAFullPool()
    {
        Search search(testing::sharedJob("tsai8-1"), true);
        search.dive({.steps = 200});
        QCOMPARE(search.run.bestCost(), 24715.0);
    }

    void aBoundUnderOtherCutsDoesNotHoldForTheJob()
    {
        Job job = threeStrips();
        job.rules.cuts = Cuts::Free;
        Run run(job, {}, {}, {});
        Bounds bounds(run);
        bounds.raiseGlass(1.5, Cuts::Guillotine);
        bounds.raiseCost(3, Cuts::Guillotine, 1);
        bounds.raiseCost(infinity, Cuts::Guillotine, unlimited);
        QCOMPARE(bounds.glass(Cuts::Guillotine), 2.0);
        QCOMPARE(bounds.glass(Cuts::Free), 1.0);
        QCOMPARE(bounds.cost(1), 1.0);
        QVERIFY(!bounds.isImpossible());

        bounds.raiseCost(3.2, Cuts::Free, 2);
        QCOMPARE(bounds.cost(1), 4.0);
        QCOMPARE(bounds.cost(3), 1.0);
        bounds.raiseGlass(infinity, Cuts::Free);
        QVERIFY(bounds.isImpossible());
    }
};

QTEST_APPLESS_MAIN(TestSteps)
#include "tst_steps.moc"

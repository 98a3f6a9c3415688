#include "batchlayouts.h"
#include "bruteforce.h"
#include "guillotinetable.h"
#include "jobfile.h"
#include "random.h"
#include "run.h"
#include "shelves.h"
#include "testing.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;

namespace {

// Sides are drawn between the two, in micrometres.
Job manySizes(int sizes, int substrates, std::int64_t least, std::int64_t most)
{
    Random random(1);
    Job job;
    for (int index = 0; index < substrates; ++index) {
        job.substrates.push_back({"s" + std::to_string(index),
                                  Length::fromMillimetres(2500 - 20 * index),
                                  Length::fromMillimetres(2200 - 17 * index),
                                  {},
                                  Decimal::whole(1000 - 14 * index),
                                  {}});
    }
    const auto side = [&] { return Length::fromNanometres(1000 * random.between(least, most)); };
    for (int index = 0; index < sizes; ++index)
        job.panels.push_back(
            {"p" + std::to_string(index), side(), side(), random.between(1, 50'000), true, Decimal::whole(1), {}});
    return job;
}

// Without any time, so that only what comes first counts.
Plan firstPlan(const Job &job, const char *method = "auto", const Observer &observer = {})
{
    SolveOptions options;
    options.method = method;
    options.timeLimit = 0;
    return solve(job, options, observer);
}

} // namespace

class TestLargeJobs : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void aThousandTinySizesGetASmallAndGoodPlan()
    {
        const Job job = manySizes(1000, 1, 17'000, 30'000);
        Observer observer;
        QString whyNoBatch;
        observer.batch
            = [&](const Batch &batch) { whyNoBatch = batch.whyNot && !batch.plan ? batch.whyNot->what() : ""; };
        observer.mostBatchPlacements = 2'000'000;
        const Plan plan = firstPlan(job, "auto", observer);
        QVERIFY(placementCount(plan) < 400'000);
        QVERIFY(totalsOf(plan).gap < 0.03);
        QCOMPARE(plan.notes.at(0).code(), "run.crowded");
        QVERIFY(whyNoBatch.contains("too many to show"));
    }

    void tinySizesThatMayNotMixGetTheirGrids()
    {
        Job job = manySizes(110, 1, 17'000, 25'000);
        job.rules.maxSizesPerSubstrate = 1;
        job.panels[0].maxSurplus = 0;
        QVERIFY(isCrowded(instanceOf(job)));
        const Plan plan = firstPlan(job);
        QVERIFY(plan.patterns.size() >= 110);
        for (const Pattern &pattern : plan.patterns)
            QVERIFY(pattern.placements.series().size() < 150);
    }

    void manySubstratesKeepFewLayoutsAndStayWithinTheirStock()
    {
        Job job = manySizes(300, 50, 100'000, 300'000);
        const BatchLayouts layouts(instanceOf(job), 0, {});
        std::set<std::size_t> sizes;
        std::size_t slots = 0;
        for (const Layout &layout : layouts.kept()) {
            sizes.insert(layout.slots[0].panel);
            slots += layout.slots.size();
        }
        QVERIFY(sizes.size() == 300 && slots <= 1'000'000 && layouts.kept().size() < 15'000);

        const std::int64_t needed = totalsOf(firstPlan(job, "batch")).substrates;
        for (Substrate &substrate : job.substrates)
            substrate.available = needed / 25;
        QVERIFY(planFaults(firstPlan(job, "batch")).empty());
    }

    void shelvesMeetEveryRuleButTheLimitsOnSurplus()
    {
        Random random(2);
        int packed = 0;
        for (int round = 0; round < 300; ++round) {
            Plan plan;
            plan.job = testing::randomJob(random);
            for (Panel &panel : plan.job.panels)
                panel.maxSurplus.reset();
            const Run run(plan.job, {}, {}, {});
            plan.patterns = patternsOf(packOnShelves(run.instance()), run);
            QVERIFY2(plan.patterns.empty() || planFaults(plan).empty(), toLine(toJson(plan.job)).c_str());
            packed += plan.patterns.empty() ? 0 : 1;
        }
        QVERIFY(packed > 100);
    }

    void aTableIsThinnedToItsMemory()
    {
        const Instance instance = instanceOf(manySizes(30, 1, 100'000, 300'000));
        Knapsack knapsack{0, instance.substrates[0].width, instance.substrates[0].height, {}};
        for (std::size_t panel = 0; panel < 30; ++panel)
            addShapes(instance, 0, panel, 1, knapsack.shapes);
        knapsack.mostBytes = 5'000'000;
        const GuillotineTable table(knapsack);
        const std::size_t cells = table.xs().size() * table.ys().size();
        QVERIFY(cells > 500'000 && 4 * cells < knapsack.mostBytes);

        knapsack.mostPoints = 512;
        for (Coord hint = 0; hint < knapsack.width; hint += 20)
            knapsack.hints[0].push_back(hint);
        QVERIFY(CutPoints(knapsack, Axis::X, knapsack.mostPoints).size() < 5000);
    }
};

QTEST_APPLESS_MAIN(TestLargeJobs)
#include "tst_largejobs.moc"

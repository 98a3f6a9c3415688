#include "arrangement.h"
#include "bruteforce.h"
#include "jobfile.h"
#include "recreate.h"
#include "scribe.h"
#include "testing.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr std::int64_t steps = 20'000;

Pattern patternWith(const Placements &part, const Job &job)
{
    return {0, onEveryPart(part, job.substrates[0]), 1, false, {}};
}

std::pair<int, std::int64_t> stagesAndCuts(const Pattern &pattern, const Job &job)
{
    const ScribeTotals totals = scribeTotalsOf(scribeSequence(pattern, job).value_or(std::vector<ScribeStep>()));
    return {totals.stages, totals.cuts};
}

// Ruin and recreate leaves the sizes in no order at all.
Layout jumbled(const Instance &instance, Random &random)
{
    PackingTask task{{}, {{0, {}}}, 5};
    for (const Instance::Panel &panel : instance.panels)
        task.items.push_back({static_cast<double>(random.between(1, 12)), panel.area()});
    return recreate(instance, task, Random(random.next()), {}).layouts.front();
}

Pattern tidy(const Layout &layout, const Job &job)
{
    const Instance instance = instanceOf(job);
    const Placements present = placed(layout, instance).value_or(Placements());
    return patternWith(tidied(layout, present, instance, steps, {}), job);
}

} // namespace

class TestArrangement : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void alternatingSizesBecomeTwoBlocks()
    {
        const Job job = jobFromText(R"({"substrates": [{"width": 6, "height": 10}], "panels": [
            {"width": 2, "height": 2, "quantity": 1}, {"width": 3, "height": 3, "quantity": 1}]})");
        Layout layout;
        for (const Coord y : {0, 5}) {
            for (const Coord x : {0, 2, 4})
                layout.slots.push_back({0, x, y});
            for (const Coord x : {0, 3})
                layout.slots.push_back({1, x, y + 2});
        }
        for (const Placement &placement : tidy(layout, job).placements)
            QCOMPARE(placement.y < Length::fromMillimetres(4), placement.panel == 0);
    }

    void tidyingKeepsThePanelsAndTheRulesAndAddsNoWork()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 1U);
        int improved = 0;
        const int rounds = std::max(50, 300 / slowdown);
        for (int round = 0; round < rounds; ++round) {
            Job job = withLineRules(randomJob(random), random);
            job.rules.cuts = job.rules.cuts == Cuts::Free ? Cuts::Guillotine : job.rules.cuts;
            const Instance instance = instanceOf(job);
            Layout layout = jumbled(instance, random);
            std::int64_t work = 0;
            thinToAvoidSlivers(layout, instance, work);
            if (layout.slots.empty())
                continue;
            const Pattern before = patternWith(placed(layout, instance).value_or(Placements()), job);
            const Pattern after = tidy(layout, job);
            const std::string text = toLine(toJson(job));
            QVERIFY2(patternFaults(before, job).empty() && patternFaults(after, job).empty(), text.c_str());
            QVERIFY2(panelCounts(after) == panelCounts(before), text.c_str());
            QVERIFY2(stagesAndCuts(after, job) <= stagesAndCuts(before, job), text.c_str());
            improved += stagesAndCuts(after, job) < stagesAndCuts(before, job) ? 1 : 0;
        }
        QVERIFY(improved > rounds / 4);
    }

    void smallPatternsGetTheFewestStagesThatBruteForceFinds()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 2U);
        int lowered = 0;
        for (int round = 0; round < 600 / slowdown; ++round) {
            Job job = tinyJob(random, false);
            const Instance instance = instanceOf(job);
            const Layout layout = jumbled(instance, random);
            if (layout.slots.size() > 8)
                continue;
            Counts counts(job.panels.size());
            for (const Slot &slot : layout.slots)
                ++counts[slot.panel];
            const int stages = stagesAndCuts(tidy(layout, job), job).first;
            lowered += stages < stagesAndCuts(patternWith(placementsOf(layout, instance), job), job).first ? 1 : 0;
            for (const Cuts cuts : {Cuts::TwoStage, Cuts::ThreeStage}) {
                job.rules.cuts = cuts;
                QCOMPARE(stages <= mostStages(cuts), feasibleCounts(job, 0, counts).contains(counts));
            }
        }
        QVERIFY(lowered > 30 / slowdown);
    }

    // Each of three rows has a panel that is 1 lower than its neighbour. The outer rows can leave that at the rim.
    void rowsMoveApartOnlyIfThereIsRoom_data()
    {
        QTest::addColumn<int>("height");
        QTest::addColumn<bool>("fits");
        QTest::newRow("room for a strip above each row") << 330 << true;
        QTest::newRow("room for one above the middle row") << 310 << true;
        QTest::newRow("too little") << 309 << false;
    }

    void rowsMoveApartOnlyIfThereIsRoom()
    {
        QFETCH(int, height);
        QFETCH(bool, fits);
        Job job = jobFromText(R"({"substrates": [{"width": 500, "height": 1}], "rules": {"min_strip": 10}, "panels": [
            {"width": 200, "height": 100, "quantity": 1}, {"width": 100, "height": 99, "quantity": 1},
            {"width": 150, "height": 100, "quantity": 1}, {"width": 250, "height": 100, "quantity": 1}]})");
        job.substrates[0].height = Length::fromMillimetres(height);
        const Layout layout{0,
                            {{0, 0, 0},
                             {1, 200, 0},
                             {0, 300, 0},
                             {2, 0, 100},
                             {1, 150, 100},
                             {3, 250, 100},
                             {0, 0, 200},
                             {1, 200, 200},
                             {0, 300, 200}}};
        const Instance instance = instanceOf(job);
        QVERIFY(!patternFaults(patternWith(placementsOf(layout, instance), job), job).empty());
        const std::optional<Placements> part = placed(layout, instance);
        QCOMPARE(part.has_value(), fits);
        QVERIFY(!part || patternFaults(patternWith(*part, job), job).empty());
    }
};

QTEST_APPLESS_MAIN(TestArrangement)
#include "tst_arrangement.moc"

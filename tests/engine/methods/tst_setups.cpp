#include "beamsearch.h"
#include "branchandprice.h"
#include "bruteforce.h"
#include "fittingvectors.h"
#include "gridpacking.h"
#include "patternlist.h"
#include "randominstance.h"
#include "solve.h"
#include "testing.h"
#include "totals.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

Random seeded(unsigned salt)
{
    return Random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + salt);
}

// A few sizes and columns under every rule that the master problem knows.
std::vector<Column> randomMaster(Instance &instance, Random &random, std::int64_t mostDemand)
{
    instance.substrates = {{1, 1, 3, random.chance(0.5) ? random.between(0, mostDemand) : unlimited}, {1, 1, 4}};
    instance.mixedYield = random.chance(0.3) ? Decimal::fromBillionths(900'000'000) : Decimal::whole(1);
    instance.setupCost = random.chance(0.7) ? double(random.between(1, mostDemand)) : 0;
    instance.maxPatterns = instance.setupCost == 0 || random.chance(0.3) ? random.between(1, 4) : unlimited;
    for (std::int64_t sizes = random.between(1, 4); sizes > 0; --sizes) {
        const std::int64_t demand = random.between(1, mostDemand);
        instance.panels.push_back(
            {1, 1, false, demand, random.chance(0.3) ? demand + random.between(0, 3) : unlimited});
    }
    std::vector<Column> columns;
    while (columns.size() < 9) {
        Column column{random.below(2), {}, random.chance(0.1)};
        for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
            if (random.chance(0.5))
                column.counts.push_back({panel, random.between(1, 4)});
        }
        if (!column.counts.empty())
            columns.push_back(column);
    }
    return columns;
}

bool holdsAll(const std::vector<PanelCount> &larger, const std::vector<PanelCount> &smaller)
{
    return std::ranges::all_of(smaller, [&](const PanelCount &size) {
        const auto own = std::ranges::find(larger, size.panel, &PanelCount::panel);
        return own != larger.end() && own->count >= size.count;
    });
}

// The stop spares the work that follows a proof.
Plan provenPlan(const Job &job, std::uint64_t seed, int threads = 0)
{
    SolveOptions options;
    options.timeLimit = 600;
    options.seed = seed;
    options.threads = threads;
    std::stop_source stop;
    Observer observer;
    observer.progress = [&](const Progress &progress) {
        if (progress.cost == progress.lowerBound)
            stop.request_stop();
    };
    return solve(job, options, observer, stop.get_token());
}

} // namespace

class TestSetups : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    // The two share no code: one has tables on cut points, and the other the least rectangles of each vector.
    void theTablesListWhatTheWalkOverVectorsFinds()
    {
        Random random = seeded(1);
        std::size_t listed = 0;
        for (int round = 0; round < 150 / slowdown; ++round) {
            Instance instance = randomInstance(random);
            instance.panels.resize(std::min<std::size_t>(instance.panels.size(), 4));
            instance.rules.cuts = std::array{Cuts::Guillotine, Cuts::TwoStage, Cuts::ThreeStage}.at(random.below(3));
            for (Instance::Panel &panel : instance.panels) {
                panel.demand = std::min<std::int64_t>(panel.demand, 12 / std::ssize(instance.panels) + 1);
                panel.mostCut = random.chance(0.2) ? panel.demand : unlimited;
            }
            const PatternList list(instance, {});
            FittingVectors vectors(instance, 0);
            while (vectors.grow({})) { }
            std::set<std::vector<PanelCount>> found;
            for (const PatternList::Entry &entry : list.entries()) {
                const Layout layout = list.layoutOf(entry);
                QVERIFY(isSound(layout, instance) && meetsRules(layout, instance));
                QVERIFY(panelCounts(layout) == entry.counts);
                found.insert(entry.counts);
            }
            for (const Layout &layout : vectors.useful())
                QVERIFY(found.contains(panelCounts(layout)));
            listed += found.size();
        }
        QVERIFY(listed > 20);
    }

    void aListWithoutRoomForThinnedPatternsSaysSo()
    {
        const Instance instance = instanceOf(sharedJob("fab-tv-lines-setup"));
        const PatternList whole(instance, {});
        const PatternList maximal(instance, {.patterns = whole.entries().size() / 2});
        QVERIFY(whole.heedsSurplus() && !maximal.heedsSurplus());
        for (const PatternList::Entry &entry : whole.entries()) {
            QVERIFY(std::ranges::any_of(maximal.entries(), [&](const PatternList::Entry &other) {
                return other.substrate == entry.substrate && holdsAll(other.counts, entry.counts);
            }));
        }
        QCOMPARE(PatternList(instanceOf(sharedJob("fab-tv-pairs-setup")), {}).entries().size(), 360U);
    }

    void sharesThatMeetADemandMeetEveryCut()
    {
        Random random = seeded(2);
        for (int round = 0; round < 5000; ++round) {
            const double scale = double(random.between(1, 5)) + std::max(leastCutFraction, random.real());
            double sum = 0;
            for (double left = 1; left > 0;) {
                const double share = random.chance(0.3) ? left : random.real();
                sum += roundedShare(share, scale);
                left -= share;
            }
            QVERIFY(sum > 1 - 1e-12);
        }
        const std::array<WeightedShare, 1> tooFew{{{0.6, 1 / 0.6}}};
        QVERIFY(roundedShare(0.6, violatedScale(tooFew).value_or(1)) <= 0.5);
        const std::array<WeightedShare, 2> plan{{{0.6, 1}, {0.4, 1}}};
        QVERIFY(!violatedScale(plan));
    }

    void pricingFindsTheBestOfAllCounts()
    {
        Random random = seeded(3);
        for (int round = 0; round < 300 / slowdown; ++round) {
            Instance instance;
            const std::vector<Column> columns = randomMaster(instance, random, 200);
            const CountedModel model(instance, columns);
            std::vector<CountedRow> rows = model.firstRows();
            for (int cut = 0; cut < 6; ++cut)
                rows.push_back(
                    {.row = random.below(instance.panels.size()), .scale = 1.01 + 4.9 * random.real(), .lower = 1});
            for (const auto kind : {CountedRow::Substrates, CountedRow::MixedPanels, CountedRow::Patterns})
                rows.push_back({.kind = kind, .patterns = {PatternClass::WithSize, 0}, .lower = 1});
            std::vector<double> duals;
            for (const CountedRow &row : rows) {
                const double price = random.real() * (row.kind == CountedRow::Demand ? 100 : 1);
                duals.push_back(row.lower > 0 ? price : (row.upper < infinity ? -price : 0));
            }
            CountPricing pricing(model, rows, duals);
            for (PatternIndex pattern = 0; pattern < columns.size(); ++pattern) {
                double least = infinity;
                for (std::int64_t count = 1; count <= model.patterns()[pattern].mostCount; ++count) {
                    double cost = model.costOf({pattern, count});
                    for (std::size_t row = 0; row < rows.size(); ++row)
                        cost -= duals[row] * model.entryOf({pattern, count}, rows[row]);
                    least = std::min(least, cost);
                }
                if (least == infinity)
                    continue;
                QVERIFY(std::abs(pricing.bestOf(pattern, infinity).reducedCost - least) < 1e-8);
                const double rough = pricing.bestOf(pattern, 0).reducedCost;
                QVERIFY(rough < least + 1e-8 && rough > std::min(0.0, least) - 1e-8);
            }
        }
    }

    void branchAndPriceAgreesWithCbc()
    {
        Random random = seeded(4);
        const int rounds = 150 / slowdown;
        int proven = 0;
        for (int round = 0; round < rounds; ++round) {
            Instance instance;
            const std::vector<Column> columns = randomMaster(instance, random, random.chance(0.5) ? 12 : 300);
            const double optimum = solveCovering(instance, columns, {}).cost;
            // With no memory to spare it must still end, and as well.
            BranchAndPrice search(instance, columns, 0.1, random.chance(0.3) ? 0 : 10'000'000);
            double cost = infinity;
            while (!search.isFinished()) {
                for (const BranchAndPrice::Plan &plan : search.advance(1, infinity, {}).plans) {
                    cost = 0;
                    for (const CountedColumn &column : plan)
                        cost += CountedModel(instance, columns).costOf(column);
                }
                QVERIFY(search.bound() <= optimum);
            }
            QCOMPARE(cost, optimum);
            proven += search.bound() > optimum - 1 || search.bound() == infinity ? 1 : 0;
        }
        QVERIFY(proven >= rounds - 2);
    }

    void gridsKeepToTheRulesAndToWhatIsWanted()
    {
        Random random = seeded(5);
        for (int round = 0; round < 200 / slowdown; ++round) {
            Instance instance = randomInstance(random);
            instance.substrates.front().width *= 3;
            instance.substrates.front().height *= 3;
            PackingTask task{{}, std::vector<Layout>(1 + random.below(2)), 5};
            for (const Instance::Panel &panel : instance.panels)
                task.items.push_back({double(std::min(panel.demand, random.between(1, 200))), panel.area()});
            // The second pass starts from layouts, which it must first find the grids in.
            for (int pass = 0; pass < 2; ++pass) {
                const Packing packing = recreateInGrids(instance, task, Random(random.next()), {});
                std::vector<Item> left = task.items;
                for (const Layout &layout : packing.layouts) {
                    QVERIFY(isSound(layout, instance) && (layout.slots.empty() || meetsRules(layout, instance)));
                    for (const Slot &slot : layout.slots)
                        QVERIFY(--left[slot.panel].amount >= 0);
                }
                QVERIFY(!packing.layouts.front().slots.empty() || instance.rules.restrictsMixing());
                QCOMPARE(packing.complete, std::ranges::count(left, 0.0, &Item::amount) == std::ssize(left));
                task.layouts = packing.layouts;
            }
        }
    }

    void theBeamPacksWithNoRoomToSpare()
    {
        Instance instance;
        instance.substrates = {{10, 7}};
        instance.panels = {{6, 4, true, 2}, {4, 3, true, 2}, {4, 1, true, 2}, {7, 3, false, 2}, {3, 3, false, 2}};
        instance.rules.cuts = Cuts::ThreeStage;
        PackingTask task{{5, {2, 1}}, {{}, {}}};
        const Packing packing = packByBeam(instance, task, {.width = 100}, {});
        QVERIFY(packing.complete);
        for (const Layout &layout : packing.layouts) {
            QVERIFY(isSound(layout, instance) && meetsRules(layout, instance));
            QCOMPARE(filledArea(layout, instance), 70.0);
        }
        ++task.items.back().amount;
        QVERIFY(!packByBeam(instance, task, {.width = 100}, {}).complete);
    }

    void provesTheSameOptimumMirroredAndWithAnotherSeed_data()
    {
        QTest::addColumn<double>("optimum");
        QTest::newRow("small-rules-20") << 6.0;
        QTest::newRow("small-rules-339") << 1939.2;
        QTest::newRow("small-rules-370") << 268'923.04;
        QTest::newRow("fab-hundred-samples") << 3.0;
        if (slowdown > 1)
            return;
        QTest::newRow("small-rules-346") << 4510.8;
        QTest::newRow("small-rules-450") << 106'816.2;
        QTest::newRow("fab-tv-pairs-setup") << 51'452.0;
    }

    void provesTheSameOptimumMirroredAndWithAnotherSeed()
    {
        QFETCH(double, optimum);
        Job job = sharedJob(QTest::currentDataTag());
        for (const std::uint64_t seed : {1U, 2U}) {
            const Plan plan = provenPlan(job, seed);
            QCOMPARE(totalsOf(plan).cost, optimum);
            QCOMPARE(plan.lowerBound, optimum);
            for (Panel &panel : job.panels)
                std::swap(panel.width, panel.height);
            for (Substrate &substrate : job.substrates)
                std::swap(substrate.width, substrate.height);
        }
    }

    void aSizeThatMixingCannotMeetExactlyGetsAPatternOfItsOwn()
    {
        const Job job = jobFromText(R"({"substrates": [{"width": 100, "height": 100}], "panels": [
            {"width": 100, "height": 60, "quantity": 100003, "max_surplus": 0},
            {"width": 100, "height": 40, "quantity": 99910}], "rules": {"mixed_yield": 0.97, "max_patterns": 2}})");
        QVERIFY(needsOwnPattern(instanceOf(job), 0) && !needsOwnPattern(instanceOf(job), 1));
        // Mixed substrates yield whole panels only by the hundred, and 103,000 of them leave 93 of the first size.
        QCOMPARE(totalsOf(provenPlan(job, 1)).cost, 103'093.0);
    }

    void theThreadCountDoesNotChangeThePlan()
    {
        const Job job = sharedJob("small-rules-370");
        const auto countsOf = [&](int threads) {
            std::vector<std::pair<std::int64_t, std::vector<PanelCount>>> counts;
            for (const Pattern &pattern : provenPlan(job, 1, threads).patterns)
                counts.emplace_back(pattern.count, panelCounts(pattern));
            return counts;
        };
        QVERIFY(countsOf(1) == countsOf(2));
    }
};

QTEST_APPLESS_MAIN(TestSetups)
#include "tst_setups.moc"

#include "bruteforce.h"
#include "mixingrules.h"
#include "singlesize.h"
#include "testing.h"
#include "verifier.h"

#include <QTest>

#include <numeric>

using namespace glassplan;

namespace {

struct Priced
{
    Priced(Job source, Random &random, std::int64_t scale)
        : job(std::move(source))
        , instance(instanceOf(job))
        , knapsack{0, instance.substrates[0].width, instance.substrates[0].height, {}, instance.rules.cuts}
    {
        for (std::size_t panel = 0; panel < job.panels.size(); ++panel) {
            const double share = instance.panels[panel].area() / std::max(1.0, instance.substrates[0].area());
            values.push_back(static_cast<std::int64_t>(share * 1e5 * (1 + 0.3 * random.real())) * scale);
            addShapes(instance, 0, panel, values.back(), knapsack.shapes);
        }
        knapsack.mostLayouts = 10;
    }

    RuledResult solve() const { return solveKnapsack(knapsack, instance.rules, unlimited, {}); }

    std::int64_t valueOf(const Layout &layout) const
    {
        std::int64_t value = 0;
        for (const Slot &slot : layout.slots)
            value += values[slot.panel];
        return value;
    }

    bool allPass(const std::vector<Layout> &layouts) const
    {
        return std::all_of(layouts.begin(), layouts.end(), [&](const Layout &layout) {
            return patternFaults({layout.substrate, placementsOf(layout, instance), 1, false, {}}, job).empty();
        });
    }

    Job job;
    Instance instance;
    Knapsack knapsack;
    std::vector<std::int64_t> values;
};

} // namespace

class TestKnapsack : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void agreesWithBruteForce()
    {
        Random random(1);
        for (int round = 0; round < 2000; ++round) {
            Priced priced(testing::tinyJob(random, round % 4 != 0), random, round % 2 == 0 ? 1 : 1'000'000);
            std::int64_t optimum = 0;
            for (const testing::Counts &counts :
                 testing::feasibleCounts(priced.job, 0, testing::Counts(priced.values.size(), 99)))
                optimum = std::max(
                    optimum, std::inner_product(counts.begin(), counts.end(), priced.values.begin(), std::int64_t(0)));
            const RuledResult result = priced.solve();
            QVERIFY(priced.allPass(result.layouts));
            QVERIFY(freeCutsBound(priced.knapsack) >= optimum);
            QVERIFY(result.bound.value_or(optimum) >= optimum);
            if (priced.instance.rules.cuts == Cuts::Free)
                continue;
            QVERIFY(result.exact);
            QCOMPARE(result.best, optimum);
            QCOMPARE(result.layouts.empty() ? 0 : priced.valueOf(result.layouts.front()), optimum);
        }
    }

    void coarseTablesBracketTheExactOne()
    {
        Random random(2);
        int thinned = 0;
        for (int round = 0; round < 200; ++round) {
            Priced priced(testing::randomJob(random), random, 1);
            if (priced.instance.rules.cuts == Cuts::Free)
                continue;
            const std::int64_t optimum = priced.solve().best;
            priced.knapsack.mostPoints = 16;
            priced.knapsack.salt = random.next();
            const RuledResult coarse = priced.solve();
            thinned += coarse.exact ? 0 : 1;
            QVERIFY(priced.allPass(coarse.layouts));
            QVERIFY(coarse.exact ? coarse.best == optimum : coarse.best <= optimum);
            priced.knapsack.mostPoints = 100;
            QVERIFY(coarseBound(priced.knapsack, {}) >= optimum);
        }
        QVERIFY(thinned > 20);
    }

    // The textbook recurrence on every whole position, for a table of many tiles and bands.
    void largeTablesAgreeWithThePlainRecurrenceOnEveryKernel()
    {
        Random random(3);
        for (int round = 0; round < 6; ++round) {
            constexpr std::size_t side = 300;
            Knapsack knapsack{0, side, side, {}};
            std::vector<std::vector<std::int64_t>> plain(side + 1, std::vector<std::int64_t>(side + 1));
            for (std::size_t panel = 0; panel < 30; ++panel) {
                const Coord width = random.between(7 + 8 * round, 110);
                const Coord height = random.between(7 + 8 * round, 110);
                const std::int64_t value = width * height * random.between(1000, 1020) * (round % 2 == 0 ? 1 : 1000);
                knapsack.shapes.push_back({panel, false, width, height, value});
                std::int64_t &cell = plain[static_cast<std::size_t>(width)][static_cast<std::size_t>(height)];
                cell = std::max(cell, value);
            }
            for (std::size_t x = 1; x <= side; ++x) {
                for (std::size_t y = 1; y <= side; ++y) {
                    for (std::size_t cut = 1; 2 * cut <= x; ++cut)
                        plain[x][y] = std::max(plain[x][y], plain[cut][y] + plain[x - cut][y]);
                    for (std::size_t cut = 1; 2 * cut <= y; ++cut)
                        plain[x][y] = std::max(plain[x][y], plain[x][cut] + plain[x][y - cut]);
                }
            }
            const std::vector<Slot> fastest = solveKnapsack(knapsack, {}).layouts.at(0).slots;
            for (const Kernel kernel : availableKernels()) {
                knapsack.kernel = kernel;
                const KnapsackResult result = solveKnapsack(knapsack, {});
                QCOMPARE(result.best, plain[side][side]);
                QVERIFY(result.layouts.at(0).slots == fastest);
            }
        }
    }

    void singleSizesUseWhatTheRulesAllow()
    {
        Job job = testing::jobFromText(
            R"({"substrates": [{"width": 5, "height": 5}], "panels": [{"width": 3, "height": 2, "quantity": 1}]})");
        const auto cuts = [&] { return batchCuts(job.substrates[0], job.panels[0], job.rules); };
        QCOMPARE(cuts(), 3);
        job.rules.cuts = Cuts::Free;
        QCOMPARE(cuts(), 4);
        job.rules.oneOrientationPerSize = true;
        QCOMPARE(cuts(), 2);
    }
};

QTEST_APPLESS_MAIN(TestKnapsack)
#include "tst_knapsack.moc"

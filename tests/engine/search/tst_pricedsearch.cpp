#include "pricedsearch.h"
#include "randominstance.h"
#include "testing.h"

#include <QTest>

#include <tbb/global_control.h>

#include <set>

using namespace glassplan;

namespace {

std::vector<double> areaShares(const Instance &instance)
{
    std::vector<double> prices;
    prices.reserve(instance.panels.size());
    for (const Instance::Panel &panel : instance.panels)
        prices.push_back(panel.area() / instance.substrates[0].area());
    return prices;
}

double worthOf(const Layout &layout, const Instance &instance, const std::vector<double> &prices)
{
    double worth = 0;
    for (const Slot &slot : layout.slots)
        worth += prices[slot.panel];
    return worth * (panelCounts(layout).size() > 1 ? instance.mixedYield.toDouble() : 1);
}

} // namespace

class TestPricedSearch : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void layoutsMeetTheRulesAndComeBestFirst()
    {
        Random random(1);
        int checked = 0;
        for (std::uint64_t round = 0; round < 300; ++round) {
            Instance instance = testing::randomInstance(random);
            if (random.chance(0.3))
                instance.mixedYield = Decimal::fromBillionths(900'000'000);
            std::vector<double> prices = areaShares(instance);
            PricedSearch search(instance, 0, round);
            for (int call = 0; call < 2; ++call) {
                prices[random.below(prices.size())] *= static_cast<double>(random.below(3));
                std::set<std::vector<PanelCount>> seen;
                double last = 1e9;
                for (const Layout &layout : search.evolve(prices, 2, 0.1, 20, {})) {
                    QVERIFY(testing::isSound(layout, instance));
                    QVERIFY(meetsRules(layout, instance));
                    QVERIFY(seen.insert(panelCounts(layout)).second);
                    const double worth = worthOf(layout, instance, prices);
                    QVERIFY(worth > 0.1 - 1e-9 && worth <= last + 1e-9);
                    last = worth;
                    ++checked;
                }
                QVERIFY(seen.size() <= 20);
            }
        }
        QVERIFY(checked > 3000);
    }

    void findsTheBestMixedPattern()
    {
        const Instance instance = instanceOf(testing::sharedJob("tsai3-a"));
        const std::vector<double> batchPrices{1.0 / 5, 1.0 / 5, 1.0 / 3};
        const std::vector<Layout> layouts = PricedSearch(instance, 0, 1).evolve(batchPrices, 30, 1.001, 5, {});
        QCOMPARE(layouts.size(), 1);
        QCOMPARE(panelCounts(layouts[0]), (std::vector<PanelCount>{{0, 2}, {2, 2}}));
    }

    void fillsASubstrateWithTwentyThousandPanels()
    {
        for (const Cuts cuts : {Cuts::Guillotine, Cuts::TwoStage, Cuts::ThreeStage}) {
            Instance instance;
            instance.substrates = {{2000, 1300}};
            instance.panels = {{10, 13, true, 1'000'000}, {17, 11, true, 1'000'000}};
            instance.rules.cuts = cuts;
            const std::vector<double> prices = areaShares(instance);
            const std::vector<Layout> layouts = PricedSearch(instance, 0, 1).evolve(prices, 20, 0, 1, {});
            QVERIFY(worthOf(layouts.at(0), instance, prices) > 0.995);
            QVERIFY(meetsRules(layouts[0], instance));
        }
    }

    void threadsDoNotChangeTheResult()
    {
        const Instance instance = instanceOf(testing::sharedJob("it-g86"));
        const auto slotsOn = [&](std::size_t threads) {
            const tbb::global_control limit(tbb::global_control::max_allowed_parallelism, threads);
            PricedSearch search(instance, 0, 7);
            std::vector<std::vector<Slot>> found;
            for (int call = 0; call < 4; ++call)
                for (const Layout &layout : search.evolve(areaShares(instance), 10, 0, 10, {}))
                    found.push_back(layout.slots);
            return found;
        };
        const std::vector<std::vector<Slot>> alone = slotsOn(1);
        QCOMPARE(alone.size(), 40);
        QVERIFY(alone == slotsOn(2));
    }

    void aMigrantCarriesItsLayout()
    {
        const Instance instance = instanceOf(testing::sharedJob("it-g86"));
        const std::vector<double> prices = areaShares(instance);
        PricedSearch home(instance, 0, 1);
        const Layout best = home.evolve(prices, 20, 0, 1, {}).at(0);
        PricedSearch abroad(instance, 0, 2);
        abroad.immigrate(home.emigrant());
        QVERIFY(abroad.evolve(prices, 0, 0, 1, {}).at(0).slots == best.slots);
    }

    void breedsNothingAfterTheDeadline()
    {
        const Instance instance = instanceOf(testing::sharedJob("it-g86"));
        QVERIFY(PricedSearch(instance, 0, 1).evolve(areaShares(instance), 1'000'000'000, 0, 1, {0, {}}).empty());
    }
};

QTEST_APPLESS_MAIN(TestPricedSearch)
#include "tst_pricedsearch.moc"

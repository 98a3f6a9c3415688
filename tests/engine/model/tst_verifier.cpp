#include "testing.h"
#include "totals.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;

namespace {

using Change = std::function<void(Plan &)>;

Length mm(std::int64_t millimetres)
{
    return Length::fromMillimetres(millimetres);
}

Placement at(std::size_t panel, std::int64_t x, std::int64_t y, bool rotated = false)
{
    return {panel, mm(x), mm(y), rotated};
}

// Three stages: a strip of two columns, one of them cut again, under a lying panel.
Plan validPlan()
{
    Plan plan;
    plan.job = testing::jobFromText(R"({"substrates": [{"width": 54, "height": 54, "edge": 1}], "rules": {"gap": 1},
        "panels": [{"width": 30, "height": 20, "quantity": 20}, {"width": 9, "height": 9, "quantity": 20, "rotate": false}]})");
    plan.patterns = {{0, {at(0, 1, 1, true), at(1, 22, 1), at(1, 22, 11), at(0, 1, 32)}, 10, false, {}}};
    return plan;
}

} // namespace

class TestVerifier : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void acceptsAValidPlan()
    {
        Plan plan = validPlan();
        plan.job.rules.cuts = Cuts::ThreeStage;
        QVERIFY(planFaults(plan).empty());
        QCOMPARE(totalsOf(plan).cost, 10);
        QCOMPARE(totalsOf(plan).surplus, 0);
    }

    void namesTheBrokenRule_data()
    {
        QTest::addColumn<Change>("change");
        const auto row = [](const char *rule, const Change &change) { QTest::newRow(rule) << change; };
        const auto moved = [](std::size_t index, Placement to) {
            return [=](Plan &plan) {
                Placements changed;
                for (const Placement &placement : plan.patterns[0].placements)
                    changed.append(changed.size() == index ? to : placement);
                plan.patterns[0].placements = changed;
            };
        };
        row("Bounds", moved(1, at(1, 46, 1)));
        row("Edge", moved(1, at(1, 45, 1)));
        row("Gap", moved(1, at(1, 21, 1)));
        row("Overlap", moved(1, at(1, 20, 1)));
        row("Rotation", moved(1, at(1, 22, 1, true)));
        row("Cuts: guillotine", [](Plan &plan) {
            plan.patterns[0].placements = {at(0, 1, 1), at(0, 32, 1, true), at(0, 22, 32), at(0, 1, 22, true)};
        });
        row("Cuts: two-stage", [](Plan &plan) { plan.job.rules.cuts = Cuts::TwoStage; });
        row("Demand", [](Plan &plan) { plan.job.panels[0].yield = parseDecimal("0.99"); });
        row("Demand: 19 of", [](Plan &plan) { plan.job.rules.mixedYield = parseDecimal("0.95"); });
        row("Surplus", [](Plan &plan) {
            plan.job.panels[0].maxSurplus = 1;
            ++plan.patterns[0].count;
        });
        row("Sizes on a substrate", [](Plan &plan) { plan.job.rules.maxSizesPerSubstrate = 1; });
        row("One orientation", [](Plan &plan) { plan.job.rules.oneOrientationPerSize = true; });
        row("Availability", [](Plan &plan) { plan.job.substrates[0].available = 9; });
        row("Patterns: there are 2", [](Plan &plan) {
            plan.job.rules.maxPatterns = 1;
            plan.patterns.push_back(plan.patterns[0]);
        });
        row("Edge: \"P1\" at (1, 32)", [](Plan &plan) { plan.job.substrates[0].edge.top = mm(3); });
        row("Families", [](Plan &plan) { plan.job.panels[1].family = "0.4 mm"; });
        row("Never together", [](Plan &plan) { plan.job.rules.neverTogether = {{"P2", "P1"}}; });
        row("may not be made on", [](Plan &plan) {
            plan.job.substrates.push_back(plan.job.substrates[0]);
            plan.job.panels[0].substrates = {plan.job.substrates[1].name = "other"};
        });
        row("Lots: 10 substrates", [](Plan &plan) { plan.job.rules.lotSize = 4; });
        const auto halved = [](const Placements &more) {
            return [=](Plan &plan) {
                plan.job.substrates[0].width = mm(108);
                plan.job.substrates[0].parts = {2, 1};
                for (const Placement &placement : more)
                    plan.patterns[0].placements.append(placement);
            };
        };
        row("Parts: they do not", halved({}));
        row("do not all have the same", halved({at(0, 55, 1, true), at(1, 76, 1), at(1, 76, 12), at(0, 55, 32)}));
        row("lies across two parts", halved({at(1, 50, 1)}));
        row("Edge: \"P2\" at (54, 1)", halved({at(1, 54, 1)}));
        row("Narrowest strip: the waste at (1, 22) measures only 9 × 3", [](Plan &plan) {
            plan.job.rules.minStrip = mm(4);
            plan.patterns[0].placements = {at(0, 1, 1), at(1, 1, 25), at(1, 11, 22), at(1, 21, 22), at(1, 1, 35)};
        });
        row("Count", [](Plan &plan) { plan.patterns[0].count = 0; });
        row("Existing patterns", [](Plan &plan) { plan.patterns[0].existing = true; });
        row("Bound", [](Plan &plan) { plan.lowerBound = 11; });
    }

    void namesTheBrokenRule()
    {
        QFETCH(Change, change);
        Plan plan = validPlan();
        change(plan);
        const QString faults = testing::errorOf([&] { verify(plan); });
        QVERIFY2(faults.contains(QTest::currentDataTag()), qPrintable(faults));
    }
};

QTEST_APPLESS_MAIN(TestVerifier)
#include "tst_verifier.moc"

#include "bruteforce.h"
#include "filling.h"
#include "singlesize.h"
#include "sizestudy.h"
#include "testing.h"
#include "validation.h"
#include "verifier.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

class TestStudies : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void gen85HoldsSixOf55InchesAndFourOf56()
    {
        const SizeCurve curve = studySizes({sharedJob("tv-typical"), {}, 55, 56}).at(0);
        QCOMPARE(curve.points.size(), 11U);
        QCOMPARE(curve.points.front().panels, 6);
        QCOMPARE(curve.points.back().panels, 3);
        QCOMPARE(studySizes({sharedJob("tv-g85"), {}, 55, 56}).at(0).points.back().panels, 4);
        QCOMPARE(curve.points.front().glassPerPanel(curve.substrate), 5.5 / 6);
        // Two of 1221.8 share 2480.
        QCOMPARE(curve.products.at(5).spare, parseLength("18.2", Unit::Millimetre));
    }

    void everyFigureIsThatOfBatch()
    {
        const Job job = sharedJob("tv-g85");
        const SizeCurve curve = studySizes({job, {}, 30, 110}).at(0);
        const auto cuts = [&](const SizeYield &size, Length more) {
            return batchCuts(curve.substrate, {{}, size.width + more, size.height + more, 1, true, {}, {}}, job.rules)
                .value_or(-1);
        };
        for (const SizeYield &point : curve.points)
            QCOMPARE(point.panels, cuts(point, {}));
        const Length tenth = Length::fromNanometres(100'000);
        QCOMPARE(curve.products.size(), job.panels.size());
        for (const ProductYield &product : curve.products) {
            const Length spare = product.spare.value_or(Length());
            const Length less = Length() - product.toGain.value_or(Length());
            QCOMPARE(cuts(product, spare), product.panels);
            QVERIFY(cuts(product, spare + tenth) < product.panels);
            QCOMPARE(cuts(product, less + tenth), product.panels);
            QCOMPARE(cuts(product, less), product.panelsThen);
            QVERIFY(product.panelsThen > product.panels);
        }
    }

    void badQuestionsAreRefused()
    {
        QVERIFY(errorOf([] { studySizes({sharedJob("tv-g85"), {}, 60, 50}); }).contains("last diagonal"));
        for (const char *aspect : {"16", "16:", "0:9", "a:b", "16:9:1"})
            QCOMPARE(errorOf([&] { parseAspect(aspect); }), "Write it as in 16:9.");
        QCOMPARE(parseAspect(" 19.5 : 9"), std::pair(19.5, 9.0));
    }

    void theRestIsFilledAroundWhatIsThere()
    {
        const Job job = jobFromText(R"({"substrates": [{"width": 100, "height": 100}], "panels": [
            {"width": 60, "height": 60, "quantity": 1}, {"width": 20, "height": 20, "quantity": 1}]})");
        QCOMPARE(restOf({0, {{0, {}, {}, false}}}, job, {}).size(), 16U);
        const Length twenty = Length::fromMillimetres(20);
        QCOMPARE(restOf({0, {{0, {}, {}, false}}, {{twenty * 4, {}, twenty, twenty}}}, job, {}).size(), 15U);
    }

    void whatIsFilledMeetsEveryRule()
    {
        Random random(7);
        int filled = 0;
        for (int round = 0; round < 300 / slowdown; ++round) {
            const Job job = withLineRules(tinyJob(random, true), random);
            const Substrate &glass = job.substrates.front();
            PartlyFilled part{0, {{0, glass.edge.left, glass.edge.bottom, false}}};
            const auto faults = [&] {
                return patternFaults({0, onEveryPart(part.placements, glass), 1, false, {}}, job);
            };
            if (!findProblems(job).empty() || !faults().empty())
                continue;
            for (const Placement &placement : restOf(part, job, {}))
                part.placements.append(placement);
            QVERIFY(faults().empty());
            filled += part.placements.size() > 1 ? 1 : 0;
        }
        QVERIFY(filled > 30 / slowdown);
    }
};

QTEST_GUILESS_MAIN(TestStudies)
#include "tst_studies.moc"

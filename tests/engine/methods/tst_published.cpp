#include "barrelaxation.h"
#include "bruteforce.h"
#include "envelopefit.h"
#include "exhaustivefit.h"
#include "existing.h"
#include "fittingvectors.h"
#include "jobfile.h"
#include "patternlist.h"
#include "placementmodel.h"
#include "randominstance.h"
#include "solve.h"
#include "testing.h"
#include "totals.h"
#include "verifier.h"

#include <QRegularExpression>
#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr std::array publishedMethods{"ga-csa", "ga-bl", "ga-bf", "enumerate", "exact"};

// A refusal names a method that can do the job.
bool isRefusal(const Error &error)
{
    return error.failure() == Failure::BadInput
        && QString(error.what()).contains(QRegularExpression("(Use the method \\S+\\.|The method \\S+ can[ .])"));
}

SolveOptions optionsFor(const std::string &method)
{
    SolveOptions options = testing::unhurried(method);
    options.threads = 1;
    options.generations = 3;
    return options;
}

double statistic(const Plan &plan, const std::string &key)
{
    const auto found = std::ranges::find(plan.statistics, key, &Statistic::key);
    return found == plan.statistics.end() ? -1 : found->value;
}

// "(2,0,2)"
QString vectorOf(const Pattern &pattern, const Job &job)
{
    QStringList counts(std::ssize(job.panels), "0");
    for (const PanelCount &size : panelCounts(pattern))
        counts[static_cast<qsizetype>(size.panel)] = QString::number(size.count);
    return '(' + counts.join(',') + ')';
}

bool contains(const std::vector<PanelCount> &whole, const std::vector<PanelCount> &part)
{
    return std::ranges::all_of(part, [&](const PanelCount &size) {
        const auto found = std::ranges::find(whole, size.panel, &PanelCount::panel);
        return found != whole.end() && found->count >= size.count;
    });
}

} // namespace

class TestPublished : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void enumerateFindsTheThirteenVectors()
    {
        Job job = sharedJob("tsai3-a");
        for (const Cuts cuts : {Cuts::Guillotine, Cuts::Free}) {
            job.rules.cuts = cuts;
            const Plan plan = solve(job, optionsFor("enumerate"));
            QStringList vectors;
            for (const Pattern &pattern : plan.allPatterns)
                vectors << vectorOf(pattern, job);
            vectors.sort();
            QCOMPARE(vectors.join(' '),
                     "(0,0,3) (0,1,2) (0,3,1) (0,5,0) (1,2,1) (1,4,0) (2,0,2) (2,1,1) (2,3,0) (3,0,1) (3,2,0) (4,1,0) "
                     "(5,0,0)");
            QCOMPARE(plan.lowerBound, 700);
            QCOMPARE(plan.patterns.size(), 2);
            QCOMPARE(vectorOf(plan.patterns[0], job), "(2,0,2)");
            QCOMPARE(plan.patterns[0].count, 500);
            QCOMPARE(vectorOf(plan.patterns[1], job), "(0,5,0)");
            QCOMPARE(plan.patterns[1].count, 200);
        }
    }

    void enumerateListsOtherPlansOfEqualCost()
    {
        const Plan plan = solve(sharedJob("tsai8-4"), optionsFor("enumerate"));
        QCOMPARE(plan.lowerBound, 32'268);
        QVERIFY(!plan.alternatives.empty());
        for (const std::vector<Pattern> &patterns : plan.alternatives) {
            Plan other = plan;
            other.patterns = patterns;
            QVERIFY(patterns != plan.patterns);
            QCOMPARE(totalsOf(other).cost, 32'268);
        }
    }

    void enumerateReachesKnownOptima_data()
    {
        QTest::addColumn<double>("cost");
        QTest::newRow("edge-pinwheel-free") << 1.0;
        QTest::newRow("edge-pinwheel-guillotine") << 2.0;
        QTest::newRow("rule-mixed-yield") << 727.0;
        QTest::newRow("mmg-65-32") << 1000.0;
    }

    void enumerateReachesKnownOptima()
    {
        QFETCH(double, cost);
        const Plan plan = solve(sharedJob(QTest::currentDataTag()), optionsFor("enumerate"));
        QCOMPARE(totalsOf(plan).cost, cost);
        QCOMPARE(plan.lowerBound, cost);
    }

    void enumerateListsWhatBruteForceFits()
    {
        Random random(1);
        for (int round = 0; round < 120; ++round) {
            Job job = tinyJob(random, 6, 6);
            job.rules.cuts = static_cast<Cuts>(round % 4);
            job.rules.oneOrientationPerSize = job.rules.cuts != Cuts::Free && random.chance(0.3);
            if (random.chance(0.2))
                job.rules.maxSizesPerSubstrate = 2;
            const Instance instance = instanceOf(job);
            const Plan plan = solve(job, optionsFor("enumerate"));
            QVERIFY(totalsOf(plan).provenOptimal);
            for (const std::vector<PanelCount> &part : partsOfOrder(instance)) {
                const auto holds = [&](const Pattern &pattern) { return contains(panelCounts(pattern), part); };
                const Stack stack{0, part, instance.substrates[0].height};
                QCOMPARE(std::ranges::any_of(plan.allPatterns, holds), ExhaustiveFit(instance, stack).fits());
            }
        }
    }

    void everyFitTestAgreesWithBruteForce()
    {
        Random random(2);
        int ruledOut = 0;
        for (int round = 0; round < 60; ++round) {
            Job job = tinyJob(random, 7, 5);
            job.rules.cuts = Cuts::Free;
            const Instance instance = instanceOf(job);
            const Stack stack{0, partsOfOrder(instance).back(), instance.substrates[0].height};
            const bool fits = ExhaustiveFit(instance, stack).fits();
            const PlacementModel placement(instance, stack, {.anyLength = true});
            const MipResult result = solveModel(placement.model(), {});
            QCOMPARE(!result.values.empty() && placement.slotsOf(result.values), fits);
            const Fit fit = fitByEnvelopes(instance, stack, unlimited, {});
            QCOMPARE(fit.verdict, fits ? Fit::Yes : Fit::No);
            QVERIFY(!fits || (fit.slots.size() == 5 && isSound({0, fit.slots}, instance)));
            QVERIFY(fitByEnvelopes(instance, stack, 3, {}).verdict != (fits ? Fit::No : Fit::Yes));
            const bool barred = barsRuleOut(instance, stack, {});
            QVERIFY(!(barred && fits));
            ruledOut += barred;
        }
        QVERIFY(ruledOut > 5);
    }

    void listingGivesUpAtItsWorkLimit()
    {
        const Instance instance = instanceOf(sharedJob("tsai3-a"));
        QCOMPARE(PatternList(instance, {}).entries().size(), 13U);
        QVERIFY(PatternList(instance, {.work = 100}).entries().empty());
        const Instance pinwheel = instanceOf(sharedJob("edge-pinwheel-free"));
        QVERIFY(PatternList(pinwheel, {}).entries().empty());
    }

    void exactGivesThePublishedLengthsAndSizes_data()
    {
        QTest::addColumn<int>("centimetres");
        QTest::addColumn<QList<int>>("binaries");
        QTest::newRow("huang-1") << 83 << QList{136, 80, 128, 72};
        QTest::newRow("huang-2") << 293 << QList{300, 168, 288, 156};
        QTest::newRow("lu-18") << 525 << QList{684, 378, 666, 360};
    }

    void exactGivesThePublishedLengthsAndSizes()
    {
        QFETCH(int, centimetres);
        QFETCH(QList<int>, binaries);
        SolveOptions options = optionsFor("exact");
        for (const char *formulation : formulationNames) {
            options.formulation = formulation;
            const Plan plan = solve(sharedJob(QTest::currentDataTag()), options);
            QVERIFY(plan.usedLength == Length::fromMillimetres(10LL * centimetres));
            QCOMPARE(statistic(plan, "used_length_bound"), centimetres);
            QCOMPARE(statistic(plan, "binaries"), binaries.takeFirst());
        }
    }

    void fourSubstratesTakeTwoBitsAPanel()
    {
        const Instance instance = instanceOf(sharedJob("lu-18"));
        Stack stack{0, {}, 4 * instance.substrates[0].height};
        for (std::size_t panel = 0; panel < 18; ++panel)
            stack.counts.push_back({panel, 1});
        QCOMPARE(PlacementModel(instance, stack, {}).binaries(), 360);
    }

    void formulationsAgreeWithBruteForce()
    {
        Random random(3);
        for (int round = 0; round < std::max(2, 16 / testing::slowdown); ++round) {
            Job job = tinyJob(random, 5, round % 4 == 0 ? 4 : 3);
            job.rules.cuts = Cuts::Free;
            const Instance instance = instanceOf(job);
            const Coord height = instance.substrates[0].height;
            Stack stack{0, partsOfOrder(instance).back(), 1};
            while (!ExhaustiveFit(instance, stack).fits())
                ++stack.length;
            const std::int64_t full = (stack.length - 1) / height;
            const Length least = job.substrates[0].height * full + instance.step * (stack.length - full * height);
            QCOMPARE(fitByEnvelopes(instance, stack, unlimited, {}).verdict, Fit::Yes);
            QCOMPARE(fitByEnvelopes(instance, {0, stack.counts, stack.length - 1}, unlimited, {}).verdict, Fit::No);
            for (std::size_t variant = 0; variant < 8; ++variant) {
                SolveOptions options = optionsFor("exact");
                options.formulation = formulationNames[variant % 4];
                options.plainModel = variant >= 4;
                const Plan plan = solve(job, options);
                QVERIFY(plan.usedLength == least);
                QCOMPARE(statistic(plan, "used_length_bound"), least.millimetres());
                QCOMPARE(plan.lowerBound, static_cast<double>(full + 1));
            }
            // The warm start usually leaves CBC nothing to find, so the helped models also run without it.
            const Stack whole{0, stack.counts, (full + 1) * height};
            for (unsigned variant = 0; variant < 4; ++variant) {
                const PlacementModel helped(instance, whole, {variant < 2, variant % 2 == 0, true, full * height + 1});
                QCOMPARE(helped.lengthBound(solveModel(helped.model(), {}).bound), stack.length);
            }
        }
    }

    void usedLengthCountsEdgesButNoLastGap()
    {
        const Job job = jobFromText(R"({"substrates": [{"name": "S", "width": 100, "height": 100, "edge": 5}],
            "panels": [{"name": "P", "width": 90, "height": 44, "quantity": 5}], "rules": {"cuts": "free", "gap": 2}})");
        const Plan plan = solve(job, optionsFor("exact"));
        QVERIFY(plan.usedLength == Length::fromMillimetres(249));
        QCOMPARE(plan.patterns.size(), 2);
        QCOMPARE(plan.patterns.back().placements.size(), 1);
    }

    void geneticMethodsBeatBatchAlikeOnAnyThreads()
    {
        if (testing::slowdown > 1)
            QSKIP("It takes half a minute under the sanitizers, where the random jobs run these methods too.");
        Job job = sharedJob("lu-order5");
        job.rules.cuts = Cuts::Free;
        const double batch = totalsOf(solve(job, optionsFor("batch"))).cost;
        for (const char *method : {"ga-csa", "ga-bl", "ga-bf"}) {
            SolveOptions options = optionsFor(method);
            options.generations = 40;
            const Plan alone = solve(job, options);
            QVERIFY(totalsOf(alone).cost < batch);
            QCOMPARE(statistic(alone, "generations"), 40);
            options.threads = 2;
            QVERIFY(solve(job, options).patterns == alone.patterns);
        }
    }

    void tinyRandomJobsAgreeWithBruteForce()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 4U);
        std::map<std::string, int> solved;
        for (int round = 0; round < 150; ++round) {
            Job job = round % 3 == 0 ? tinyJob(random, 6, 6) : tinyJob(random, true);
            if (round % 3 == 0)
                job.rules.cuts = Cuts::Free;
            const std::optional<double> optimum = optimalCost(job);
            for (const std::string method : publishedMethods) {
                const std::string text = method + ' ' + toLine(toJson(job));
                try {
                    const Plan plan = solve(job, optionsFor(method));
                    const double cost = totalsOf(plan).cost;
                    QVERIFY2(planFaults(plan).empty(), text.c_str());
                    QVERIFY2(optimum && plan.lowerBound <= *optimum && *optimum <= cost, text.c_str());
                    QVERIFY2(method.starts_with("ga-") || plan.lowerBound == cost, text.c_str());
                    ++solved[method];
                } catch (const Error &error) {
                    const bool gaveUp = error.failure() == Failure::NotFound && method.starts_with("ga-");
                    const bool impossible = error.failure() != Failure::Internal && !optimum;
                    QVERIFY2(gaveUp || impossible || isRefusal(error), (error.what() + text).c_str());
                }
            }
        }
        for (const char *method : publishedMethods)
            QVERIFY2(solved[method] > 30, method);
    }

    void largerRandomJobsGiveValidPlansNoWorseThanBatch()
    {
        Random random(qEnvironmentVariableIntValue("GLASSPLAN_TEST_SEED") + 5U);
        int solved = 0;
        for (int round = 0; round < std::max(6, 40 / testing::slowdown); ++round) {
            const Job job = randomJob(random);
            std::optional<double> batch;
            Observer observer;
            observer.batch = [&](const Batch &found) {
                if (found.plan && !found.whyNot)
                    batch = totalsOf(*found.plan).cost;
            };
            for (const std::string method : publishedMethods) {
                const std::string text = method + ' ' + toLine(toJson(job));
                // Only the GAs have an end of their own here. The others may be cut short anywhere, even in batch.
                const bool isCutShort = !method.starts_with("ga-");
                SolveOptions options = optionsFor(method);
                options.timeLimit = isCutShort ? 0.03 : options.timeLimit;
                try {
                    const Plan plan = solve(job, options, observer);
                    QVERIFY2(planFaults(plan).empty(), text.c_str());
                    QVERIFY2(isCutShort || totalsOf(plan).cost <= batch.value_or(infinity), text.c_str());
                    ++solved;
                } catch (const Error &error) {
                    const bool excused = isCutShort || !batch;
                    QVERIFY2(isRefusal(error) || (excused && error.failure() != Failure::Internal),
                             (error.what() + text).c_str());
                }
            }
        }
        QVERIFY(solved > 60 / testing::slowdown);
    }

    void existingPatternsSaveTheirSetUp()
    {
        Job job = sharedJob("tsai3-a");
        addExistingPatterns(job, solve(job, optionsFor("enumerate")));
        job.rules.setupCost = Decimal::whole(50);
        for (const char *method : {"enumerate", "ga-csa"})
            QCOMPARE(totalsOf(solve(job, optionsFor(method))).cost, 700);
        job.rules.onlyExistingPatterns = true;
        for (const char *method : {"enumerate", "ga-csa", "exact"})
            QVERIFY(errorOf([&] { solve(job, optionsFor(method)); }).contains("only_existing_patterns"));
    }

    void refusalsNameTheCauseAndAnotherMethod_data()
    {
        QTest::addColumn<QString>("job");
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("says");
        QTest::newRow("guillotine") << "tsai3-a"
                                    << "exact"
                                    << "guillotine.*enumerate";
        QTest::newRow("stages") << "rule-two-stage"
                                << "exact"
                                << "two-stage.*auto";
        QTest::newRow("yield") << "rule-mixed-yield"
                               << "exact"
                               << "mixed_yield.*auto";
        QTest::newRow("size") << "lu-order5"
                              << "enumerate"
                              << "at most 30 panels.*289.*auto";
    }

    void refusalsNameTheCauseAndAnotherMethod()
    {
        QFETCH(QString, job);
        QFETCH(QString, method);
        QFETCH(QString, says);
        const QString error = errorOf([&] { solve(sharedJob(job.toStdString()), optionsFor(method.toStdString())); });
        QVERIFY2(error.contains(QRegularExpression(says)), qPrintable(error));
    }

    void stopKeepsTheBestPlan()
    {
        for (const char *method : publishedMethods) {
            SolveOptions options = optionsFor(method);
            options.timeLimit = 1e6;
            options.generations = 0;
            options.plainModel = true;
            std::stop_source stop;
            Observer observer;
            observer.progress = [&](const Progress &progress) {
                if (progress.stage != "batch" || progress.cost)
                    stop.request_stop();
            };
            const Plan plan = solve(sharedJob("lu-18"), options, observer, stop.get_token());
            QVERIFY(stop.stop_requested());
            QVERIFY(planFaults(plan).empty());
            QVERIFY(plan.lowerBound <= 3);
        }
    }
};

QTEST_APPLESS_MAIN(TestPublished)
#include "tst_published.moc"

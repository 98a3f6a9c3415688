#include "samplepatterns.h"
#include "scribe.h"
#include "solve.h"
#include "testing.h"
#include "verifier.h"

#include <QTest>

#include <set>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

using Piece = std::array<Length, 4>; // left, bottom, right, top

// Carries the steps out on a blank substrate, and says what went wrong.
QString replayFault(const Pattern &pattern, const Job &job, std::optional<Length> remnant = {})
{
    const auto steps = scribeSequence(pattern, job, remnant);
    if (!steps)
        return "no sequence";
    const Substrate &substrate = job.substrates[pattern.substrate];
    std::set<Piece> pieces{{Length(), Length(), substrate.width, substrate.height}};
    std::set<Piece> wanted;
    for (const Placement &placement : pattern.placements) {
        const Rect rect = rectOf(placement, job);
        wanted.insert({rect.x, rect.y, rect.x + rect.width, rect.y + rect.height});
    }
    if (remnant)
        wanted.insert({Length(), *remnant, substrate.width, substrate.height});
    int stage = 0;
    for (const ScribeStep &step : *steps) {
        if (step.stage < std::exchange(stage, step.stage))
            return "the stages are out of order";
        if (std::ssize(cutsOf(step)) != step.cutCount())
            return "a step miscounts its cuts";
        for (const Cut &cut : cutsOf(step)) {
            const std::size_t along = cut.axis == Axis::X ? 0 : 1;
            const auto crossed = std::ranges::find_if(pieces, [&](const Piece &piece) {
                return piece[along] < cut.position && cut.position < piece[along + 2] && piece[1 - along] == cut.start
                    && piece[3 - along] == cut.start + cut.length;
            });
            if (crossed == pieces.end())
                return "a cut does not run from edge to edge of a piece";
            Piece low = *crossed;
            Piece high = low;
            const auto holds = [&](const Piece &panel) {
                return panel[0] >= low[0] && panel[1] >= low[1] && panel[2] <= low[2] && panel[3] <= low[3];
            };
            if (std::ranges::none_of(wanted, holds))
                return "a cut parts only waste";
            low[along + 2] = high[along] = cut.position;
            pieces.erase(crossed);
            pieces.insert({low, high});
        }
    }
    for (const Piece &piece : pieces) {
        bool isInner = !wanted.contains(piece);
        bool isNarrow = false;
        for (std::size_t side = 0; side < 4; ++side) {
            const Length pitch = side % 2 == 0 ? substrate.partWidth() : substrate.partHeight();
            const Length extent = piece[side | 2U] - piece[side & 1U];
            isInner &= piece[side].nanometres() % pitch.nanometres() != 0;
            isNarrow |= extent < job.rules.minStrip && extent != job.rules.gap;
        }
        if (isInner && isNarrow)
            return "a strip is too narrow";
    }
    return std::ranges::includes(pieces, wanted) ? QString() : "a panel is not among the pieces";
}

std::vector<ScribeStep> stepsOf(const Plan &plan)
{
    return scribeSequence(plan.patterns.back(), plan.job, remnantOf(plan, plan.patterns.size() - 1))
        .value_or(std::vector<ScribeStep>());
}

} // namespace

class TestScribe : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void replayGivesExactlyThePanels()
    {
        Random random(6);
        std::size_t panels = 0;
        for (int round = 0; round < 1500; ++round) {
            const Length edge = mm(random.chance(0.5) ? 0 : random.between(1, 12));
            const Length gap = Length::fromNanometres(random.chance(0.5) ? 0 : random.between(1, 30) * 100'000);
            const Length width = mm(random.between(200, 900));
            const Length used = mm(random.between(200, 900));
            const bool remnant = random.chance(0.2);
            Plan plan = blankPlan(width, remnant ? used + mm(100) : used, edge, gap);
            addRandomGrids(plan, random, {edge, edge, width - edge * 2, used - edge * 2}, round % 6);
            const Pattern &pattern = plan.patterns.front();
            if (pattern.placements.empty())
                continue;
            QVERIFY(patternFaults(pattern, plan.job).empty());
            QCOMPARE(replayFault(pattern, plan.job, remnant ? std::optional(used) : std::nullopt), QString());
            panels += pattern.placements.size();
        }
        QVERIFY(panels > 20'000);
    }

    void theVerifierFindsJustTheSliversThatAReplayLeaves()
    {
        Random random(7);
        std::map<bool, int> verdicts;
        for (int round = 0; round < 1500; ++round) {
            const Length width = mm(random.between(200, 900));
            const Length height = mm(random.between(200, 900));
            const Length edge = mm(random.between(0, 2));
            Plan plan = blankPlan(width, height, edge, mm(random.between(0, 1)));
            plan.job.rules.minStrip = mm(random.between(2, 20));
            addRandomGrids(plan, random, {edge, edge, width - edge * 2, height - edge * 2}, round % 6);
            Substrate &substrate = plan.job.substrates.front();
            substrate.parts = {random.between(1, 2), random.between(1, 2)};
            substrate.width = width * substrate.parts.across;
            substrate.height = height * substrate.parts.up;
            Pattern &pattern = plan.patterns.front();
            pattern.placements = onEveryPart(pattern.placements, substrate);
            if (pattern.placements.empty())
                continue;
            const bool passes = patternFaults(pattern, plan.job).empty();
            QCOMPARE(replayFault(pattern, plan.job), passes ? "" : "a strip is too narrow");
            ++verdicts[passes];
        }
        QVERIFY(verdicts[true] > 100 && verdicts[false] > 100);
    }

    void halvesArePartedFirstAndCountedInTheTotals()
    {
        Plan plan = blankPlan(mm(400), mm(100));
        addGrid(plan, {mm(0), mm(0), mm(100), mm(50)}, 4, 2);
        plan.job.substrates[0].parts = {2, 1};
        const std::vector<ScribeStep> steps = stepsOf(plan);
        QCOMPARE(steps.front().purpose, CutPurpose::Parting);
        QVERIFY(steps.front().positions == (Series{mm(200), {}, 1}) && steps.front().length == mm(100));
        const ScribeTotals totals = scribeTotalsOf(steps);
        QCOMPARE(totals.stages, 2);
        QCOMPARE(totals.cuts, 7);
        QCOMPARE(totals.metres, 0.7);
    }

    void replaysSolvedPlans()
    {
        SolveOptions options;
        options.timeLimit = 0.5;
        for (const char *name : {"tsai3-a", "edge-decimals", "edge-full-grid", "edge-full-length", "mobile-g6",
                                 "rule-two-stage", "line-halves", "line-edges", "line-strip"}) {
            const Plan plan = solve(sharedJob(name), options);
            for (const Pattern &pattern : plan.patterns) {
                QCOMPARE(replayFault(pattern, plan.job), QString());
                for (const ScribeStep &step : scribeSequence(pattern, plan.job).value_or(std::vector<ScribeStep>()))
                    QVERIFY(plan.job.rules.cuts != Cuts::TwoStage || step.stage <= 2
                            || step.purpose == CutPurpose::LastTrim);
            }
        }
    }

    void groupsAGridIntoFourSteps()
    {
        Plan plan = blankPlan(mm(1850), mm(1500), mm(10), mm(2));
        addGrid(plan, {mm(10), mm(10), mm(99), mm(70)}, 18, 20);
        const std::vector<ScribeStep> steps = stepsOf(plan);
        QCOMPARE(steps.size(), 4U);
        QCOMPARE(steps[0].purpose, CutPurpose::EdgeTrim);
        QCOMPARE(steps[1].purpose, CutPurpose::EdgeTrim);
        QCOMPARE(steps[2].axis, Axis::Y);
        QCOMPARE(steps[2].cutCount(), 19 * 2);
        QVERIFY(steps[3].positions == (Series{mm(109), mm(101), 17}));
        QVERIFY(steps[3].starts == (Series{mm(10), mm(72), 20}));
        QVERIFY(steps[3].gap == mm(2) && steps[3].length == mm(70));
    }

    void wholeSubstrateNeedsNoCut()
    {
        Plan plan = blankPlan(mm(300), mm(200));
        addGrid(plan, {mm(0), mm(0), mm(300), mm(200)});
        QVERIFY(stepsOf(plan).empty());
        QCOMPARE(replayFault(plan.patterns.front(), plan.job), QString());
    }

    void pinwheelHasNoSequence()
    {
        const Plan plan = pinwheelPlan();
        QVERIFY(!scribeSequence(plan.patterns.front(), plan.job));
    }

    void remnantLiesOnTheLastSubstrate()
    {
        Plan plan = blankPlan(mm(300), mm(200));
        plan.patterns.back().count = 3;
        addGrid(plan, {mm(0), mm(0), mm(100), mm(60)}, 3, 3);
        plan.patterns.push_back({0, {}, 1, false, {}});
        addGrid(plan, {mm(0), mm(0), mm(100), mm(60)}, 2, 2);
        QVERIFY(!remnantOf(plan, 1));
        plan.usedLength = mm(720);
        QVERIFY(!remnantOf(plan, 0));
        QVERIFY(remnantOf(plan, 1) == mm(120));
        QCOMPARE(stepsOf(plan).front().purpose, CutPurpose::Remnant);
        plan.usedLength = mm(800);
        QVERIFY(!remnantOf(plan, 1));
    }
};

QTEST_APPLESS_MAIN(TestScribe)
#include "tst_scribe.moc"

#include "enumerate.h"

#include "barrelaxation.h"
#include "batch.h"
#include "candidates.h"
#include "envelopefit.h"
#include "placementmodel.h"
#include "stacksearch.h"
#include "suitability.h"
#include "totals.h"
#include "verifier.h"

#include <deque>
#include <set>

namespace glassplan {

namespace {

constexpr std::int64_t mostPanels = 30;
constexpr std::size_t mostVectors = 100'000;
constexpr double shareForListing = 0.8; // It is a share of the time limit.
constexpr std::int64_t stepsForQuickFit = 5000;
constexpr std::int64_t stepsForFit = 2'000'000;
constexpr std::int64_t triesForFit = 3000;
constexpr std::size_t mostAlternatives = 8;
constexpr int mostTriesForAlternatives = 24;
constexpr int nodesForAlternative = 100;

struct Listing
{
    std::vector<Layout> useful;
    std::vector<Layout> maximal;
    bool complete = true;
};

// Decides a vector that has no guillotine layout, by the cheapest proof that will do.
Fit freeFit(Run &run, std::size_t substrate, const std::vector<PanelCount> &counts, const Deadline &deadline)
{
    const Instance &instance = run.instance();
    const Stack stack{substrate, counts, instance.substrates[substrate].height};
    run.report("enumerating");
    if (Fit fit = fitByEnvelopes(instance, stack, stepsForQuickFit, deadline); fit.verdict != Fit::Unknown)
        return fit;
    if (barsRuleOut(instance, stack, deadline))
        return {Fit::No, {}};
    if (auto slots = StackSearch(instance, stack, Random(run.options().seed)).fit(stack.length, triesForFit, deadline))
        return {Fit::Yes, std::move(*slots)};
    if (Fit fit = fitByEnvelopes(instance, stack, stepsForFit, deadline); fit.verdict != Fit::Unknown)
        return fit;

    const PlacementModel placement(instance, stack, {.anyLength = true});
    MipSettings settings;
    settings.deadline = deadline;
    settings.cuts = false;
    settings.heuristics = false;
    const MipResult result = solveModel(placement.model(), settings);
    if (result.values.empty())
        return {result.bound == infinity ? Fit::No : Fit::Unknown, {}};
    std::optional<std::vector<Slot>> slots = placement.slotsOf(result.values);
    return slots ? Fit{Fit::Yes, std::move(*slots)} : Fit{Fit::Unknown, {}};
}

Listing listPatterns(Run &run, bool decideOpenFits)
{
    const Deadline deadline = run.deadline().shortened(shareForListing);
    Listing listing;
    std::size_t listed = 0;
    for (std::size_t substrate = 0; substrate < run.instance().substrates.size(); ++substrate) {
        FittingVectors::OpenFit openFit;
        if (decideOpenFits)
            openFit = [&](const std::vector<PanelCount> &counts) { return freeFit(run, substrate, counts, deadline); };
        FittingVectors vectors(run.instance(), substrate, openFit);
        while (vectors.grow({mostVectors - listed, unlimited, deadline}))
            run.report("enumerating");
        listed += vectors.size();
        if (listed > mostVectors) {
            throw Error(Message("enumerate.too-many",
                                "More than %1 mixes of panels fit a substrate. The method %2 suits about ten "
                                "panels a substrate or fewer, of a few sizes. Use the method %3.")
                            .arg(static_cast<std::int64_t>(mostVectors))
                            .arg(methodTerm("enumerate"))
                            .arg(methodTerm("auto")));
        }
        listing.complete &= vectors.complete();
        std::ranges::move(vectors.useful(), std::back_inserter(listing.useful));
        if (listing.complete)
            std::ranges::move(vectors.maximal(), std::back_inserter(listing.maximal));
    }
    return listing;
}

Candidates candidatesOf(Run &run, const Listing &listing)
{
    Candidates candidates(run);
    for (const Layout &layout : listing.useful)
        candidates.add(layout, Generator::Enumerate);
    if (!listing.complete) {
        for (const Layout &layout : run.batchLayouts().kept())
            candidates.add(layout, Generator::Batch);
    }
    return candidates;
}

Covering cover(Run &run, const Candidates &candidates, int nodeLimit)
{
    CoveringSettings settings;
    settings.search.deadline = run.deadline();
    settings.search.nodeLimit = nodeLimit;
    settings.search.goodEnough = run.bound() + run.costStep() / 2;
    settings.onPlan = [&](const ColumnCounts &counts) { run.offer(candidates.plan(counts)); };
    run.report("integer");
    return solveCovering(run.instance(), candidates.columns(), settings);
}

// Plans of the best cost, found by barring the patterns of those known, one more at a time.
std::vector<std::vector<Pattern>> equalPlans(Run &run, const Candidates &candidates, const Covering &best)
{
    using Barred = std::set<std::size_t>;
    std::vector<std::vector<Pattern>> plans;
    std::set<std::vector<std::int64_t>> seen;
    std::deque<Barred> queue;
    const auto note = [&](const std::vector<std::int64_t> &counts, const Barred &barred) {
        if (!seen.insert(counts).second)
            return;
        plans.push_back(candidates.plan(counts));
        for (std::size_t column = 0; column < counts.size(); ++column) {
            if (counts[column] > 0)
                queue.emplace_back(barred).insert(column);
        }
    };
    note(best.counts, {});

    MipSettings settings;
    settings.deadline = run.deadline().shortened(0.95);
    settings.nodeLimit = nodesForAlternative;
    settings.cutoff = settings.goodEnough = run.bestCost() + run.costStep() / 2;
    for (int tries = 0; tries < mostTriesForAlternatives && !queue.empty(); ++tries, queue.pop_front()) {
        if (plans.size() > mostAlternatives || settings.deadline.passed())
            break;
        const Barred &barred = queue.front();
        std::vector<Column> columns = candidates.columns();
        for (const std::size_t column : barred)
            columns[column].counts.clear();
        if (const Covering other = solveCovering(run.instance(), columns, {settings}); !other.counts.empty())
            note(other.counts, barred);
        run.report("patterns");
    }
    return plans;
}

void addAlternatives(Run &run, std::vector<std::vector<Pattern>> plans)
{
    for (std::vector<Pattern> &patterns : plans) {
        std::ranges::stable_sort(patterns, std::greater(), &Pattern::count);
        run.offer(patterns);
    }
    Plan other;
    other.job = run.job();
    std::erase_if(plans, [&](const std::vector<Pattern> &patterns) {
        other.patterns = patterns;
        return patterns == run.best().patterns || totalsOf(other).cost != run.bestCost() || !planFaults(other).empty();
    });
    plans.resize(std::min(plans.size(), mostAlternatives));
    run.amend([&](Plan &plan) { plan.alternatives = std::move(plans); });
}

void addListing(Run &run, const Listing &listing)
{
    run.amend([&](Plan &plan) {
        if (!listing.complete) {
            // Saved plans hold this text, and their translation is found by it.
            plan.notes.push_back(Message("enumerate.incomplete",
                                         "Not every pattern could be listed. The method enumerate suits about ten "
                                         "panels a substrate or fewer. Allow more time, or use the method auto."));
            return;
        }
        for (const Layout &layout : listing.maximal)
            plan.allPatterns.push_back(run.pattern(layout, 0, Generator::Enumerate));
        plan.statistics = {{"maximal_patterns", static_cast<double>(listing.maximal.size())}};
    });
}

} // namespace

void solveEnumerate(Run &run)
{
    const bool freeCuts = run.instance().rules.cuts == Cuts::Free;
    using Id = Rule::Id;
    if (freeCuts)
        refuseRulesBut(run,
                       std::array{Id::Gap, Id::MaxSizes, Id::MixedYield, Id::NeverTogether, Id::LotSize,
                                  Id::MaxPatterns, Id::SetupCost});
    refuseMorePanelsThan(run, mostPanels, "auto");
    offerBatchIfPossible(run);
    Listing listing = listPatterns(run, false);
    if (freeCuts && !listing.complete) {
        // The open fits may take all the time, so the guillotine patterns give a plan first.
        cover(run, candidatesOf(run, listing), nodesForAlternative);
        Listing free = listPatterns(run, true);
        if (!free.complete)
            std::ranges::move(listing.useful, std::back_inserter(free.useful));
        listing = std::move(free);
    }
    addListing(run, listing);

    const Candidates candidates = candidatesOf(run, listing);
    const Covering best = cover(run, candidates, std::numeric_limits<int>::max());
    if (listing.complete && best.bound == infinity) {
        throw Error(Message("enumerate.impossible",
                            "No choice among all possible patterns meets the order within the substrates available, "
                            "the most patterns and the most surplus. The method %1 names the cause.")
                        .arg(methodTerm("auto")),
                    Failure::Impossible);
    }
    if (listing.complete)
        run.raiseBound(best.bound);
    if (!best.counts.empty() && run.proven())
        addAlternatives(run, equalPlans(run, candidates, best));
}

} // namespace glassplan

#include "exact.h"

#include "barrelaxation.h"
#include "batch.h"
#include "envelopefit.h"
#include "placementmodel.h"
#include "stacksearch.h"
#include "suitability.h"
#include "totals.h"

#include <tbb/parallel_for.h>

namespace glassplan {

namespace {

constexpr std::int64_t mostModelledPanels = 60;
constexpr std::size_t searchCount = 4;
constexpr std::int64_t triesInARound = 2000;
constexpr std::int64_t stepsForBound = 10'000'000;
// Each must end by this share of the time limit.
constexpr double shareForWarmStart = 0.5;
constexpr double shareForBound = 0.7;

void refuseUnsuitable(const Run &run)
{
    const Instance &instance = run.instance();
    if (!run.job().existingPatterns.empty())
        throw Error(cannotHonour(run, "existing_patterns", Message("rule", "Existing patterns")));
    if (hasSeveralFamilies(run.job()))
        throw Error(cannotHonour(run, "family", Message("rule", "Families")));
    if (run.job().substrates.front().parts != Parts())
        throw Error(cannotHonour(run, "parts", Message("rule", "Parts of a substrate")));
    if (instance.rules.cuts != Cuts::Free) {
        throw Error(
            Message("exact.guillotine",
                    "The method %1 needs free cuts, and the job has guillotine cuts. The method %2 can honour them.")
                .arg(methodTerm("exact"))
                .arg(methodTerm("enumerate")));
    }
    if (instance.substrates.size() > 1) {
        throw Error(Message("exact.substrates",
                            "The method %2 takes one kind of substrate, and the job has %1. Use the method %3.")
                        .arg(std::ssize(instance.substrates))
                        .arg(methodTerm("exact"))
                        .arg(methodTerm("auto")));
    }
    std::int64_t panels = 0;
    for (const Instance::Panel &panel : instance.panels)
        panels += panel.demand;
    if (panels > mostModelledPanels) {
        throw Error(
            Message(
                "exact.too-many",
                "The method %3 places each panel singly, and takes at most %1. The order has %2. Use the method %4.")
                .arg(mostModelledPanels)
                .arg(panels)
                .arg(methodTerm("exact"))
                .arg(methodTerm("auto")));
    }
}

class Solver
{
public:
    explicit Solver(Run &run)
        : m_run(run)
        , m_instance(run.instance())
        , m_glass(m_instance.substrates.front())
    {
        Wide area = 0;
        for (std::size_t index = 0; index < m_instance.panels.size(); ++index) {
            const Instance::Panel &panel = m_instance.panels[index];
            m_stack.counts.push_back({index, panel.demand});
            area += Wide(panel.width) * panel.height * panel.demand;
        }
        m_stack.length = std::ssize(piecesOf(m_stack)) * m_glass.height;
        m_bestLength = m_stack.length + 1;
        raiseLeastLength(static_cast<Coord>((area + m_glass.width - 1) / m_glass.width));
    }

    void solve()
    {
        if (m_run.options().plainModel) {
            offerBatchIfPossible(m_run);
        } else {
            std::vector<StackSearch> searches;
            for (std::size_t index = 0; index < searchCount; ++index)
                searches.emplace_back(m_instance, m_stack, Random(m_run.options().seed).stream(index));
            // Any order of the panels fits a substrate for each, whatever the deadline.
            accept(searches.front().fit(m_stack.length, 0, {}));
            raiseLeastLength(leastLengthByBars(m_instance, m_stack, m_run.deadline().shortened(0.2)));
            // The last substrate holds a panel.
            raiseLeastLength((substratesFor(m_leastLength) - 1) * m_glass.height + lowestPanel());
            improve(searches);
            closeGap();
        }
        for (std::int64_t substrates = substratesFor(m_leastLength); solveModelFor(substrates);)
            ++substrates;
    }

private:
    std::int64_t substratesFor(Coord length) const { return (length + m_glass.height - 1) / m_glass.height; }

    Coord lowestPanel() const
    {
        Coord lowest = m_glass.height;
        for (const Instance::Panel &panel : m_instance.panels)
            for (const bool rotated : orientationsIn(panel, m_glass.width, m_glass.height))
                lowest = std::min(lowest, panel.heightWhen(rotated));
        return lowest;
    }

    // The length on real substrates, with their edges.
    Length realLength(Coord length) const
    {
        const Substrate &substrate = m_run.job().substrates.front();
        const std::int64_t full = substratesFor(length) - 1;
        return substrate.height * full + substrate.edge.bottom + m_instance.step * (length - full * m_glass.height)
            - m_run.job().rules.gap;
    }

    void raiseLeastLength(Coord length)
    {
        m_leastLength = std::max(m_leastLength, std::min(length, m_bestLength));
        const std::int64_t needed = substratesFor(m_leastLength);
        if (needed > m_glass.available) {
            throw Error(Message("exact.shortage", "The order needs at least %1 substrates, and only %2 are available.")
                            .arg(needed)
                            .arg(m_glass.available),
                        Failure::Impossible);
        }
        m_run.raiseBound(static_cast<double>(needed) * m_glass.cost);
        const double bound = static_cast<double>(realLength(m_leastLength).nanometres())
            / static_cast<double>(nanometresPer(m_run.job().unit));
        setStatistic("used_length_bound", bound);
    }

    void setStatistic(const std::string &key, double value)
    {
        m_run.amend([&](Plan &plan) {
            std::erase_if(plan.statistics, [&](const Statistic &old) { return old.key == key; });
            plan.statistics.push_back({key, value});
        });
    }

    // Substrates with the same panels share a pattern, and the last pattern has the remnant.
    std::vector<Pattern> patternsOf(const std::vector<Slot> &slots, Coord length, Generator generator) const
    {
        std::vector<Layout> layouts(static_cast<std::size_t>(substratesFor(length)));
        for (const Slot &slot : slots) {
            layouts[static_cast<std::size_t>(slot.y / m_glass.height)].slots.push_back(
                {slot.panel, slot.x, slot.y % m_glass.height, slot.rotated});
        }
        std::vector<Pattern> patterns;
        for (const Layout &layout : layouts) {
            const auto alike = [&](const Pattern &other) { return panelCounts(other) == panelCounts(layout); };
            const auto twin = std::ranges::find_if(patterns, alike);
            const std::int64_t count = twin == patterns.end() ? 1 : twin->count + 1;
            std::erase_if(patterns, alike);
            patterns.push_back(m_run.pattern(layout, count, generator));
        }
        return patterns;
    }

    // True if the stack is shorter than the best so far.
    bool accept(const std::optional<std::vector<Slot>> &slots, Generator generator = Generator::WarmStart)
    {
        const Coord length = slots ? lengthOf(*slots, m_instance) : unlimited;
        if (length >= m_bestLength)
            return false;
        m_bestLength = length;
        const std::int64_t substrates = substratesFor(length);
        if (substrates <= m_glass.available && (!m_run.hasPlan() || substrates <= totalsOf(m_run.best()).substrates)) {
            m_run.amend([&](Plan &plan) {
                plan.patterns = patternsOf(*slots, length, generator);
                plan.usedLength = realLength(length);
            });
        }
        return true;
    }

    void improve(std::vector<StackSearch> &searches)
    {
        const Deadline deadline = m_run.deadline().shortened(shareForWarmStart);
        const std::int64_t pieces = std::ssize(piecesOf(m_stack));
        const std::int64_t patience = 1 + pieces * pieces * pieces / 30;
        for (std::int64_t idle = 0; idle < patience && m_bestLength > m_leastLength && !deadline.passed(); ++idle) {
            std::array<std::optional<std::vector<Slot>>, searchCount> found;
            tbb::parallel_for(std::size_t(0), searchCount, [&](std::size_t index) {
                found[index] = searches[index].fit(m_bestLength - 1, triesInARound, deadline);
            });
            for (const auto &slots : found)
                idle = accept(slots) ? -1 : idle;
            m_run.report("improving");
        }
    }

    // With few panels, a search of the corners finds a shorter stack or proves that there is none.
    void closeGap()
    {
        const Deadline deadline = m_run.deadline().shortened(shareForBound);
        while (m_leastLength < m_bestLength) {
            const Fit fit = fitByEnvelopes(m_instance, {0, m_stack.counts, m_bestLength - 1}, stepsForBound, deadline);
            if (fit.verdict == Fit::No)
                raiseLeastLength(m_bestLength);
            if (fit.verdict != Fit::Yes || !accept(fit.slots))
                return;
        }
    }

    // True if CBC finds that many substrates too few, and the search must go on.
    bool solveModelFor(std::int64_t substrates)
    {
        const SolveOptions &options = m_run.options();
        const bool settled = m_leastLength == m_bestLength;
        Stack stack = m_stack;
        stack.length = std::min(substrates * m_glass.height, settled ? m_bestLength : m_bestLength - 1);
        const PlacementModel placement(m_instance, stack,
                                       {.bitsForSubstrate = options.formulation.starts_with("p2"),
                                        .twoBinariesAPair = options.formulation.ends_with('b'),
                                        .helped = !options.plainModel,
                                        .leastLength = m_leastLength});
        const IntegerModel &model = placement.model();
        setStatistic("model_substrates", static_cast<double>(substrates));
        setStatistic("binaries", static_cast<double>(placement.binaries()));
        setStatistic("variables", static_cast<double>(model.variables.size()));
        setStatistic("constraints", static_cast<double>(model.rows.size()));
        if (settled || m_run.deadline().passed())
            return false;

        MipSettings settings;
        settings.deadline = m_run.deadline();
        settings.cuts = false;
        settings.heuristics = false;
        settings.onSolution
            = [&](const std::vector<double> &values) { accept(placement.slotsOf(values), Generator::Exact); };
        m_run.report("exact");
        const MipResult result = solveModel(model, settings);
        if (!result.values.empty())
            settings.onSolution(result.values);
        // The model says nothing of fewer substrates, so its bound holds only if those are ruled out.
        if (substrates == substratesFor(m_leastLength) && result.bound > -infinity) {
            raiseLeastLength(result.bound == infinity
                                 ? stack.length + 1
                                 : std::min(placement.lengthBound(result.bound), stack.length + 1));
        }
        return !result.wasCutShort && stack.length + 1 < m_bestLength && substrates < m_glass.available;
    }

    Run &m_run;
    const Instance &m_instance;
    const Instance::Substrate &m_glass;
    Stack m_stack;
    Coord m_leastLength = 1;
    Coord m_bestLength = 0;
};

} // namespace

void solveExact(Run &run)
{
    refuseUnsuitable(run);
    Solver(run).solve();
}

} // namespace glassplan

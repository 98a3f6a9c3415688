#include "checkedsearch.h"

#include "checkedlp.h"
#include "masterlp.h"

#include <cmath>
#include <deque>
#include <utility>

namespace glassplan {

namespace {

// The largest count of the coarse model: fine enough to rank sets of patterns to about 0.01%.
constexpr std::int64_t coarseCounts = 20'000;
// How far from an LP's counts whole ones are looked for. An optimum lies within n subdeterminants (Cook et al. 1986).
constexpr std::int64_t reach = 2000;
// CBC's searches here are a means, and must not take all of a caller's unlimited nodes.
constexpr int mostCbcNodes = 2000;
// Along a face of equal cost, branching on counts could go on for as long as the counts are large.
constexpr std::int64_t mostCountBranches = 20'000;
// The decisions are kept to the end. So many take about 100 MB.
constexpr std::int64_t mostCheckedNodes = 1'500'000;
// Below this, in substrates, an LP's count is rounding.
constexpr double leastCount = 1e-4;
// A bound this close to a cost cannot be told from it in floating point.
constexpr double closestShare = 1e-12;

class CheckedSearch
{
public:
    CheckedSearch(const CoveringModel &model, const CountRanges &ranges, const CoveringSettings &settings,
                  Covering known)
        : m_model(model)
        , m_ranges(ranges)
        , m_settings(settings)
        , m_lp(model.withoutSetups(ranges))
        , m_best(std::move(known))
    {
    }

    Covering run()
    {
        if (m_model.countsPatterns() && m_best.counts.empty())
            startFromCoarsePlan();
        m_open.push_back({nullptr, m_best.bound});
        const MipSettings &search = m_settings.search;
        const std::int64_t mostNodes = std::min<std::int64_t>(search.nodeLimit, mostCheckedNodes);
        for (std::int64_t nodes = 0; !m_open.empty() && nodes <= mostNodes; ++nodes) {
            if (search.deadline.passed() || m_best.cost <= search.goodEnough)
                break;
            const Node node = m_open.front();
            m_open.pop_front();
            if (isSettled(node.bound))
                close(node.bound);
            else
                visit(node);
        }
        for (const Node &node : m_open)
            close(node.bound);
        m_best.bound = m_leastClosed;
        return std::move(m_best);
    }

private:
    struct Decision
    {
        const Decision *earlier = nullptr;
        std::size_t column = 0;
        std::int64_t lower = 0;
        std::int64_t upper = 0;
    };

    struct Node
    {
        const Decision *last = nullptr;
        double bound = 0;
        bool hasBeenRounded = false; // CBC has looked around an ancestor's solution
    };

    double cutoff() const { return std::min(m_settings.search.cutoff, m_best.cost); }
    bool isSettled(double bound) const
    {
        return bound >= cutoff() * (1 - std::max(closestShare, m_settings.search.allowedGap));
    }
    void close(double bound) { m_leastClosed = std::min(m_leastClosed, bound); }

    void offer(const ColumnCounts &counts)
    {
        if (const double cost = m_model.costOf(counts); cost < cutoff()) {
            m_best.counts = counts;
            m_best.cost = cost;
            if (m_settings.onPlan)
                m_settings.onPlan(counts);
        }
    }

    CoveringSettings settingsForCbc(double cutoff) const
    {
        MipSettings search;
        search.deadline = m_settings.search.deadline;
        search.nodeLimit = std::min(m_settings.search.nodeLimit, mostCbcNodes);
        search.allowedGap = m_settings.search.allowedGap;
        search.cuts = m_settings.search.cuts;
        search.cutoff = cutoff;
        return {search};
    }

    // Once the most patterns are in use, the others are barred.
    CountRanges rangesOf(const Node &node) const
    {
        CountRanges ranges = m_ranges;
        for (const Decision *decision = node.last; decision; decision = decision->earlier) {
            CountRange &range = ranges[decision->column];
            range = {std::max(range.lower, decision->lower), std::min(range.upper, decision->upper)};
        }
        if (std::ssize(ranges) - std::ranges::count(ranges, 0, &CountRange::lower) >= m_model.instance().maxPatterns) {
            for (CountRange &range : ranges)
                range.upper = range.lower > 0 ? range.upper : 0;
        }
        return ranges;
    }

    // A column in use pays its set-up, and an undecided one pays for each substrate the least share that it could.
    CheckedLp::Solution relax(const CountRanges &ranges)
    {
        long double setups = 0;
        for (std::size_t index = 0; index < ranges.size(); ++index) {
            IntegerModel::Variable &variable = m_lp.variables()[index];
            variable.lower = static_cast<double>(ranges[index].lower);
            variable.upper = static_cast<double>(ranges[index].upper);
            variable.cost = m_model.glassCostOf(index);
            if (variable.lower > 0)
                setups += m_model.setupCostOf(index);
            else if (variable.upper > 0)
                variable.cost += m_model.setupCostOf(index) / variable.upper;
        }
        m_best.work += workOfNode(m_model.instance(), ranges.size());
        CheckedLp::Solution solution = m_lp.solve(m_settings.search.deadline);
        solution.dual.bound += static_cast<double>(setups);
        return solution;
    }

    void visit(Node node)
    {
        const CountRanges ranges = rangesOf(node);
        const CheckedLp::Solution lp = relax(ranges);
        node.bound = std::max(node.bound, m_model.roundedUp(lp.dual.bound));
        if (lp.values.empty() || isSettled(node.bound))
            return close(node.bound);
        if (const std::optional<std::size_t> column = undecidedColumn(ranges, lp.values)) {
            m_open.push_front(child(node, *column, 0, 0));
            m_open.push_front(child(node, *column, 1, unlimited));
            return;
        }
        offerRounded(lp.values);
        if (!std::exchange(node.hasBeenRounded, true) && !isSettled(node.bound))
            searchAround(ranges, lp);

        const auto fraction = [](double value) { return std::abs(value - std::round(value)); };
        const auto value = std::ranges::max_element(lp.values, {}, fraction);
        if (isSettled(node.bound) || fraction(*value) == 0 || ++m_countBranches > mostCountBranches)
            return close(node.bound);
        // These wait until every set of patterns has had its turn.
        const auto column = static_cast<std::size_t>(value - lp.values.begin());
        m_open.push_back(child(node, column, 0, static_cast<std::int64_t>(*value)));
        m_open.push_back(child(node, column, static_cast<std::int64_t>(*value) + 1, unlimited));
    }

    Node child(Node node, std::size_t column, std::int64_t lower, std::int64_t upper)
    {
        node.last = &m_decisions.emplace_back(Decision{node.last, column, lower, upper});
        return node;
    }

    // The most used of the columns that are not yet counted as patterns.
    std::optional<std::size_t> undecidedColumn(const CountRanges &ranges, const std::vector<double> &values) const
    {
        std::optional<std::size_t> found;
        for (std::size_t index = 0; index < values.size() && m_model.countsPatterns(); ++index) {
            if (ranges[index].lower == 0 && values[index] > (found ? values[*found] : leastCount))
                found = index;
        }
        return found;
    }

    // The second try is for a solution that meets the order only within CLP's tolerance.
    void offerRounded(const std::vector<double> &values)
    {
        for (const double nudge : {-leastCount, leastCount}) {
            ColumnCounts counts;
            for (const double value : values)
                counts.push_back(value > leastCount ? static_cast<std::int64_t>(std::ceil(value + nudge)) : 0);
            offer(counts);
        }
    }

    void searchAround(CountRanges ranges, const CheckedLp::Solution &lp)
    {
        if (cutoff() < infinity)
            narrowByReducedCosts(ranges, lp.dual, cutoff());
        for (std::size_t index = 0; index < ranges.size(); ++index) {
            CountRange &range = ranges[index];
            const std::int64_t centre = std::min(static_cast<std::int64_t>(lp.values[index]), range.upper);
            range = {std::max(range.lower, centre - reach), std::min(range.upper, centre + reach), centre};
        }
        const double halfStep = m_model.costStep().toDouble() / 2;
        CoveringSettings settings = settingsForCbc(std::min(m_settings.search.cutoff, m_best.cost - halfStep));
        settings.search.goodEnough
            = std::max(m_settings.search.goodEnough, m_model.roundedUp(lp.dual.bound) + halfStep);
        settings.onPlan = [this](const ColumnCounts &counts) { offer(counts); };
        m_best.work += m_model.solveWithCbc(ranges, settings).covering.work;
    }

    void startFromCoarsePlan()
    {
        const std::int64_t unit = ceilDiv(std::ranges::max(m_ranges, {}, &CountRange::upper).upper, coarseCounts);
        // The limits gain a little room, since coarse counts cannot hit a number exactly.
        const auto widened = [&](std::int64_t limit) {
            return limit == unlimited ? limit : ceilDiv(limit, unit) + std::ssize(m_model.instance().panels);
        };
        Instance coarse = m_model.instance();
        coarse.setupCost /= static_cast<double>(unit);
        coarse.costStep = coarse.glassStep;
        for (Instance::Panel &panel : coarse.panels) {
            panel.demand = ceilDiv(panel.demand, unit);
            panel.mostCut = widened(panel.mostCut);
        }
        for (Instance::Substrate &substrate : coarse.substrates)
            substrate.available = substrate.available == 0 ? 0 : widened(substrate.available);
        CountRanges ranges = m_ranges;
        for (CountRange &range : ranges)
            range.upper = ceilDiv(range.upper, unit);
        const double rounding = dearestCost(coarse) * static_cast<double>(2 * coarse.panels.size());
        const Covering plan = CoveringModel(coarse, m_model.columns())
                                  .solveWithCbc(ranges, settingsForCbc(cutoff() / static_cast<double>(unit) + rounding))
                                  .covering;
        m_best.work += plan.work;
        if (plan.counts.empty())
            return;
        ranges = m_ranges;
        for (std::size_t index = 0; index < ranges.size(); ++index)
            ranges[index] = plan.counts[index] > 0 ? CountRange{1, ranges[index].upper} : CountRange();
        if (const CheckedLp::Solution lp = relax(ranges); !lp.values.empty()) {
            offerRounded(lp.values);
            searchAround(ranges, lp);
        }
    }

    const CoveringModel &m_model;
    const CountRanges &m_ranges;
    const CoveringSettings &m_settings;
    CheckedLp m_lp;
    Covering m_best;
    std::deque<Decision> m_decisions;
    std::deque<Node> m_open;
    double m_leastClosed = infinity;
    std::int64_t m_countBranches = 0;
};

} // namespace

Covering searchWithChecks(const CoveringModel &model, const CountRanges &ranges, const CoveringSettings &settings,
                          Covering known)
{
    return CheckedSearch(model, ranges, settings, std::move(known)).run();
}

} // namespace glassplan

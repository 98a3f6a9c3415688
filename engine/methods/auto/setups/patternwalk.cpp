#include "patternwalk.h"

#include "arrangement.h"
#include "farleybound.h"
#include "recreate.h"

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

void eraseMember(PatternSet &set, std::size_t index)
{
    set.members.erase(set.members.begin() + static_cast<std::ptrdiff_t>(index));
}

void keepIfGood(std::vector<PatternSet> &best, const PatternSet &set)
{
    const auto worse = std::find_if(best.begin(), best.end(), [&](const PatternSet &other) {
        return other.cost > set.cost * (1 - tuning::rounding);
    });
    if (worse != best.end() && worse->cost < set.cost * (1 + tuning::rounding))
        return;
    if (worse != best.end() || best.size() < tuning::setsKept)
        best.insert(worse, set);
    best.resize(std::min(best.size(), tuning::setsKept));
}

} // namespace

PatternWalk::PatternWalk(const SearchSpace &space, const Pool &pool, std::span<const std::size_t> candidates,
                         const WorkBudget &budget, Random random)
    : m_space(space)
    , m_pool(pool)
    , m_candidates(candidates)
    , m_budget(budget)
    , m_random(random)
    , m_lp(m_instance)
    , m_worths(blended(areaPrices(m_instance), pool.solution().prices.ofPanels, tuning::walkPriceWeight))
{
}

void PatternWalk::evaluate(PatternSet &set)
{
    std::vector<const Column *> columns;
    columns.reserve(set.members.size());
    for (const Pool::Entry &member : set.members)
        columns.push_back(&member.column);
    set.lp = m_lp.solve(columns, m_budget.deadline());
    set.cost = set.lp.cost;
    for (std::size_t index = set.members.size(); index-- > 0 && set.cost < infinity;) {
        if (set.lp.amounts[index] < tuning::negligible) {
            eraseMember(set, index);
            set.lp.amounts.erase(set.lp.amounts.begin() + static_cast<std::ptrdiff_t>(index));
        } else if (!set.members[index].column.existing) {
            set.cost += m_instance.setupCost;
        }
    }
    // A pattern takes a whole substrate however little the LP wants of it.
    for (std::size_t index = 0; index < set.members.size(); ++index)
        set.cost += std::max(0.0, 1 - set.lp.amounts[index])
            * m_instance.substrates[set.members[index].column.substrate].cost;
    m_work += tuning::workOfSet + tuning::workOfMember * std::ssize(columns);
}

void PatternWalk::shrink(PatternSet &set, std::int64_t patterns)
{
    while (std::ssize(set.members) > patterns) {
        std::vector<std::size_t> order(set.members.size());
        std::iota(order.begin(), order.end(), 0);
        std::stable_sort(order.begin(), order.end(),
                         [&](std::size_t a, std::size_t b) { return set.lp.amounts[a] < set.lp.amounts[b]; });
        if (std::ssize(set.members) > patterns + tuning::mostDroppedSingly || m_budget.deadline().passed()) {
            // Far from the goal, the least used go in bulk.
            order.resize(static_cast<std::size_t>(std::ssize(set.members) - patterns + 1) / 2);
            std::sort(order.rbegin(), order.rend());
            for (const std::size_t index : order)
                eraseMember(set, index);
            evaluate(set);
            continue;
        }
        order.resize(
            std::min(order.size(), set.members.size() > tuning::smallSet ? tuning::dropsTried : tuning::smallSet));
        PatternSet best;
        for (const std::size_t index : order) {
            PatternSet smaller{set.members, {}};
            eraseMember(smaller, index);
            evaluate(smaller);
            if (smaller.cost <= best.cost)
                best = std::move(smaller);
        }
        set = std::move(best);
    }
}

// The best of a few at the set's own prices.
void PatternWalk::addFromPool(PatternSet &set)
{
    const Pool::Entry *best = nullptr;
    double bestWorth = -1;
    for (std::size_t tries = std::size_t(1) << m_random.below(tuning::sampleDoublings); tries > 0; --tries) {
        const double skew = m_random.real();
        const Pool::Entry &entry = m_pool.entries()[m_candidates[static_cast<std::size_t>(
            skew * skew * static_cast<double>(m_candidates.size()))]];
        double worth = 0;
        for (const PanelCount &size : entry.column.counts)
            worth += std::min(set.lp.duals[size.panel], tuning::mostPriceFactor * m_worths[size.panel])
                * static_cast<double>(size.count);
        worth *= shareOf(entry.column, m_instance) / m_instance.substrates[entry.column.substrate].cost;
        if (worth > bestWorth) {
            bestWorth = worth;
            best = &entry;
        }
        m_work += tuning::workOfSample;
    }
    set.members.push_back(*best);
}

// Takes what `times` substrates of the new pattern make out of `wanted`.
Pool::Entry PatternWalk::packed(const Layout &start, std::vector<double> &wanted, double times, bool mustCover)
{
    PackingTask task{{}, {start}, tuning::walkSteps};
    const double share
        = m_instance.mixedYield.toDouble() * static_cast<double>(m_instance.substrates[start.substrate].copies);
    for (std::size_t panel = 0; panel < wanted.size(); ++panel) {
        Item item{std::clamp(wanted[panel] / (times * share), 0.0, static_cast<double>(limits::panelsOnSubstrate)),
                  m_worths[panel]};
        // The last pattern has to hold each size that is left, however few are wanted.
        if (mustCover && item.amount > tuning::nearlyWhole && item.amount < 1)
            item = {1, tuning::coveringWorthFactor * item.worth};
        task.items.push_back(item);
    }
    Packing result = recreate(m_instance, std::move(task), Random(m_random.next()), m_budget.deadline());
    m_work += result.work;
    thinToAvoidSlivers(result.layouts.front(), m_instance, m_work);
    auto pattern
        = std::make_shared<const DraftPattern>(DraftPattern{std::move(result.layouts.front()), 0, Generator::Bounded});
    Column column = columnOf(*pattern);
    for (const PanelCount &size : column.counts)
        wanted[size.panel] -= times * shareOf(column, m_instance) * static_cast<double>(size.count);
    return {std::move(pattern), std::move(column)};
}

void PatternWalk::rebuild(PatternSet &set, std::int64_t patterns)
{
    std::vector<Layout> starts;
    std::vector<double> times;
    for (std::size_t count = 1 + m_random.below(tuning::mostChanged); count > 0 && !set.members.empty(); --count) {
        const std::size_t index = m_random.below(set.members.size());
        starts.push_back(set.members[index].pattern->layout);
        times.push_back(set.lp.amounts[index]);
        eraseMember(set, index);
        set.lp.amounts.erase(set.lp.amounts.begin() + static_cast<std::ptrdiff_t>(index));
    }
    if (std::ssize(set.members) + std::ssize(starts) < patterns)
        starts.push_back(m_pool.entries()[m_candidates[m_random.below(m_candidates.size())]].pattern->layout);

    std::vector<double> wanted;
    for (const Instance::Panel &panel : m_instance.panels)
        wanted.push_back(static_cast<double>(panel.demand));
    const double stretch = m_random.chance(tuning::chanceOfStretch) ? tuning::stretch : 0;
    for (std::size_t index = 0; index < set.members.size(); ++index) {
        const Column &column = set.members[index].column;
        const double amount = set.lp.amounts[index] * (1 + stretch * (m_random.real() - 0.5));
        for (const PanelCount &size : column.counts)
            wanted[size.panel] -= amount * shareOf(column, m_instance) * static_cast<double>(size.count);
    }
    for (std::size_t index = 0; index < starts.size(); ++index) {
        Layout &start = starts[index];
        if (m_random.chance(tuning::chanceOfEmptyStart))
            start = {m_random.below(m_instance.substrates.size()), {}};
        double worth = 0;
        for (std::size_t panel = 0; panel < wanted.size(); ++panel)
            worth += std::max(0.0, wanted[panel]) * m_worths[panel];
        // The substrates that all that is wanted would take, if it packed as well as in the LP.
        const double substrates = std::max(1.0, worth / m_instance.substrates[start.substrate].cost);
        const bool isLast = index + 1 == starts.size();
        const double spread = m_random.real();
        double count = isLast
            ? substrates * (1 + spread * spread * (set.lp.feasible ? tuning::lastExcess : tuning::lastExcessWhenShort))
            : substrates * (tuning::leastShareOfRest + tuning::spreadOfRest * spread);
        if (index < times.size() && m_random.chance(tuning::chanceOfOldCount))
            count = times[index] * (1 + tuning::oldCountSpread * (spread - tuning::oldCountBias) * m_random.real());
        if (Pool::Entry entry = packed(start, wanted, std::max(1.0, count), isLast); !entry.column.counts.empty())
            set.members.push_back(std::move(entry));
    }
}

void PatternWalk::change(PatternSet &set, std::int64_t patterns)
{
    // Making patterns costs more than trying the pool's, so the two share the work.
    if (m_space.mayUse(Generator::Bounded) && m_work < tuning::packingForLpWork * m_lp.work() + tuning::packingAhead) {
        rebuild(set, patterns);
        evaluate(set);
    } else {
        if (m_random.chance(0.5) && !set.members.empty()) {
            eraseMember(set, m_random.below(set.members.size()));
            evaluate(set);
        }
        for (std::size_t count = 1 + m_random.below(tuning::mostChanged); count > 0; --count)
            addFromPool(set);
        evaluate(set);
    }
    shrink(set, patterns);
}

std::vector<PatternSet> PatternWalk::anneal(PatternSet set, std::int64_t patterns, std::int64_t work)
{
    const std::int64_t start = this->work();
    shrink(set, patterns);
    std::vector<PatternSet> best{set};
    const double heat = std::pow(tuning::leastHeat, m_random.real());
    const double leastCost = m_pool.solution().cost;
    while (this->work() - start < work && !m_budget.outOfTime()) {
        PatternSet next = set;
        change(next, patterns);
        const double excess = std::clamp(best.front().lp.cost - leastCost, tuning::leastExcess * leastCost,
                                         tuning::mostExcess * leastCost);
        const double timeLeft = 1 - static_cast<double>(this->work() - start) / static_cast<double>(work);
        if (next.cost
            < set.cost - excess * heat * std::max(0.0, timeLeft) * std::log(1 - m_random.real()) + tuning::negligible) {
            set = std::move(next);
            keepIfGood(best, set);
        }
    }
    return best;
}

} // namespace glassplan

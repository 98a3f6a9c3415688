#include "setwalk.h"

#include "periodtuning.h"

#include <cmath>

namespace glassplan {

namespace {

class SetWalker
{
public:
    SetWalker(const PeriodProblem &problem, const PatternStore &store, const SetWalkSettings &settings, Random random)
        : m_problem(problem)
        , m_store(store)
        , m_settings(settings)
        , m_random(random)
        , m_lp(problem)
    {
    }

    std::int64_t work() const { return m_work; }

    WalkedSet walk()
    {
        WalkedSet current = judged(m_settings.start);
        while (std::ssize(current.patterns) > m_settings.mostPatterns && current.cost < infinity)
            current = withOneFewer(current);
        WalkedSet best = current;
        for (m_start = m_work; m_work - m_start < m_settings.work && current.cost < infinity
             && best.cost > m_settings.goodEnough && !m_settings.deadline.passed();) {
            WalkedSet next = neighbourOf(current);
            if (next.cost < best.cost)
                best = next;
            if (next.cost < current.cost - heatAt(best) * std::log(1 - m_random.real()))
                current = std::move(next);
        }
        return best;
    }

private:
    double heatAt(const WalkedSet &best) const
    {
        const double left = 1 - static_cast<double>(m_work - m_start) / static_cast<double>(m_settings.work);
        const double setup = m_problem.instance().setupCost * tuning::periods::heatOfSetup;
        const double share = best.cost * tuning::periods::heatOfCost;
        return left * left * (m_settings.mostPatterns == unlimited ? std::min(setup, 4 * share) : share);
    }

    // The result has only the patterns that the LP runs.
    WalkedSet judged(std::vector<std::size_t> patterns)
    {
        std::ranges::sort(patterns);
        m_lp.removeIf([&](Use use) { return !std::ranges::binary_search(patterns, use.pattern); });
        for (const std::size_t pattern : patterns) {
            for (std::size_t period = 0; period < m_problem.periods(); ++period)
                m_lp.add({pattern, period}, m_store.column(pattern));
        }
        if (!m_lp.solve(m_settings.deadline, m_work))
            return {};
        WalkedSet set{{}, m_lp.solution(), m_lp.solution().cost};
        for (const std::size_t pattern : patterns) {
            if (lotsOf(pattern, set) > 0) {
                set.patterns.push_back(pattern);
                set.cost += m_problem.setupCostOf(m_store.column(pattern));
            }
        }
        return set;
    }

    static double lotsOf(std::size_t pattern, const WalkedSet &set)
    {
        double lots = 0;
        for (const PeriodLp::Amount &amount : set.lp.amounts)
            lots += amount.use.pattern == pattern ? amount.lots : 0;
        return lots;
    }

    WalkedSet without(const WalkedSet &set, std::size_t pattern)
    {
        std::vector<std::size_t> patterns = set.patterns;
        std::erase(patterns, pattern);
        return judged(std::move(patterns));
    }

    // The first of these are the likeliest.
    template<typename Item>
    Item drawFrom(std::vector<std::pair<double, Item>> ranked, std::size_t most)
    {
        const std::size_t count = std::min(most, ranked.size());
        const double draw = m_random.real();
        const auto chosen = ranked.begin() + static_cast<std::ptrdiff_t>(draw * draw * static_cast<double>(count));
        std::nth_element(ranked.begin(), chosen, ranked.end());
        return chosen->second;
    }

    std::vector<std::pair<double, std::size_t>> byLots(const WalkedSet &set) const
    {
        std::vector<std::pair<double, std::size_t>> ranked;
        ranked.reserve(set.patterns.size());
        for (const std::size_t pattern : set.patterns)
            ranked.emplace_back(lotsOf(pattern, set), pattern);
        std::ranges::sort(ranked);
        return ranked;
    }

    // It tries the patterns of fewest lots, until it has some that the order can do without.
    WalkedSet withOneFewer(const WalkedSet &set)
    {
        constexpr int tries = 3;
        WalkedSet best;
        int sound = 0;
        for (const auto &[lots, pattern] : byLots(set)) {
            WalkedSet fewer = without(set, pattern);
            sound += fewer.lp.breaksOrder ? 0 : 1;
            if (fewer.cost < best.cost)
                best = std::move(fewer);
            if (sound == tries)
                break;
        }
        return best;
    }

    // A pattern promises its reduced cost on as many lots as its scarcest size takes.
    WalkedSet withOneMore(const WalkedSet &set, std::optional<std::size_t> barred, std::size_t &added)
    {
        std::vector<std::pair<double, std::size_t>> ranked;
        for (const std::size_t pattern : set.cost < infinity ? m_settings.candidates : m_settings.candidates.first(0)) {
            const Column &column = m_store.column(pattern);
            double least = 0;
            for (std::size_t period = 0; period < m_problem.periods(); ++period)
                least = std::min(least, m_problem.reducedCost(column, period, set.lp.duals));
            if (least > -tuning::negligible || pattern == barred)
                continue;
            double lots = infinity;
            for (const auto &[panel, count] : column.counts)
                lots = std::min(
                    lots, static_cast<double>(m_problem.instance().panels[panel].demand) / static_cast<double>(count));
            ranked.emplace_back(least * lots, pattern);
        }
        m_work += static_cast<std::int64_t>(m_settings.candidates.size() * m_problem.periods()) * 2
            * tuning::workOfReducedCost;
        if (ranked.empty())
            return set;
        std::vector<std::size_t> patterns = set.patterns;
        const std::size_t shortList = m_random.chance(0.5) ? tuning::periods::walkShortList : ranked.size();
        patterns.push_back(added = drawFrom(std::move(ranked), shortList));
        return judged(std::move(patterns));
    }

    WalkedSet swapped(const WalkedSet &set)
    {
        std::size_t added = m_store.size();
        if (set.patterns.empty())
            return withOneMore(set, {}, added);
        if (m_random.chance(0.5)) {
            const std::size_t dropped = set.patterns[m_random.below(set.patterns.size())];
            return withOneMore(without(set, dropped), dropped, added);
        }
        WalkedSet more = withOneMore(set, {}, added);
        if (more.patterns.size() <= set.patterns.size())
            return more;
        std::vector<std::pair<double, std::size_t>> displaced;
        displaced.reserve(set.patterns.size());
        for (const std::size_t pattern : set.patterns)
            displaced.emplace_back(lotsOf(pattern, more) / lotsOf(pattern, set), pattern);
        constexpr std::size_t mostDisplaced = 3;
        return without(more, drawFrom(std::move(displaced), mostDisplaced));
    }

    WalkedSet neighbourOf(const WalkedSet &set)
    {
        m_work += tuning::workOfMove;
        const double draw = m_random.real();
        WalkedSet next;
        if (std::size_t added = 0;
            draw < tuning::periods::chanceOfAdd && std::ssize(set.patterns) < m_settings.mostPatterns)
            next = withOneMore(set, {}, added);
        else if (draw > 1 - tuning::periods::chanceOfDrop && !set.patterns.empty())
            next = without(set, drawFrom(byLots(set), set.patterns.size()));
        else
            next = swapped(set);
        if (next.cost > set.cost && next.cost < infinity && m_random.chance(tuning::periods::chanceOfSecondSwap))
            next = swapped(next);
        return next;
    }

    const PeriodProblem &m_problem;
    const PatternStore &m_store;
    const SetWalkSettings &m_settings;
    Random m_random;
    PeriodLp m_lp;
    std::int64_t m_work = 0;
    std::int64_t m_start = 0;
};

} // namespace

WalkedSet walkSets(const PeriodProblem &problem, const PatternStore &store, const SetWalkSettings &settings,
                   Random random, std::int64_t &work)
{
    SetWalker walker(problem, store, settings, random);
    WalkedSet best = walker.walk();
    work += walker.work();
    return best;
}

} // namespace glassplan

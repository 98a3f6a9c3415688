#include "lotmoves.h"

#include "periodtuning.h"

#include <numeric>
#include <utility>

namespace glassplan {

namespace {

class LotMover
{
public:
    LotMover(Ledger &ledger, const PeriodProblem &problem, const PatternStore &store, Random &random)
        : m_ledger(ledger)
        , m_periods(problem.periods())
        , m_store(store)
        , m_random(random)
        , m_patternsOfPanel(problem.job().panels.size())
    {
        for (const auto &[pattern, lots] : ledger.timetable()) {
            m_patterns.push_back(pattern);
            for (const PanelCount &size : store.column(pattern).counts)
                m_patternsOfPanel[size.panel].push_back(pattern);
        }
        random.shuffle(m_patterns);
    }

    const std::vector<std::size_t> &patterns() const { return m_patterns; }

    // Returns true if any move was made.
    bool improve(Use use)
    {
        bool hasMoved = false;
        if (lotsAt(use) > 0) {
            hasMoved |= shift(use);
            hasMoved |= repeat({{use, -1}});
        }
        if (lotsAt(use) > 0) {
            for (const std::size_t rival : rivalsOf(use))
                hasMoved |= repeat({{use, -1}, {{rival, use.period}, 1}});
        }
        return repeat({{use, 1}}) || hasMoved;
    }

private:
    std::int64_t lotsAt(Use use) const { return m_ledger.timetable().at(use.pattern)[use.period]; }

    bool repeat(std::initializer_list<Ledger::Change> move, bool takesTie = false)
    {
        bool hasMoved = false;
        for (std::int64_t times = 1; times > 0;) {
            m_changes.assign(move);
            for (Ledger::Change &change : m_changes)
                change.lots *= times;
            const bool pays = m_ledger.tryChanges(m_changes, takesTie);
            hasMoved |= pays;
            times = pays ? 2 * times : times / 2;
        }
        return hasMoved;
    }

    // The lots go to the nearest period with room, either way.
    bool shift(Use use)
    {
        const std::size_t substrate = m_store.column(use.pattern).substrate;
        std::size_t later = use.period + 1;
        while (later < m_periods && m_ledger.room(substrate, later) <= 0)
            ++later;
        std::size_t after = use.period;
        while (after > 0 && m_ledger.room(substrate, after - 1) <= 0)
            --after;
        return (later < m_periods && repeat({{use, -1}, {{use.pattern, later}, 1}}, true))
            || (after > 0 && repeat({{use, -1}, {{use.pattern, after - 1}, 1}}));
    }

    std::vector<std::size_t> rivalsOf(Use use)
    {
        const Column &column = m_store.column(use.pattern);
        std::vector<std::size_t> rivals;
        for (const PanelCount &size : column.counts)
            rivals.insert(rivals.end(), m_patternsOfPanel[size.panel].begin(), m_patternsOfPanel[size.panel].end());
        for (std::size_t count = 0;
             count < tuning::periods::rivalsOnFullLine && m_ledger.room(column.substrate, use.period) <= 0; ++count)
            rivals.push_back(m_patterns[m_random.below(m_patterns.size())]);
        std::ranges::sort(rivals);
        rivals.erase(std::unique(rivals.begin(), rivals.end()), rivals.end());
        std::erase(rivals, use.pattern);
        return rivals;
    }

    Ledger &m_ledger;
    std::size_t m_periods;
    const PatternStore &m_store;
    Random &m_random;
    std::vector<std::size_t> m_patterns;
    std::vector<std::vector<std::size_t>> m_patternsOfPanel;
    std::vector<Ledger::Change> m_changes;
};

class Thinner
{
public:
    Thinner(Ledger &ledger, const PeriodProblem &problem, PatternStore &store)
        : m_ledger(ledger)
        , m_problem(problem)
        , m_store(store)
    {
    }

    bool thin(std::size_t pattern, PanelCount size)
    {
        const std::vector<std::int64_t> lots = m_ledger.timetable().at(pattern);
        const double counted = m_problem.countedBySlot(m_store.column(pattern));
        const auto spareSlots = [&](std::size_t period) {
            return static_cast<std::int64_t>(m_ledger.spare(size.panel, period) / counted);
        };
        const std::int64_t total = std::reduce(lots.begin(), lots.end());
        const std::int64_t spare = spareSlots(lots.size() - 1);
        if (total == 0 || spare <= 0)
            return false;
        for (std::int64_t slots = std::min(size.count, spare / total); slots > 0; slots /= 2) {
            if (replace(pattern, size.panel, slots, lots, !m_store.column(pattern).existing))
                return true;
        }
        const bool maySplit = surplusMatters(m_problem.job().panels[size.panel]);
        for (std::size_t period = lots.size(); maySplit && period-- > 0;) {
            const std::int64_t own = lots[period] > 0 ? spareSlots(period) : 0;
            if (own <= 0)
                continue;
            // Either one lot loses all that is spare, or many lose an equal share.
            const std::int64_t slots
                = own < size.count ? own : std::clamp<std::int64_t>(own / lots[period], 1, size.count);
            std::vector<std::int64_t> some(lots.size());
            some[period] = std::min(lots[period], own / slots);
            if (replace(pattern, size.panel, slots, some, false))
                return true;
        }
        return false;
    }

private:
    bool replace(std::size_t pattern, std::size_t panel, std::int64_t slots, const std::vector<std::int64_t> &lots,
                 bool takesTie)
    {
        std::vector<PanelCount> counts = m_store.column(pattern).counts;
        std::ranges::find(counts, panel, &PanelCount::panel)->count -= slots;
        const std::optional<std::size_t> thinner = m_store.addCutBack(pattern, std::move(counts));
        std::vector<Ledger::Change> changes;
        for (std::size_t period = 0; period < lots.size(); ++period) {
            changes.push_back({{pattern, period}, -lots[period]});
            if (thinner)
                changes.push_back({{*thinner, period}, lots[period]});
        }
        return m_ledger.tryChanges(changes, takesTie);
    }

    Ledger &m_ledger;
    const PeriodProblem &m_problem;
    PatternStore &m_store;
};

} // namespace

void moveLots(Ledger &ledger, const PeriodProblem &problem, const PatternStore &store, std::int64_t work,
              WorkBudget &budget, Random &random)
{
    const std::int64_t before = ledger.work();
    LotMover mover(ledger, problem, store, random);
    const auto mayGoOn = [&] { return ledger.work() - before < work && !budget.deadline().passed(); };
    for (bool hasMoved = true; std::exchange(hasMoved, false);) {
        for (std::size_t period = 0; period < problem.periods() && mayGoOn(); ++period) {
            for (const std::size_t pattern : mover.patterns())
                hasMoved |= mover.improve({pattern, period});
        }
    }
    budget.spend(ledger.work() - before);
}

bool thinPatterns(Ledger &ledger, const PeriodProblem &problem, PatternStore &store, WorkBudget &budget)
{
    const std::int64_t before = ledger.work();
    Thinner thinner(ledger, problem, store);
    bool hasChanged = false;
    for (bool hasThinned = true; std::exchange(hasThinned, false) && !budget.deadline().passed() && !store.isFull();) {
        for (const std::size_t pattern : patternsRunIn(ledger.timetable())) {
            for (const PanelCount size : store.column(pattern).counts)
                hasThinned |= thinner.thin(pattern, size);
        }
        hasChanged |= hasThinned;
    }
    budget.spend(ledger.work() - before);
    return hasChanged;
}

} // namespace glassplan

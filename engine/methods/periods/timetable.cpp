#include "timetable.h"

#include "tuning.h"

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

std::vector<std::int64_t> roomIn(std::size_t period, const PeriodProblem &problem)
{
    std::vector<std::int64_t> room(problem.job().substrates.size());
    for (std::size_t substrate = 0; substrate < room.size(); ++substrate)
        room[substrate] = problem.lotsAvailable(substrate, period);
    return room;
}

std::vector<std::int64_t> &rowOf(Timetable &timetable, std::size_t pattern, std::size_t periods)
{
    return timetable.try_emplace(pattern, periods).first->second;
}

} // namespace

bool isRun(const std::vector<std::int64_t> &lots)
{
    return std::ranges::any_of(lots, [](std::int64_t some) { return some > 0; });
}

std::vector<std::size_t> patternsRunIn(const Timetable &timetable)
{
    std::vector<std::size_t> patterns;
    for (const auto &[pattern, lots] : timetable) {
        if (isRun(lots))
            patterns.push_back(pattern);
    }
    return patterns;
}

std::vector<Pattern> patternsOf(const Timetable &timetable, const PatternStore &store, const Run &run)
{
    std::vector<Pattern> patterns;
    for (const std::size_t index : patternsRunIn(timetable)) {
        Pattern &pattern = patterns.emplace_back(patternOf(store.pattern(index), run));
        for (const std::int64_t lots : timetable.at(index))
            pattern.counts.push_back(lots * run.instance().lotSize);
        pattern.count = std::reduce(pattern.counts.begin(), pattern.counts.end());
        if (run.job().periods.empty())
            pattern.counts.clear();
    }
    return patterns;
}

Timetable timetableOf(const std::vector<Pattern> &patterns, PatternStore &store, const Run &run)
{
    Timetable timetable;
    const std::size_t periods = periodCount(run.job());
    for (const Pattern &pattern : patterns) {
        const std::optional<std::size_t> index = store.add(draftOf(pattern, run));
        for (std::size_t period = 0; index && period < periods; ++period)
            rowOf(timetable, *index, periods)[period] += pattern.countIn(period) / run.instance().lotSize;
    }
    return timetable;
}

Timetable rounded(const PeriodLp::Solution &lp, const PeriodProblem &problem, const PatternStore &store,
                  double patience)
{
    std::vector<std::vector<PeriodLp::Amount>> byPeriod(problem.periods());
    for (const PeriodLp::Amount &amount : lp.amounts)
        byPeriod[amount.use.period].push_back(amount);
    Timetable timetable;
    std::map<std::size_t, double> behind;
    for (std::size_t period = 0; period < byPeriod.size(); ++period) {
        std::vector<std::int64_t> room = roomIn(period, problem);
        std::vector<std::size_t> patterns;
        for (const auto &[use, lots] : byPeriod[period]) {
            std::int64_t &left = room[store.column(use.pattern).substrate];
            const std::int64_t whole = std::min(left, static_cast<std::int64_t>(lots + tuning::nearlyWhole));
            rowOf(timetable, use.pattern, byPeriod.size())[period] = whole;
            left -= whole;
            behind[use.pattern] += lots - static_cast<double>(whole);
            patterns.push_back(use.pattern);
        }
        std::ranges::stable_sort(patterns, std::greater(), [&](std::size_t pattern) { return behind[pattern]; });
        for (const std::size_t pattern : patterns) {
            if (std::int64_t &left = room[store.column(pattern).substrate];
                left > 0 && behind[pattern] > patience + tuning::nearlyWhole) {
                ++timetable[pattern][period];
                --left;
                --behind[pattern];
            }
        }
    }
    return timetable;
}

std::vector<std::size_t> patternsRunIn(const PeriodLp::Solution &lp)
{
    std::set<std::size_t> patterns;
    for (const PeriodLp::Amount &amount : lp.amounts)
        patterns.insert(amount.use.pattern);
    return {patterns.begin(), patterns.end()};
}

std::optional<Timetable> roundedUpSafely(const PeriodLp::Solution &lp, const PeriodProblem &problem,
                                         const PatternStore &store, WorkBudget &budget)
{
    PeriodLp tighter(problem);
    std::vector<std::int64_t> patternsOnLine(problem.job().substrates.size());
    for (const std::size_t pattern : patternsRunIn(lp)) {
        ++patternsOnLine[store.column(pattern).substrate];
        for (std::size_t period = 0; period < problem.periods(); ++period)
            tighter.add({pattern, period}, store.column(pattern));
    }
    for (std::size_t line = 0; line < patternsOnLine.size(); ++line) {
        for (std::size_t period = 0; period < problem.periods(); ++period)
            tighter.addCapacity(
                line, period,
                -static_cast<double>(std::min(patternsOnLine[line], problem.lotsAvailable(line, period))));
    }
    std::int64_t work = 0;
    const bool isSolved = tighter.solve(budget.deadline(), work);
    budget.spend(work);
    if (!isSolved || tighter.solution().breaksOrder)
        return std::nullopt;
    return rounded(tighter.solution(), problem, store, 0);
}

Timetable spread(const Draft &lump, const PeriodProblem &problem, PatternStore &store)
{
    const Job &job = problem.job();
    Timetable timetable;
    std::vector<double> made(job.panels.size());
    for (const DraftPattern &pattern : lump) {
        const std::optional<std::size_t> index = store.add(pattern);
        if (!index)
            continue;
        rowOf(timetable, *index, problem.periods()).front() += pattern.count;
        const Column &column = store.column(*index);
        for (const auto &[panel, count] : column.counts)
            made[panel] += problem.countedBySlot(column) * static_cast<double>(count * pattern.count);
    }
    std::vector<double> early = made; // It is what the periods before the present one make.
    for (std::size_t period = problem.periods() - 1; period > 0; --period) {
        // Where not all is made, each period gives up the same share of its sales.
        std::vector<double> needed;
        for (const Panel &panel : job.panels) {
            const auto neededBy = [&](const ByPeriod &quantity) {
                return static_cast<double>(neededFor(panel, quantity.total(period) - panel.stock));
            };
            const double share
                = made[needed.size()] / static_cast<double>(std::max<std::int64_t>(1, neededCount(panel, job)));
            needed.push_back(std::max(neededBy(firmQuantity(panel)), neededBy(panel.quantity) * std::min(1.0, share)));
        }
        std::vector<std::int64_t> room = roomIn(period, problem);
        for (auto &[pattern, lots] : timetable) {
            const Column &column = store.column(pattern);
            const double counted = problem.countedBySlot(column);
            auto movable = static_cast<double>(std::min(lots.front(), room[column.substrate]));
            for (const auto &[panel, count] : column.counts)
                movable = std::min(movable, (early[panel] - needed[panel]) / (counted * static_cast<double>(count)));
            lots[period] = static_cast<std::int64_t>(std::max(0.0, movable));
            lots.front() -= lots[period];
            room[column.substrate] -= lots[period];
            for (const auto &[panel, count] : column.counts)
                early[panel] -= counted * static_cast<double>(count * lots[period]);
        }
    }
    return timetable;
}

} // namespace glassplan

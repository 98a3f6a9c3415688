#include "neighbourhoods.h"

#include "periodtuning.h"

namespace glassplan {

std::vector<PeriodChoice> choicesNear(const Timetable &timetable, std::span<const std::size_t> others,
                                      std::span<const double> duals, const PeriodProblem &problem,
                                      const PatternStore &store, Random &random)
{
    using namespace tuning::periods;
    const std::size_t periods = problem.periods();
    std::vector<PeriodChoice> choices;
    for (const auto &[pattern, lots] : timetable) {
        for (std::size_t period = 0; period < periods; ++period) {
            if (lots[period] > 0)
                choices.push_back({{pattern, period}, &store.column(pattern), lots[period], lots[period]});
        }
    }
    const double centre = random.real() * static_cast<double>(periods) - 0.5;
    const double blur = 3 * random.real();
    const auto distanceOf
        = [&](Use use) { return std::abs(static_cast<double>(use.period) - centre) + blur * random.real(); };

    std::vector<std::pair<double, std::size_t>> nearest;
    for (std::size_t index = 0; index < choices.size(); ++index)
        nearest.emplace_back(distanceOf(choices[index].use), index);
    std::ranges::sort(nearest);
    nearest.resize(std::min(nearest.size(), freeUses));
    std::vector<bool> isOpen(periods, nearest.size() < freeUses);
    for (const auto &[distance, index] : nearest) {
        PeriodChoice &choice = choices[index];
        choice.least = std::max<std::int64_t>(0, choice.least - lotsEitherWay);
        choice.most += lotsEitherWay;
        isOpen[choice.use.period] = true;
    }

    std::vector<std::pair<double, Use>> cheapest;
    for (const std::size_t pattern : others) {
        const auto known = timetable.find(pattern);
        const Column &column = store.column(pattern);
        for (std::size_t period = 0; period < periods; ++period) {
            if (!isOpen[period] || (known != timetable.end() && known->second[period] > 0))
                continue;
            constexpr double noiseInLots = 0.1;
            const double cost = duals.empty() ? 0 : problem.reducedCost(column, period, duals);
            cheapest.emplace_back(cost + noiseInLots * problem.costOf(column) * random.real(), Use{pattern, period});
        }
    }
    std::ranges::sort(cheapest);
    cheapest.resize(std::min(cheapest.size(), freeUses + newUses - nearest.size()));
    for (const auto &[cost, use] : cheapest)
        choices.push_back({use, &store.column(use.pattern), 0, lotsEitherWay});
    return choices;
}

std::vector<PeriodChoice> allChoices(const PeriodProblem &problem, const PatternStore &store)
{
    std::vector<PeriodChoice> choices;
    for (std::size_t pattern = 0; pattern < store.size(); ++pattern) {
        const Column &column = store.column(pattern);
        for (std::size_t period = 0; period < problem.periods(); ++period) {
            choices.push_back({{pattern, period},
                               &column,
                               0,
                               std::min(problem.mostUseful(column), problem.lotsAvailable(column.substrate, period))});
        }
    }
    return choices;
}

Timetable timetableOf(std::span<const PeriodChoice> choices, std::span<const std::int64_t> lots, std::size_t periods)
{
    Timetable timetable;
    for (std::size_t index = 0; index < choices.size(); ++index) {
        if (const Use use = choices[index].use; lots[index] > 0)
            timetable.try_emplace(use.pattern, periods).first->second[use.period] = lots[index];
    }
    return timetable;
}

} // namespace glassplan

#include "gathering.h"

#include "beamsearch.h"

#include <cmath>

namespace glassplan {

namespace {

// The emptiest comes last, after others that are the likelier the more room they have.
std::vector<std::size_t> chosenSubstrates(const Draft &singles, const Instance &instance, Random &random)
{
    std::vector<std::pair<double, std::size_t>> ranked;
    std::pair<double, std::size_t> emptiest{infinity, 0};
    for (std::size_t index = 0; index < singles.size(); ++index) {
        const Layout &layout = singles[index].layout;
        const double filled = filledArea(layout, instance);
        const double spare = 1 - filled / instance.substrates[layout.substrate].area();
        ranked.emplace_back(-(tuning::leastSpareShare + spare) * random.real(), index);
        emptiest = std::min(emptiest, {filled, index});
    }
    ranked.erase(ranked.begin() + static_cast<std::ptrdiff_t>(emptiest.second));
    std::ranges::sort(ranked);
    std::vector<std::size_t> chosen;
    std::int64_t panelsLeft = random.between(tuning::leastPanelsGathered, tuning::mostPanelsGathered);
    for (auto next = ranked.begin(); next != ranked.end() && panelsLeft > 0; ++next) {
        chosen.push_back(next->second);
        panelsLeft -= std::ssize(singles[next->second].layout.slots);
    }
    random.shuffle(chosen);
    chosen.push_back(emptiest.second);
    return chosen;
}

} // namespace

void gatherWaste(const Instance &instance, std::int64_t work, Incumbent &incumbent, WorkBudget &budget, Random &random)
{
    Draft singles;
    for (const DraftPattern &pattern : incumbent.leastGlass())
        singles.insert(singles.end(), static_cast<std::size_t>(pattern.count),
                       {pattern.layout, 1, pattern.generator, pattern.existing});
    const auto isEmpty = [](const DraftPattern &single) { return single.layout.slots.empty(); };
    const std::int64_t end = budget.spent() + work;
    while (budget.spent() < end && !budget.outOfTime() && std::ranges::none_of(singles, isEmpty)) {
        const std::vector<std::size_t> chosen = chosenSubstrates(singles, instance, random);
        PackingTask task{std::vector<Item>(instance.panels.size()), {}};
        for (const std::size_t index : chosen) {
            task.layouts.push_back({singles[index].layout.substrate, {}});
            for (const Slot &slot : singles[index].layout.slots)
                ++task.items[slot.panel].amount;
        }
        // Two beams, so that a second core has work, whatever the number of threads.
        const std::size_t width = std::max<std::size_t>(
            1, static_cast<std::size_t>(work / tuning::workForBeamWidth) >> random.below(tuning::beamHalvings));
        const std::array leastWastes{tuning::mostLeastWaste * random.real(), tuning::mostLeastWaste * random.real()};
        std::array<Packing, 2> results;
        inParallel(results.size(), [&](std::size_t index) {
            results.at(index) = packByBeam(
                instance, task, {width, index == 0 ? Axis::X : Axis::Y, leastWastes.at(index)}, budget.deadline());
        });
        budget.spend(tuning::workOfItem * std::ssize(task.items) + std::max(results[0].work, results[1].work));
        const double slack = -tuning::gatherSlack * instance.substrates[task.layouts.back().substrate].area()
            * std::log(1 - random.real());
        for (Packing &result : results) {
            if (!result.complete
                || filledArea(result.layouts.back(), instance)
                    > filledArea(singles[chosen.back()].layout, instance) + slack)
                continue;
            for (std::size_t index = 0; index < chosen.size(); ++index)
                singles[chosen[index]] = {std::move(result.layouts[index]), 1, Generator::Recreate};
        }
    }
    incumbent.offer(singles);
}

} // namespace glassplan

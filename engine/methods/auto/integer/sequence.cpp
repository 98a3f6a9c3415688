#include "sequence.h"

#include "arrangement.h"
#include "recreate.h"

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

// The largest sizes and a sample of the others. Large ones are worth more than their area, so that the
// small ones are left to fill gaps.
std::vector<Item> sampledItems(const Instance &left, std::span<const std::size_t> largestFirst, Random &random)
{
    std::vector<Item> items(left.panels.size());
    for (std::size_t rank = 0; rank < largestFirst.size(); ++rank) {
        const std::size_t panel = largestFirst[rank];
        if (rank < tuning::sequenceLargest
            || random.chance(tuning::sequenceOthers
                             / static_cast<double>(largestFirst.size() - tuning::sequenceLargest)))
            items[panel] = {static_cast<double>(ceilDiv(left.panels[panel].demand, left.fewestCopies)),
                            std::pow(left.panels[panel].area(), tuning::sequenceAreaPower)};
    }
    return items;
}

// Those that hold the panel and are not used up, cheapest glass first.
std::vector<std::size_t> substratesFor(std::size_t panel, const Instance &left)
{
    std::vector<std::size_t> found;
    for (std::size_t index = 0; index < left.substrates.size(); ++index) {
        if (left.substrates[index].available > 0 && left.holds(index, panel))
            found.push_back(index);
    }
    std::stable_sort(found.begin(), found.end(), [&](std::size_t a, std::size_t b) {
        return left.substrates[a].cost * left.substrates[b].area()
            < left.substrates[b].cost * left.substrates[a].area();
    });
    return found;
}

Layout bestOfTwo(const Instance &left, const std::vector<Item> &items, const std::array<std::size_t, 2> &substrates,
                 WorkBudget &budget, const Random &random)
{
    const auto taskOn = [&](std::size_t substrate) {
        return PackingTask{items, {{substrate, {}}}, tuning::sequenceSteps};
    };
    std::vector<Packing> results
        = recreateAll(left, std::array{taskOn(substrates[0]), taskOn(substrates[1])}, random, budget.deadline());
    std::array<double, 2> yields{};
    for (std::size_t index = 0; index < results.size(); ++index) {
        for (const Slot &slot : results[index].layouts.front().slots)
            yields.at(index) += items[slot.panel].worth / left.substrates[substrates.at(index)].cost;
    }
    budget.spend(std::max(results[0].work, results[1].work) + tuning::workOfItem * std::ssize(items));
    return std::move(results[yields[1] > yields[0] ? 1 : 0].layouts.front());
}

std::int64_t timesUntilASizeIsDone(const Column &column, const Instance &left)
{
    auto times = static_cast<double>(left.substrates[column.substrate].available);
    for (const PanelCount &size : column.counts) {
        const double made = shareOf(column, left) * static_cast<double>(size.count);
        times = std::min(times, static_cast<double>(left.panels[size.panel].demand) / made);
    }
    // Rounding down takes one more pattern, which is worth it only for a few substrates.
    return static_cast<std::int64_t>(times >= 1 && times < tuning::sequenceRoundsDown ? times : std::ceil(times));
}

} // namespace

Draft packInSequence(const Instance &instance, WorkBudget &budget, Random &random)
{
    Instance left = instance;
    std::vector<std::size_t> wanted(left.panels.size());
    std::iota(wanted.begin(), wanted.end(), 0);
    std::stable_sort(wanted.begin(), wanted.end(),
                     [&](std::size_t a, std::size_t b) { return left.panels[a].area() > left.panels[b].area(); });
    Draft draft;
    while (!wanted.empty()) {
        const std::vector<std::size_t> substrates = substratesFor(wanted.front(), left);
        if (substrates.empty() || budget.outOfTime())
            break;
        const std::vector<Item> items = sampledItems(left, wanted, random);
        const std::size_t other = substrates[random.below(substrates.size())];
        DraftPattern pattern{bestOfTwo(left, items, {substrates.front(), other}, budget, Random(random.next())), 0,
                             Generator::Recreate};
        std::int64_t work = 0;
        thinToAvoidSlivers(pattern.layout, left, work);
        budget.spend(work);
        if (pattern.layout.slots.empty())
            break;
        pattern.count = timesUntilASizeIsDone(columnOf(pattern), left);
        left = remainderAfter({pattern}, left);
        draft.push_back(std::move(pattern));
        std::erase_if(wanted, [&](std::size_t panel) { return left.panels[panel].demand <= 0; });
    }
    return draft;
}

} // namespace glassplan

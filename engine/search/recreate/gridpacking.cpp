#include "gridpacking.h"

#include "gridfiller.h"

#include <cmath>

namespace glassplan {

namespace {

// With fewer panels on a substrate, or of a size, moving single ones is quick enough and packs tighter.
constexpr double leastPanelsForGrids = 40, leastOfSizeForGrids = 4;
// A step loses at most this share of an average panel's worth, at first.
constexpr double gridTemperature = 0.1;
// A step of single panels takes about as long as so many of grids.
constexpr std::int64_t gridStepsInStep = 4;

} // namespace

bool suitsGrids(const Instance &instance, const PackingTask &task)
{
    double panels = 0;
    double area = 0;
    double sizes = 0;
    for (std::size_t panel = 0; panel < task.items.size(); ++panel) {
        panels += task.items[panel].amount;
        area += task.items[panel].amount * instance.panels[panel].area();
        sizes += task.items[panel].amount > 0 ? 1 : 0;
    }
    return !task.layouts.empty() && panels > std::max(leastPanelsForGrids, leastOfSizeForGrids * sizes)
        && panels * instance.substrates[task.layouts.front().substrate].area() > leastPanelsForGrids * area;
}

Packing recreateInGrids(const Instance &instance, PackingTask task, Random random, const Deadline &deadline)
{
    std::vector<std::int64_t> wanted;
    std::vector<double> worths;
    double worth = 0;
    double panels = 0;
    for (const Item &item : task.items) {
        worth += item.amount * item.worth;
        panels += item.amount;
        wanted.push_back(static_cast<std::int64_t>(std::ceil(item.amount - 1e-9)));
        worths.push_back(wanted.back() > 0 ? item.worth : 0);
    }
    const auto loss = [&] {
        double sum = 0;
        for (std::size_t panel = 0; panel < wanted.size(); ++panel) {
            const double amount = task.items[panel].amount;
            if (wanted[panel] > 0)
                sum += worths[panel] * (static_cast<double>(wanted[panel]) - std::ceil(amount - 1e-9) + amount);
        }
        return sum;
    };

    Packing result;
    GridFiller filler(instance, worths);
    std::vector<SlicedSheet> sheets;
    for (Layout &layout : task.layouts) {
        std::vector<std::int64_t> left = wanted;
        std::erase_if(layout.slots, [&](const Slot &slot) { return left[slot.panel]-- <= 0; });
        sheets.push_back(filler.sheetOf(layout));
        sheets.back().forEachGrid([&](const Grid &grid) { wanted[grid.panel] -= grid.panels(); });
        result.work += 1000 + 300 * std::ssize(layout.slots);
    }

    // Each substrate is filled as well as it can be before the next, so that the waste gathers on the last.
    const std::int64_t steps = gridStepsInStep * task.steps / std::ssize(sheets);
    std::vector<std::int64_t> wantedBefore;
    for (SlicedSheet &best : sheets) {
        filler.fill(best, wanted, random);
        SlicedSheet sheet = best;
        SlicedSheet before = best;
        std::vector<std::int64_t> leastWanted = wanted;
        const double heat = gridTemperature * worth / panels;
        double present = loss();
        double least = present;
        for (std::int64_t step = 0; step < steps && least > 0 && (step % 64 != 0 || !deadline.passed()); ++step) {
            before = sheet;
            wantedBefore = wanted;
            filler.ruin(sheet, wanted, random);
            filler.fill(sheet, wanted, random);
            result.work += 3 * (std::ssize(wanted) + sheet.blocks());
            const double timeLeft = 1 - static_cast<double>(step) / static_cast<double>(steps);
            if (const double next = loss(); next <= present + heat * timeLeft * random.real()) {
                present = next;
            } else {
                std::swap(sheet, before);
                std::swap(wanted, wantedBefore);
            }
            if (present < least) {
                least = present;
                best = sheet;
                leastWanted = wanted;
            }
        }
        wanted = leastWanted;
        result.layouts.push_back(best.layout());
    }
    result.complete = std::ranges::count(wanted, 0) == std::ssize(wanted);
    result.work += filler.work();
    return result;
}

} // namespace glassplan

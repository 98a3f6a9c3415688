#include "lump.h"

#include "periodtuning.h"

#include <set>

namespace glassplan {

namespace {

// Takes the locked patterns' substrates and their number off the lump's limits.
void placeLocks(const Run &run, Lump &lump)
{
    const Draft existing = existingDraft(run);
    std::vector<Substrate> &lines = lump.job.substrates;
    const std::int64_t lot = run.instance().lotSize;
    for (const Lock &lock : run.locks().all()) {
        std::vector<std::size_t> choices = lock.patterns;
        const auto lineOf
            = [&](std::size_t pattern) -> Substrate & { return lines[existing[pattern].layout.substrate]; };
        std::ranges::stable_sort(choices, {}, [&](std::size_t pattern) {
            return std::pair(lineOf(pattern).cost, lineOf(pattern).available.has_value());
        });
        // Another line might have been the better choice.
        lump.bounds = lump.bounds && (choices.size() == 1 || !lineOf(choices.front()).available);
        std::int64_t left = lock.count;
        for (const std::size_t pattern : choices) {
            Substrate &line = lineOf(pattern);
            const std::int64_t count = std::min(left, line.available.value_or(left)[0]);
            if (count == 0)
                continue;
            left -= count;
            if (line.available)
                line.available = (*line.available)[0] - count;
            lump.locked.emplace_back(existing[pattern]).count = count / lot;
            lump.lockedCost += fromBillionths(Wide(line.cost.billionths()) * count);
        }
    }
    if (std::optional<std::int64_t> &most = lump.job.rules.maxPatterns) {
        lump.hasRest = *most > std::ssize(lump.locked);
        most = std::max<std::int64_t>(1, *most - std::ssize(lump.locked));
    }
}

// The lump has the fab's other patterns under the same indices, since the locked ones come last.
void keepFreePatterns(const Job &job, Lump &lump)
{
    const UsablePatterns usable = usableExistingPatterns(job);
    std::set<std::size_t> sources;
    for (std::size_t index = 0; index < usable.patterns.size() && !usable.patterns[index].locked; ++index)
        sources.insert(usable.sources[index]);
    lump.job.existingPatterns.clear();
    for (const std::size_t source : sources)
        lump.job.existingPatterns.push_back(job.existingPatterns[source]);
    lump.hasRest = lump.hasRest && !(job.rules.onlyExistingPatterns && sources.empty());
}

// Returns what is left to make of each panel, in the terms of the lump's panel, which this adjusts.
std::vector<std::int64_t> takeOffLocks(const Run &run, std::vector<std::int64_t> wanted, Lump &lump)
{
    placeLocks(run, lump);
    keepFreePatterns(run.job(), lump);
    Job &job = lump.job;
    const std::vector<std::vector<Wide>> made = countedByPeriod(patternsOf(lump.locked, run), job);
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        if (made[index].front() == 0)
            continue;
        // What is left is counted in panels to cut, so that the yield is not rounded twice.
        Panel &panel = job.panels[index];
        const Wide counted = made[index].front();
        wanted[index] = neededFor(panel, wanted[index])
            - static_cast<std::int64_t>((counted + Decimal::scale - 1) / Decimal::scale);
        panel.yield = Decimal::whole(1);
        // Mixing leaves a fraction of a panel. The lump has the benefit of it both ways, so that its bound holds.
        if (counted % Decimal::scale != 0 && panel.maxSurplus && *panel.maxSurplus < unlimited)
            ++*panel.maxSurplus;
    }
    lump.hasRest = lump.hasRest && std::ranges::any_of(wanted, [](std::int64_t count) { return count > 0; });
    return wanted;
}

// `wanted` has the good panels that are delivered beyond the stock.
Lump lumpOf(const Run &run, std::vector<std::int64_t> wanted)
{
    const Job &job = run.job();
    Lump lump{job, {}, true};
    lump.job.periods.clear();
    for (Substrate &substrate : lump.job.substrates) {
        if (substrate.available) {
            const std::int64_t lot = job.rules.lotSize;
            const auto wholeLots = [lot](std::int64_t count) { return count / lot * lot; };
            substrate.available = substrate.available->mapped(wholeLots).total(periodCount(job));
        }
    }
    if (hasLocks(job))
        wanted = takeOffLocks(run, std::move(wanted), lump);
    // The fab's patterns would change with the panels, and so would what mixing loses.
    const auto isNeeded = [&](std::size_t index) { return wanted[index] > 0; };
    bool mayLeaveOut = false;
    for (std::size_t index = 0; index < job.panels.size(); ++index)
        mayLeaveOut
            |= isNeeded(index) && lump.job.existingPatterns.empty() && job.rules.mixedYield == Decimal::whole(1);
    const std::vector<Panel> panels = std::exchange(lump.job.panels, {});
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        if (mayLeaveOut && !isNeeded(index)) {
            const std::string &name = job.panels[index].name;
            std::erase_if(lump.job.rules.neverTogether,
                          [&](const auto &pair) { return pair.first == name || pair.second == name; });
            continue;
        }
        lump.panels.push_back(index);
        Panel &panel = lump.job.panels.emplace_back(panels[index]);
        const std::int64_t quantity = wanted[index];
        // Such a job needs some of each panel, and no more than its limit.
        panel.quantity = std::clamp<std::int64_t>(quantity, 1, limits::quantity);
        lump.bounds = lump.bounds && quantity > 0;
        if (panel.price || panel.quantity[0] != quantity)
            panel.maxSurplus.reset();
        panel.stock = 0;
        panel.holdingCost = {};
        panel.lateCost = panel.price = std::nullopt;
        panel.minQuantity = {};
    }
    return lump;
}

} // namespace

Run Lump::runBeside(Run &scheduled, double shareOfTimeLeft) const
{
    return panels.size() == scheduled.job().panels.size() ? scheduled.variant(job, shareOfTimeLeft)
                                                          : scheduled.aside(job, shareOfTimeLeft);
}

// Fewer sizes can have a coarser step.
Draft Lump::forJob(Draft draft, const Run &own, const Run &scheduled) const
{
    const std::int64_t steps = own.instance().step.nanometres() / scheduled.instance().step.nanometres();
    for (DraftPattern &pattern : draft) {
        for (Slot &slot : pattern.layout.slots)
            slot = {panels[slot.panel], slot.x * steps, slot.y * steps, slot.rotated};
    }
    return draft;
}

Lump firmLumpOf(const Run &run)
{
    const Job &job = run.job();
    std::vector<std::int64_t> firm;
    firm.reserve(job.panels.size());
    for (const Panel &panel : job.panels)
        firm.push_back(firmQuantity(panel).total(periodCount(job)) - panel.stock);
    return lumpOf(run, std::move(firm));
}

Lump soldLumpOf(const Run &run, const PeriodProblem &problem, const PeriodLp::Solution &lp)
{
    std::vector<std::int64_t> sold;
    for (const Panel &panel : problem.job().panels) {
        double unsold = 0;
        for (std::size_t period = 0; period < problem.periods() && panel.price; ++period)
            unsold += lp.accounts[problem.unsoldVariable(sold.size(), period)];
        sold.push_back(panel.quantity.total(problem.periods()) - static_cast<std::int64_t>(unsold) - panel.stock);
    }
    Lump lump = lumpOf(run, std::move(sold));
    lump.bounds = false;
    for (Substrate &substrate : lump.job.substrates) {
        if (substrate.available)
            substrate.available = static_cast<std::int64_t>(static_cast<double>((*substrate.available)[0])
                                                            * tuning::periods::spareCapacityInLump);
    }
    return lump;
}

bool isTimeless(const Job &job)
{
    const auto isFreeToKeep = [](const Panel &panel) { return panel.holdingCost == Decimal() && !panel.price; };
    const auto isUnlimited = [](const Substrate &substrate) { return !substrate.available; };
    return std::ranges::all_of(job.panels, isFreeToKeep)
        && (periodCount(job) == 1 || std::ranges::all_of(job.substrates, isUnlimited));
}

} // namespace glassplan

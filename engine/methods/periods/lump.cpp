#include "lump.h"

#include "periodtuning.h"

namespace glassplan {

namespace {

Lump lumpOf(const Job &job, std::span<const std::int64_t> delivered)
{
    Lump lump{job, {}, true};
    lump.job.periods.clear();
    for (Substrate &substrate : lump.job.substrates) {
        if (substrate.available) {
            const std::int64_t lot = job.rules.lotSize;
            const auto wholeLots = [lot](std::int64_t count) { return count / lot * lot; };
            substrate.available = substrate.available->mapped(wholeLots).total(periodCount(job));
        }
    }
    // The fab's patterns would change with the panels, and so would what mixing loses.
    const auto isNeeded = [&](std::size_t index) { return delivered[index] > job.panels[index].stock; };
    bool mayLeaveOut = false;
    for (std::size_t index = 0; index < job.panels.size(); ++index)
        mayLeaveOut |= isNeeded(index) && job.existingPatterns.empty() && job.rules.mixedYield == Decimal::whole(1);
    lump.job.panels.clear();
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        if (mayLeaveOut && !isNeeded(index)) {
            const std::string &name = job.panels[index].name;
            std::erase_if(lump.job.rules.neverTogether,
                          [&](const auto &pair) { return pair.first == name || pair.second == name; });
            continue;
        }
        lump.panels.push_back(index);
        Panel &panel = lump.job.panels.emplace_back(job.panels[index]);
        const std::int64_t quantity = delivered[index] - panel.stock;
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

Lump firmLumpOf(const Job &job)
{
    std::vector<std::int64_t> firm;
    firm.reserve(job.panels.size());
    for (const Panel &panel : job.panels)
        firm.push_back(firmQuantity(panel).total(periodCount(job)));
    return lumpOf(job, firm);
}

Lump soldLumpOf(const PeriodProblem &problem, const PeriodLp::Solution &lp)
{
    std::vector<std::int64_t> sold;
    for (const Panel &panel : problem.job().panels) {
        double unsold = 0;
        for (std::size_t period = 0; period < problem.periods() && panel.price; ++period)
            unsold += lp.accounts[problem.unsoldVariable(sold.size(), period)];
        sold.push_back(panel.quantity.total(problem.periods()) - static_cast<std::int64_t>(unsold));
    }
    Lump lump = lumpOf(problem.job(), sold);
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

#include "job.h"

#include <limits>

namespace glassplan {

std::vector<ScheduleKey> scheduleKeysOf(const Job &job)
{
    std::vector<ScheduleKey> keys;
    if (!job.periods.empty())
        keys.push_back({"periods", Message("key.periods", "Periods")});
    const auto isUsed = [&]<typename Value>(Value Panel::*member) {
        return std::ranges::any_of(job.panels, [&](const Panel &panel) { return panel.*member != Value(); });
    };
    if (isUsed(&Panel::stock))
        keys.push_back({"stock", Message("key.stock", "Stock")});
    if (isUsed(&Panel::holdingCost))
        keys.push_back({"holding_cost", Message("key.holding-cost", "Holding cost")});
    if (isUsed(&Panel::lateCost))
        keys.push_back({"late_cost", Message("key.late-cost", "Late cost")});
    if (isUsed(&Panel::price))
        keys.push_back({"price", Message("key.price", "Price")});
    if (isUsed(&Panel::minQuantity))
        keys.push_back({"min_quantity", Message("key.min-quantity", "Least quantity")});
    return keys;
}

bool hasPrices(const Job &job)
{
    return std::ranges::any_of(job.panels, [](const Panel &panel) { return panel.price.has_value(); });
}

bool hasLocks(const Job &job)
{
    return std::ranges::any_of(job.existingPatterns, [](const ExistingPattern &own) { return own.count.has_value(); });
}

Job withoutLocks(Job job)
{
    for (ExistingPattern &own : job.existingPatterns)
        own.count.reset();
    return job;
}

std::int64_t neededFor(const Panel &panel, std::int64_t good)
{
    const std::int64_t yield = panel.yield.billionths();
    return good > 0 ? static_cast<std::int64_t>((Wide(good) * Decimal::scale + yield - 1) / yield) : 0;
}

std::int64_t neededCount(const Panel &panel, const Job &job)
{
    return neededFor(panel, panel.quantity.total(periodCount(job)) - panel.stock);
}

Job withoutLimits(Job job)
{
    for (Substrate &substrate : job.substrates)
        substrate.available.reset();
    for (Panel &panel : job.panels)
        panel.maxSurplus.reset();
    job.rules.maxPatterns.reset();
    job.rules.onlyExistingPatterns = false;
    return withoutLocks(std::move(job));
}

bool fits(const Panel &panel, const Substrate &substrate)
{
    const Length width = substrate.usableWidth();
    const Length height = substrate.usableHeight();
    return (panel.width <= width && panel.height <= height)
        || (panel.rotate && panel.height <= width && panel.width <= height);
}

bool mayBeMadeOn(const Panel &panel, const Substrate &substrate)
{
    return panel.substrates.empty() || std::ranges::count(panel.substrates, substrate.name) > 0;
}

bool hasSeveralFamilies(const Job &job)
{
    return std::ranges::adjacent_find(job.panels, std::not_equal_to(), &Panel::family) != job.panels.end();
}

bool hasMadeOn(const Job &job)
{
    return std::ranges::any_of(job.panels, [](const Panel &panel) { return !panel.substrates.empty(); });
}

Rules withTypicalRules(Rules rules)
{
    rules.maxSizesPerSubstrate = 2;
    rules.oneOrientationPerSize = true;
    rules.lotSize = 20;
    return rules;
}

int mostStages(Cuts cuts)
{
    return cuts == Cuts::TwoStage ? 2 : (cuts == Cuts::ThreeStage ? 3 : std::numeric_limits<int>::max());
}

std::string cutsName(Cuts cuts)
{
    constexpr std::array names{"guillotine", "two-stage", "three-stage", "free"};
    return names.at(static_cast<std::size_t>(cuts));
}

Cuts parseCuts(std::string_view name)
{
    for (const Cuts cuts : {Cuts::Guillotine, Cuts::TwoStage, Cuts::ThreeStage, Cuts::Free}) {
        if (cutsName(cuts) == name)
            return cuts;
    }
    throw Error(Message("cuts.unknown", "\"%1\" is not a kind of cuts. Use guillotine, two-stage, three-stage or free.")
                    .arg(std::string(name)));
}

} // namespace glassplan

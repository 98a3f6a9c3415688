#include "totals.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

Wide mostRevenueInBillionths(const Job &job)
{
    Wide revenue = 0;
    for (const Panel &panel : job.panels)
        revenue += Wide(panel.price.value_or(Decimal()).billionths()) * panel.quantity.total(periodCount(job));
    return revenue;
}

// The step of `rate` times what is on hand. That is a sum of whole panels and of cut ones times their yields.
std::int64_t stepOnHand(Decimal rate, const Panel &panel, const Job &job)
{
    constexpr std::int64_t whole = Decimal::scale * Decimal::scale;
    const std::int64_t grain
        = std::gcd(whole, panel.yield.billionths() * std::gcd(Decimal::scale, job.rules.mixedYield.billionths()));
    const Wide step = Wide(rate.billionths()) * grain;
    return step % whole == 0 ? static_cast<std::int64_t>(step / whole) : 1;
}

} // namespace

Totals totalsOf(const Plan &plan)
{
    const Job &job = plan.job;
    Totals totals;
    totals.substratesByType.resize(job.substrates.size());
    totals.substratesByPeriod.resize(job.substrates.size(), std::vector<std::int64_t>(periodCount(job)));
    totals.panels.resize(job.panels.size());
    Wide glassCost = 0;
    Wide setupCost = 0;
    for (const Pattern &pattern : plan.patterns) {
        const Substrate &substrate = job.substrates[pattern.substrate];
        totals.substrates += pattern.count;
        totals.substratesByType[pattern.substrate] += pattern.count;
        for (std::size_t period = 0; period < periodCount(job); ++period)
            totals.substratesByPeriod[pattern.substrate][period] += pattern.countIn(period);
        totals.glassArea += squareMetres(substrate) * static_cast<double>(pattern.count);
        glassCost += Wide(substrate.cost.billionths()) * pattern.count;
        setupCost += pattern.existing ? 0 : job.rules.setupCost.billionths();
        for (const Placements::Series &series : pattern.placements.series())
            totals.panels[series.first.panel].cut += series.count * pattern.count;
    }
    const std::vector<std::vector<Wide>> counted = countedByPeriod(plan.patterns, job);
    double neededArea = 0;
    Balance all;
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        Balance balance = balanceOf(job.panels[index], counted[index],
                                    index < plan.unsold.size() ? plan.unsold[index] : std::span<const std::int64_t>());
        all.holdingCost += balance.holdingCost;
        all.lateCost += balance.lateCost;
        all.unsoldValue += balance.unsoldValue;
        PanelTotals &panel = totals.panels[index];
        panel.periods = std::move(balance.periods);
        panel.needed = panel.periods.back().neededSoFar;
        panel.countedBillionths = panel.periods.back().countedSoFar;
        panel.surplus = static_cast<std::int64_t>(panel.countedBillionths / Decimal::scale) - panel.needed;
        for (const PeriodBalance &period : panel.periods)
            panel.unsold += period.unsold;
        totals.surplus += panel.surplus;
        neededArea += squareMetres(job.panels[index]) * static_cast<double>(panel.needed);
    }
    const Wide spending = glassCost + setupCost + all.holdingCost + all.lateCost;
    const Wide revenue = mostRevenueInBillionths(job) - all.unsoldValue;
    totals.cost = fromBillionths(spending + all.unsoldValue);
    totals.glassCost = fromBillionths(glassCost);
    totals.setupCost = fromBillionths(setupCost);
    totals.holdingCost = fromBillionths(all.holdingCost);
    totals.lateCost = fromBillionths(all.lateCost);
    totals.unsoldValue = fromBillionths(all.unsoldValue);
    totals.spending = fromBillionths(spending);
    totals.revenue = fromBillionths(revenue);
    totals.margin = fromBillionths(revenue - spending);
    totals.utilisation = totals.glassArea > 0 ? neededArea / totals.glassArea : 0;
    totals.provenOptimal = plan.lowerBound >= totals.cost;
    if (!totals.provenOptimal)
        totals.gap = plan.lowerBound > 0 ? totals.cost / plan.lowerBound - 1 : 1;
    return totals;
}

double mostRevenueOf(const Job &job)
{
    return fromBillionths(mostRevenueInBillionths(job));
}

std::optional<std::int64_t> gapInSubstrates(const Plan &plan)
{
    // A count says it better for one or two, for a few that are a small share, and for any share too small to grasp.
    constexpr std::array<std::pair<double, double>, 3> mostCountsAndShares{{{2, 1}, {20, 0.02}, {1e18, 1e-4}}};
    const Totals totals = totalsOf(plan);
    const Decimal cheapest = std::ranges::min(plan.job.substrates, {}, &Substrate::cost).cost;
    const double substrates = std::max(1.0, std::ceil((totals.cost - plan.lowerBound) / cheapest.toDouble() - 1e-6));
    const bool isSmall = std::ranges::any_of(mostCountsAndShares, [&](const auto &most) {
        return substrates <= most.first && totals.cost - plan.lowerBound <= most.second * totals.cost;
    });
    return isSmall ? std::optional(static_cast<std::int64_t>(substrates)) : std::nullopt;
}

bool isDifferenceUncertain(const Plan &one, const Plan &other)
{
    const double first = totalsOf(one).cost;
    const double second = totalsOf(other).cost;
    const double gap = std::max(first - one.lowerBound, second - other.lowerBound);
    // With prices, it is the margins that are compared.
    return gap > 0 && std::abs(first - second - mostRevenueOf(one.job) + mostRevenueOf(other.job)) <= gap;
}

Rank rankOf(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    return {totals.cost, plan.patterns.size(), totals.surplus};
}

double utilisationOf(const Pattern &pattern, const Job &job)
{
    double area = 0;
    for (const Placement &placement : pattern.placements)
        area += squareMetres(job.panels[placement.panel]);
    return area / squareMetres(job.substrates[pattern.substrate]);
}

bool costIsSubstrateCount(const Job &job)
{
    const auto costsNothing = [](const Panel &panel) {
        return panel.holdingCost == Decimal() && panel.lateCost.value_or(Decimal()) == Decimal() && !panel.price;
    };
    return job.rules.setupCost == Decimal() && std::ranges::all_of(job.panels, costsNothing)
        && std::all_of(job.substrates.begin(), job.substrates.end(),
                       [](const Substrate &substrate) { return substrate.cost == Decimal::whole(1); });
}

Decimal costStep(const Job &job)
{
    std::int64_t step = std::gcd(glassStep(job).billionths(), job.rules.setupCost.billionths());
    for (const Panel &panel : job.panels) {
        step = std::gcd(step, panel.price.value_or(Decimal()).billionths());
        for (const Decimal rate : {panel.holdingCost, panel.lateCost.value_or(Decimal())})
            step = std::gcd(step, stepOnHand(rate, panel, job));
    }
    return Decimal::fromBillionths(step);
}

Decimal glassStep(const Job &job)
{
    std::int64_t step = 0;
    for (const Substrate &substrate : job.substrates)
        step = std::gcd(step, substrate.cost.billionths());
    // A step that is too small is still a true one.
    const bool fitsWithLots = step <= std::numeric_limits<std::int64_t>::max() / job.rules.lotSize;
    return Decimal::fromBillionths(fitsWithLots ? step * job.rules.lotSize : step);
}

double roundedUp(double bound, Decimal step)
{
    // The allowance covers the rounding in the sums behind a bound. No plan costs 1e27, and Wide still holds that.
    const double steps = std::ceil(std::clamp(bound, 0.0, 1e27) / step.toDouble() * (1 - 2e-13) - 1e-7);
    return fromBillionths(static_cast<Wide>(steps) * step.billionths());
}

} // namespace glassplan

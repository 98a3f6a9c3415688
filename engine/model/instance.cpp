#include "instance.h"

#include "totals.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace glassplan {

namespace {

std::int64_t limitOf(std::optional<std::int64_t> limit)
{
    return std::min(limit.value_or(unlimited), unlimited);
}

std::int64_t lotsAvailable(const Substrate &substrate, const Job &job)
{
    std::int64_t lots = 0;
    for (std::size_t period = 0; period < periodCount(job); ++period)
        lots = limitOf(lots + lotsAvailableIn(period, substrate, job));
    return lots;
}

static_assert(limits::substrates <= 64, "Instance::Panel has a bit for each");

std::uint64_t substratesOf(const Panel &panel, const Job &job)
{
    std::uint64_t bits = 0;
    for (std::size_t index = 0; index < job.substrates.size(); ++index)
        bits |= std::uint64_t(mayBeMadeOn(panel, job.substrates[index]) ? 1 : 0) << index;
    return bits;
}

// Yield that is lost by mixing leaves fractions of a bundle, so the order is then counted in panels.
std::int64_t bundleOf(const Job &job)
{
    std::int64_t parts = 0;
    for (const Substrate &substrate : job.substrates)
        parts = std::gcd(parts, substrate.parts.count());
    return job.rules.mixedYield == Decimal::whole(1) ? parts * job.rules.lotSize : 1;
}

PatternRules patternRulesOf(const Job &job)
{
    PatternRules rules{.cuts = job.rules.cuts, .oneOrientation = job.rules.oneOrientationPerSize};
    if (limitOf(job.rules.maxSizesPerSubstrate) < std::ssize(job.panels))
        rules.maxSizes = limitOf(job.rules.maxSizesPerSubstrate);
    if (job.rules.neverTogether.empty() && !hasSeveralFamilies(job))
        return rules;
    std::vector<std::vector<bool>> apart;
    std::map<std::string_view, std::size_t> indices;
    for (const Panel &panel : job.panels) {
        indices[panel.name] = apart.size();
        std::vector<bool> &row = apart.emplace_back();
        for (const Panel &other : job.panels)
            row.push_back(other.family != panel.family);
    }
    for (const auto &[one, other] : job.rules.neverTogether)
        apart[indices.at(one)][indices.at(other)] = apart[indices.at(other)][indices.at(one)] = true;
    rules.apart = std::make_shared<const decltype(apart)>(std::move(apart));
    return rules;
}

} // namespace

std::int64_t lotsAvailableIn(std::size_t period, const Substrate &substrate, const Job &job)
{
    return substrate.available ? limitOf((*substrate.available)[period] / job.rules.lotSize) : unlimited;
}

Instance instanceOf(const Job &job)
{
    const Rules &rules = job.rules;
    std::int64_t step = 0;
    for (const Panel &panel : job.panels)
        step
            = std::gcd(step, std::gcd((panel.width + rules.gap).nanometres(), (panel.height + rules.gap).nanometres()));
    const auto steps = [&](Length length) { return (length + rules.gap).nanometres() / step; };

    Instance instance;
    instance.step = Length::fromNanometres(step);
    instance.lotSize = rules.lotSize;
    instance.bundle = bundleOf(job);
    for (const Substrate &substrate : job.substrates) {
        const Edge &edge = substrate.edge;
        instance.substrates.push_back(
            {steps(substrate.usableWidth()), steps(substrate.usableHeight()),
             fromBillionths(Wide(substrate.cost.billionths()) * rules.lotSize), lotsAvailable(substrate, job),
             substrate.parts.count(), substrate.parts.count() * rules.lotSize / instance.bundle,
             blankOf(substrate, rules),
             Box{edge.left.nanometres(), edge.bottom.nanometres(), (substrate.partWidth() - edge.right).nanometres(),
                 (substrate.partHeight() - edge.top).nanometres()}});
    }
    instance.fewestCopies = std::ranges::min(instance.substrates, {}, &Instance::Substrate::copies).copies;
    std::map<std::string_view, std::size_t> families;
    for (const Panel &panel : job.panels) {
        const std::int64_t needed = std::max<std::int64_t>(1, neededCount(panel, job));
        const std::int64_t most = limitOf(needed + limitOf(panel.maxSurplus));
        instance.panels.push_back({steps(panel.width), steps(panel.height), panel.rotate && panel.width != panel.height,
                                   ceilDiv(needed, instance.bundle), most == unlimited ? most : most / instance.bundle,
                                   families.emplace(panel.family, families.size()).first->second,
                                   substratesOf(panel, job)});
    }
    instance.rules = patternRulesOf(job);
    instance.limitsStrips = rules.minStrip > Length();
    instance.mixedYield = rules.mixedYield;
    instance.maxPatterns = limitOf(rules.maxPatterns);
    instance.setupCost = rules.setupCost.toDouble();
    instance.glassStep = glassStep(job);
    instance.costStep = costStep(job);
    return instance;
}

std::int64_t mostUsable(const Instance &instance, std::size_t panel)
{
    const std::int64_t share = instance.mixedYield.billionths() * instance.fewestCopies;
    return static_cast<std::int64_t>((Wide(instance.panels[panel].demand) * Decimal::scale + share - 1) / share);
}

bool lacksRoomForSurplus(const Instance &instance)
{
    // Whatever a plan makes of a size is a multiple of this.
    std::int64_t step = 0;
    for (const Instance::Substrate &substrate : instance.substrates)
        step = std::gcd(step, substrate.copies * std::gcd(instance.mixedYield.billionths(), Decimal::scale));
    return std::ranges::any_of(instance.panels, [&](const Instance::Panel &panel) {
        return Wide(panel.mostCut) * Decimal::scale / step * step < Wide(panel.demand) * Decimal::scale;
    });
}

bool needsOwnPattern(const Instance &instance, std::size_t panel)
{
    std::int64_t step = 0;
    for (const Instance::Substrate &substrate : instance.substrates)
        step = std::gcd(step, substrate.copies * instance.mixedYield.billionths());
    const Instance::Panel &size = instance.panels[panel];
    return Wide(size.mostCut) * Decimal::scale / step * step < Wide(size.demand) * Decimal::scale;
}

std::vector<std::vector<std::size_t>> familiesOf(const Instance &instance)
{
    std::vector<std::vector<std::size_t>> families;
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        families.resize(std::max(families.size(), instance.panels[panel].family + 1));
        families[instance.panels[panel].family].push_back(panel);
    }
    return families;
}

double dearestCost(const Instance &instance)
{
    return std::ranges::max(instance.substrates, {}, &Instance::Substrate::cost).cost;
}

std::vector<double> areaPrices(const Instance &instance)
{
    double costOfArea = std::numeric_limits<double>::infinity();
    for (const Instance::Substrate &substrate : instance.substrates)
        costOfArea = std::min(costOfArea, substrate.cost / substrate.area() / static_cast<double>(substrate.copies));
    std::vector<double> prices;
    prices.reserve(instance.panels.size());
    for (const Instance::Panel &panel : instance.panels)
        prices.push_back(panel.area() * costOfArea);
    return prices;
}

Placements placementsOf(const Layout &layout, const Instance &instance)
{
    const Box &usable = instance.substrates[layout.substrate].usable;
    Placements placements;
    for (const Slot &slot : layout.slots) {
        placements.append({slot.panel, Length::fromNanometres(usable.x0) + instance.step * slot.x,
                           Length::fromNanometres(usable.y0) + instance.step * slot.y, slot.rotated});
    }
    return placements;
}

// Every side is a whole number of steps, so rounding the corners down makes no panels overlap.
Layout layoutOf(const Pattern &pattern, const Instance &instance, const Job &job)
{
    const Box &usable = instance.substrates[pattern.substrate].usable;
    const std::int64_t step = instance.step.nanometres();
    Layout layout{pattern.substrate, {}};
    for (const Placement &placement : firstPartOf(pattern, job)) {
        layout.slots.push_back({placement.panel, (placement.x.nanometres() - usable.x0) / step,
                                (placement.y.nanometres() - usable.y0) / step, placement.rotated});
    }
    return layout;
}

std::vector<Box> boxesOf(const Layout &layout, const Instance &instance)
{
    std::vector<Box> boxes(layout.slots.size());
    std::ranges::transform(layout.slots, boxes.begin(), [&](const Slot &slot) { return boxOf(slot, instance); });
    return boxes;
}

std::vector<PanelCount> panelCounts(const Layout &layout)
{
    std::vector<PanelCount> counts;
    for (const Slot &slot : layout.slots) {
        auto at = std::lower_bound(counts.begin(), counts.end(), PanelCount{slot.panel, 0});
        if (at == counts.end() || at->panel != slot.panel)
            at = counts.insert(at, {slot.panel, 0});
        ++at->count;
    }
    return counts;
}

double filledArea(const Layout &layout, const Instance &instance)
{
    double area = 0;
    for (const Slot &slot : layout.slots)
        area += instance.panels[slot.panel].area();
    return area;
}

Layout cutBack(Layout layout, std::vector<PanelCount> counts)
{
    std::erase_if(layout.slots, [&](const Slot &slot) {
        const auto size = std::ranges::lower_bound(counts, slot.panel, {}, &PanelCount::panel);
        return size == counts.end() || size->panel != slot.panel || size->count-- <= 0;
    });
    return layout;
}

bool meetsRules(const Layout &layout, const Instance &instance)
{
    std::vector<Oriented> present;
    for (const Slot &slot : layout.slots) {
        if (!instance.panels[slot.panel].mayBeOn(layout.substrate))
            return false;
        if (instance.rules.restrictsMixing() && !instance.rules.join(present, {slot.panel, slot.rotated}))
            return false;
    }
    return canBeCut(boxesOf(layout, instance), instance.rules.cuts);
}

} // namespace glassplan

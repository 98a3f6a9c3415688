#include "instance.h"

#include "totals.h"

#include <algorithm>
#include <numeric>

namespace glassplan {

namespace {

std::int64_t limitOf(std::optional<std::int64_t> limit)
{
    return std::min(limit.value_or(unlimited), unlimited);
}

// Moves the node's panels so that its corner is at (x, y), and returns the room that they then take.
Box moveTo(const CutTree &tree, const CutTree::Node &node, Coord x, Coord y, Layout &layout)
{
    if (node.children.empty()) {
        layout.slots[node.box].x = x;
        layout.slots[node.box].y = y;
        return {x, y, x + node.bounds.x1 - node.bounds.x0, y + node.bounds.y1 - node.bounds.y0};
    }
    Box taken{x, y, x, y};
    for (const std::size_t child : node.children) {
        const Box piece = moveTo(tree, tree.nodes[child], x, y, layout);
        taken.x1 = std::max(taken.x1, piece.x1);
        taken.y1 = std::max(taken.y1, piece.y1);
        (node.axis == Axis::X ? x : y) = piece.high(node.axis);
    }
    return taken;
}

} // namespace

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
    for (const Substrate &substrate : job.substrates) {
        const Length edges = substrate.edge * 2;
        instance.substrates.push_back({steps(substrate.width - edges), steps(substrate.height - edges),
                                       substrate.cost.toDouble(), limitOf(substrate.available)});
    }
    for (const Panel &panel : job.panels) {
        const std::int64_t demand = neededCount(panel);
        instance.panels.push_back({steps(panel.width), steps(panel.height), panel.rotate && panel.width != panel.height,
                                   demand, limitOf(demand + limitOf(panel.maxSurplus))});
    }
    instance.rules.cuts = rules.cuts;
    if (limitOf(rules.maxSizesPerSubstrate) < std::ssize(job.panels))
        instance.rules.maxSizes = limitOf(rules.maxSizesPerSubstrate);
    instance.rules.oneOrientation = rules.oneOrientationPerSize;
    instance.mixedYield = rules.mixedYield;
    instance.maxPatterns = limitOf(rules.maxPatterns);
    instance.setupCost = rules.setupCost.toDouble();
    instance.glassStep = glassStep(job);
    instance.costStep = costStep(job);
    return instance;
}

std::int64_t mostUsable(const Instance &instance, std::size_t panel)
{
    const std::int64_t share = instance.mixedYield.billionths();
    return static_cast<std::int64_t>((Wide(instance.panels[panel].demand) * Decimal::scale + share - 1) / share);
}

double dearestCost(const Instance &instance)
{
    return std::ranges::max(instance.substrates, {}, &Instance::Substrate::cost).cost;
}

std::vector<double> areaPrices(const Instance &instance)
{
    double costOfArea = std::numeric_limits<double>::infinity();
    for (const Instance::Substrate &substrate : instance.substrates)
        costOfArea = std::min(costOfArea, substrate.cost / substrate.area());
    std::vector<double> prices;
    prices.reserve(instance.panels.size());
    for (const Instance::Panel &panel : instance.panels)
        prices.push_back(panel.area() * costOfArea);
    return prices;
}

Pattern toPattern(const Layout &layout, const Instance &instance, const Job &job)
{
    const Length edge = job.substrates[layout.substrate].edge;
    Pattern pattern;
    pattern.substrate = layout.substrate;
    for (const Slot &slot : layout.slots)
        pattern.placements.append(
            {slot.panel, edge + instance.step * slot.x, edge + instance.step * slot.y, slot.rotated});
    return pattern;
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

Layout gathered(Layout layout, const Instance &instance)
{
    if (const std::optional<CutTree> tree = cutTreeOf(boxesOf(layout, instance)); tree && !layout.slots.empty())
        moveTo(*tree, tree->nodes.front(), 0, 0, layout);
    return layout;
}

bool meetsRules(const Layout &layout, const Instance &instance)
{
    std::vector<Oriented> present;
    for (const Slot &slot : layout.slots) {
        if (instance.rules.restrictsMixing() && !instance.rules.join(present, {slot.panel, slot.rotated}))
            return false;
    }
    return canBeCut(boxesOf(layout, instance), instance.rules.cuts);
}

} // namespace glassplan

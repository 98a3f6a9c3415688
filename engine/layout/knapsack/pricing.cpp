#include "pricing.h"

#include "arrangement.h"
#include "mixingrules.h"

namespace glassplan {

namespace {

// A substrate full of the densest panel is worth this, so that every sum fits a double or else 32 bits.
constexpr double preciseWorth = 0x1p52;
constexpr double quickWorth = 0x1p31 - 256;

Priced withWholePrices(const Instance &instance, std::span<const double> prices, bool precise)
{
    double density = 0;
    for (std::size_t panel = 0; panel < prices.size(); ++panel)
        density = std::max(density, prices[panel] / instance.panels[panel].area());
    const double area = std::ranges::max(instance.substrates, {}, &Instance::Substrate::area).area();
    Priced priced;
    priced.scale = density > 0 ? (precise ? preciseWorth : quickWorth) / (density * area) : 1;
    for (const double price : prices)
        priced.best.ofPanels.push_back(static_cast<std::int64_t>(price * priced.scale));
    priced.best.ofLayouts.resize(familiesOf(instance).size(), std::vector<std::int64_t>(instance.substrates.size()));
    return priced;
}

Knapsack knapsackFor(const Instance &instance, std::size_t substrate, std::span<const std::size_t> family,
                     std::span<const std::int64_t> values)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    Knapsack knapsack{substrate, glass.width, glass.height, {}, instance.rules.cuts};
    for (const std::size_t panel : family)
        addShapes(instance, substrate, panel, values[panel], knapsack.shapes);
    return knapsack;
}

// Adds the length of every piece on the way from the substrate to the layouts' panels.
void addHints(const Instance &instance, std::span<const Layout *const> layouts, Knapsack &knapsack)
{
    for (const Layout *layout : layouts) {
        const std::optional<CutTree> tree = cutTreeOf(boxesOf(*layout, instance));
        if (layout->substrate != knapsack.substrate || !tree)
            continue;
        for (const CutTree::Node &node : tree->nodes) {
            std::vector<Coord> &hints = knapsack.hints.at(static_cast<std::size_t>(node.axis));
            Coord sum = 0;
            for (const std::size_t child : node.children) {
                const Box &piece = tree->nodes[child].bounds;
                hints.push_back(piece.high(node.axis) - piece.low(node.axis));
                hints.push_back(sum += hints.back());
            }
        }
    }
}

RuledResult solveWithEffort(Knapsack knapsack, const Instance &instance, const PricingEffort &effort,
                            const Deadline &deadline)
{
    knapsack.mostPoints = effort.points;
    knapsack.mostBytes = effort.mostBytes;
    knapsack.mostLayouts = effort.layouts;
    addHints(instance, effort.hints, knapsack);
    LayoutCheck check;
    if (instance.limitsStrips)
        check = [&](Layout &layout, std::int64_t &work) { return avoidSlivers(layout, instance, work); };
    RuledResult result = solveKnapsack(knapsack, instance.rules, effort.branching, deadline, check);
    if (!result.bound && effort.needsBound && instance.rules.cuts != Cuts::Free) {
        result.bound = coarseBound(knapsack, deadline);
        result.work *= 2;
    }
    return result;
}

} // namespace

Priced price(const Instance &instance, const DualPrices &prices, const PricingEffort &effort, Random &random,
             const Deadline &deadline)
{
    Priced priced = withWholePrices(instance, prices.ofPanels, effort.precise);
    Worths most = priced.best;
    bool isBounded = true;
    const std::vector<std::vector<std::size_t>> families = familiesOf(instance);
    for (std::size_t family = 0; family < families.size(); ++family) {
        for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
            if (instance.substrates[substrate].available == 0)
                continue;
            Knapsack knapsack = knapsackFor(instance, substrate, families[family], most.ofPanels);
            knapsack.salt = random.next();
            const double least
                = effort.share * prices.leastWorth[substrate] / instance.mixedYield.toDouble() * priced.scale;
            knapsack.leastValue = static_cast<std::int64_t>(std::min(least, static_cast<double>(unlimited)));
            RuledResult result = solveWithEffort(std::move(knapsack), instance, effort, deadline);
            priced.work += result.work;
            std::ranges::move(result.layouts, std::back_inserter(priced.layouts));
            priced.best.ofLayouts[family][substrate] = result.best;
            most.ofLayouts[family][substrate] = result.bound.value_or(0);
            priced.exact = priced.exact && result.exact;
            isBounded = isBounded && result.bound;
        }
    }
    if (isBounded)
        priced.most = std::move(most);
    return priced;
}

Worths mostWithFreeCuts(const Instance &instance, std::span<const double> prices)
{
    Worths most = withWholePrices(instance, prices, true).best;
    const std::vector<std::vector<std::size_t>> families = familiesOf(instance);
    for (std::size_t family = 0; family < families.size(); ++family) {
        for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate)
            most.ofLayouts[family][substrate]
                = freeCutsBound(knapsackFor(instance, substrate, families[family], most.ofPanels));
    }
    return most;
}

} // namespace glassplan

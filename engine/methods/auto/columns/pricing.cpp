#include "pricing.h"

#include "mixingrules.h"

#include <cmath>

namespace glassplan {

namespace {

struct WholePrices
{
    WholePrices(const Instance &instance, std::span<const double> prices, bool precise)
    {
        double density = 0;
        for (std::size_t panel = 0; panel < prices.size(); ++panel)
            density = std::max(density, prices[panel] / instance.panels[panel].area());
        double area = 0;
        for (const Instance::Substrate &substrate : instance.substrates)
            area = std::max(area, substrate.area());
        scale = density > 0 ? (precise ? 0x1p52 : 0x1p31 - 256) / (density * area) : 1;
        for (std::size_t panel = 0; panel < prices.size(); ++panel) {
            values.push_back(instance.panels[panel].demand > 0 ? static_cast<std::int64_t>(prices[panel] * scale) : 0);
            order += Wide(values.back()) * instance.panels[panel].demand;
        }
    }

    Knapsack knapsack(const Instance &instance, std::size_t substrate) const
    {
        Knapsack knapsack{substrate,
                          instance.substrates[substrate].width,
                          instance.substrates[substrate].height,
                          {},
                          instance.rules.cuts};
        for (std::size_t panel = 0; panel < values.size(); ++panel)
            addShapes(instance, substrate, panel, values[panel], knapsack.shapes);
        return knapsack;
    }

    double scale;
    std::vector<std::int64_t> values;
    Wide order = 0;
};

struct Collected
{
    double cost = infinity;
    double marginalCost = 0; // of a unit of worth
};

Collected collect(const Instance &instance, Wide order, const std::vector<double> &worths)
{
    std::vector<std::pair<double, std::size_t>> byCost;
    for (std::size_t substrate = 0; substrate < worths.size(); ++substrate) {
        if (worths[substrate] > 0)
            byCost.emplace_back(instance.substrates[substrate].cost / worths[substrate], substrate);
    }
    std::sort(byCost.begin(), byCost.end());
    auto left = static_cast<long double>(order) * (1 - 1e-14L);
    long double cost = 0;
    Collected collected;
    for (const auto &[costOfWorth, substrate] : byCost) {
        const long double taken
            = std::min(left, static_cast<long double>(instance.substrates[substrate].available) * worths[substrate]);
        cost += taken * costOfWorth;
        left -= taken;
        collected.marginalCost = costOfWorth;
        if (left <= 0)
            break;
    }
    if (left <= 0)
        collected.cost = static_cast<double>(cost);
    return collected;
}

// Where mixing loses yield, the best pattern is the best mixed one at that yield, or one of a single size.
double withYield(Workshop &shop, const WholePrices &prices, std::size_t substrate, std::int64_t best)
{
    std::int64_t single = 0;
    for (std::size_t panel = 0; panel < prices.values.size() && shop.instance.mixedYield != Decimal::whole(1); ++panel)
        single = std::max(single, prices.values[panel] * shop.run.batchLayouts().most(panel, substrate));
    return std::max(shop.instance.mixedYield.toDouble() * static_cast<double>(best),
                    static_cast<double>(std::min(single, best)));
}

// The length of every piece on the way from the substrate to the panels of the pool's most promising patterns.
void addHints(const Workshop &shop, std::size_t patterns, Knapsack &knapsack)
{
    for (const std::size_t index : shop.pool.cheapest(patterns, infinity)) {
        const Layout &layout = shop.pool.entries()[index].pattern->layout;
        const std::optional<CutTree> tree = cutTreeOf(boxesOf(layout, shop.instance));
        if (layout.substrate != knapsack.substrate || !tree)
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

// Fekete and Schepers' dual feasible functions: sides that fit in a row still do after the change.
using Stretch = std::function<double(Coord side)>;

std::vector<Stretch> stretchesOf(const Instance &instance, Coord whole)
{
    const auto share = [whole](Coord side) { return static_cast<double>(side) / static_cast<double>(whole); };
    std::vector<Stretch> stretches{share};
    for (Coord parts = 1; parts <= 5; ++parts) {
        stretches.emplace_back([=](Coord side) {
            const Coord steps = (parts + 1) * side / whole;
            return (parts + 1) * side % whole == 0 ? share(side)
                                                   : static_cast<double>(steps) / static_cast<double>(parts);
        });
    }
    for (std::size_t panel = 0; panel < instance.panels.size(); panel += 1 + instance.panels.size() / 12) {
        for (const Coord least : {instance.panels[panel].width, instance.panels[panel].height}) {
            if (2 * least <= whole)
                stretches.emplace_back([=](Coord side) {
                    return side > whole - least ? 1 : side < least ? 0 : share(side);
                });
        }
    }
    return stretches;
}

double stretchedAreaBound(const Instance &instance)
{
    const Instance::Substrate &substrate = instance.substrates.front();
    const std::vector<Stretch> vertical = stretchesOf(instance, substrate.height);
    double best = 0;
    for (const Stretch &across : stretchesOf(instance, substrate.width)) {
        for (const Stretch &up : vertical) {
            double total = 0;
            for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
                std::vector<Shape> shapes;
                addShapes(instance, 0, panel, 1, shapes);
                double least = 1;
                for (const Shape &shape : shapes)
                    least = std::min(least, across(shape.width) * up(shape.height));
                total += least * static_cast<double>(instance.panels[panel].demand);
            }
            best = std::max(best, total);
        }
    }
    return best * substrate.cost * (1 - 1e-12);
}

} // namespace

double WorthBound::leastCostOf(const Instance &instance) const
{
    Wide order = 0;
    for (std::size_t panel = 0; panel < prices.size(); ++panel)
        order += Wide(prices[panel]) * instance.panels[panel].demand;
    return collect(instance, order, mostWorth).cost;
}

Priced price(Workshop &shop, const Instance &instance, std::span<const double> prices,
             std::span<const double> leastWorth, const PricingEffort &effort)
{
    const WholePrices whole(instance, prices, effort.precise);
    const Deadline &deadline = shop.run.deadline();
    Priced priced;
    priced.exact = true;
    bool isBounded = true;
    std::vector<double> found(instance.substrates.size());
    std::vector<double> most(instance.substrates.size());
    for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
        if (instance.substrates[substrate].available == 0)
            continue;
        Knapsack knapsack = whole.knapsack(instance, substrate);
        knapsack.mostPoints = effort.points;
        knapsack.mostBytes -= shop.pool.bytes();
        if (effort.hints > 0)
            addHints(shop, effort.hints, knapsack);
        knapsack.salt = shop.random.next();
        knapsack.mostLayouts = effort.layouts;
        const double least = effort.share * leastWorth[substrate] / instance.mixedYield.toDouble() * whole.scale;
        knapsack.leastValue = static_cast<std::int64_t>(std::min(least, 0x1p60));
        RuledResult result = solveKnapsack(knapsack, instance.rules, effort.branching, deadline);
        shop.work += result.work;
        if (!result.bound && effort.needsBound && instance.rules.cuts != Cuts::Free) {
            result.bound = coarseBound(knapsack, deadline);
            shop.work += result.work;
        }
        std::move(result.layouts.begin(), result.layouts.end(), std::back_inserter(priced.layouts));
        found[substrate] = withYield(shop, whole, substrate, result.best);
        most[substrate] = withYield(shop, whole, substrate, result.bound.value_or(0));
        priced.exact = priced.exact && result.exact;
        isBounded = isBounded && result.bound;
    }
    const Collected estimate = collect(instance, whole.order, found);
    priced.estimate = estimate.cost;
    priced.scale = estimate.marginalCost * whole.scale;
    if (isBounded)
        priced.bound = {whole.values, most};
    return priced;
}

double boundForFreeCuts(const Instance &instance, std::span<const double> prices)
{
    const std::vector<double> byArea = areaPrices(instance);
    double best = instance.substrates.size() == 1 ? stretchedAreaBound(instance) : 0;
    for (const double weight : {0.0, 0.5, 1.0}) {
        std::vector<double> blend;
        for (std::size_t panel = 0; panel < prices.size(); ++panel)
            blend.push_back(std::lerp(byArea[panel], prices[panel], weight));
        const WholePrices whole(instance, blend, true);
        std::vector<double> most;
        for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate)
            most.push_back(static_cast<double>(freeCutsBound(whole.knapsack(instance, substrate))));
        best = std::max(best, collect(instance, whole.order, most).cost);
    }
    return best;
}

bool lacksArea(const Instance &instance)
{
    double spare = 0;
    for (const Instance::Substrate &substrate : instance.substrates)
        spare += substrate.area() * static_cast<double>(substrate.available) * (1 + 1e-12);
    for (const Instance::Panel &panel : instance.panels)
        spare -= panel.area() * static_cast<double>(panel.demand);
    return spare < 0;
}

std::vector<double> areaPrices(const Instance &instance)
{
    double costOfArea = infinity;
    for (const Instance::Substrate &substrate : instance.substrates)
        costOfArea = std::min(costOfArea, substrate.cost / substrate.area());
    std::vector<double> prices;
    prices.reserve(instance.panels.size());
    for (const Instance::Panel &panel : instance.panels)
        prices.push_back(panel.area() * costOfArea);
    return prices;
}

std::vector<double> costsOfThousand(const Job &job, std::span<const double> prices)
{
    std::vector<double> costs;
    for (std::size_t panel = 0; panel < prices.size(); ++panel)
        costs.push_back(std::round(1e7 * prices[panel] / job.panels[panel].yield.toDouble()) / 1e4);
    return costs;
}

} // namespace glassplan

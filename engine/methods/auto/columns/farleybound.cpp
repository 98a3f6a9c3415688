#include "farleybound.h"

#include "totals.h"
#include "tuning.h"

#include <cmath>

namespace glassplan {

namespace {

using LotWorths = std::vector<double>; // The most that a lot of each substrate yields.

FarleyBound collect(const Instance &instance, Wide order, const LotWorths &worths)
{
    std::vector<std::pair<double, std::size_t>> byCost;
    for (std::size_t substrate = 0; substrate < worths.size(); ++substrate) {
        if (worths[substrate] > 0)
            byCost.emplace_back(instance.substrates[substrate].cost / worths[substrate], substrate);
    }
    std::sort(byCost.begin(), byCost.end());
    auto left = static_cast<long double>(order) * (1 - tuning::longRounding);
    long double cost = 0;
    FarleyBound collected;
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

// `worthOf` gives the most that one layout of a family yields on a substrate.
FarleyBound boundOf(
    const Instance &instance, const Worths &worths,
    const std::function<double(std::span<const std::size_t> family, std::size_t substrate, std::int64_t best)> &worthOf)
{
    Wide wholeOrder = 0;
    LotWorths most(instance.substrates.size());
    double sumOfFamilies = 0;
    const std::vector<std::vector<std::size_t>> families = familiesOf(instance);
    for (std::size_t family = 0; family < families.size(); ++family) {
        Wide order = 0;
        for (const std::size_t panel : families[family])
            order += Wide(worths.ofPanels[panel]) * instance.panels[panel].demand;
        wholeOrder += order;
        LotWorths own(most.size());
        for (std::size_t substrate = 0; substrate < own.size(); ++substrate) {
            own[substrate] = worthOf(families[family], substrate, worths.ofLayouts[family][substrate])
                * static_cast<double>(instance.substrates[substrate].copies);
            most[substrate] = std::max(most[substrate], own[substrate]);
        }
        const double cost = collect(instance, order, own).cost;
        sumOfFamilies += cost < infinity ? roundedUp(cost, instance.glassStep) : cost;
    }
    FarleyBound bound = collect(instance, wholeOrder, most);
    bound.inWholeLots = std::max(bound.cost, sumOfFamilies * (1 - tuning::rounding));
    return bound;
}

// Fekete and Schepers' dual feasible functions: sides that fit in a row still do after the change.
using Stretch = std::function<double(Coord side)>;

std::vector<Stretch> stretchesOf(const Instance &instance, Coord whole)
{
    const auto share = [whole](Coord side) { return static_cast<double>(side) / static_cast<double>(whole); };
    std::vector<Stretch> stretches{share};
    for (Coord parts = 1; parts <= tuning::mostRoundingParts; ++parts) {
        stretches.emplace_back([=](Coord side) {
            const Coord steps = (parts + 1) * side / whole;
            return (parts + 1) * side % whole == 0 ? share(side)
                                                   : static_cast<double>(steps) / static_cast<double>(parts);
        });
    }
    for (std::size_t panel = 0; panel < instance.panels.size();
         panel += 1 + instance.panels.size() / tuning::thresholdSizes) {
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
    return best * substrate.cost / static_cast<double>(substrate.copies) * (1 - tuning::rounding);
}

} // namespace

// Where mixing loses yield, the best pattern is the best mixed one at that yield, or one of a single size.
FarleyBound farleyBound(const Worths &worths, const SearchSpace &space)
{
    const Decimal yield = space.instance.mixedYield;
    return boundOf(space.instance, worths, [&](auto family, std::size_t substrate, std::int64_t best) {
        std::int64_t single = 0;
        for (std::size_t index = 0; index < family.size() && yield != Decimal::whole(1); ++index)
            single = std::max(single, worths.ofPanels[family[index]] * space.batch.most(family[index], substrate));
        return std::max(yield.toDouble() * static_cast<double>(best), static_cast<double>(std::min(single, best)));
    });
}

double boundForFreeCuts(const Instance &instance, std::span<const double> prices)
{
    const std::vector<double> byArea = areaPrices(instance);
    double best = instance.substrates.size() == 1 ? stretchedAreaBound(instance) : 0;
    for (const double weight : tuning::freeCutsBlends) {
        const Worths most = mostWithFreeCuts(instance, blended(byArea, prices, weight));
        const auto asItIs = [](auto, std::size_t, std::int64_t worth) { return static_cast<double>(worth); };
        best = std::max(best, boundOf(instance, most, asItIs).inWholeLots);
    }
    return best;
}

bool isPlainlyImpossible(const Instance &instance)
{
    double spare = 0;
    for (const Instance::Substrate &substrate : instance.substrates)
        spare += substrate.area() * static_cast<double>(substrate.available) * static_cast<double>(substrate.copies)
            * (1 + tuning::rounding);
    for (const Instance::Panel &panel : instance.panels)
        spare -= panel.area() * static_cast<double>(panel.demand);
    return spare < 0 || lacksRoomForSurplus(instance);
}

std::vector<double> blended(std::vector<double> prices, std::span<const double> others, double weightOfOthers)
{
    for (std::size_t panel = 0; panel < prices.size(); ++panel)
        prices[panel] = std::lerp(prices[panel], others[panel], weightOfOthers);
    return prices;
}

} // namespace glassplan

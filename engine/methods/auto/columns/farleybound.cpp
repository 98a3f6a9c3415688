#include "farleybound.h"

#include "tuning.h"

#include <cmath>

namespace glassplan {

namespace {

FarleyBound collect(const Instance &instance, std::span<const std::int64_t> prices, const std::vector<double> &worths)
{
    Wide order = 0;
    for (std::size_t panel = 0; panel < prices.size(); ++panel)
        order += Wide(prices[panel]) * instance.panels[panel].demand;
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
    return best * substrate.cost * (1 - tuning::rounding);
}

} // namespace

// Where mixing loses yield, the best pattern is the best mixed one at that yield, or one of a single size.
FarleyBound farleyBound(const Worths &worths, const SearchSpace &space)
{
    const Decimal yield = space.instance.mixedYield;
    std::vector<double> yielded;
    for (const std::int64_t best : worths.ofSubstrates) {
        std::int64_t single = 0;
        for (std::size_t panel = 0; panel < worths.ofPanels.size() && yield != Decimal::whole(1); ++panel)
            single = std::max(single, worths.ofPanels[panel] * space.batch.most(panel, yielded.size()));
        yielded.push_back(
            std::max(yield.toDouble() * static_cast<double>(best), static_cast<double>(std::min(single, best))));
    }
    return collect(space.instance, worths.ofPanels, yielded);
}

double boundForFreeCuts(const Instance &instance, std::span<const double> prices)
{
    const std::vector<double> byArea = areaPrices(instance);
    double best = instance.substrates.size() == 1 ? stretchedAreaBound(instance) : 0;
    for (const double weight : tuning::freeCutsBlends) {
        const Worths most = mostWithFreeCuts(instance, blended(byArea, prices, weight));
        best = std::max(best,
                        collect(instance, most.ofPanels, {most.ofSubstrates.begin(), most.ofSubstrates.end()}).cost);
    }
    return best;
}

bool lacksArea(const Instance &instance)
{
    double spare = 0;
    for (const Instance::Substrate &substrate : instance.substrates)
        spare += substrate.area() * static_cast<double>(substrate.available) * (1 + tuning::rounding);
    for (const Instance::Panel &panel : instance.panels)
        spare -= panel.area() * static_cast<double>(panel.demand);
    return spare < 0;
}

std::vector<double> blended(std::vector<double> prices, std::span<const double> others, double weightOfOthers)
{
    for (std::size_t panel = 0; panel < prices.size(); ++panel)
        prices[panel] = std::lerp(prices[panel], others[panel], weightOfOthers);
    return prices;
}

} // namespace glassplan

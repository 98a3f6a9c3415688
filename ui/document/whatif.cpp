#include "whatif.h"

#include "messagetext.h"
#include "presets.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

Scenario unsolved(Scenario scenario, const std::string &name)
{
    scenario.name = name;
    scenario.solution.reset();
    scenario.tradeoff.reset();
    return scenario;
}

double areaOf(const Substrate &substrate)
{
    return substrate.width.millimetres() * substrate.height.millimetres();
}

} // namespace

std::pair<Length, Length> outlineOf(double diagonalInches, double aspectWidth, double aspectHeight, Length border)
{
    const auto side = [&](double aspect) {
        const double tenths = diagonalInches * 254 * aspect / std::hypot(aspectWidth, aspectHeight);
        return Length::fromNanometres(std::llround(tenths) * 100'000) + border * 2;
    };
    return {side(aspectWidth), side(aspectHeight)};
}

Substrate pricedLike(Substrate substrate, const Substrate &like)
{
    substrate.edge = like.edge;
    substrate.cost = like.cost;
    const double cost = static_cast<double>(like.cost.billionths()) * areaOf(substrate) / areaOf(like);
    if (areaOf(substrate) != areaOf(like) && cost > 0) {
        const double step = std::pow(10, std::max(0.0, std::floor(std::log10(cost)) - 3));
        substrate.cost = Decimal::fromBillionths(std::llround(std::clamp(std::round(cost / step) * step, 1.0, 1e18)));
    }
    return substrate;
}

std::vector<Substrate> generationsFor(const Job &job)
{
    std::vector<Substrate> generations = substratePresets();
    for (Substrate &generation : generations) {
        const auto own = std::find_if(job.substrates.begin(), job.substrates.end(), [&](const Substrate &substrate) {
            return substrate.width == generation.width && substrate.height == generation.height
                && substrate.parts == generation.parts;
        });
        generation = pricedLike(generation, own != job.substrates.end() ? *own : job.substrates.front());
    }
    return generations;
}

Scenario onSubstrate(Scenario scenario, const Substrate &substrate)
{
    scenario.job.substrates = {substrate};
    for (Panel &panel : scenario.job.panels)
        panel.substrates.clear();
    return unsolved(std::move(scenario), substrate.name);
}

Scenario withMethod(Scenario scenario, const std::string &method)
{
    scenario.options.method = method;
    return unsolved(std::move(scenario), methodTitle(method).toStdString());
}

Scenario withPlan(Scenario scenario, const Plan &plan, const QString &name)
{
    scenario = unsolved(std::move(scenario), name.toStdString());
    scenario.job = plan.job;
    scenario.options.method = plan.method;
    scenario.solution = std::make_shared<const Solution>(Solution{plan, {}, {}, {}});
    return scenario;
}

void scaleQuantities(Job &job, const std::vector<std::size_t> &rows, std::int64_t percent)
{
    const auto scaled = [percent](std::int64_t quantity) {
        return quantity > 0 && quantity <= limits::quantity ? ceilDiv(quantity * percent, 100) : quantity;
    };
    for (const std::size_t row : rows) {
        for (ByPeriod *counts : {&job.panels.at(row).quantity, &job.panels.at(row).minQuantity})
            *counts = counts->mapped(scaled);
    }
}

} // namespace glassplan

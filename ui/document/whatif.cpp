#include "whatif.h"

#include "messagetext.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

Scenario unsolved(Scenario scenario, const std::string &name)
{
    scenario.name = name;
    scenario.origin.reset();
    scenario.solution.reset();
    scenario.tradeoff.reset();
    return scenario;
}

} // namespace

Scenario onSubstrate(Scenario scenario, const Substrate &substrate)
{
    scenario.job.substrates = {substrate};
    for (Panel &panel : scenario.job.panels)
        panel.substrates.clear();
    for (ExistingPattern &own : scenario.job.existingPatterns) {
        if (own.width != substrate.width || own.height != substrate.height)
            own.count.reset();
    }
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

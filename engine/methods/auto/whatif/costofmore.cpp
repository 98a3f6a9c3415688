#include "costofmore.h"

#include "integermodel.h"
#include "tuning.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr std::int64_t morePanels = 1000;
constexpr double fourDecimals = 1e4;
// The planner waits for this after the plan is there, so all sizes together get a fifth of a second.
constexpr std::int64_t workForAllSizes = 200'000'000;
// With more sizes, a share of that would not even solve the LP.
constexpr std::size_t mostSizesForMore = 40;

std::optional<CostRange> riseFor(Run &run, std::size_t panel, const LimitedSearch &search)
{
    const Panel &size = run.job().panels[panel];
    if (size.quantity[0] + morePanels > limits::quantity || run.deadline().passed())
        return std::nullopt;
    Job job = run.job();
    job.panels[panel].quantity = size.quantity[0] + morePanels;
    Run larger = run.variant(job, tuning::shareOfTimeForTrial);
    const bool isImpossible = search(larger, workForAllSizes / std::ssize(run.job().panels));
    if (!larger.hasPlan())
        return isImpossible ? std::optional(CostRange{infinity, infinity}) : std::nullopt;
    const auto difference = [step = run.instance().costStep](double one, double other) {
        return fromBillionths(static_cast<Wide>(std::round((one - other) / step.toDouble())) * step.billionths());
    };
    // A plan for the larger order also meets this one, unless it then has too much surplus.
    const double least = std::max(difference(larger.bound(), run.bestCost()), size.maxSurplus ? -infinity : 0);
    return CostRange{least, difference(larger.bestCost(), run.bound())};
}

} // namespace

void addPrices(Run &run, const DualPrices &prices)
{
    std::vector<double> costs;
    for (const Panel &panel : run.job().panels)
        costs.push_back(std::round(morePanels * fourDecimals * prices.ofPanels[costs.size()] / panel.yield.toDouble()
                                   / static_cast<double>(run.instance().bundle))
                        / fourDecimals);
    run.amend([&](Plan &plan) { plan.glassCostPerThousand = costs; });
}

void addCostOfMore(Run &run, const LimitedSearch &search)
{
    if (run.job().panels.size() > mostSizesForMore)
        return;
    std::vector<std::optional<CostRange>> rises;
    for (std::size_t panel = 0; panel < run.job().panels.size(); ++panel)
        rises.push_back(riseFor(run, panel, search));
    if (std::ranges::any_of(rises, [](const auto &rise) { return rise.has_value(); }))
        run.amend([&](Plan &plan) { plan.costOfThousandMore = std::move(rises); });
}

} // namespace glassplan

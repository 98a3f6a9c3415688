#include "summary.h"

#include "console.h"
#include "totals.h"

#include <cmath>

namespace glassplan {

namespace {

using Table = std::vector<std::vector<std::string>>;

std::string patternLines(const Plan &plan)
{
    Table table{{"Pattern", "Substrate", "Count", "Utilisation"}};
    std::vector<std::string> contents{"Panels"};
    for (const Pattern &pattern : plan.patterns) {
        table.push_back({std::to_string(table.size()) + (pattern.existing ? " (existing)" : ""),
                         plan.job.substrates[pattern.substrate].name, std::to_string(pattern.count),
                         formatPercent(utilisationOf(pattern, plan.job))});
        std::string &content = contents.emplace_back();
        for (const PanelCount &size : panelCounts(pattern))
            content += (content.empty() ? "" : ", ") + std::to_string(size.count) + " × "
                + plan.job.panels[size.panel].name;
    }
    std::string text = formatTable(table);
    std::size_t at = 0;
    for (const std::string &content : contents) {
        at = text.find('\n', at);
        text.insert(at, "  " + printable(content));
        at += content.size() + 3;
    }
    return text;
}

std::string rangeText(const std::optional<CostRange> &range)
{
    if (!range || std::isinf(range->least))
        return range ? "impossible" : "not known";
    return formatCost(range->least) + (range->least == range->most ? "" : " to " + formatCost(range->most));
}

std::string panelLines(const Plan &plan, const Totals &totals)
{
    const bool priced = tellsCostOfMore(plan);
    Table table{{"Panel", "Ordered", "Needed", "Cut", "Surplus"}};
    if (priced)
        table.back().emplace_back(costIsSubstrateCount(plan.job) ? "Substrates for 1,000 more" : "Cost of 1,000 more");
    for (std::size_t index = 0; index < plan.job.panels.size(); ++index) {
        const PanelTotals &made = totals.panels[index];
        table.push_back({plan.job.panels[index].name, std::to_string(plan.job.panels[index].quantity),
                         std::to_string(made.needed), std::to_string(made.cut), std::to_string(made.surplus)});
        if (priced)
            table.back().push_back(rangeText(costOfMore(plan, index)));
    }
    return formatTable(table);
}

} // namespace

std::string verdictOf(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    if (totals.provenOptimal)
        return "proven optimal";
    if (plan.lowerBound <= 0)
        return "no bound is known";
    // The gap is rounded up, so that the claim stays true.
    const int decimals = totals.gap < 0.001 ? 4 : 2;
    const double scale = std::pow(10, decimals);
    return "at most " + formatNumber(std::ceil(totals.gap * 100 * scale) / scale, decimals) + "% above the optimum";
}

std::string counted(std::int64_t count, const std::string &noun)
{
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string formatPercent(double share)
{
    const auto tenths = std::llround(std::abs(share) * 1000);
    return (share < 0 && tenths > 0 ? "-" : "") + std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + "%";
}

std::string summaryOf(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    std::string text = counted(totals.substrates, "substrate") + " in " + counted(std::ssize(plan.patterns), "pattern");
    if (!costIsSubstrateCount(plan.job))
        text += ", cost " + formatCost(totals.cost);
    text += ": " + verdictOf(plan) + "\nLower bound " + formatCost(plan.lowerBound) + ", utilisation "
        + formatPercent(totals.utilisation) + ", method " + printable(plan.method) + ", " + formatNumber(plan.seconds)
        + " s\n";
    if (plan.usedLength)
        text += "Used length " + formatLength(*plan.usedLength, plan.job.unit) + " " + unitSymbol(plan.job.unit) + "\n";
    for (const Statistic &statistic : plan.statistics)
        text += printable(statistic.key) + " " + formatNumber(statistic.value) + "\n";
    for (const Message &note : plan.notes)
        text += "Note: " + printable(note.toString()) + "\n";
    return text + "\n" + patternLines(plan) + "\n" + panelLines(plan, totals);
}

} // namespace glassplan

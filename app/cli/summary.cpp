#include "summary.h"

#include "console.h"
#include "saving.h"
#include "schedulesummary.h"
#include "scribe.h"
#include "totals.h"

#include <cmath>

namespace glassplan {

namespace {

using Table = std::vector<std::vector<std::string>>;

// The scribe sequences of more panels would take seconds.
constexpr std::int64_t mostPlacementsScribed = 100'000;

std::string formatTenths(double value)
{
    const auto tenths = std::llround(std::abs(value) * 10);
    return (value < 0 && tenths > 0 ? "-" : "") + std::to_string(tenths / 10) + "." + std::to_string(tenths % 10);
}

std::string patternLines(const Plan &plan)
{
    Table table{{"Pattern", "Substrate", "Count", "Utilisation", "Stages", "Cuts", "Scribe m"}};
    std::vector<std::string> contents{"Panels"};
    const bool isLarge = placementCount(plan) > mostPlacementsScribed;
    for (const Pattern &pattern : plan.patterns) {
        const auto scribe = isLarge ? std::nullopt : scribeTotalsOf(plan, table.size() - 1);
        table.push_back({std::to_string(table.size())
                             + (pattern.locked         ? " (locked)"
                                    : pattern.existing ? " (existing)"
                                                       : ""),
                         plan.job.substrates[pattern.substrate].name, std::to_string(pattern.count),
                         formatPercent(utilisationOf(pattern, plan.job)), scribe ? std::to_string(scribe->stages) : "-",
                         scribe ? std::to_string(scribe->cuts) : "-", scribe ? formatTenths(scribe->metres) : "-"});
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

std::string lockLine(const Plan &plan)
{
    const std::optional<CostOfLocks> locks = costOfLocks(plan);
    if (!locks)
        return {};
    return "The locks add " + (locks->amount > 0 ? amountOf(locks->amount, plan.job) : "nothing")
        + (locks->isProven ? " to the free optimum\n" : " to the best free plan found\n");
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
        table.push_back({plan.job.panels[index].name,
                         std::to_string(plan.job.panels[index].quantity.total(periodCount(plan.job))),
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
    if (hasPrices(plan.job))
        return "within " + formatCost(std::ceil((totals.cost - plan.lowerBound) * 100) / 100, 2)
            + " of the best margin";
    if (plan.lowerBound <= 0)
        return "no bound is known";
    if (const std::optional<std::int64_t> substrates = gapInSubstrates(plan))
        return (costIsSubstrateCount(plan.job) ? "within " : "within the cost of ") + counted(*substrates, "substrate")
            + " of the optimum";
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
    return formatTenths(share * 100) + "%";
}

std::string amountOf(double cost, const Job &job)
{
    return costIsSubstrateCount(job) ? counted(std::llround(cost), "substrate") : formatCost(cost, 2) + " in cost";
}

std::string figureOf(const Totals &totals, const Job &job)
{
    return (hasPrices(job) ? "margin " + formatCost(totals.margin) : "cost " + formatCost(totals.cost))
        + (job.currency.empty() ? "" : " " + printable(job.currency));
}

std::string leanAdvice(const Plan &plan)
{
    if (plan.lean.empty())
        return {};
    const double cost = totalsOf(plan).cost;
    const double more = totalsOf(withPatterns(plan, plan.lean)).cost - cost;
    const std::string amount = costIsSubstrateCount(plan.job)
        ? "need only " + counted(std::llround(more), "more substrate")
        : "cost only " + formatCost(more, 2) + " more";
    // The percentage is rounded up, so that the option admits this plan.
    return counted(std::ssize(plan.lean), "pattern") + " " + amount + ". For such a plan, add --within "
        + formatNumber(std::ceil(more / cost * 1e5) / 1e3, 3) + "\n";
}

std::string summaryOf(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    std::string text = counted(totals.substrates, "substrate") + " in " + counted(std::ssize(plan.patterns), "pattern");
    if (!costIsSubstrateCount(plan.job))
        text += ", " + figureOf(totals, plan.job);
    text += ": " + verdictOf(plan)
        + (hasPrices(plan.job) ? "\nUpper bound " + formatCost(marginAt(plan.lowerBound, plan.job))
                               : "\nLower bound " + formatCost(plan.lowerBound))
        + ", utilisation " + formatPercent(totals.utilisation) + ", method " + printable(plan.method) + ", "
        + formatNumber(plan.seconds) + " s\n";
    text += costLines(plan, totals) + lockLine(plan) + leanAdvice(plan);
    if (plan.usedLength)
        text += "Used length " + formatLength(*plan.usedLength, plan.job.unit) + " " + unitSymbol(plan.job.unit) + "\n";
    for (const Statistic &statistic : plan.statistics)
        text += printable(statistic.key) + " " + formatNumber(statistic.value) + "\n";
    for (const Message &note : plan.notes)
        text += "Note: " + printable(note.toString()) + "\n";
    return text + (plan.patterns.empty() ? "" : "\n" + patternLines(plan)) + "\n" + panelLines(plan, totals)
        + scheduleTables(plan, totals);
}

} // namespace glassplan

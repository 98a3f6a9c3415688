#include "schedulesummary.h"

#include "console.h"
#include "saving.h"
#include "summary.h"

namespace glassplan {

namespace {

class PeriodTable
{
public:
    PeriodTable(const std::string &title, const Job &job)
        : m_periods(periodCount(job))
    {
        addRow(title, [&](std::size_t period) { return job.periods.empty() ? "" : job.periods[period]; });
    }

    void addRow(const std::string &title, const std::function<std::string(std::size_t period)> &cell)
    {
        m_rows.push_back({title});
        for (std::size_t period = 0; period < m_periods; ++period)
            m_rows.back().push_back(cell(period));
    }

    std::string text() const { return m_rows.size() > 1 ? "\n" + formatTable(m_rows) : ""; }

private:
    std::size_t m_periods;
    std::vector<std::vector<std::string>> m_rows;
};

std::string scheduleTable(const Plan &plan, const Totals &totals)
{
    const Job &job = plan.job;
    PeriodTable table("Schedule", job);
    for (std::size_t index = 0; index < plan.patterns.size() && !job.periods.empty(); ++index) {
        table.addRow("Pattern " + std::to_string(index + 1), [&](std::size_t period) {
            const std::int64_t count = plan.patterns[index].countIn(period);
            return count == 0 ? "-" : std::to_string(count);
        });
    }
    for (std::size_t index = 0; index < job.substrates.size(); ++index) {
        const Substrate &line = job.substrates[index];
        table.addRow(line.name + " used",
                     [&](std::size_t period) { return std::to_string(totals.substratesByPeriod[index][period]); });
        if (const std::optional<ByPeriod> &available = line.available)
            table.addRow("  available", [&](std::size_t period) { return std::to_string((*available)[period]); });
        if (index < plan.worthOfCapacity.size() && !plan.worthOfCapacity[index].empty())
            table.addRow("  1,000 more are worth about",
                         [&](std::size_t period) { return formatNumber(plan.worthOfCapacity[index][period], 0); });
    }
    return table.text();
}

std::string balanceTable(const Plan &plan, const Totals &totals)
{
    PeriodTable table("On hand at the end (owed if negative)", plan.job);
    PeriodTable unsold("Left unsold", plan.job);
    for (std::size_t index = 0; const PanelTotals &panel : totals.panels) {
        const std::string &name = plan.job.panels[index++].name;
        table.addRow(name, [&](std::size_t period) { return std::to_string(panel.periods[period].wholeOnHand); });
        if (panel.unsold > 0)
            unsold.addRow(name, [&](std::size_t period) { return std::to_string(panel.periods[period].unsold); });
    }
    return table.text() + unsold.text();
}

} // namespace

std::string aloneLine(const Plan &plan)
{
    if (!plan.periodsAlone)
        return {};
    const PeriodsAlone &alone = *plan.periodsAlone;
    if (alone.failedPeriod)
        return "Planning each period alone fails in " + printable(plan.job.periods[*alone.failedPeriod]) + ".\n";
    const Saving saving = savingOf(totalsOf(plan).cost, alone.cost, plan.job);
    const std::string figure = hasPrices(plan.job)
        ? "gives a margin of about " + formatCost(marginAt(alone.cost, plan.job), 2)
        : "costs about " + formatCost(alone.cost, 2);
    return "Planning each period alone " + figure + ", with " + counted(alone.patterns, "pattern")
        + (saving.amount > 0 ? ". This plan is " + formatCost(saving.amount, 2) + " better.\n" : ".\n");
}

std::string costLines(const Plan &plan, const Totals &totals)
{
    if (!isScheduled(plan.job))
        return {};
    std::string text;
    if (!costIsSubstrateCount(plan.job)) {
        text = (hasPrices(plan.job) ? "Revenue " + formatCost(totals.revenue, 2) + ", less glass " : "Glass ")
            + formatCost(totals.glassCost, 2) + ", set-ups " + formatCost(totals.setupCost, 2) + ", holding "
            + formatCost(totals.holdingCost, 2) + ", lateness " + formatCost(totals.lateCost, 2) + "\n";
    }
    return text + aloneLine(plan);
}

std::string scheduleTables(const Plan &plan, const Totals &totals)
{
    return isScheduled(plan.job) ? scheduleTable(plan, totals) + balanceTable(plan, totals) : "";
}

} // namespace glassplan

#include "schedulesheets.h"

#include "saving.h"
#include "sheetwriter.h"

namespace glassplan {

namespace {

class ScheduleSheetMaker : SheetWriter
{
public:
    ScheduleSheetMaker(const Plan &plan, Message::Translator translate)
        : SheetWriter(std::move(translate))
        , m_plan(plan)
        , m_job(plan.job)
        , m_totals(totalsOf(plan))
    {
    }

    OutputSheet costs(const std::optional<Plan> &batch) const
    {
        OutputSheet sheet{say(Message("sheet.costs", "Costs")).text,
                          {{{}, heading(Message("sheet.this-plan", "This plan"))}}};
        const std::optional<Totals> ofBatch = batch ? std::optional(totalsOf(*batch)) : std::nullopt;
        if (batch)
            sheet.rows.back().push_back(heading(Message("sheet.batch", "Batch")));
        const auto add = [&](const Message &title, double Totals::*figure) {
            sheet.rows.push_back({heading(title), cost(m_totals.*figure)});
            if (ofBatch)
                sheet.rows.back().push_back(cost((*ofBatch).*figure));
        };
        add(Message("sheet.glass", "Glass"), &Totals::glassCost);
        add(Message("sheet.setups", "Set-ups"), &Totals::setupCost);
        add(Message("sheet.holding", "Holding"), &Totals::holdingCost);
        add(Message("sheet.lateness", "Lateness"), &Totals::lateCost);
        add(Message("sheet.cost", "Cost"), &Totals::spending);
        if (hasPrices(m_job)) {
            add(Message("sheet.revenue", "Revenue"), &Totals::revenue);
            add(Message("sheet.margin", "Margin"), &Totals::margin);
        }
        if (const std::optional<PeriodsAlone> &alone = m_plan.periodsAlone) {
            sheet.rows.emplace_back();
            if (alone->failedPeriod)
                sheet.rows.push_back({heading(Message("sheet.alone", "Each period alone fails in")),
                                      {m_job.periods[*alone->failedPeriod]}});
            else if (hasPrices(m_job))
                sheet.rows.push_back({heading(Message("sheet.alone", "Margin with each period alone")),
                                      cost(marginAt(alone->cost, m_job))});
            else
                sheet.rows.push_back(
                    {heading(Message("sheet.alone", "Cost with each period alone")), cost(alone->cost)});
        }
        return sheet;
    }

    OutputSheet schedule() const
    {
        OutputSheet sheet{say(Message("sheet.schedule", "Schedule")).text,
                          {withPeriods(headings({pattern(), substrate()}))}};
        sheet.rows.back().push_back(heading(Message("sheet.total", "Total")));
        for (std::size_t index = 0; const Pattern &cut : m_plan.patterns) {
            addRow(sheet, {numbered(index++), {m_job.substrates[cut.substrate].name}},
                   [&](std::size_t period) { return whole(cut.countIn(period)); });
            sheet.rows.back().push_back(whole(cut.count));
        }
        for (std::size_t index = 0; index < m_job.substrates.size(); ++index) {
            const Substrate &line = m_job.substrates[index];
            sheet.rows.emplace_back();
            addRow(sheet, {heading(Message("sheet.used", "Used")), {line.name}},
                   [&](std::size_t period) { return whole(m_totals.substratesByPeriod[index][period]); });
            sheet.rows.back().push_back(whole(m_totals.substratesByType[index]));
            if (const std::optional<ByPeriod> &available = line.available) {
                addRow(sheet, {heading(Message("sheet.available", "Available")), {line.name}},
                       [&](std::size_t period) { return whole((*available)[period]); });
            }
            if (index < m_plan.worthOfCapacity.size() && !m_plan.worthOfCapacity[index].empty()) {
                addRow(sheet, {heading(Message("sheet.worth", "1,000 more are worth about")), {line.name}},
                       [&](std::size_t period) { return cost(m_plan.worthOfCapacity[index][period]); });
            }
        }
        return sheet;
    }

    // A row for each panel in each period.
    OutputSheet balance() const
    {
        OutputSheet sheet{
            say(Message("sheet.balance", "Balance")).text,
            {headings({panel(), Message("sheet.period", "Period"), Message("sheet.opening", "On hand at the start"),
                       Message("sheet.output", "Good panels made"), Message("sheet.demand", "Demand"),
                       Message("sheet.unsold", "Unsold"), Message("sheet.closing", "On hand at the end"),
                       Message("sheet.owed", "Owed at the end")})}};
        for (std::size_t index = 0; index < m_job.panels.size(); ++index) {
            auto before = static_cast<double>(m_job.panels[index].stock);
            for (std::size_t period = 0; const PeriodBalance &now : m_totals.panels[index].periods) {
                sheet.rows.push_back({{m_job.panels[index].name},
                                      {nameOf(period++)},
                                      real(std::max(0.0, before)),
                                      real(now.output),
                                      whole(now.demand),
                                      whole(now.unsold),
                                      real(std::max(0.0, now.onHand)),
                                      real(std::max(0.0, -now.onHand))});
                before = now.onHand;
            }
        }
        return sheet;
    }

private:
    std::string nameOf(std::size_t period) const { return m_job.periods.empty() ? "" : m_job.periods[period]; }

    Row withPeriods(Row row) const
    {
        for (std::size_t period = 0; period < periodCount(m_job); ++period)
            row.push_back(m_job.periods.empty() ? heading(substrates()) : Cell{nameOf(period), Type::Heading});
        return row;
    }

    void addRow(OutputSheet &sheet, Row row, const std::function<Cell(std::size_t period)> &cell) const
    {
        for (std::size_t period = 0; period < periodCount(m_job); ++period)
            row.push_back(cell(period));
        sheet.rows.push_back(std::move(row));
    }

    const Plan &m_plan;
    const Job &m_job;
    Totals m_totals;
};

} // namespace

std::vector<OutputSheet> scheduleSheets(const Plan &plan, const std::optional<Plan> &batch,
                                        const Message::Translator &translate)
{
    if (!isScheduled(plan.job))
        return {};
    const ScheduleSheetMaker maker(plan, translate);
    return {maker.costs(batch), maker.schedule(), maker.balance()};
}

} // namespace glassplan

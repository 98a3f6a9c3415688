#include "scheduletables.h"

#include "saving.h"
#include "wording.h"

#include <cmath>

namespace glassplan {

namespace {

TextTable byPeriod(const QString &title, const Job &job)
{
    TextTable table{{{title}}};
    for (std::size_t period = 0; period < periodCount(job); ++period)
        table.columns.push_back({periodText(job, period), Qt::AlignRight});
    return table;
}

void addByPeriod(TextTable &table, const QString &title, const std::function<QString(std::size_t period)> &text)
{
    QStringList cells{title};
    for (std::size_t period = 0; period + 1 < table.columns.size(); ++period)
        cells.append(text(period));
    table.add(cells);
}

QString countOrDash(std::int64_t count)
{
    return count == 0 ? "–" : countText(count);
}

} // namespace

QString periodText(const Job &job, std::size_t period)
{
    return job.periods.empty() ? Words::tr("In all") : nameText(job.periods[period]);
}

TextTable scheduleTable(const Plan &plan, const Totals &totals)
{
    const Job &job = plan.job;
    TextTable table = byPeriod(Words::tr("Substrates"), job);
    for (std::size_t line = 0; line < job.substrates.size(); ++line) {
        const Substrate &substrate = job.substrates[line];
        table.addHeading(nameText(substrate.name));
        for (std::size_t index = 0; index < plan.patterns.size(); ++index) {
            if (const Pattern &pattern = plan.patterns[index]; pattern.substrate == line) {
                addByPeriod(table, Words::tr("Pattern %1").arg(index + 1),
                            [&](std::size_t period) { return countOrDash(pattern.countIn(period)); });
            }
        }
        addByPeriod(table, Words::tr("Used"),
                    [&](std::size_t period) { return countText(totals.substratesByPeriod[line][period]); });
        if (const std::optional<ByPeriod> &available = substrate.available)
            addByPeriod(table, Words::tr("Available"),
                        [&](std::size_t period) { return countText((*available)[period]); });
        if (line < plan.worthOfCapacity.size() && !plan.worthOfCapacity[line].empty()) {
            //: What 1,000 more substrates of capacity would be worth
            addByPeriod(table, Words::tr("1,000 more are worth about"), [&](std::size_t period) {
                const double worth = plan.worthOfCapacity[line][period];
                return costText(worth, worth < 100 ? 1 : 0);
            });
        }
    }
    return table;
}

// Yield leaves fractions of a panel. Stock is rounded down and a backlog up, as when rolling forward.
TextTable balanceTable(const Job &job, const Totals &totals, std::size_t panel)
{
    const std::vector<PeriodBalance> &periods = totals.panels[panel].periods;
    TextTable table = byPeriod(Words::tr("Panels"), job);
    const auto add = [&](const QString &title, const std::function<std::int64_t(const PeriodBalance &)> &count) {
        addByPeriod(table, title, [&](std::size_t period) { return countOrDash(count(periods[period])); });
    };
    add(Words::tr("Demand"), [](const PeriodBalance &now) { return now.demand; });
    if (const Panel &own = job.panels[panel]; own.price && own.minQuantity.total(periods.size()) > 0)
        addByPeriod(table, Words::tr("Least quantity"),
                    [&](std::size_t period) { return countOrDash(own.minQuantity[period]); });
    if (job.panels[panel].price)
        add(Words::tr("Left unsold"), [](const PeriodBalance &now) { return now.unsold; });
    add(Words::tr("Good panels made"), [](const PeriodBalance &now) { return std::llround(now.output); });
    add(Words::tr("In stock at the end"),
        [](const PeriodBalance &now) { return std::max<std::int64_t>(0, now.wholeOnHand); });
    if (job.panels[panel].lateCost && periods.size() > 1)
        add(Words::tr("Owed at the end"),
            [](const PeriodBalance &now) { return std::max<std::int64_t>(0, -now.wholeOnHand); });
    return table;
}

QString costPartsText(const Plan &plan, const Totals &totals)
{
    if (!isScheduled(plan.job) || costIsSubstrateCount(plan.job))
        return {};
    return factsText({Words::tr("Glass %1").arg(moneyText(totals.glassCost, plan.job)),
                      Words::tr("set-ups %1").arg(moneyText(totals.setupCost, plan.job)),
                      Words::tr("holding %1").arg(moneyText(totals.holdingCost, plan.job)),
                      Words::tr("lateness %1").arg(moneyText(totals.lateCost, plan.job))});
}

QString periodsAloneText(const Plan &plan, const Totals &totals)
{
    if (!plan.periodsAlone)
        return {};
    const PeriodsAlone &alone = *plan.periodsAlone;
    if (alone.failedPeriod)
        return Words::tr("Planning each period alone fails in %1.").arg(periodText(plan.job, *alone.failedPeriod));
    const double more = alone.cost - totals.cost;
    QString text = Words::tr("Planning each period alone gives %1 and does as well.");
    if (more > 0) {
        text = hasPrices(plan.job) ? Words::tr("Planning each period alone gives %1 and earns about %2 less.")
                                   : Words::tr("Planning each period alone gives %1 and costs about %2 more.");
    } else if (more < 0) {
        text = Words::tr("Planning each period alone gives %1 and does better by %2.");
    }
    return more == 0 ? text.arg(patternsText(alone.patterns))
                     : text.arg(patternsText(alone.patterns), moneyText(std::abs(more), plan.job));
}

std::int64_t unsoldIn(const Totals &totals)
{
    std::int64_t unsold = 0;
    for (const PanelTotals &panel : totals.panels)
        unsold += panel.unsold;
    return unsold;
}

} // namespace glassplan

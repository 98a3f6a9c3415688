#include "schedulepages.h"

#include "colours.h"
#include "scheduletables.h"
#include "wording.h"

#include <cmath>
#include <span>

namespace glassplan {

namespace {

// In points, these leave room for a row's title and for figures of ten million.
constexpr double titleWidth = 125;
constexpr double periodWidth = 50;

void addInParts(PageFlow &flow, const TextTable &table)
{
    const qsizetype periods = std::ssize(table.columns) - 1;
    double width = periodWidth;
    for (const TextTable::Column &column : std::span(table.columns).subspan(1))
        width = std::max(width, std::min(2 * periodWidth, Lettering(8, true).width(column.title) + 10));
    const auto most = static_cast<qsizetype>(std::max(1.0, (flow.size().width() - titleWidth) / width));
    const qsizetype parts = (periods + most - 1) / most;
    for (qsizetype part = 0; part < parts; ++part) {
        const auto first = 1 + periods * part / parts;
        const auto end = 1 + periods * (part + 1) / parts;
        TextTable some{{table.columns.front()}, table.rows};
        some.columns.insert(some.columns.end(), table.columns.begin() + first, table.columns.begin() + end);
        for (TextTable::Row &row : some.rows)
            row.cells = row.cells.first(1) + row.cells.mid(first, end - first);
        flow.skip(part > 0 ? 8 : 0);
        flow.table(some);
    }
}

} // namespace

void addSchedule(PageFlow &flow, const Plan &plan, const Totals &totals)
{
    const Job &job = plan.job;
    flow.heading(Words::tr("Schedule"));
    addInParts(flow, scheduleTable(plan, totals));
    TextTable balances;
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        const Panel &panel = job.panels[index];
        QStringList facts{keyedName(job, index)};
        for (const RuleText &term : termsOf(panel)) {
            if (!term.usual)
                facts.append(Words::tr("%1: %2").arg(term.label, term.value));
        }
        const TextTable own = balanceTable(job, totals, index);
        balances.columns = own.columns;
        balances.addHeading(factsText(facts));
        balances.rows.insert(balances.rows.end(), own.rows.begin(), own.rows.end());
    }
    flow.heading(Words::tr("Balance of each panel"));
    addInParts(flow, balances);
}

void addPeriodSummary(PageFlow &flow, const Plan &plan, std::size_t period)
{
    const Job &job = plan.job;
    TextTable patterns{{{Words::tr("Pattern"), Qt::AlignRight},
                        {Words::tr("Substrates"), Qt::AlignRight},
                        {Words::tr("Substrate")},
                        {Words::tr("Panels on each")}}};
    std::int64_t substrates = 0;
    for (std::size_t index = 0; index < plan.patterns.size(); ++index) {
        if (const Pattern &pattern = plan.patterns[index]; pattern.countIn(period) > 0) {
            substrates += pattern.countIn(period);
            patterns.add({QString::number(index + 1), countText(pattern.countIn(period)),
                          nameText(job.substrates[pattern.substrate].name), contentsText(pattern, job)});
        }
    }
    flow.text(Words::tr("%1: %2").arg(
                  periodText(job, period),
                  Words::tr("%1 in %2").arg(substratesText(substrates), patternsText(std::ssize(patterns.rows)))),
              19, true);
    if (substrates > 0) {
        flow.heading(Words::tr("Patterns"));
        flow.table(patterns);
    }
    TextTable panels{{{Words::tr("Key"), Qt::AlignHCenter}, {Words::tr("Panel")}}};
    for (const QString &title : {Words::tr("Demand"), Words::tr("Good panels made"), Words::tr("In stock at the end"),
                                 Words::tr("Owed at the end")})
        panels.columns.push_back({title, Qt::AlignRight});
    if (hasPrices(job))
        panels.columns.push_back({Words::tr("Left unsold"), Qt::AlignRight});
    for (std::size_t index = 0; const PanelTotals &panel : totalsOf(plan).panels) {
        const PeriodBalance &now = panel.periods[period];
        QStringList cells{panelKey(index),
                          nameText(job.panels[index].name),
                          countText(now.demand),
                          countText(std::llround(now.output)),
                          countText(std::max<std::int64_t>(0, now.wholeOnHand)),
                          countText(std::max<std::int64_t>(0, -now.wholeOnHand))};
        if (hasPrices(job))
            cells.append(countText(now.unsold));
        panels.add(cells, panelColour(index++));
    }
    flow.heading(Words::tr("Balance of each panel"));
    flow.table(panels);
}

} // namespace glassplan

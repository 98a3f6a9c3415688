#include "comparison.h"

#include "answerwording.h"
#include "changes.h"
#include "figures.h"
#include "saving.h"
#include "tradeoff.h"
#include "verdict.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <set>

namespace glassplan {

namespace {

using Scenarios = std::vector<ComparedScenario>;

// The currency is shown only if no two differ.
FigureChoice choiceFor(const Scenarios &scenarios)
{
    FigureChoice choice;
    std::set<std::string> currencies;
    for (const ComparedScenario &scenario : scenarios) {
        if (scenario.isTicked) {
            choice.include(scenario.plan ? scenario.plan->job : scenario.job);
            currencies.insert(scenario.job.currency);
        }
    }
    currencies.erase("");
    choice.currency = currencies.size() == 1 ? *currencies.begin() : std::string();
    return choice;
}

QString statusText(const ComparedScenario &scenario)
{
    if (!scenario.plan)
        return scenario.failure.isEmpty() ? Words::tr("not solved yet") : Words::tr("no plan");
    return scenario.outOfDate ? Words::tr("out of date") : verdictText(*scenario.plan);
}

QString batchSavingText(const ComparedScenario &scenario)
{
    if (!scenario.hasCurrentPlan() || !scenario.plan || !scenario.batch)
        return "–";
    const auto [amount, share] = savingOf(totalsOf(*scenario.plan).cost, totalsOf(*scenario.batch).cost, scenario.job);
    const QString saving = share ? percentText(*share) : amountText(amount);
    return breaksPatternLimit(*scenario.batch, scenario.job) ? Words::tr("%1 (batch has too many patterns)").arg(saving)
                                                             : saving;
}

// A figure, and for those that decide, a second column with its difference from the baseline.
struct FigureColumn
{
    QString title;
    std::function<double(const Plan &, const Totals &)> valueOf; // It is not a number if the plan has no such figure.
    QString (*textOf)(double);
    bool hasDifference = false;

    QString differenceText(double value, double base) const
    {
        const double change = value - base;
        if (std::isnan(change) || std::abs(change) <= 1e-12 * std::abs(base))
            return std::isnan(change) ? "–" : "0";
        // It has no more decimals than the figures, unless it would vanish.
        return (change > 0 ? "+" : "−")
            + textOf(std::abs(base) >= 1000 && std::abs(change) >= 1 ? std::round(std::abs(change)) : std::abs(change));
    }
};

std::vector<FigureColumn> columnsFor(const Scenarios &scenarios)
{
    const FigureChoice choice = choiceFor(scenarios);
    const Verdict::Measure measure = measureOf(scenarios);
    const auto any = [&](auto test) {
        return std::ranges::any_of(scenarios,
                                   [&](const ComparedScenario &one) { return one.isTicked && test(one.job); });
    };
    std::vector<FigureColumn> columns;
    if (choice.margin) {
        columns.push_back(
            {withCurrency(Words::tr("Margin"), choice.currency),
             [](const Plan &plan, const Totals &totals) { return hasPrices(plan.job) ? totals.margin : std::nan(""); },
             amountText, measure == Verdict::Measure::Margin});
    }
    columns.push_back({Words::tr("Substrates"),
                       [](const Plan &, const Totals &totals) { return static_cast<double>(totals.substrates); },
                       amountText, true});
    if (any([](const Job &job) { return !costIsSubstrateCount(job); })) {
        columns.push_back({withCurrency(Words::tr("Cost"), choice.currency),
                           [](const Plan &, const Totals &totals) { return totals.spending; }, amountText,
                           measure == Verdict::Measure::Cost});
    }
    columns.push_back({Words::tr("Glass area (m²)"),
                       [](const Plan &, const Totals &totals) { return totals.glassArea; }, areaText,
                       measure == Verdict::Measure::GlassArea});
    columns.push_back({Words::tr("Glass utilisation"),
                       [](const Plan &, const Totals &totals) { return totals.utilisation; }, percentText});
    columns.push_back({Words::tr("Patterns"),
                       [](const Plan &plan, const Totals &) { return static_cast<double>(plan.patterns.size()); },
                       amountText});
    return columns;
}

// An earlier plan's figures would be taken for those of the scenario as it stands, so they are left out.
std::vector<double> valuesOf(const ComparedScenario &scenario, const std::vector<FigureColumn> &columns)
{
    std::vector<double> values(columns.size(), std::nan(""));
    if (scenario.plan && !scenario.outOfDate) {
        std::ranges::transform(columns, values.begin(),
                               [&, totals = totalsOf(*scenario.plan)](const FigureColumn &column) {
                                   return column.valueOf(*scenario.plan, totals);
                               });
    }
    return values;
}

} // namespace

Scenarios tickedOf(Scenarios scenarios)
{
    std::erase_if(scenarios, [](const ComparedScenario &scenario) { return !scenario.isTicked; });
    return scenarios;
}

std::optional<std::size_t> baselineOf(const Scenarios &scenarios)
{
    std::optional<std::size_t> baseline;
    for (std::size_t index = 0; index < scenarios.size(); ++index) {
        if (scenarios[index].isTicked && (!baseline || scenarios[index].isBaseline))
            baseline = index;
    }
    return baseline;
}

TextTable comparisonTable(const Scenarios &scenarios)
{
    constexpr qsizetype mostChanges = 6;
    const std::vector<FigureColumn> columns = columnsFor(scenarios);
    TextTable table{{{Words::tr("Scenario")}}};
    for (const FigureColumn &column : columns) {
        table.columns.push_back({column.title, Qt::AlignRight});
        if (column.hasDifference)
            table.columns.push_back({Words::tr("Against baseline"), Qt::AlignRight});
    }
    table.columns.insert(table.columns.end(),
                         {{Words::tr("Saving against batch"), Qt::AlignRight},
                          {Words::tr("Gap to the optimum"), Qt::AlignHCenter},
                          {Words::tr("What differs")}});
    const std::optional<std::size_t> baseline = baselineOf(scenarios);
    const std::vector<double> bases = baseline ? valuesOf(scenarios[*baseline], columns) : std::vector<double>();
    for (const ComparedScenario &scenario : scenarios) {
        table.add({scenario.name.simplified()});
        if (!scenario.isTicked || !baseline)
            continue;
        const ComparedScenario &base = scenarios[*baseline];
        QStringList &cells = table.rows.back().cells;
        const std::vector<double> values = valuesOf(scenario, columns);
        for (std::size_t index = 0; index < columns.size(); ++index) {
            cells.append(std::isnan(values[index]) ? "–" : columns[index].textOf(values[index]));
            if (columns[index].hasDifference)
                cells.append(&scenario == &base ? QString()
                                                : columns[index].differenceText(values[index], bases[index]));
        }
        const QStringList changes = changesBetween({{}, base.job, base.method}, scenario.job, scenario.method);
        cells << batchSavingText(scenario) << statusText(scenario)
              << (&scenario == &base      ? Words::tr("baseline")
                      : changes.isEmpty() ? Words::tr("nothing")
                                          : changesText(changes, mostChanges));
        if (!scenario.plan && !scenario.failure.isEmpty())
            cells.last() += "  ·  " + scenario.failure.simplified();
    }
    return table;
}

std::vector<BarChart> comparisonCharts(const Scenarios &scenarios)
{
    const FigureChoice choice = choiceFor(scenarios);
    const bool costsMislead = measureOf(scenarios) == Verdict::Measure::GlassArea;
    std::vector<BarChart> charts;
    for (const Figure &figure : figuresOf({}, choice))
        charts.push_back({figure.label,
                          {},
                          figure.isCost && costsMislead
                              ? Words::tr("Caution: the prices are not comparable. Go by glass area.")
                              : QString()});
    for (const ComparedScenario &scenario : scenarios) {
        const auto figures = [&](const std::optional<Plan> &plan) {
            return plan && !scenario.outOfDate ? figuresOf(*plan, choice) : std::vector<Figure>(charts.size());
        };
        const std::vector<Figure> batch = figures(scenario.batch);
        const std::vector<Figure> mixed = figures(scenario.plan);
        const QString name = scenario.name.simplified();
        for (std::size_t index = 0; index < charts.size(); ++index) {
            charts[index].pairs.push_back(
                {scenario.plan && scenario.outOfDate ? Words::tr("(out of date) %1").arg(name) : name,
                 {batch[index].value, batch[index].text},
                 {mixed[index].value, mixed[index].text}});
        }
    }
    return charts;
}

} // namespace glassplan

#include "comparison.h"

#include "messagetext.h"
#include "saving.h"
#include "scheduletables.h"
#include "tradeoff.h"
#include "wording.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace glassplan {

namespace {

using Scenarios = std::vector<ComparedScenario>;
using Kind = ComparisonRow::Kind;

QString absent()
{
    return "–";
}

FigureChoice choiceFor(const Scenarios &scenarios)
{
    FigureChoice choice;
    for (const ComparedScenario &scenario : scenarios)
        choice.include(scenario.plan ? scenario.plan->job : scenario.job);
    return choice;
}

QString statusText(const ComparedScenario &scenario)
{
    if (!scenario.plan)
        return scenario.failure.isEmpty() ? Words::tr("not solved yet") : scenario.failure.simplified();
    return scenario.outOfDate ? Words::tr("out of date: the inputs have changed") : verdictText(*scenario.plan);
}

template<typename Text>
ComparisonRow resultRow(const QString &label, const Scenarios &scenarios, Text text)
{
    ComparisonRow row{Kind::Result, label, {}};
    for (const ComparedScenario &scenario : scenarios)
        row.cells.push_back({text(scenario)});
    return row;
}

// Methods that plan one job differ by what they found, however far that is from the optimum.
bool isUncertain(const ComparedScenario &one, const ComparedScenario &other)
{
    return one.plan && other.plan && !one.outOfDate && !other.outOfDate && one.plan->job != other.plan->job
        && isDifferenceUncertain(*one.plan, *other.plan);
}

// Only plans that are up to date compete, and a figure that all share marks none. A plan that may not truly differ from
// another is not marked, since all its figures could change.
void markBest(ComparisonRow &row, const BarChart &chart, const std::vector<bool> &mayWin, const Scenarios &scenarios,
              bool moreIsBetter)
{
    std::map<double, QString> texts;
    const auto competes = [&](std::size_t index) { return scenarios[index].plan && !scenarios[index].outOfDate; };
    for (std::size_t index = 0; index < scenarios.size(); ++index) {
        if (competes(index))
            texts[chart.pairs[index].mixed.value] = row.cells[index].text;
    }
    if (texts.empty() || texts.begin()->second == texts.rbegin()->second)
        return;
    const QString &best = moreIsBetter ? texts.rbegin()->second : texts.begin()->second;
    for (std::size_t index = 0; index < scenarios.size(); ++index)
        row.cells[index].marked = competes(index) && row.cells[index].text == best && mayWin[index];
}

// Whether `job` has a new size of substrate at the cost of one of `other`'s, as it does until sizes get a price.
bool isPricedAlike(const Job &job, const Job &other)
{
    return std::ranges::any_of(job.substrates, [&](const Substrate &own) {
        const auto sameSize = [&](const Substrate &theirs) {
            return std::minmax(own.width, own.height) == std::minmax(theirs.width, theirs.height);
        };
        return std::ranges::none_of(other.substrates, sameSize)
            && std::ranges::count(other.substrates, own.cost, &Substrate::cost) > 0;
    });
}

// Where two sizes are priced alike, the larger would win on cost whatever its glass, so no cost is marked.
void warnOfAlikePrices(std::vector<ComparisonRow> &rows, const Scenarios &scenarios)
{
    ComparisonRow warning{Kind::Result, Words::tr("Caution"), {}};
    bool any = false;
    for (auto scenario = scenarios.begin(); scenario != scenarios.end(); ++scenario) {
        const bool alike
            = scenario->plan && std::any_of(scenarios.begin(), scenario, [&](const ComparedScenario &earlier) {
                  return earlier.plan && isPricedAlike(scenario->plan->job, earlier.plan->job);
              });
        warning.cells.push_back(
            {alike ? Words::tr("Its substrate is priced like one of another size. Go by glass area.") : QString()});
        any = any || alike;
    }
    if (!any)
        return;
    for (ComparisonRow::Cell &cell : rows.back().cells)
        cell.marked = false;
    rows.push_back(std::move(warning));
}

// Names the earlier scenarios that each may not truly differ from.
std::optional<ComparisonRow> uncertainDifferences(const Scenarios &scenarios)
{
    constexpr qsizetype mostNames = 3;
    ComparisonRow warning{Kind::Result, Words::tr("Not certain"), {}};
    bool any = false;
    for (std::size_t index = 0; index < scenarios.size(); ++index) {
        QStringList names;
        for (std::size_t earlier = 0; earlier < index; ++earlier) {
            if (!isUncertain(scenarios[earlier], scenarios[index]))
                continue;
            names.append(Words::tr("“%1”").arg(scenarios[earlier].name.simplified()));
            any = true;
        }
        if (names.size() > mostNames)
            names = names.first(mostNames) << "…";
        warning.cells.push_back(
            {names.isEmpty()
                 ? QString()
                 : Words::tr("The difference in cost from %1 is not certain: it is within the gap to the optimum.")
                       .arg(names.join(", "))});
    }
    return any ? std::optional(warning) : std::nullopt;
}

// A plan for fewer months costs less, and is no better for that.
std::optional<ComparisonRow> differentPeriods(const Scenarios &scenarios)
{
    ComparisonRow warning{Kind::Result, Words::tr("Caution"), {}};
    const Job *first = nullptr;
    bool any = false;
    for (const ComparedScenario &scenario : scenarios) {
        first = first || !scenario.plan ? first : &scenario.plan->job;
        const bool differs = scenario.plan && scenario.plan->job.periods != first->periods;
        warning.cells.push_back(
            {differs ? Words::tr("It covers other periods, so no figure is marked as the best.") : QString()});
        any = any || differs;
    }
    return any ? std::optional(warning) : std::nullopt;
}

void appendResults(std::vector<ComparisonRow> &rows, const Scenarios &scenarios)
{
    rows.push_back({Kind::Heading, Words::tr("Results"), {}});
    rows.push_back({Kind::Result, {}, {scenarios.size(), {Words::tr("Mixed"), Words::tr("Batch")}}});
    const std::vector<BarChart> charts = comparisonCharts(scenarios);
    const std::vector<Figure> figures = figuresOf({}, choiceFor(scenarios));
    const std::optional<ComparisonRow> horizons = differentPeriods(scenarios);
    if (horizons)
        rows.push_back(*horizons);
    std::vector<bool> mayWin;
    for (const ComparedScenario &scenario : scenarios)
        mayWin.push_back(!horizons && std::ranges::none_of(scenarios, [&](const ComparedScenario &other) {
            return isUncertain(scenario, other);
        }));
    const auto shown = [](const BarChart::Bar &bar) { return bar.text.isEmpty() ? absent() : bar.text; };
    for (std::size_t figure = 0; figure < charts.size(); ++figure) {
        ComparisonRow &row = rows.emplace_back(ComparisonRow{Kind::Result, charts[figure].title, {}});
        for (const BarChart::Pair &pair : charts[figure].pairs)
            row.cells.push_back({shown(pair.mixed), shown(pair.batch)});
        if (figures[figure].hasBest)
            markBest(row, charts[figure], mayWin, scenarios, figures[figure].moreIsBetter);
        if (!figures[figure].isCost)
            continue;
        warnOfAlikePrices(rows, scenarios);
        if (std::optional<ComparisonRow> doubts = uncertainDifferences(scenarios))
            rows.push_back(std::move(*doubts));
    }
    rows.push_back(resultRow(Words::tr("Saving against batch"), scenarios, [](const ComparedScenario &scenario) {
        if (!scenario.plan || !scenario.batch)
            return absent();
        const auto [amount, share]
            = savingOf(totalsOf(*scenario.plan).cost, totalsOf(*scenario.batch).cost, scenario.plan->job);
        const QString saving = share ? percentText(*share) : amountText(amount);
        return breaksPatternLimit(*scenario.batch, scenario.plan->job)
            ? Words::tr("%1 (batch has too many patterns)").arg(saving)
            : saving;
    }));
    const auto aloneText = [](const ComparedScenario &scenario) {
        return scenario.plan ? periodsAloneText(*scenario.plan, totalsOf(*scenario.plan)) : QString();
    };
    if (std::ranges::any_of(scenarios, [](const ComparedScenario &one) { return one.plan && one.plan->periodsAlone; }))
        rows.push_back(resultRow(Words::tr("Each period alone"), scenarios, aloneText));
    rows.push_back(resultRow(Words::tr("Gap to the optimum"), scenarios, statusText));
    rows.push_back(resultRow(Words::tr("Method and time"), scenarios, [](const ComparedScenario &scenario) {
        if (!scenario.plan)
            return absent();
        const QString time = Words::tr("%1 s").arg(costText(scenario.plan->seconds, 3)).replace(u' ', QChar::Nbsp);
        return Words::tr("%1, %2").arg(methodTitle(scenario.plan->method), time);
    }));
}

// The inputs of all scenarios by name, in the order in which they first appear.
class Inputs
{
public:
    explicit Inputs(std::size_t scenarios)
        : m_scenarios(scenarios)
    {
    }

    // An input that only some scenarios have differs only if its values do, unless `always` is set.
    void set(std::size_t scenario, const QString &label, const QString &value, bool always = false)
    {
        const auto [entry, isNew] = m_rowOf.try_emplace(label, m_rows.size());
        if (isNew)
            m_rows.push_back({Kind::Input, label, {m_scenarios, {always ? absent() : QString()}}});
        m_rows[entry->second].cells[scenario].text = value;
    }

    void appendDifferences(std::vector<ComparisonRow> &rows)
    {
        for (ComparisonRow &row : m_rows) {
            QString first;
            bool differs = false;
            for (ComparisonRow::Cell &cell : row.cells) {
                if (cell.text.isEmpty()) {
                    cell.text = absent();
                    continue;
                }
                if (first.isEmpty())
                    first = cell.text;
                cell.marked = cell.text != first;
                differs = differs || cell.marked;
            }
            if (differs)
                rows.push_back(std::move(row));
        }
    }

private:
    std::size_t m_scenarios;
    std::map<QString, std::size_t> m_rowOf;
    std::vector<ComparisonRow> m_rows;
};

void addSubstrates(Inputs &inputs, std::size_t scenario, const Job &job)
{
    QStringList sizes;
    QStringList edges;
    QStringList costs;
    QStringList stocks;
    for (const Substrate &substrate : job.substrates) {
        sizes.append(substrateText(substrate, job.unit));
        edges.append(edgeText(substrate.edge, job.unit) + u' ' + unitText(job.unit));
        costs.append(costText(substrate.cost.toDouble(), 9));
        stocks.append(substrate.available ? countsText(*substrate.available) : limitText({}));
    }
    inputs.set(scenario, Words::tr("Periods"), job.periods.empty() ? Words::tr("none") : nameText(listOf(job.periods)));
    inputs.set(scenario, Words::tr("Substrate"), sizes.join("; "));
    inputs.set(scenario, Words::tr("Edge"), edges.join("; "));
    inputs.set(scenario, Words::tr("Cost of a substrate"), costs.join("; "));
    inputs.set(scenario, Words::tr("Substrates available"), stocks.join("; "));
}

void addPanels(Inputs &inputs, std::size_t scenario, const Job &job)
{
    const std::array labels{Words::tr("%1: quantity"), Words::tr("%1: size"),         Words::tr("%1: may be turned"),
                            Words::tr("%1: yield"),    Words::tr("%1: most surplus"), Words::tr("%1: family"),
                            Words::tr("%1: made on")};
    for (const Panel &panel : job.panels) {
        const QString name = nameText(panel.name);
        inputs.set(scenario, labels[0].arg(name), countsText(panel.quantity), true);
        inputs.set(scenario, labels[1].arg(name),
                   QString::fromStdString(formatSize(panel.width, panel.height, job.unit)));
        inputs.set(scenario, labels[2].arg(name), yesOrNo(panel.rotate));
        inputs.set(scenario, labels[3].arg(name), yieldText(panel.yield));
        inputs.set(scenario, labels[4].arg(name), limitText(panel.maxSurplus));
        inputs.set(scenario, labels[5].arg(name), panel.family.empty() ? Words::tr("none") : nameText(panel.family));
        inputs.set(scenario, labels[6].arg(name), madeOnText(panel));
        for (const RuleText &term : termsOf(panel))
            inputs.set(scenario, Words::tr("%1: %2").arg(name, term.label), term.value);
        inputs.set(scenario, Words::tr("%1: least quantity").arg(name), countsText(panel.minQuantity));
    }
}

} // namespace

void FigureChoice::include(const Job &job)
{
    margin = margin || hasPrices(job);
    costParts = costParts || (isScheduled(job) && !costIsSubstrateCount(job));
}

std::vector<Figure> figuresOf(const Plan &plan, FigureChoice choice)
{
    const Totals totals = totalsOf(plan);
    const auto counted = [](const QString &label, std::int64_t count) {
        return Figure{label, countText(count), static_cast<double>(count)};
    };
    const auto amount = [](const QString &label, double value) {
        return Figure{label, amountText(value), value, false, false};
    };
    std::vector<Figure> figures{
        counted(Words::tr("Substrates"), totals.substrates),
        {.label = Words::tr("Cost"),
         .text = choice.costParts ? amountText(totals.spending) : costText(totals.cost, totals.cost < 1000 ? 3 : 1),
         .value = totals.spending,
         .isCost = true}};
    if (choice.costParts) {
        figures.insert(figures.end(),
                       {amount(Words::tr("Glass"), totals.glassCost), amount(Words::tr("Set-ups"), totals.setupCost),
                        amount(Words::tr("Holding"), totals.holdingCost),
                        amount(Words::tr("Lateness"), totals.lateCost)});
    }
    figures.insert(
        figures.end(),
        {{Words::tr("Glass area (m²)"), costText(totals.glassArea, totals.glassArea < 100 ? 3 : 0), totals.glassArea},
         {Words::tr("Glass utilisation"), percentText(totals.utilisation), totals.utilisation, true},
         counted(Words::tr("Patterns"), std::ssize(plan.patterns)),
         counted(Words::tr("Surplus panels"), totals.surplus)});
    if (!choice.margin)
        return figures;
    figures.insert(figures.begin(),
                   {amount(Words::tr("Margin"), totals.margin), amount(Words::tr("Revenue"), totals.revenue),
                    counted(Words::tr("Panels left unsold"), unsoldIn(totals))});
    for (Figure &figure : std::span(figures).first(hasPrices(plan.job) ? 0 : 3))
        figure = {figure.label, {}, -HUGE_VAL};
    // With prices, to make less is no merit.
    for (Figure &figure : figures)
        figure.hasBest = figure.moreIsBetter = &figure == figures.data();
    return figures;
}

std::vector<BarChart> comparisonCharts(const Scenarios &scenarios)
{
    const FigureChoice choice = choiceFor(scenarios);
    std::vector<BarChart> charts;
    for (const Figure &figure : figuresOf({}, choice))
        charts.push_back({figure.label, {}});
    for (const ComparedScenario &scenario : scenarios) {
        const auto figures = [&](const std::optional<Plan> &plan) {
            return plan ? figuresOf(*plan, choice) : std::vector<Figure>(charts.size());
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

std::vector<ComparisonRow> comparisonRows(const Scenarios &scenarios)
{
    std::vector<ComparisonRow> rows;
    if (scenarios.empty())
        return rows;
    appendResults(rows, scenarios);
    if (scenarios.size() == 1)
        return rows;
    Inputs inputs(scenarios.size());
    for (std::size_t index = 0; index < scenarios.size(); ++index) {
        // All jobs are shown in one unit, so that equal lengths read the same.
        Job job = scenarios[index].job;
        job.unit = scenarios.front().job.unit;
        addSubstrates(inputs, index, job);
        for (const RuleText &rule : ruleTexts(job))
            inputs.set(index, rule.label, rule.value);
        addPanels(inputs, index, job);
    }
    rows.push_back({Kind::Heading, Words::tr("What differs in the inputs"), {}});
    inputs.appendDifferences(rows);
    if (rows.back().kind == Kind::Heading)
        rows.back().label = Words::tr("The inputs are the same");
    return rows;
}

} // namespace glassplan

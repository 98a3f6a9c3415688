#include "figures.h"

#include "scheduletables.h"
#include "totals.h"
#include "wording.h"

namespace glassplan {

void FigureChoice::include(const Job &job)
{
    margin = margin || hasPrices(job);
    costParts = costParts || (isScheduled(job) && !costIsSubstrateCount(job));
}

std::vector<Figure> figuresOf(const Plan &plan, const FigureChoice &choice)
{
    const Totals totals = totalsOf(plan);
    const auto counted = [](const QString &label, std::int64_t count) {
        return Figure{label, countText(count), static_cast<double>(count)};
    };
    const auto amount = [&](const QString &label, double value, bool isCost = false) {
        return Figure{withCurrency(label, choice.currency), amountText(value), value, isCost};
    };
    std::vector<Figure> figures;
    if (choice.margin) {
        figures = {amount(Words::tr("Margin"), totals.margin, true), amount(Words::tr("Revenue"), totals.revenue),
                   counted(Words::tr("Panels left unsold"), unsoldIn(totals))};
        for (Figure &figure : std::span(figures).first(hasPrices(plan.job) ? 0 : figures.size()))
            figure = {figure.label, {}, 0, figure.isCost};
    }
    figures.insert(
        figures.end(),
        {counted(Words::tr("Substrates"), totals.substrates), amount(Words::tr("Cost"), totals.spending, true)});
    if (choice.costParts) {
        figures.insert(
            figures.end(),
            {amount(Words::tr("Glass"), totals.glassCost, true), amount(Words::tr("Set-ups"), totals.setupCost),
             amount(Words::tr("Holding"), totals.holdingCost), amount(Words::tr("Lateness"), totals.lateCost)});
    }
    figures.insert(figures.end(),
                   {{Words::tr("Glass area (m²)"), areaText(totals.glassArea), totals.glassArea},
                    {Words::tr("Glass utilisation"), percentText(totals.utilisation), totals.utilisation},
                    counted(Words::tr("Patterns"), std::ssize(plan.patterns)),
                    counted(Words::tr("Surplus panels"), totals.surplus)});
    return figures;
}

} // namespace glassplan

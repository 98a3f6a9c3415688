#include "periodbound.h"

#include "proof.h"

#include <cmath>

namespace glassplan {

namespace {

// A worth is a sum of doubles, each of which is off by a few roundings.
constexpr double roundingOfWorth = 1e-13;

double boundAt(const PeriodProblem &problem, std::span<const double> duals, const MostWorths &worths, double scale,
               bool countsCosts)
{
    const Instance &instance = problem.instance();
    std::vector<double> multipliers(duals.size());
    std::ranges::transform(duals, multipliers.begin(), [&](double dual) { return dual * scale; });
    long double gain = 0;
    for (std::size_t index = 0; index < instance.substrates.size(); ++index) {
        const Instance::Substrate &substrate = instance.substrates[index];
        for (std::size_t period = 0; period < problem.periods(); ++period) {
            multipliers[problem.capacityRow(index, period)] = 0;
            const double worth
                = worths[period][index] * static_cast<double>(substrate.copies) * scale * (1 + roundingOfWorth);
            gain += std::max(0.0, worth - (countsCosts ? substrate.cost : 0))
                * std::min(problem.mostLots(), static_cast<double>(problem.lotsAvailable(index, period)));
        }
    }
    const double accounts
        = countsCosts ? dualBound(problem.accounts(), multipliers).bound : farkasBound(problem.accounts(), multipliers);
    return accounts - static_cast<double>(gain) * (1 + roundingOfWorth);
}

} // namespace

void addLockedWorth(const PeriodProblem &problem, const Column &column, std::span<const double> duals,
                    MostWorths &worths)
{
    const auto copies = static_cast<double>(problem.instance().substrates[column.substrate].copies);
    for (std::size_t period = 0; period < problem.periods(); ++period) {
        double worth = 0;
        problem.forEachEntry(column, period, [&](std::size_t row, double value) {
            if (row != problem.capacityRow(column.substrate, period))
                worth += value * (duals[row] + roundingOfWorth * std::abs(duals[row]));
        });
        worths[period][column.substrate] = std::max(worths[period][column.substrate], worth / copies);
    }
}

std::vector<double> withoutGainFromStock(const PeriodProblem &problem, std::vector<double> duals)
{
    for (std::size_t index = 0; index < problem.job().panels.size(); ++index) {
        const Panel &panel = problem.job().panels[index];
        double next = panel.maxSurplus ? -infinity : 0;
        for (std::size_t period = problem.periods(); period-- > 0;) {
            double &dual = duals[problem.balanceRow(index, period)];
            const double holding = panel.holdingCost.toDouble();
            const double least = next - holding;
            next = dual
                = std::max(dual, least + (std::isinf(least) ? 0 : roundingOfWorth * (std::abs(next) + holding)));
        }
    }
    return duals;
}

double periodBound(const PeriodProblem &problem, std::span<const double> duals, const MostWorths &worths)
{
    if (boundAt(problem, duals, worths, 1, false) > 0)
        return infinity;
    double scale = 1;
    for (std::size_t period = 0; period < problem.periods(); ++period) {
        for (std::size_t index = 0; const double least : problem.pricesAt(duals, period).leastWorth) {
            if (problem.lotsAvailable(index, period) > 0 && worths[period][index] > 0)
                scale = std::min(scale, least / worths[period][index]);
            ++index;
        }
    }
    scale = std::max(0.0, scale * (1 - 2 * roundingOfWorth));
    return std::max(boundAt(problem, duals, worths, 1, true), boundAt(problem, duals, worths, scale, true));
}

} // namespace glassplan

#include "proof.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

// One over this is a hundred times CBC's tolerance for whole numbers.
constexpr double largestCoefficient = 1e5;
// The spacing of doubles at these two is at least six times below CLP's tolerance of 1e-7.
constexpr double largestValue = 1e7;
constexpr double largestRowLimit = 1e8;
// In steps of cost. A reduced cost's rounding stays below CLP's tolerance.
constexpr double largestCost = 1e7;
// CBC itself takes costs within 1e-8 of each other for equal. Beyond about 1e7 steps this leaves a gap of a step.
constexpr double relativeSlack = 4e-8;
constexpr double slackInSteps = 0.01;
// A model's figures may each be off by a few roundings of a double. Our sums, in long double, lose far less.
constexpr long double relativeError = 0x1p-50L;

DualBound boundWith(const IntegerModel &model, std::span<const double> multipliers, double weightOfCosts)
{
    std::vector<long double> reduced;
    std::vector<long double> magnitudes;
    for (const IntegerModel::Variable &variable : model.variables) {
        reduced.push_back(weightOfCosts * variable.cost);
        magnitudes.push_back(std::abs(reduced.back()));
    }
    long double bound = 0;
    const auto addLeast = [&](long double term) { bound += term - std::abs(term) * relativeError; };
    for (std::size_t index = 0; index < model.rows.size(); ++index) {
        const IntegerModel::Row &row = model.rows[index];
        const long double multiplier = multipliers[index];
        const double limit = multiplier > 0 ? row.lower : row.upper;
        if (!std::isfinite(limit) || !std::isnormal(multiplier))
            continue;
        addLeast(multiplier * limit);
        for (const IntegerModel::Term &term : row.terms) {
            reduced[term.variable] -= multiplier * term.coefficient;
            magnitudes[term.variable] += std::abs(multiplier * term.coefficient);
        }
    }
    DualBound result;
    for (std::size_t index = 0; index < reduced.size(); ++index) {
        const IntegerModel::Variable &variable = model.variables[index];
        if (variable.lower < 0)
            return {-infinity, std::vector<double>(reduced.size())};
        const long double least = reduced[index] - magnitudes[index] * relativeError;
        addLeast(least * (least < 0 ? variable.upper : variable.lower));
        result.reducedCosts.push_back(static_cast<double>(least));
    }
    result.bound = std::nextafter(static_cast<double>(bound), -infinity);
    return result;
}

} // namespace

bool isWellScaled(const IntegerModel &model)
{
    const auto isModest = [](const IntegerModel::Variable &variable) {
        return !variable.integer || std::max(-variable.lower, variable.upper) <= largestValue;
    };
    const auto hasModestFigures = [](const IntegerModel::Row &row) {
        const auto isSmall = [](const auto &term) { return std::abs(term.coefficient) <= largestCoefficient; };
        return std::max(row.lower, -row.upper) <= largestRowLimit && std::ranges::all_of(row.terms, isSmall);
    };
    return std::ranges::all_of(model.variables, isModest) && std::ranges::all_of(model.rows, hasModestFigures);
}

double costUnitOf(const IntegerModel &model)
{
    double unit = model.costStep;
    for (const IntegerModel::Variable &variable : model.variables)
        unit = std::max(unit, std::abs(variable.cost) / largestCost);
    return unit;
}

double provenBound(const IntegerModel &model, const Claim &claim)
{
    if (claim.droppedNode || !isWellScaled(model))
        return -infinity;
    // That there is no solution at all does not depend on the costs.
    if (claim.bound == infinity)
        return infinity;
    if (costUnitOf(model) > model.costStep)
        return -infinity;
    return claim.bound - slackInSteps * model.costStep - relativeSlack * std::abs(claim.bound);
}

DualBound dualBound(const IntegerModel &model, std::span<const double> multipliers)
{
    return boundWith(model, multipliers, 1);
}

double farkasBound(const IntegerModel &model, std::span<const double> multipliers)
{
    return boundWith(model, multipliers, 0).bound;
}

bool provesInfeasible(const IntegerModel &model, std::span<const double> multipliers)
{
    return farkasBound(model, multipliers) > 0;
}

} // namespace glassplan

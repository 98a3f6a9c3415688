#include "checkedlp.h"

#include "clpsupport.h"

#include <ClpSimplex.hpp>

namespace glassplan {

namespace {

// CLP's tolerances are absolute. With values up to the first figure, rounding stays below the second.
constexpr double largestLpValue = 1e5;
constexpr double lpTolerance = 1e-9;
// The dearest variable's cost in CLP. Costs down to 1e-13 of it still tell.
constexpr double largestLpCost = 1e4;

} // namespace

CheckedLp::CheckedLp(IntegerModel model)
    : m_model(std::move(model))
    , m_lp(std::make_unique<ClpSimplex>())
{
    for (const IntegerModel::Variable &variable : m_model.variables)
        m_valueUnit = std::max(m_valueUnit, variable.upper / largestLpValue);
    m_lp->setLogLevel(0);
    m_lp->scaling(0);
    m_lp->setPrimalTolerance(lpTolerance);
    m_lp->setDualTolerance(lpTolerance);
    loadRelaxation(m_model, 1, m_valueUnit, *m_lp);
}

CheckedLp::~CheckedLp() = default;

CheckedLp::Solution CheckedLp::solve(const Deadline &deadline)
{
    double costUnit = m_model.costStep / largestLpCost;
    for (const IntegerModel::Variable &variable : m_model.variables)
        costUnit = std::max(costUnit, variable.upper > variable.lower ? variable.cost / largestLpCost : 0);
    int column = 0;
    for (const IntegerModel::Variable &variable : m_model.variables) {
        m_lp->setColumnBounds(column, variable.lower / m_valueUnit, variable.upper / m_valueUnit);
        m_lp->setObjectiveCoefficient(column++, variable.upper > variable.lower ? variable.cost / costUnit : 0);
    }
    const ClpDeadline clpDeadline(deadline);
    m_lp->passInEventHandler(&clpDeadline);
    m_lp->dual();
    if (!m_lp->isProvenOptimal() && !isProvenInfeasible()) {
        m_lp->allSlackBasis();
        m_lp->dual();
    }

    Solution solution;
    if (!m_lp->isProvenOptimal()) {
        solution.dual.bound = isProvenInfeasible() ? infinity : -infinity;
        return solution;
    }
    std::vector<double> multipliers;
    for (std::size_t row = 0; row < m_model.rows.size(); ++row)
        multipliers.push_back(m_lp->dualRowSolution()[row] * costUnit);
    solution.dual = dualBound(m_model, multipliers);
    const double *value = m_lp->primalColumnSolution();
    for (const IntegerModel::Variable &variable : m_model.variables)
        solution.values.push_back(std::clamp(*value++ * m_valueUnit, variable.lower, variable.upper));
    return solution;
}

bool CheckedLp::isProvenInfeasible() const
{
    const std::unique_ptr<double[]> ray(m_lp->infeasibilityRay());
    if (!ray)
        return false;
    // The ray's sign depends on the path that CLP took.
    std::vector<double> multipliers(ray.get(), ray.get() + m_model.rows.size());
    if (provesInfeasible(m_model, multipliers))
        return true;
    std::ranges::transform(multipliers, multipliers.begin(), std::negate());
    return provesInfeasible(m_model, multipliers);
}

} // namespace glassplan

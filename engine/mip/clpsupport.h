#pragma once

#include "integermodel.h"

#include <ClpEventHandler.hpp>
#include <CoinFinite.hpp>
#include <CoinPackedMatrix.hpp>

namespace glassplan {

// Ends the simplex method at the deadline. CLP's and CBC's own limits count processor time, and
// CBC looks at its limit only between nodes.
class ClpDeadline : public ClpEventHandler
{
public:
    explicit ClpDeadline(Deadline deadline)
        : m_deadline(std::move(deadline))
    {
    }

    int event(Event event) override { return event == endOfIteration && m_deadline.passed() ? 0 : -1; }
    ClpEventHandler *clone() const override { return new ClpDeadline(*this); }

private:
    Deadline m_deadline;
};

// Gives the model's relaxation to CLP or to its Osi interface. There a cost of 1 stands for `costUnit`, and a value
// of 1 for `valueUnit`.
template<typename Solver>
void loadRelaxation(const IntegerModel &model, double costUnit, double valueUnit, Solver &solver)
{
    const auto scaled = [&](double value) { return std::clamp(value / valueUnit, -COIN_DBL_MAX, COIN_DBL_MAX); };
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> indices;
    std::vector<double> coefficients;
    std::vector<double> rowLower;
    std::vector<double> rowUpper;
    for (const IntegerModel::Row &row : model.rows) {
        for (const IntegerModel::Term &term : row.terms) {
            indices.push_back(static_cast<int>(term.variable));
            coefficients.push_back(term.coefficient);
        }
        starts.push_back(static_cast<CoinBigIndex>(indices.size()));
        rowLower.push_back(scaled(row.lower));
        rowUpper.push_back(scaled(row.upper));
    }
    std::vector<double> lower;
    std::vector<double> upper;
    std::vector<double> costs;
    for (const IntegerModel::Variable &variable : model.variables) {
        lower.push_back(scaled(variable.lower));
        upper.push_back(scaled(variable.upper));
        costs.push_back(variable.cost / costUnit);
    }
    const CoinPackedMatrix matrix(false, static_cast<int>(costs.size()), static_cast<int>(model.rows.size()),
                                  starts.back(), coefficients.data(), indices.data(), starts.data(), nullptr);
    solver.loadProblem(matrix, lower.data(), upper.data(), costs.data(), rowLower.data(), rowUpper.data());
}

} // namespace glassplan

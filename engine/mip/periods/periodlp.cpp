#include "periodlp.h"

#include "clpsupport.h"

#include <ClpSimplex.hpp>

namespace glassplan {

namespace {

// CLP's tolerances are absolute, so large orders are scaled down to this.
constexpr double largestQuantityInLp = 1e5;
constexpr double periodLpTolerance = 1e-8;
// So many of the LP's units count as none.
constexpr double nothingInLp = 1e-6;

} // namespace

PeriodLp::PeriodLp(const PeriodProblem &problem)
    : m_problem(problem)
    , m_lp(std::make_unique<ClpSimplex>())
    , m_costUnit(dearestCost(problem.instance()) / static_cast<double>(problem.instance().lotSize))
{
    IntegerModel model = problem.withoutFarLimits(problem.accounts());
    for (const IntegerModel::Row &row : model.rows)
        m_valueUnit = std::max(m_valueUnit, row.lower / largestQuantityInLp);
    for (const PeriodProblem::Slack &slack : problem.slacks())
        model.variables[slack.variable] = {.cost = slack.penalty};
    m_lp->setLogLevel(0);
    m_lp->scaling(0);
    m_lp->setPrimalTolerance(periodLpTolerance);
    m_lp->setDualTolerance(periodLpTolerance);
    loadRelaxation(model, m_costUnit, m_valueUnit, *m_lp);
}

PeriodLp::~PeriodLp() = default;

bool PeriodLp::add(Use use, const Column &column)
{
    if (!m_known.insert(use).second)
        return false;
    m_problem.forEachEntry(column, use.period, [&](std::size_t row, double value) {
        m_rows.push_back(static_cast<int>(row));
        m_elements.push_back(value);
    });
    m_starts.push_back(static_cast<int>(m_rows.size()));
    m_costs.push_back(m_problem.costOf(column) / m_costUnit);
    m_uses.push_back(use);
    return true;
}

void PeriodLp::addWaiting()
{
    if (m_costs.empty())
        return;
    m_lp->addColumns(static_cast<int>(m_costs.size()), nullptr, nullptr, m_costs.data(), m_starts.data(), m_rows.data(),
                     m_elements.data());
    m_starts = {0};
    m_rows.clear();
    m_elements.clear();
    m_costs.clear();
}

void PeriodLp::remove(const std::vector<std::size_t> &indices)
{
    if (indices.empty())
        return;
    std::vector<int> columns;
    for (const std::size_t index : indices) {
        columns.push_back(columnOf(index));
        m_known.erase(m_uses[index]);
    }
    m_lp->deleteColumns(static_cast<int>(columns.size()), columns.data());
    std::erase_if(m_uses, [&](Use use) { return !m_known.contains(use); });
}

void PeriodLp::removeIf(const std::function<bool(Use)> &isUnwanted)
{
    addWaiting();
    std::vector<std::size_t> unwanted;
    for (std::size_t index = 0; index < m_uses.size(); ++index) {
        if (isUnwanted(m_uses[index]))
            unwanted.push_back(index);
    }
    remove(unwanted);
}

void PeriodLp::prune(std::size_t keep)
{
    std::vector<std::size_t> idle;
    for (std::size_t index = 0; index + m_costs.size() < m_uses.size(); ++index) {
        if (m_lp->getColumnStatus(columnOf(index)) != ClpSimplex::basic)
            idle.push_back(index);
    }
    if (idle.size() < keep + keep / 2)
        return;
    std::ranges::stable_sort(idle, {}, [&](std::size_t index) { return m_lp->dualColumnSolution()[columnOf(index)]; });
    remove({idle.begin() + static_cast<std::ptrdiff_t>(keep), idle.end()});
}

void PeriodLp::multiplyPenalties(double factor)
{
    for (const PeriodProblem::Slack &slack : m_problem.slacks()) {
        const auto column = static_cast<int>(slack.variable);
        m_lp->setObjectiveCoefficient(column, m_lp->getObjCoefficients()[column] * factor);
    }
}

void PeriodLp::addCapacity(std::size_t substrate, std::size_t period, double lots)
{
    const std::size_t row = m_problem.capacityRow(substrate, period);
    m_lp->setRowUpper(static_cast<int>(row),
                      std::min(COIN_DBL_MAX, (m_problem.accounts().rows[row].upper + lots) / m_valueUnit));
}

bool PeriodLp::solve(const Deadline &deadline, std::int64_t &work)
{
    addWaiting();
    const ClpDeadline clpDeadline(deadline);
    m_lp->passInEventHandler(&clpDeadline);
    const auto count = [&] {
        const std::int64_t size = 10 * m_lp->numberRows() + m_lp->getNumElements();
        work += 30'000 + 100 * size + m_lp->numberIterations() * (1500 + 2 * size);
    };
    if (!m_solution.duals.empty()) {
        m_lp->primal();
        count();
    }
    if (m_solution.duals.empty() || (!m_lp->isProvenOptimal() && !deadline.passed())) {
        m_lp->allSlackBasis();
        m_lp->dual();
        count();
    }
    if (!m_lp->isProvenOptimal())
        return false;
    readSolution();
    return true;
}

void PeriodLp::readSolution()
{
    m_solution = {};
    m_solution.cost = m_lp->objectiveValue() * m_costUnit * m_valueUnit;
    const double *values = m_lp->primalColumnSolution();
    for (int column = 0; column < columnOf(0); ++column)
        m_solution.accounts.push_back(values[column] * m_valueUnit);
    for (const PeriodProblem::Slack &slack : m_problem.slacks())
        m_solution.breaksOrder = m_solution.breaksOrder || values[slack.variable] > nothingInLp;
    for (std::size_t index = 0; index < m_uses.size(); ++index) {
        if (const double lots = values[columnOf(index)] * m_valueUnit; lots > nothingInLp)
            m_solution.amounts.push_back({m_uses[index], lots});
    }
    for (int row = 0; row < m_lp->numberRows(); ++row)
        m_solution.duals.push_back(m_lp->dualRowSolution()[row] * m_costUnit);
}

} // namespace glassplan

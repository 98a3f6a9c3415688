#include "masterlp.h"

#include "clpsupport.h"

#include <ClpSimplex.hpp>

namespace glassplan {

namespace {

constexpr std::size_t shortageId = std::numeric_limits<std::size_t>::max();

} // namespace

MasterLp::MasterLp(const Instance &instance)
    : m_problem(instance)
    , m_lp(std::make_unique<ClpSimplex>())
    , m_costUnit(dearestCost(instance))
{
    // CLP's tolerances are absolute, so large orders are scaled down.
    for (const MasterProblem::Row &row : m_problem.rows())
        m_countUnit = std::max(m_countUnit, static_cast<double>(row.least) / 1e5);
    m_lp->setLogLevel(0);
    m_lp->scaling(0);
    m_lp->setDualTolerance(1e-10);
    m_lp->setPrimalTolerance(1e-8);
    m_lp->resize(static_cast<int>(m_problem.rows().size()), 0);
    for (int index = 0; const MasterProblem::Row &row : m_problem.rows()) {
        if (row.hasLeast()) {
            m_lp->setRowBounds(index, static_cast<double>(row.least) / m_countUnit, COIN_DBL_MAX);
        } else if (row.hasMost()) {
            m_lp->setRowBounds(index, -COIN_DBL_MAX, static_cast<double>(row.most) / m_countUnit);
            m_rows.push_back(index);
            m_elements.push_back(-1);
            append(shortageFactor, shortageId);
        }
        ++index;
    }
}

MasterLp::~MasterLp() = default;

void MasterLp::append(double cost, std::size_t id)
{
    m_starts.push_back(static_cast<int>(m_rows.size()));
    m_costs.push_back(cost);
    m_ids.push_back(id);
}

void MasterLp::add(std::size_t id, const Column &column)
{
    m_problem.forEachEntry(column, [&](const MasterProblem::Entry &entry) {
        if (const MasterProblem::Row &row = m_problem.rows()[entry.row]; row.hasLeast() || row.hasMost()) {
            m_rows.push_back(static_cast<int>(entry.row));
            m_elements.push_back(entry.value);
        }
    });
    append(m_problem.costOf(column) / m_costUnit, id);
}

bool MasterLp::solve(const Deadline &deadline)
{
    m_lp->addColumns(static_cast<int>(m_costs.size()), nullptr, nullptr, m_costs.data(), m_starts.data(), m_rows.data(),
                     m_elements.data());
    m_starts = {0};
    m_rows.clear();
    m_elements.clear();
    m_costs.clear();
    const ClpDeadline clpDeadline(deadline);
    m_lp->passInEventHandler(&clpDeadline);
    if (m_solution.uses.empty())
        m_lp->dual();
    else
        m_lp->primal();
    if (!m_lp->isProvenOptimal() && !deadline.passed()) {
        m_lp->allSlackBasis();
        m_lp->dual();
    }
    const std::int64_t rows = m_lp->numberRows();
    m_lastWork = 60'000 + (m_lp->numberIterations() + 20) * (2000 + 60 * rows + m_lp->getNumElements());
    if (!m_lp->isProvenOptimal())
        return false;
    readSolution();
    return true;
}

void MasterLp::readSolution()
{
    m_solution = {};
    m_solution.cost = m_lp->objectiveValue() * m_costUnit * m_countUnit;
    for (int column = 0; column < m_lp->numberColumns(); ++column) {
        const std::size_t id = m_ids[static_cast<std::size_t>(column)];
        const double amount = std::max(0.0, m_lp->primalColumnSolution()[column]) * m_countUnit;
        if (id != shortageId && (amount > 1e-7 || m_lp->getColumnStatus(column) == ClpSimplex::basic))
            m_solution.uses.push_back({id, amount});
    }
    for (int index = 0; const MasterProblem::Row &row : m_problem.rows()) {
        const double dual = m_lp->dualRowSolution()[index] * m_costUnit;
        m_solution.duals.push_back(row.hasLeast() ? std::max(0.0, dual) : std::min(0.0, dual));
        m_solution.isTight.push_back(m_lp->getRowStatus(index++) != ClpSimplex::basic);
    }
    m_solution.prices = m_problem.pricesAt(m_solution.duals);
}

std::vector<std::size_t> MasterLp::prune(std::size_t keep)
{
    std::vector<std::pair<double, int>> idle;
    for (int column = 0; column < m_lp->numberColumns(); ++column) {
        if (m_lp->getColumnStatus(column) != ClpSimplex::basic && m_ids[static_cast<std::size_t>(column)] != shortageId)
            idle.emplace_back(m_lp->dualColumnSolution()[column], column);
    }
    if (idle.size() < keep + keep / 2)
        return {};
    std::sort(idle.begin(), idle.end());
    std::vector<int> columns;
    for (std::size_t index = keep; index < idle.size(); ++index)
        columns.push_back(idle[index].second);
    std::sort(columns.rbegin(), columns.rend());
    m_lp->deleteColumns(static_cast<int>(columns.size()), columns.data());
    std::vector<std::size_t> dropped;
    for (const int column : columns) {
        dropped.push_back(m_ids[static_cast<std::size_t>(column)]);
        m_ids.erase(m_ids.begin() + column);
    }
    return dropped;
}

} // namespace glassplan

#include "smalllp.h"

#include <numeric>

namespace glassplan {

// Breaking a limit by one unit costs so many of the dearest substrate, which is more than any pattern can save by it.
constexpr double breachPenalty = 10;

SmallLp::SmallLp(const Instance &instance)
    : m_problem(instance)
    , m_limitsOfRow(m_problem.rows().size())
{
    const std::vector<MasterProblem::Row> &rows = m_problem.rows();
    const double dearest = dearestCost(instance);
    double pieces = 0;
    for (const MasterProblem::Row &row : rows)
        pieces += static_cast<double>(std::max<std::int64_t>(0, row.least));
    // Leaving a size out must cost more than any plan.
    const double worst = 2 * (dearest * pieces / instance.mixedYield.toDouble() + instance.setupCost);
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (const auto least = static_cast<double>(rows[row].least); rows[row].hasLeast())
            m_limits.push_back({row, 1, least, worst / least + breachPenalty * dearest});
    }
    for (std::size_t row = 0; row < rows.size(); ++row) {
        if (rows[row].hasMost())
            m_limits.push_back({row, -1, static_cast<double>(rows[row].most), breachPenalty * dearest});
    }
    for (std::size_t limit = 0; limit < m_limits.size(); ++limit)
        m_limitsOfRow[m_limits[limit].row].push_back(limit);
}

// Each row reads: its basic variable = Σ entry × non-basic variable + value.
void SmallLp::load(std::span<const Column *const> columns)
{
    m_width = columns.size() + 1;
    m_tableau.assign((m_limits.size() + 1) * m_width, 0);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        m_problem.forEachEntry(*columns[index], [&](const MasterProblem::Entry &entry) {
            for (const std::size_t limit : m_limitsOfRow[entry.row])
                m_tableau[limit * m_width + index] = m_limits[limit].sign * entry.value;
        });
        m_tableau[m_limits.size() * m_width + index] = m_problem.costOf(*columns[index]);
    }
    for (std::size_t row = 0; row < m_limits.size(); ++row)
        m_tableau[row * m_width + columns.size()] = -m_limits[row].sign * m_limits[row].limit;
    m_nonBasic.resize(columns.size());
    m_basic.resize(m_limits.size());
    std::iota(m_nonBasic.begin(), m_nonBasic.end(), 0);
    std::iota(m_basic.begin(), m_basic.end(), columns.size());
    m_isBroken.assign(m_limits.size(), false);
}

bool SmallLp::pivot()
{
    const std::size_t columns = m_width - 1;
    std::size_t leaving = 0;
    for (std::size_t row = 1; row < m_limits.size(); ++row) {
        if (m_tableau[row * m_width + columns] < m_tableau[leaving * m_width + columns])
            leaving = row;
    }
    const std::span<double> line(&m_tableau[leaving * m_width], m_width);
    const std::span<double> costs(&m_tableau[m_limits.size() * m_width], m_width);
    if (line[columns] > -1e-6 - 1e-13 * m_limits[leaving].limit)
        return false;

    // Breaking the limit competes with the columns.
    const bool isSlack = m_basic[leaving] >= columns;
    double leastRatio = isSlack ? m_limits[m_basic[leaving] - columns].penalty : infinity;
    std::size_t entering = columns;
    for (std::size_t column = 0; column < columns; ++column) {
        if (line[column] > 1e-9 && costs[column] < leastRatio * line[column]) {
            leastRatio = costs[column] / line[column];
            entering = column;
        }
    }
    if (entering == columns) {
        if (!isSlack)
            return false;
        for (std::size_t column = 0; column < m_width; ++column) {
            line[column] = -line[column];
            costs[column] += leastRatio * line[column];
        }
        m_isBroken[m_basic[leaving] - columns].flip();
        return true;
    }

    const double inverse = 1 / line[entering];
    for (double &entry : line)
        entry *= -inverse;
    line[entering] = inverse;
    for (std::size_t row = 0; row <= m_limits.size(); ++row) {
        double *other = &m_tableau[row * m_width];
        const double factor = other[entering];
        if (row == leaving || factor == 0)
            continue;
        other[entering] = 0;
        for (std::size_t column = 0; column < m_width; ++column)
            other[column] += factor * line[column];
        m_work += 3 + static_cast<std::int64_t>(m_width / 3);
    }
    std::swap(m_basic[leaving], m_nonBasic[entering]);
    return true;
}

const SmallLp::Solution &SmallLp::solve(std::span<const Column *const> columns, const Deadline &deadline)
{
    load(columns);
    const std::size_t mostPivots = 10 * (m_limits.size() + m_width);
    std::size_t pivots = 0;
    while (++pivots < mostPivots && pivot()) {
        if (pivots % 64 == 0 && deadline.passed())
            pivots = mostPivots;
    }
    m_work += static_cast<std::int64_t>(100 + m_tableau.size() / 2 + pivots * (20 + 2 * m_limits.size() + m_width));

    Solution &solution = m_solution;
    solution.feasible = pivots < mostPivots;
    solution.cost = solution.feasible ? m_tableau.back() : infinity;
    solution.amounts.assign(columns.size(), 0);
    solution.duals.assign(m_problem.rows().size(), 0);
    const auto setPrice = [&](std::size_t limit, double reducedCost) {
        if (m_limits[limit].sign > 0)
            solution.duals[m_limits[limit].row]
                = std::max(0.0, m_isBroken[limit] ? m_limits[limit].penalty - reducedCost : reducedCost);
    };
    for (std::size_t row = 0; row < m_limits.size(); ++row) {
        const double value = m_tableau[row * m_width + columns.size()];
        if (m_basic[row] < columns.size()) {
            solution.amounts[m_basic[row]] = std::max(0.0, value);
        } else if (m_isBroken[m_basic[row] - columns.size()]) {
            solution.feasible = solution.feasible && value < 1e-5;
            setPrice(m_basic[row] - columns.size(), 0);
        }
    }
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (m_nonBasic[column] >= columns.size())
            setPrice(m_nonBasic[column] - columns.size(), m_tableau[m_limits.size() * m_width + column]);
    }
    return solution;
}

} // namespace glassplan

#include "smalllp.h"

#include "masterlp.h"

#include <numeric>

namespace glassplan {

SmallLp::SmallLp(const Instance &instance)
    : m_instance(instance)
{
    const double dearest = dearestCost(instance);
    double pieces = 0;
    for (const Instance::Panel &panel : instance.panels)
        pieces += static_cast<double>(panel.demand);
    // Leaving a size out must cost more than any plan.
    const double worst = 2 * (dearest * pieces / instance.mixedYield.toDouble() + instance.setupCost);
    for (std::size_t index = 0; index < instance.panels.size(); ++index) {
        const auto demand = static_cast<double>(instance.panels[index].demand);
        m_limits.push_back({index, true, 1, demand, worst / demand + 10 * dearest});
    }
    for (std::size_t index = 0; index < instance.panels.size(); ++index) {
        if (const std::int64_t most = instance.panels[index].mostCut; most != unlimited)
            m_limits.push_back({index, true, -1, static_cast<double>(most), 5 * dearest});
    }
    for (std::size_t index = 0; index < instance.substrates.size(); ++index) {
        if (const std::int64_t available = instance.substrates[index].available; available != unlimited)
            m_limits.push_back({index, false, -1, static_cast<double>(available), 10 * dearest});
    }
}

// Each row reads: its basic variable = Σ entry × non-basic variable + value.
void SmallLp::load(std::span<const Column *const> columns)
{
    m_width = columns.size() + 1;
    m_tableau.assign((m_limits.size() + 1) * m_width, 0);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const Column &column = *columns[index];
        for (const PanelCount &size : column.counts)
            m_tableau[size.panel * m_width + index] = shareOf(column, m_instance) * static_cast<double>(size.count);
        for (std::size_t row = m_instance.panels.size(); row < m_limits.size(); ++row) {
            const Limit &limit = m_limits[row];
            m_tableau[row * m_width + index] = limit.isPanel ? -m_tableau[limit.index * m_width + index]
                : limit.index == column.substrate            ? -1
                                                             : 0;
        }
        m_tableau[m_limits.size() * m_width + index] = m_instance.substrates[column.substrate].cost;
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
    solution.prices.assign(m_instance.panels.size(), 0);
    const auto setPrice = [&](std::size_t limit, double reducedCost) {
        if (limit < solution.prices.size())
            solution.prices[limit]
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

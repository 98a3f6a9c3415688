#include "vertex.h"

#include <cmath>

namespace glassplan {

namespace {

// Passing a limit by one unit costs so many of the dearest substrate, which is more than one panel can save.
constexpr double breachPenalty = 3;
// A size that is left out costs so many times its share of a batch plan, however small its order. So does
// twice the stock of a substrate, since one of them can save many others.
constexpr double shortagePenalty = 2;
constexpr double leastPivot = 1e-8;
constexpr double feasibilityTolerance = 1e-10;
// A move that changes the limits that bind more often than this seldom pays.
constexpr int mostPivotsInMove = 6;
constexpr double inBasis = std::numeric_limits<double>::quiet_NaN();

// What cancels must be exactly 0, or it would later be taken for a pivot.
double sumOrZero(double a, double b)
{
    return std::abs(a + b) > leastPivot * std::abs(a) ? a + b : 0;
}

} // namespace

ScaledRows::ScaledRows(const Instance &instance)
    : m_master(instance)
{
    const double dearest = dearestCost(instance);
    double order = 0;
    for (std::size_t panel = 0; const double price : areaPrices(instance))
        order += price * static_cast<double>(instance.panels[panel++].demand);
    for (const MasterProblem::Row &row : m_master.rows()) {
        m_scaledRows.emplace_back();
        if (row.least <= 0 && !row.hasMost())
            continue;
        m_scaledRows.back() = static_cast<std::uint32_t>(m_rows.size());
        Row &scaled = m_rows.emplace_back();
        scaled.unit = static_cast<double>(std::max<std::int64_t>(1, row.least > 0 ? row.least : row.most));
        scaled.lower = row.least > 0 ? 1 : -infinity;
        scaled.upper = row.hasMost() ? static_cast<double>(row.most) / scaled.unit : infinity;
        const double ofUnits = breachPenalty * dearest * scaled.unit;
        scaled.penaltyBelow = ofUnits + shortagePenalty * (order + instance.setupCost);
        scaled.penaltyAbove = row.least > 0 ? ofUnits : scaled.penaltyBelow;
    }
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        m_ownRows.emplace_back();
        if (needsOwnPattern(instance, panel)) {
            m_ownRows.back() = static_cast<std::uint32_t>(m_rows.size());
            m_rows.push_back(
                {.lower = 1, .penaltyBelow = breachPenalty * dearest + shortagePenalty * (order + instance.setupCost)});
        }
    }
}

ScaledColumn ScaledRows::scaled(const Column &column) const
{
    ScaledColumn scaled{{}, m_master.costOf(column), m_master.setupCostOf(column)};
    m_master.forEachEntry(column, [&](const MasterProblem::Entry &entry) {
        if (const std::optional<std::uint32_t> row = m_scaledRows[entry.row])
            scaled.entries.push_back({*row, entry.value / m_rows[*row].unit});
    });
    if (const auto row = column.counts.size() == 1 ? m_ownRows[column.counts.front().panel] : std::nullopt)
        scaled.entries.push_back({*row, 1});
    return scaled;
}

Vertex::Vertex(const ScaledRows &rows)
    : m_rows(&rows)
    , m_size(rows.rows().size())
    , m_direction(m_size)
    , m_otherDirection(m_size)
{
    solve({}, {});
}

// Each row reads: Σ entry × count − the row's sum = 0.
void Vertex::solve(std::span<const ScaledColumn *const> columns, const Deadline &deadline)
{
    m_basis.clear();
    m_values.assign(m_size, 0);
    m_inverse.assign(m_size * m_size, 0);
    m_duals.assign(m_size, 0);
    m_rowSums.assign(m_size, inBasis);
    m_cost = 0;
    m_patterns = 0;
    for (std::size_t row = 0; const ScaledRows::Row &limits : m_rows->rows()) {
        const bool isShort = limits.lower > 0;
        m_basis.push_back({.row = row,
                           .lower = -infinity,
                           .upper = isShort ? limits.lower : limits.upper,
                           .cost = isShort ? -limits.penaltyBelow : 0});
        m_inverse[row * m_size + row] = -1;
        m_duals[row] = -m_basis.back().cost;
        m_cost += m_duals[row++];
    }
    m_work += std::ssize(m_inverse) / 4;
    descend(columns, &deadline);
}

Vertex::Variable Vertex::rowVariable(std::size_t row, double sign) const
{
    const ScaledRows::Row &limits = m_rows->rows()[row];
    const double sum = m_rowSums[row];
    if (sign > 0 && sum >= limits.upper)
        return {nullptr, row, sign, sum, sum, infinity, limits.penaltyAbove};
    if (sign < 0 && sum <= limits.lower)
        return {nullptr, row, sign, sum, -infinity, sum, -limits.penaltyBelow};
    return {nullptr, row, sign, sum, limits.lower, limits.upper, 0};
}

double Vertex::reducedCostOf(const Variable &variable) const
{
    if (!variable.column)
        return variable.sign * (variable.cost + m_duals[variable.row]);
    double cost = variable.cost;
    for (const auto &[row, value] : variable.column->entries)
        cost -= m_duals[row] * value;
    return cost;
}

// The basis falls by this for each unit that the variable moves.
void Vertex::findDirection(const Variable &variable, std::vector<double> &direction)
{
    const ScaledColumn::Entry own{static_cast<std::uint32_t>(variable.row), -variable.sign};
    std::ranges::fill(direction, 0);
    for (const auto [row, value] : variable.column ? std::span(variable.column->entries) : std::span(&own, 1)) {
        const double *inverse = &m_inverse[row * m_size];
        for (std::size_t position = 0; position < m_size; ++position)
            direction[position] = sumOrZero(direction[position], value * inverse[position]);
        m_work += 4 + std::ssize(direction) / 2;
    }
    m_work += 20 + 2 * std::ssize(direction);
}

Vertex::Block Vertex::blockOf(const std::vector<double> &direction) const
{
    Block block;
    for (std::size_t position = 0; position < m_size; ++position) {
        const double rate = direction[position];
        if (rate == 0)
            continue;
        const Variable &basic = m_basis[position];
        const double step = (m_values[position] - (rate > 0 ? basic.lower : basic.upper)) / rate;
        if (step < block.step)
            block = {std::max(0.0, step), position};
    }
    return block;
}

void Vertex::advance(double step, double reducedCost, const std::vector<double> &direction)
{
    for (std::size_t position = 0; position < m_size; ++position)
        m_values[position] -= step * direction[position];
    m_cost += step * reducedCost;
}

void Vertex::pivot(const Variable &entering, double value, std::size_t position, const std::vector<double> &direction)
{
    const double reducedCost = reducedCostOf(entering);
    const double inverseRate = 1 / direction[position];
    for (std::size_t row = 0; row < m_size; ++row) {
        double *inverse = &m_inverse[row * m_size];
        if (inverse[position] == 0)
            continue;
        const double factor = inverse[position] * inverseRate;
        for (std::size_t other = 0; other < m_size; ++other)
            inverse[other] = sumOrZero(inverse[other], -factor * direction[other]);
        inverse[position] = factor * entering.sign;
        m_duals[row] += factor * reducedCost;
        m_work += 5 + std::ssize(direction);
    }
    const Variable &leaving = m_basis[position];
    if (leaving.column) {
        m_cost -= leaving.column->setupCost;
        --m_patterns;
    } else {
        const double sum = m_values[position];
        m_rowSums[leaving.row] = sum - leaving.lower < leaving.upper - sum ? leaving.lower : leaving.upper;
    }
    if (entering.column) {
        m_cost += entering.column->setupCost;
        ++m_patterns;
    } else {
        m_rowSums[entering.row] = inBasis;
    }
    m_basis[position] = entering;
    m_values[position] = value;
    m_work += 20 + 2 * std::ssize(direction);
}

void Vertex::enter(const Variable &variable)
{
    findDirection(variable, m_direction);
    const Block block = blockOf(m_direction);
    const double step = std::min(block.step, variable.upper - variable.lower);
    if (step == infinity)
        return;
    advance(step, reducedCostOf(variable), m_direction);
    if (step == block.step)
        pivot(variable, variable.from + variable.sign * step, block.position, m_direction);
    else
        m_rowSums[variable.row] = variable.sign > 0 ? variable.upper : variable.lower;
}

// The primal simplex method. A row's sum is scaled to its limit, so its gain is weighed against a whole plan.
void Vertex::descend(std::span<const ScaledColumn *const> columns, const Deadline *deadline)
{
    for (std::size_t pivots = 0; pivots < 20 * m_size; ++pivots) {
        std::optional<Variable> best;
        double least = -leastPivot;
        const auto consider = [&](const Variable &variable, double unit) {
            if (const double cost = reducedCostOf(variable) / unit; cost < least) {
                least = cost;
                best = variable;
            }
        };
        for (std::size_t row = 0; row < m_size; ++row) {
            if (!std::isnan(m_rowSums[row]))
                consider(rowVariable(row, m_duals[row] < 0 ? 1 : -1), m_cost);
        }
        for (const ScaledColumn *column : columns) {
            const Variable variable{.column = column, .cost = column->cost};
            if (reducedCostOf(variable) < least * column->cost
                && std::ranges::count(m_basis, column, &Variable::column) == 0)
                consider(variable, column->cost);
        }
        m_work += 4 * std::ssize(m_basis) + 8 * std::ssize(columns);
        if (!best || (deadline && pivots % 64 == 63 && deadline->passed()))
            return;
        enter(*best);
    }
}

// The dual ratio test: the row whose move off its limit holds the basic variable where it is, at least cost.
std::optional<Vertex::Variable> Vertex::replacementOf(std::size_t position, const Variable &driven) const
{
    std::optional<Variable> best;
    double least = infinity;
    for (std::size_t row = 0; row < m_size; ++row) {
        const double entry = m_inverse[row * m_size + position];
        if (entry == 0 || std::isnan(m_rowSums[row]) || (!driven.column && row == driven.row))
            continue;
        const Variable variable = rowVariable(row, entry * m_direction[position] > 0 ? 1 : -1);
        if (const double ratio = reducedCostOf(variable) / std::abs(entry); ratio < least) {
            least = ratio;
            best = variable;
        }
    }
    return best;
}

// Returns false, in a state that is of no use, if the move fails.
bool Vertex::drive(Variable variable, const Allowance &allowance)
{
    const double most = m_cost + allowance.cost - (variable.column ? variable.column->setupCost : 0);
    const double forSwap = variable.column ? 0 : allowance.forOneFewer;
    for (int pivots = 0; pivots < mostPivotsInMove; ++pivots) {
        findDirection(variable, m_direction);
        const Block block = blockOf(m_direction);
        const double reducedCost = reducedCostOf(variable);
        if (block.step == infinity
            || block.step > (variable.sign > 0 ? variable.upper - variable.from : variable.from - variable.lower))
            return false;
        advance(block.step, reducedCost, m_direction);
        variable.from += variable.sign * block.step;
        const ScaledColumn *leaving = m_basis[block.position].column;
        if (leaving ? m_cost - leaving->setupCost - forSwap < most
                    : variable.column && reducedCost < 0 && m_cost + allowance.forOneMore < most) {
            pivot(variable, variable.from, block.position, m_direction);
            descend({}, nullptr);
            return true;
        }
        const std::optional<Variable> other = leaving ? std::nullopt : replacementOf(block.position, variable);
        if (!other)
            return false;
        findDirection(*other, m_otherDirection);
        pivot(*other, other->from, block.position, m_otherDirection);
    }
    return false;
}

// Most moves fail at their first step, which needs no copy.
bool Vertex::tryVariable(const Variable &variable, const Allowance &allowance, Vertex &spare)
{
    findDirection(variable, m_direction);
    const double setup = variable.column ? 0 : allowance.forOneFewer + m_rows->setupCost();
    if (!(blockOf(m_direction).step * reducedCostOf(variable) < allowance.cost + setup))
        return false;
    spare = *this;
    spare.m_work += 60 + std::ssize(m_inverse) / 4;
    const bool isBetter = spare.drive(variable, allowance);
    m_work = spare.m_work;
    if (isBetter)
        std::swap(*this, spare);
    return isBetter;
}

bool Vertex::tryColumn(const ScaledColumn &column, const Allowance &allowance, Vertex &spare)
{
    return std::ranges::count(m_basis, &column, &Variable::column) == 0
        && tryVariable({.column = &column, .cost = column.cost}, allowance, spare);
}

bool Vertex::tryRow(std::size_t row, const Allowance &allowance, Vertex &spare)
{
    if (std::isnan(m_rowSums[row]))
        return false;
    return tryVariable(rowVariable(row, m_rowSums[row] < m_rows->rows()[row].upper ? 1 : -1), allowance, spare);
}

double Vertex::priceOf(std::size_t panel) const
{
    const std::optional<std::uint32_t> row = m_rows->rowOf(panel);
    return row ? m_duals[*row] / m_rows->rows()[*row].unit : 0;
}

bool Vertex::isFeasible() const
{
    for (std::size_t position = 0; position < m_size; ++position) {
        const Variable &basic = m_basis[position];
        if (!basic.column && basic.cost != 0
            && std::abs(m_values[position] - (basic.cost > 0 ? basic.lower : basic.upper)) > feasibilityTolerance)
            return false;
    }
    return true;
}

std::vector<Vertex::Use> Vertex::uses() const
{
    std::vector<Use> uses;
    for (std::size_t position = 0; position < m_size; ++position) {
        if (m_basis[position].column)
            uses.push_back({m_basis[position].column, m_values[position]});
    }
    return uses;
}

} // namespace glassplan

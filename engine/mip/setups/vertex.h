#pragma once

#include "integermodel.h"
#include "masterproblem.h"

#include <utility>

// A vertex of the master problem's LP over a handful of columns, with the inverse of its basis. With set-ups the cost
// is concave, so the best plan in fractional counts is some vertex, and a search can go from one to the next at the
// price of a pivot, where CLP would take longer to start than this takes to finish. A row may pass its limits at a
// penalty. No bound rests on it.

namespace glassplan {

struct ScaledColumn
{
    struct Entry
    {
        std::uint32_t row = 0;
        double value = 0;
    };

    std::vector<Entry> entries;
    double cost = 0;
    double setupCost = 0;
};

// The master problem's rows that have a limit, each divided by it. A size that needs a pattern of its own has another
// row, which asks for one substrate of such a pattern.
class ScaledRows
{
public:
    struct Row
    {
        double lower = -infinity;
        double upper = infinity;
        double penaltyBelow = 0;
        double penaltyAbove = 0;
        double unit = 1;
    };

    // The instance must outlive it.
    explicit ScaledRows(const Instance &instance);

    const std::vector<Row> &rows() const { return m_rows; }
    double setupCost() const { return m_master.instance().setupCost; }
    std::optional<std::uint32_t> rowOf(std::size_t masterRow) const { return m_scaledRows[masterRow]; }
    ScaledColumn scaled(const Column &column) const;

private:
    MasterProblem m_master;
    std::vector<Row> m_rows;
    std::vector<std::optional<std::uint32_t>>
        m_scaledRows; // Each row of the master problem has one, if it has a limit.
    std::vector<std::optional<std::uint32_t>> m_ownRows;
};

class Vertex
{
public:
    struct Use
    {
        const ScaledColumn *column = nullptr;
        double amount = 0;
    };

    // What a move may add to the cost, and what it pays beyond their set-ups for one pattern more, or saves by one
    // fewer.
    struct Allowance
    {
        double cost = 0;
        double forOneMore = 0;
        double forOneFewer = 0;
    };

    // It starts with no column. The rows and the columns in use must outlive it.
    explicit Vertex(const ScaledRows &rows);

    // Goes to the optimum of the LP over these columns alone.
    // Past the deadline it may stop short of that.
    void solve(std::span<const ScaledColumn *const> columns, const Deadline &deadline);
    // Runs a column more and more, while the other counts adapt, until one of them is 0 or until it pays to keep them
    // all. It stays where it is, and returns false, if that would pass the allowance. `spare` is used for trials.
    bool tryColumn(const ScaledColumn &column, const Allowance &allowance, Vertex &spare);
    // The same for moving a row off its limit, which can only take a column out.
    bool tryRow(std::size_t row, const Allowance &allowance, Vertex &spare);

    double cost() const { return m_cost; } // It includes the set-ups and the penalties.
    std::int64_t patterns() const { return m_patterns; }
    bool isFeasible() const;
    std::vector<Use> uses() const;
    // What one more panel of the size would cost.
    double priceOf(std::size_t panel) const;
    std::int64_t takeWork() { return std::exchange(m_work, 0); }

private:
    // It is a column, or else the sum of a row, which moves within one piece of its cost.
    struct Variable
    {
        const ScaledColumn *column = nullptr;
        std::size_t row = 0;
        double sign = 1; // It enters in this direction.
        double from = 0;
        double lower = 0;
        double upper = infinity;
        double cost = 0;
    };

    struct Block
    {
        double step = infinity;
        std::size_t position = 0;
    };

    Variable rowVariable(std::size_t row, double sign) const;
    double reducedCostOf(const Variable &variable) const;
    void findDirection(const Variable &variable, std::vector<double> &direction);
    Block blockOf(const std::vector<double> &direction) const;
    void advance(double step, double reducedCost, const std::vector<double> &direction);
    void pivot(const Variable &entering, double value, std::size_t position, const std::vector<double> &direction);
    void enter(const Variable &variable);
    void descend(std::span<const ScaledColumn *const> columns, const Deadline *deadline);
    std::optional<Variable> replacementOf(std::size_t position, const Variable &driven) const;
    bool tryVariable(const Variable &variable, const Allowance &allowance, Vertex &spare);
    bool drive(Variable variable, const Allowance &allowance);

    const ScaledRows *m_rows;
    std::size_t m_size;
    std::vector<Variable> m_basis;
    std::vector<double> m_values;
    std::vector<double> m_inverse; // It is stored column by column.
    std::vector<double> m_duals;
    std::vector<double> m_rowSums; // It is NaN where the sum is in the basis.
    std::vector<double> m_direction;
    std::vector<double> m_otherDirection;
    double m_cost = 0;
    std::int64_t m_patterns = 0;
    std::int64_t m_work = 0;
};

} // namespace glassplan

#pragma once

#include "covering.h"

namespace glassplan {

// The master problem over a handful of columns, without whole numbers or set-ups. The search for few
// patterns solves hundreds of thousands of these, and CLP takes longer to start than this dense dual
// simplex takes to finish. No bound rests on it.
class SmallLp
{
public:
    // The instance must outlive it.
    explicit SmallLp(const Instance &instance);

    struct Solution
    {
        double cost = 0; // It includes a penalty for what is short.
        bool feasible = true;
        std::vector<double> amounts; // Each column has one.
        std::vector<double> duals; // These are for the rows' lower limits, and 0 where there is none.
    };

    const Solution &solve(std::span<const Column *const> columns, const Deadline &deadline);
    std::int64_t work() const { return m_work; } // It adds up all solves, in MasterLp's units.

private:
    // It says that sign × (the sum of the master's row) ≥ sign × limit.
    struct Limit
    {
        std::size_t row;
        double sign;
        double limit;
        double penalty; // Breaking it costs this for each unit.
    };

    void load(std::span<const Column *const> columns);
    bool pivot();

    MasterProblem m_problem;
    std::vector<Limit> m_limits;
    std::vector<std::vector<std::size_t>> m_limitsOfRow;
    std::size_t m_width = 0;
    std::vector<double> m_tableau; // the limits' rows, then the costs; the values are in the last column
    std::vector<std::size_t> m_basic; // the variable of each row: a column, or a limit's slack after those
    std::vector<std::size_t> m_nonBasic;
    std::vector<bool> m_isBroken; // The limit's variable now measures how far it is broken.
    Solution m_solution;
    std::int64_t m_work = 0;
};

} // namespace glassplan

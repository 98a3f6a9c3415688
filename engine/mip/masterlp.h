#pragma once

#include "covering.h"

#include <memory>

class ClpSimplex;

namespace glassplan {

// What a substrate beyond those available costs a search, as a multiple of the dearest one. It keeps
// every model feasible, and shows what is short.
inline constexpr double shortageFactor = 1000;

// The master problem without whole numbers or set-ups, kept warm in CLP between solves. Of a row with two limits it
// heeds only the lower, since surplus can be taken off a plan afterwards.
class MasterLp
{
public:
    // The instance must outlive it.
    explicit MasterLp(const Instance &instance);
    ~MasterLp();

    struct Use
    {
        std::size_t id = 0;
        double amount = 0;
    };

    struct Solution
    {
        double cost = infinity;
        std::vector<Use> uses; // These are the basic columns, and some may have an amount of 0.
        std::vector<double> duals;
        std::vector<bool> isTight; // For each row, its slack is not basic.
        DualPrices prices;
    };

    const MasterProblem &problem() const { return m_problem; }
    // `id` is the caller's own.
    void add(std::size_t id, const Column &column);
    // Returns false, and keeps the last solution, if the deadline cut it short.
    bool solve(const Deadline &deadline);
    const Solution &solution() const { return m_solution; }
    std::int64_t lastWork() const { return m_lastWork; } // It is about nanoseconds, but the same on every machine.

    // If there are far more than `keep` columns, drops the least promising and returns their ids.
    std::vector<std::size_t> prune(std::size_t keep);

private:
    void append(double cost, std::size_t id);
    void readSolution();

    MasterProblem m_problem;
    std::unique_ptr<ClpSimplex> m_lp;
    double m_costUnit;
    double m_countUnit = 1;
    std::vector<std::size_t> m_ids;
    Solution m_solution;
    std::int64_t m_lastWork = 0;

    // Columns that CLP has not been given yet.
    std::vector<int> m_starts{0};
    std::vector<int> m_rows;
    std::vector<double> m_elements;
    std::vector<double> m_costs;
};

} // namespace glassplan

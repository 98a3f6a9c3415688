#pragma once

#include "covering.h"

#include <memory>

class ClpSimplex;

namespace glassplan {

// What a substrate beyond those available costs a search, as a multiple of the dearest one. It keeps
// every model feasible, and shows what is short.
inline constexpr double shortageFactor = 1000;

double dearestCost(const Instance &instance);

// The covering model without whole numbers, set-ups or limits on surplus, kept warm in CLP between solves.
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
        std::vector<Use> uses; // the basic columns, some perhaps with an amount of 0
        std::vector<double> prices; // of each panel
        std::vector<double> leastWorth; // for each substrate: a pattern worth more would lower the cost
        std::vector<bool> isTight; // for each panel, then each substrate: its row's slack is not basic
    };

    // `id` is the caller's own.
    void add(std::size_t id, const Column &column);
    // Returns false, and keeps the last solution, if the deadline cut it short.
    bool solve(const Deadline &deadline);
    const Solution &solution() const { return m_solution; }
    std::int64_t lastWork() const { return m_lastWork; } // roughly nanoseconds, but the same on every machine

    // If there are far more than `keep` columns, drops the least promising and returns their ids.
    std::vector<std::size_t> prune(std::size_t keep);

private:
    void append(double cost, std::size_t id);
    void readSolution();

    const Instance &m_instance;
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

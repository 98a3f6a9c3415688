#pragma once

#include "periodproblem.h"

#include <memory>
#include <set>

class ClpSimplex;

namespace glassplan {

// The relaxation of a PeriodProblem over some uses of patterns, without set-ups, kept warm in CLP. Its slacks are open,
// so it always has a solution.
class PeriodLp
{
public:
    struct Amount
    {
        Use use;
        double lots = 0;
    };

    struct Solution
    {
        double cost = infinity; // It includes the penalties.
        bool breaksOrder = false;
        std::vector<Amount> amounts;
        std::vector<double> accounts; // These are the values of the problem's own variables.
        std::vector<double> duals;
    };

    // The problem must outlive it.
    explicit PeriodLp(const PeriodProblem &problem);
    ~PeriodLp();

    // Returns false if it has the use already.
    bool add(Use use, const Column &column);
    void removeIf(const std::function<bool(Use)> &isUnwanted);
    // Removes the idle uses but for so many of the most promising.
    void prune(std::size_t keep);
    void multiplyPenalties(double factor);
    // The line then has so many lots more than the job gives it.
    void addCapacity(std::size_t substrate, std::size_t period, double lots);

    // Adds its work. Returns false if the deadline cut it short, and then keeps the last solution.
    bool solve(const Deadline &deadline, std::int64_t &work);
    const Solution &solution() const { return m_solution; }

private:
    void addWaiting();
    void remove(const std::vector<std::size_t> &indices);
    void readSolution();
    int columnOf(std::size_t index) const { return static_cast<int>(m_problem.accounts().variables.size() + index); }

    const PeriodProblem &m_problem;
    std::unique_ptr<ClpSimplex> m_lp;
    double m_costUnit;
    double m_valueUnit = 1;
    std::vector<Use> m_uses;
    std::set<Use> m_known;
    // The uses that wait for the next solve.
    std::vector<int> m_starts{0};
    std::vector<int> m_rows;
    std::vector<double> m_elements;
    std::vector<double> m_costs;
    Solution m_solution;
};

} // namespace glassplan

#pragma once

#include "periodproblem.h"

#include <map>
#include <memory>

class ClpSimplex;

// A relaxation of a PeriodProblem that heeds set-ups, on a list of all useful patterns. A variable is a pattern at a
// count n in one period, and pays a whole set-up. Beside the problem's rows, each size has one that says
//
//     Σ min(g_ip n, W_i) λ_pnt + Σ U_it ≥ W_i,     where W_i is all that can be sold beyond the stock,
//
// so a long run cannot stand in for a share of a set-up. Spare panels may be thrown away, which lets the list's
// patterns stand for those with panels taken out. A reduced cost is linear in n between the counts at which a size is
// met, so only those counts are priced.

namespace glassplan {

// The patterns that hold all these sizes, or else just one pattern.
struct PatternGroup
{
    std::vector<std::size_t> sizes = {};
    std::optional<std::size_t> pattern = {};

    auto operator<=>(const PatternGroup &) const = default;
};

// So many patterns of a group are in use.
struct GroupLimit
{
    PatternGroup group;
    double least = 0;
    double most = infinity;
};

class SetupLp
{
public:
    // The problem must outlive it.
    SetupLp(const PeriodProblem &problem, std::vector<Column> patterns);
    ~SetupLp();

    struct Solution
    {
        double bound = -infinity; // It is worked out from the prices, so an error in CLP can only weaken it.
        std::map<PatternGroup, double> inUse; // It is empty if the LP was not solved.
    };

    // Ends early once the bound reaches `cutoff`. Adds its work.
    Solution solve(std::span<const GroupLimit> limits, double cutoff, const Deadline &deadline, std::int64_t &work);

private:
    struct Variable
    {
        Use use;
        double lots = 0;
    };

    void addCoverRow(std::size_t panel);
    std::size_t rowOf(const PatternGroup &group);
    void addSlack(std::size_t row);
    void limitRows(std::span<const GroupLimit> limits);
    std::vector<double> soundDuals() const;
    double price(std::span<const double> duals, std::vector<Variable> &better) const;
    double goodOf(const Column &column, const PanelCount &size) const;
    void add(const Variable &variable);
    void prune();
    std::map<PatternGroup, double> groupsInUse() const;

    const PeriodProblem &m_problem;
    std::vector<Column> m_patterns;
    IntegerModel m_accounts; // It has every row, without the patterns' terms.
    std::size_t m_firstCoverRow = 0;
    std::vector<double> m_wanted;
    std::map<PatternGroup, std::size_t> m_groupRows;
    std::vector<std::vector<std::size_t>> m_groupRowsOfPattern;
    std::unique_ptr<ClpSimplex> m_lp;
    double m_costUnit = 1;
    std::vector<std::optional<Variable>>
        m_variables; // CLP has one column for each. The others are accounts and slacks.
};

} // namespace glassplan

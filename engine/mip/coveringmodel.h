#pragma once

#include "covering.h"
#include "proof.h"

namespace glassplan {

// The counts that a search allows one column.
struct CountRange
{
    std::int64_t lower = 0;
    std::int64_t upper = 0;
    std::int64_t origin = 0; // a model's variable is the count less this, which keeps its numbers small
};

using CountRanges = std::vector<CountRange>;

// The master problem, in the forms that its solvers need. The instance and the columns must outlive it.
class CoveringModel
{
public:
    CoveringModel(const Instance &instance, std::span<const Column> columns);

    const Instance &instance() const { return m_instance; }
    std::span<const Column> columns() const { return m_columns; }
    Decimal costStep() const { return m_instance.setupCost > 0 ? m_instance.costStep : m_instance.glassStep; }
    double glassCostOf(std::size_t column) const { return m_master.costOf(m_columns[column]); }
    double setupCostOf(std::size_t column) const { return m_master.setupCostOf(m_columns[column]); }
    // Whether it matters which columns are in use.
    bool countsPatterns() const;

    CountRanges usefulRanges() const;
    // The least cost that a plan can have under this bound.
    double roundedUp(double bound) const;
    // Infinite if the counts break a rule.
    double costOf(const ColumnCounts &counts) const;

    // These have a variable for each column, and the master problem's rows.
    IntegerModel withoutSetups(const CountRanges &ranges) const;
    IntegerModel withSetups(const CountRanges &ranges) const;

    struct Outcome
    {
        Covering covering;
        bool wasCutShort = false;
    };

    // Has CBC search within the ranges. The bound holds for these.
    Outcome solveWithCbc(const CountRanges &ranges, const CoveringSettings &settings) const;

private:
    const Instance &m_instance;
    MasterProblem m_master;
    std::span<const Column> m_columns;
};

// Narrows the ranges to what a plan below the cutoff can have: it costs the bound plus its columns' reduced costs.
void narrowByReducedCosts(CountRanges &ranges, const DualBound &dual, double cutoff);

// One node of a search over so many columns takes about so many nanoseconds.
std::int64_t workOfNode(const Instance &instance, std::size_t columns);

} // namespace glassplan

#pragma once

#include "instance.h"

// The master problem. With u_p lots of substrates cut to pattern p, which holds a_ip panels of size i:
//
//     minimise  Σ cost_p u_p + Σ setup_p [u_p > 0]
//     demand_i ≤ Σ share_p a_ip u_p ≤ mostCut_i     for each size (share_p is its substrate's copies, times the mixed
//                                                   yield if p mixes sizes)
//     Σ u_p ≤ available_s                           for each substrate, over its own patterns
//
// with u whole, and at most so many patterns in use. CBC, CLP, the walk, branch and price and the group search all take
// their rows, entries and costs from here.

namespace glassplan {

// What a pattern means to the model.
struct Column
{
    std::size_t substrate = 0;
    std::vector<PanelCount> counts;
    bool existing = false;
    std::optional<std::size_t> lock = {}; // It is an index into Instance::locks.

    auto operator<=>(const Column &) const = default;
};

// How much of the order one slot of the column meets.
inline Decimal exactShareOf(const Column &column, const Instance &instance)
{
    const std::int64_t yield = column.counts.size() > 1 ? instance.mixedYield.billionths() : Decimal::scale;
    return Decimal::fromBillionths(yield * instance.substrates[column.substrate].copies);
}

inline double shareOf(const Column &column, const Instance &instance)
{
    return exactShareOf(column, instance).toDouble();
}

// For each column, how many substrates are cut to it.
using ColumnCounts = std::vector<std::int64_t>;

class MasterProblem
{
public:
    struct Row
    {
        std::int64_t least = -unlimited;
        std::int64_t most = unlimited;

        bool hasLeast() const { return least != -unlimited; }
        bool hasMost() const { return most != unlimited; }
    };

    // What one substrate of a column adds to a row, for the solvers and exactly.
    struct Entry
    {
        std::size_t row = 0;
        double value = 1;
        Wide billionths = Decimal::scale;
    };

    // The instance must outlive it.
    explicit MasterProblem(const Instance &instance);

    const Instance &instance() const { return m_instance; }
    const std::vector<Row> &rows() const { return m_rows; }

    template<typename Visit>
    void forEachEntry(const Column &column, Visit visit) const
    {
        const Decimal share = exactShareOf(column, m_instance);
        for (const auto &[panel, count] : column.counts)
            visit(Entry{panel, share.toDouble() * static_cast<double>(count), Wide(share.billionths()) * count});
        visit(Entry{m_instance.panels.size() + column.substrate});
    }

    double costOf(const Column &column) const { return m_instance.substrates[column.substrate].cost; }
    double setupCostOf(const Column &column) const { return column.existing ? 0 : m_instance.setupCost; }

    // Turns a dual value for each row into the question that pricing answers.
    DualPrices pricesAt(std::span<const double> duals) const;
    // The sum of each row, in billionths.
    std::vector<Wide> rowSums(std::span<const Column> columns, const ColumnCounts &counts) const;
    // Whether the counts meet every limit, in exact arithmetic.
    bool allows(std::span<const Column> columns, const ColumnCounts &counts) const;
    // The count at which the column alone meets the demand for each of its sizes.
    std::int64_t mostUseful(const Column &column) const;

private:
    const Instance &m_instance;
    std::vector<Row> m_rows;
};

} // namespace glassplan

#include "masterproblem.h"

namespace glassplan {

MasterProblem::MasterProblem(const Instance &instance)
    : m_instance(instance)
{
    for (const Instance::Panel &panel : instance.panels)
        m_rows.push_back({panel.demand, panel.mostCut});
    for (const Instance::Substrate &substrate : instance.substrates)
        m_rows.push_back({.most = substrate.available});
}

DualPrices MasterProblem::pricesAt(std::span<const double> duals) const
{
    DualPrices prices;
    auto dual = duals.begin();
    for (std::size_t panel = 0; panel < m_instance.panels.size(); ++panel)
        prices.ofPanels.push_back(*dual++);
    for (const Instance::Substrate &substrate : m_instance.substrates)
        prices.leastWorth.push_back((substrate.cost - *dual++) / static_cast<double>(substrate.copies));
    return prices;
}

std::vector<Wide> MasterProblem::rowSums(std::span<const Column> columns, const ColumnCounts &counts) const
{
    std::vector<Wide> sums(m_rows.size());
    for (std::size_t index = 0; index < columns.size(); ++index)
        forEachEntry(columns[index], [&](const Entry &entry) { sums[entry.row] += entry.billionths * counts[index]; });
    return sums;
}

bool MasterProblem::allows(std::span<const Column> columns, const ColumnCounts &counts) const
{
    const auto isWithin = [](const Row &row, Wide sum) {
        return sum >= Wide(row.least) * Decimal::scale && sum <= Wide(row.most) * Decimal::scale;
    };
    return std::ranges::equal(m_rows, rowSums(columns, counts), isWithin)
        && std::ranges::all_of(counts, [](std::int64_t count) { return count >= 0; })
        && std::ssize(counts) - std::ranges::count(counts, 0) <= m_instance.maxPatterns;
}

std::int64_t MasterProblem::mostUseful(const Column &column) const
{
    Wide most = 0;
    forEachEntry(column, [&](const Entry &entry) {
        most = std::max(most,
                        (Wide(m_rows[entry.row].least) * Decimal::scale + entry.billionths - 1) / entry.billionths);
    });
    return static_cast<std::int64_t>(most);
}

} // namespace glassplan

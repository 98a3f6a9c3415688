#include "countedmodel.h"

#include "sharecuts.h"

#include <numeric>

namespace glassplan {

CountedModel::CountedModel(const Instance &instance, std::span<const Column> columns)
    : m_master(instance)
    , m_columns(columns)
{
    const std::vector<MasterProblem::Row> &rows = m_master.rows();
    double leastEntry = infinity;
    m_patterns.reserve(columns.size());
    for (const Column &column : columns) {
        Pattern pattern{{}, m_master.costOf(column), m_master.setupCostOf(column), m_master.mostUseful(column)};
        m_master.forEachEntry(column, [&](const MasterProblem::Entry &entry) {
            const MasterProblem::Row &row = rows[entry.row];
            const auto shareOf = [&](std::int64_t limit) {
                return limit > 0 && limit != unlimited ? entry.value / static_cast<double>(limit) : 0;
            };
            if (row.hasMost())
                pattern.mostCount = static_cast<std::int64_t>(
                    std::min<Wide>(pattern.mostCount, Wide(row.most) * Decimal::scale / entry.billionths));
            if (row.hasLeast() || row.hasMost())
                pattern.rates.push_back({static_cast<std::uint32_t>(entry.row), shareOf(row.least), shareOf(row.most)});
            leastEntry = std::min(leastEntry, entry.value);
        });
        m_patterns.push_back(std::move(pattern));
    }
    // In a plan that can spare no substrate, each is needed for some size.
    double substrates = 1;
    for (const MasterProblem::Row &row : rows)
        substrates += row.least > 0 ? static_cast<double>(row.least) / leastEntry + 1 : 0;
    const auto patterns = static_cast<double>(std::min(instance.maxPatterns, std::ssize(columns)));
    m_ceiling = substrates * dearestCost(instance) + std::min(substrates, patterns) * instance.setupCost;
}

std::vector<CountedRow> CountedModel::firstRows() const
{
    const std::int64_t most = instance().maxPatterns;
    std::vector<CountedRow> rows{
        {.kind = CountedRow::Patterns, .upper = most == unlimited ? infinity : static_cast<double>(most)}};
    for (std::size_t index = 0; const MasterProblem::Row &row : m_master.rows()) {
        if (row.least > 0)
            rows.push_back({.kind = CountedRow::Demand, .row = index, .lower = 1});
        if (row.hasMost())
            rows.push_back({.kind = CountedRow::Limit, .row = index, .upper = 1});
        ++index;
    }
    for (std::uint32_t panel = 0; panel < instance().panels.size(); ++panel) {
        if (needsOwnPattern(instance(), panel))
            rows.push_back(
                {.kind = CountedRow::Patterns, .patterns = {PatternClass::WithSizeAlone, panel}, .lower = 1});
    }
    return rows;
}

double CountedModel::costOf(CountedColumn column) const
{
    const Pattern &pattern = m_patterns[column.pattern];
    return pattern.setupCost + pattern.cost * static_cast<double>(column.count);
}

double CountedModel::entryOf(CountedColumn column, const CountedRow &row) const
{
    if (row.kind == CountedRow::Patterns)
        return isIn(column.pattern, row.patterns) ? 1 : 0;
    const auto count = static_cast<double>(column.count);
    if (row.kind != CountedRow::Demand && row.kind != CountedRow::Limit)
        return unitsOf(column.pattern, row) * count;
    for (const Rate &rate : m_patterns[column.pattern].rates) {
        if (rate.row == row.row)
            return row.kind == CountedRow::Limit ? rate.ofMost * count : roundedShare(rate.ofLeast * count, row.scale);
    }
    return 0;
}

double CountedModel::unitsOf(PatternIndex pattern, const CountedRow &row) const
{
    const Column &column = m_columns[pattern];
    if (row.kind == CountedRow::Substrates)
        return column.substrate == row.row ? 1 : 0;
    const auto size = std::ranges::find(column.counts, row.row, &PanelCount::panel);
    const bool isMixed = column.counts.size() > 1;
    if (size == column.counts.end() || isMixed != (row.kind == CountedRow::MixedPanels))
        return 0;
    // With no surplus at all, the mixed panels must yield a whole number, so they are counted in the least batch that
    // does.
    const Instance::Panel &panel = instance().panels[row.row];
    const std::int64_t batch = isMixed && panel.mostCut == panel.demand
        ? Decimal::scale / std::gcd(instance().mixedYield.billionths(), Decimal::scale)
        : 1;
    return static_cast<double>(size->count * instance().substrates[column.substrate].copies)
        / static_cast<double>(batch);
}

bool CountedModel::isIn(PatternIndex pattern, PatternClass patterns) const
{
    const auto holds = [&](std::size_t panel) {
        return std::ranges::count(m_columns[pattern].counts, panel, &PanelCount::panel) > 0;
    };
    switch (patterns.kind) {
    case PatternClass::WithSize:
        return holds(patterns.first);
    case PatternClass::WithBothSizes:
        return holds(patterns.first) && holds(patterns.second);
    case PatternClass::WithSizeAlone:
        return m_columns[pattern].counts.size() == 1 && holds(patterns.first);
    case PatternClass::One:
        return pattern == patterns.first;
    case PatternClass::All:
        break;
    }
    return true;
}

} // namespace glassplan

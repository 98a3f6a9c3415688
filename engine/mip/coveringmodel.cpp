#include "coveringmodel.h"

#include "totals.h"

#include <cmath>

namespace glassplan {

namespace {

// Starting CBC takes about as long as this much work and so many nodes.
constexpr std::int64_t workToStart = 1'000'000;
constexpr std::int64_t nodesToStart = 20;

double limitLess(std::int64_t limit, Wide billionths)
{
    if (std::abs(limit) == unlimited)
        return limit < 0 ? -infinity : infinity;
    return fromBillionths(Wide(limit) * Decimal::scale - billionths);
}

} // namespace

CoveringModel::CoveringModel(const Instance &instance, std::span<const Column> columns)
    : m_instance(instance)
    , m_master(instance)
    , m_columns(columns)
{
}

bool CoveringModel::countsPatterns() const
{
    return m_instance.setupCost > 0 || m_instance.maxPatterns < std::ssize(m_columns);
}

CountRanges CoveringModel::usefulRanges() const
{
    CountRanges ranges;
    for (const Column &column : m_columns)
        ranges.push_back({.upper = m_master.mostUseful(column)});
    return ranges;
}

double CoveringModel::roundedUp(double bound) const
{
    return bound == infinity ? infinity : glassplan::roundedUp(bound, costStep());
}

double CoveringModel::costOf(const ColumnCounts &counts) const
{
    if (!m_master.allows(m_columns, counts))
        return infinity;
    long double cost = 0;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        cost += static_cast<long double>(counts[index]) * glassCostOf(index);
        cost += counts[index] > 0 ? setupCostOf(index) : 0;
    }
    return fromBillionths(static_cast<Wide>(std::round(cost * Decimal::scale / costStep().billionths()))
                          * costStep().billionths());
}

IntegerModel CoveringModel::withoutSetups(const CountRanges &ranges) const
{
    ColumnCounts origins;
    for (const CountRange &range : ranges)
        origins.push_back(range.origin);
    const std::vector<Wide> atOrigin = m_master.rowSums(m_columns, origins);
    IntegerModel model;
    model.costStep = costStep().toDouble();
    for (const MasterProblem::Row &row : m_master.rows()) {
        const Wide sum = atOrigin[model.rows.size()];
        model.rows.push_back({{}, limitLess(row.least, sum), limitLess(row.most, sum)});
    }
    for (const Column &column : m_columns) {
        const CountRange &range = ranges[model.variables.size()];
        const std::size_t variable
            = model.add({static_cast<double>(range.lower - range.origin),
                         static_cast<double>(range.upper - range.origin), m_master.costOf(column)});
        m_master.forEachEntry(column, [&](const MasterProblem::Entry &entry) {
            model.rows[entry.row].terms.push_back({variable, entry.value});
        });
    }
    return model;
}

IntegerModel CoveringModel::withSetups(const CountRanges &ranges) const
{
    IntegerModel model = withoutSetups(ranges);
    if (!countsPatterns())
        return model;
    IntegerModel::Row patterns{{}, -infinity, limitLess(m_instance.maxPatterns, 0)};
    for (std::size_t index = 0; index < ranges.size(); ++index) {
        const CountRange &range = ranges[index];
        const std::size_t used = model.add({range.lower > 0 ? 1.0 : 0.0, 1, setupCostOf(index), true, 1});
        if (range.lower == 0)
            model.rows.push_back({{{index, 1}, {used, -static_cast<double>(range.upper)}},
                                  -infinity,
                                  -static_cast<double>(range.origin)});
        patterns.terms.push_back({used, 1});
    }
    model.rows.push_back(std::move(patterns));
    return model;
}

CoveringModel::Outcome CoveringModel::solveWithCbc(const CountRanges &ranges, const CoveringSettings &settings) const
{
    // CBC is spared the columns that cannot be used.
    std::vector<std::size_t> indices;
    std::vector<Column> columns;
    CountRanges open;
    MipSettings search = settings.search;
    search.start.clear();
    double costAtOrigin = 0;
    for (std::size_t index = 0; index < ranges.size(); ++index) {
        if (ranges[index].upper == 0)
            continue;
        indices.push_back(index);
        columns.push_back(m_columns[index]);
        open.push_back(ranges[index]);
        costAtOrigin += static_cast<double>(open.back().origin) * glassCostOf(index);
        if (!settings.search.start.empty())
            search.start.push_back(settings.search.start[index]);
    }
    const IntegerModel model = CoveringModel(m_instance, columns).withSetups(open);
    for (std::size_t index = 0; !search.start.empty() && search.start.size() < model.variables.size(); ++index)
        search.start.push_back(search.start[index] > 0 ? 1 : 0);
    search.cutoff -= costAtOrigin;
    search.goodEnough -= costAtOrigin;

    Covering best;
    search.onSolution = [&](const std::vector<double> &values) {
        ColumnCounts counts(ranges.size());
        for (std::size_t index = 0; index < indices.size(); ++index)
            counts[indices[index]] = open[index].origin + std::llround(values[index]);
        if (const double cost = costOf(counts); cost < best.cost) {
            best = {std::move(counts), cost};
            if (settings.onPlan)
                settings.onPlan(best.counts);
        }
    };
    const MipResult result = solveModel(model, search);
    if (!result.values.empty())
        search.onSolution(result.values);
    best.bound = roundedUp(result.bound + costAtOrigin);
    best.work = workToStart + (result.nodes + nodesToStart) * workOfNode(m_instance, columns.size());
    return {std::move(best), result.wasCutShort};
}

void narrowByReducedCosts(CountRanges &ranges, const DualBound &dual, double cutoff)
{
    // The margin covers the rounding of these few steps.
    const double allowance = std::max(0.0, cutoff - dual.bound) * (1 + 1e-12) + 1e-15 * cutoff;
    for (std::size_t index = 0; index < ranges.size(); ++index) {
        CountRange &range = ranges[index];
        if (dual.reducedCosts[index] * static_cast<double>(range.upper - range.lower) > allowance)
            range.upper = range.lower + static_cast<std::int64_t>(allowance / dual.reducedCosts[index]);
    }
}

std::int64_t workOfNode(const Instance &instance, std::size_t columns)
{
    return 30'000 + 300 * static_cast<std::int64_t>(columns) + 3000 * std::ssize(instance.panels);
}

} // namespace glassplan

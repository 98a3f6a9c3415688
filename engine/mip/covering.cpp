#include "covering.h"

#include <cmath>

namespace glassplan {

namespace {

double mostUseful(const Column &column, const Instance &instance)
{
    double most = 0;
    for (const PanelCount &size : column.counts) {
        const double made = shareOf(column, instance) * static_cast<double>(size.count);
        most = std::max(most, std::ceil(static_cast<double>(instance.panels[size.panel].demand) / made));
    }
    return most;
}

double upperLimit(std::int64_t limit)
{
    return limit == unlimited ? infinity : static_cast<double>(limit);
}

void addSetups(IntegerModel &model, const Instance &instance, std::span<const Column> columns,
               std::vector<double> &start)
{
    IntegerModel::Row patterns{{}, -infinity, upperLimit(instance.maxPatterns)};
    for (std::size_t index = 0; index < columns.size(); ++index) {
        const std::size_t used = model.add({0, 1, columns[index].existing ? 0 : instance.setupCost, true, 1});
        model.rows.push_back({{{index, 1}, {used, -model.variables[index].upper}}, -infinity, 0});
        patterns.terms.push_back({used, 1});
        if (!start.empty())
            start.push_back(start[index] > 0 ? 1 : 0);
    }
    model.rows.push_back(std::move(patterns));
}

} // namespace

Covering solveCovering(const Instance &instance, std::span<const Column> columns, MipSettings settings,
                       std::span<const double> mostUses)
{
    IntegerModel model;
    for (const Instance::Panel &panel : instance.panels)
        model.rows.push_back({{}, static_cast<double>(panel.demand), upperLimit(panel.mostCut)});
    for (const Instance::Substrate &substrate : instance.substrates)
        model.rows.push_back({{}, -infinity, upperLimit(substrate.available)});
    for (const Column &column : columns) {
        const double most = mostUses.empty() ? infinity : mostUses[model.variables.size()];
        const std::size_t variable
            = model.add({0, std::min(most, mostUseful(column, instance)), instance.substrates[column.substrate].cost});
        for (const PanelCount &size : column.counts)
            model.rows[size.panel].terms.push_back(
                {variable, shareOf(column, instance) * static_cast<double>(size.count)});
        model.rows[instance.panels.size() + column.substrate].terms.push_back({variable, 1});
    }
    if (instance.setupCost > 0 || instance.maxPatterns < std::ssize(columns))
        addSetups(model, instance, columns, settings.start);

    const MipResult result = solveModel(model, settings);
    Covering covering{{}, result.cost, result.bound, result.finished, result.nodes};
    for (std::size_t index = 0; index < std::min(columns.size(), result.values.size()); ++index)
        covering.counts.push_back(std::llround(result.values[index]));
    return covering;
}

} // namespace glassplan

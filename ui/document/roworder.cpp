#include "roworder.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace glassplan {

namespace {

using Destinations = std::vector<std::size_t>;

// For each row, where `model` has its name. If their names differ, each row stays where it is.
template<typename Row>
Destinations destinationsOf(const std::vector<Row> &rows, const std::vector<Row> &model)
{
    std::map<std::string_view, std::size_t> free;
    for (std::size_t row = 0; row < model.size(); ++row)
        free.emplace(model[row].name, row);
    Destinations destinations;
    for (const Row &row : rows) {
        if (const auto found = free.extract(row.name))
            destinations.push_back(found.mapped());
    }
    if (destinations.size() != rows.size() || rows.size() != model.size()) {
        destinations.resize(rows.size());
        std::iota(destinations.begin(), destinations.end(), std::size_t(0));
    }
    return destinations;
}

struct Reordering
{
    Reordering(const Job &job, const Job &model)
        : substrates(destinationsOf(job.substrates, model.substrates))
        , panels(destinationsOf(job.panels, model.panels))
    {
    }

    bool movesRows() const { return !std::ranges::is_sorted(substrates) || !std::ranges::is_sorted(panels); }

    template<typename Row>
    static void place(std::vector<Row> &rows, const Destinations &destinations)
    {
        std::vector<Row> placed(rows.size());
        for (std::size_t row = 0; row < rows.size(); ++row)
            placed.at(destinations.at(row)) = std::move(rows[row]);
        rows = std::move(placed);
    }

    void apply(Job &job) const
    {
        place(job.substrates, substrates);
        place(job.panels, panels);
    }

    void apply(std::vector<Pattern> &patterns) const
    {
        for (Pattern &pattern : patterns) {
            pattern.substrate = substrates.at(pattern.substrate);
            for (const Placement &placement : std::exchange(pattern.placements, {}))
                pattern.placements.append({panels.at(placement.panel), placement.x, placement.y, placement.rotated});
        }
    }

    Destinations substrates;
    Destinations panels;
};

void renumber(Plan &plan, const Job &model)
{
    const Reordering reordering(plan.job, model);
    reordering.apply(plan.job);
    reordering.apply(plan.patterns);
    reordering.apply(plan.lean);
    reordering.apply(plan.allPatterns);
    for (std::vector<Pattern> &alternative : plan.alternatives)
        reordering.apply(alternative);
    if (plan.unsold.size() == plan.job.panels.size())
        Reordering::place(plan.unsold, reordering.panels);
    if (plan.worthOfCapacity.size() == plan.job.substrates.size())
        Reordering::place(plan.worthOfCapacity, reordering.substrates);
    if (plan.glassCostPerThousand.size() == plan.job.panels.size())
        Reordering::place(plan.glassCostPerThousand, reordering.panels);
    if (plan.costOfThousandMore.size() == plan.job.panels.size())
        Reordering::place(plan.costOfThousandMore, reordering.panels);
}

} // namespace

bool isSameProblemInAnyOrder(const Job &a, Job b)
{
    Reordering(b, a).apply(b);
    return isSameProblem(a, std::move(b));
}

void followRowOrder(Scenario &scenario)
{
    const auto lags = [&](const Plan &plan) { return Reordering(plan.job, scenario.job).movesRows(); };
    if (scenario.solution && lags(scenario.solution->plan)) {
        Solution solution = *scenario.solution;
        renumber(solution.plan, scenario.job);
        if (solution.batch)
            renumber(*solution.batch, scenario.job);
        scenario.solution = std::make_shared<const Solution>(std::move(solution));
    }
    if (scenario.tradeoff && std::ranges::any_of(*scenario.tradeoff, lags)) {
        std::vector<Plan> curve = *scenario.tradeoff;
        for (Plan &plan : curve)
            renumber(plan, scenario.job);
        scenario.tradeoff = std::make_shared<const std::vector<Plan>>(std::move(curve));
    }
}

} // namespace glassplan

#include "genetic.h"

#include "batch.h"
#include "candidates.h"
#include "population.h"
#include "suitability.h"

#include <deque>
#include <numeric>

namespace glassplan {

namespace {

// The work of these two decoders grows with the square of the panels.
constexpr std::int64_t mostPanelsForRivals = 2000;
// A gene can become a slot of 32 bytes, and offspring come on top.
constexpr std::int64_t mostGenes = 10'000'000;
// A fitness needs a good plan rather than a proof. The gap is the default of CPLEX and Gurobi.
constexpr int nodesForFitness = 20;
constexpr double gapForFitness = 1e-4;

void refuseUnsuitable(const Run &run, Procedure procedure)
{
    if (procedure != Procedure::CornerSpace)
        refuseMorePanelsThan(run, mostPanelsForRivals, "ga-csa");
    std::int64_t genes = 0;
    for (std::size_t substrate = 0; substrate < run.instance().substrates.size(); ++substrate)
        genes += static_cast<std::int64_t>(chromosomeLength(run.instance(), substrate));
    if (run.options().population > mostGenes / std::max<std::int64_t>(genes, 1)) {
        throw Error(Message("ga.too-many-genes",
                            "A population of %1 is too large for this job, whose chromosomes have %2 genes. Make it at "
                            "most %3, or use the method %4.")
                        .arg(run.options().population)
                        .arg(genes)
                        .arg(mostGenes / genes)
                        .arg(methodTerm("auto")));
    }
}

class Evaluator
{
public:
    explicit Evaluator(Run &run)
        : m_run(run)
        , m_fallbacks(run.batchLayouts().kept())
    {
        // Under a limit on surplus, full patterns alone may not add up to the order.
        for (const Layout &layout : run.batchLayouts().kept()) {
            if (run.instance().panels[layout.slots.front().panel].mostCut != unlimited)
                m_fallbacks.push_back({layout.substrate, {layout.slots.front()}});
        }
    }

    // Sets every member's fitness, and offers the generation's plan.
    void rate(std::deque<Population> &populations)
    {
        Candidates candidates(m_run);
        std::vector<std::pair<Chromosome *, std::size_t>> entrants;
        for (Population &population : populations) {
            for (Chromosome &member : population.members()) {
                member.fitness = infinity;
                if (!member.layout.slots.empty())
                    entrants.emplace_back(&member, candidates.add(member.layout, Generator::Genetic));
            }
        }
        for (const Layout &layout : m_fallbacks)
            candidates.add(layout, Generator::Batch);

        Covering covering = solve(candidates.columns());
        if (covering.counts.empty())
            return;
        if (covering.cost <= m_run.bestCost())
            m_run.offer(candidates.plan(covering.counts));
        const auto total = static_cast<double>(std::reduce(covering.counts.begin(), covering.counts.end()));
        // Of the chromosomes that share a column, the first takes its substrates.
        for (const auto &[member, column] : entrants) {
            if (const std::int64_t own = std::exchange(covering.counts[column], 0); own > 0)
                member->fitness = total * total / static_cast<double>(own);
        }
    }

private:
    // Starts from the last generation's plan, if all of its patterns have survived.
    Covering solve(const std::vector<Column> &columns)
    {
        MipSettings settings;
        settings.deadline = m_run.deadline();
        settings.nodeLimit = nodesForFitness;
        settings.allowedGap = gapForFitness;
        settings.cuts = false;
        for (const Column &column : columns) {
            const auto used = m_lastPlan.extract(column);
            settings.start.push_back(used ? static_cast<double>(used.mapped()) : 0);
        }
        if (!m_lastPlan.empty() || std::ranges::count(settings.start, 0) == std::ssize(columns))
            settings.start.clear();
        Covering covering = solveCovering(m_run.instance(), columns, {settings});
        m_lastPlan.clear();
        for (std::size_t column = 0; column < covering.counts.size(); ++column) {
            if (covering.counts[column] > 0)
                m_lastPlan[columns[column]] += covering.counts[column];
        }
        return covering;
    }

    Run &m_run;
    std::vector<Layout> m_fallbacks;
    std::map<Column, std::int64_t> m_lastPlan;
};

} // namespace

void solveGenetic(Run &run, Procedure procedure)
{
    refuseUnsuitable(run, procedure);
    offerBatchIfPossible(run);
    const GaSettings &settings = run.options();
    std::deque<Population> populations;
    for (std::size_t substrate = 0; substrate < run.instance().substrates.size(); ++substrate)
        populations.emplace_back(run.instance(), substrate, procedure, settings, run.options().seed);

    Evaluator evaluator(run);
    std::int64_t generations = 0;
    const std::int64_t last = settings.generations > 0 ? settings.generations : unlimited;
    for (; generations < last && !run.deadline().passed() && !run.proven(); ++generations) {
        for (Population &population : populations)
            population.breed(run.deadline());
        evaluator.rate(populations);
        for (Population &population : populations)
            population.select();
        run.report("ga");
    }
    run.amend([&](Plan &plan) { plan.statistics = {{"generations", static_cast<double>(generations)}}; });
}

} // namespace glassplan

#pragma once

#include "countpricing.h"

#include <memory>

class ClpSimplex;

namespace glassplan {

// One node of the search: what has been decided, and where its parent's LP ended.
struct CountedNode
{
    double bound = 0;
    std::vector<CountedRow> rows = {};
    std::shared_ptr<const std::vector<PatternIndex>> patterns = {}; // No other can be in a plan below the cutoff.
    std::vector<CountedColumn> columns = {};
    std::vector<std::uint8_t> columnStates = {}; // These two are CLP's basis. Later rows are slack.
    std::vector<std::uint8_t> rowStates = {};
};

struct CountedSolution
{
    struct Use
    {
        CountedColumn column;
        double weight = 0;
    };

    std::vector<Use> uses;
    std::vector<double> duals; // Each of the node's rows has one.
    double cost = 0;
    bool isSolved = false; // The LP reached its optimum below the cutoff.
    std::int64_t work = 0;
};

// Solves nodes in CLP, which gets the columns that pricing finds and the cuts that its solutions miss.
class CountedLp
{
public:
    // The model must outlive it. `typicalCost` sets the scale for CLP's tolerances.
    CountedLp(const CountedModel &model, double typicalCost);
    ~CountedLp();

    // Raises the node's bound, and leaves it as its children should start. It ends early at the cutoff.
    CountedSolution solve(CountedNode &node, double cutoff, int roundsOfCuts, const Deadline &deadline);

private:
    void load(const CountedNode &node);
    void addColumns(CountedNode &node, std::span<const CountedColumn> columns);
    bool addCuts(CountedNode &node);
    bool optimise(bool hasNewRows, const Deadline &deadline);
    bool generateColumns(CountedNode &node, double cutoff, const Deadline &deadline);
    std::vector<CountedColumn> price(CountedNode &node, double cutoff, bool isFull);
    std::vector<CountedSolution::Use> usesOf(const CountedNode &node) const;
    std::vector<double> duals() const;
    void prune(CountedNode &node, std::size_t idleColumns);
    void keepBasis(CountedNode &node) const;

    const CountedModel &m_model;
    double m_costUnit;
    std::unique_ptr<ClpSimplex> m_lp;
    std::vector<PatternIndex> m_open;
    std::vector<PatternIndex> m_promising;
    std::int64_t m_work = 0;
};

} // namespace glassplan

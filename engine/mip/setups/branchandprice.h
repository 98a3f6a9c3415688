#pragma once

#include "branching.h"
#include "covering.h"

// Branch and price for a limit or a cost on patterns, over a list of patterns. It branches until the LP runs each
// pattern wholly or not at all, and the covering model then settles the whole counts of that set. The search can be
// taken up again at any time, and does not depend on the number of threads.

namespace glassplan {

class BranchAndPrice
{
public:
    using Plan = std::vector<CountedColumn>;

    struct Progress
    {
        std::vector<Plan> plans; // Each is cheaper than the last, and is checked in exact arithmetic.
        std::int64_t work = 0;
    };

    // The instance and the columns must outlive it. `bound` must be positive, and hold for every plan. The open nodes
    // take about `mostBytes` at most.
    BranchAndPrice(const Instance &instance, std::span<const Column> columns, double bound, std::size_t mostBytes);

    // Searches for about so much work, among the plans below the cutoff, which must not rise from call to call.
    Progress advance(std::int64_t work, double cutoff, const Deadline &deadline);
    bool isFinished() const { return m_open.empty() && !m_dive; }
    // No plan of these columns costs less. It is infinite if there is none.
    double bound() const;
    // The columns that can be in a plan below the first cutoff, by their reduced cost at the root.
    const std::vector<PatternIndex> &ranking() const { return m_ranking; }

private:
    struct Node : CountedNode
    {
        CountedSolution solution = {};

        std::size_t bytes() const;
    };

    struct Parent
    {
        double cost = 0;
        std::vector<Branch> branches; // Each has two children, down and up.
    };

    void solveRoot(const Deadline &deadline);
    void expand(const Deadline &deadline);
    Node takeNode();
    std::span<Node> bestChildren(const Parent &parent, std::span<Node> children);
    void solve(std::vector<Node> &nodes, int roundsOfCuts, const Deadline &deadline);
    void settle(const Node &node, const Deadline &deadline);
    double solveSet(const std::vector<PatternIndex> &patterns, const Deadline &deadline);
    bool isOpen(const Node &node) const { return node.solution.isSolved && node.bound < m_cutoff; }
    void keep(Node node);
    void close(double bound) { m_leastClosed = std::min(m_leastClosed, bound); }

    CountedModel m_model;
    double m_typicalCost;
    double m_cutoff;
    std::size_t m_mostBytes;
    Branching m_branching;
    std::multimap<double, Node> m_open; // The key is the LP's cost.
    std::size_t m_bytes = 0;
    std::optional<Node> m_dive; // It goes next. Until it is solved, it is the root.
    std::vector<PatternIndex> m_ranking;
    double m_leastClosed = infinity;
    Progress m_progress;
};

} // namespace glassplan

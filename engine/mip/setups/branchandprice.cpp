#include "branchandprice.h"

#include <tbb/parallel_for.h>

#include <cmath>
#include <set>
#include <utility>

namespace glassplan {

namespace {

constexpr int cutsAtRoot = 30, cutsAtNode = 1; // These are rounds.
// So many branches are tried at a node, until one is met whose gains are known.
constexpr std::size_t mostTrials = 3;
// So many are solved at once, which keeps several cores busy.
constexpr std::size_t nodesTogether = 8;
// CBC needs more for a set only where its counts must hit narrow limits on surplus.
constexpr int nodesToSettleSet = 5000;
constexpr double leastGain = 1e-7; // It is a share of the cost. A product of gains must not be 0.

} // namespace

BranchAndPrice::BranchAndPrice(const Instance &instance, std::span<const Column> columns, double bound,
                               std::size_t mostBytes)
    : m_model(instance, columns)
    , m_typicalCost(bound)
    , m_cutoff(m_model.ceiling())
    , m_mostBytes(mostBytes)
    , m_branching(m_model)
{
    std::vector<PatternIndex> patterns;
    for (PatternIndex pattern = 0; pattern < columns.size(); ++pattern) {
        if (m_model.patterns()[pattern].mostCount > 0)
            patterns.push_back(pattern);
    }
    m_dive = {{bound, m_model.firstRows(), std::make_shared<const std::vector<PatternIndex>>(std::move(patterns))}};
}

std::size_t BranchAndPrice::Node::bytes() const
{
    return sizeof(Node) + std::span(rows).size_bytes() + std::span(columns).size_bytes() * 2
        + std::span(*patterns).size_bytes();
}

double BranchAndPrice::bound() const
{
    double bound = std::min({m_leastClosed, m_cutoff, m_dive ? m_dive->bound : infinity});
    for (const auto &[cost, node] : m_open)
        bound = std::min(bound, node.bound);
    return bound >= m_model.ceiling() ? infinity : bound;
}

BranchAndPrice::Progress BranchAndPrice::advance(std::int64_t work, double cutoff, const Deadline &deadline)
{
    m_cutoff = std::min(m_cutoff, cutoff);
    if (m_dive && !m_dive->solution.isSolved)
        solveRoot(deadline);
    while (!isFinished() && m_progress.work < work && !deadline.passed())
        expand(deadline);
    return std::exchange(m_progress, {});
}

void BranchAndPrice::solveRoot(const Deadline &deadline)
{
    std::vector root{takeNode()};
    solve(root, cutsAtRoot, deadline);
    if (const Node &node = root.front(); isOpen(node)) {
        CountPricing pricing(m_model, node.rows, node.solution.duals);
        std::vector<double> reducedCosts(m_model.patterns().size());
        m_ranking = *node.patterns;
        for (const PatternIndex pattern : m_ranking)
            reducedCosts[pattern] = pricing.bestOf(pattern, infinity).reducedCost;
        std::ranges::stable_sort(m_ranking, {}, [&](PatternIndex pattern) { return reducedCosts[pattern]; });
        m_progress.work += pricing.work();
    }
    keep(std::move(root.front()));
}

// The cheapest node raises the bound. When memory is short the dearest goes first, since it is the soonest closed.
BranchAndPrice::Node BranchAndPrice::takeNode()
{
    if (m_dive)
        return *std::exchange(m_dive, std::nullopt);
    Node node = std::move(m_open.extract(m_bytes > m_mostBytes ? std::prev(m_open.end()) : m_open.begin()).mapped());
    m_bytes -= node.bytes();
    return node;
}

void BranchAndPrice::keep(Node node)
{
    if (!isOpen(node))
        return close(node.bound);
    m_bytes += node.bytes();
    m_open.emplace(node.solution.cost, std::move(node));
}

void BranchAndPrice::solve(std::vector<Node> &nodes, int roundsOfCuts, const Deadline &deadline)
{
    const auto solveOne = [&](std::size_t index) {
        nodes[index].solution = CountedLp(m_model, m_typicalCost).solve(nodes[index], m_cutoff, roundsOfCuts, deadline);
    };
    tbb::parallel_for(std::size_t(0), nodes.size(), solveOne, tbb::simple_partitioner());
    std::int64_t sum = 0;
    std::int64_t most = 0;
    for (const Node &node : nodes) {
        sum += node.solution.work;
        most = std::max(most, node.solution.work);
    }
    m_progress.work += std::max(most, sum / 2);
}

// The first node's cheaper child goes first next time, so that there is always a dive toward a plan.
void BranchAndPrice::expand(const Deadline &deadline)
{
    std::vector<Parent> parents;
    std::vector<Node> children;
    while (!isFinished() && children.size() < nodesTogether) {
        const Node node = takeNode();
        if (!isOpen(node))
            continue;
        std::vector<Branch> branches = m_branching.candidates(node.solution);
        if (branches.empty()) {
            settle(node, deadline);
            break;
        }
        const auto known
            = std::ranges::find_if(branches, [&](const Branch &branch) { return m_branching.isKnown(branch); });
        branches.resize(std::min({branches.size(), mostTrials, std::size_t(known - branches.begin()) + 1}));
        for (const Branch &branch : branches) {
            narrow(children.emplace_back(node), branch.row, -infinity, std::floor(branch.value));
            narrow(children.emplace_back(node), branch.row, std::ceil(branch.value), infinity);
        }
        parents.push_back({node.solution.cost, std::move(branches)});
    }
    solve(children, cutsAtNode, deadline);
    std::span<Node> left = children;
    for (const Parent &parent : parents) {
        const std::span<Node> best = bestChildren(parent, left);
        left = left.subspan(2 * parent.branches.size());
        std::ranges::stable_sort(best, {}, [](const Node &node) { return node.solution.cost; });
        for (Node &child : best) {
            if (&parent == &parents.front() && !m_dive && isOpen(child))
                m_dive = std::move(child);
            else
                keep(std::move(child));
        }
    }
}

std::span<BranchAndPrice::Node> BranchAndPrice::bestChildren(const Parent &parent, std::span<Node> children)
{
    const auto gainOf = [&](const Node &node) {
        const double cost = node.solution.isSolved ? node.solution.cost : infinity;
        return std::max(leastGain * m_typicalCost, std::min({cost, m_cutoff, 2 * parent.cost}) - parent.cost);
    };
    std::span<Node> best = children.first(2);
    for (const Branch &branch : parent.branches) {
        m_branching.learn(branch, gainOf(children[0]), gainOf(children[1]));
        if (gainOf(children[0]) * gainOf(children[1]) > gainOf(best[0]) * gainOf(best[1]))
            best = children.first(2);
        children = children.subspan(2);
    }
    return best;
}

// The LP runs just the patterns of one set. A plan is that set, or lacks one of them, or has all and others.
void BranchAndPrice::settle(const Node &node, const Deadline &deadline)
{
    std::set<PatternIndex> patterns;
    for (const CountedSolution::Use &use : node.solution.uses)
        patterns.insert(use.column.pattern);
    // An LP that met its rows only with help, or within its tolerances, leaves nothing to branch on.
    const auto isBarred = [&](const CountedRow &row) {
        return row.kind == CountedRow::Patterns
            && static_cast<double>(std::ranges::count_if(
                   patterns, [&](PatternIndex pattern) { return m_model.isIn(pattern, row.patterns); }))
            > row.upper;
    };
    if (patterns.empty() || std::ranges::any_of(node.rows, isBarred))
        return close(node.bound);
    close(std::max(node.bound, solveSet({patterns.begin(), patterns.end()}, deadline)));
    std::vector<Node> children;
    Node rest = node;
    for (const PatternIndex pattern : patterns) {
        const CountedRow row{.kind = CountedRow::Patterns, .patterns = {PatternClass::One, pattern}};
        narrow(children.emplace_back(rest), row, 0, 0);
        narrow(rest, row, 1, 1);
    }
    narrow(children.emplace_back(rest), {.kind = CountedRow::Patterns}, static_cast<double>(patterns.size() + 1),
           infinity);
    std::erase_if(children, [&](const Node &child) {
        return !isOpen(child)
            || std::ranges::any_of(child.rows, [](const CountedRow &row) { return row.lower > row.upper; });
    });
    solve(children, cutsAtNode, deadline);
    for (Node &child : children)
        keep(std::move(child));
}

// Records the best plan of these patterns, and returns a bound on the plans that use them all.
double BranchAndPrice::solveSet(const std::vector<PatternIndex> &patterns, const Deadline &deadline)
{
    Instance instance = m_model.instance();
    instance.setupCost = 0;
    std::vector<Column> columns;
    double setups = 0;
    for (const PatternIndex pattern : patterns) {
        columns.push_back(m_model.columns()[pattern]);
        setups += m_model.patterns()[pattern].setupCost;
    }
    CoveringSettings settings;
    settings.search.deadline = deadline;
    settings.search.nodeLimit = nodesToSettleSet;
    settings.search.cutoff = m_cutoff - setups;
    const Covering found = solveCovering(instance, columns, settings);
    m_progress.work += found.work;
    Plan plan;
    double cost = 0;
    for (std::size_t index = 0; index < found.counts.size(); ++index) {
        if (found.counts[index] > 0)
            cost += m_model.costOf(plan.emplace_back(CountedColumn{patterns[index], found.counts[index]}));
    }
    if (!plan.empty() && cost < m_cutoff) {
        m_cutoff = cost - instance.costStep.toDouble() / 2;
        m_progress.plans.push_back(std::move(plan));
    }
    // Adding the set-ups back must not turn "none below the cutoff" into a bound just under it.
    return found.bound >= settings.search.cutoff ? infinity : found.bound + setups;
}

} // namespace glassplan

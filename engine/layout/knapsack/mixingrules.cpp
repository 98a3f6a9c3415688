#include "mixingrules.h"

#include "guillotinetable.h"
#include "layoutlist.h"

#include <tbb/parallel_for.h>

#include <map>
#include <set>

namespace glassplan {

namespace {

// Beyond so many, a node whose best layout is refused is closed. Its children would add few layouts of use.
constexpr int mostRefusalsSplit = 40;

struct Node
{
    std::vector<Shape> shapes;
    std::vector<std::size_t> kept; // sizes that count as used
};

// What a layout makes of one size.
struct Use
{
    std::size_t panel = 0;
    std::array<std::int64_t, 2> value{}; // The first is upright, and the second rotated.

    std::int64_t total() const { return value[0] + value[1]; }
};

template<typename Predicate>
Node without(Node node, Predicate unwanted)
{
    std::erase_if(node.shapes, unwanted);
    return node;
}

bool contains(const std::vector<std::size_t> &sizes, std::size_t panel)
{
    return std::find(sizes.begin(), sizes.end(), panel) != sizes.end();
}

class Branching
{
public:
    Branching(const Knapsack &knapsack, const PatternRules &rules, std::int64_t workLimit, const Deadline &deadline,
              const LayoutCheck &check)
        : m_knapsack(knapsack)
        , m_rules(rules)
        , m_check(check)
        , m_workLimit(workLimit)
        , m_deadline(deadline)
    {
        for (const Shape &shape : knapsack.shapes) {
            if (shape.value > 0)
                m_values[shape.panel] = shape.value;
        }
    }

    RuledResult run()
    {
        if (choicesOfSizes() * 20'000 < static_cast<double>(m_workLimit) && std::ssize(m_values) > m_rules.maxSizes)
            openChoices({}, m_values.begin());
        else
            solveRoot();
        while (!m_open.empty() && m_open.begin()->first > m_result.best && m_result.work < m_workLimit
               && !m_deadline.passed())
            solveBestNodes();

        const std::int64_t open = m_open.empty() ? 0 : m_open.begin()->first;
        if (m_tablesWereExact)
            m_result.bound = std::max({m_result.best, open, m_mostRefused});
        m_result.exact = m_tablesWereExact && open <= m_result.best;
        LayoutList layouts;
        for (auto &[value, layout] : m_found) {
            if (layouts.size() < m_knapsack.mostLayouts)
                layouts.add(std::move(layout));
        }
        m_result.layouts = layouts.take();
        return std::move(m_result);
    }

private:
    using Values = std::map<std::size_t, std::int64_t>;

    double choicesOfSizes() const
    {
        double choices = 1;
        const std::int64_t sizes = std::ssize(m_values);
        for (std::int64_t chosen = 0; chosen < std::min(m_rules.maxSizes, sizes); ++chosen)
            choices *= static_cast<double>(sizes - chosen) / static_cast<double>(chosen + 1);
        return choices;
    }

    Knapsack knapsackOf(const Node &node, std::size_t mostLayouts) const
    {
        Knapsack knapsack = m_knapsack;
        knapsack.shapes = node.shapes;
        knapsack.leastValue = 0;
        knapsack.mostLayouts = mostLayouts;
        return knapsack;
    }

    void openChoices(std::vector<std::size_t> kept, Values::const_iterator next)
    {
        bool hasGrown = false;
        while (std::ssize(kept) < m_rules.maxSizes && next != m_values.end()) {
            const std::size_t panel = (next++)->first;
            if (std::ranges::any_of(kept, [&](std::size_t other) { return m_rules.keepsApart(other, panel); }))
                continue;
            kept.push_back(panel);
            openChoices(kept, next);
            kept.pop_back();
            hasGrown = true;
        }
        // Unless some sizes are kept apart, a choice of fewer than the most is part of another.
        if (hasGrown || (std::ssize(kept) < m_rules.maxSizes && !m_rules.apart))
            return;
        Node node{{}, kept};
        std::copy_if(m_knapsack.shapes.begin(), m_knapsack.shapes.end(), std::back_inserter(node.shapes),
                     [&](const Shape &shape) { return contains(kept, shape.panel); });
        m_open.emplace(areaBound(knapsackOf(node, 1)), node);
    }

    // The most valuable size comes first.
    std::vector<Use> usesOf(const Layout &layout) const
    {
        std::map<std::size_t, Use> byPanel;
        for (const Slot &slot : layout.slots)
            byPanel.try_emplace(slot.panel, Use{slot.panel}).first->second.value[slot.rotated]
                += m_values.at(slot.panel);
        std::vector<Use> uses;
        uses.reserve(byPanel.size());
        for (const auto &entry : byPanel)
            uses.push_back(entry.second);
        std::stable_sort(uses.begin(), uses.end(), [](const Use &a, const Use &b) { return a.total() > b.total(); });
        return uses;
    }

    // The first two shapes in use that may not share a substrate, if there are any.
    std::vector<Oriented> conflictIn(const std::vector<Use> &uses) const
    {
        std::vector<Oriented> earlier;
        for (const Use &use : uses) {
            for (const Oriented shape : {Oriented{use.panel, false}, Oriented{use.panel, true}}) {
                if (use.value[shape.rotated] == 0)
                    continue;
                for (const Oriented other : earlier) {
                    if (!m_rules.mayShare(other, shape))
                        return {other, shape};
                }
                earlier.push_back(shape);
            }
        }
        return {};
    }

    bool keepIfAllowed(Layout layout)
    {
        const std::vector<Use> uses = usesOf(layout);
        if (std::ssize(uses) > m_rules.maxSizes || !conflictIn(uses).empty())
            return false;
        std::int64_t value = 0;
        for (const Use &use : uses)
            value += use.total();
        const bool isOfUse = value > std::min(m_result.best, m_knapsack.leastValue);
        if (m_check && isOfUse && !m_check(layout, m_result.work))
            return false;
        m_result.best = std::max(m_result.best, value);
        if (value > m_knapsack.leastValue)
            m_found.emplace(value, std::move(layout));
        return true;
    }

    std::vector<KnapsackResult> solveAll(const std::vector<Node> &nodes, std::size_t mostLayouts)
    {
        std::vector<KnapsackResult> results(nodes.size());
        // A large table keeps all threads busy by itself, and several at once would not fit the memory.
        constexpr std::size_t mostTablesAtOnce = 32;
        std::vector<std::optional<Knapsack>> large(nodes.size());
        tbb::parallel_for(std::size_t(0), nodes.size(), [&](std::size_t index) {
            Knapsack knapsack = knapsackOf(nodes[index], mostLayouts);
            if (m_deadline.passed())
                return;
            if (knapsack.cuts == Cuts::TwoStage || knapsack.cuts == Cuts::ThreeStage
                || isTableWithin(knapsack, knapsack.mostBytes / mostTablesAtOnce))
                results[index] = solveKnapsack(std::move(knapsack), m_deadline);
            else
                large[index] = std::move(knapsack);
        });
        for (std::size_t index = 0; index < nodes.size() && !m_deadline.passed(); ++index) {
            if (std::optional<Knapsack> &knapsack = large[index])
                results[index] = solveKnapsack(std::move(*knapsack), m_deadline);
        }
        for (const KnapsackResult &result : results) {
            m_result.work += result.work + 10'000;
            m_result.cells += result.cells;
        }
        return results;
    }

    // Each layout that breaks a rule still points to shapes that go well together.
    void solveRoot()
    {
        const Node root{m_knapsack.shapes, {}};
        const KnapsackResult relaxed = solveAll({root}, m_knapsack.mostLayouts).front();
        m_isLarge = relaxed.work > 50'000'000;
        expand(root, relaxed);
        std::set<std::set<Oriented>> seen;
        std::vector<Node> repairs;
        for (const Layout &layout : relaxed.layouts) {
            if (keepIfAllowed(layout))
                continue;
            std::vector<Oriented> present;
            std::set<Oriented> ways;
            for (const Use &use : usesOf(layout)) {
                const bool mostlyRotated = use.value[1] > use.value[0];
                for (const bool rotated : {mostlyRotated, !mostlyRotated}) {
                    if (m_rules.join(present, {use.panel, rotated}))
                        ways.insert({use.panel, rotated});
                }
            }
            if (seen.insert(ways).second)
                repairs.push_back(without(root, [&](const Shape &shape) {
                    return !ways.contains({shape.panel, shape.rotated});
                }));
        }
        for (const KnapsackResult &result : solveAll(repairs, 2)) {
            for (const Layout &layout : result.layouts)
                keepIfAllowed(layout);
        }
    }

    void solveBestNodes()
    {
        std::vector<Node> nodes;
        while (nodes.size() < (m_isLarge ? 1U : 16U) && !m_open.empty() && m_open.begin()->first > m_result.best)
            nodes.push_back(std::move(m_open.extract(m_open.begin()).mapped()));
        const std::vector<KnapsackResult> results = solveAll(nodes, 1);
        for (std::size_t index = 0; index < nodes.size(); ++index)
            expand(nodes[index], results[index]);
    }

    // Either the first is left out, or all that may not lie beside it.
    void splitConflict(const Node &node, Oriented first, Oriented second, std::int64_t bound)
    {
        const bool isOneSize = first.panel == second.panel;
        m_open.emplace(bound, without(node, [&](const Shape &shape) {
                           return shape.panel == first.panel && (!isOneSize || shape.rotated == first.rotated);
                       }));
        m_open.emplace(bound, without(node, [&](const Shape &shape) {
                           return isOneSize ? second == Oriented{shape.panel, shape.rotated}
                                            : m_rules.keepsApart(first.panel, shape.panel);
                       }));
    }

    // Another layout of the same shapes may pass, so the children prove nothing and the node's bound stays.
    void splitRefused(const Node &node, const std::vector<Use> &uses, std::int64_t bound)
    {
        m_mostRefused = std::max(m_mostRefused, bound);
        if (++m_refusals > mostRefusalsSplit)
            return;
        for (const Use &use : uses) {
            for (const bool rotated : {false, true}) {
                if (use.value[rotated] > 0)
                    m_open.emplace(bound, without(node, [&](const Shape &shape) {
                                       return shape.panel == use.panel && shape.rotated == rotated;
                                   }));
            }
        }
    }

    void expand(Node node, const KnapsackResult &result)
    {
        m_tablesWereExact = m_tablesWereExact && result.exact;
        if (result.layouts.empty() || keepIfAllowed(result.layouts.front()))
            return;
        const std::vector<Use> uses = usesOf(result.layouts.front());
        if (std::ssize(uses) <= m_rules.maxSizes) {
            if (const std::vector<Oriented> conflict = conflictIn(uses); !conflict.empty())
                splitConflict(node, conflict.front(), conflict.back(), result.best);
            else
                splitRefused(node, uses, result.best);
            return;
        }
        std::vector<Node> children;
        for (const Use &use : uses) {
            if (std::ssize(node.kept) < m_rules.maxSizes && !contains(node.kept, use.panel)) {
                children.push_back(without(node, [&](const Shape &shape) { return shape.panel == use.panel; }));
                node.kept.push_back(use.panel);
            }
        }
        m_open.emplace(result.best,
                       without(node, [&](const Shape &shape) { return !contains(node.kept, shape.panel); }));
        for (Node &child : children)
            m_open.emplace(result.best, std::move(child));
    }

    const Knapsack &m_knapsack;
    const PatternRules &m_rules;
    const LayoutCheck &m_check;
    std::int64_t m_workLimit;
    const Deadline &m_deadline;
    Values m_values;
    std::multimap<std::int64_t, Node, std::greater<>> m_open; // The key is the node's bound.
    std::multimap<std::int64_t, Layout, std::greater<>> m_found;
    RuledResult m_result;
    std::int64_t m_mostRefused = 0;
    int m_refusals = 0;
    bool m_tablesWereExact = true;
    bool m_isLarge = false; // Tables then come one at a time, to keep close to the work limit.
};

} // namespace

RuledResult solveKnapsack(const Knapsack &knapsack, const PatternRules &rules, std::int64_t workLimit,
                          const Deadline &deadline, const LayoutCheck &check)
{
    if (rules.restrictsMixing() || check)
        return Branching(knapsack, rules, workLimit, deadline, check).run();
    RuledResult result{solveKnapsack(knapsack, deadline), {}};
    if (result.exact)
        result.bound = result.best;
    return result;
}

} // namespace glassplan

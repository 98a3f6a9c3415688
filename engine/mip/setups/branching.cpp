#include "branching.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr double leastMove = 0.05; // A gain from a smaller move says little about the gain for each unit.

constexpr double leastFraction = 1e-5;
// Of more substrates or panels, the last one is too small a part of the cost to be worth a branch.
constexpr double mostSumToBranch = 500;

double fractionOf(double value)
{
    return value - std::floor(value);
}

} // namespace

Branching::Branching(const CountedModel &model)
    : m_model(model)
{
}

std::vector<Branch> Branching::candidates(const CountedSolution &solution) const
{
    const Instance &instance = m_model.instance();
    std::map<Key, double> sums;
    for (const CountedSolution::Use &use : solution.uses) {
        const CountedColumn &column = use.column;
        const auto add
            = [&](const CountedRow &row) { sums[keyOf({row})] += use.weight * m_model.entryOf(column, row); };
        const auto addClass = [&](PatternClass patterns) { add({.kind = CountedRow::Patterns, .patterns = patterns}); };
        addClass({});
        addClass({PatternClass::One, column.pattern});
        const Column &pattern = m_model.columns()[column.pattern];
        for (auto first = pattern.counts.begin(); first != pattern.counts.end(); ++first) {
            addClass({PatternClass::WithSize, std::uint32_t(first->panel)});
            // Mixed panels make fractions, and only some numbers of them can keep within a narrow limit on surplus.
            if (instance.mixedYield != Decimal::whole(1) && instance.panels[first->panel].mostCut != unlimited)
                add({.kind = pattern.counts.size() > 1 ? CountedRow::MixedPanels : CountedRow::UnmixedPanels,
                     .row = first->panel});
            for (auto second = first + 1; second != pattern.counts.end(); ++second)
                addClass({PatternClass::WithBothSizes, std::uint32_t(first->panel), std::uint32_t(second->panel)});
        }
        add({.kind = CountedRow::Substrates, .row = pattern.substrate});
    }
    std::multimap<double, Branch, std::greater<>> ranked;
    for (const auto &[key, sum] : sums) {
        const Branch branch{{.kind = get<0>(key), .row = get<1>(key), .patterns = get<2>(key)}, sum};
        if (std::abs(sum - std::round(sum)) > leastFraction && sum < mostSumToBranch)
            ranked.emplace(scoreOf(branch), branch);
    }
    std::vector<Branch> branches;
    for (const auto &[score, branch] : ranked)
        branches.push_back(branch);
    return branches;
}

double Branching::scoreOf(const Branch &branch) const
{
    const auto own = m_gains.find(keyOf(branch));
    const auto kind = m_gainsOfKind.find({branch.row.kind, branch.row.patterns.kind});
    if (kind == m_gainsOfKind.end())
        return infinity;
    const Gains &gains = own != m_gains.end() ? own->second : kind->second;
    const double fraction = fractionOf(branch.value);
    return gains.down * fraction * gains.up * (1 - fraction) / (gains.count * gains.count);
}

void Branching::learn(const Branch &branch, double gainDown, double gainUp)
{
    const double fraction = fractionOf(branch.value);
    for (Gains *gains : {&m_gains[keyOf(branch)], &m_gainsOfKind[{branch.row.kind, branch.row.patterns.kind}]}) {
        gains->down += gainDown / std::max(leastMove, fraction);
        gains->up += gainUp / std::max(leastMove, 1 - fraction);
        ++gains->count;
    }
}

void narrow(CountedNode &node, CountedRow row, double lower, double upper)
{
    const auto known = std::ranges::find_if(node.rows, [&](const CountedRow &other) {
        return other.kind == row.kind && other.row == row.row && other.patterns == row.patterns;
    });
    CountedRow &own = known != node.rows.end() ? *known : node.rows.emplace_back(row);
    own.lower = std::max(own.lower, lower);
    own.upper = std::min(own.upper, upper);
}

} // namespace glassplan

#include "setuptree.h"

#include <cmath>

namespace glassplan {

namespace {

constexpr double nearlyWholeGroup = 1e-4;
// They take about 150 MB.
constexpr std::size_t mostOpenNodes = 100'000;

// A wide group that is nearly whole is no better than a narrow one that is not.
std::optional<std::pair<PatternGroup, double>> groupToBranchOn(const std::map<PatternGroup, double> &inUse)
{
    constexpr std::array weights{30.0, 8.0, 2.0};
    std::optional<std::pair<PatternGroup, double>> best;
    double bestScore = 0;
    for (const auto &[group, count] : inUse) {
        const double fraction = std::abs(count - std::round(count));
        const double score = fraction * (group.pattern ? 1 : weights.at(group.sizes.size()));
        if (fraction > nearlyWholeGroup && score > bestScore) {
            bestScore = score;
            best = {group, count};
        }
    }
    return best;
}

} // namespace

SetupTree::SetupTree(const PeriodProblem &problem, std::vector<Column> patterns)
    : m_lp(problem, std::move(patterns))
{
    std::vector<GroupLimit> root;
    if (problem.instance().maxPatterns != unlimited)
        root.push_back({{}, 0, static_cast<double>(problem.instance().maxPatterns)});
    m_open.emplace(0, std::move(root));
}

std::int64_t SetupTree::advance(std::int64_t work, double cutoff, const Deadline &deadline)
{
    m_closedBound = std::min(m_closedBound, cutoff);
    std::int64_t done = 0;
    while (!finished() && done < work && !deadline.passed()) {
        auto node = m_open.extract(m_open.begin());
        const SetupLp::Solution solution = m_lp.solve(node.mapped(), m_closedBound, deadline, done);
        const double bound = std::max(node.key(), solution.bound);
        if (bound >= m_closedBound)
            continue;
        const auto branch = groupToBranchOn(solution.inUse);
        if (!branch || m_open.size() >= mostOpenNodes) {
            m_closedBound = bound;
            m_bestSet.clear();
            for (const auto &[group, count] : solution.inUse) {
                if (group.pattern)
                    m_bestSet.push_back(*group.pattern);
            }
            continue;
        }
        const auto &[group, count] = *branch;
        m_open.emplace(bound, node.mapped())->second.push_back({group, 0, std::floor(count)});
        m_open.emplace(bound, std::move(node.mapped()))->second.push_back({group, std::ceil(count), infinity});
    }
    return done;
}

} // namespace glassplan

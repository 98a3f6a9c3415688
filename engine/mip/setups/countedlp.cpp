#include "countedlp.h"

#include "clpsupport.h"
#include "totals.h"

#include <ClpSimplex.hpp>

#include <numeric>
#include <utility>

namespace glassplan {

namespace {

// A typical plan costs this in CLP, whose tolerances are absolute.
constexpr double costInLp = 1000;
constexpr double toleranceInLp = 1e-8;
// One column alone meets every row, so that there are always prices. It costs so many typical plans, and then more.
constexpr double firstPenalty = 30, penaltyGrowth = 1000, mostPenalty = 1e8;
constexpr double leastWeight = 1e-7;
// Between two passes over all patterns, only so many of the best are priced, for each row.
constexpr std::size_t promisingForEachRow = 6;
constexpr double shareOfGapPriced = 0.05;
constexpr std::size_t leastNewColumns = 20;
// A round of cuts that raises the cost by less than this share is the last.
constexpr double leastGainOfCuts = 1e-5;
// Nodes share their list of patterns until it has shrunk to this share, which saves memory.
constexpr double shrinkageForOwnList = 0.8;
constexpr int mostPricings = 2000;
constexpr std::int64_t workOfSolve = 100'000, workOfPivot = 2500, workOfRowInPivot = 80, workOfEntry = 4;

double forClp(double limit)
{
    return std::clamp(limit, -COIN_DBL_MAX, COIN_DBL_MAX);
}

// Rows or columns, as CLP takes them.
struct SparseLines
{
    std::vector<CoinBigIndex> starts{0};
    std::vector<int> indices;
    std::vector<double> values;

    void add(std::size_t index, double value)
    {
        if (value == 0)
            return;
        indices.push_back(static_cast<int>(index));
        values.push_back(value);
    }
    void endLine() { starts.push_back(static_cast<CoinBigIndex>(indices.size())); }
    int count() const { return static_cast<int>(starts.size()) - 1; }
};

template<typename T>
void eraseAt(std::vector<T> &items, std::span<const int> rising, int first)
{
    auto next = rising.begin();
    std::erase_if(items, [&](const T &) { return next != rising.end() && *next == first++ && (++next, true); });
}

} // namespace

CountedLp::CountedLp(const CountedModel &model, double typicalCost)
    : m_model(model)
    , m_costUnit(typicalCost / costInLp)
{
}

CountedLp::~CountedLp() = default;

void CountedLp::load(const CountedNode &node)
{
    m_open = *node.patterns;
    for (const CountedRow &row : node.rows) {
        if (row.kind == CountedRow::Patterns && row.upper == 0) {
            m_work += workOfEntry * std::ssize(m_open);
            std::erase_if(m_open, [&](PatternIndex pattern) { return m_model.isIn(pattern, row.patterns); });
        }
    }
    m_promising.clear();

    m_lp = std::make_unique<ClpSimplex>();
    m_lp->setLogLevel(0);
    m_lp->scaling(0);
    m_lp->setDualTolerance(toleranceInLp);
    m_lp->setPrimalTolerance(toleranceInLp);
    m_lp->resize(static_cast<int>(node.rows.size()), 0);
    SparseLines help;
    for (std::size_t row = 0; row < node.rows.size(); ++row) {
        m_lp->setRowBounds(static_cast<int>(row), forClp(node.rows[row].lower), forClp(node.rows[row].upper));
        help.add(row, std::max(0.0, node.rows[row].lower));
    }
    m_lp->addColumn(static_cast<int>(help.indices.size()), help.indices.data(), help.values.data(), 0, COIN_DBL_MAX,
                    firstPenalty * costInLp);
}

void CountedLp::addColumns(CountedNode &node, std::span<const CountedColumn> columns)
{
    SparseLines lines;
    std::vector<double> costs;
    for (const CountedColumn &column : columns) {
        for (std::size_t row = 0; row < node.rows.size(); ++row)
            lines.add(row, m_model.entryOf(column, node.rows[row]));
        lines.endLine();
        costs.push_back(m_model.costOf(column) / m_costUnit);
        node.columns.push_back(column);
    }
    m_lp->addColumns(lines.count(), nullptr, nullptr, costs.data(), lines.starts.data(), lines.indices.data(),
                     lines.values.data());
    m_work += workOfEntry * std::ssize(columns) * std::ssize(node.rows);
}

std::vector<CountedSolution::Use> CountedLp::usesOf(const CountedNode &node) const
{
    std::vector<CountedSolution::Use> uses;
    for (std::size_t index = 0; index < node.columns.size(); ++index) {
        if (const double weight = m_lp->primalColumnSolution()[index + 1]; weight > leastWeight)
            uses.push_back({node.columns[index], weight});
    }
    return uses;
}

std::vector<double> CountedLp::duals() const
{
    std::vector<double> duals(m_lp->dualRowSolution(), m_lp->dualRowSolution() + m_lp->numberRows());
    for (double &dual : duals)
        dual *= m_costUnit;
    return duals;
}

bool CountedLp::addCuts(CountedNode &node)
{
    std::vector<std::vector<WeightedShare>> shares(m_model.master().rows().size());
    for (const auto &[column, weight] : usesOf(node)) {
        for (const CountedModel::Rate &rate : m_model.patterns()[column.pattern].rates) {
            if (rate.ofLeast > 0)
                shares[rate.row].push_back({rate.ofLeast * static_cast<double>(column.count), weight});
        }
    }
    SparseLines lines;
    for (std::size_t row = 0; row < shares.size(); ++row) {
        const std::optional<double> scale = shares[row].empty() ? std::nullopt : violatedScale(shares[row]);
        if (!scale)
            continue;
        node.rows.push_back({.kind = CountedRow::Demand, .row = row, .scale = *scale, .lower = 1});
        lines.add(0, 1);
        for (std::size_t index = 0; index < node.columns.size(); ++index)
            lines.add(index + 1, m_model.entryOf(node.columns[index], node.rows.back()));
        lines.endLine();
        m_work += workOfEntry * (std::ssize(node.columns) + 20 * std::ssize(shares[row]) * std::ssize(shares[row]));
    }
    const std::vector<double> lower(lines.starts.size(), 1);
    m_lp->addRows(lines.count(), lower.data(), nullptr, lines.starts.data(), lines.indices.data(), lines.values.data());
    return lines.count() > 0;
}

bool CountedLp::optimise(bool hasNewRows, const Deadline &deadline)
{
    const auto count = [&] {
        m_work += workOfSolve
            + (m_lp->numberIterations() + 10)
                * (workOfPivot + workOfRowInPivot * m_lp->numberRows() + m_lp->getNumElements());
    };
    hasNewRows ? m_lp->dual() : m_lp->primal();
    count();
    if (!m_lp->isProvenOptimal() && !deadline.passed()) {
        m_lp->allSlackBasis();
        m_lp->dual();
        count();
    }
    return m_lp->isProvenOptimal() && !deadline.passed();
}

// A full pass also raises the bound, and drops the patterns that would lift it to the cutoff.
std::vector<CountedColumn> CountedLp::price(CountedNode &node, double cutoff, bool isFull)
{
    CountPricing pricing(m_model, node.rows, duals());
    const std::vector<PatternIndex> &patterns = isFull ? m_open : m_promising;
    std::vector<CountPricing::Best> bests;
    bests.reserve(patterns.size());
    double negativeSum = 0;
    // Reduced costs are exact up to this. The first pass goes far enough to drop patterns, and the others are quicker.
    const double gap = std::max(0.0, cutoff - m_lp->objectiveValue() * m_costUnit);
    const double limit = !isFull ? 0 : gap * (m_promising.empty() ? 1 + leastGainOfCuts : shareOfGapPriced);
    for (const PatternIndex pattern : patterns) {
        bests.push_back(pricing.bestOf(pattern, limit));
        negativeSum += std::min(0.0, bests.back().reducedCost);
    }
    m_work += pricing.work();

    std::vector<std::size_t> order(bests.size());
    std::iota(order.begin(), order.end(), 0);
    const auto leading = order.begin() + std::ptrdiff_t(std::min(order.size(), promisingForEachRow * node.rows.size()));
    const auto key = [&](std::size_t index) { return std::pair(bests[index].reducedCost, index); };
    std::ranges::nth_element(order, leading, {}, key);
    order.erase(leading, order.end());
    std::ranges::sort(order, {}, key);
    std::vector<CountedColumn> better;
    for (const std::size_t index : order) {
        if (bests[index].reducedCost < -4 * toleranceInLp * m_costUnit
            && better.size() < leastNewColumns + node.rows.size() / 2
            && std::ranges::count(node.columns, bests[index].column) == 0)
            better.push_back(bests[index].column);
    }
    if (isFull) {
        m_promising.clear();
        for (const std::size_t index : order)
            m_promising.push_back(m_open[index]);
        const double bound = pricing.bound(negativeSum);
        node.bound = std::max(node.bound, roundedUp(bound, m_model.instance().costStep));
        std::size_t index = 0;
        std::erase_if(m_open,
                      [&](PatternIndex) { return bound + bests[index++].reducedCost * (1 - toleranceInLp) > cutoff; });
    }
    return better;
}

// Returns true if the LP has reached its optimum below the cutoff.
bool CountedLp::generateColumns(CountedNode &node, double cutoff, const Deadline &deadline)
{
    for (int pricings = 0; pricings < mostPricings && optimise(pricings == 0, deadline); ++pricings) {
        std::vector<CountedColumn> better;
        if (!m_promising.empty() && m_open.size() > 2 * m_promising.size())
            better = price(node, cutoff, false);
        if (better.empty())
            better = price(node, cutoff, true);
        if (node.bound > cutoff)
            return false;
        const double penalty = m_lp->objective()[0];
        if (!better.empty())
            addColumns(node, better);
        else if (m_lp->primalColumnSolution()[0] > toleranceInLp && penalty < mostPenalty * costInLp)
            m_lp->setObjectiveCoefficient(0, penalty * penaltyGrowth);
        else
            return true;
    }
    return false;
}

// Drops the cuts that are slack, and all but the best of the columns that are idle.
void CountedLp::prune(CountedNode &node, std::size_t idleColumns)
{
    std::vector<int> rows;
    for (int row = 0; row < std::ssize(node.rows); ++row) {
        if (node.rows[std::size_t(row)].scale != 1 && m_lp->getRowStatus(row) == ClpSimplex::basic)
            rows.push_back(row);
    }
    std::vector<int> columns;
    for (int column = 1; column < m_lp->numberColumns(); ++column) {
        if (m_lp->getColumnStatus(column) != ClpSimplex::basic)
            columns.push_back(column);
    }
    std::ranges::stable_sort(columns, std::greater(), [&](int column) { return m_lp->dualColumnSolution()[column]; });
    columns.resize(columns.size() - std::min(columns.size(), idleColumns));
    std::ranges::sort(columns);
    m_lp->deleteRows(static_cast<int>(rows.size()), rows.data());
    m_lp->deleteColumns(static_cast<int>(columns.size()), columns.data());
    eraseAt(node.rows, rows, 0);
    eraseAt(node.columns, columns, 1);
}

void CountedLp::keepBasis(CountedNode &node) const
{
    node.columnStates.clear();
    node.rowStates.clear();
    for (int column = 0; column < m_lp->numberColumns(); ++column)
        node.columnStates.push_back(static_cast<std::uint8_t>(m_lp->getColumnStatus(column)));
    for (int row = 0; row < m_lp->numberRows(); ++row)
        node.rowStates.push_back(static_cast<std::uint8_t>(m_lp->getRowStatus(row)));
}

CountedSolution CountedLp::solve(CountedNode &node, double cutoff, int roundsOfCuts, const Deadline &deadline)
{
    m_work = 0;
    load(node);
    addColumns(node, std::exchange(node.columns, {}));
    m_lp->createStatus();
    for (int column = 0; const std::uint8_t state : node.columnStates)
        m_lp->setColumnStatus(column++, static_cast<ClpSimplex::Status>(state));
    for (int row = 0; const std::uint8_t state : node.rowStates)
        m_lp->setRowStatus(row++, static_cast<ClpSimplex::Status>(state));
    const ClpDeadline clpDeadline(deadline);
    m_lp->passInEventHandler(&clpDeadline);

    CountedSolution solution;
    for (int round = 0; (solution.isSolved = generateColumns(node, cutoff, deadline)); ++round) {
        const double before = std::exchange(solution.cost, m_lp->objectiveValue() * m_costUnit);
        solution.uses = usesOf(node);
        prune(node, 2 * node.rows.size());
        if (round == roundsOfCuts || solution.cost < before * (1 + leastGainOfCuts) || !addCuts(node))
            break;
    }
    if (solution.isSolved) {
        keepBasis(node);
        solution.duals = duals();
        if (static_cast<double>(m_open.size()) < shrinkageForOwnList * static_cast<double>(node.patterns->size()))
            node.patterns = std::make_shared<const std::vector<PatternIndex>>(m_open);
    }
    solution.work = m_work;
    return solution;
}

} // namespace glassplan

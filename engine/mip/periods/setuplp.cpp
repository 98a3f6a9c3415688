#include "setuplp.h"

#include "clpsupport.h"
#include "periodbound.h"
#include "proof.h"

#include <ClpSimplex.hpp>

namespace glassplan {

namespace {

// A plan costs about so many of the LP's units, and breaking a group's limit costs more than a plan.
constexpr double unitsOfPlan = 1e3;
constexpr double penaltyOfGroup = 10 * unitsOfPlan;
constexpr double leastGainInUnits = 1e-5;
constexpr double roundingOfSums = 1e-12;
constexpr std::size_t variablesInRound = 20, mostVariablesKept = 600;

} // namespace

SetupLp::SetupLp(const PeriodProblem &problem, std::vector<Column> patterns)
    : m_problem(problem)
    , m_patterns(std::move(patterns))
    , m_accounts(problem.accounts())
    , m_firstCoverRow(m_accounts.rows.size())
    , m_groupRowsOfPattern(m_patterns.size())
    , m_lp(std::make_unique<ClpSimplex>())
{
    const Instance &instance = problem.instance();
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        for (std::size_t period = 0; period < problem.periods(); ++period)
            m_accounts.rows[problem.balanceRow(panel, period)].upper = infinity;
        addCoverRow(panel);
    }
    m_costUnit = (costOfArea(instance) + instance.setupCost + dearestCost(instance)) / unitsOfPlan;
    IntegerModel model = problem.withoutFarLimits(m_accounts);
    for (const PeriodProblem::Slack &slack : problem.slacks())
        model.variables[slack.variable] = {.cost = slack.penalty - problem.setupPenalty()};
    m_lp->setLogLevel(0);
    loadRelaxation(model, m_costUnit, 1, *m_lp);
    m_variables.resize(model.variables.size());
    for (std::size_t row = m_firstCoverRow; row < m_accounts.rows.size(); ++row)
        addSlack(row);
}

SetupLp::~SetupLp() = default;

// The row counts in shares of what is wanted.
void SetupLp::addCoverRow(std::size_t panel)
{
    const Panel &own = m_problem.job().panels[panel];
    const auto wanted = static_cast<double>(own.quantity.total(m_problem.periods()) - own.stock);
    m_wanted.push_back(std::max(1.0, wanted));
    IntegerModel::Row &row = m_accounts.rows.emplace_back();
    row.lower = wanted > 0 ? 1 : 0;
    for (std::size_t period = 0; period < m_problem.periods() && own.price; ++period)
        row.terms.push_back({m_problem.unsoldVariable(panel, period), 1 / m_wanted.back()});
}

void SetupLp::addSlack(std::size_t row)
{
    const auto index = static_cast<int>(row);
    const double one = 1;
    m_lp->addColumn(1, &index, &one, 0, COIN_DBL_MAX, penaltyOfGroup);
    m_variables.emplace_back();
}

std::size_t SetupLp::rowOf(const PatternGroup &group)
{
    const auto [known, isNew] = m_groupRows.try_emplace(group, m_accounts.rows.size());
    const std::size_t row = known->second;
    if (!isNew)
        return row;
    m_accounts.rows.emplace_back();
    for (std::size_t index = 0; index < m_patterns.size(); ++index) {
        if (group.pattern ? group.pattern == index
                          : std::ranges::includes(m_patterns[index].counts, group.sizes, {}, &PanelCount::panel))
            m_groupRowsOfPattern[index].push_back(row);
    }
    std::vector<int> columns;
    for (int column = 0; const std::optional<Variable> &variable : m_variables) {
        if (variable && std::ranges::binary_search(m_groupRowsOfPattern[variable->use.pattern], row))
            columns.push_back(column);
        ++column;
    }
    m_lp->addRow(static_cast<int>(columns.size()), columns.data(), std::vector<double>(columns.size(), 1).data());
    addSlack(row);
    return row;
}

void SetupLp::limitRows(std::span<const GroupLimit> limits)
{
    for (const auto &[group, row] : m_groupRows)
        m_accounts.rows[row] = {};
    for (const GroupLimit &limit : limits) {
        const std::size_t index = rowOf(limit.group);
        IntegerModel::Row &row = m_accounts.rows[index];
        row.lower = std::max(row.lower, limit.least);
        row.upper = std::min(row.upper, limit.most);
    }
    for (const auto &[group, index] : m_groupRows) {
        const IntegerModel::Row &row = m_accounts.rows[index];
        m_lp->setRowBounds(static_cast<int>(index), std::max(row.lower, -COIN_DBL_MAX),
                           std::min(row.upper, COIN_DBL_MAX));
    }
}

// A row without a limit on one side can have no price of that sign.
std::vector<double> SetupLp::soundDuals() const
{
    std::vector<double> duals;
    for (const IntegerModel::Row &row : m_accounts.rows) {
        const double dual = m_lp->dualRowSolution()[duals.size()] * m_costUnit;
        duals.push_back((dual > 0 ? row.lower == -infinity : row.upper == infinity) ? 0 : dual);
    }
    return withoutGainFromStock(m_problem, std::move(duals));
}

double SetupLp::goodOf(const Column &column, const PanelCount &size) const
{
    return m_problem.countedBySlot(column) * static_cast<double>(size.count)
        * m_problem.job().panels[size.panel].yield.toDouble();
}

// Returns the most that the patterns can gain together, each of which is used at most once.
double SetupLp::price(std::span<const double> duals, std::vector<Variable> &better) const
{
    std::vector<std::pair<double, Variable>> found;
    double gain = 0;
    for (std::size_t index = 0; index < m_patterns.size(); ++index) {
        const Column &column = m_patterns[index];
        double fixed = m_problem.setupCostOf(column);
        double magnitude = fixed;
        for (const std::size_t row : m_groupRowsOfPattern[index]) {
            fixed -= duals[row];
            magnitude += std::abs(duals[row]);
        }
        Variable best{{index, 0}, 0};
        double each = infinity;
        for (std::size_t period = 0; period < m_problem.periods(); ++period) {
            const double own = m_problem.reducedCost(column, period, duals);
            best.use.period = own < each ? period : best.use.period;
            each = std::min(each, own);
        }
        double least = fixed;
        const auto mostLots = static_cast<double>(m_problem.mostUseful(column));
        const auto tryLots = [&](double lots) {
            double cost = fixed + each * lots;
            for (const PanelCount &size : column.counts)
                cost -= duals[m_firstCoverRow + size.panel]
                    * std::min(1.0, goodOf(column, size) * lots / m_wanted[size.panel]);
            best.lots = cost < least ? lots : best.lots;
            least = std::min(least, cost);
        };
        tryLots(mostLots);
        for (const PanelCount &size : column.counts) {
            tryLots(std::min(mostLots, m_wanted[size.panel] / goodOf(column, size)));
            magnitude += duals[m_firstCoverRow + size.panel];
        }
        const double line = m_problem.costOf(column) - duals[m_problem.capacityRow(column.substrate, best.use.period)];
        const double lock = column.lock ? std::abs(duals[m_problem.lockRow(*column.lock)]) : 0;
        magnitude += (2 * line + 2 * lock + std::abs(each)) * mostLots;
        gain += std::max(0.0, magnitude * roundingOfSums - least);
        if (least < -leastGainInUnits * m_costUnit)
            found.emplace_back(least, best);
    }
    std::ranges::stable_sort(found, {}, &std::pair<double, Variable>::first);
    for (const auto &[cost, variable] : std::span(found).first(std::min(found.size(), variablesInRound)))
        better.push_back(variable);
    return gain * (1 + roundingOfSums);
}

void SetupLp::add(const Variable &variable)
{
    const Column &column = m_patterns[variable.use.pattern];
    std::vector<int> rows;
    std::vector<double> elements;
    const auto enter = [&](std::size_t row, double value) {
        if (value != 0) {
            rows.push_back(static_cast<int>(row));
            elements.push_back(value);
        }
    };
    m_problem.forEachEntry(column, variable.use.period,
                           [&](std::size_t row, double value) { enter(row, value * variable.lots); });
    for (const PanelCount &size : column.counts)
        enter(m_firstCoverRow + size.panel, std::min(1.0, goodOf(column, size) * variable.lots / m_wanted[size.panel]));
    for (const std::size_t row : m_groupRowsOfPattern[variable.use.pattern])
        enter(row, 1);
    m_lp->addColumn(static_cast<int>(rows.size()), rows.data(), elements.data(), 0, COIN_DBL_MAX,
                    (m_problem.setupCostOf(column) + m_problem.costOf(column) * variable.lots) / m_costUnit);
    m_variables.emplace_back(variable);
}

void SetupLp::prune()
{
    std::vector<int> idle;
    for (int column = 0; const std::optional<Variable> &variable : m_variables) {
        if (variable && m_lp->getColumnStatus(column) != ClpSimplex::basic)
            idle.push_back(column);
        ++column;
    }
    if (idle.size() < mostVariablesKept)
        return;
    std::ranges::stable_sort(idle, std::greater(), [&](int column) { return m_lp->dualColumnSolution()[column]; });
    idle.resize(idle.size() / 2);
    std::ranges::sort(idle, std::greater());
    m_lp->deleteColumns(static_cast<int>(idle.size()), idle.data());
    for (const int column : idle)
        m_variables.erase(m_variables.begin() + column);
}

std::map<PatternGroup, double> SetupLp::groupsInUse() const
{
    std::map<PatternGroup, double> inUse{{{}, 0}};
    for (int column = 0; const std::optional<Variable> &variable : m_variables) {
        const double weight = m_lp->primalColumnSolution()[column++];
        if (!variable || weight <= 0)
            continue;
        inUse[{}] += weight;
        inUse[{.pattern = variable->use.pattern}] += weight;
        const std::vector<PanelCount> &sizes = m_patterns[variable->use.pattern].counts;
        for (std::size_t one = 0; one < sizes.size(); ++one) {
            inUse[{{sizes[one].panel}}] += weight;
            for (std::size_t other = one + 1; other < sizes.size(); ++other)
                inUse[{{sizes[one].panel, sizes[other].panel}}] += weight;
        }
    }
    return inUse;
}

SetupLp::Solution SetupLp::solve(std::span<const GroupLimit> limits, double cutoff, const Deadline &deadline,
                                 std::int64_t &work)
{
    constexpr int mostRounds = 300;
    prune();
    limitRows(limits);
    const ClpDeadline clpDeadline(deadline);
    m_lp->passInEventHandler(&clpDeadline);
    Solution solution;
    for (int round = 0; round < mostRounds; ++round) {
        round == 0 ? m_lp->dual() : m_lp->primal();
        const std::int64_t size = 10 * m_lp->numberRows() + m_lp->getNumElements();
        work += 60'000 + (80 + 2 * m_lp->numberIterations()) * size
            + static_cast<std::int64_t>(m_patterns.size() * (100 + 10 * m_problem.periods()));
        if (!m_lp->isProvenOptimal()) {
            m_lp->allSlackBasis();
            return solution;
        }
        const std::vector<double> duals = soundDuals();
        std::vector<Variable> better;
        solution.bound = std::max(solution.bound, dualBound(m_accounts, duals).bound - price(duals, better));
        if (better.empty() || solution.bound >= cutoff || (round > 0 && m_lp->numberIterations() == 0))
            break;
        for (const Variable &variable : round + 1 < mostRounds ? better : std::vector<Variable>())
            add(variable);
    }
    solution.inUse = groupsInUse();
    return solution;
}

} // namespace glassplan

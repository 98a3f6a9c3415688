#include "periodproblem.h"

#include "balance.h"

#include <numeric>

namespace glassplan {

namespace {

// Where lines are full, one more panel can cost many times its own glass.
constexpr double penaltyFactor = 20;

} // namespace

double costOfArea(const Instance &instance)
{
    double cost = 0;
    for (std::size_t panel = 0; const double price : areaPrices(instance))
        cost += price * static_cast<double>(instance.panels[panel++].demand);
    return cost;
}

PeriodProblem::PeriodProblem(const Job &job, const Instance &instance)
    : m_job(job)
    , m_instance(instance)
    , m_lump(instance)
    , m_periods(periodCount(job))
    , m_firstUnsold(job.panels.size())
{
    double dearestPanel = 0;
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        const Panel &panel = job.panels[index];
        m_yields.push_back(panel.yield.toDouble());
        const double waiting = panel.holdingCost.toDouble() + panel.lateCost.value_or(Decimal()).toDouble();
        dearestPanel = std::max(dearestPanel,
                                panel.price.value_or(Decimal()).toDouble() + waiting * static_cast<double>(m_periods));
        // If a plan has no lot to spare, each lot is needed for some size, and gives at least one slot of it.
        m_mostLots += static_cast<double>(mostUsable(instance, index) + 1);
    }
    m_penalty = penaltyFactor * (dearestCost(instance) + instance.setupCost + dearestPanel);
    m_accounts.costStep = instance.costStep.toDouble();
    m_accounts.rows.resize(lockRow(instance.locks.size()));
    for (std::size_t index = 0; const auto &[lots, panelsInLot] : instance.locks) {
        m_mostLots += static_cast<double>(lots);
        const std::size_t slack = addSlack(m_penalty * static_cast<double>(panelsInLot));
        m_accounts.rows[lockRow(index++)] = {{{slack, 1}}, static_cast<double>(lots), static_cast<double>(lots)};
    }
    for (std::size_t index = 0; index < job.panels.size(); ++index)
        addAccount(index);
    for (std::size_t substrate = 0; substrate < job.substrates.size(); ++substrate) {
        for (std::size_t period = 0; period < m_periods; ++period) {
            if (const auto lots = static_cast<double>(lotsAvailable(substrate, period)); lots < m_mostLots)
                m_accounts.rows[capacityRow(substrate, period)].upper = lots;
        }
    }
}

double PeriodProblem::setupPenalty() const
{
    return penaltyFactor * m_instance.setupCost;
}

IntegerModel PeriodProblem::withoutFarLimits(IntegerModel accounts) const
{
    for (IntegerModel::Variable &variable : accounts.variables) {
        if (variable.upper >= m_mostLots * limits::panelsOnSubstrate)
            variable.upper = infinity;
    }
    return accounts;
}

std::size_t PeriodProblem::addSlack(double penalty)
{
    m_slacks.push_back({m_accounts.add({.upper = 0, .integer = false}), penalty});
    return m_slacks.back().variable;
}

double PeriodProblem::onHandAfter(const Panel &panel, std::int64_t cut, std::int64_t owed) const
{
    return fromBillionths(Wide(cut) * panel.yield.billionths() - Wide(owed) * Decimal::scale);
}

double PeriodProblem::mostOnHand(const Panel &panel, std::size_t period) const
{
    const auto copies = static_cast<double>(limits::panelsOnSubstrate * m_instance.lotSize);
    const double any = static_cast<double>(panel.stock) + m_mostLots * copies;
    if (!panel.maxSurplus || *panel.maxSurplus > unlimited / 2 || period + 1 < m_periods)
        return any;
    const std::int64_t firm = firmQuantity(panel).total(m_periods) - panel.stock;
    if (!panel.price)
        return onHandAfter(panel, neededFor(panel, firm) + *panel.maxSurplus, firm);
    // What is needed is rounded up by less than a panel, and stock that is not sold is no surplus.
    const bool cutsWholePanels = m_instance.mixedYield == Decimal::whole(1);
    const double grain = cutsWholePanels ? fromBillionths(std::gcd(panel.yield.billionths(), Decimal::scale)) : 0;
    return std::max(onHandAfter(panel, *panel.maxSurplus + 1, 0) - grain,
                    onHandAfter(panel, *panel.maxSurplus, std::min<std::int64_t>(0, firm)));
}

void PeriodProblem::addAccount(std::size_t index)
{
    const Panel &panel = m_job.panels[index];
    std::vector<std::size_t> onHand;
    std::int64_t owed = -panel.stock;
    for (std::size_t period = 0; period < m_periods; ++period) {
        const auto carry = [&](std::size_t variable, double sign) {
            m_accounts.rows[balanceRow(index, period)].terms.push_back({variable, -sign});
            if (period + 1 < m_periods)
                m_accounts.rows[balanceRow(index, period + 1)].terms.push_back({variable, sign});
        };
        IntegerModel::Row &row = m_accounts.rows[balanceRow(index, period)];
        row.lower = row.upper = static_cast<double>(panel.quantity[period] - (period == 0 ? panel.stock : 0));
        owed += panel.quantity[period];
        const bool isLateAllowed = mayBeLate(panel, period, m_periods);
        const std::int64_t leastCut = ceilDiv(neededFor(panel, owed), m_instance.bundle) * m_instance.bundle;
        const double most = mostOnHand(panel, period);
        const double least = isLateAllowed || panel.price ? 0 : std::min(most, onHandAfter(panel, leastCut, owed));
        onHand.push_back(m_accounts.add({least, most, panel.holdingCost.toDouble(), false}));
        carry(onHand.back(), 1);
        carry(isLateAllowed ? m_accounts.add({0, static_cast<double>(std::max<std::int64_t>(0, owed)),
                                              panel.lateCost.value_or(Decimal()).toDouble(), false})
                            : addSlack(m_penalty),
              -1);
        if (panel.maxSurplus && period + 1 == m_periods)
            carry(addSlack(m_penalty), 1);
    }
    if (panel.price)
        addSales(index, onHand);
}

void PeriodProblem::addSales(std::size_t index, std::span<const std::size_t> onHand)
{
    const Panel &panel = m_job.panels[index];
    m_firstUnsold[index] = m_accounts.variables.size();
    for (std::size_t period = 0; period < m_periods; ++period) {
        const auto most = static_cast<double>(panel.quantity[period] - panel.minQuantity[period]);
        m_accounts.rows[balanceRow(index, period)].terms.push_back(
            {m_accounts.add({0, most, panel.price.value_or(Decimal()).toDouble(), false}), 1});
    }
    // Mixing leaves fractions of a panel, so the firm quantities have to ask for whole ones.
    std::vector<IntegerModel::Term> unsoldSoFar;
    for (std::size_t period = 0; period < m_periods && m_instance.mixedYield != Decimal::whole(1); ++period) {
        unsoldSoFar.push_back({unsoldVariable(index, period), -1});
        const std::int64_t needed = neededFor(panel, panel.minQuantity.total(period + 1) - panel.stock);
        if (needed == 0 || mayBeLate(panel, period, m_periods))
            continue;
        IntegerModel::Row row{unsoldSoFar, onHandAfter(panel, needed, panel.quantity.total(period + 1) - panel.stock)};
        row.terms.push_back({onHand[period], 1});
        row.terms.push_back({addSlack(m_penalty), 1});
        m_accounts.rows.push_back(std::move(row));
    }
}

double PeriodProblem::reducedCost(const Column &column, std::size_t period, std::span<const double> duals) const
{
    double cost = costOf(column);
    forEachEntry(column, period, [&](std::size_t row, double value) { cost -= value * duals[row]; });
    return cost;
}

DualPrices PeriodProblem::pricesAt(std::span<const double> duals, std::size_t period) const
{
    DualPrices prices;
    for (std::size_t panel = 0; panel < m_yields.size(); ++panel)
        prices.ofPanels.push_back(duals[balanceRow(panel, period)] * m_yields[panel]
                                  * static_cast<double>(m_instance.bundle));
    for (std::size_t index = 0; const Instance::Substrate &substrate : m_instance.substrates)
        prices.leastWorth.push_back((substrate.cost - duals[capacityRow(index++, period)])
                                    / static_cast<double>(substrate.copies));
    return prices;
}

} // namespace glassplan

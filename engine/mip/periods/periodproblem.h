#pragma once

#include "integermodel.h"
#include "masterproblem.h"

// The master problem of a scheduled job. With x_pt lots cut to pattern p in period t, each of which gives g_ip good
// panels of size i:
//
//     minimise  Σ cost_p x_pt + Σ setup_p [Σ_t x_pt > 0] + Σ (holding_i H_it + late_i B_it + price_i U_it)
//     H_i,t-1 - B_i,t-1 + Σ_p g_ip x_pt + U_it - H_it + B_it = quantity_it      for each size and period
//     Σ x_pt ≤ available_st                                                     for each substrate and period
//     Σ x_pt = lots_l                                                           for each lock, over its patterns
//
// H is on hand, B is owed, U is left unsold, and H_i,0 is the stock. B is 0 where nothing may be late. Since whole
// panels are cut, a little is always on hand there, which is H's lower limit. Its upper limit in the last period is the
// most surplus. That is exact for a panel without a price. With one, it allows all that the rules do and at most a
// panel more, so a bound holds, and only the verifier's word makes a plan.

namespace glassplan {

// A pattern in a period.
struct Use
{
    std::size_t pattern = 0;
    std::size_t period = 0;

    auto operator<=>(const Use &) const = default;
};

// What the cheapest glass costs for the area of all that can be sold. It gives the size of a plan's cost.
double costOfArea(const Instance &instance);

class PeriodProblem
{
public:
    // A variable that lets a plan break the order, at a penalty. The accounts hold it at 0.
    struct Slack
    {
        std::size_t variable = 0;
        double penalty = 0;
    };

    // The arguments must outlive it.
    PeriodProblem(const Job &job, const Instance &instance);

    const Job &job() const { return m_job; }
    const Instance &instance() const { return m_instance; }
    std::size_t periods() const { return m_periods; }

    // All rows, and all variables but the patterns'. Some optimal plan keeps within each variable's limits.
    const IntegerModel &accounts() const { return m_accounts; }
    // The same for a solver, without the limits that are there only to be finite.
    IntegerModel withoutFarLimits(IntegerModel accounts) const;
    const std::vector<Slack> &slacks() const { return m_slacks; }
    std::size_t balanceRow(std::size_t panel, std::size_t period) const { return panel * m_periods + period; }
    std::size_t capacityRow(std::size_t substrate, std::size_t period) const
    {
        return (m_job.panels.size() + substrate) * m_periods + period;
    }
    std::size_t lockRow(std::size_t lock) const { return capacityRow(m_job.substrates.size(), 0) + lock; }
    // The variable of what is left unsold, which only a panel with a price has.
    std::size_t unsoldVariable(std::size_t panel, std::size_t period) const { return m_firstUnsold[panel] + period; }

    // One slot of a lot makes so many panels, less the yield lost by mixing.
    double countedBySlot(const Column &column) const
    {
        return shareOf(column, m_instance) * static_cast<double>(m_instance.bundle);
    }

    template<typename Visit>
    void forEachEntry(const Column &column, std::size_t period, Visit visit) const
    {
        const double counted = countedBySlot(column);
        for (const auto &[panel, count] : column.counts)
            visit(balanceRow(panel, period), counted * static_cast<double>(count) * m_yields[panel]);
        visit(capacityRow(column.substrate, period), 1.0);
        if (column.lock)
            visit(lockRow(*column.lock), 1.0);
    }

    double costOf(const Column &column) const { return m_instance.substrates[column.substrate].cost; }
    double setupCostOf(const Column &column) const { return column.existing ? 0 : m_instance.setupCost; }
    double reducedCost(const Column &column, std::size_t period, std::span<const double> duals) const;
    // The penalty for each panel that is missing or too many. It outweighs what making or not making one can cost.
    double penalty() const { return m_penalty; }
    // So much of it is there to outweigh a set-up.
    double setupPenalty() const;

    std::int64_t lotsAvailable(std::size_t substrate, std::size_t period) const
    {
        return lotsAvailableIn(period, m_job.substrates[substrate], m_job);
    }
    // Some optimal plan cuts no more lots than this in all.
    double mostLots() const { return m_mostLots; }
    // It cuts no more to this pattern, since its lock forbids it, or so many alone meet all that can be sold of each of
    // its sizes.
    std::int64_t mostUseful(const Column &column) const
    {
        return column.lock ? m_instance.locks[*column.lock].lots : m_lump.mostUseful(column);
    }

    // Turns the duals of one period into the question that pricing answers. Its prices may be negative.
    DualPrices pricesAt(std::span<const double> duals, std::size_t period) const;

private:
    void addAccount(std::size_t index);
    void addSales(std::size_t index, std::span<const std::size_t> onHand);
    double mostOnHand(const Panel &panel, std::size_t period) const;
    double onHandAfter(const Panel &panel, std::int64_t cut, std::int64_t owed) const;
    std::size_t addSlack(double penalty);

    const Job &m_job;
    const Instance &m_instance;
    MasterProblem m_lump;
    std::size_t m_periods;
    std::vector<double> m_yields;
    IntegerModel m_accounts;
    std::vector<Slack> m_slacks;
    std::vector<std::size_t> m_firstUnsold;
    double m_penalty = 0;
    double m_mostLots = 0;
};

} // namespace glassplan

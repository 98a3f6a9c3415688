#include "scheduledjobs.h"

#include "bruteforce.h"

#include <map>

namespace glassplan::testing {

namespace {

constexpr std::int64_t quartersInPanel = 4;

ByPeriod scattered(std::int64_t total, std::size_t periods, Random &random)
{
    std::vector<std::int64_t> counts(periods);
    for (std::size_t period = 0; period + 1 < periods; ++period)
        total -= counts[period] = random.between(0, total);
    counts.back() = total;
    random.shuffle(counts);
    return periods == 1 ? ByPeriod(total) : ByPeriod::listed(counts);
}

std::optional<double> leastCostFrom(std::size_t period, std::int64_t cut, std::int64_t owed, const Panel &panel,
                                    const std::vector<std::int64_t> &quarters)
{
    if (period == quarters.size())
        return 0;
    cut += quarters[period];
    const bool isLast = period + 1 == quarters.size();
    std::optional<double> least;
    for (std::int64_t sold = panel.price ? panel.minQuantity[period] : panel.quantity[period];
         sold <= panel.quantity[period]; ++sold) {
        std::int64_t needed = 0;
        while (needed * panel.yield.billionths() < (owed + sold) * Decimal::scale)
            ++needed;
        if ((cut < needed * quartersInPanel && (isLast || !panel.lateCost))
            || (isLast && panel.maxSurplus && cut > (needed + *panel.maxSurplus) * quartersInPanel))
            continue;
        const std::optional<double> rest = leastCostFrom(period + 1, cut, owed + sold, panel, quarters);
        if (!rest)
            continue;
        const double onHand
            = static_cast<double>(cut) / quartersInPanel * panel.yield.toDouble() - static_cast<double>(owed + sold);
        const double cost = *rest
            + (onHand > 0 ? onHand * panel.holdingCost.toDouble()
                          : -onHand * panel.lateCost.value_or(Decimal()).toDouble())
            + static_cast<double>(panel.quantity[period] - sold) * panel.price.value_or(Decimal()).toDouble();
        least = std::min(cost, least.value_or(cost));
    }
    return least;
}

// Tries every collection of lots, each of a pattern in a period.
class LotTrier
{
public:
    explicit LotTrier(const Job &job)
        : m_job(job)
        , m_periods(periodCount(job))
        , m_quarters(job.panels.size(), std::vector<std::int64_t>(m_periods))
        , m_used(job.substrates.size(), std::vector<std::int64_t>(m_periods))
        , m_accounts(job.panels.size())
    {
        Counts most;
        for (const Panel &panel : job.panels)
            most.push_back(static_cast<int>(4 * panel.quantity.total(m_periods)));
        for (std::size_t substrate = 0; substrate < job.substrates.size(); ++substrate) {
            for (const Counts &counts : feasibleCounts(job, substrate, most))
                m_patterns.emplace_back(substrate, counts);
        }
        m_lots.resize(m_patterns.size());
    }

    std::optional<double> least(int mostLots)
    {
        tryFrom(0, mostLots, 0);
        return m_least;
    }

private:
    void judge(double cost)
    {
        for (std::size_t panel = 0; panel < m_quarters.size(); ++panel) {
            const auto [known, isNew] = m_accounts[panel].try_emplace(m_quarters[panel]);
            if (isNew)
                known->second = leastAccountCost(m_job.panels[panel], m_quarters[panel]);
            const std::optional<double> own = known->second;
            if (!own)
                return;
            cost += *own;
        }
        m_least = std::min(cost, m_least.value_or(cost));
    }

    void cut(std::size_t pattern, std::size_t period, std::int64_t lots)
    {
        const auto &[substrate, counts] = m_patterns[pattern];
        const bool isMixed = std::ssize(counts) - std::ranges::count(counts, 0) > 1;
        const std::int64_t each
            = (isMixed ? m_job.rules.mixedYield.billionths() * quartersInPanel / Decimal::scale : quartersInPanel)
            * m_job.rules.lotSize * m_job.substrates[substrate].parts.count();
        for (std::size_t panel = 0; panel < counts.size(); ++panel)
            m_quarters[panel][period] += lots * each * counts[panel];
        m_used[substrate][period] += lots * m_job.rules.lotSize;
        m_inUse += int(m_lots[pattern] + lots > 0) - int(m_lots[pattern] > 0);
        m_lots[pattern] += lots;
    }

    void tryFrom(std::size_t first, int lotsLeft, double cost)
    {
        judge(cost);
        for (std::size_t use = first; use < m_patterns.size() * m_periods && lotsLeft > 0; ++use) {
            const std::size_t pattern = use / m_periods;
            const std::size_t period = use % m_periods;
            const Substrate &glass = m_job.substrates[m_patterns[pattern].first];
            const double next = cost + glass.cost.toDouble() * static_cast<double>(m_job.rules.lotSize)
                + (m_lots[pattern] == 0 ? m_job.rules.setupCost.toDouble() : 0);
            if (m_least && next >= *m_least)
                continue;
            cut(pattern, period, 1);
            const std::int64_t used = m_used[m_patterns[pattern].first][period];
            if (used <= glass.available.value_or(used)[period] && m_inUse <= m_job.rules.maxPatterns.value_or(m_inUse))
                tryFrom(use, lotsLeft - 1, next);
            cut(pattern, period, -1);
        }
    }

    const Job &m_job;
    std::size_t m_periods;
    std::vector<std::pair<std::size_t, Counts>> m_patterns;
    std::vector<std::int64_t> m_lots;
    std::int64_t m_inUse = 0;
    std::vector<std::vector<std::int64_t>> m_quarters;
    std::vector<std::vector<std::int64_t>> m_used;
    std::vector<std::map<std::vector<std::int64_t>, std::optional<double>>> m_accounts;
    std::optional<double> m_least;
};

} // namespace

Job withSchedule(Job job, Random &random, std::size_t mostPeriods)
{
    const std::size_t periods = 1 + random.below(mostPeriods);
    const auto amount
        = [&](std::int64_t most) { return Decimal::fromBillionths(random.between(0, most) * Decimal::scale / 20); };
    for (std::size_t period = 0; period < periods; ++period)
        job.periods.push_back("M" + std::to_string(period + 1));
    std::int64_t panels = 0;
    const bool hasPrices = random.chance(0.4);
    for (Panel &panel : job.panels) {
        const std::int64_t total = panel.quantity[0];
        panels += total;
        panel.quantity = scattered(total, periods, random);
        panel.stock = random.chance(0.3) ? random.between(0, total) : 0;
        panel.holdingCost = random.chance(0.6) ? amount(8) : Decimal();
        if (random.chance(0.4))
            panel.lateCost = amount(16);
        if (hasPrices && random.chance(0.8)) {
            panel.price = amount(40);
            panel.minQuantity = panel.quantity.mapped(
                [&](std::int64_t most) { return random.between(0, most) * random.between(0, 1); });
        }
    }
    for (Substrate &substrate : job.substrates) {
        if (random.chance(0.5))
            substrate.available = scattered(random.between(1, panels) * job.rules.lotSize, periods, random);
    }
    if (periods == 1 && random.chance(0.5)
        && std::ranges::any_of(job.panels, [](const Panel &panel) { return panel.stock > 0; }))
        job.periods.clear();
    return job;
}

std::optional<double> leastAccountCost(const Panel &panel, const std::vector<std::int64_t> &quarters)
{
    return leastCostFrom(0, 0, -panel.stock, panel, quarters);
}

std::optional<double> leastScheduledCost(const Job &job, int mostLots)
{
    return LotTrier(job).least(mostLots);
}

} // namespace glassplan::testing

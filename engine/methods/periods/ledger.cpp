#include "ledger.h"

#include "periodtuning.h"

#include <cmath>

namespace glassplan {

Ledger::Ledger(const PeriodProblem &problem, const PatternStore &store, Timetable timetable, std::int64_t mostPatterns,
               double reluctance)
    : m_problem(problem)
    , m_store(store)
    , m_mostPatterns(mostPatterns)
    , m_reluctance(reluctance)
    , m_shortRun(std::llround(tuning::periods::shareOfShortRun * costOfArea(problem.instance())
                              / dearestCost(problem.instance()) / static_cast<double>(problem.periods())))
    , m_accounts(problem.job().panels.size(), {std::vector<double>(problem.periods())})
    , m_room(problem.job().substrates.size())
{
    for (std::size_t substrate = 0; substrate < m_room.size(); ++substrate) {
        for (std::size_t period = 0; period < problem.periods(); ++period)
            m_room[substrate].push_back(problem.lotsAvailable(substrate, period));
    }
    for (const Instance::Lock &lock : problem.instance().locks) {
        m_lackOfLock.push_back(lock.lots);
        m_overflow += lock.lots;
    }
    for (const std::size_t pattern : store.locked())
        timetable.try_emplace(pattern, problem.periods());
    for (const auto &[pattern, lots] : timetable) {
        const Column &column = store.column(pattern);
        for (std::size_t period = 0; period < lots.size(); ++period) {
            book({{pattern, period}, lots[period]}, 1);
            for (const auto &[panel, count] : column.counts)
                m_accounts[panel].counted[period]
                    += problem.countedBySlot(column) * static_cast<double>(count * lots[period]);
        }
    }
    m_timetable = std::move(timetable);
    for (std::size_t panel = 0; panel < m_accounts.size(); ++panel) {
        m_needed.push_back(neededWith(panel, {}));
        judge(panel, m_accounts[panel]);
    }
}

void Ledger::book(const Change &change, std::int64_t sign)
{
    const std::int64_t lots = sign * change.lots;
    const Column &column = m_store.column(change.use.pattern);
    std::int64_t &own
        = m_timetable.try_emplace(change.use.pattern, m_problem.periods()).first->second[change.use.period];
    const auto isShort = [&](std::int64_t run) { return int(run > 0 && run < m_shortRun); };
    m_shortRuns += isShort(own + lots) - isShort(own);
    own += lots;
    std::int64_t &room = m_room[column.substrate][change.use.period];
    m_overflow += std::max<std::int64_t>(0, lots - room) - std::max<std::int64_t>(0, -room);
    room -= lots;
    if (column.lock) {
        std::int64_t &lack = m_lackOfLock[*column.lock];
        m_overflow += std::abs(lack - lots) - std::abs(lack);
        lack -= lots;
    }
    std::int64_t &total = m_totals[change.use.pattern];
    const int opened = int(total + lots > 0) - int(total > 0);
    total += lots;
    m_patterns += opened;
    m_lineCost += static_cast<long double>(m_problem.costOf(column)) * static_cast<long double>(lots)
        + opened * static_cast<long double>(m_problem.setupCostOf(column));
}

std::vector<std::int64_t> Ledger::unsoldOf(std::size_t index, const Account &account) const
{
    const Panel &panel = m_problem.job().panels[index];
    if (!panel.price)
        return {};
    std::vector<Wide> counted(account.counted.size());
    std::ranges::transform(account.counted, counted.begin(), [](double panels) {
        // Six decimals are more than the sums keep.
        constexpr std::int64_t parts = 1'000'000;
        const double whole = std::floor(panels);
        return Wide(std::llround(whole)) * Decimal::scale
            + std::llround((panels - whole) * parts) * (Decimal::scale / parts);
    });
    return cheapestUnsold(panel, counted);
}

std::vector<std::int64_t> Ledger::neededWith(std::size_t index, const std::vector<std::int64_t> &unsold) const
{
    const Panel &panel = m_problem.job().panels[index];
    std::vector<std::int64_t> needed(m_problem.periods());
    std::int64_t owed = -panel.stock;
    for (std::size_t period = 0; period < needed.size(); ++period)
        needed[period] = neededFor(panel, owed += panel.quantity[period] - (unsold.empty() ? 0 : unsold[period]));
    return needed;
}

// A missing panel is worse than a whole lot too many, since thinning can mend that.
double Ledger::weightOfShortage() const
{
    return static_cast<double>(limits::panelsOnSubstrate * m_problem.instance().lotSize);
}

// This is balanceOf() in floating point, which is ten times as fast.
void Ledger::judge(std::size_t index, Account &account) const
{
    const Panel &panel = m_problem.job().panels[index];
    const std::vector<std::int64_t> unsold = unsoldOf(index, account);
    const std::vector<std::int64_t> neededForSales = unsold.empty() ? unsold : neededWith(index, unsold);
    const std::vector<std::int64_t> &needed = unsold.empty() ? m_needed[index] : neededForSales;
    const double yield = panel.yield.toDouble();
    const double holding = panel.holdingCost.toDouble();
    const double late = panel.lateCost.value_or(Decimal()).toDouble();
    const auto wholeFault
        = [](double panels) { return std::ceil(std::max(0.0, panels - tuning::periods::nearlyCounted)); };
    account.cost = account.fault = 0;
    double cut = 0;
    std::int64_t owed = -panel.stock;
    std::int64_t allUnsold = 0;
    for (std::size_t period = 0; period < needed.size(); ++period) {
        const std::int64_t givenUp = unsold.empty() ? 0 : unsold[period];
        cut += account.counted[period];
        owed += panel.quantity[period] - givenUp;
        allUnsold += givenUp;
        const double onHand = cut * yield - static_cast<double>(owed);
        account.cost += std::max(onHand * holding, -onHand * late);
        if (cut < static_cast<double>(needed[period]) && !mayBeLate(panel, period, needed.size()))
            account.fault += weightOfShortage() * wholeFault(static_cast<double>(needed[period]) - cut);
    }
    account.cost += static_cast<double>(allUnsold) * panel.price.value_or(Decimal()).toDouble();
    if (panel.maxSurplus)
        account.fault += wholeFault(cut - static_cast<double>(needed.back() + *panel.maxSurplus));
}

double Ledger::cost() const
{
    const std::int64_t beyondLimits = m_overflow + std::max<std::int64_t>(0, m_patterns - m_mostPatterns);
    long double cost
        = m_lineCost + reluctance() + m_problem.penalty() * static_cast<double>(beyondLimits) * weightOfShortage();
    for (const Account &account : m_accounts)
        cost += account.cost + account.fault * m_problem.penalty();
    return static_cast<double>(cost);
}

double Ledger::reluctance() const
{
    return m_reluctance
        * (static_cast<double>(m_patterns)
           + static_cast<double>(m_shortRuns) / static_cast<double>(m_problem.periods()));
}

bool Ledger::meetsRules() const
{
    return m_overflow == 0 && m_patterns <= m_mostPatterns
        && std::ranges::all_of(m_accounts, [](const Account &account) { return account.fault == 0; });
}

double Ledger::spare(std::size_t panel, std::size_t period) const
{
    const Account &account = m_accounts[panel];
    const std::vector<std::int64_t> needed = neededWith(panel, unsoldOf(panel, account));
    double cut = 0;
    double spare = infinity;
    for (std::size_t until = 0; until < needed.size(); ++until) {
        cut += account.counted[until];
        if (until >= period)
            spare = std::min(spare, cut - static_cast<double>(needed[until]));
    }
    return spare + tuning::periods::nearlyCounted;
}

bool Ledger::tryChanges(std::span<const Change> changes, bool takesTie)
{
    m_work += tuning::periods::workOfChange * std::ssize(changes);
    const long double lineCost = m_lineCost;
    const double formerReluctance = reluctance();
    const std::int64_t overflow = m_overflow;
    const std::int64_t mostPatterns = std::max(m_mostPatterns, m_patterns);
    for (const Change &change : changes)
        book(change, 1);
    const auto isPossible
        = [&](const Change &change) { return m_timetable[change.use.pattern][change.use.period] >= 0; };
    bool isTaken = m_overflow <= overflow && m_patterns <= mostPatterns && std::ranges::all_of(changes, isPossible);
    std::size_t trials = 0;
    for (const Change &change : isTaken ? changes : changes.first(0)) {
        const Column &column = m_store.column(change.use.pattern);
        const double counted = m_problem.countedBySlot(column) * static_cast<double>(change.lots);
        for (const auto &[panel, count] : column.counts) {
            std::size_t trial = 0;
            while (trial < trials && m_trials[trial].first != panel)
                ++trial;
            if (trial == trials) {
                m_trials.resize(std::max(m_trials.size(), ++trials));
                m_trials[trial].first = panel;
                m_trials[trial].second = m_accounts[panel];
            }
            m_trials[trial].second.counted[change.use.period] += counted * static_cast<double>(count);
        }
    }
    double rise = static_cast<double>(m_lineCost - lineCost) + (reluctance() - formerReluctance);
    double noise
        = tuning::negligible * m_problem.instance().costStep.toDouble() + static_cast<double>(lineCost) * 1e-17;
    for (auto &[panel, account] : std::span(m_trials).first(trials)) {
        judge(panel, account);
        rise += account.cost - m_accounts[panel].cost + (account.fault - m_accounts[panel].fault) * m_problem.penalty();
        noise += tuning::rounding * account.cost;
        m_work += std::ssize(account.counted)
            * (m_problem.job().panels[panel].price ? tuning::periods::workOfPricedPeriod
                                                   : tuning::periods::workOfPeriod);
    }
    isTaken = isTaken && (m_overflow < overflow || rise < (takesTie ? noise : -2 * noise));
    if (isTaken) {
        for (auto &[panel, account] : std::span(m_trials).first(trials))
            std::swap(m_accounts[panel], account);
        return true;
    }
    for (const Change &change : changes)
        book(change, -1);
    m_lineCost = lineCost;
    return false;
}

} // namespace glassplan

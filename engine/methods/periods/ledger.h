#pragma once

#include "timetable.h"

namespace glassplan {

// A timetable with its cost kept up to date, so that a change is judged by the sizes that it touches. What breaks the
// order costs the problem's penalty, and nothing is worth a lot beyond a line's capacity or off a lock's count.
class Ledger
{
public:
    struct Change
    {
        Use use;
        std::int64_t lots = 0;
    };

    // The first two must outlive it. Each pattern costs `reluctance` beside its set-up, and as much again if it has a
    // short run in every period.
    Ledger(const PeriodProblem &problem, const PatternStore &store, Timetable timetable, std::int64_t mostPatterns,
           double reluctance);

    const Timetable &timetable() const { return m_timetable; }
    double cost() const;
    // So much of the cost is only reluctance.
    double reluctance() const;
    bool meetsRules() const;
    std::int64_t work() const { return m_work; }
    std::int64_t room(std::size_t substrate, std::size_t period) const { return m_room[substrate][period]; }
    // So many panels that are cut in this period are not needed for what is sold.
    double spare(std::size_t panel, std::size_t period) const;

    // Makes the changes if they lower the cost, or with `takesTie` if they do not raise it.
    bool tryChanges(std::span<const Change> changes, bool takesTie = false);

private:
    struct Account
    {
        std::vector<double> counted;
        double cost = 0;
        double fault = 0; // It weighs the panels that are missing or too many.
    };

    double weightOfShortage() const;
    void judge(std::size_t index, Account &account) const;
    std::vector<std::int64_t> neededWith(std::size_t index, const std::vector<std::int64_t> &unsold) const;
    std::vector<std::int64_t> unsoldOf(std::size_t index, const Account &account) const;
    void book(const Change &change, std::int64_t sign);

    const PeriodProblem &m_problem;
    const PatternStore &m_store;
    Timetable m_timetable;
    std::int64_t m_mostPatterns;
    double m_reluctance;
    std::int64_t m_shortRun; // A run of fewer lots is short.
    std::vector<Account> m_accounts;
    std::vector<std::vector<std::int64_t>> m_needed; // So many must be cut by each period if all is sold.
    std::vector<std::pair<std::size_t, Account>> m_trials;
    std::vector<std::vector<std::int64_t>> m_room;
    std::vector<std::int64_t> m_lackOfLock;
    std::map<std::size_t, std::int64_t> m_totals;
    std::int64_t m_patterns = 0;
    std::int64_t m_shortRuns = 0;
    std::int64_t m_overflow = 0; // So many lots are beyond a line's capacity, or off a lock's count.
    long double m_lineCost = 0; // It is of the substrates and the patterns.
    std::int64_t m_work = 0;
};

} // namespace glassplan

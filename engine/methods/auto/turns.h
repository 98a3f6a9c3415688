#pragma once

#include "workbudget.h"

// How the steps of a search share its work.

namespace glassplan {

template<typename Steps>
struct TurnRow
{
    void (Steps::*take)(int turn);
    bool (Steps::*isDue)() const;
    double share; // Among the rows that are due, work is shared in this proportion.
    std::int64_t wait = 0; // The row starts as if it had done so much work.
    const char *stage = nullptr; // Progress events name it so.
};

// Takes the row that is due and furthest behind its share, again and again. The first of equals goes first.
template<typename Steps>
void takeTurns(std::span<const TurnRow<Steps>> rows, Steps &steps, const std::function<bool()> &goesOn,
               std::int64_t patience = unlimited)
{
    WorkBudget &budget = steps.budget();
    std::vector<std::int64_t> work(rows.size());
    std::vector<int> turns(rows.size());
    const auto lead
        = [&](std::size_t row) { return static_cast<double>(rows[row].wait + work[row]) / rows[row].share; };
    for (std::int64_t lastGain = budget.spent();
         goesOn() && !budget.outOfTime() && budget.spent() - lastGain <= patience;) {
        std::size_t next = rows.size();
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if ((next == rows.size() || lead(row) < lead(next)) && (steps.*rows[row].isDue)())
                next = row;
        }
        if (next == rows.size())
            return;
        const double progress = steps.progress();
        const double bound = steps.run().bound();
        const std::int64_t before = budget.spent();
        if (rows[next].stage)
            steps.run().report(rows[next].stage);
        (steps.*rows[next].take)(turns[next]++);
        budget.spend(tuning::workOfTurn);
        work[next] += budget.spent() - before;
        if (rows[next].stage)
            steps.exchangeLayouts();
        if (steps.progress() < progress || steps.run().bound() > bound)
            lastGain = budget.spent();
    }
}

} // namespace glassplan

#pragma once

#include "run.h"
#include "tuning.h"

namespace glassplan {

// Counts the work done, roughly in nanoseconds but alike on every machine. The search is paced by it, not by the clock.
class WorkBudget
{
public:
    explicit WorkBudget(const Run &run)
        : m_run(run)
    {
    }

    void spend(std::int64_t work) { m_spent += work; }
    std::int64_t spent() const { return m_spent; }

    // Until this is called again, work ends so many seconds before the run does.
    void leave(double seconds) { m_secondsLeftOver = seconds; }
    // Without a plan, there is nothing to leave time for.
    Deadline deadline() const { return m_run.deadline().moved(m_run.hasPlan() ? -m_secondsLeftOver : 0); }
    bool outOfTime() const
    {
        return deadline().shortened(m_run.hasPlan() ? 1 : tuning::shareOfTimeWithoutPlan).passed();
    }

private:
    const Run &m_run;
    std::int64_t m_spent = 0;
    double m_secondsLeftOver = 0;
};

} // namespace glassplan

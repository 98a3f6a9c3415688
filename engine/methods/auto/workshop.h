#pragma once

#include "pool.h"
#include "random.h"
#include "totals.h"

namespace glassplan {

// What the steps of `auto` share. They are paced by `work`, never by the clock, so the deadline only
// decides where the same sequence of plans is cut off.
class Workshop
{
public:
    // Seeds the pool with the batch patterns and the fab's own, and offers the batch plan.
    explicit Workshop(Run &run);

    Run &run;
    // The job's, except that free cuts count as guillotine until allowFreeCuts().
    Instance instance;
    Pool pool;
    Random random;
    std::int64_t work = 0;

    bool outOfTime() const;
    bool mayUse(const char *generator) const;
    void allowFreeCuts();

    // Without what nobody ordered, and within the limits on surplus.
    Draft tidied(Draft draft);
    // Tidies the draft and offers it to the run. Returns true if it takes less glass than any before.
    bool offer(Draft draft);
    // The draft with the least glass; it may break the limits on patterns, surplus and substrates.
    const Draft &leastGlass() const { return m_leastGlass; }
    double leastGlassCost() const { return m_leastGlassCost; }
    // The draft behind the run's best plan, if there is one.
    const Draft &best() const { return m_best; }

    // Bounds the cost of the substrates. With `forThisSearch` it holds only for `instance` as it is now.
    void raiseGlassBound(double bound, bool forThisSearch);
    void raisePatternBound(std::int64_t patterns);
    std::int64_t patternBound() const { return m_patternBound; }
    // No draft of the present search takes less glass.
    double goal() const { return std::max(m_glassBound, m_searchBound); }
    double glassStep() const { return instance.glassStep.toDouble(); }
    double roundedUp(double glassCost) const { return glassplan::roundedUp(glassCost, instance.glassStep); }
    bool reachedGoal() const { return m_leastGlassCost < goal() + glassStep() / 2; }

    // Solves the pool's LP, reports it and trades layouts with the observer.
    bool solvePool(const char *stage);

private:
    void publishBound();
    void offerToRun(const Draft &draft);

    bool m_limitsSurplus;
    Draft m_leastGlass;
    double m_leastGlassCost = infinity;
    Draft m_best;
    double m_glassBound = 0;
    double m_searchBound = 0;
    std::int64_t m_patternBound = 1;
};

} // namespace glassplan

#pragma once

#include "draft.h"
#include "searchspace.h"
#include "workbudget.h"

namespace glassplan {

// The best plan so far, as a draft that the search can work on. Every draft reaches the run through it.
class Incumbent
{
public:
    // The arguments must outlive it.
    Incumbent(Run &run, const SearchSpace &space, WorkBudget &budget);

    // Tidies the draft and offers it to the run. A draft that does not meet the order is ignored.
    void offer(Draft draft);
    // Takes out what nobody ordered, and keeps within the limits on surplus.
    Draft tidied(Draft draft) const;
    // Rearranges its layouts as far as the narrowest strip demands. Returns false if one has no way.
    bool mend(Draft &draft);

    // The draft behind the run's best plan, if there is one.
    const Draft &best() const { return m_best; }
    // The draft with the least glass. It may break the limits on patterns, surplus and substrates.
    const Draft &leastGlass() const { return m_leastGlass; }
    double leastGlassCost() const { return m_leastGlassCost; }
    bool meets(double glassBound) const { return m_leastGlassCost < glassBound + glassStepOf(m_space.instance) / 2; }

private:
    void offerToRun(Draft draft);

    Run &m_run;
    const SearchSpace &m_space;
    WorkBudget &m_budget;
    Draft m_best;
    Draft m_leastGlass;
    double m_leastGlassCost = infinity;
};

} // namespace glassplan

#include "leanplan.h"

#include "tuning.h"

namespace glassplan {

double mostLeanCost(const Run &run)
{
    return run.bestCost() * (1 + run.options().within.value_or(leanShare) + tuning::rounding);
}

bool wantsLeanPlan(const Run &run)
{
    return run.options().within
        || (run.instance().setupCost < run.bound() * worthOfPattern && run.bound() * leanShare >= run.costStep());
}

void useLeanPlan(Run &run, const Curve &curve)
{
    if (curve.points().empty())
        return;
    if (!run.options().within) {
        if (const Plan *lean = leanPointOf(curve.points(), run.best()))
            run.amend([&](Plan &plan) { plan.lean = lean->patterns; });
        return;
    }
    const Plan &fewest = curve.fewestWithin(mostLeanCost(run));
    if (fewest.patterns.size() >= run.best().patterns.size())
        return;
    Message note = hasPrices(run.job())
        ? Message("lean.best-margin", "The best plan found has a margin of %1, and %2 patterns.")
              .arg(formatCost(totalsOf(run.best()).margin))
        : Message("lean.cheapest", "The cheapest plan found costs %1, and has %2 patterns.")
              .arg(formatCost(run.bestCost()));
    run.note(note.arg(std::ssize(run.best().patterns)));
    run.amend([&](Plan &plan) { plan.patterns = fewest.patterns; });
}

} // namespace glassplan

#include "incumbent.h"

namespace glassplan {

Incumbent::Incumbent(Run &run, const SearchSpace &space, WorkBudget &budget)
    : m_run(run)
    , m_space(space)
    , m_budget(budget)
{
}

Draft Incumbent::tidied(Draft draft) const
{
    const Instance &instance = m_space.instance;
    dropSpareSubstrates(draft, instance);
    dropSparePanels(draft, instance);
    limitSurplus(draft, instance, m_space.batch.kept());
    dropSparePanels(draft, instance);
    return draft;
}

void Incumbent::offer(Draft draft)
{
    const Instance &instance = m_space.instance;
    if (!meetsOrder(draft, instance))
        return;
    // Tidying may spoil a draft that was made to meet the limits on surplus as it stands, or leave a sliver in it.
    if (limitsSurplus(instance) || instance.limitsStrips)
        offerToRun(draft);
    dropSpareSubstrates(draft, instance);
    dropSparePanels(draft, instance);
    const double cost = glassCostOf(draft, instance);
    if (cost < m_leastGlassCost + glassStepOf(instance) / 2 && mend(draft)) {
        m_leastGlass = draft;
        m_leastGlassCost = cost;
    }
    offerToRun(limitsSurplus(instance) ? tidied(draft) : draft);
}

bool Incumbent::mend(Draft &draft)
{
    std::int64_t work = 0;
    const bool isSound = avoidSlivers(draft, m_space.instance, work);
    m_budget.spend(work);
    return isSound;
}

void Incumbent::offerToRun(Draft draft)
{
    for (const DraftPattern &pattern : draft)
        m_budget.spend(tuning::workOfOfferedPattern + tuning::workOfOfferedPanel * std::ssize(pattern.layout.slots));
    std::erase_if(draft, [](const DraftPattern &pattern) { return pattern.count == 0; });
    if (glassCostOf(draft, m_space.instance) < m_run.bestCost() + glassStepOf(m_space.instance) && mend(draft)
        && m_run.offer(patternsOf(draft, m_run)))
        m_best = std::move(draft);
}

} // namespace glassplan

#include "knownbounds.h"

#include "instance.h"
#include "roworder.h"
#include "totals.h"

namespace glassplan {

namespace {

// Equal for jobs that differ only in the order of their rows, and much quicker to compare.
std::pair<Wide, Wide> sumsOf(const Job &job)
{
    std::pair<Wide, Wide> sums;
    for (const Substrate &substrate : job.substrates)
        sums.first += Wide(substrate.width.nanometres()) + substrate.cost.billionths();
    for (const Panel &panel : job.panels)
        sums.second += panel.quantity.total(periodCount(job));
    return sums;
}

} // namespace

bool differOnlyInMostPatterns(const Job &a, const Job &b)
{
    if (sumsOf(a) != sumsOf(b))
        return false;
    Job limitedAlike = b;
    limitedAlike.rules.maxPatterns = a.rules.maxPatterns;
    return isSameProblemInAnyOrder(a, std::move(limitedAlike));
}

std::size_t KnownBounds::indexOf(const Job &job) const
{
    const auto isIt = [&](const Problem &problem) { return differOnlyInMostPatterns(problem.job, job); };
    return static_cast<std::size_t>(std::ranges::find_if(m_problems, isIt) - m_problems.begin());
}

void KnownBounds::add(const Plan &plan)
{
    const std::size_t index = indexOf(plan.job);
    if (index == m_problems.size())
        m_problems.push_back({plan.job, {}});
    m_problems[index].plans.push_back({plan.job.rules.maxPatterns.value_or(unlimited), plan.lowerBound,
                                       std::ssize(plan.patterns), totalsOf(plan).cost});
}

double KnownBounds::boundFor(const Plan &plan) const
{
    const std::vector<Summary> &plans = m_problems.at(indexOf(plan.job)).plans;
    double best = 0;
    for (const Summary &claim : plans) {
        const auto refutes
            = [&](const Summary &other) { return other.patterns <= claim.mostPatterns && other.cost < claim.bound; };
        if (claim.mostPatterns >= plan.job.rules.maxPatterns.value_or(unlimited)
            && std::ranges::none_of(plans, refutes))
            best = std::max(best, claim.bound);
    }
    return best;
}

} // namespace glassplan

#include "verifier.h"

#include "existing.h"
#include "totals.h"
#include "validation.h"

#include <algorithm>

namespace glassplan {

namespace {

using Faults = std::vector<Message>;

void checkCounts(const Pattern &pattern, const Job &job, std::int64_t leastCount, Faults &faults)
{
    constexpr std::int64_t mostCount = 100'000'000'000'000;
    if (pattern.count < leastCount || pattern.count > mostCount) {
        faults.push_back(Message("verify.count", "Count: %1 is not a possible count.").arg(pattern.count));
        return;
    }
    if (std::max<std::size_t>(1, pattern.counts.size()) != periodCount(job)) {
        faults.push_back(Message("verify.counts", "Counts: there are %1, for %2 periods.")
                             .arg(std::ssize(pattern.counts))
                             .arg(static_cast<std::int64_t>(periodCount(job))));
        return;
    }
    Wide sum = 0;
    for (std::size_t period = 0; period < periodCount(job); ++period) {
        const std::int64_t count = pattern.countIn(period);
        sum += count;
        if (count < 0)
            faults.push_back(
                inPeriod(period, job, Message("verify.count", "Count: %1 is not a possible count.").arg(count)));
        else if (count % job.rules.lotSize != 0)
            faults.push_back(inPeriod(period, job,
                                      Message("verify.lots", "Lots: %1 substrates are not whole lots of %2.")
                                          .arg(count)
                                          .arg(job.rules.lotSize)));
    }
    if (sum != pattern.count)
        faults.push_back(Message("verify.counts", "Counts: they do not add up to the count of %1.").arg(pattern.count));
}

void checkPatterns(const std::vector<Pattern> &patterns, const Job &job, std::int64_t leastCount,
                   const ForEach &forEach, Faults &faults)
{
    const std::vector<Pattern> existing = usableExistingPatterns(job).patterns;
    std::vector<Faults> ownFaults(patterns.size());
    forEach(patterns.size(), [&](std::size_t index) { ownFaults[index] = patternFaults(patterns[index], job); });
    std::int64_t number = 0;
    for (const Pattern &pattern : patterns) {
        Faults &found = ownFaults[static_cast<std::size_t>(number)];
        checkCounts(pattern, job, leastCount, found);
        const bool fabHasIt = std::any_of(existing.begin(), existing.end(), [&](const Pattern &other) {
            return isSameLayout(pattern, other) && (other.locked || !pattern.locked);
        });
        if ((pattern.existing || pattern.locked || job.rules.onlyExistingPatterns) && !fabHasIt)
            found.push_back(Message("verify.existing", "Existing patterns: it is not one of the fab's."));
        ++number;
        for (const Message &fault : found)
            faults.push_back(located(Message("place.pattern", "pattern %1").arg(number), fault));
    }
}

// A locked pattern runs as often as the job says, and no other pattern may use its masks.
void checkLocks(const Plan &plan, Faults &faults)
{
    const UsablePatterns usable = usableExistingPatterns(plan.job);
    const auto belongsTo = [&](const Lock &lock, const Pattern &pattern) {
        return std::ranges::any_of(lock.patterns,
                                   [&](std::size_t own) { return isSameLayout(pattern, usable.patterns[own]); });
    };
    for (const Lock &lock : usable.locks) {
        std::int64_t own = 0;
        std::int64_t copied = 0;
        for (const Pattern &pattern : plan.patterns) {
            if (belongsTo(lock, pattern))
                own += pattern.count;
            else if (hasSameMasks(pattern, usable.patterns[lock.patterns.front()], plan.job)
                     && std::ranges::none_of(usable.locks, [&](const Lock &any) { return belongsTo(any, pattern); }))
                copied += pattern.count;
        }
        if (own != lock.count || copied > 0) {
            faults.push_back(Message("verify.lock", "Lock: existing pattern %1 is locked at %2, and runs %3 times.")
                                 .arg(static_cast<std::int64_t>(usable.sources[lock.patterns.front()] + 1))
                                 .arg(lock.count)
                                 .arg(own != lock.count ? own : own + copied));
        }
    }
}

void checkUnsold(const Plan &plan, Faults &faults)
{
    const Job &job = plan.job;
    for (std::size_t index = 0; index < std::min(plan.unsold.size(), job.panels.size()); ++index) {
        const Panel &panel = job.panels[index];
        const std::vector<std::int64_t> &unsold = plan.unsold[index];
        if (!unsold.empty() && unsold.size() != periodCount(job)) {
            faults.push_back(Message("verify.unsold", "Unsold: \"%1\" has %2 numbers, for %3 periods.")
                                 .arg(panel.name)
                                 .arg(std::ssize(unsold))
                                 .arg(static_cast<std::int64_t>(periodCount(job))));
            continue;
        }
        for (std::size_t period = 0; period < unsold.size(); ++period) {
            if (const std::int64_t most = panel.quantity[period] - firmQuantity(panel)[period];
                unsold[period] < 0 || unsold[period] > most) {
                faults.push_back(
                    inPeriod(period, job,
                             Message("verify.unsold", "Unsold: %2 of \"%1\" are left unsold, and from 0 to %3 may be.")
                                 .arg(panel.name)
                                 .arg(unsold[period])
                                 .arg(most)));
            }
        }
    }
}

void checkOrder(const Panel &panel, const PanelTotals &made, const Job &job, Faults &faults)
{
    for (std::size_t period = 0; period < made.periods.size(); ++period) {
        const PeriodBalance &now = made.periods[period];
        if (now.countedSoFar < Wide(now.neededSoFar) * Decimal::scale
            && !mayBeLate(panel, period, made.periods.size())) {
            faults.push_back(inPeriod(period, job,
                                      Message("verify.demand", "Demand: %2 of \"%1\" are cut, and %3 are needed.")
                                          .arg(panel.name)
                                          .arg(formatScaled(now.countedSoFar, Decimal::scale, 9))
                                          .arg(now.neededSoFar)));
            return;
        }
    }
    const Wide surplus = made.countedBillionths - Wide(made.needed) * Decimal::scale;
    if (panel.maxSurplus && surplus > Wide(*panel.maxSurplus) * Decimal::scale) {
        faults.push_back(Message("verify.surplus", "Surplus: \"%1\" has a surplus of %2, and the most is %3.")
                             .arg(panel.name)
                             .arg(formatScaled(surplus, Decimal::scale, 9))
                             .arg(*panel.maxSurplus));
    }
}

void checkTotals(const Plan &plan, Faults &faults)
{
    const Job &job = plan.job;
    const Totals totals = totalsOf(plan);
    for (std::size_t index = 0; index < job.panels.size(); ++index)
        checkOrder(job.panels[index], totals.panels[index], job, faults);
    for (std::size_t index = 0; index < job.substrates.size(); ++index) {
        for (std::size_t period = 0; period < periodCount(job); ++period) {
            const std::int64_t used = totals.substratesByPeriod[index][period];
            if (const std::int64_t available = job.substrates[index].available.value_or(used)[period];
                used > available) {
                faults.push_back(
                    inPeriod(period, job,
                             Message("verify.available", "Availability: %2 of \"%1\" are used, and there are %3.")
                                 .arg(job.substrates[index].name)
                                 .arg(used)
                                 .arg(available)));
            }
        }
    }
    const std::int64_t patterns = std::ssize(plan.patterns);
    if (const std::int64_t most = job.rules.maxPatterns.value_or(patterns); patterns > most)
        faults.push_back(
            Message("verify.patterns", "Patterns: there are %1, and the most is %2.").arg(patterns).arg(most));
    if (hasLocks(job))
        checkLocks(plan, faults);
    if (plan.lowerBound > totals.cost * (1 + 1e-12)) {
        faults.push_back(Message("verify.bound", "Bound: the lower bound %1 is above the plan's cost of %2.")
                             .arg(formatNumber(plan.lowerBound))
                             .arg(formatNumber(totals.cost)));
    }
}

} // namespace

void oneByOne(std::size_t count, const std::function<void(std::size_t)> &action)
{
    for (std::size_t index = 0; index < count; ++index)
        action(index);
}

std::vector<Message> planFaults(const Plan &plan, const ForEach &forEach)
{
    Faults faults;
    checkPatterns(plan.patterns, plan.job, 1, forEach, faults);
    checkUnsold(plan, faults);
    // Totals need sound indices and counts.
    if (faults.empty())
        checkTotals(plan, faults);
    checkPatterns(plan.allPatterns, plan.job, 0, forEach, faults);
    const auto checkOther = [&](const std::vector<Pattern> &patterns, const Message &place) {
        // What they leave unsold can be worked out only from sound patterns.
        Faults own;
        if (hasPrices(plan.job))
            checkPatterns(patterns, plan.job, 1, forEach, own);
        for (const Message &fault : own.empty() ? planFaults(withPatterns(plan, patterns), forEach) : own)
            faults.push_back(located(place, fault));
    };
    for (std::int64_t number = 0; const std::vector<Pattern> &patterns : plan.alternatives)
        checkOther(patterns, Message("place.alternative", "alternative %1").arg(++number));
    if (!plan.lean.empty())
        checkOther(plan.lean, Message("place.lean", "the lean plan"));
    return faults;
}

void verify(const Plan &plan)
{
    validate(plan.job);
    if (Faults faults = planFaults(plan); !faults.empty())
        throw Error(std::move(faults));
}

} // namespace glassplan

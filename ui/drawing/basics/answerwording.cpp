#include "answerwording.h"

#include "saving.h"
#include "tradeoff.h"

#include <cmath>

namespace glassplan {

namespace {

QString bareSavingText(const Plan &plan, const Plan &batch)
{
    const auto [saved, part] = savingOf(totalsOf(plan).cost, totalsOf(batch).cost, plan.job);
    if (saved == 0)
        return Words::tr("no saving against batch");
    const QString share = part ? percentText(std::abs(*part)) : "–";
    if (hasPrices(plan.job)) {
        return (saved > 0 ? Words::tr("earns %1 more than batch, whose margin is %2")
                          : Words::tr("earns %1 less than batch, whose margin is %2"))
            .arg(moneyText(std::abs(saved), plan.job), moneyText(totalsOf(batch).margin, plan.job));
    }
    if (costIsSubstrateCount(plan.job)) {
        const QString count = substratesText(std::llround(std::abs(saved)));
        return (saved > 0 ? Words::tr("saves %1 (%2) against batch") : Words::tr("takes %1 (%2) more than batch"))
            .arg(count, share);
    }
    return (saved > 0 ? Words::tr("costs %1 (%2) less than batch") : Words::tr("costs %1 (%2) more than batch"))
        .arg(moneyText(std::abs(saved), plan.job), share);
}

QString costOfLocksText(const Plan &plan)
{
    const std::optional<CostOfLocks> locks = costOfLocks(plan);
    if (!locks)
        return {};
    const QString free = locks->isProven ? Words::tr("the free optimum") : Words::tr("the best free plan found");
    if (locks->amount == 0)
        return Words::tr("Your locks cost nothing against %1.").arg(free);
    QString amount = costIsSubstrateCount(plan.job) ? substratesText(std::llround(locks->amount))
                                                    : moneyText(locks->amount, plan.job);
    if (const auto share = savingOf(locks->freeCost + locks->amount, locks->freeCost, plan.job).share;
        share && *share < -0.0005)
        amount += " (" + percentText(-*share) + ')';
    //: "Your locks cost 12 substrates (0.2%) against the free optimum."
    return Words::tr("Your locks cost %1 against %2.").arg(amount, free);
}

} // namespace

QString headlineText(const Plan &plan)
{
    if (!hasPrices(plan.job))
        return plan.patterns.empty() ? Words::tr("The stock meets the order") : quantitiesText(plan);
    const Totals totals = totalsOf(plan);
    return Words::tr("Margin %1 on revenue of %2")
        .arg(moneyText(totals.margin, plan.job), moneyText(totals.revenue, plan.job));
}

QString boundText(const Plan &plan)
{
    if (hasPrices(plan.job))
        return Words::tr("No plan that meets the rules has a margin above %1.").arg(boundFigureText(plan));
    return Words::tr("No plan that meets the rules costs less than %1.").arg(boundFigureText(plan));
}

QString boundFigureText(const Plan &plan)
{
    constexpr double cents = 100, noise = 1e-4;
    const double bound = hasPrices(plan.job) ? marginAt(plan.lowerBound, plan.job) : plan.lowerBound;
    if (std::abs(bound) < 10)
        return costText(bound);
    return costText(
        (hasPrices(plan.job) ? std::ceil(bound * cents - noise) : std::floor(bound * cents + noise)) / cents, 2);
}

QString locksText(const Plan &plan)
{
    const QString cost = costOfLocksText(plan);
    return cost.isEmpty() || plan.job.rules.setupCost == Decimal()
        ? cost
        : cost + u' ' + Words::tr("In both, your own patterns pay no set-up.");
}

QString quantitiesText(const Plan &plan)
{
    //: "700 substrates in 3 patterns"
    return Words::tr("%1 in %2")
        .arg(substratesText(totalsOf(plan).substrates), patternsText(std::ssize(plan.patterns)));
}

QString verdictText(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    if (totals.provenOptimal)
        return hasLocks(plan.job) ? Words::tr("proven optimal with the locks") : Words::tr("proven optimal");
    if (const double gap = totals.cost - plan.lowerBound; hasPrices(plan.job))
        return Words::tr("within %1 of the best margin")
            .arg(costText(gap < 100 ? std::ceil(gap * 100) / 100 : std::ceil(gap)));
    if (plan.lowerBound <= 0)
        return Words::tr("no bound is known");
    if (const std::optional<std::int64_t> substrates = gapInSubstrates(plan)) {
        //: "within 2 substrates of the optimum"
        return (costIsSubstrateCount(plan.job) ? Words::tr("within %1 of the optimum")
                                               : Words::tr("within the cost of %1 of the optimum"))
            .arg(substratesText(*substrates));
    }
    // Rounding down would promise too much.
    const double steps = totals.gap < 0.001 ? 1e4 : 1e2;
    return Words::tr("at most %1 above the optimum").arg(costText(std::ceil(totals.gap * 100 * steps) / steps) + u'%');
}

QString savingText(const Plan &plan, const Plan &batch)
{
    if (!breaksPatternLimit(batch, plan.job))
        return bareSavingText(plan, batch);
    //: "saves 34 substrates (4.6%) against batch", and "11 patterns"
    return Words::tr("%1, which has %2 and so breaks the limit")
        .arg(bareSavingText(plan, batch), patternsText(std::ssize(batch.patterns)));
}

QString leanText(const Plan &plan)
{
    if (plan.lean.empty())
        return {};
    const double more = totalsOf(withPatterns(plan, plan.lean)).cost - totalsOf(plan).cost;
    const QString patterns = countText(std::ssize(plan.lean));
    if (!costIsSubstrateCount(plan.job)) {
        return (hasPrices(plan.job) ? Words::tr("A plan of %1 earns only %2 less.")
                                    : Words::tr("A plan of %1 costs only %2 more."))
            .arg(patternsText(std::ssize(plan.lean)), moneyText(more, plan.job));
    }
    if (plan.lean.size() == 1)
        return Words::tr("One pattern takes only %1 more.").arg(substratesText(std::llround(more)));
    return more == 1 ? Words::tr("%1 patterns need only 1 more substrate.").arg(patterns)
                     : Words::tr("%1 patterns need only %2 more substrates.").arg(patterns, costText(more));
}

QString costOfMoreTitle(const Job &job)
{
    return costIsSubstrateCount(job) ? Words::tr("Substrates for 1,000 more")
                                     : withCurrency(Words::tr("Cost of 1,000 more"), job.currency);
}

QString costOfMoreText(const Plan &plan, std::size_t panel)
{
    const std::optional<CostRange> range = costOfMore(plan, panel);
    if (!range)
        return Words::tr("not known");
    if (std::isinf(range->least))
        return Words::tr("impossible");
    const QString least = costText(range->least, 2);
    //: A range of figures
    return range->least == range->most ? least : Words::tr("%1 to %2").arg(least, costText(range->most, 2));
}

} // namespace glassplan

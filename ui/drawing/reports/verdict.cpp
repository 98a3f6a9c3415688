#include "verdict.h"

#include "changes.h"
#include "totals.h"
#include "wording.h"

#include <algorithm>

namespace glassplan {

namespace {

using Measure = Verdict::Measure;
using Field = std::vector<const ComparedScenario *>;

Field tickedAmong(const std::vector<ComparedScenario> &scenarios, bool hasCurrentPlan)
{
    Field field;
    for (const ComparedScenario &scenario : scenarios) {
        if (scenario.isTicked && scenario.hasCurrentPlan() == hasCurrentPlan)
            field.push_back(&scenario);
    }
    return field;
}

QString quotedName(const ComparedScenario &scenario)
{
    return Words::tr("“%1”").arg(scenario.name.simplified());
}

QString namesOf(const Field &scenarios)
{
    QStringList names;
    for (const ComparedScenario *scenario : scenarios)
        names.append(quotedName(*scenario));
    return changesText(names, 3);
}

// Whether `job` has a new size of substrate at the cost of one of `other`'s, as it does until sizes get a price.
bool isPricedAlike(const Job &job, const Job &other)
{
    return std::ranges::any_of(job.substrates, [&](const Substrate &own) {
        const auto sameSize = [&](const Substrate &theirs) {
            return std::minmax(own.width, own.height) == std::minmax(theirs.width, theirs.height);
        };
        return std::ranges::none_of(other.substrates, sameSize)
            && std::ranges::count(other.substrates, own.cost, &Substrate::cost) > 0;
    });
}

Measure measureFor(const Field &field, QStringList &cautions)
{
    const auto all = [&](auto test) {
        return std::ranges::all_of(field, [&](const ComparedScenario *one) { return test(one->job); });
    };
    const auto anyTwo = [&](auto test) {
        return !all([&](const Job &one) { return all([&](const Job &other) { return !test(one, other); }); });
    };
    if (anyTwo([](const Job &one, const Job &other) {
            return one.rules.setupCost > Decimal() && one.existingPatterns.size() != other.existingPatterns.size();
        }))
        cautions.append(Words::tr("Some scenarios have more existing patterns than others, and those pay no set-up."));
    if (anyTwo(isPricedAlike)) {
        cautions.append(Words::tr("Substrates of different sizes have the same price, so the larger looks cheaper than "
                                  "it is. Go by glass area, or give each its own cost."));
        return Measure::GlassArea;
    }
    if (anyTwo([](const Job &one, const Job &other) {
            return !one.currency.empty() && !other.currency.empty() && one.currency != other.currency;
        })) {
        cautions.append(Words::tr("The currencies differ, so costs are not compared."));
        return Measure::GlassArea;
    }
    return all(hasPrices) ? Measure::Margin : (all(costIsSubstrateCount) ? Measure::Substrates : Measure::Cost);
}

class Judge
{
public:
    explicit Judge(Measure measure)
        : m_measure(measure)
    {
    }

    // The lower is the better.
    double scoreOf(const ComparedScenario *scenario) const
    {
        const Totals totals = scenario->plan ? totalsOf(*scenario->plan) : Totals();
        return m_measure == Measure::Margin ? -totals.margin
                                            : (m_measure == Measure::GlassArea ? totals.glassArea : totals.spending);
    }

    bool ties(const ComparedScenario *one, const ComparedScenario *other) const
    {
        return std::abs(scoreOf(one) - scoreOf(other)) <= 1e-12 * std::abs(scoreOf(one));
    }

    // Methods that plan one job differ by what they found, however far that is from the optimum.
    bool isUncertain(const ComparedScenario *one, const ComparedScenario *other) const
    {
        if (!one->plan || !other->plan || isSameProblem(one->job, other->job))
            return false;
        if (m_measure != Measure::GlassArea)
            return isDifferenceUncertain(*one->plan, *other->plan);
        const double gap = std::max(totalsOf(*one->plan).gap, totalsOf(*other->plan).gap);
        return gap > 0 && std::abs(scoreOf(one) - scoreOf(other)) <= gap * scoreOf(one);
    }

    // "“A” takes 120 substrates (0.2%) fewer than “B”."
    QString difference(const ComparedScenario *one, const ComparedScenario *other, bool isJustNamed = false) const
    {
        //: The scenario that the sentence before has named
        const QString subject = isJustNamed ? Words::tr("It") : quotedName(*one);
        const double worse = scoreOf(one) - scoreOf(other);
        if (ties(one, other))
            return Words::tr("%1 comes out level with %2.").arg(subject, quotedName(*other));
        QString sentence;
        QString amount = moneyText(std::abs(worse), one->job);
        switch (m_measure) {
        case Measure::Substrates:
            amount = substratesText(std::llround(std::abs(worse)));
            sentence = worse > 0 ? Words::tr("%1 takes %2 more than %3.") : Words::tr("%1 takes %2 fewer than %3.");
            break;
        case Measure::Cost:
            sentence = worse > 0 ? Words::tr("%1 costs %2 more than %3.") : Words::tr("%1 costs %2 less than %3.");
            break;
        case Measure::Margin:
            sentence = worse > 0 ? Words::tr("%1 earns %2 less than %3.") : Words::tr("%1 earns %2 more than %3.");
            break;
        case Measure::GlassArea:
            amount = areaText(std::abs(worse)) + " m²";
            sentence = worse > 0 ? Words::tr("%1 takes %2 more glass than %3.")
                                 : Words::tr("%1 takes %2 less glass than %3.");
        }
        if (const double base = m_measure == Measure::Margin ? -scoreOf(other) : scoreOf(other);
            base > 0 && std::abs(worse) >= 0.0005 * base)
            amount += " (" + percentText(std::abs(worse) / base) + ')';
        return sentence.arg(subject, amount, quotedName(*other));
    }

private:
    Measure m_measure;
};

// `ranked` has the baseline and at least one other, best first. Returns the winner, if there is one.
const ComparedScenario *rank(const Field &ranked, const ComparedScenario *baseline, const Judge &judge,
                             Verdict &verdict)
{
    const ComparedScenario *first = ranked.front();
    Field level;
    Field doubtful;
    for (const ComparedScenario *other : ranked) {
        if (judge.ties(first, other))
            level.push_back(other);
        else if (judge.isUncertain(first, other))
            doubtful.push_back(other);
    }
    QStringList parts;
    if (level.size() > 1)
        parts.append(Words::tr("No scenario does better than these, which are level: %1.").arg(namesOf(level)));
    else
        parts.append(
            (doubtful.empty() ? Words::tr("%1 is the best.") : Words::tr("%1 leads.")).arg(quotedName(*first)));
    if (!judge.ties(first, baseline))
        parts.append(judge.difference(first, baseline, level.size() == 1));
    else if (level.size() < ranked.size())
        parts.append(judge.difference(ranked[level.size()], baseline));
    if (!doubtful.empty())
        parts.append(
            Words::tr("The lead over %1 is not certain: it is within the gap to the optimum.").arg(namesOf(doubtful)));
    verdict.sentence = parts.join(u' ');
    return level.size() == 1 && doubtful.empty() ? first : nullptr;
}

} // namespace

Measure measureOf(const std::vector<ComparedScenario> &scenarios)
{
    QStringList cautions;
    return measureFor(tickedAmong(scenarios, true), cautions);
}

Verdict verdictOn(const std::vector<ComparedScenario> &scenarios)
{
    Verdict verdict;
    Field field = tickedAmong(scenarios, true);
    if (const Field waiting = tickedAmong(scenarios, false); !waiting.empty())
        verdict.cautions.append(Words::tr("Left out, for lack of a current plan: %1.").arg(namesOf(waiting)));
    verdict.measure = measureFor(field, verdict.cautions);
    const ComparedScenario *baseline = field.empty() ? nullptr : &scenarios[baselineOf(scenarios).value_or(0)];
    if (field.size() < 2 || !baseline->hasCurrentPlan()) {
        verdict.sentence = Words::tr("A verdict needs the baseline and one more ticked scenario, both optimised.");
        return verdict;
    }
    const Judge judge(verdict.measure);
    std::ranges::stable_sort(field, {}, [&](const ComparedScenario *one) { return judge.scoreOf(one); });
    // A smaller order costs less, and is no better for that. A margin counts what is sold.
    Field ranked;
    Field others;
    for (const ComparedScenario *one : field) {
        const bool isAlike = verdict.measure == Measure::Margin ? one->job.periods == baseline->job.periods
                                                                : isSameOrder(one->job, baseline->job)
                && (one == baseline || (!hasPrices(one->job) && !hasPrices(baseline->job)));
        (isAlike ? ranked : others).push_back(one);
    }
    if (ranked.size() > 1) {
        if (const ComparedScenario *best = rank(ranked, baseline, judge, verdict))
            verdict.best = static_cast<std::size_t>(best - scenarios.data());
        if (!others.empty())
            verdict.cautions.append(
                Words::tr("Not ranked, since they do not deliver what the baseline does: %1.").arg(namesOf(others)));
        return verdict;
    }
    QStringList parts{judge.difference(others.front(), baseline)};
    if (others.size() > 1)
        parts.append(judge.difference(others.back(), baseline));
    verdict.sentence = (parts << Words::tr("They deliver different orders, so none is the best.")).join(u' ');
    return verdict;
}

} // namespace glassplan

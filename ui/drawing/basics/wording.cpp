#include "wording.h"

#include "colours.h"
#include "messagetext.h"
#include "ruletable.h"
#include "saving.h"
#include "tradeoff.h"
#include "typedvalues.h"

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

QString pairsText(const NamePairs &pairs)
{
    QStringList texts;
    for (const auto &[one, other] : pairs)
        texts.append(pairText(one, other));
    return texts.isEmpty() ? Words::tr("none") : texts.join("; ");
}

} // namespace

// Lengths always have a decimal point, so the system's locale must not make one a thousands separator.
QString withSeparators(QString number)
{
    const qsizetype end = number.contains(u'.') ? number.indexOf(u'.') : number.size();
    for (qsizetype at = end - 3; at > 0
         && std::all_of(number.begin() + at - 1, number.begin() + at + 3, [](QChar sign) { return sign.isDigit(); });
         at -= 3)
        number.insert(at, u',');
    return number;
}

QString countText(std::int64_t count)
{
    return withSeparators(QString::number(count));
}

QString costText(double cost, int decimals)
{
    return withSeparators(QString::fromStdString(formatCost(cost, decimals)));
}

QString amountText(double cost)
{
    return costText(cost, std::abs(cost) < 1000 ? 2 : 0);
}

QString moneyText(double cost, const Job &job)
{
    const QString currency = nameText(job.currency);
    return currency.isEmpty() || !currency.back().isLetter() ? currency + amountText(cost)
                                                             : currency + QChar::Nbsp + amountText(cost);
}

QString withCurrency(const QString &label, const std::string &currency)
{
    return currency.empty() ? label : label + " (" + nameText(currency) + ')';
}

QString percentText(double share)
{
    return QString::number(std::abs(share) < 0.0005 ? 0.0 : share * 100, 'f', 1) + u'%';
}

QString areaText(double squareMetres)
{
    return costText(squareMetres, squareMetres < 100 ? 3 : 0);
}

QString metresText(double metres)
{
    return withSeparators(QString::number(metres, 'f', metres < 1 ? 3 : 1));
}

QString lengthText(Length length, Unit unit)
{
    return QString::fromStdString(formatLength(length, unit));
}

QString sizeText(Length width, Length height, Unit unit)
{
    return lengthText(width, unit) + " × " + lengthText(height, unit);
}

QString edgeText(const Edge &edge, Unit unit)
{
    if (edge.isEven())
        return lengthText(edge.left, unit);
    return Words::tr("left %1, right %2, bottom %3, top %4")
        .arg(lengthText(edge.left, unit), lengthText(edge.right, unit), lengthText(edge.bottom, unit),
             lengthText(edge.top, unit));
}

QString unitText(Unit unit)
{
    return QString::fromStdString(unitSymbol(unit));
}

QString availableText(const Substrate &substrate, const Job &job)
{
    return limitText(substrate.available ? std::optional(substrate.available->total(periodCount(job))) : std::nullopt);
}

QString countsText(const ByPeriod &counts)
{
    QStringList texts;
    for (const std::int64_t count : counts.first(counts.list() ? counts.list()->size() : 1))
        texts.append(countText(count));
    return texts.join(" / ");
}

QString limitText(std::optional<std::int64_t> limit)
{
    return limit ? countText(*limit) : Words::tr("no limit");
}

QString yieldText(Decimal yield)
{
    return QString::fromStdString(formatScaled(yield.billionths(), Decimal::scale / 100, 7)) + u'%';
}

QString yesOrNo(bool yes)
{
    return yes ? Words::tr("yes") : Words::tr("no");
}

QString nameText(const std::string &name)
{
    QString text = QString::fromStdString(name);
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control || character.isNonCharacter())
            character = u' ';
    }
    return text.simplified();
}

QString factsText(QStringList facts)
{
    for (QString &fact : facts) {
        if (fact.size() < 36)
            fact.replace(u' ', QChar::Nbsp);
    }
    return facts.join("  ·  ");
}

QString jobTitle(const Job &job)
{
    return job.name.empty() ? Words::tr("Cutting plan") : nameText(job.name);
}

QString pairText(const std::string &one, const std::string &other)
{
    //: Two panels that may not share a substrate
    return Words::tr("%1 and %2").arg(nameText(one), nameText(other));
}

QString madeOnText(const Panel &panel)
{
    //: A panel may be made on any substrate
    return panel.substrates.empty() ? Words::tr("any") : nameText(listOf(panel.substrates));
}

QString keyedName(const Job &job, std::size_t panel)
{
    const QString key = panelKey(panel);
    const QString name = nameText(job.panels[panel].name);
    return name == key || name.isEmpty() ? key : key + ": " + name;
}

QString substrateText(const Substrate &substrate, Unit unit)
{
    const auto unbroken
        = [](const std::string &text) { return QString::fromStdString(text).replace(u' ', QChar::Nbsp); };
    QString size = unbroken(formatSize(substrate.width, substrate.height, unit));
    if (substrate.parts != Parts())
        //: "1850 × 1500 mm in 2 × 1 parts"
        size = Words::tr("%1 in %2 parts").arg(size, unbroken(formatParts(substrate.parts)));
    return substrate.name.empty() ? size : nameText(substrate.name) + ", " + size;
}

QString substratesText(std::int64_t count)
{
    return count == 1 ? Words::tr("1 substrate") : Words::tr("%1 substrates").arg(countText(count));
}

QString panelsText(std::int64_t count)
{
    return count == 1 ? Words::tr("1 panel") : Words::tr("%1 panels").arg(countText(count));
}

QString patternsText(std::int64_t count)
{
    return count == 1 ? Words::tr("1 pattern") : Words::tr("%1 patterns").arg(countText(count));
}

QString contentsText(const Pattern &pattern, const Job &job)
{
    QStringList parts;
    for (const PanelCount &size : panelCounts(pattern))
        parts.append(countText(size.count) + "\u00A0×\u00A0" + nameText(job.panels[size.panel].name));
    return parts.join(", ");
}

QString contentsOnTwoLines(const Pattern &pattern, const Job &job)
{
    const std::vector<PanelCount> sizes = panelCounts(pattern);
    QStringList parts;
    for (const auto &[panel, count] : sizes)
        parts.append(countText(count)
                     + (sizes.size() > 2 ? "×" + panelKey(panel) : " × " + nameText(job.panels[panel].name)));
    const qsizetype half = (parts.size() + 1) / 2;
    return (parts.first(half).join(", ") + u'\n' + parts.mid(half).join(", ")).trimmed();
}

QStringList scribeTexts(const ScribeTotals &totals)
{
    return {totals.stages == 1 ? Words::tr("1 stage") : Words::tr("%1 stages").arg(totals.stages),
            totals.cuts == 1 ? Words::tr("1 cut") : Words::tr("%1 cuts").arg(countText(totals.cuts)),
            Words::tr("%1 m scribed").arg(metresText(totals.metres))};
}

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

std::vector<RuleText> ruleTexts(const Job &job)
{
    std::vector<RuleText> texts;
    for (const Rule &rule : ruleTable()) {
        const QString text = rule.visit(job.rules, [&]<typename Value>(const Value &value) {
            if constexpr (std::is_same_v<Value, Cuts>)
                return messageText(titleOf(value));
            else if constexpr (std::is_same_v<Value, Length>)
                return QString(lengthText(value, job.unit) + u' ' + unitText(job.unit));
            else if constexpr (std::is_same_v<Value, Decimal>)
                return rule.range == Rule::Range::Share ? yieldText(value) : costText(value.toDouble());
            else if constexpr (std::is_same_v<Value, bool>)
                return yesOrNo(value);
            else if constexpr (std::is_same_v<Value, NamePairs>)
                return pairsText(value);
            else
                return limitText(value);
        });
        texts.push_back({messageText(rule.title), text,
                         rule.isDefault(job.rules) && rule.id != Rule::Id::Cuts && rule.id != Rule::Id::Gap});
    }
    texts.push_back(
        {Words::tr("Existing patterns"), countText(std::ssize(job.existingPatterns)), job.existingPatterns.empty()});
    return texts;
}

std::vector<RuleText> termsOf(const Panel &panel)
{
    const auto optionalCost = [](const QString &label, std::optional<Decimal> cost) {
        return RuleText{label, cost ? costText(cost->toDouble(), 9) : Words::tr("none"), !cost};
    };
    return {{Words::tr("stock"), countText(panel.stock), panel.stock == 0},
            {Words::tr("holding cost"), costText(panel.holdingCost.toDouble(), 9), panel.holdingCost == Decimal()},
            optionalCost(Words::tr("late cost"), panel.lateCost),
            optionalCost(Words::tr("price"), panel.price)};
}

} // namespace glassplan

#include "wording.h"

#include "colours.h"
#include "messagetext.h"
#include "ruletable.h"
#include "totals.h"

#include <cmath>

namespace glassplan {

namespace {

// Lengths always have a decimal point, so the system's locale must not make one a thousands separator.
QString grouped(const std::string &digits)
{
    QString text = QString::fromStdString(digits);
    const qsizetype end = text.contains(u'.') ? text.indexOf(u'.') : text.size();
    for (qsizetype at = end - 3; at > 0 && text[at - 1].isDigit(); at -= 3)
        text.insert(at, u',');
    return text;
}

} // namespace

QString countText(std::int64_t count)
{
    return grouped(std::to_string(count));
}

QString costText(double cost, int decimals)
{
    return grouped(formatCost(cost, decimals));
}

QString percentText(double share)
{
    return QString::number(std::abs(share) < 0.0005 ? 0.0 : share * 100, 'f', 1) + u'%';
}

QString lengthText(Length length, Unit unit)
{
    return QString::fromStdString(formatLength(length, unit));
}

QString sizeText(Length width, Length height, Unit unit)
{
    return lengthText(width, unit) + " × " + lengthText(height, unit);
}

QString unitText(Unit unit)
{
    return QString::fromStdString(unitSymbol(unit));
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

QString keyedName(const Job &job, std::size_t panel)
{
    const QString key = panelKey(panel);
    const QString name = nameText(job.panels[panel].name);
    return name == key || name.isEmpty() ? key : key + ": " + name;
}

QString substrateText(const Substrate &substrate, Unit unit)
{
    const QString size
        = QString::fromStdString(formatSize(substrate.width, substrate.height, unit)).replace(u' ', QChar::Nbsp);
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

QString headlineText(const Plan &plan)
{
    //: "700 substrates in 3 patterns"
    return Words::tr("%1 in %2")
        .arg(substratesText(totalsOf(plan).substrates), patternsText(std::ssize(plan.patterns)));
}

QString verdictText(const Plan &plan)
{
    const Totals totals = totalsOf(plan);
    if (totals.provenOptimal)
        return Words::tr("proven optimal");
    if (plan.lowerBound <= 0)
        return Words::tr("no bound is known");
    // Rounding down would promise too much.
    const double steps = totals.gap < 0.001 ? 1e4 : 1e2;
    return Words::tr("at most %1 above the optimum").arg(costText(std::ceil(totals.gap * 100 * steps) / steps) + u'%');
}

QString savingText(const Plan &plan, const Plan &batch)
{
    const double batchCost = totalsOf(batch).cost;
    const double saved = batchCost - totalsOf(plan).cost;
    if (saved == 0 || batchCost <= 0)
        return Words::tr("no saving against batch");
    const QString share = percentText(std::abs(saved) / batchCost);
    if (costIsSubstrateCount(plan.job)) {
        const QString count = substratesText(std::llround(std::abs(saved)));
        return (saved > 0 ? Words::tr("saves %1 (%2) against batch") : Words::tr("takes %1 (%2) more than batch"))
            .arg(count, share);
    }
    return (saved > 0 ? Words::tr("costs %1 (%2) less than batch") : Words::tr("costs %1 (%2) more than batch"))
        .arg(costText(std::abs(saved)), share);
}

QString costOfMoreTitle(const Job &job)
{
    return costIsSubstrateCount(job) ? Words::tr("Substrates for 1,000 more") : Words::tr("Cost of 1,000 more");
}

QString costOfMoreText(const Plan &plan, std::size_t panel)
{
    const std::optional<CostRange> range = costOfMore(plan, panel);
    if (!range)
        return Words::tr("not known");
    if (std::isinf(range->least))
        return Words::tr("impossible");
    const QString least = costText(range->least, 9);
    //: A range of figures
    return range->least == range->most ? least : Words::tr("%1 to %2").arg(least, costText(range->most, 9));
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
            else
                return limitText(value);
        });
        texts.push_back(
            {messageText(rule.title), text, rule.isDefault(job.rules) && rule.group > Rule::Group::Spacing});
    }
    texts.push_back(
        {Words::tr("Existing patterns"), countText(std::ssize(job.existingPatterns)), job.existingPatterns.empty()});
    return texts;
}

} // namespace glassplan

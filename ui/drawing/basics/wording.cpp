#include "wording.h"

#include "colours.h"
#include "messagetext.h"
#include "ruletable.h"
#include "typedvalues.h"

#include <cmath>

namespace glassplan {

namespace {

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

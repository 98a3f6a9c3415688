#include "changes.h"

#include "messagetext.h"
#include "wording.h"

#include <algorithm>
#include <set>

namespace glassplan {

namespace {

QString labelled(const QString &label, const QString &value)
{
    return Words::tr("%1: %2").arg(label, value);
}

template<typename Row>
const Row *rowNamed(const std::vector<Row> &rows, const std::string &name)
{
    const auto found = std::ranges::find(rows, name, &Row::name);
    return found == rows.end() ? nullptr : &*found;
}

std::vector<RuleText> textsOf(const Substrate &substrate, const Job &job)
{
    return {{Words::tr("edge"), edgeText(substrate.edge, job.unit)},
            {Words::tr("cost"), costText(substrate.cost.toDouble(), 9)},
            {Words::tr("available"), substrate.available ? countsText(*substrate.available) : limitText({})}};
}

std::vector<RuleText> textsOf(const Panel &panel, const Job &job)
{
    std::vector<RuleText> texts{
        {Words::tr("size"), sizeText(panel.width, panel.height, job.unit)},
        {Words::tr("may be turned"), yesOrNo(panel.rotate)},
        {Words::tr("yield"), yieldText(panel.yield)},
        {Words::tr("most surplus"), limitText(panel.maxSurplus)},
        {Words::tr("family"), panel.family.empty() ? Words::tr("none") : nameText(panel.family)},
        {Words::tr("made on"), madeOnText(panel)},
        {Words::tr("least quantity"), countText(panel.minQuantity.total(periodCount(job)))}};
    std::ranges::move(termsOf(panel), std::back_inserter(texts));
    return texts;
}

void addDiffering(const std::vector<RuleText> &from, const std::vector<RuleText> &to, const QString &owner,
                  QStringList &changes)
{
    for (std::size_t index = 0; index < to.size(); ++index) {
        if (from[index].value != to[index].value)
            changes.append(labelled((owner + u' ' + to[index].label).trimmed(), to[index].value));
    }
}

void addSubstrateChanges(const Job &from, const Job &to, QStringList &changes)
{
    const bool isSwap = from.substrates.size() == 1 && to.substrates.size() == 1;
    for (const Substrate &substrate : to.substrates) {
        const QString name = nameText(substrate.name);
        const Substrate *former = isSwap ? from.substrates.data() : rowNamed(from.substrates, substrate.name);
        if (!former) {
            changes.append(Words::tr("with %1").arg(name));
            continue;
        }
        const bool isResized = former->width != substrate.width || former->height != substrate.height
            || former->parts != substrate.parts;
        if (isResized)
            changes.append(former->name != substrate.name ? name : substrateText(substrate, to.unit));
        addDiffering(textsOf(*former, from), textsOf(substrate, to), isResized ? QString() : name, changes);
    }
    for (const Substrate &former : from.substrates) {
        if (!isSwap && !rowNamed(to.substrates, former.name))
            changes.append(Words::tr("without %1").arg(nameText(former.name)));
    }
}

// "+20%", or the new quantity where a percentage would say too little. It is empty if nothing has changed.
QString quantityChange(const Panel &former, const Job &from, const Panel &panel, const Job &to)
{
    const std::int64_t before = former.quantity.total(periodCount(from));
    const std::int64_t after = panel.quantity.total(periodCount(to));
    if (before == after) {
        const bool hasMoved = from.periods == to.periods
            && former.quantity.first(periodCount(from)) != panel.quantity.first(periodCount(to));
        return hasMoved ? Words::tr("in other periods") : QString();
    }
    const double percent
        = before > 0 ? std::round(100.0 * static_cast<double>(after - before) / static_cast<double>(before)) : 0;
    return percent == 0 ? "= " + countText(after) : (percent > 0 ? "+" : "−") + costText(std::abs(percent), 0) + u'%';
}

void addPanelChanges(const Job &from, const Job &to, QStringList &changes)
{
    QStringList quantities;
    QStringList others;
    std::set<QString> kinds;
    for (const Panel &panel : to.panels) {
        const QString name = nameText(panel.name);
        const Panel *former = rowNamed(from.panels, panel.name);
        if (!former) {
            others.append(Words::tr("with %1").arg(name));
            continue;
        }
        const QString change = quantityChange(*former, from, panel, to);
        kinds.insert(change);
        if (!change.isEmpty())
            quantities.append(name + u' ' + change);
        if (*former != panel)
            addDiffering(textsOf(*former, from), textsOf(panel, to), name, others);
    }
    for (const Panel &former : from.panels) {
        if (!rowNamed(to.panels, former.name))
            others.append(Words::tr("without %1").arg(nameText(former.name)));
    }
    //: Every quantity has changed alike: "all +20%"
    changes += (kinds.size() == 1 && quantities.size() > 1 ? QStringList{Words::tr("all %1").arg(*kinds.begin())}
                                                           : quantities)
        + others;
}

} // namespace

QStringList changesBetween(const Job &from, Job to)
{
    // Equal lengths must read the same.
    to.unit = from.unit;
    QStringList changes;
    addSubstrateChanges(from, to, changes);
    if (from.periods != to.periods)
        changes.append(labelled(Words::tr("Periods"),
                                to.periods.empty()
                                    ? Words::tr("none")
                                    : nameText(to.periods.front()) + u'–' + nameText(to.periods.back())));
    addPanelChanges(from, to, changes);
    const auto locksOf = [](const Job &job) {
        return std::ranges::count_if(job.existingPatterns,
                                     [](const ExistingPattern &own) { return own.count.has_value(); });
    };
    // The last is the number of existing patterns, which need not be said if only locked ones have come or gone.
    std::vector<RuleText> rules = ruleTexts(to);
    if (std::ssize(to.existingPatterns) - locksOf(to) == std::ssize(from.existingPatterns) - locksOf(from))
        rules.pop_back();
    addDiffering(ruleTexts(from), rules, {}, changes);
    if (!from.currency.empty() && from.currency != to.currency)
        changes.append(
            labelled(Words::tr("Currency"), to.currency.empty() ? Words::tr("none") : nameText(to.currency)));
    if (locksOf(from) != locksOf(to))
        changes.append(labelled(Words::tr("Locked patterns"), countText(locksOf(to))));
    else if (from.existingPatterns.size() == to.existingPatterns.size() && from.existingPatterns != to.existingPatterns)
        changes.append(Words::tr("existing patterns changed"));
    return changes;
}

QStringList changesBetween(const Origin &from, const Job &to, const std::string &method)
{
    QStringList changes = changesBetween(from.job, to);
    if (method != from.method)
        changes.append(methodTitle(method));
    return changes;
}

QString changesText(const QStringList &changes, qsizetype most)
{
    const QString first = changes.mid(0, most).join(", ");
    return changes.size() <= most ? first : Words::tr("%1 and %2 more").arg(first, countText(changes.size() - most));
}

bool isSameOrder(const Job &one, const Job &other)
{
    const auto orderOf = [](const Job &job) {
        std::multiset<std::tuple<Length, Length, std::int64_t, std::vector<std::int64_t>>> order;
        for (const Panel &panel : job.panels)
            order.emplace(panel.width, panel.height, panel.stock, panel.quantity.first(periodCount(job)));
        return order;
    };
    return one.periods == other.periods && orderOf(one) == orderOf(other);
}

} // namespace glassplan

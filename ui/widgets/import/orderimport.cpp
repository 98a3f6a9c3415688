#include "orderimport.h"

#include "textfolding.h"
#include "wording.h"

#include <algorithm>
#include <set>

namespace glassplan {

namespace {

Panel withUnstatedOf(Panel present, const Panel &read, const StatedValues &stated)
{
    present.name = read.name;
    present.width = read.width;
    present.height = read.height;
    present.quantity = read.quantity;
    const auto take = [&](ColumnRole role, auto member) {
        if (stated.contains(role))
            present.*member = read.*member;
    };
    take(ColumnRole::Rotate, &Panel::rotate);
    take(ColumnRole::Yield, &Panel::yield);
    take(ColumnRole::MaxSurplus, &Panel::maxSurplus);
    take(ColumnRole::Family, &Panel::family);
    take(ColumnRole::Substrates, &Panel::substrates);
    take(ColumnRole::Stock, &Panel::stock);
    take(ColumnRole::Price, &Panel::price);
    take(ColumnRole::MinQuantity, &Panel::minQuantity);
    take(ColumnRole::HoldingCost, &Panel::holdingCost);
    take(ColumnRole::LateCost, &Panel::lateCost);
    return present;
}

// 2月 in the sheet is the job's Feb.
std::vector<std::string> spelledAsIn(const std::vector<std::string> &present, std::vector<std::string> names)
{
    for (std::string &name : names) {
        const std::optional<WrittenDate> date = scanDate(name);
        const auto isSame = [&](const std::string &other) {
            const std::optional<WrittenDate> known = scanDate(other);
            return date && known && date->placeInYear() > 0 && known->grain == date->grain
                && known->placeInYear() == date->placeInYear()
                && (known->year == date->year || known->year == 0 || date->year == 0);
        };
        const auto found = std::ranges::find_if(present, isSame);
        if (std::ranges::count_if(present, isSame) == 1 && std::ranges::count(names, *found) == 0)
            name = *found;
    }
    return names;
}

// A new period follows the one that it follows in the sheet, unless dates tell where it belongs.
std::vector<std::string> mergedPeriods(std::vector<std::string> merged, const std::vector<std::string> &added)
{
    const auto isKept = [&](const std::string &name) { return std::ranges::count(merged, name) > 0; };
    const auto firstKept = std::ranges::find_if(added, isKept);
    auto next = firstKept == added.end() ? merged.end() : std::ranges::find(merged, *firstKept);
    for (const std::string &name : added)
        next = (isKept(name) ? std::ranges::find(merged, name) : merged.insert(next, name)) + 1;
    const auto timeOf = [](const std::string &name) {
        const WrittenDate date = scanDate(name, DateOrder::YearFirst).value_or(WrittenDate());
        return std::pair(date.year, date.placeInYear());
    };
    if (std::ranges::all_of(merged, [&](const std::string &name) { return timeOf(name).first > 0; }))
        std::ranges::stable_sort(merged, {}, timeOf);
    return merged;
}

void notePeriods(OrderImport &order, const Job &before, const Job &after)
{
    if (before.periods == after.periods || after.periods.empty())
        return;
    order.notes.push_back(Message("change.periods", "The job gets %1 periods, from \"%2\" to \"%3\".")
                              .arg(std::ssize(after.periods))
                              .arg(excerpt(after.periods.front()))
                              .arg(excerpt(after.periods.back())));
    std::vector<std::string> removed = before.periods;
    std::erase_if(removed, [&](const std::string &name) { return std::ranges::count(after.periods, name) > 0; });
    if (!removed.empty())
        order.notes.push_back(Message("change.periods-removed", "These periods are removed, with their quantities: %1.")
                                  .arg(listOf(removed)));
    if (std::ranges::any_of(before.substrates,
                            [](const Substrate &substrate) { return substrate.available.has_value(); }))
        order.notes.emplace_back(Message(
            "change.capacity", "Each new period has as many substrates available as the one before. Check them."));
    if (order.append && before.periods.empty() && !before.panels.empty())
        order.notes.push_back(Message("change.present-first", "The present order goes into the first period, \"%1\".")
                                  .arg(excerpt(after.periods.front())));
}

bool isSamePanel(const Panel &present, Panel read, const StatedValues &stated)
{
    read.quantity = present.quantity;
    return withUnstatedOf(present, read, stated) == present;
}

// Behind such a cell stands a former value, which goes when the planner mends the cell.
bool hasUnreadCell(const Scenario &scenario, std::size_t panel)
{
    return std::ranges::any_of(
        scenario.unread, [&](const UnreadCell &cell) { return cell.section == Section::Panels && cell.row == panel; });
}

// For each panel that was read, the row of the present one that it stands for.
std::vector<std::optional<std::size_t>> matchesOf(const std::vector<Panel> &read, const std::vector<Panel> &present,
                                                  const std::vector<StatedValues> &stated)
{
    std::vector<std::optional<std::size_t>> matches(read.size());
    std::vector<bool> isTaken(present.size());
    const auto matchIfOnlyOne = [&](std::size_t index, const auto &isAlike) {
        std::vector<std::size_t> rows;
        for (std::size_t row = 0; row < present.size(); ++row) {
            if (!isTaken[row] && isAlike(row))
                rows.push_back(row);
        }
        if (rows.size() == 1) {
            matches[index] = rows.front();
            isTaken[rows.front()] = true;
        }
    };
    for (std::size_t index = 0; index < read.size(); ++index)
        matchIfOnlyOne(index, [&](std::size_t row) { return present[row].name == read[index].name; });
    std::vector<std::string> foldedNames(present.size());
    std::ranges::transform(present, foldedNames.begin(), folded, &Panel::name);
    for (std::size_t index = 0; index < read.size(); ++index) {
        const std::string name = folded(read[index].name);
        if (!matches[index])
            matchIfOnlyOne(index, [&](std::size_t row) { return foldedNames[row] == name; });
    }
    for (std::size_t index = 0; index < read.size(); ++index) {
        const auto hasSize = [&](std::size_t row) {
            return present[row].width == read[index].width && present[row].height == read[index].height;
        };
        if (!matches[index] && !stated[index].contains(ColumnRole::Name))
            matchIfOnlyOne(index, hasSize);
    }
    return matches;
}

// The values of a panel, in words.
std::vector<Message> valuesOf(const Panel &panel, Unit unit)
{
    const auto amount = [](std::optional<Decimal> value) { return value ? formatDecimal(*value) : "–"; };
    return {Message::verbatim(formatSize(panel.width, panel.height, unit)),
            Message("change.quantity", "quantity %1").arg(countsText(panel.quantity).toStdString()),
            panel.rotate ? Message("change.rotates", "may rotate") : Message("change.fixed", "may not rotate"),
            Message("change.yield", "yield %1").arg(yieldText(panel.yield).toStdString()),
            panel.maxSurplus
                ? Message("change.surplus", "most surplus %1").arg(countText(*panel.maxSurplus).toStdString())
                : Message("change.any-surplus", "any surplus"),
            Message("change.family", "family %1").arg(excerpt(panel.family)),
            Message("change.made-on", "made on %1").arg(excerpt(listOf(panel.substrates))),
            Message("change.stock", "stock %1").arg(countText(panel.stock).toStdString()),
            Message("change.price", "price %1").arg(amount(panel.price)),
            Message("change.least", "least quantity %1").arg(countsText(panel.minQuantity).toStdString()),
            Message("change.holding", "holding cost %1").arg(amount(panel.holdingCost)),
            Message("change.late", "late cost %1").arg(amount(panel.lateCost))};
}

// `read` is the panel as the file alone has it.
std::optional<Message> changeOf(const Panel &before, const Panel &read, const Panel &after, Unit unit)
{
    const std::vector<Message> former = valuesOf(before, unit);
    const std::vector<Message> inFile = valuesOf(read, unit);
    const std::vector<Message> next = valuesOf(after, unit);
    std::optional<Message> list;
    const auto add
        = [&](const Message &item) { list = list ? Message("change.list", "%1; %2").arg(*list).arg(item) : item; };
    for (std::size_t index = 0; index < next.size(); ++index) {
        if (next[index] != former[index])
            add(Message("change.value", "%1 → %2").arg(former[index]).arg(next[index]));
        else if (next[index] != inFile[index])
            add(Message("change.kept", "%1 (kept)").arg(next[index]));
    }
    return list ? std::optional(Message("change.panel", "\"%1\": %2").arg(excerpt(after.name)).arg(*list))
                : std::nullopt;
}

void keepPairs(OrderImport &order, const NamePairs &present)
{
    const auto stays
        = [&](const std::string &name) { return std::ranges::count(order.panels, name, &Panel::name) > 0; };
    for (const auto &[one, other] : present) {
        if (stays(one) && stays(other))
            order.pairs.emplace_back(one, other);
        else
            order.notes.push_back(Message("change.pair", "The rule that keeps \"%1\" and \"%2\" apart is removed.")
                                      .arg(excerpt(one))
                                      .arg(excerpt(other)));
    }
}

} // namespace

Scenario withPeriodsOf(OrderImport &order, const std::vector<std::string> &sheetPeriods, Scenario scenario)
{
    const Job before = scenario.job;
    const std::vector<std::string> periods = spelledAsIn(before.periods, sheetPeriods);
    if (periods.empty()) {
        if (before.periods.size() > 1) {
            order.notes.push_back(
                Message("change.period",
                        "The sheet has one quantity for each panel, which goes into the first period, \"%1\".")
                    .arg(excerpt(before.periods.front())));
        }
        for (Panel &panel : order.panels)
            panel.quantity = inFirstPeriod(panel.quantity, before);
        return scenario;
    }
    const auto indexIn = [](const std::vector<std::string> &names, const std::string &name) {
        const auto found = std::ranges::find(names, name);
        return found == names.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - names.begin()));
    };
    std::vector<PeriodSource> sources;
    for (const std::string &name : order.append ? mergedPeriods(before.periods, periods) : periods)
        sources.push_back({name, indexIn(before.periods, name)});
    for (Panel &panel : order.panels) {
        std::vector<std::int64_t> counts;
        counts.reserve(sources.size());
        for (const PeriodSource &source : sources)
            counts.push_back(panel.quantity[indexIn(periods, source.name).value_or(periods.size())]);
        panel.quantity = ByPeriod::listed(std::move(counts));
    }
    rearrangePeriods(scenario, sources);
    order.periods = std::move(sources);
    notePeriods(order, before, scenario.job);
    return scenario;
}

void replaceOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated)
{
    const std::vector<Panel> &present = scenario.job.panels;
    const std::vector<std::optional<std::size_t>> matches = matchesOf(order.panels, present, stated);
    for (std::size_t row = 0; row < present.size(); ++row) {
        if (std::ranges::count(matches, std::optional(row)) == 0)
            order.notes.push_back(Message("change.removed", "\"%1\" is not in the new order, and is removed.")
                                      .arg(excerpt(present[row].name)));
    }
    for (std::size_t index = 0; index < order.panels.size() && !present.empty(); ++index) {
        Panel &panel = order.panels[index];
        const std::optional<std::size_t> row = matches[index];
        if (!row) {
            order.notes.push_back(Message("change.added", "\"%1\" is new.").arg(excerpt(panel.name)));
            continue;
        }
        const Panel read = std::exchange(panel, withUnstatedOf(present[*row], panel, stated[index]));
        panel.name = present[*row].name;
        if (const std::optional<Message> change = changeOf(present[*row], read, panel, scenario.job.unit))
            order.notes.push_back(*change);
        for (const UnreadCell &cell : scenario.unread) {
            const auto isKept = [&](const RoleNames &names) {
                return isOptional(names.role) && cell.key.starts_with(names.key) && !stated[index].contains(names.role);
            };
            if (cell.section == Section::Panels && cell.row == *row && std::ranges::any_of(roleTable(), isKept))
                order.unread.emplace_back(cell).row = index;
        }
    }
    keepPairs(order, scenario.job.rules.neverTogether);
}

void appendOrder(OrderImport &order, const Scenario &scenario, const std::vector<StatedValues> &stated)
{
    const std::vector<Panel> &present = scenario.job.panels;
    std::map<std::string, std::size_t> indexOf;
    std::set<std::string> taken;
    for (std::size_t index = 0; index < present.size(); ++index) {
        indexOf.emplace(present[index].name, index);
        taken.insert(present[index].name);
    }
    for (const Panel &panel : order.panels)
        taken.insert(panel.name);
    auto statedOfPanel = stated.begin();
    for (Panel &panel : std::exchange(order.panels, {})) {
        const StatedValues &values = *statedOfPanel++;
        const std::string name = panel.name;
        if (const auto found = indexOf.find(name); found != indexOf.end()) {
            const Panel &earlier = present[found->second];
            if (isSamePanel(earlier, panel, values) && !hasUnreadCell(scenario, found->second)) {
                order.more[found->second] = panel.quantity;
                order.notes.push_back(
                    Message("order.added-to-job",
                            "\"%1\" is in the order already, so the quantities are added up: %2 + %3.")
                        .arg(excerpt(name))
                        .arg(earlier.quantity.total(periodCount(scenario.job)))
                        .arg(panel.quantity.total(periodCount(scenario.job))));
                continue;
            }
            for (int copy = 2; !taken.insert(panel.name).second; ++copy)
                panel.name = name + " (" + std::to_string(copy) + ")";
            order.notes.push_back(
                Message("order.renamed",
                        "The order has a different panel named \"%1\", so this one is added as \"%2\".")
                    .arg(excerpt(name))
                    .arg(panel.name));
        }
        order.panels.push_back(std::move(panel));
    }
}

} // namespace glassplan

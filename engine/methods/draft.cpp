#include "draft.h"

#include "layoutlist.h"
#include "masterlp.h"

#include <unordered_map>
#include <utility>

namespace glassplan {

namespace {

bool isMixed(const Layout &layout)
{
    return std::any_of(layout.slots.begin(), layout.slots.end(),
                       [&](const Slot &slot) { return slot.panel != layout.slots.front().panel; });
}

// This and the sums below are in billionths of a panel.
Wide shareOf(const Layout &layout, const Instance &instance)
{
    return isMixed(layout) ? instance.mixedYield.billionths() : Decimal::scale;
}

void addMade(const DraftPattern &pattern, std::int64_t count, const Instance &instance, std::vector<Wide> &made)
{
    const Wide each = shareOf(pattern.layout, instance) * count;
    for (const Slot &slot : pattern.layout.slots)
        made[slot.panel] += each;
}

std::vector<Wide> surplusOf(const Draft &draft, const Instance &instance)
{
    std::vector<Wide> surplus;
    surplus.reserve(instance.panels.size());
    for (const Instance::Panel &panel : instance.panels)
        surplus.push_back(-Wide(panel.demand) * Decimal::scale);
    for (const DraftPattern &pattern : draft)
        addMade(pattern, pattern.count, instance, surplus);
    return surplus;
}

void dropEmpty(Draft &draft)
{
    std::erase_if(draft,
                  [](const DraftPattern &pattern) { return pattern.count <= 0 || pattern.layout.slots.empty(); });
}

void joinEqual(Draft &draft)
{
    std::stable_partition(draft.begin(), draft.end(),
                          [](const DraftPattern &pattern) { return pattern.existing.has_value(); });
    std::unordered_map<std::uint64_t, DraftPattern *> first;
    for (DraftPattern &pattern : draft) {
        if (const auto [known, isNew] = first.emplace(fingerprintOf(pattern.layout), &pattern); !isNew)
            known->second->count += std::exchange(pattern.count, 0);
    }
    dropEmpty(draft);
}

bool removeOne(DraftPattern &pattern, std::size_t panel)
{
    std::vector<Slot> &slots = pattern.layout.slots;
    const auto last = std::find_if(slots.rbegin(), slots.rend(), [&](const Slot &slot) { return slot.panel == panel; });
    if (last == slots.rend())
        return false;
    slots.erase(std::next(last).base());
    pattern.existing.reset();
    return true;
}

std::int64_t countIn(const Layout &layout, std::size_t panel)
{
    return std::count_if(layout.slots.begin(), layout.slots.end(),
                         [&](const Slot &slot) { return slot.panel == panel; });
}

// Takes `count` of the panel out of the mixed patterns or out of the others, emptying as few substrates as it can.
void removePanels(Draft &draft, std::size_t panel, std::int64_t count, bool mixed)
{
    std::stable_sort(draft.begin(), draft.end(),
                     [](const DraftPattern &a, const DraftPattern &b) { return a.count < b.count; });
    for (std::size_t index = 0; index < draft.size() && count > 0; ++index) {
        DraftPattern &pattern = draft[index];
        const std::int64_t each = isMixed(pattern.layout) == mixed ? countIn(pattern.layout, panel) : 0;
        if (each == 0)
            continue;
        if (!mixed) {
            const std::int64_t whole = std::min(pattern.count, count / each);
            pattern.count -= whole;
            count -= whole * each;
        }
        while (count >= pattern.count && pattern.count > 0 && removeOne(pattern, panel))
            count -= pattern.count;
        if (count == 0 || pattern.count == 0 || countIn(pattern.layout, panel) == 0)
            continue;
        DraftPattern part = pattern;
        part.count = count <= countIn(pattern.layout, panel) ? 1 : count;
        pattern.count -= part.count;
        for (; count > 0; count -= part.count)
            removeOne(part, panel);
        draft.push_back(std::move(part));
    }
    dropEmpty(draft);
}

void hitWindow(Draft &draft, std::size_t panel, const Instance &instance, std::span<const Layout> singles)
{
    std::array<std::int64_t, 2> cut{}; // So many are cut alone, and so many mixed.
    for (const DraftPattern &pattern : draft)
        cut.at(isMixed(pattern.layout)) += pattern.count * countIn(pattern.layout, panel);
    const Wide share = instance.mixedYield.billionths();
    const Wide least = Wide(instance.panels[panel].demand) * Decimal::scale;
    const Wide most = Wide(instance.panels[panel].mostCut) * Decimal::scale;
    const auto aloneWith = [&](std::int64_t mixed) {
        return static_cast<std::int64_t>(std::max<Wide>(0, least - share * mixed + Decimal::scale - 1)
                                         / Decimal::scale);
    };
    auto mixed = static_cast<std::int64_t>(std::min<Wide>(cut[1], most / share));
    for (int tries = 0; share * mixed + Wide(aloneWith(mixed)) * Decimal::scale > most; ++tries)
        mixed = tries < 10'000 ? mixed - 1 : 0;

    std::int64_t alone = aloneWith(mixed);
    if (alone > cut[0]) {
        const Layout &single = *std::find_if(singles.begin(), singles.end(),
                                             [&](const Layout &layout) { return layout.slots.front().panel == panel; });
        draft.push_back({single, ceilDiv(alone - cut[0], std::ssize(single.slots)), Generator::Batch});
        cut[0] += draft.back().count * std::ssize(single.slots);
    }
    removePanels(draft, panel, cut[0] - alone, false);
    removePanels(draft, panel, cut[1] - mixed, true);
}

} // namespace

Draft joined(Draft draft, const Draft &more)
{
    draft.insert(draft.end(), more.begin(), more.end());
    return draft;
}

Column columnOf(const DraftPattern &pattern)
{
    return {pattern.layout.substrate, panelCounts(pattern.layout), pattern.existing.has_value()};
}

Draft existingDraft(const Run &run)
{
    Draft draft;
    for (const Pattern &pattern : run.existingPatterns()) {
        // Every side is a whole number of steps, so rounding the corners down makes no panels overlap.
        const Length edge = run.job().substrates[pattern.substrate].edge;
        const auto steps
            = [&](Length position) { return (position - edge).nanometres() / run.instance().step.nanometres(); };
        Layout layout{pattern.substrate, {}};
        for (const Placement &placement : pattern.placements)
            layout.slots.push_back({placement.panel, steps(placement.x), steps(placement.y), placement.rotated});
        draft.push_back({std::move(layout), 0, Generator::Existing, draft.size()});
    }
    return draft;
}

Pattern patternOf(const DraftPattern &pattern, const Run &run)
{
    Pattern placed = pattern.existing ? run.existingPatterns()[*pattern.existing]
                                      : run.pattern(gathered(pattern.layout, run.instance()), 0, pattern.generator);
    placed.count = pattern.count;
    return placed;
}

std::vector<Pattern> patternsOf(const Draft &draft, const Run &run)
{
    std::vector<Pattern> patterns;
    for (const DraftPattern &pattern : draft)
        patterns.push_back(patternOf(pattern, run));
    return patterns;
}

double glassCostOf(const Draft &draft, const Instance &instance)
{
    std::vector<std::int64_t> used(instance.substrates.size());
    for (const DraftPattern &pattern : draft)
        used[pattern.layout.substrate] += pattern.count;
    double cost = 0;
    for (std::size_t index = 0; index < used.size(); ++index) {
        const Instance::Substrate &substrate = instance.substrates[index];
        cost += substrate.cost * static_cast<double>(used[index]);
        if (used[index] > substrate.available)
            cost += shortageFactor * dearestCost(instance) * static_cast<double>(used[index] - substrate.available);
    }
    return cost;
}

Instance remainderAfter(const Draft &draft, const Instance &instance)
{
    Instance remainder = instance;
    const std::vector<Wide> surplus = surplusOf(draft, instance);
    for (std::size_t panel = 0; panel < surplus.size(); ++panel) {
        remainder.panels[panel].demand
            = static_cast<std::int64_t>(std::max<Wide>(0, Decimal::scale - 1 - surplus[panel]) / Decimal::scale);
        remainder.panels[panel].mostCut = unlimited;
    }
    for (const DraftPattern &pattern : draft) {
        std::int64_t &available = remainder.substrates[pattern.layout.substrate].available;
        available = available == unlimited ? unlimited : std::max<std::int64_t>(0, available - pattern.count);
    }
    return remainder;
}

bool meetsOrder(const Draft &draft, const Instance &instance)
{
    return std::ranges::all_of(surplusOf(draft, instance), [](Wide surplus) { return surplus >= 0; });
}

bool limitsSurplus(const Instance &instance)
{
    return std::any_of(instance.panels.begin(), instance.panels.end(),
                       [](const Instance::Panel &panel) { return panel.mostCut != unlimited; });
}

void dropSpareSubstrates(Draft &draft, const Instance &instance)
{
    joinEqual(draft);
    std::stable_sort(draft.begin(), draft.end(), [&](const DraftPattern &a, const DraftPattern &b) {
        return std::tie(instance.substrates[b.layout.substrate].cost, a.count)
            < std::tie(instance.substrates[a.layout.substrate].cost, b.count);
    });
    std::vector<Wide> surplus = surplusOf(draft, instance);
    for (DraftPattern &pattern : draft) {
        Wide spare = pattern.count;
        const Wide share = shareOf(pattern.layout, instance);
        for (const PanelCount &size : panelCounts(pattern.layout))
            spare = std::min(spare, std::max<Wide>(0, surplus[size.panel]) / (share * size.count));
        pattern.count -= static_cast<std::int64_t>(spare);
        addMade(pattern, -static_cast<std::int64_t>(spare), instance, surplus);
    }
    dropEmpty(draft);
}

void dropSparePanels(Draft &draft, const Instance &instance)
{
    for (bool changed = true; changed;) {
        changed = false;
        std::stable_sort(draft.begin(), draft.end(),
                         [](const DraftPattern &a, const DraftPattern &b) { return a.count > b.count; });
        std::vector<Wide> surplus = surplusOf(draft, instance);
        for (DraftPattern &pattern : draft) {
            const Wide each = shareOf(pattern.layout, instance) * pattern.count;
            std::vector<Slot> &slots = pattern.layout.slots;
            for (std::size_t index = slots.size(); index-- > 0 && !pattern.existing;) {
                if (surplus[slots[index].panel] >= each) {
                    surplus[slots[index].panel] -= each;
                    slots.erase(slots.begin() + static_cast<std::ptrdiff_t>(index));
                    changed = true;
                }
            }
        }
        joinEqual(draft);
    }
}

void limitSurplus(Draft &draft, const Instance &instance, std::span<const Layout> singles)
{
    // A pattern that loses its second size yields more of the first, so it may take several passes.
    for (int pass = 0; pass < 4; ++pass) {
        std::vector<Wide> surplus = surplusOf(draft, instance);
        for (std::size_t panel = 0; panel < surplus.size(); ++panel) {
            const Instance::Panel &size = instance.panels[panel];
            if (surplus[panel] > Wide(size.mostCut - size.demand) * Decimal::scale) {
                hitWindow(draft, panel, instance, singles);
                surplus = surplusOf(draft, instance);
            }
        }
    }
    joinEqual(draft);
}

} // namespace glassplan

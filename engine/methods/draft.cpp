#include "draft.h"

#include "arrangement.h"
#include "layoutlist.h"
#include "masterlp.h"

#include <map>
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
    return Wide(isMixed(layout) ? instance.mixedYield.billionths() : Decimal::scale)
        * instance.substrates[layout.substrate].copies;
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

// Patterns in which a slot makes equally much.
struct Sort
{
    bool mixed = false;
    std::int64_t copies = 1;

    auto operator<=>(const Sort &) const = default;
};

Sort sortOf(const Layout &layout, const Instance &instance)
{
    return {isMixed(layout), instance.substrates[layout.substrate].copies};
}

// Takes `count` slots of the panel out of the patterns of this sort, emptying as few substrates as it can.
void removePanels(Draft &draft, std::size_t panel, std::int64_t count, Sort sort, const Instance &instance)
{
    std::stable_sort(draft.begin(), draft.end(),
                     [](const DraftPattern &a, const DraftPattern &b) { return a.count < b.count; });
    for (std::size_t index = 0; index < draft.size() && count > 0; ++index) {
        DraftPattern &pattern = draft[index];
        const std::int64_t each = sortOf(pattern.layout, instance) == sort ? countIn(pattern.layout, panel) : 0;
        if (each == 0)
            continue;
        if (!sort.mixed) {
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

// The substrate on which a slot makes least does the fine adjustment. The others only lose what is too much.
void hitWindow(Draft &draft, std::size_t panel, const Instance &instance, std::span<const Layout> singles)
{
    const auto single = std::ranges::min_element(singles, {}, [&](const Layout &layout) {
        const Instance::Substrate &substrate = instance.substrates[layout.substrate];
        return std::tuple(layout.slots.front().panel != panel, substrate.available == 0, substrate.copies);
    });
    const std::int64_t copies = instance.substrates[single->substrate].copies;
    std::map<Sort, std::int64_t> cut;
    for (const DraftPattern &pattern : draft)
        cut[sortOf(pattern.layout, instance)] += pattern.count * countIn(pattern.layout, panel);
    Wide least = Wide(instance.panels[panel].demand) * Decimal::scale;
    Wide most = Wide(instance.panels[panel].mostCut) * Decimal::scale;
    const auto weightOf
        = [&](Sort sort) { return Wide(sort.mixed ? instance.mixedYield.billionths() : Decimal::scale) * sort.copies; };
    for (const auto &[sort, slots] : cut) {
        if (sort.copies == copies)
            continue;
        const auto kept = static_cast<std::int64_t>(std::min<Wide>(slots, most / weightOf(sort)));
        removePanels(draft, panel, slots - kept, sort, instance);
        least -= weightOf(sort) * kept;
        most -= weightOf(sort) * kept;
    }

    const Sort alone{false, copies};
    const Sort mixed{true, copies};
    const auto aloneWith = [&](std::int64_t inMixed) {
        return static_cast<std::int64_t>(std::max<Wide>(0, least - weightOf(mixed) * inMixed + weightOf(alone) - 1)
                                         / weightOf(alone));
    };
    auto inMixed = static_cast<std::int64_t>(std::min<Wide>(cut[mixed], most / weightOf(mixed)));
    for (int tries = 0; weightOf(mixed) * inMixed + weightOf(alone) * aloneWith(inMixed) > most; ++tries) {
        if (inMixed == 0)
            return;
        inMixed = tries < 10'000 ? inMixed - 1 : 0;
    }
    if (const std::int64_t lacking = aloneWith(inMixed) - cut[alone]; lacking > 0) {
        draft.push_back({*single, ceilDiv(lacking, std::ssize(single->slots)), Generator::Batch});
        cut[alone] += draft.back().count * std::ssize(single->slots);
    }
    removePanels(draft, panel, cut[alone] - aloneWith(inMixed), alone, instance);
    removePanels(draft, panel, cut[mixed] - inMixed, mixed, instance);
}

} // namespace

Draft joined(Draft draft, const Draft &more)
{
    draft.insert(draft.end(), more.begin(), more.end());
    return draft;
}

Column columnOf(const DraftPattern &pattern)
{
    return {pattern.layout.substrate, panelCounts(pattern.layout), pattern.existing.has_value(), pattern.lock};
}

Generator tableGeneratorOf(const Layout &layout, const Instance &instance)
{
    const bool isPinwheel = instance.rules.cuts == Cuts::Free && !canBeCut(boxesOf(layout, instance), Cuts::Guillotine);
    return isPinwheel ? Generator::Pinwheel : Generator::Table;
}

Draft existingDraft(const Run &run)
{
    Draft draft;
    for (const Pattern &pattern : run.existingPatterns())
        draft.push_back({layoutOf(pattern, run.instance(), run.job()), 0, Generator::Existing, draft.size(),
                         run.locks().lockOf(draft.size())});
    return draft;
}

Pattern patternOf(const DraftPattern &pattern, const Run &run)
{
    if (pattern.existing)
        return run.existingPattern(*pattern.existing, pattern.count);
    // The verifier rejects a layout that cannot be placed.
    const Layout &layout = pattern.layout;
    std::optional<Placements> part = placed(layout, run.instance());
    return run.pattern(layout.substrate, part ? *part : placementsOf(layout, run.instance()), pattern.count,
                       pattern.generator);
}

std::vector<Pattern> patternsOf(const Draft &draft, const Run &run)
{
    std::vector<Pattern> patterns;
    for (const DraftPattern &pattern : draft)
        patterns.push_back(patternOf(pattern, run));
    return patterns;
}

DraftPattern draftOf(const Pattern &pattern, const Run &run)
{
    DraftPattern draft{layoutOf(pattern, run.instance(), run.job()), pattern.count / run.instance().lotSize,
                       std::ranges::find(generators(), pattern.generator, &GeneratorInfo::name)->generator};
    const std::vector<Pattern> &existing = run.existingPatterns();
    const auto same = std::ranges::find_if(
        existing, [&](const Pattern &other) { return pattern.existing && isSameLayout(other, pattern); });
    if (same != existing.end()) {
        draft.existing = static_cast<std::size_t>(same - existing.begin());
        draft.lock = run.locks().lockOf(*draft.existing);
    }
    return draft;
}

Draft draftOf(const std::vector<Pattern> &patterns, const Run &run)
{
    Draft draft;
    for (const Pattern &pattern : patterns)
        draft.push_back(draftOf(pattern, run));
    return draft;
}

bool avoidSlivers(Draft &draft, const Instance &instance, std::int64_t &work)
{
    return std::ranges::all_of(
        draft, [&](DraftPattern &pattern) { return pattern.existing || avoidSlivers(pattern.layout, instance, work); });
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

#include "verifier.h"

#include "breakdown.h"
#include "existing.h"
#include "ruletable.h"
#include "totals.h"
#include "validation.h"

#include <algorithm>
#include <map>
#include <set>

namespace glassplan {

namespace {

using Faults = std::vector<Message>;
using PatternFaults = std::vector<PatternFault>;

std::vector<std::size_t> placementsOf(std::initializer_list<std::size_t> panels, const Pattern &pattern)
{
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; const Placement &placement : pattern.placements) {
        if (std::ranges::count(panels, placement.panel) > 0)
            indices.push_back(index);
        ++index;
    }
    return indices;
}

Message placed(const Placement &placement, const Job &job)
{
    return Message("place.placement", "\"%1\" at (%2, %3)")
        .arg(job.panels[placement.panel].name)
        .arg(formatLength(placement.x, job.unit))
        .arg(formatLength(placement.y, job.unit));
}

bool refersToJob(const Pattern &pattern, const Job &job)
{
    return pattern.substrate < job.substrates.size()
        && std::all_of(pattern.placements.begin(), pattern.placements.end(),
                       [&](const Placement &placement) { return placement.panel < job.panels.size(); });
}

// The same panel where it lies in its own part.
Placement withinPart(Placement placement, const Substrate &substrate)
{
    placement.x = Length::fromNanometres(placement.x.nanometres() % substrate.partWidth().nanometres());
    placement.y = Length::fromNanometres(placement.y.nanometres() % substrate.partHeight().nanometres());
    return placement;
}

void checkPlacements(const Pattern &pattern, const Job &job, PatternFaults &faults)
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    const Edge &edge = substrate.edge;
    for (std::size_t index = 0; const Placement &placement : pattern.placements) {
        const auto blame = [&](Message cause) { faults.push_back({cause.arg(placed(placement, job)), {index}}); };
        const Rect rect = rectOf(placement, job);
        const Placement own = substrate.parts == Parts() ? placement : withinPart(placement, substrate);
        const Length right = substrate.partWidth() - own.x - rect.width;
        const Length top = substrate.partHeight() - own.y - rect.height;
        if (std::min({rect.x, rect.y, substrate.width - rect.x - rect.width, substrate.height - rect.y - rect.height})
            < Length())
            blame(Message("verify.bounds", "Bounds: %1 leaves the substrate."));
        else if (std::min(right, top) < Length())
            blame(Message("verify.parts", "Parts: %1 lies across two parts."));
        else if (own.x < edge.left || own.y < edge.bottom || right < edge.right || top < edge.top)
            blame(Message("verify.edge", "Edge: %1 reaches into the edge."));
        if (placement.rotated && !job.panels[placement.panel].rotate)
            blame(Message("verify.rotation", "Rotation: %1 may not rotate."));
        ++index;
    }
}

// The spacing is checked on the first part alone, so each other part must have just the same panels.
void checkParts(const Pattern &pattern, const Job &job, PatternFaults &faults)
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    if (substrate.parts == Parts() || !faults.empty())
        return;
    using Spot = std::tuple<std::size_t, Length, Length, Length>;
    std::map<std::pair<Length, Length>, std::multiset<Spot>> parts;
    for (const Placement &placement : pattern.placements) {
        const Placement own = withinPart(placement, substrate);
        parts[{placement.x - own.x, placement.y - own.y}].emplace(own.panel, own.x, own.y, rectOf(own, job).width);
    }
    if (std::ssize(parts) != substrate.parts.count()
        || std::ranges::any_of(parts, [&](const auto &part) { return part.second != parts.begin()->second; }))
        faults.push_back({Message("verify.parts", "Parts: they do not all have the same layout.")});
}

void checkStrips(std::span<const Box> boxes, const Substrate &substrate, const Job &job, PatternFaults &faults)
{
    const std::optional<Breakdown> breakdown = breakdownOf(boxes, blankOf(substrate, job.rules));
    if (!breakdown || breakdown->slivers.empty())
        return;
    const Box &sliver = breakdown->slivers.front();
    const auto length = Length::fromNanometres;
    PatternFault fault{Message("verify.strip", "Narrowest strip: the waste at (%1, %2) measures only %3.")
                           .arg(formatLength(length(sliver.x0), job.unit))
                           .arg(formatLength(length(sliver.y0), job.unit))
                           .arg(formatSize(length(sliver.extent(Axis::X)), length(sliver.extent(Axis::Y)), job.unit))};
    const std::int64_t gap = job.rules.gap.nanometres();
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        if (const Box &box = boxes[index];
            box.x0 - gap <= sliver.x1 && sliver.x0 <= box.x1 && box.y0 - gap <= sliver.y1 && sliver.y0 <= box.y1)
            fault.placements.push_back(index);
    }
    faults.push_back(std::move(fault));
}

void checkSpacing(const Pattern &pattern, const Job &job, PatternFaults &faults)
{
    const std::vector<Box> boxes = boxesOf(pattern, job, job.rules.gap);
    if (const auto close = findOverlap(boxes)) {
        const auto overlap = findOverlap(boxesOf(pattern, job, Length()));
        Message fault = overlap ? Message("verify.overlap", "Overlap: %1 overlaps %2.")
                                : Message("verify.gap", "Gap: %1 and %2 are closer than the gap.");
        const auto [first, second] = overlap.value_or(*close);
        const Placements part = firstPartOf(pattern, job);
        faults.push_back({fault.arg(placed(part[first], job)).arg(placed(part[second], job)), {first, second}});
    } else if (!canBeCut(boxes, job.rules.cuts)) {
        const Message cuts = Message::term(cutsName(job.rules.cuts), titleOf(job.rules.cuts));
        faults.push_back({Message("verify.cuts", "Cuts: %1 cuts cannot part the panels.").arg(cuts)});
    } else if (job.rules.minStrip > Length() && faults.empty()) {
        checkStrips(boxes, job.substrates[pattern.substrate], job, faults);
    }
}

void checkWhoMayShare(const Pattern &pattern, const Job &job, PatternFaults &faults)
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    const std::vector<PanelCount> sizes = panelCounts(pattern);
    const Panel &first = job.panels[sizes.front().panel];
    std::map<std::string_view, std::size_t> names;
    for (const PanelCount &size : sizes) {
        const Panel &panel = job.panels[size.panel];
        names.emplace(panel.name, size.panel);
        if (panel.family != first.family) {
            faults.push_back({Message("verify.family", "Families: \"%1\" and \"%2\" are not of one family.")
                                  .arg(first.name)
                                  .arg(panel.name),
                              placementsOf({sizes.front().panel, size.panel}, pattern)});
        }
        if (!mayBeMadeOn(panel, substrate)) {
            faults.push_back({Message("verify.substrate", "Substrates: \"%1\" may not be made on \"%2\".")
                                  .arg(panel.name)
                                  .arg(substrate.name),
                              placementsOf({size.panel}, pattern)});
        }
    }
    for (const auto &[one, other] : job.rules.neverTogether) {
        if (names.contains(one) && names.contains(other))
            faults.push_back(
                {Message("verify.apart", "Never together: \"%1\" and \"%2\" share the substrate.").arg(one).arg(other),
                 placementsOf({names.at(one), names.at(other)}, pattern)});
    }
}

void checkMixing(const Pattern &pattern, const Job &job, PatternFaults &faults)
{
    std::map<std::size_t, unsigned> ways;
    for (const Placement &placement : pattern.placements) {
        const Rect rect = rectOf(placement, job);
        ways[placement.panel] |= rect.width >= rect.height ? 1U : 2U;
    }
    const std::int64_t sizes = std::ssize(ways);
    if (const std::int64_t most = job.rules.maxSizesPerSubstrate.value_or(sizes); sizes > most) {
        const std::size_t latest = pattern.placements.series().back().first.panel;
        faults.push_back(
            {Message("verify.sizes", "Sizes on a substrate: it mixes %1, and the most is %2.").arg(sizes).arg(most),
             placementsOf({latest}, pattern)});
    }
    for (const auto &[panel, way] : ways) {
        if (job.rules.oneOrientationPerSize && way == 3U) {
            faults.push_back(
                {Message("verify.orientation", "One orientation: \"%1\" lies both ways.").arg(job.panels[panel].name),
                 placementsOf({panel}, pattern)});
        }
    }
}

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

bool isSameLayout(const Pattern &one, const Pattern &other)
{
    return one.substrate == other.substrate && one.placements == other.placements;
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

std::vector<Message> patternFaults(const Pattern &pattern, const Job &job)
{
    Faults causes;
    for (PatternFault &fault : placedFaults(pattern, job))
        causes.push_back(std::move(fault.cause));
    return causes;
}

std::vector<PatternFault> placedFaults(const Pattern &pattern, const Job &job)
{
    if (!refersToJob(pattern, job))
        return {{Message("verify.unknown", "It has a substrate or a panel that is not in the job.")}};
    if (pattern.placements.empty())
        return {{Message("verify.empty", "It has no panels.")}};
    PatternFaults faults;
    checkPlacements(pattern, job, faults);
    checkParts(pattern, job, faults);
    checkSpacing(pattern, job, faults);
    checkMixing(pattern, job, faults);
    checkWhoMayShare(pattern, job, faults);
    return faults;
}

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

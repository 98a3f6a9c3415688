#include "breakdown.h"
#include "ruletable.h"
#include "verifier.h"

#include <algorithm>
#include <map>
#include <set>

namespace glassplan {

// The verifier's checks of one pattern.
namespace {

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

} // namespace

std::vector<Message> patternFaults(const Pattern &pattern, const Job &job)
{
    std::vector<Message> causes;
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

} // namespace glassplan

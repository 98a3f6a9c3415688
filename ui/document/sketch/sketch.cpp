#include "sketch.h"

#include "existing.h"
#include "filling.h"
#include "validation.h"
#include "verifier.h"

#include <algorithm>
#include <numeric>

namespace glassplan {

namespace {

constexpr double secondsToFill = 3;
// Beyond so many panels, only the verifier's own culprits are marked.
constexpr std::size_t mostPanelsSearched = 400;

bool meet(const Rect &a, const Rect &b, Length gap)
{
    return a.x < b.x + b.width + gap && b.x < a.x + a.width + gap && a.y < b.y + b.height + gap
        && b.y < a.y + a.height + gap;
}

// A few panels that the cuts cannot part, each of which is needed for that.
std::vector<std::size_t> knotOf(const std::vector<Box> &boxes, Cuts cuts)
{
    std::vector<std::size_t> knot(boxes.size());
    std::iota(knot.begin(), knot.end(), std::size_t(0));
    for (std::size_t at = 0; at < knot.size();) {
        std::vector<Box> others;
        for (const std::size_t index : knot) {
            if (index != knot[at])
                others.push_back(boxes[index]);
        }
        if (others.empty() || canBeCut(others, cuts))
            ++at;
        else
            knot.erase(knot.begin() + static_cast<std::ptrdiff_t>(at));
    }
    return knot;
}

// The verifier stops at the first two that are too close, and does not say which panels defy the cuts.
std::vector<std::size_t> badlySpaced(const std::vector<Box> &boxes, Cuts cuts)
{
    std::vector<std::size_t> close;
    for (const Box &box : boxes) {
        const auto meets = [&](const Box &other) {
            return &other != &box && box.x0 < other.x1 && other.x0 < box.x1 && box.y0 < other.y1 && other.y0 < box.y1;
        };
        if (std::ranges::any_of(boxes, meets))
            close.push_back(static_cast<std::size_t>(&box - boxes.data()));
    }
    return !close.empty() || canBeCut(boxes, cuts) ? close : knotOf(boxes, cuts);
}

} // namespace

Sketch::Sketch(const ExistingPattern &pattern, const Job &job)
    : m_job(job)
    , m_ordered(job.panels.size())
    , m_count(pattern.count)
{
    m_job.existingPatterns.clear();
    m_job.rules.onlyExistingPatterns = false;
    const Substrate *own = nullptr;
    for (const Substrate &substrate : job.substrates) {
        if (substrate.width == pattern.width && substrate.height == pattern.height
            && (!own || substrate.name == pattern.substrate))
            own = &substrate;
    }
    const std::vector<Problem> problems = findProblems(m_job);
    const bool isSound = std::ranges::none_of(
        problems, [](const Problem &problem) { return problem.place.section == Section::Substrates; });
    if (!problems.empty())
        m_whyUnchecked = Message("sketch.job", "It cannot be checked until the order and the rules are complete.");
    else if (!own)
        m_whyUnchecked = whyUnusable({}, pattern, job);
    const Length least = Length::fromNanometres(1);
    m_job.substrates
        = {own && isSound
               ? *own
               : Substrate{
                   pattern.substrate, std::max(least, pattern.width), std::max(least, pattern.height), {}, {}, {}}};
    for (const ExistingPattern::Slot &slot : pattern.panels) {
        if (substrate().parts != Parts() && (slot.x >= substrate().partWidth() || slot.y >= substrate().partHeight()))
            continue;
        if (!placementFor(slot, m_job))
            m_job.panels.push_back({slot.name, slot.width, slot.height, 1, true, Decimal::whole(1), {}});
        m_placements.push_back(placementFor(slot, m_job).value_or(Placement()));
    }
}

Rect Sketch::boundsOf(const Selection &selection) const
{
    Rect bounds = rectAt(*selection.begin());
    for (const std::size_t index : selection) {
        const Rect rect = rectAt(index);
        const Length x = std::min(bounds.x, rect.x);
        const Length y = std::min(bounds.y, rect.y);
        bounds = {x, y, std::max(bounds.x + bounds.width, rect.x + rect.width) - x,
                  std::max(bounds.y + bounds.height, rect.y + rect.height) - y};
    }
    return bounds;
}

Pattern Sketch::pattern() const
{
    Placements part;
    for (const Placement &placement : m_placements)
        part.append(placement);
    return {0, onEveryPart(part, substrate()), 0, true, {}};
}

ExistingPattern Sketch::stored() const
{
    ExistingPattern existing = asExisting(pattern(), m_job);
    existing.count = m_count;
    return existing;
}

Job Sketch::orderedJob() const
{
    Job job = m_job;
    job.panels.resize(m_ordered);
    return job;
}

Sketch::Check Sketch::check() const
{
    if (m_whyUnchecked)
        return {{*m_whyUnchecked}, {}, {}};
    Check check;
    Placements part;
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < m_placements.size(); ++index) {
        if (isOrdered(m_placements[index])) {
            part.append(m_placements[index]);
            indices.push_back(index);
        }
    }
    for (const Panel &panel : std::span(m_job.panels).subspan(m_ordered)) {
        check.remarks.push_back(
            Message("sketch.not-ordered", "\"%1\" was drawn at %2. That size is not ordered, so its places stay empty.")
                .arg(panel.name)
                .arg(formatSize(panel.width, panel.height, m_job.unit)));
    }
    const Pattern whole{0, onEveryPart(part, substrate()), 0, true, {}};
    for (const auto &[cause, placements] : placedFaults(whole, m_job)) {
        // The other parts only repeat the first one's faults.
        if (placements.empty() || placements.front() < indices.size())
            check.faults.push_back(cause);
        for (const std::size_t placement : placements)
            check.culprits.insert(indices[placement % indices.size()]);
    }
    if (!check.faults.empty() && !indices.empty() && indices.size() <= mostPanelsSearched) {
        for (const std::size_t placement : badlySpaced(boxesOf(whole, m_job, m_job.rules.gap), m_job.rules.cuts))
            check.culprits.insert(indices.at(placement));
    }
    return check;
}

bool Sketch::hasRoomFor(std::size_t more) const
{
    return static_cast<std::int64_t>(m_placements.size() + more) * substrate().parts.count()
        <= limits::panelsOnSubstrate;
}

bool Sketch::isFree(const Rect &rect) const
{
    const Substrate &glass = substrate();
    return rect.x + rect.width <= glass.partWidth() - glass.edge.right
        && rect.y + rect.height <= glass.partHeight() - glass.edge.top
        && std::ranges::none_of(
               m_placements, [&](const Placement &other) { return meet(rect, rectOf(other, m_job), m_job.rules.gap); });
}

Sketch::Selection Sketch::add(Placement placement)
{
    if (!hasRoomFor(1))
        return {};
    m_placements.push_back(placement);
    return {m_placements.size() - 1};
}

Sketch::Selection Sketch::addAnywhere(std::size_t panel)
{
    constexpr int mostTries = 40;
    PartlyFilled part;
    for (const Placement &placement : m_placements)
        part.placements.append(placement);
    std::optional<Placement> fallback;
    int tries = 0;
    for (const Box &space : freeSpaceOf(part, m_job)) {
        for (const bool rotated : {false, true}) {
            const Placement placement{panel, Length::fromNanometres(space.x0), Length::fromNanometres(space.y0),
                                      rotated};
            if ((rotated && !m_job.panels[panel].rotate) || !isFree(rectOf(placement, m_job)) || ++tries > mostTries)
                continue;
            Selection added = add(placement);
            if (check().faults.empty())
                return added;
            remove(added);
            fallback = fallback.value_or(placement);
        }
    }
    return add(fallback.value_or(Placement{panel, substrate().edge.left, substrate().edge.bottom}));
}

void Sketch::move(const Selection &selection, Length dx, Length dy)
{
    if (selection.empty())
        return;
    // What sticks out already may stay so, but goes no further.
    const auto within = [](Length shift, Length start, Length room) {
        return std::max(Length() - start, std::min(shift, std::max(Length(), room)));
    };
    const Rect bounds = boundsOf(selection);
    dx = within(dx, bounds.x, substrate().partWidth() - bounds.x - bounds.width);
    dy = within(dy, bounds.y, substrate().partHeight() - bounds.y - bounds.height);
    for (const std::size_t index : selection) {
        m_placements[index].x = m_placements[index].x + dx;
        m_placements[index].y = m_placements[index].y + dy;
    }
}

void Sketch::turn(const Selection &selection)
{
    if (selection.empty())
        return;
    const Rect bounds = boundsOf(selection);
    // A panel whose corner left the part would belong to the next one.
    const auto leaves = [&](std::size_t index) {
        const Rect rect = rectAt(index);
        return rect.y - bounds.y >= substrate().partWidth() || rect.x - bounds.x >= substrate().partHeight();
    };
    if (substrate().parts != Parts() && std::ranges::any_of(selection, leaves))
        return;
    for (const std::size_t index : selection) {
        Placement &placement = m_placements[index];
        placement = {placement.panel, bounds.x + (placement.y - bounds.y), bounds.y + (placement.x - bounds.x),
                     !placement.rotated};
    }
    const auto overhang
        = [](Length start, Length extent, Length side) { return std::min(Length(), side - start - extent); };
    move(selection, overhang(bounds.x, bounds.height, substrate().partWidth()),
         overhang(bounds.y, bounds.width, substrate().partHeight()));
}

void Sketch::remove(const Selection &selection)
{
    for (auto index = selection.rbegin(); index != selection.rend(); ++index)
        m_placements.erase(m_placements.begin() + static_cast<std::ptrdiff_t>(*index));
}

Sketch::Selection Sketch::repeat(const Selection &selection, bool upward)
{
    Selection added;
    if (selection.empty())
        return added;
    const Rect bounds = boundsOf(selection);
    const Length pitch = (upward ? bounds.height : bounds.width) + m_job.rules.gap;
    for (Length shift = pitch; pitch > Length() && hasRoomFor(selection.size()); shift = shift + pitch) {
        std::vector<Placement> copies;
        for (const std::size_t index : selection) {
            Placement &copy = copies.emplace_back(m_placements[index]);
            Length &along = upward ? copy.y : copy.x;
            along = along + shift;
            if (!isFree(rectOf(copy, m_job)))
                return added;
        }
        for (const Placement &copy : copies)
            added.merge(add(copy));
    }
    return added;
}

Sketch::Selection Sketch::fillTheRest()
{
    Selection added;
    if (m_whyUnchecked)
        return added;
    PartlyFilled part;
    for (const Placement &placement : m_placements) {
        if (isOrdered(placement))
            part.placements.append(placement);
        else
            part.obstacles.push_back(rectOf(placement, m_job));
    }
    for (const Placement &placement : restOf(part, orderedJob(), Deadline(secondsToFill, {})))
        added.merge(add(placement));
    return added;
}

} // namespace glassplan

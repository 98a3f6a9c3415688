#include "locks.h"

#include "instance.h"
#include "verifier.h"

#include <algorithm>
#include <array>

namespace glassplan {

Locks::Locks(const UsablePatterns &usable, const Job &job)
    : m_locks(usable.locks)
    , m_existing(m_locks.empty() ? std::vector<Pattern>() : usable.patterns)
{
    for (const Pattern &pattern : m_existing) {
        if (pattern.locked && !twinOf(pattern, job))
            m_rigid.push_back(sizesOf(pattern.substrate, panelCounts(pattern), job));
    }
}

std::optional<std::size_t> Locks::lockOf(std::size_t pattern) const
{
    for (std::size_t lock = 0; lock < m_locks.size(); ++lock) {
        if (std::ranges::count(m_locks[lock].patterns, pattern) > 0)
            return lock;
    }
    return std::nullopt;
}

// The substrate's comes last.
Locks::Sizes Locks::sizesOf(std::size_t substrate, const std::vector<PanelCount> &counts, const Job &job)
{
    Sizes sizes;
    for (const auto &[panel, count] : counts)
        sizes.insert(sizes.end(), static_cast<std::size_t>(count),
                     std::minmax(job.panels[panel].width, job.panels[panel].height));
    std::ranges::sort(sizes);
    sizes.emplace_back(job.substrates[substrate].width, job.substrates[substrate].height);
    return sizes;
}

bool Locks::isRigid(std::size_t substrate, const std::vector<PanelCount> &counts, const Job &job) const
{
    if (!hasRigid())
        return false;
    std::vector<PanelCount> whole = counts;
    for (PanelCount &size : whole)
        size.count *= job.substrates[substrate].parts.count();
    return std::ranges::count(m_rigid, sizesOf(substrate, whole, job)) > 0;
}

std::optional<Placements> Locks::twinOf(const Pattern &pattern, const Job &job) const
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    const Edge &edge = substrate.edge;
    const Placements part = firstPartOf(pattern, job);
    Length left = substrate.width;
    Length bottom = substrate.height;
    for (const Placement &placement : part) {
        left = std::min(left, placement.x);
        bottom = std::min(bottom, placement.y);
    }
    constexpr std::array<std::pair<bool, bool>, 4> mirrors{
        {{false, false}, {true, false}, {false, true}, {true, true}}};
    for (const auto &[across, up] : mirrors) {
        Placements moved;
        for (const Placement &placement : part) {
            const Rect rect = rectOf(placement, job);
            const Length x = across ? substrate.usableWidth() - (rect.x - left) - rect.width : rect.x - left;
            const Length y = up ? substrate.usableHeight() - (rect.y - bottom) - rect.height : rect.y - bottom;
            moved.append({placement.panel, edge.left + x, edge.bottom + y, placement.rotated});
        }
        Pattern twin = pattern;
        twin.placements = onEveryPart(moved, substrate);
        const auto isTaken = [&](const Pattern &own) { return hasSameMasks(twin, own, job); };
        if (std::ranges::none_of(m_existing, isTaken) && patternFaults(twin, job).empty())
            return twin.placements;
    }
    return std::nullopt;
}

void Locks::keepApart(Pattern &pattern, const Job &job) const
{
    const auto clashes = [&](const Pattern &own) { return own.locked && hasSameMasks(pattern, own, job); };
    if (!pattern.existing && std::ranges::any_of(m_existing, clashes))
        pattern.placements = twinOf(pattern, job).value_or(pattern.placements);
}

std::vector<Message> obstaclesOfLocks(const Job &job)
{
    const UsablePatterns usable = usableExistingPatterns(job);
    std::vector<Message> obstacles;
    std::vector<Wide> counted(job.panels.size());
    for (const Lock &lock : usable.locks) {
        Wide room = 0;
        for (const std::size_t own : lock.patterns) {
            for (std::size_t period = 0; period < periodCount(job); ++period)
                room += Wide(lotsAvailableIn(period, job.substrates[usable.patterns[own].substrate], job))
                    * job.rules.lotSize;
        }
        if (lock.count > room) {
            obstacles.push_back(
                Message(
                    "lock.capacity",
                    "Existing pattern %1 is locked, so it takes %2 substrates of its size, and there are %3 in all.")
                    .arg(static_cast<std::int64_t>(usable.sources[lock.patterns.front()] + 1))
                    .arg(lock.count)
                    .arg(static_cast<std::int64_t>(room)));
        }
        Pattern pattern = usable.patterns[lock.patterns.front()];
        pattern.count = lock.count;
        for (std::size_t panel = 0; const std::vector<Wide> &made : countedByPeriod({pattern}, job))
            counted[panel++] += made.front();
    }
    for (std::size_t index = 0; const Panel &panel : job.panels) {
        const Wide most = Wide(neededCount(panel, job)) + panel.maxSurplus.value_or(0);
        if (const Wide made = counted[index++]; panel.maxSurplus && made > most * Decimal::scale) {
            obstacles.push_back(
                Message("lock.surplus", "The locked patterns make %2 of \"%1\", and at most %3 may be cut.")
                    .arg(panel.name)
                    .arg(formatScaled(made, Decimal::scale, 2))
                    .arg(formatScaled(most, 1, 0)));
        }
    }
    return obstacles;
}

} // namespace glassplan

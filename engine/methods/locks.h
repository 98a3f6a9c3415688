#pragma once

#include "existing.h"

namespace glassplan {

// A job's locks, as the methods meet them.
//
// A plan may need more of what a locked pattern holds. Those panels then go on a second pattern, which must lie
// otherwise, since the same places would be the same masks. So the search treats that twin as any new pattern, and it
// is mirrored or shifted at the end. A lock is rigid if neither gives it a twin, as when a grid fills the glass
// exactly.
class Locks
{
public:
    Locks() = default;
    // The job must be valid.
    Locks(const UsablePatterns &usable, const Job &job);

    const std::vector<Lock> &all() const { return m_locks; }
    // The argument is an index among the usable patterns.
    std::optional<std::size_t> lockOf(std::size_t pattern) const;

    // Plans then do without a pattern that another arrangement might allow, so the patterns searched bound nothing.
    bool hasRigid() const { return !m_rigid.empty(); }
    // Whether a part with these panels has the sizes of a rigid lock, on a substrate of its size.
    bool isRigid(std::size_t substrate, const std::vector<PanelCount> &counts, const Job &job) const;

    // Moves the panels of a new pattern that would use a locked pattern's masks.
    void keepApart(Pattern &pattern, const Job &job) const;

private:
    using Sizes = std::vector<std::pair<Length, Length>>;

    static Sizes sizesOf(std::size_t substrate, const std::vector<PanelCount> &counts, const Job &job);
    std::optional<Placements> twinOf(const Pattern &pattern, const Job &job) const;

    std::vector<Lock> m_locks;
    std::vector<Pattern> m_existing;
    std::vector<Sizes> m_rigid;
};

// What the locked counts break by themselves, whatever else is planned. The job must be valid.
std::vector<Message> obstaclesOfLocks(const Job &job);

} // namespace glassplan

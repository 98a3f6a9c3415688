#include "existing.h"

#include "generator.h"
#include "validation.h"
#include "verifier.h"

#include <algorithm>

namespace glassplan {

namespace {

std::vector<Rect> placesOf(const Pattern &pattern, const Job &job)
{
    std::vector<Rect> places;
    for (const Placement &placement : pattern.placements)
        places.push_back(rectOf(placement, job));
    std::ranges::sort(places);
    return places;
}

std::vector<Message> notesOn(const Match &match, const ExistingPattern &existing, const Job &job)
{
    if (!match.patterns.empty())
        return match.emptySlots;
    if (match.fault)
        return {Message("existing.breaks-rule", "It is not used. %1").arg(*match.fault)};
    return {Message("existing.no-substrate", "It is not used: the job has no substrate of %1.")
                .arg(formatSize(existing.width, existing.height, job.unit))};
}

void addLock(std::int64_t count, std::size_t source, const Match &match, UsablePatterns &usable)
{
    const Pattern &first = match.patterns.front();
    for (Lock &lock : usable.locks) {
        if (isSameLayout(usable.patterns[lock.patterns.front()], first)) {
            lock.count += count;
            return;
        }
    }
    Lock &lock = usable.locks.emplace_back(Lock{count, {}});
    for (const Pattern &pattern : match.patterns) {
        lock.patterns.push_back(usable.patterns.size());
        usable.patterns.emplace_back(pattern).locked = true;
        usable.sources.push_back(source);
    }
}

} // namespace

ExistingPattern asExisting(const Pattern &pattern, const Job &job)
{
    const Substrate &substrate = job.substrates[pattern.substrate];
    ExistingPattern existing{substrate.name, substrate.width, substrate.height, {}};
    for (const Placement &placement : pattern.placements) {
        const Rect rect = rectOf(placement, job);
        existing.panels.push_back({job.panels[placement.panel].name, rect.x, rect.y, rect.width, rect.height});
    }
    return existing;
}

std::optional<std::size_t> findExisting(const Job &job, const ExistingPattern &pattern)
{
    const auto found = std::ranges::find_if(job.existingPatterns, [&](const ExistingPattern &own) {
        return own.width == pattern.width && own.height == pattern.height && own.panels == pattern.panels;
    });
    return found == job.existingPatterns.end()
        ? std::nullopt
        : std::optional(static_cast<std::size_t>(found - job.existingPatterns.begin()));
}

std::size_t addExisting(Job &job, const ExistingPattern &pattern)
{
    if (const std::optional<std::size_t> known = findExisting(job, pattern))
        return *known;
    job.existingPatterns.push_back(pattern);
    return job.existingPatterns.size() - 1;
}

void addExistingPatterns(Job &job, const Plan &earlier)
{
    for (const Pattern &pattern : earlier.patterns)
        addExisting(job, asExisting(pattern, earlier.job));
}

std::optional<Placement> placementFor(const ExistingPattern::Slot &slot, const Job &job)
{
    std::optional<Placement> found;
    for (std::size_t row = 0; row < job.panels.size(); ++row) {
        const Panel &panel = job.panels[row];
        const bool isUpright = panel.width == slot.width && panel.height == slot.height;
        const bool isTurned = panel.width == slot.height && panel.height == slot.width;
        if ((isUpright || isTurned) && (!found || panel.name == slot.name))
            found = {row, slot.x, slot.y, !isUpright};
    }
    return found;
}

Match matchOf(const ExistingPattern &existing, const Job &job)
{
    Match match;
    Pattern pattern{0, {}, 0, true, generatorName(Generator::Existing)};
    for (const ExistingPattern::Slot &slot : existing.panels) {
        if (const std::optional<Placement> placement = placementFor(slot, job)) {
            pattern.placements.append(*placement);
            continue;
        }
        const Message note
            = Message("existing.not-ordered", "No panel of the size of \"%1\" is ordered, so its places stay empty.")
                  .arg(slot.name);
        if (std::ranges::count(match.emptySlots, note) == 0)
            match.emptySlots.push_back(note);
    }
    for (; pattern.substrate < job.substrates.size(); ++pattern.substrate) {
        const Substrate &substrate = job.substrates[pattern.substrate];
        if (substrate.width != existing.width || substrate.height != existing.height)
            continue;
        if (const std::vector<Message> faults = patternFaults(pattern, job); faults.empty())
            match.patterns.push_back(pattern);
        else
            match.fault = faults.front();
    }
    return match;
}

Message whyUnusable(const Match &match, const ExistingPattern &existing, const Job &job)
{
    return match.fault.value_or(Message("existing.no-substrate", "The job has no substrate of %1.")
                                    .arg(formatSize(existing.width, existing.height, job.unit)));
}

std::int64_t runsOf(const ExistingPattern &existing, const Plan &plan, std::optional<std::size_t> period)
{
    std::int64_t runs = 0;
    for (const Pattern &own : matchOf(existing, plan.job).patterns) {
        for (const Pattern &pattern : plan.patterns) {
            if (isSameLayout(pattern, own))
                runs += period ? pattern.countIn(*period) : pattern.count;
        }
    }
    return runs;
}

ExistingPattern sourceOf(const Pattern &pattern, const Job &job)
{
    const UsablePatterns usable = pattern.existing ? usableExistingPatterns(job) : UsablePatterns();
    const auto same
        = std::ranges::find_if(usable.patterns, [&](const Pattern &own) { return isSameLayout(own, pattern); });
    return same == usable.patterns.end()
        ? asExisting(pattern, job)
        : job.existingPatterns[usable.sources[static_cast<std::size_t>(same - usable.patterns.begin())]];
}

UsablePatterns usableExistingPatterns(const Job &job)
{
    UsablePatterns usable;
    std::vector<Match> matches;
    std::vector<Pattern> locked;
    for (const ExistingPattern &existing : job.existingPatterns) {
        const Match &match = matches.emplace_back(matchOf(existing, job));
        for (const Message &note : notesOn(match, existing, job))
            usable.notes.push_back(located(describeExisting(matches.size() - 1), note));
        if (existing.count && !match.patterns.empty())
            locked.push_back(match.patterns.front());
    }
    for (std::size_t source = 0; source < matches.size(); ++source) {
        for (const Pattern &pattern : matches[source].patterns) {
            if (std::ranges::any_of(locked, [&](const Pattern &other) { return hasSameMasks(pattern, other, job); }))
                continue;
            usable.patterns.push_back(pattern);
            usable.sources.push_back(source);
        }
    }
    for (std::size_t source = 0; source < matches.size(); ++source) {
        if (const auto count = job.existingPatterns[source].count; count && !matches[source].patterns.empty())
            addLock(*count, source, matches[source], usable);
    }
    return usable;
}

bool hasSameMasks(const Pattern &one, const Pattern &other, const Job &job)
{
    const Substrate &glass = job.substrates[one.substrate];
    const Substrate &otherGlass = job.substrates[other.substrate];
    return glass.width == otherGlass.width && glass.height == otherGlass.height
        && one.placements.size() == other.placements.size() && placesOf(one, job) == placesOf(other, job);
}

} // namespace glassplan

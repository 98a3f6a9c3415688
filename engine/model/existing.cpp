#include "existing.h"

#include "generator.h"
#include "verifier.h"

#include <algorithm>

namespace glassplan {

namespace {

template<typename Predicate>
std::optional<std::size_t> findPanel(const Job &job, const std::string &name, Predicate hasSize)
{
    std::optional<std::size_t> found;
    for (std::size_t row = 0; row < job.panels.size(); ++row) {
        if (hasSize(job.panels[row]) && (!found || job.panels[row].name == name))
            found = row;
    }
    return found;
}

std::optional<Pattern> matched(const ExistingPattern &existing, std::size_t substrate, const Job &job,
                               std::vector<Message> &notes)
{
    Pattern pattern{substrate, {}, 0, true, generatorName(Generator::Existing)};
    for (const ExistingPattern::Slot &slot : existing.panels) {
        const auto upright
            = [&](const Panel &panel) { return panel.width == slot.width && panel.height == slot.height; };
        const auto panel = findPanel(job, slot.name, [&](const Panel &candidate) {
            return upright(candidate) || (candidate.width == slot.height && candidate.height == slot.width);
        });
        if (panel) {
            pattern.placements.append({*panel, slot.x, slot.y, !upright(job.panels[*panel])});
            continue;
        }
        const Message note
            = Message("existing.not-ordered", "No panel of the size of \"%1\" is ordered, so its places stay empty.")
                  .arg(slot.name);
        if (std::find(notes.begin(), notes.end(), note) == notes.end())
            notes.push_back(note);
    }
    if (const std::vector<Message> faults = patternFaults(pattern, job); !faults.empty()) {
        notes = {Message("existing.breaks-rule", "It is not used. %1").arg(faults.front())};
        return std::nullopt;
    }
    return pattern;
}

// Adds the pattern once for each substrate of its size, and returns what there is to say of it.
std::vector<Message> addMatches(const ExistingPattern &existing, const Job &job, std::vector<Pattern> &patterns)
{
    std::vector<Message> notes{Message("existing.no-substrate", "It is not used: the job has no substrate of %1.")
                                   .arg(formatSize(existing.width, existing.height, job.unit))};
    const std::size_t before = patterns.size();
    for (std::size_t index = 0; index < job.substrates.size(); ++index) {
        if (job.substrates[index].width != existing.width || job.substrates[index].height != existing.height)
            continue;
        std::vector<Message> own;
        std::optional<Pattern> pattern = matched(existing, index, job, own);
        if (patterns.size() == before)
            notes = std::move(own);
        if (pattern)
            patterns.push_back(std::move(*pattern));
    }
    return notes;
}

} // namespace

void addExistingPatterns(Job &job, const Plan &earlier)
{
    std::vector<ExistingPattern> &known = job.existingPatterns;
    for (const Pattern &pattern : earlier.patterns) {
        const Substrate &substrate = earlier.job.substrates[pattern.substrate];
        ExistingPattern existing{substrate.name, substrate.width, substrate.height, {}};
        for (const Placement &placement : pattern.placements) {
            const Rect rect = rectOf(placement, earlier.job);
            existing.panels.push_back(
                {earlier.job.panels[placement.panel].name, rect.x, rect.y, rect.width, rect.height});
        }
        if (std::find(known.begin(), known.end(), existing) == known.end())
            known.push_back(std::move(existing));
    }
}

UsablePatterns usableExistingPatterns(const Job &job)
{
    UsablePatterns usable;
    std::int64_t number = 0;
    for (const ExistingPattern &existing : job.existingPatterns) {
        ++number;
        for (const Message &note : addMatches(existing, job, usable.patterns))
            usable.notes.push_back(located(Message("place.existing", "existing pattern %1").arg(number), note));
    }
    return usable;
}

} // namespace glassplan

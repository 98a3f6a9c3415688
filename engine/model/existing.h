#pragma once

#include "plan.h"

namespace glassplan {

// The pattern as one that the fab has.
ExistingPattern asExisting(const Pattern &pattern, const Job &job);
// The index of the job's existing pattern with the same substrate size and panels, whatever its count.
std::optional<std::size_t> findExisting(const Job &job, const ExistingPattern &pattern);
// The same, but the pattern is added if the job lacks it.
std::size_t addExisting(Job &job, const ExistingPattern &pattern);
// Adds a plan's patterns to those that the job's fab already has, without repeats.
void addExistingPatterns(Job &job, const Plan &earlier);

// The order's panel for a slot: one of its size, and of its name where several have that size.
std::optional<Placement> placementFor(const ExistingPattern::Slot &slot, const Job &job);

// One existing pattern in today's job, which must be valid. A slot whose size is not ordered stays empty.
struct Match
{
    std::vector<Pattern> patterns; // It has one for each substrate of its size on which it meets the rules.
    std::vector<Message> emptySlots;
    std::optional<Message> fault; // It is a rule that the pattern breaks on one of them.
};

Match matchOf(const ExistingPattern &existing, const Job &job);
// For a match without patterns.
Message whyUnusable(const Match &match, const ExistingPattern &existing, const Job &job);

// How often the plan runs it, in one period or in all.
std::int64_t runsOf(const ExistingPattern &existing, const Plan &plan, std::optional<std::size_t> period = {});
// The entry of the job's list that the pattern comes from, or else the pattern as one that the fab has.
ExistingPattern sourceOf(const Pattern &pattern, const Job &job);

// The counts of these patterns add up to `count` in every plan.
struct Lock
{
    std::int64_t count = 0;
    std::vector<std::size_t> patterns; // They are indices among the usable ones, and differ only in their substrate.
};

struct UsablePatterns
{
    std::vector<Pattern> patterns; // The locked ones come last.
    std::vector<std::size_t> sources; // For each, this is its index in the job's list.
    std::vector<Lock> locks;
    std::vector<Message> notes; // what was left out, and why
};

// All that match. Equal patterns add up their locked counts, and a free copy of a locked one is left out.
UsablePatterns usableExistingPatterns(const Job &job);

// Whether one set of masks makes both: their substrates are of one size, and their panels lie in the same places.
bool hasSameMasks(const Pattern &one, const Pattern &other, const Job &job);

} // namespace glassplan

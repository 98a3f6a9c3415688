#pragma once

#include "covering.h"
#include "run.h"

namespace glassplan {

// Some lots of substrates that are all cut to one layout.
struct DraftPattern
{
    Layout layout;
    std::int64_t count = 0;
    Generator generator = Generator::Batch;
    std::optional<std::size_t> existing = {}; // It is the index among the fab's usable patterns.
    std::optional<std::size_t> lock = {};
};

// A plan while a method works on it.
using Draft = std::vector<DraftPattern>;

Draft joined(Draft draft, const Draft &more);
Column columnOf(const DraftPattern &pattern);

// What a table's layout is credited to.
Generator tableGeneratorOf(const Layout &layout, const Instance &instance);

// The fab's usable patterns, with a count of 0.
Draft existingDraft(const Run &run);
Pattern patternOf(const DraftPattern &pattern, const Run &run);
std::vector<Pattern> patternsOf(const Draft &draft, const Run &run);

// The way back, for patterns that the run has made.
DraftPattern draftOf(const Pattern &pattern, const Run &run);
Draft draftOf(const std::vector<Pattern> &patterns, const Run &run);

// Rearranges its layouts as far as the narrowest strip demands, and adds the work. False if one has no way.
bool avoidSlivers(Draft &draft, const Instance &instance, std::int64_t &work);

inline double glassStepOf(const Instance &instance)
{
    return instance.glassStep.toDouble();
}

// The cost of the substrates, with a penalty for each beyond those available.
double glassCostOf(const Draft &draft, const Instance &instance);

// What is left to do after the draft: the same instance with less demand and fewer substrates available.
Instance remainderAfter(const Draft &draft, const Instance &instance);

bool meetsOrder(const Draft &draft, const Instance &instance);
bool limitsSurplus(const Instance &instance);

// Joins equal patterns and leaves out substrates that the order can do without.
void dropSpareSubstrates(Draft &draft, const Instance &instance);
// Leaves out panels that nobody ordered, where that takes no extra pattern.
void dropSparePanels(Draft &draft, const Instance &instance);
// Splits patterns until no size has too much surplus. `singles` has a layout of each size alone, for when
// the yield lost by mixing leaves no other way to hit the number.
void limitSurplus(Draft &draft, const Instance &instance, std::span<const Layout> singles);

} // namespace glassplan

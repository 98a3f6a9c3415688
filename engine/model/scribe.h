#pragma once

#include "breakdown.h"

namespace glassplan {

// One straight cut from edge to edge of a piece. With Axis::X it is vertical: it lies at x = position
// and runs from y = start to y = start + length. All are measured from the whole substrate's origin.
struct Cut
{
    Axis axis = Axis::X;
    Length position;
    Length start;
    Length length;
};

// Evenly spaced lengths.
struct Series
{
    Length first;
    Length pitch;
    std::int64_t count = 1;

    Length at(std::int64_t index) const { return first + pitch * index; }
    auto operator<=>(const Series &) const = default;
};

// Equal cuts under one number: those at `positions`, on each of the pieces that begin at `starts`.
struct ScribeStep
{
    CutPurpose purpose = CutPurpose::Stage;
    int stage = 0; // 0 before the first stage
    Axis axis = Axis::X;
    Series positions;
    Length gap; // If not zero, each position has a second cut this far beyond it.
    Series starts;
    Length length;

    std::int64_t cutCount() const { return positions.count * starts.count * (gap > Length() ? 2 : 1); }
};

// Where the glass that is left over on the plan's last substrate begins, along y. Only the last
// pattern of a plan with a used length has such a remnant.
std::optional<Length> remnantOf(const Plan &plan, std::size_t pattern);

// The steps that turn a blank substrate into the pattern's panels, in an order that can be carried
// out. Nothing if the pattern is not guillotine.
std::optional<std::vector<ScribeStep>> scribeSequence(const Pattern &pattern, const Job &job,
                                                      std::optional<Length> remnant = {});

std::vector<Cut> cutsOf(const ScribeStep &step);

// What it takes to cut one substrate. Parting and trimming count as cuts, but not as stages.
struct ScribeTotals
{
    int stages = 0;
    std::int64_t cuts = 0;
    double metres = 0;
};

ScribeTotals scribeTotalsOf(std::span<const ScribeStep> steps);
// Of one of the plan's patterns; nothing if it is not guillotine.
std::optional<ScribeTotals> scribeTotalsOf(const Plan &plan, std::size_t pattern);

} // namespace glassplan

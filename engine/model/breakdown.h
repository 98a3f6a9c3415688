#pragma once

#include "cuttree.h"

// How one part of a substrate is broken down into its panels, piece by piece. All lengths are in nanometres.
//
// The cuts follow the panels' cut tree, and each piece is normally cut tight around its panels. Where that would leave
// a sliver inside it, the piece keeps the waste beside it, which then comes off later and wider, or with the rim.

namespace glassplan {

// One part of a substrate, and the rules on breaking it.
struct Blank
{
    Box glass;
    bool hasEdge = false;
    std::int64_t gap = 0;
    std::int64_t minStrip = 0;
    int mostStages = 0;
};

Blank blankOf(const Substrate &substrate, const Rules &rules);

enum class CutPurpose {
    Parting, // cuts the substrate into its parts
    Remnant, // frees the glass that is kept
    EdgeTrim, // takes off the edge, and any spare glass next to it
    Stage,
    LastTrim, // takes waste off a single panel after the last stage
};

using Interval = std::pair<std::int64_t, std::int64_t>;

// Parallel cuts across one piece, which free the rising intervals `kept`. The rest is waste.
struct Pass
{
    CutPurpose purpose = CutPurpose::Stage;
    int stage = 0; // 0 before the first stage
    Axis axis = Axis::X;
    Box piece;
    std::vector<Interval> kept;
};

struct Breakdown
{
    std::vector<Pass> passes; // Each comes after the one that frees its piece.
    int stages = 0;
    std::int64_t cuts = 0;
    std::vector<Box> slivers; // These are the pieces of waste that are narrower than the blank allows.
};

// Each box is a panel with the gap added. Of the two directions of the first cuts, it takes one that meets the rules,
// then the one of fewer stages, then of fewer cuts. Nothing if no edge-to-edge cuts part the panels.
std::optional<Breakdown> breakdownOf(std::span<const Box> boxes, const Blank &blank);

} // namespace glassplan

#pragma once

#include "plan.h"

#include <span>

namespace glassplan {

// Axis::X parts boxes by their x, so its cuts are vertical.
enum class Axis { X, Y };

constexpr Axis otherAxis(Axis axis)
{
    return axis == Axis::X ? Axis::Y : Axis::X;
}

// The half-open rectangle [x0, x1) × [y0, y1).
struct Box
{
    std::int64_t x0 = 0;
    std::int64_t y0 = 0;
    std::int64_t x1 = 0;
    std::int64_t y1 = 0;

    std::int64_t low(Axis axis) const { return axis == Axis::X ? x0 : y0; }
    std::int64_t high(Axis axis) const { return axis == Axis::X ? x1 : y1; }
    std::int64_t extent(Axis axis) const { return high(axis) - low(axis); }
    auto operator<=>(const Box &) const = default;
};

// How edge-to-edge cuts part a set of boxes. Each stage makes every cut that it can, and the
// stages alternate in direction. Trimming waste off a single box is not a stage.
struct CutTree
{
    struct Node
    {
        Box bounds; // It is the tightest box around those below it.
        Axis axis = Axis::X; // The children lie along it, in rising order.
        int depth = 0;
        std::vector<std::size_t> children;
        std::size_t box = 0; // It counts only for a node without children.
    };

    std::vector<Node> nodes; // The root comes first.
    int stages = 0;
};

// The tree with the fewest stages, or nothing if no edge-to-edge cuts part the boxes.
std::optional<CutTree> cutTreeOf(std::span<const Box> boxes);

// The tree whose first cuts part the boxes along this axis, if there is one.
std::optional<CutTree> cutTreeOf(std::span<const Box> boxes, Axis firstAxis);

bool canBeCut(std::span<const Box> boxes, Cuts cuts);

// Two boxes that overlap, if there are any.
std::optional<std::pair<std::size_t, std::size_t>> findOverlap(std::span<const Box> boxes);

// The panels of the pattern's first part in nanometres, each grown by `gap` to the right and upward.
std::vector<Box> boxesOf(const Pattern &pattern, const Job &job, Length gap);

} // namespace glassplan

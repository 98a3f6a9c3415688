#include "knapsack.h"

#include "guillotineknapsack.h"
#include "guillotinetable.h"
#include "stagedknapsack.h"

namespace glassplan {

namespace {

// A shape is of no use if another fits inside it and is worth as much. Without it there are fewer cut points.
void dropUseless(std::vector<Shape> &shapes)
{
    std::stable_sort(shapes.begin(), shapes.end(), [](const Shape &a, const Shape &b) {
        return std::tie(b.value, a.width, a.height) < std::tie(a.value, b.width, b.height);
    });
    std::vector<Shape> kept;
    for (const Shape &shape : shapes) {
        const auto fitsInside
            = [&](const Shape &other) { return other.width <= shape.width && other.height <= shape.height; };
        if (shape.value > 0 && std::none_of(kept.rbegin(), kept.rend(), fitsInside))
            kept.push_back(shape);
    }
    shapes = std::move(kept);
}

// A shape's value is spread over the lines along `axis` that cross it.
std::int64_t lineBound(const Knapsack &knapsack, Axis axis, Coord breadth)
{
    const CutPoints points(knapsack, axis, 4 * Knapsack::finest);
    if (!points.exact())
        return unlimited;
    LineKnapsack line(points);
    for (const Shape &shape : knapsack.shapes) {
        const Coord across = axis == Axis::X ? shape.height : shape.width;
        const auto share = static_cast<std::int64_t>((Wide(shape.value) * breadth + across - 1) / across);
        line.add({axis == Axis::X ? shape.width : shape.height, share});
    }
    return line.best();
}

// The longest sum of the shapes' sides that fits: any layout can be pushed together into it.
Coord usableSide(const Knapsack &knapsack, Axis axis)
{
    const CutPoints points(knapsack, axis, 4 * Knapsack::finest);
    if (!points.exact())
        return points[points.last()];
    LineKnapsack line(points);
    for (const Shape &shape : knapsack.shapes) {
        const Coord side = axis == Axis::X ? shape.width : shape.height;
        line.add({side, side});
    }
    return line.best();
}

} // namespace

void addShapes(const Instance &instance, std::size_t substrate, std::size_t panel, std::int64_t value,
               std::vector<Shape> &shapes)
{
    const Instance::Panel &size = instance.panels[panel];
    const Instance::Substrate &glass = instance.substrates[substrate];
    for (const bool rotated : {false, true}) {
        const Shape shape{panel, rotated, size.widthWhen(rotated), size.heightWhen(rotated), value};
        if (size.mayBeOn(substrate) && (size.rotate || !rotated) && shape.width <= glass.width
            && shape.height <= glass.height)
            shapes.push_back(shape);
    }
}

KnapsackResult solveKnapsack(Knapsack knapsack, const Deadline &deadline)
{
    dropUseless(knapsack.shapes);
    if (knapsack.shapes.empty())
        return {{}, 0, true};
    const bool staged = knapsack.cuts == Cuts::TwoStage || knapsack.cuts == Cuts::ThreeStage;
    return staged ? solveStaged(knapsack, deadline) : solveGuillotine(knapsack, deadline);
}

std::int64_t freeCutsBound(const Knapsack &knapsack)
{
    Knapsack useful = knapsack;
    dropUseless(useful.shapes);
    if (useful.shapes.empty())
        return 0;
    return std::min({areaBound(useful), lineBound(useful, Axis::X, usableSide(useful, Axis::Y)),
                     lineBound(useful, Axis::Y, usableSide(useful, Axis::X))});
}

std::int64_t coarseBound(Knapsack knapsack, const Deadline &deadline)
{
    const std::int64_t bound = freeCutsBound(knapsack);
    // Rounding each side down keeps every row of shapes within the rounded substrate.
    if (knapsack.cuts == Cuts::Guillotine)
        knapsack.mostPoints = pointsThatFit(knapsack);
    const auto cells = static_cast<Coord>(knapsack.mostPoints) - 4;
    const Coord xStep = ceilDiv(knapsack.width, cells);
    const Coord yStep = ceilDiv(knapsack.height, cells);
    knapsack.width /= xStep;
    knapsack.height /= yStep;
    for (Shape &shape : knapsack.shapes) {
        shape.width /= xStep;
        shape.height /= yStep;
        if (shape.width == 0 || shape.height == 0)
            return bound;
    }
    knapsack.mostLayouts = 0;
    const KnapsackResult result = solveKnapsack(std::move(knapsack), deadline);
    return result.exact ? std::min(bound, result.best) : bound;
}

} // namespace glassplan

#pragma once

#include "knapsack.h"

namespace glassplan {

// The lengths that a piece of one side of the substrate needs to have: the sums of shapes' sides up
// to half the side, and the side less each sum. Of the two parts of a cut, the shorter can shrink to
// such a sum, and the longer is then again in the set or shrinks into it. So a table on these points
// loses nothing, and it is about as small as one on reduced raster points.
class CutPoints
{
public:
    // Thins the sums if there would be more than `most` points.
    CutPoints(const Knapsack &knapsack, Axis axis, std::size_t most);

    bool exact() const { return m_exact; }
    Coord shortestSide() const { return m_shortestSide; }
    std::size_t size() const { return m_points.size(); }
    std::size_t last() const { return m_points.size() - 1; }
    // From 0 to the whole side; points i and last() - i add up to it.
    Coord operator[](std::size_t index) const { return m_points[index]; }
    std::size_t floor(Coord length) const;
    std::size_t ceil(Coord length) const;

private:
    std::vector<Coord> m_points;
    Coord m_shortestSide = 0;
    bool m_exact = true;
};

// For each point, and each cut up to half of it, the point that the remainder shrinks to.
class Remainders
{
public:
    explicit Remainders(const CutPoints &points);

    // The result is indexed by the cut's point.
    std::span<const std::uint16_t> of(std::size_t point) const
    {
        return {m_remainders.data() + m_starts[point], m_starts[point + 1] - m_starts[point]};
    }
    std::size_t total() const { return m_remainders.size(); }

private:
    std::vector<std::size_t> m_starts;
    std::vector<std::uint16_t> m_remainders;
};

// The one-dimensional unbounded knapsack at every point of a side.
class LineKnapsack
{
public:
    struct Item
    {
        Coord length = 0;
        std::int64_t value = 0;
        std::size_t tag = 0;
    };

    explicit LineKnapsack(const CutPoints &points);

    // Returns false if the item is of no use. Adding short items first finds most of those.
    bool add(const Item &item);
    std::int64_t valueAt(std::size_t point) const { return m_values[point]; }
    std::int64_t best() const { return m_values.back(); }
    const std::vector<Item> &items() const { return m_items; }
    // The items of a best choice for the point.
    std::vector<Item> choice(std::size_t point) const;

private:
    const CutPoints *m_points;
    std::vector<std::int64_t> m_values;
    std::vector<Item> m_items;
};

} // namespace glassplan

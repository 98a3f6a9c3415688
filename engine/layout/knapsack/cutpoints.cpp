#include "cutpoints.h"

#include "random.h"

#include <set>

namespace glassplan {

namespace {

// Each adds two points, so these make a table of about 100 MB. Layouts of tiny panels would give ten times as many.
constexpr std::size_t mostHints = 2000;

// The sums of `sides` up to `limit` in rising order, each about `spacing` or more beyond the last.
// Gives up after `most` + 1.
std::vector<Coord> sumsOf(const std::vector<Coord> &sides, Coord limit, Coord spacing, std::size_t most, Random random)
{
    std::vector<Coord> sums{0};
    std::vector<std::size_t> base(sides.size(), 0);
    while (sums.size() <= most) {
        const Coord least = sums.back() + (spacing > 1 ? random.between(spacing / 2, spacing + spacing / 2) : 1);
        Coord next = limit + 1;
        for (std::size_t side = 0; side < sides.size(); ++side) {
            std::size_t &from = base[side];
            while (from + 1 < sums.size() && sums[from] + sides[side] < least)
                ++from;
            next = std::min(next, std::max(least, sums[from] + sides[side]));
            if (from == 0)
                break; // The longer sides have not been reached yet either.
        }
        if (next > limit)
            break;
        sums.push_back(next);
    }
    return sums;
}

} // namespace

CutPoints::CutPoints(const Knapsack &knapsack, Axis axis, std::size_t most)
{
    const Coord whole = axis == Axis::X ? knapsack.width : knapsack.height;
    std::vector<Coord> sides;
    for (const Shape &shape : knapsack.shapes)
        sides.push_back(axis == Axis::X ? shape.width : shape.height);
    std::sort(sides.begin(), sides.end());
    sides.erase(std::unique(sides.begin(), sides.end()), sides.end());
    m_shortestSide = sides.empty() ? whole : sides.front();

    const Random random = Random(knapsack.salt).stream(static_cast<std::uint64_t>(axis));
    const std::size_t half = most / 2;
    m_points = sumsOf(sides, whole / 2, 1, half, random);
    if (m_points.size() > half) {
        m_exact = false;
        const Coord spacing = ceilDiv(whole / 2 - m_shortestSide, static_cast<Coord>(half)) + 1;
        m_points = sumsOf(sides, whole / 2, spacing, half, random);
        std::set<Coord> hinted;
        for (const Coord hint : knapsack.hints.at(static_cast<std::size_t>(axis))) {
            if (const Coord shorter = std::min(hint, whole - hint);
                shorter >= m_shortestSide && hinted.size() < mostHints)
                hinted.insert(shorter);
        }
        m_points.insert(m_points.end(), hinted.begin(), hinted.end());
        std::sort(m_points.begin(), m_points.end());
        m_points.erase(std::unique(m_points.begin(), m_points.end()), m_points.end());
    }
    for (std::size_t index = m_points.size(); index-- > 0;) {
        if (whole - m_points[index] > m_points.back())
            m_points.push_back(whole - m_points[index]);
    }
}

std::size_t CutPoints::floor(Coord length) const
{
    return ceil(length + 1) - 1;
}

std::size_t CutPoints::ceil(Coord length) const
{
    return static_cast<std::size_t>(std::lower_bound(m_points.begin(), m_points.end(), length) - m_points.begin());
}

Remainders::Remainders(const CutPoints &points)
    : m_starts{0}
{
    for (std::size_t point = 0; point < points.size(); ++point)
        m_starts.push_back(m_starts.back() + points.floor(points[point] / 2) + 1);
    m_remainders.resize(m_starts.back());
    for (std::size_t point = 0; point < points.size(); ++point) {
        std::size_t rest = point;
        for (std::size_t cut = 0; cut < m_starts[point + 1] - m_starts[point]; ++cut) {
            while (points[rest] > points[point] - points[cut])
                --rest;
            m_remainders[m_starts[point] + cut] = static_cast<std::uint16_t>(rest);
        }
    }
}

LineKnapsack::LineKnapsack(const CutPoints &points)
    : m_points(&points)
    , m_values(points.size(), 0)
{
}

bool LineKnapsack::add(const Item &item)
{
    const CutPoints &points = *m_points;
    if (m_values[points.floor(item.length)] >= item.value)
        return false;
    m_items.push_back(item);
    std::size_t rest = 0;
    for (std::size_t point = points.ceil(item.length); point < points.size(); ++point) {
        while (points[rest + 1] + item.length <= points[point])
            ++rest;
        m_values[point] = std::max(m_values[point], m_values[rest] + item.value);
    }
    return true;
}

std::vector<LineKnapsack::Item> LineKnapsack::choice(std::size_t point) const
{
    const CutPoints &points = *m_points;
    std::vector<Item> chosen;
    while (m_values[point] > 0) {
        const auto item = std::find_if(m_items.begin(), m_items.end(), [&](const Item &candidate) {
            return candidate.length <= points[point]
                && m_values[points.floor(points[point] - candidate.length)] + candidate.value >= m_values[point];
        });
        chosen.push_back(*item);
        point = points.floor(points[point] - item->length);
    }
    return chosen;
}

} // namespace glassplan

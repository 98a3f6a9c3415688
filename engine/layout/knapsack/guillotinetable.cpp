#include "guillotinetable.h"

#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>

#include <cmath>

namespace glassplan {

namespace {

bool fitsNarrow(const Knapsack &knapsack)
{
    return areaBound(knapsack) <= std::numeric_limits<std::int32_t>::max();
}

// The cells, and each axis's remainders: two bytes for each of a quarter of its pairs of points.
std::size_t bytesFor(const Knapsack &knapsack, std::size_t xs, std::size_t ys)
{
    return xs * ys * (fitsNarrow(knapsack) ? 4 : 8) + (xs * xs + ys * ys) / 2;
}

std::size_t unthinnedBytes(const Knapsack &knapsack)
{
    return bytesFor(knapsack, CutPoints(knapsack, Axis::X, knapsack.mostPoints).size(),
                    CutPoints(knapsack, Axis::Y, knapsack.mostPoints).size());
}

std::size_t mostPointsOf(const Knapsack &knapsack)
{
    return isTableWithin(knapsack, knapsack.mostBytes) ? knapsack.mostPoints : pointsThatFit(knapsack);
}

// Isolated, or a thread that waits here could start one more table, and then another.
template<typename Body>
void forEach(std::size_t count, bool inParallel, const Body &body)
{
    if (inParallel)
        return tbb::this_task_arena::isolate([&] { tbb::parallel_for(std::size_t(0), count, body); });
    for (std::size_t index = 0; index < count; ++index)
        body(index);
}

} // namespace

bool isTableWithin(const Knapsack &knapsack, std::size_t bytes)
{
    const auto most = [&](std::size_t axis) { return knapsack.mostPoints + 2 * knapsack.hints.at(axis).size(); };
    return bytesFor(knapsack, most(0), most(1)) <= bytes || unthinnedBytes(knapsack) <= bytes;
}

std::size_t pointsThatFit(const Knapsack &knapsack)
{
    const double points
        = std::sqrt(static_cast<double>(knapsack.mostBytes) / static_cast<double>(bytesFor(knapsack, 1, 1)));
    return std::min(knapsack.mostPoints, static_cast<std::size_t>(points));
}

std::int64_t areaBound(const Knapsack &knapsack)
{
    long double bound = 0;
    for (const Shape &shape : knapsack.shapes) {
        const long double room = static_cast<long double>(knapsack.width) / static_cast<long double>(shape.width)
            * static_cast<long double>(knapsack.height) / static_cast<long double>(shape.height);
        bound = std::max(bound, room * static_cast<long double>(shape.value));
    }
    return static_cast<std::int64_t>(bound * (1 + 1e-17L));
}

GuillotineTable::GuillotineTable(const Knapsack &knapsack)
    : m_knapsack(knapsack)
    , m_mostPoints(mostPointsOf(knapsack))
    , m_xs(knapsack, Axis::X, m_mostPoints)
    , m_ys(knapsack, Axis::Y, m_mostPoints)
    , m_xRemainders(m_xs)
    , m_yRemainders(m_ys)
{
    for (const Shape &shape : knapsack.shapes)
        m_shapeCells.emplace_back(m_xs.ceil(shape.width), m_ys.ceil(shape.height));
}

std::int64_t GuillotineTable::work() const
{
    const std::size_t cuts = m_xRemainders.total() * m_ys.size() + m_yRemainders.total() * m_xs.size();
    return static_cast<std::int64_t>(cuts / 48 + 2 * (m_xs.size() + 16) * (m_ys.size() + 16));
}

bool GuillotineTable::fill(const Deadline &deadline)
{
    return fitsNarrow(m_knapsack) ? fillAs(m_narrow, deadline) : fillAs(m_wide, deadline);
}

template<typename Value>
bool GuillotineTable::fillAs(std::unique_ptr<Lanes<Value>[]> &cells, const Deadline &deadline)
{
    constexpr std::size_t lanes = Lanes<Value>::count;
    const std::size_t rows = m_ys.size();
    const std::size_t tiles = (m_xs.size() + lanes - 1) / lanes;
    cells = std::make_unique_for_overwrite<Lanes<Value>[]>(tiles * rows);
    for (std::size_t tile = 0; tile < tiles; ++tile)
        cells[tile * rows].at.fill(0);

    const CutKernel<Value> kernel = cutKernel<Value>(m_knapsack.kernel);
    const bool inParallel = work() > 1'000'000;
    std::vector<CutParts> parts(tiles);
    // Whether a vertical cut or a shape beat the horizontal cuts somewhere in a row of a tile.
    std::vector<std::uint8_t> raised(tiles * rows);
    for (std::size_t first = 1, end = 0; first < rows; first = end) {
        end = std::min(m_ys.ceil(m_ys[first] + m_ys.shortestSide()), first + 16 * lanes);
        if (const std::size_t pairs = (end - first) / (2 * lanes); pairs > 0)
            end = first + pairs * 2 * lanes;
        forEach(tiles, inParallel,
                [&](std::size_t tile) { kernel.cut(&cells[tile * rows], parts[tile], m_yRemainders, first, end); });
        forEach((end - first + lanes - 1) / lanes, inParallel, [&](std::size_t group) {
            const std::size_t from = first + group * lanes;
            closeRows(cells.get(), from, std::min(end, from + lanes), raised);
        });
        for (std::size_t tile = 0; tile < tiles; ++tile) {
            for (std::size_t y = first; y < end && 2 * y <= rows; ++y) {
                if (raised[y * tiles + tile] && cells[tile * rows + y].at != cells[tile * rows + y - 1].at)
                    parts[tile].push_back(static_cast<std::uint16_t>(y));
            }
        }
        if (inParallel && deadline.passed())
            return false;
    }
    return true;
}

template<typename Value>
void GuillotineTable::closeRows(Lanes<Value> *cells, std::size_t first, std::size_t end,
                                std::vector<std::uint8_t> &raised) const
{
    constexpr std::size_t lanes = Lanes<Value>::count;
    const std::size_t tiles = (m_xs.size() + lanes - 1) / lanes;
    const std::size_t height = end - first;
    std::vector<Lanes<Value>> line(tiles * lanes);
    for (std::size_t tile = 0; tile < tiles; ++tile) {
        for (std::size_t row = 0; row < height; ++row) {
            const Lanes<Value> &source = cells[tile * m_ys.size() + first + row];
            for (std::size_t lane = 0; lane < lanes; ++lane)
                line[tile * lanes + lane].at[row] = source.at[lane];
        }
    }
    for (std::size_t shape = 0; shape < m_shapeCells.size(); ++shape) {
        const auto [x, y] = m_shapeCells[shape];
        for (std::size_t row = std::max(y, first) - first; row < height; ++row)
            line[x].at[row] = std::max(line[x].at[row], static_cast<Value>(m_knapsack.shapes[shape].value));
    }
    CutParts parts;
    parts.reserve(m_xs.size());
    cutKernel<Value>(m_knapsack.kernel).close(line.data(), parts, m_xRemainders, m_xs.size());
    for (std::size_t tile = 0; tile < tiles; ++tile) {
        for (std::size_t row = 0; row < height; ++row) {
            Lanes<Value> &target = cells[tile * m_ys.size() + first + row];
            Value differs = 0;
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                differs |= target.at[lane] ^ line[tile * lanes + lane].at[row];
                target.at[lane] = line[tile * lanes + lane].at[row];
            }
            raised[(first + row) * tiles + tile] = differs != 0;
        }
    }
}

GuillotineTable::Step GuillotineTable::stepAt(std::size_t x, std::size_t y) const
{
    // A value that no shape or cut explains came from the cell before, so this ends.
    for (;;) {
        const std::int64_t value = at(x, y);
        // The least rectangle of this value has the simplest layout.
        while (at(x - 1, y) >= value)
            --x;
        while (at(x, y - 1) >= value)
            --y;
        for (std::size_t shape = 0; shape < m_shapeCells.size(); ++shape) {
            if (m_knapsack.shapes[shape].value >= value && m_shapeCells[shape].first <= x
                && m_shapeCells[shape].second <= y)
                return {&m_knapsack.shapes[shape]};
        }
        const std::span<const std::uint16_t> above = m_yRemainders.of(y);
        for (std::size_t cut = 1; cut < above.size(); ++cut) {
            if (at(x, cut) + at(x, above[cut]) >= value)
                return {nullptr, Axis::Y, above[cut] * m_xs.size() + x, cut * m_xs.size() + x};
        }
        const std::span<const std::uint16_t> beside = m_xRemainders.of(x);
        for (std::size_t cut = 1; cut < beside.size(); ++cut) {
            if (at(cut, y) + at(beside[cut], y) >= value)
                return {nullptr, Axis::X, y * m_xs.size() + beside[cut], y * m_xs.size() + cut};
        }
    }
}

Box GuillotineTable::build(std::size_t x, std::size_t y, Coord left, Coord bottom, std::vector<Slot> &slots)
{
    // The shorter part of each cut is built first and by recursion, so the depth is logarithmic.
    Box taken{left, bottom, left, bottom};
    while (at(x, y) > 0) {
        const auto [known, isNew] = m_steps.try_emplace(y * m_xs.size() + x);
        if (isNew)
            known->second = stepAt(x, y);
        const Step step = known->second;
        Box part{};
        if (step.shape) {
            slots.push_back({step.shape->panel, left, bottom, step.shape->rotated});
            part = {left, bottom, left + step.shape->width, bottom + step.shape->height};
        } else {
            part = build(step.shorter % m_xs.size(), step.shorter / m_xs.size(), left, bottom, slots);
        }
        taken.x1 = std::max(taken.x1, part.x1);
        taken.y1 = std::max(taken.y1, part.y1);
        (step.axis == Axis::X ? left : bottom) = part.high(step.axis);
        x = step.longer % m_xs.size();
        y = step.longer / m_xs.size();
    }
    return taken;
}

} // namespace glassplan

#include "counttable.h"

#include "cutpoints.h"

#include <numeric>

namespace glassplan {

namespace {

// These keep one table within about 100 MB.
constexpr std::size_t mostCountPoints = 2000, mostLineCells = 4'000'000, mostJoins = 1'500'000;
constexpr std::int64_t workOfTable = 5000, workOfBlock = 30, workOfPoint = 10, cellsInUnitOfWork = 3;

struct CountedBlock
{
    std::array<std::uint16_t, 2> points; // They are those of its width and its height.
    std::int16_t count; // of the last size
    std::int32_t cell;
    std::int32_t join;
};

class Stage
{
public:
    Stage(const std::array<CutPoints, 2> &points, Axis axis, std::size_t cells, CountTable &table)
        : m_along(static_cast<std::size_t>(axis))
        , m_points(points.at(m_along))
        , m_pointsAcross(points.at(1 - m_along).size())
        , m_cells(cells)
        , m_table(table)
        , m_most(m_points.size() * cells, -1)
        , m_joins(m_most.size(), Join::none)
        , m_used(m_points.size(), 1)
    {
        for (std::size_t point = 0; point < m_points.size(); ++point)
            m_most[point * cells] = 0;
        table.work += std::ssize(m_most);
    }

    // Returns false if it passed a limit.
    bool sweep(std::vector<CountedBlock> &blocks, std::int64_t workLimit)
    {
        m_table.work += workOfBlock * std::ssize(blocks);
        for (const CountedBlock &block : byHeight(blocks)) {
            if (m_most[block.points.at(m_along) * m_cells + std::size_t(block.cell)] < block.count)
                add(block);
            if (m_table.work > workLimit || m_table.joins.size() > mostJoins)
                return false;
        }
        blocks = std::move(m_gains);
        const auto whole = static_cast<std::ptrdiff_t>(m_points.last() * m_cells);
        m_table.most.assign(m_most.begin() + whole, m_most.end());
        m_table.layouts.assign(m_joins.begin() + whole, m_joins.end());
        return true;
    }

    // The sum of all counts in all rectangles. No stage lowers one, so an equal sum means that nothing was gained.
    std::int64_t sum() const { return m_sum; }

private:
    // The last stage left them by rising length, and blocks of one height stay so, since long ones are mostly needless.
    std::vector<CountedBlock> byHeight(const std::vector<CountedBlock> &blocks) const
    {
        const std::size_t across = 1 - m_along;
        std::vector<std::size_t> starts(m_pointsAcross + 1);
        for (const CountedBlock &block : blocks)
            ++starts[block.points[across] + 1U];
        std::partial_sum(starts.begin(), starts.end(), starts.begin());
        std::vector<CountedBlock> sorted(blocks.size());
        for (const CountedBlock &block : blocks)
            sorted[starts[block.points[across]]++] = block;
        return sorted;
    }

    void add(const CountedBlock &block)
    {
        const std::size_t first = block.points.at(m_along);
        const auto shift = static_cast<std::size_t>(block.cell);
        for (std::size_t point = first, rest = 0; point < m_points.size(); ++point) {
            while (m_points[rest + 1] + m_points[first] <= m_points[point])
                ++rest;
            const std::int16_t *from = &m_most[rest * m_cells];
            const std::int16_t *to = &m_most[point * m_cells + shift];
            const std::size_t used = m_used[rest];
            // Gains are rare, and this search for one is compiled to vector code.
            std::int16_t gains = 0;
            for (std::size_t cell = 0; cell < used; ++cell)
                gains |= std::int16_t(int(from[cell] >= 0) & int(std::int16_t(from[cell] + block.count) > to[cell]));
            m_table.work += workOfPoint + static_cast<std::int64_t>(used) / cellsInUnitOfWork;
            if (gains == 0)
                continue;
            for (std::size_t cell = 0; cell < used; ++cell) {
                if (from[cell] >= 0 && from[cell] + block.count > to[cell])
                    raise(point, cell + shift, block, rest * m_cells + cell);
            }
            m_used[point] = std::max(m_used[point], used + shift);
            m_table.work += static_cast<std::int64_t>(used);
        }
    }

    void raise(std::size_t point, std::size_t cell, CountedBlock block, std::size_t rest)
    {
        const std::size_t at = point * m_cells + cell;
        block.count = static_cast<std::int16_t>(block.count + m_most[rest]);
        m_sum += (block.count - m_most[at]) * static_cast<std::int64_t>(m_pointsAcross - block.points.at(1 - m_along));
        m_most[at] = block.count;
        m_table.work += workOfPoint;
        if (m_most[at - m_cells] == block.count) {
            m_joins[at] = m_joins[at - m_cells];
            return;
        }
        if (m_joins[rest] != Join::none) {
            m_table.joins.push_back({.first = block.join, .second = m_joins[rest], .sideBySide = m_along == 0});
            block.join = static_cast<std::int32_t>(m_table.joins.size() - 1);
        }
        m_joins[at] = block.join;
        block.points.at(m_along) = static_cast<std::uint16_t>(point);
        block.cell = static_cast<std::int32_t>(cell);
        m_gains.push_back(block);
    }

    std::size_t m_along;
    const CutPoints &m_points;
    std::size_t m_pointsAcross;
    std::size_t m_cells;
    CountTable &m_table;
    std::vector<std::int16_t> m_most; // It has the cells of each point in turn, and so have the joins.
    std::vector<std::int32_t> m_joins;
    std::vector<std::size_t> m_used; // Beyond this, nothing fits at a point.
    std::vector<CountedBlock> m_gains;
    std::int64_t m_sum = 0;
};

} // namespace

CountTable countTable(const Knapsack &knapsack, Axis firstAxis, std::size_t cells, std::int64_t workLimit,
                      const Deadline &deadline)
{
    const std::array points{CutPoints(knapsack, Axis::X, mostCountPoints),
                            CutPoints(knapsack, Axis::Y, mostCountPoints)};
    if (!points[0].exact() || !points[1].exact()
        || std::max(points[0].size(), points[1].size()) * cells > mostLineCells)
        return {};
    CountTable table;
    table.work = workOfTable;
    std::vector<CountedBlock> blocks;
    for (const Shape &shape : knapsack.shapes) {
        blocks.push_back({{std::uint16_t(points[0].ceil(shape.width)), std::uint16_t(points[1].ceil(shape.height))},
                          std::int16_t(shape.value == 0 ? 1 : 0),
                          static_cast<std::int32_t>(shape.value),
                          static_cast<std::int32_t>(table.joins.size())});
        table.joins.push_back({.panel = static_cast<std::uint16_t>(shape.panel), .rotated = shape.rotated});
    }
    std::int64_t stages = knapsack.cuts == Cuts::TwoStage ? 2 : (knapsack.cuts == Cuts::ThreeStage ? 3 : unlimited);
    std::int64_t sum = -1;
    for (Axis axis = firstAxis; stages-- > 0; axis = otherAxis(axis)) {
        Stage stage(points, axis, cells, table);
        if (!stage.sweep(blocks, workLimit) || deadline.passed())
            return {{}, {}, {}, table.work};
        if (stage.sum() == sum)
            break;
        sum = stage.sum();
    }
    return table;
}

} // namespace glassplan

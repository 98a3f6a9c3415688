#include "sheets.h"

#include <algorithm>

namespace glassplan {

SlicedSheet::SlicedSheet(const Instance &instance, const Layout &layout, Coord shortestSide, bool inGrids)
    : m_instance(&instance)
    , m_substrate(layout.substrate)
    , m_shortestSide(shortestSide)
{
    if (const std::optional<CutTree> tree = cutTreeOf(boxesOf(layout, instance)); tree && !layout.slots.empty())
        append(*tree, 0, layout, inGrids);
    findOpenings();
}

SlicedSheet::Block SlicedSheet::gridBlock(const Grid &grid) const
{
    Block block;
    block.width = m_instance->panels[grid.panel].widthWhen(grid.rotated) * grid.columns;
    block.height = m_instance->panels[grid.panel].heightWhen(grid.rotated) * grid.rows;
    block.panel = static_cast<std::uint16_t>(grid.panel);
    block.columns = static_cast<std::uint16_t>(grid.columns);
    block.rows = static_cast<std::uint16_t>(grid.rows);
    block.rotated = grid.rotated;
    block.stagesWithin = (grid.columns > 1 ? 1 : 0) + (grid.rows > 1 ? 1 : 0);
    return block;
}

SlicedSheet::Block SlicedSheet::joinBlock(Axis axis)
{
    Block block;
    block.length = 3;
    block.axis = axis;
    return block;
}

void SlicedSheet::append(const CutTree &tree, std::size_t node, const Layout &layout, bool inGrids)
{
    const CutTree::Node &parent = tree.nodes[node];
    if (parent.children.empty())
        m_blocks.push_back(gridBlock({{layout.slots[parent.box].panel, layout.slots[parent.box].rotated}}));
    std::vector<std::size_t> grids;
    for (const std::size_t child : parent.children) {
        const std::size_t first = m_blocks.size();
        append(tree, child, layout, inGrids);
        if (inGrids && m_blocks.size() == first + 1) {
            if (absorbLast(parent.axis, grids))
                continue;
            grids.push_back(first);
        }
        if (child != parent.children.front())
            m_blocks.push_back(joinBlock(parent.axis));
    }
}

// Adds the last grid to one of its row that it matches, if there is one.
bool SlicedSheet::absorbLast(Axis axis, std::span<const std::size_t> grids)
{
    const Grid last = m_blocks.back().grid();
    const auto along = axis == Axis::X ? &Grid::columns : &Grid::rows;
    const auto across = axis == Axis::X ? &Grid::rows : &Grid::columns;
    for (const std::size_t index : grids) {
        if (Grid grid = m_blocks[index].grid(); Oriented(grid) == Oriented(last) && grid.*across == last.*across) {
            grid.*along += last.*along;
            m_blocks[index] = gridBlock(grid);
            m_blocks.pop_back();
            return true;
        }
    }
    return false;
}

void SlicedSheet::measure()
{
    for (std::size_t index = 0; index < m_blocks.size(); ++index) {
        Block &join = m_blocks[index];
        if (join.length == 1)
            continue;
        Block &first = m_blocks[firstOf(index)];
        Block &second = m_blocks[index - 1];
        const bool beside = join.axis == Axis::X;
        join.length = first.length + second.length + 1;
        join.width = beside ? first.width + second.width : std::max(first.width, second.width);
        join.height = beside ? std::max(first.height, second.height) : first.height + second.height;
        first.parent = second.parent = static_cast<std::uint32_t>(index);
        join.stagesWithin = std::max(first.stagesInRow(join.axis), second.stagesInRow(join.axis));
    }
}

void SlicedSheet::findOpenings()
{
    const Instance::Substrate &substrate = m_instance->substrates[m_substrate];
    m_openings.clear();
    if (m_blocks.empty()) {
        m_openings.push_back({substrate.width, substrate.height});
        return;
    }
    measure();
    const std::size_t root = m_blocks.size() - 1;
    m_blocks[root].roomAcross = substrate.width;
    m_blocks[root].roomUp = substrate.height;
    m_blocks[root].stagesAround = 0;
    addOpening(root, Axis::X);
    addOpening(root, Axis::Y);
    for (std::size_t index = root; index-- > 0;) {
        Block &block = m_blocks[index];
        const Block &parent = m_blocks[block.parent];
        const bool beside = parent.axis == Axis::X;
        block.roomAcross = parent.roomAcross - (beside ? parent.width - block.width : 0);
        block.roomUp = parent.roomUp - (beside ? 0 : parent.height - block.height);
        block.stagesAround
            = parent.stagesAround + (block.parent != root && m_blocks[parent.parent].axis == parent.axis ? 0 : 1);
        // Along its parent's axis, the opening is the parent's.
        addOpening(index, otherAxis(parent.axis));
    }
}

inline void SlicedSheet::addOpening(std::size_t index, Axis axis)
{
    const Block &block = m_blocks[index];
    const Coord width = block.roomAcross - (axis == Axis::X ? block.width : 0);
    const Coord height = block.roomUp - (axis == Axis::X ? 0 : block.height);
    if (std::min(width, height) < m_shortestSide)
        return;
    const Cuts cuts = m_instance->rules.cuts;
    const int left = cuts == Cuts::TwoStage ? 2 - block.stagesAround
        : cuts == Cuts::ThreeStage          ? 3 - block.stagesAround
                                            : std::numeric_limits<int>::max();
    if (block.stagesInRow(axis) <= left)
        m_openings.push_back({width, height, index, axis, left > 1});
}

void SlicedSheet::insert(Opening opening, const Grid &grid)
{
    if (m_blocks.empty())
        m_blocks.push_back(gridBlock(grid));
    else
        m_blocks.insert(m_blocks.begin() + static_cast<std::ptrdiff_t>(opening.index) + 1,
                        {gridBlock(grid), joinBlock(opening.axis)});
    findOpenings();
}

void SlicedSheet::ruin(std::size_t most, Random &random, std::vector<Grid> &removed)
{
    if (m_blocks.empty())
        return;
    std::size_t last = random.below(m_blocks.size());
    while (m_blocks[last].length > 2 * most)
        last = random.chance(0.5) ? last - 1 : firstOf(last);
    if (Grid kept = m_blocks[last].grid(); kept.panels() > 1 && random.chance(0.5)) {
        const auto lines = kept.rows == 1 || (kept.columns > 1 && random.chance(0.5)) ? &Grid::columns : &Grid::rows;
        Grid &lost = removed.emplace_back(kept);
        lost.*lines = static_cast<std::int32_t>(random.between(1, random.between(1, kept.*lines - 1)));
        kept.*lines -= lost.*lines;
        m_blocks[last] = gridBlock(kept);
        return findOpenings();
    }
    const auto end = m_blocks.begin() + static_cast<std::ptrdiff_t>(last) + 1;
    const auto begin = end - m_blocks[last].length;
    for (auto block = begin; block != end; ++block) {
        if (block->length == 1)
            removed.push_back(block->grid());
    }
    if (end == m_blocks.end()) {
        m_blocks.clear();
    } else {
        const auto parent = m_blocks.begin() + m_blocks[last].parent;
        const auto keptEnd = std::move(parent + 1, m_blocks.end(), std::move(end, parent, begin));
        m_blocks.erase(keptEnd, m_blocks.end());
    }
    findOpenings();
}

Layout SlicedSheet::layout() const
{
    Layout layout{m_substrate, {}};
    std::vector<std::pair<Coord, Coord>> corners(m_blocks.size());
    for (std::size_t index = m_blocks.size(); index-- > 0;) {
        const Block &block = m_blocks[index];
        const auto [x, y] = corners[index];
        if (block.length == 1) {
            for (int panel = block.columns * block.rows; panel-- > 0;)
                layout.slots.push_back({block.panel, x + panel % block.columns * (block.width / block.columns),
                                        y + panel / block.columns * (block.height / block.rows), block.rotated});
            continue;
        }
        const Block &first = m_blocks[firstOf(index)];
        corners[firstOf(index)] = {x, y};
        corners[index - 1] = block.axis == Axis::X ? std::pair(x + first.width, y) : std::pair(x, y + first.height);
    }
    std::reverse(layout.slots.begin(), layout.slots.end());
    return layout;
}

} // namespace glassplan

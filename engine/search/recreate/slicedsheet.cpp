#include "sheets.h"

#include <algorithm>

namespace glassplan {

SlicedSheet::SlicedSheet(const Instance &instance, const Layout &layout, Coord shortestSide)
    : m_instance(&instance)
    , m_substrate(layout.substrate)
    , m_shortestSide(shortestSide)
{
    if (const std::optional<CutTree> tree = cutTreeOf(boxesOf(layout, instance)); tree && !layout.slots.empty())
        append(*tree, 0, layout);
    findOpenings();
}

SlicedSheet::Block SlicedSheet::panelBlock(std::size_t panel, bool rotated) const
{
    Block block;
    block.width = m_instance->panels[panel].widthWhen(rotated);
    block.height = m_instance->panels[panel].heightWhen(rotated);
    block.panel = static_cast<std::uint32_t>(panel);
    block.rotated = rotated;
    return block;
}

SlicedSheet::Block SlicedSheet::joinBlock(Axis axis)
{
    Block block;
    block.length = 3;
    block.axis = axis;
    return block;
}

void SlicedSheet::append(const CutTree &tree, std::size_t node, const Layout &layout)
{
    const CutTree::Node &parent = tree.nodes[node];
    if (parent.children.empty())
        m_blocks.push_back(panelBlock(layout.slots[parent.box].panel, layout.slots[parent.box].rotated));
    for (const std::size_t child : parent.children) {
        append(tree, child, layout);
        if (child != parent.children.front())
            m_blocks.push_back(joinBlock(parent.axis));
    }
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
        const auto stagesWith = [&](const Block &part) {
            return part.stagesWithin + (part.length > 1 && part.axis == join.axis ? 0 : 1);
        };
        join.stagesWithin = std::max(stagesWith(first), stagesWith(second));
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
    const int stages = block.stagesAround + block.stagesWithin + (block.length > 1 && block.axis == axis ? 0 : 1);
    const Cuts cuts = m_instance->rules.cuts;
    if ((cuts != Cuts::TwoStage || stages <= 2) && (cuts != Cuts::ThreeStage || stages <= 3))
        m_openings.push_back({width, height, index, axis});
}

void SlicedSheet::insert(Opening opening, std::size_t panel, bool rotated, Random &)
{
    if (m_blocks.empty())
        m_blocks.push_back(panelBlock(panel, rotated));
    else
        m_blocks.insert(m_blocks.begin() + static_cast<std::ptrdiff_t>(opening.index) + 1,
                        {panelBlock(panel, rotated), joinBlock(opening.axis)});
    findOpenings();
}

void SlicedSheet::ruin(std::size_t most, Random &random, std::vector<std::size_t> &removed)
{
    if (m_blocks.empty())
        return;
    std::size_t last = random.below(m_blocks.size());
    while (m_blocks[last].length > 2 * most)
        last = random.chance(0.5) ? last - 1 : firstOf(last);
    const auto end = m_blocks.begin() + static_cast<std::ptrdiff_t>(last) + 1;
    const auto begin = end - m_blocks[last].length;
    for (auto block = begin; block != end; ++block) {
        if (block->length == 1)
            removed.push_back(block->panel);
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
            layout.slots.push_back({block.panel, x, y, block.rotated});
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

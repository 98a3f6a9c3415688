#include "slicing.h"

#include <map>

namespace glassplan {

namespace {

template<typename Visit>
void forEachPanel(const Slicing &slicing, Coord x, Coord y, Visit &&visit)
{
    if (slicing.pieces.empty())
        visit(slicing, x, y);
    for (const Slicing &piece : slicing.pieces) {
        forEachPanel(piece, x, y, visit);
        (slicing.axis == Axis::X ? x : y) += piece.extent(slicing.axis);
    }
}

Slicing slicingAt(const CutTree &tree, const CutTree::Node &node, const Layout &layout, const Instance &instance)
{
    if (node.children.empty())
        return slicingOf(Oriented{layout.slots[node.box].panel, layout.slots[node.box].rotated}, instance);
    std::vector<Slicing> pieces;
    pieces.reserve(node.children.size());
    for (const std::size_t child : node.children)
        pieces.push_back(slicingAt(tree, tree.nodes[child], layout, instance));
    return inLine(node.axis, std::move(pieces));
}

// A piece goes with the size that covers most of it. Among those, it goes toward the other sizes that it holds.
auto sortKeyOf(const Slicing &piece, Axis axis)
{
    std::map<Oriented, Wide> areas;
    forEachPanel(piece, 0, 0,
                 [&](const Slicing &one, Coord, Coord) { areas[one.panel] += Wide(one.width) * one.height; });
    std::map<std::size_t, Wide> bySize;
    Wide total = 0;
    Wide moment = 0;
    Wide rotated = 0;
    for (const auto &[panel, area] : areas) {
        bySize[panel.panel] += area;
        total += area;
        moment += area * panel.panel;
        rotated += panel.rotated ? area : 0;
    }
    const auto shareOf = [&](Wide part) { return static_cast<std::int64_t>(part * 1'000'000 / total); };
    return std::tuple(std::ranges::max_element(bySize, {}, [](const auto &size) { return size.second; })->first,
                      shareOf(moment), shareOf(rotated), -piece.extent(otherAxis(axis)), -piece.extent(axis));
}

} // namespace

int Slicing::stages() const
{
    int most = 0;
    for (const Slicing &piece : pieces)
        most = std::max(most, 1 + piece.stages());
    return most;
}

Slicing slicingOf(Oriented panel, const Instance &instance)
{
    const Instance::Panel &size = instance.panels[panel.panel];
    return {{}, Axis::X, panel, size.widthWhen(panel.rotated), size.heightWhen(panel.rotated)};
}

Slicing inLine(Axis axis, std::vector<Slicing> pieces)
{
    if (pieces.size() == 1)
        return std::move(pieces.front());
    Slicing line{{}, axis};
    for (Slicing &piece : pieces) {
        line.width = axis == Axis::X ? line.width + piece.width : std::max(line.width, piece.width);
        line.height = axis == Axis::Y ? line.height + piece.height : std::max(line.height, piece.height);
        if (piece.axis == axis && !piece.pieces.empty())
            std::ranges::move(piece.pieces, std::back_inserter(line.pieces));
        else
            line.pieces.push_back(std::move(piece));
    }
    return line;
}

std::optional<Slicing> slicingOf(const Layout &layout, const Instance &instance)
{
    const std::optional<CutTree> tree = cutTreeOf(boxesOf(layout, instance));
    if (!tree || layout.slots.empty())
        return std::nullopt;
    return slicingAt(*tree, tree->nodes.front(), layout, instance);
}

Layout layoutOf(const Slicing &slicing, std::size_t substrate)
{
    Layout layout{substrate, {}};
    forEachPanel(slicing, 0, 0, [&](const Slicing &one, Coord x, Coord y) {
        layout.slots.push_back({one.panel.panel, x, y, one.panel.rotated});
    });
    return layout;
}

void groupSizes(Slicing &slicing)
{
    std::multimap<decltype(sortKeyOf(slicing, slicing.axis)), Slicing> sorted;
    for (Slicing &piece : slicing.pieces) {
        groupSizes(piece);
        const auto key = sortKeyOf(piece, slicing.axis);
        sorted.emplace(key, std::move(piece));
    }
    slicing.pieces.clear();
    for (auto &[key, piece] : sorted)
        slicing.pieces.push_back(std::move(piece));
}

} // namespace glassplan

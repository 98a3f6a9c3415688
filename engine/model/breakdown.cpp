#include "breakdown.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace glassplan {

namespace {

Box narrowed(Box box, Axis axis, Interval interval)
{
    (axis == Axis::X ? std::tie(box.x0, box.x1) : std::tie(box.y0, box.y1)) = interval;
    return box;
}

bool isSliver(const Box &waste, const Blank &blank)
{
    bool isNarrow = false;
    for (const Axis axis : {Axis::X, Axis::Y}) {
        if (waste.extent(axis) == 0 || waste.low(axis) == blank.glass.low(axis)
            || waste.high(axis) == blank.glass.high(axis))
            return false;
        isNarrow |= waste.extent(axis) < blank.minStrip && waste.extent(axis) != blank.gap;
    }
    return isNarrow;
}

class Breaker
{
public:
    Breaker(const CutTree &tree, const Blank &blank)
        : m_tree(tree)
        , m_blank(blank)
    {
        m_result.stages = std::max(tree.stages, 1);
    }

    Breakdown run()
    {
        const Axis axis = m_tree.nodes.front().axis;
        Box piece = m_blank.glass;
        if (m_blank.hasEdge) {
            const Axis across = otherAxis(axis);
            const Interval whole(piece.low(across), piece.high(across));
            const Interval kept = tightestClean(0, piece, across, whole).value_or(extentOf(0, across));
            piece = trimmed(piece, across, kept);
            const std::vector<Interval> strips = divide(0, piece).first;
            piece = trimmed(piece, axis, {strips.front().first, strips.back().second});
        }
        cut(0, piece, 1);
        return std::move(m_result);
    }

private:
    bool isPanel(std::size_t node) const { return m_tree.nodes[node].children.empty(); }

    Interval extentOf(std::size_t node, Axis axis) const
    {
        const Box &bounds = m_tree.nodes[node].bounds;
        return {bounds.low(axis), bounds.high(axis) - m_blank.gap};
    }

    bool leavesSliver(const Box &piece, Axis axis, Interval waste) const
    {
        return isSliver(narrowed(piece, axis, waste), m_blank);
    }

    // The part of `room` that the node should keep so that no sliver is left in it, or on either side of it.
    std::optional<Interval> tightestClean(std::size_t node, const Box &piece, Axis axis, Interval room,
                                          std::optional<std::int64_t> next = {})
    {
        const Interval tight = extentOf(node, axis);
        if (m_blank.minStrip == 0)
            return tight;
        for (const Interval &kept :
             {tight, Interval(tight.first, room.second), Interval(room.first, tight.second), room}) {
            // A panel is trimmed only once more, and that is in the other direction.
            if (isPanel(node) && kept != tight)
                break;
            if (!leavesSliver(piece, axis, {room.first, kept.first})
                && !leavesSliver(piece, axis, {kept.second, next.value_or(room.second)})
                && isClean(node, narrowed(piece, axis, kept)))
                return kept;
        }
        return std::nullopt;
    }

    bool isClean(std::size_t node, const Box &piece)
    {
        const auto [known, isNew] = m_isClean.try_emplace({node, piece});
        if (isNew)
            known->second = divide(node, piece).second;
        return known->second;
    }

    // The interval that each child keeps, and whether that leaves no sliver anywhere in the piece.
    std::pair<std::vector<Interval>, bool> divide(std::size_t node, const Box &piece)
    {
        const auto &[bounds, axis, depth, children, box] = m_tree.nodes[node];
        if (children.empty()) {
            const Interval panel = extentOf(node, axis);
            return {{panel},
                    !leavesSliver(piece, axis, {piece.low(axis), panel.first})
                        && !leavesSliver(piece, axis, {panel.second, piece.high(axis)})};
        }
        std::vector<Interval> kept;
        bool isWhollyClean = true;
        for (std::size_t index = 0; index < children.size(); ++index) {
            const Interval tight = extentOf(children[index], axis);
            const bool isLast = index + 1 == children.size();
            const std::int64_t next = isLast ? piece.high(axis) : extentOf(children[index + 1], axis).first;
            const Interval room(index == 0 ? piece.low(axis) : tight.first, isLast ? next : next - m_blank.gap);
            const std::optional<Interval> clean = tightestClean(children[index], piece, axis, room, next);
            kept.push_back(clean.value_or(tight));
            isWhollyClean &= clean.has_value();
        }
        return {std::move(kept), isWhollyClean};
    }

    void add(Pass pass)
    {
        const std::int64_t low = pass.piece.low(pass.axis);
        std::int64_t reached = low;
        const auto reach = [&](std::int64_t position, bool isWaste) {
            if (const Box strip = narrowed(pass.piece, pass.axis, {reached, position});
                isWaste && isSliver(strip, m_blank))
                m_result.slivers.push_back(strip);
            m_result.cuts += position > reached && reached > low ? 1 : 0;
            reached = position;
        };
        for (const auto &[from, to] : pass.kept) {
            reach(from, true);
            reach(to, false);
        }
        reach(pass.piece.high(pass.axis), true);
        m_result.passes.push_back(std::move(pass));
    }

    Box trimmed(const Box &piece, Axis axis, Interval kept)
    {
        add({CutPurpose::EdgeTrim, 0, axis, piece, {kept}});
        return narrowed(piece, axis, kept);
    }

    void cut(std::size_t node, const Box &piece, int stage)
    {
        const Axis axis = m_tree.nodes[node].axis;
        const std::vector<Interval> kept = divide(node, piece).first;
        add({stage > m_result.stages ? CutPurpose::LastTrim : CutPurpose::Stage, stage, axis, piece, kept});
        for (std::size_t index = 0; const std::size_t child : m_tree.nodes[node].children)
            cut(child, narrowed(piece, axis, kept[index++]), stage + 1);
        // No earlier stage has freed a lone panel in the other direction.
        if (node == 0 && isPanel(node)) {
            add({CutPurpose::LastTrim,
                 2,
                 otherAxis(axis),
                 narrowed(piece, axis, kept.front()),
                 {extentOf(node, otherAxis(axis))}});
        }
    }

    const CutTree &m_tree;
    const Blank &m_blank;
    std::map<std::pair<std::size_t, Box>, bool> m_isClean;
    Breakdown m_result;
};

} // namespace

Blank blankOf(const Substrate &substrate, const Rules &rules)
{
    return {{0, 0, substrate.partWidth().nanometres(), substrate.partHeight().nanometres()},
            substrate.edge != Edge(),
            rules.gap.nanometres(),
            rules.minStrip.nanometres(),
            mostStages(rules.cuts)};
}

std::optional<Breakdown> breakdownOf(std::span<const Box> boxes, const Blank &blank)
{
    if (boxes.empty())
        return Breakdown();
    const auto rankOf = [&](const Breakdown &breakdown) {
        return std::tuple(breakdown.stages > blank.mostStages, !breakdown.slivers.empty(), breakdown.stages,
                          breakdown.cuts);
    };
    std::optional<Breakdown> best;
    for (const Axis axis : {Axis::Y, Axis::X}) {
        if (const std::optional<CutTree> tree = cutTreeOf(boxes, axis)) {
            if (Breakdown breakdown = Breaker(*tree, blank).run(); !best || rankOf(breakdown) < rankOf(*best))
                best = std::move(breakdown);
        }
    }
    return best;
}

} // namespace glassplan

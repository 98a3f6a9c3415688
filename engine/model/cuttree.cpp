#include "cuttree.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <queue>

namespace glassplan {

namespace {

Box united(const Box &a, const Box &b)
{
    return {std::min(a.x0, b.x0), std::min(a.y0, b.y0), std::max(a.x1, b.x1), std::max(a.y1, b.y1)};
}

} // namespace

std::optional<CutTree> cutTreeOf(std::span<const Box> boxes, Axis firstAxis)
{
    if (boxes.empty())
        return CutTree();
    std::vector<std::size_t> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    CutTree tree;
    std::vector<std::span<std::size_t>> members;
    const auto addNode = [&](std::span<std::size_t> group, Axis axis, int depth) {
        Box bounds = boxes[group.front()];
        for (const std::size_t box : group)
            bounds = united(bounds, boxes[box]);
        tree.nodes.push_back({bounds, axis, depth, {}, group.front()});
        tree.stages = std::max(tree.stages, depth);
        members.push_back(group);
    };
    addNode(order, firstAxis, 0);
    for (std::size_t node = 0; node < tree.nodes.size(); ++node) {
        const std::span<std::size_t> group = members[node];
        if (group.size() == 1)
            continue;
        const Axis axis = tree.nodes[node].axis;
        std::sort(group.begin(), group.end(),
                  [&](std::size_t a, std::size_t b) { return boxes[a].low(axis) < boxes[b].low(axis); });
        for (std::size_t first = 0, end = 0; first < group.size(); first = end) {
            std::int64_t reach = boxes[group[first]].high(axis);
            for (end = first + 1; end < group.size() && boxes[group[end]].low(axis) < reach; ++end)
                reach = std::max(reach, boxes[group[end]].high(axis));
            if (end - first == group.size())
                return std::nullopt;
            tree.nodes[node].children.push_back(tree.nodes.size());
            addNode(group.subspan(first, end - first), otherAxis(axis), tree.nodes[node].depth + 1);
        }
    }
    return tree;
}

std::optional<CutTree> cutTreeOf(std::span<const Box> boxes)
{
    std::optional<CutTree> horizontalFirst = cutTreeOf(boxes, Axis::Y);
    std::optional<CutTree> verticalFirst = cutTreeOf(boxes, Axis::X);
    if (!horizontalFirst || (verticalFirst && verticalFirst->stages < horizontalFirst->stages))
        return verticalFirst;
    return horizontalFirst;
}

bool canBeCut(std::span<const Box> boxes, Cuts cuts)
{
    if (cuts == Cuts::Free)
        return true;
    const std::optional<CutTree> tree = cutTreeOf(boxes);
    return tree && tree->stages <= mostStages(cuts);
}

std::optional<std::pair<std::size_t, std::size_t>> findOverlap(std::span<const Box> boxes)
{
    std::vector<std::size_t> order(boxes.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(),
                     [&](std::size_t a, std::size_t b) { return boxes[a].x0 < boxes[b].x0; });

    // The boxes that a line sweeping along x crosses are disjoint in y, so only one can overlap a new box first.
    std::map<std::int64_t, std::size_t> crossedByBottom;
    using RightAndBottom = std::pair<std::int64_t, std::int64_t>;
    std::priority_queue<RightAndBottom, std::vector<RightAndBottom>, std::greater<>> leaving;
    for (const std::size_t index : order) {
        const Box &box = boxes[index];
        for (; !leaving.empty() && leaving.top().first <= box.x0; leaving.pop())
            crossedByBottom.erase(leaving.top().second);
        auto below = crossedByBottom.lower_bound(box.y1);
        if (below != crossedByBottom.begin() && boxes[(--below)->second].y1 > box.y0)
            return std::pair(below->second, index);
        crossedByBottom.emplace(box.y0, index);
        leaving.emplace(box.x1, box.y0);
    }
    return std::nullopt;
}

std::vector<Box> boxesOf(const Pattern &pattern, const Job &job, Length gap)
{
    std::vector<Box> boxes;
    boxes.reserve(pattern.placements.size());
    for (const Placement &placement : firstPartOf(pattern, job)) {
        const Rect rect = rectOf(placement, job);
        boxes.push_back({rect.x.nanometres(), rect.y.nanometres(), (rect.x + rect.width + gap).nanometres(),
                         (rect.y + rect.height + gap).nanometres()});
    }
    return boxes;
}

} // namespace glassplan

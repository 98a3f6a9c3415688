#include "stagedknapsack.h"

#include "cutpoints.h"
#include "layoutlist.h"

#include <tbb/parallel_for.h>

#include <map>

namespace glassplan {

namespace {

Knapsack transposed(Knapsack knapsack)
{
    std::swap(knapsack.width, knapsack.height);
    for (Shape &shape : knapsack.shapes)
        std::swap(shape.width, shape.height);
    return knapsack;
}

// Layouts whose strips run along x.
class Strips
{
public:
    Strips(Knapsack knapsack, const Deadline &deadline)
        : m_knapsack(std::move(knapsack))
        , m_xs(m_knapsack, Axis::X, m_knapsack.mostPoints)
        , m_ys(m_knapsack, Axis::Y, m_knapsack.mostPoints)
        , m_sheet(m_ys)
    {
        std::vector<Shape> &shapes = m_knapsack.shapes;
        std::stable_sort(shapes.begin(), shapes.end(),
                         [](const Shape &a, const Shape &b) { return a.width < b.width; });
        if (m_knapsack.cuts == Cuts::ThreeStage)
            makeStacks();
        for (std::size_t y = 1; y < m_ys.size(); ++y) {
            if (somethingNewAt(y))
                m_strips.push_back({m_ys[y], 0, y});
        }
        tbb::parallel_for(tbb::blocked_range<std::size_t>(0, m_strips.size(), 16), [&](const auto &range) {
            for (std::size_t index = range.begin(); index < range.end() && !deadline.passed(); ++index)
                m_strips[index].value = strip(m_strips[index].tag).best();
        });
        for (const LineKnapsack::Item &item : m_strips)
            m_sheet.add(item);
    }

    bool exact() const { return m_xs.exact() && m_ys.exact(); }
    std::int64_t cells() const { return static_cast<std::int64_t>(m_xs.size() * m_strips.size()); }
    const std::vector<LineKnapsack::Item> &strips() const { return m_strips; }
    std::int64_t valueWith(const LineKnapsack::Item &first) const
    {
        return first.value + m_sheet.valueAt(m_ys.last() - first.tag);
    }

    std::vector<Slot> buildWith(const LineKnapsack::Item &first)
    {
        std::vector<LineKnapsack::Item> chosen = m_sheet.choice(m_ys.last() - first.tag);
        chosen.push_back(first);
        std::vector<Slot> slots;
        Coord bottom = 0;
        for (const LineKnapsack::Item &item : chosen) {
            const auto [stacks, isNew] = m_stacksOfStrip.try_emplace(item.tag);
            if (isNew)
                stacks->second = strip(item.tag).choice(m_xs.last());
            Coord left = 0;
            Coord top = bottom;
            for (const LineKnapsack::Item &stack : stacks->second) {
                top = std::max(top, buildStack(stack.tag, item.tag, left, bottom, slots));
                left += stack.length;
            }
            bottom = top;
        }
        return slots;
    }

private:
    // The stack of each shape's width holds that shape and the narrower ones.
    void makeStacks()
    {
        LineKnapsack stack(m_ys);
        for (std::size_t shape = 0; shape < m_knapsack.shapes.size(); ++shape) {
            if (stack.add({m_knapsack.shapes[shape].height, m_knapsack.shapes[shape].value, shape}))
                m_stacks.emplace(shape, stack);
        }
    }

    bool somethingNewAt(std::size_t y) const
    {
        if (m_stacks.empty()) {
            return std::any_of(m_knapsack.shapes.begin(), m_knapsack.shapes.end(), [&](const Shape &shape) {
                return shape.height > m_ys[y - 1] && shape.height <= m_ys[y];
            });
        }
        return std::any_of(m_stacks.begin(), m_stacks.end(),
                           [&](const auto &stack) { return stack.second.valueAt(y) > stack.second.valueAt(y - 1); });
    }

    LineKnapsack strip(std::size_t y) const
    {
        LineKnapsack line(m_xs);
        for (const auto &[shape, stack] : m_stacks)
            line.add({m_knapsack.shapes[shape].width, stack.valueAt(y), shape});
        for (std::size_t shape = 0; m_stacks.empty() && shape < m_knapsack.shapes.size(); ++shape) {
            if (m_knapsack.shapes[shape].height <= m_ys[y])
                line.add({m_knapsack.shapes[shape].width, m_knapsack.shapes[shape].value, shape});
        }
        return line;
    }

    // Returns its top.
    Coord buildStack(std::size_t widest, std::size_t y, Coord left, Coord bottom, std::vector<Slot> &slots) const
    {
        using Items = std::vector<LineKnapsack::Item>;
        for (const LineKnapsack::Item &item :
             m_stacks.empty() ? Items{{0, 0, widest}} : m_stacks.at(widest).choice(y)) {
            const Shape &shape = m_knapsack.shapes[item.tag];
            slots.push_back({shape.panel, left, bottom, shape.rotated});
            bottom += shape.height;
        }
        return bottom;
    }

    Knapsack m_knapsack;
    CutPoints m_xs;
    CutPoints m_ys;
    std::map<std::size_t, LineKnapsack> m_stacks; // The key is the widest shape. Two stages have none.
    std::vector<LineKnapsack::Item> m_strips; // Each is tagged with the point of its height.
    LineKnapsack m_sheet;
    std::map<std::size_t, std::vector<LineKnapsack::Item>> m_stacksOfStrip;
};

} // namespace

KnapsackResult solveStaged(const Knapsack &knapsack, const Deadline &deadline)
{
    Strips horizontal(knapsack, deadline);
    Strips vertical(transposed(knapsack), deadline);
    KnapsackResult result;
    result.cells = horizontal.cells() + vertical.cells();
    result.work = 5000
        + (result.cells + 1000 * std::int64_t(knapsack.mostLayouts))
            * std::min<std::int64_t>(std::ssize(knapsack.shapes), 300);
    if (deadline.passed())
        return result;

    struct Start
    {
        std::int64_t value;
        Strips *strips;
        LineKnapsack::Item first;
    };
    std::vector<Start> starts;
    for (Strips *strips : {&horizontal, &vertical}) {
        for (const LineKnapsack::Item &first : strips->strips())
            starts.push_back({strips->valueWith(first), strips, first});
    }
    std::stable_sort(starts.begin(), starts.end(), [](const Start &a, const Start &b) { return a.value > b.value; });
    result.best = starts.empty() ? 0 : starts.front().value;
    result.exact = horizontal.exact() && vertical.exact();

    starts.resize(std::min(starts.size(), 4 * knapsack.mostLayouts));
    LayoutList layouts;
    for (const Start &start : starts) {
        if (start.value <= knapsack.leastValue || layouts.size() >= knapsack.mostLayouts)
            break;
        Layout layout{knapsack.substrate, start.strips->buildWith(start.first)};
        for (Slot &slot : layout.slots) {
            if (start.strips == &vertical)
                std::swap(slot.x, slot.y);
        }
        layouts.add(std::move(layout));
    }
    result.layouts = layouts.take();
    return result;
}

} // namespace glassplan

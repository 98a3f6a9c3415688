#pragma once

#include "random.h"
#include "stack.h"

namespace glassplan::testing {

inline Job tinyJob(Random &random, std::int64_t longestSide, std::int64_t mostPanels)
{
    const auto side
        = [&](std::int64_t least, std::int64_t most) { return Length::fromMillimetres(random.between(least, most)); };
    Job job;
    job.substrates.push_back({"S", side(4, longestSide), side(4, longestSide), {}, Decimal::whole(1), {}});
    for (std::int64_t left = mostPanels; left > 0; left -= job.panels.back().quantity[0]) {
        job.panels.push_back({"P" + std::to_string(left),
                              side(1, 4),
                              side(2, 4),
                              random.between(1, std::min<std::int64_t>(left, 3)),
                              random.chance(0.8),
                              Decimal::whole(1),
                              {}});
    }
    return job;
}

// Tries every piece at every whole position, with none of the engine's reasoning.
class ExhaustiveFit
{
public:
    ExhaustiveFit(const Instance &instance, Stack stack)
        : m_instance(instance)
        , m_stack(std::move(stack))
        , m_pieces(piecesOf(m_stack))
    {
    }

    bool fits()
    {
        if (std::ssize(m_stack.counts) > m_instance.rules.maxSizes)
            return false;
        if (m_layout.slots.size() == m_pieces.size())
            return meetsRules(m_layout, m_instance);
        const std::size_t index = m_pieces[m_layout.slots.size()];
        const Instance::Panel &panel = m_instance.panels[index];
        const Instance::Substrate &glass = m_instance.substrates[0];
        const Coord lowest = !m_boxes.empty() && m_layout.slots.back().panel == index ? m_boxes.back().y0 : 0;
        for (const bool rotated : orientationsIn(panel, glass.width, glass.height)) {
            const Coord width = panel.widthWhen(rotated);
            const Coord height = panel.heightWhen(rotated);
            for (Coord y = lowest; y + height <= m_stack.length; ++y)
                for (Coord x = 0; x + width <= glass.width && y % glass.height + height <= glass.height; ++x)
                    if (fitsWith({index, x, y, rotated}, {x, y, x + width, y + height}))
                        return true;
        }
        return false;
    }

private:
    bool fitsWith(const Slot &slot, const Box &box)
    {
        for (const Box &other : m_boxes) {
            if (box.x0 < other.x1 && other.x0 < box.x1 && box.y0 < other.y1 && other.y0 < box.y1)
                return false;
        }
        m_layout.slots.push_back(slot);
        m_boxes.push_back(box);
        const bool found = fits();
        m_layout.slots.pop_back();
        m_boxes.pop_back();
        return found;
    }

    const Instance &m_instance;
    Stack m_stack;
    std::vector<std::size_t> m_pieces;
    Layout m_layout;
    std::vector<Box> m_boxes;
};

// Every part of the order but the empty one, the smaller before those that contain it.
inline std::vector<std::vector<PanelCount>> partsOfOrder(const Instance &instance)
{
    std::vector<std::vector<PanelCount>> parts{{}};
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        const std::size_t known = parts.size();
        for (std::int64_t count = 1; count <= instance.panels[panel].demand; ++count)
            for (std::size_t part = 0; part < known; ++part)
                parts.emplace_back(std::vector(parts[part])).push_back({panel, count});
    }
    parts.erase(parts.begin());
    return parts;
}

} // namespace glassplan::testing

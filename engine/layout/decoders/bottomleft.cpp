#include "bottomleft.h"

#include "fitfilter.h"

namespace glassplan {

BottomLeft::BottomLeft(const Instance &instance, std::size_t substrate)
    : m_instance(instance)
    , m_glass(instance.substrates[substrate])
    , m_tally(instance)
    , m_failedIn(instance.panels.size())
{
    m_slots.reserve(static_cast<std::size_t>(mostPanelsByArea(instance, substrate)));
    m_boxes.reserve(m_slots.capacity());
}

std::span<const Slot> BottomLeft::decode(std::span<const Gene> genes)
{
    m_tally.clear();
    m_slots.clear();
    m_boxes.clear();
    ++m_layoutNumber;
    for (const Gene gene : genes) {
        if (gene == m_failedIn.size() || m_failedIn[gene] == m_layoutNumber)
            continue;
        const Ways ways = m_tally.ways(gene);
        if ((ways.upright && place(gene, false)) || (ways.rotated && place(gene, true)))
            ++m_layoutNumber;
        else
            m_failedIn[gene] = m_layoutNumber;
    }
    return m_slots;
}

// The least coordinate along `axis` that the box can slide to.
inline Coord BottomLeft::restingPlace(const Box &moving, Axis axis) const
{
    const Axis across = otherAxis(axis);
    Coord rest = 0;
    for (const Box &box : m_boxes) {
        const bool inTheWay = (box.low(across) < moving.high(across)) & (moving.low(across) < box.high(across))
            & (box.high(axis) <= moving.low(axis));
        rest = std::max(rest, box.high(axis) * inTheWay);
    }
    return rest;
}

bool BottomLeft::place(std::size_t panel, bool rotated)
{
    const Coord width = m_instance.panels[panel].widthWhen(rotated);
    const Coord height = m_instance.panels[panel].heightWhen(rotated);
    if (width > m_glass.width || height > m_glass.height)
        return false;
    Box box{m_glass.width - width, m_glass.height, m_glass.width, m_glass.height + height};
    for (bool first = true;; first = false) {
        const Coord y = restingPlace(box, Axis::Y);
        if (y == box.y0 && !first)
            break;
        box = {box.x0, y, box.x1, y + height};
        const Coord x = restingPlace(box, Axis::X);
        if (x == box.x0)
            break;
        box = {x, y, x + width, box.y1};
    }
    if (box.y1 > m_glass.height)
        return false;
    m_boxes.push_back(box);
    m_slots.push_back({panel, box.x0, box.y0, rotated});
    m_tally.add(panel, rotated);
    return true;
}

} // namespace glassplan

#include "cornerspace.h"

namespace glassplan {

CornerSpace::CornerSpace(const Instance &instance, std::size_t substrate)
    : m_instance(instance)
    , m_glass(instance.substrates[substrate])
    , m_tally(instance)
    , m_slots(static_cast<std::size_t>(mostPanelsByArea(instance, substrate)))
    , m_list(m_slots.size() + 1)
    , m_open(instance, substrate, m_list.size())
{
}

[[gnu::flatten]] std::span<const Slot> CornerSpace::decode(std::span<const Gene> genes)
{
    m_tally.clear();
    m_placed = 0;
    m_usedMerged = false;
    m_list[0] = {0, 0, m_glass.width, m_glass.height, 0};
    m_open.clear();
    m_open.add(0, m_glass.width, m_glass.height);
    for (const Gene gene : genes) {
        if (!m_open.mayTake(gene))
            continue;
        place(gene);
        if (m_open.empty())
            break;
    }
    return {m_slots.data(), m_placed};
}

void CornerSpace::place(std::size_t index)
{
    const Instance::Panel &panel = m_instance.panels[index];
    const Ways ways = m_tally.ways(index);
    const std::size_t at = m_open.snuggest(panel, ways);
    if (at == OpenSpaces::none)
        return;
    m_open.remove(at);
    Space &above = m_list[at];
    const bool rotated = !takesUpright(above, panel, ways);
    const Coord turn = (panel.height - panel.width) * rotated; // This spares a branch.
    const Coord width = panel.width + turn;
    const Coord height = panel.height - turn;
    m_slots[m_placed++] = {index, above.x, above.y, rotated};
    m_tally.add(index, rotated);
    m_usedMerged |= above.merged;

    if (width < above.width) {
        Space &right = m_list[m_placed];
        right = {above.x + width, above.y, above.width - width, height, above.next};
        above.next = m_placed;
        mergeWithNext(right);
        m_open.add(m_placed, right.width, right.height);
    }
    above.y += height;
    above.height -= height;
    m_open.add(at, above.width, above.height);
}

void CornerSpace::mergeWithNext(Space &right)
{
    while ((right.next != 0) & (m_list[right.next].height == 0))
        right.next = m_list[right.next].next;
    const Space &next = m_list[right.next];
    const bool touch = (next.y + next.height == right.y) | (right.y + right.height == next.y);
    if (!((right.next != 0) & (next.x == right.x) & (next.width == right.width) & touch))
        return;
    if (m_open.has(right.next))
        m_open.remove(right.next);
    right = {right.x, std::min(right.y, next.y), right.width, right.height + next.height, next.next, true};
}

std::vector<Box> CornerSpace::spaces() const
{
    std::vector<Box> boxes;
    std::size_t at = 0;
    do {
        const Space &space = m_list[at];
        if (space.height > 0)
            boxes.push_back({space.x, space.y, space.x + space.width, space.y + space.height});
        at = space.next;
    } while (at != 0);
    return boxes;
}

} // namespace glassplan

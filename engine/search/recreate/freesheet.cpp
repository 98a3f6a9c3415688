#include "sheets.h"

#include <algorithm>

namespace glassplan {

namespace {

bool holds(const Box &outer, const Box &inner)
{
    return outer.x0 <= inner.x0 && outer.y0 <= inner.y0 && outer.x1 >= inner.x1 && outer.y1 >= inner.y1;
}

} // namespace

FreeSheet::FreeSheet(const Instance &instance, Layout layout, Coord shortestSide)
    : m_instance(&instance)
    , m_layout(std::move(layout))
    , m_shortestSide(shortestSide)
{
    findEmpty();
}

void FreeSheet::occupy(const Slot &slot)
{
    const Instance::Panel &panel = m_instance->panels[slot.panel];
    const Box taken{slot.x, slot.y, slot.x + panel.widthWhen(slot.rotated), slot.y + panel.heightWhen(slot.rotated)};
    const auto isClear = [&](const Box &box) {
        return box.x1 <= taken.x0 || box.x0 >= taken.x1 || box.y1 <= taken.y0 || box.y0 >= taken.y1;
    };
    const auto hit = std::partition(m_empty.begin(), m_empty.end(), isClear);
    const std::vector<Box> broken(hit, m_empty.end());
    m_empty.erase(hit, m_empty.end());
    for (const Box &box : broken) {
        for (const Box &part : {Box{box.x0, box.y0, taken.x0, box.y1}, Box{taken.x1, box.y0, box.x1, box.y1},
                                Box{box.x0, box.y0, box.x1, taken.y0}, Box{box.x0, taken.y1, box.x1, box.y1}}) {
            if (std::min(part.x1 - part.x0, part.y1 - part.y0) < m_shortestSide
                || std::any_of(m_empty.begin(), m_empty.end(), [&](const Box &other) { return holds(other, part); }))
                continue;
            std::erase_if(m_empty, [&](const Box &other) { return holds(part, other); });
            m_empty.push_back(part);
        }
    }
}

void FreeSheet::findEmpty()
{
    const Instance::Substrate &substrate = m_instance->substrates[m_layout.substrate];
    m_empty.assign(1, {0, 0, substrate.width, substrate.height});
    for (const Slot &slot : m_layout.slots)
        occupy(slot);
    listOpenings();
}

void FreeSheet::listOpenings()
{
    m_openings.clear();
    for (const Box &box : m_empty)
        m_openings.push_back({box.x1 - box.x0, box.y1 - box.y0, m_openings.size()});
}

void FreeSheet::insert(Opening opening, std::size_t panel, bool rotated, Random &random)
{
    // Toward the nearer side of the substrate, which keeps the empty glass in one piece.
    const Instance::Substrate &substrate = m_instance->substrates[m_layout.substrate];
    const Instance::Panel &size = m_instance->panels[panel];
    const Box &box = m_empty[opening.index];
    const bool toLeft = (box.x0 <= substrate.width - box.x1) != random.chance(0.15);
    const bool toBottom = (box.y0 <= substrate.height - box.y1) != random.chance(0.15);
    m_layout.slots.push_back({panel, toLeft ? box.x0 : box.x1 - size.widthWhen(rotated),
                              toBottom ? box.y0 : box.y1 - size.heightWhen(rotated), rotated});
    occupy(m_layout.slots.back());
    listOpenings();
}

void FreeSheet::ruin(std::size_t most, Random &random, std::vector<std::size_t> &removed)
{
    const Instance::Substrate &substrate = m_instance->substrates[m_layout.substrate];
    const Coord x = random.between(0, substrate.width);
    const Coord y = random.between(0, substrate.height);
    const auto distance = [&](const Slot &slot) {
        const Instance::Panel &size = m_instance->panels[slot.panel];
        return std::max({slot.x - x, x - slot.x - size.widthWhen(slot.rotated), slot.y - y,
                         y - slot.y - size.heightWhen(slot.rotated)});
    };
    std::vector<Slot> &slots = m_layout.slots;
    for (std::size_t count = 1 + random.below(most); count > 0 && !slots.empty(); --count) {
        const auto nearest = std::min_element(slots.begin(), slots.end(),
                                              [&](const Slot &a, const Slot &b) { return distance(a) < distance(b); });
        removed.push_back(nearest->panel);
        slots.erase(nearest);
    }
    findEmpty();
}

} // namespace glassplan

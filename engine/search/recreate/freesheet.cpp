#include "sheets.h"

#include "freerectangles.h"

namespace glassplan {

FreeSheet::FreeSheet(const Instance &instance, Layout layout, Coord shortestSide)
    : m_instance(&instance)
    , m_layout(std::move(layout))
    , m_shortestSide(shortestSide)
{
    findEmpty();
}

void FreeSheet::occupy(const Slot &slot)
{
    std::vector<Box> pieces;
    takeOut(boxOf(slot, *m_instance), m_empty, pieces,
            [this](const Box &piece) { return std::min(piece.x1 - piece.x0, piece.y1 - piece.y0) >= m_shortestSide; });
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

void FreeSheet::ruin(std::size_t most, Random &random, std::vector<Grid> &removed)
{
    const Instance::Substrate &substrate = m_instance->substrates[m_layout.substrate];
    const Coord x = random.between(0, substrate.width);
    const Coord y = random.between(0, substrate.height);
    const auto distance = [&](const Slot &slot) {
        const Box box = boxOf(slot, *m_instance);
        return std::max({box.x0 - x, x - box.x1, box.y0 - y, y - box.y1});
    };
    std::vector<Slot> &slots = m_layout.slots;
    for (std::size_t count = 1 + random.below(most); count > 0 && !slots.empty(); --count) {
        const auto nearest = std::min_element(slots.begin(), slots.end(),
                                              [&](const Slot &a, const Slot &b) { return distance(a) < distance(b); });
        removed.push_back({{nearest->panel}});
        slots.erase(nearest);
    }
    findEmpty();
}

} // namespace glassplan

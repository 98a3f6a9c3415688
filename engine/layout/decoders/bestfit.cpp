#include "bestfit.h"

namespace glassplan {

BestFit::BestFit(const Instance &instance, std::size_t substrate)
    : m_instance(instance)
    , m_height(instance.substrates[substrate].height)
    , m_tally(instance)
    , m_free(instance, substrate)
{
    m_slots.reserve(static_cast<std::size_t>(mostPanelsByArea(instance, substrate)));
}

std::span<const Slot> BestFit::decode(std::span<const Gene> genes)
{
    m_tally.clear();
    m_slots.clear();
    m_free.reset(m_height);
    for (const Gene gene : genes) {
        if (!m_free.mayTake(gene))
            continue;
        place(gene);
        if (m_free.boxes().empty())
            break;
    }
    return m_slots;
}

void BestFit::place(std::size_t index)
{
    const Instance::Panel &panel = m_instance.panels[index];
    const Ways ways = m_tally.ways(index);
    std::pair leastRoom(unlimited, unlimited);
    Slot slot;
    for (const bool rotated : {false, true}) {
        if (!ways.allow(rotated))
            continue;
        for (const Box &box : m_free.boxes()) {
            const Coord across = box.x1 - box.x0 - panel.widthWhen(rotated);
            const Coord up = box.y1 - box.y0 - panel.heightWhen(rotated);
            const std::pair room(std::min(across, up), std::max(across, up));
            if (room.first >= 0 && room < leastRoom) {
                leastRoom = room;
                slot = {index, box.x0, box.y0, rotated};
            }
        }
    }
    if (leastRoom.first == unlimited)
        return;
    m_slots.push_back(slot);
    m_tally.add(index, slot.rotated);
    m_free.occupy(boxOf(slot, m_instance));
}

} // namespace glassplan

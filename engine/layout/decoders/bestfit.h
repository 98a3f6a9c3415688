#pragma once

#include "decoder.h"
#include "freerectangles.h"
#include "tally.h"

// Best-fit placement, after He, Huang and Jin (2012). A panel goes to the bottom-left corner of the
// maximal free rectangle that it fits most snugly, either way: the one that leaves the least room on
// its tighter side, and then on its other side.

namespace glassplan {

class BestFit final : public Decoder
{
public:
    BestFit(const Instance &instance, std::size_t substrate);

    std::span<const Slot> decode(std::span<const Gene> genes) override;

private:
    void place(std::size_t index);

    const Instance &m_instance;
    Coord m_height;
    Tally m_tally;
    FreeRectangles m_free;
    std::vector<Slot> m_slots;
};

} // namespace glassplan

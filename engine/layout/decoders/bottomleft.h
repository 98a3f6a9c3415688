#pragma once

#include "decoder.h"
#include "tally.h"

// Bottom-left placement (Jakobs 1996). A panel enters from above the top right corner and slides
// down and left in turn until it rests. It stays if it is then on the substrate; otherwise it is
// tried rotated.

namespace glassplan {

class BottomLeft final : public Decoder
{
public:
    BottomLeft(const Instance &instance, std::size_t substrate);

    std::span<const Slot> decode(std::span<const Gene> genes) override;

private:
    bool place(std::size_t panel, bool rotated);
    Coord restingPlace(const Box &moving, Axis axis) const;

    const Instance &m_instance;
    const Instance::Substrate &m_glass;
    Tally m_tally;
    std::vector<Slot> m_slots;
    std::vector<Box> m_boxes;
    // A size that found no room finds none until the layout changes, so each failure is remembered.
    std::uint64_t m_layoutNumber = 0;
    std::vector<std::uint64_t> m_failedIn;
};

} // namespace glassplan

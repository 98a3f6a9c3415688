#pragma once

#include "decoder.h"
#include "openspaces.h"

// The corner space algorithm of Lu and Huang (2015). It keeps an ordered list of free rectangles.
// A panel goes to the bottom-left corner of the one that it fills most, unrotated if it fits so. That
// space gives way to the space above the panel, at full width, and then the space to its right. If
// this and the next in the list touch and have the same x and width, they merge.
//
// A merge can lead to a layout that is not guillotine.

namespace glassplan {

class CornerSpace final : public Decoder
{
public:
    CornerSpace(const Instance &instance, std::size_t substrate);

    std::span<const Slot> decode(std::span<const Gene> genes) override;
    bool knownGuillotine() const override { return !m_usedMerged; }

    // What the last decoding left free, in the list's order.
    std::vector<Box> spaces() const;

private:
    // The list is linked, and a space that is dropped stays in it with no height.
    struct Space
    {
        Coord x = 0;
        Coord y = 0;
        Coord width = 0;
        Coord height = 0;
        std::size_t next = 0; // 0 ends the list
        bool merged = false;
    };

    void place(std::size_t index);
    void mergeWithNext(Space &right);

    const Instance &m_instance;
    const Instance::Substrate &m_glass;
    Tally m_tally;
    std::vector<Slot> m_slots;
    std::size_t m_placed = 0;
    bool m_usedMerged = false;
    std::vector<Space> m_list;
    OpenSpaces m_open;
};

} // namespace glassplan

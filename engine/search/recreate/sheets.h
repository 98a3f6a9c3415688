#pragma once

#include "instance.h"
#include "random.h"

// Layouts that panels can be put into and taken out of. Both kinds have the same functions.

namespace glassplan {

// Room for one more panel.
struct Opening
{
    Coord width = 0;
    Coord height = 0;
    std::size_t index = 0;
    Axis axis = Axis::X;
};

// A guillotine layout as a tree of blocks joined side by side or one above the other. No cut has a
// fixed position: each block is as small as its content, so all the slack around a block is open to it.
class SlicedSheet
{
public:
    // A layout that is not guillotine gives an empty sheet. Openings below `shortestSide` are left out.
    SlicedSheet(const Instance &instance, const Layout &layout, Coord shortestSide);

    const std::vector<Opening> &openings() const { return m_openings; }
    void insert(Opening opening, std::size_t panel, bool rotated, Random &random);
    // Takes out some panels that lie together, about `most` or fewer, and appends them to `removed`.
    void ruin(std::size_t most, Random &random, std::vector<std::size_t> &removed);
    Layout layout() const;

private:
    // In postfix order: a join follows its two blocks.
    struct Block
    {
        Coord width = 0;
        Coord height = 0;
        Coord roomAcross = 0; // the most that it could grow to
        Coord roomUp = 0;
        std::uint32_t length = 1; // It takes so many places of the list, and a panel takes 1.
        std::uint32_t parent = 0;
        std::uint32_t panel = 0;
        int stagesWithin = 0;
        int stagesAround = 0;
        Axis axis = Axis::X;
        bool rotated = false;
    };

    Block panelBlock(std::size_t panel, bool rotated) const;
    static Block joinBlock(Axis axis);
    void append(const CutTree &tree, std::size_t node, const Layout &layout);
    std::size_t firstOf(std::size_t join) const { return join - 1 - m_blocks[join - 1].length; }
    void measure();
    void findOpenings();
    void addOpening(std::size_t index, Axis axis);

    const Instance *m_instance;
    std::size_t m_substrate;
    Coord m_shortestSide;
    std::vector<Block> m_blocks;
    std::vector<Opening> m_openings;
};

// A layout for free cuts. Its openings are the maximal empty rectangles.
class FreeSheet
{
public:
    FreeSheet(const Instance &instance, Layout layout, Coord shortestSide);

    const std::vector<Opening> &openings() const { return m_openings; }
    void insert(Opening opening, std::size_t panel, bool rotated, Random &random);
    void ruin(std::size_t most, Random &random, std::vector<std::size_t> &removed);
    Layout layout() const { return m_layout; }

private:
    void occupy(const Slot &slot);
    void findEmpty();
    void listOpenings();

    const Instance *m_instance;
    Layout m_layout;
    Coord m_shortestSide;
    std::vector<Box> m_empty;
    std::vector<Opening> m_openings;
};

} // namespace glassplan

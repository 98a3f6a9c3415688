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
    bool takesStacks = true; // The stages allow more than one panel across the axis.
};

// Equal panels in rows and columns.
struct Grid : Oriented
{
    std::int32_t columns = 1;
    std::int32_t rows = 1;

    std::int64_t panels() const { return std::int64_t(columns) * rows; }
};

// A guillotine layout as a tree of blocks joined side by side or one above the other. No cut has a
// fixed position: each block is as small as its content, so all the slack around a block is open to it.
class SlicedSheet
{
public:
    // A layout that is not guillotine gives an empty sheet. Openings below `shortestSide` are left out.
    // With `inGrids`, equal panels that lie together become one block.
    SlicedSheet(const Instance &instance, const Layout &layout, Coord shortestSide, bool inGrids = false);

    const std::vector<Opening> &openings() const { return m_openings; }
    void insert(Opening opening, std::size_t panel, bool rotated, Random &) { insert(opening, {{panel, rotated}}); }
    void insert(Opening opening, const Grid &grid);
    // Takes out some grids that lie together, about `most` or fewer, or part of one, and appends them to `removed`.
    void ruin(std::size_t most, Random &random, std::vector<Grid> &removed);
    Layout layout() const;

    std::size_t substrate() const { return m_substrate; }
    Coord shortestSide() const { return m_shortestSide; }
    std::int64_t blocks() const { return std::ssize(m_blocks); }
    template<typename Visit>
    void forEachGrid(Visit visit) const
    {
        for (const Block &block : m_blocks) {
            if (block.length == 1)
                visit(block.grid());
        }
    }

private:
    // In postfix order: a join follows its two blocks.
    struct Block
    {
        Coord width = 0;
        Coord height = 0;
        Coord roomAcross = 0; // the most that it could grow to
        Coord roomUp = 0;
        std::uint32_t length = 1; // It takes so many places of the list, and a grid takes 1.
        std::uint32_t parent = 0;
        std::uint16_t panel = 0;
        std::uint16_t columns = 1;
        std::uint16_t rows = 1;
        bool rotated = false;
        int stagesWithin = 0;
        int stagesAround = 0;
        Axis axis = Axis::X;

        Grid grid() const { return {{panel, rotated}, columns, rows}; }
        // Its stages, and one more unless its first cuts go on from those of a row along the axis.
        int stagesInRow(Axis along) const
        {
            const bool goesOn = length > 1 ? axis == along : (along == Axis::X ? columns : rows) > 1;
            return stagesWithin + (goesOn ? 0 : 1);
        }
    };

    Block gridBlock(const Grid &grid) const;
    static Block joinBlock(Axis axis);
    void append(const CutTree &tree, std::size_t node, const Layout &layout, bool inGrids);
    bool absorbLast(Axis axis, std::span<const std::size_t> grids);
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
    void ruin(std::size_t most, Random &random, std::vector<Grid> &removed);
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

#pragma once

#include "openspaces.h"

// The corner space algorithm as `auto` uses it. A gene also says which way its panel prefers to lie
// and which cut comes first, so spaces need not merge and every layout is guillotine. It places a
// block of equal panels, so a chromosome stays short however many panels a substrate holds.
//
// Under a limit of K stages, each space knows the stage s and the direction of the cuts that go on
// in it. A block's strip is cut off in that direction, and the space beside the block has stage
// s + 1. At s = K a strip holds one panel. At s = K - 1 each line of the block is a strip of its
// own, so the space beside it is a stack of equal copies that are all filled alike.

namespace glassplan {

struct BlockGene
{
    std::uint16_t panel = 0;
    std::uint8_t columns = 0; // Both are in 255ths of the most that fit, and at least one.
    std::uint8_t rows = 0;
    bool rotated = false; // It counts where both ways fit.
    bool verticalCut = false; // The first cut runs up beside the block, not across above it.
};

class BlockDecoder
{
public:
    // The instance must outlive the decoder, which allocates nothing more in decode().
    BlockDecoder(const Instance &instance, std::size_t substrate);

    // Places the genes whose price is positive, then as many as fit of each of `fillers` in turn.
    void decode(std::span<const BlockGene> genes, std::span<const std::uint16_t> fillers,
                std::span<const double> prices);

    // These describe the last decoding.
    const Tally &tally() const { return m_tally; }
    Layout layout() const;

private:
    struct Space
    {
        Coord x = 0;
        Coord y = 0;
        Coord width = 0;
        Coord height = 0;
        std::int32_t copies = 1;
        std::int16_t stage = 1;
        bool verticalCuts = false;
    };

    struct Block
    {
        Slot first;
        std::int64_t columns = 1;
        std::int64_t rows = 1;
        Coord pitchX = 0;
        Coord pitchY = 0;
    };

    bool place(BlockGene gene);
    void split(std::size_t number, const Block &block);
    void open(std::size_t number, const Space &space);

    const Instance *m_instance;
    std::size_t m_substrate;
    int m_stages; // 0: no limit
    Tally m_tally;
    std::vector<Space> m_spaces;
    OpenSpaces m_open;
    std::vector<Block> m_blocks;
};

} // namespace glassplan

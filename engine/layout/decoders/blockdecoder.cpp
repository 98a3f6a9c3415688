#include "blockdecoder.h"

namespace glassplan {

namespace {

// Keeps a decoding cheap where a substrate would hold hundreds of different sizes.
constexpr std::size_t mostBlocks = 256;

std::int64_t portion(std::int64_t most, std::uint8_t share)
{
    return 1 + ((most - 1) * share + 127) / 255;
}

} // namespace

BlockDecoder::BlockDecoder(const Instance &instance, std::size_t substrate)
    : m_instance(&instance)
    , m_substrate(substrate)
    , m_stages(instance.rules.cuts == Cuts::TwoStage ? 2 : (instance.rules.cuts == Cuts::ThreeStage ? 3 : 0))
    , m_tally(instance)
    , m_spaces(mostBlocks + 1)
    , m_open(instance, substrate, m_spaces.size())
{
    m_blocks.reserve(mostBlocks);
}

void BlockDecoder::decode(std::span<const BlockGene> genes, std::span<const std::uint16_t> fillers,
                          std::span<const double> prices)
{
    m_tally.clear();
    m_blocks.clear();
    m_open.clear();
    const Instance::Substrate &glass = m_instance->substrates[m_substrate];
    if (glass.width <= 0 || glass.height <= 0)
        return;
    open(0, {0, 0, glass.width, glass.height, 1, 1, !genes.empty() && genes.front().verticalCut});
    for (const BlockGene &gene : genes) {
        if (m_open.mayTake(gene.panel) && prices[gene.panel] > 0)
            place(gene);
    }
    for (const std::uint16_t panel : fillers) {
        if (m_open.empty())
            break;
        while (m_open.mayTake(panel) && place({panel, 255, 255, false, false})) { }
    }
}

bool BlockDecoder::place(BlockGene gene)
{
    const Instance::Panel &panel = m_instance->panels[gene.panel];
    const Ways ways = m_tally.ways(gene.panel);
    if (!ways.any() || m_blocks.size() == mostBlocks)
        return false;
    const std::size_t index = m_open.snuggest(panel, ways);
    const std::int64_t left = m_tally.left(gene.panel);
    if (index == OpenSpaces::none || m_spaces[index].copies > left)
        return false;
    m_open.remove(index);
    Space &space = m_spaces[index];
    if (m_stages == 0)
        space.verticalCuts = gene.verticalCut;

    const bool rotated = takesRotated(space, panel, ways) & (gene.rotated | !takesUpright(space, panel, ways));
    Block block{{gene.panel, space.x, space.y, rotated}, 1, 1, panel.widthWhen(rotated), panel.heightWhen(rotated)};
    block.columns = portion(space.width / block.pitchX, gene.columns);
    block.rows = portion(space.height / block.pitchY, gene.rows);
    std::int64_t &inLine = space.verticalCuts ? block.rows : block.columns;
    std::int64_t &lines = space.verticalCuts ? block.columns : block.rows;
    if (space.stage == m_stages) {
        inLine = space.copies;
        if (space.verticalCuts)
            block.pitchY = space.height;
        else
            block.pitchX = space.width;
    }
    if (inLine * lines > left) {
        inLine = std::min(inLine, left);
        lines = left / inLine;
    }
    m_tally.add(gene.panel, rotated, inLine * lines);
    m_blocks.push_back(block);
    split(index, block);
    return true;
}

void BlockDecoder::split(std::size_t number, const Block &block)
{
    const Space space = m_spaces[number];
    const bool copied = space.stage + 1 == m_stages;
    Space beyond = space;
    Space beside = space;
    beside.stage = static_cast<std::int16_t>(space.stage + 1);
    beside.verticalCuts = !space.verticalCuts;
    const Coord width = block.columns * block.pitchX;
    const Coord height = block.rows * block.pitchY;
    if (space.verticalCuts) {
        beyond.x += width;
        beyond.width -= width;
        beside.y += height;
        beside.height -= height;
        beside.width = copied ? block.pitchX : width;
        beside.copies = copied ? static_cast<std::int32_t>(block.columns) : 1;
    } else {
        beyond.y += height;
        beyond.height -= height;
        beside.x += width;
        beside.width -= width;
        beside.height = copied ? block.pitchY : height;
        beside.copies = copied ? static_cast<std::int32_t>(block.rows) : 1;
    }
    open(number, beyond);
    if (space.stage != m_stages)
        open(m_blocks.size(), beside);
}

void BlockDecoder::open(std::size_t number, const Space &space)
{
    m_spaces[number] = space;
    m_open.add(number, space.width, space.height);
}

Layout BlockDecoder::layout() const
{
    Layout layout{m_substrate, {}};
    for (const Block &block : m_blocks) {
        const Slot &first = block.first;
        for (std::int64_t row = 0; row < block.rows; ++row)
            for (std::int64_t column = 0; column < block.columns; ++column)
                layout.slots.push_back(
                    {first.panel, first.x + column * block.pitchX, first.y + row * block.pitchY, first.rotated});
    }
    return layout;
}

} // namespace glassplan

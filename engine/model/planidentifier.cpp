#include "planidentifier.h"

#include <string_view>

namespace glassplan {

namespace {

// FNV-1a, on the bytes of a number from the lowest up.
class Digest
{
public:
    void add(std::int64_t number)
    {
        for (int shift = 0; shift < 64; shift += 8)
            m_value = (m_value ^ ((static_cast<std::uint64_t>(number) >> shift) & 0xFFU)) * 0x100000001B3U;
    }

    void add(Length length) { add(length.nanometres()); }

    void add(std::string_view text)
    {
        add(std::ssize(text));
        for (const char letter : text)
            add(static_cast<unsigned char>(letter));
    }

    std::uint32_t folded() const { return static_cast<std::uint32_t>(m_value ^ (m_value >> 32)); }

private:
    std::uint64_t m_value = 0xCBF29CE484222325U;
};

} // namespace

std::string planIdentifier(const Plan &plan)
{
    const Job &job = plan.job;
    Digest digest;
    digest.add(job.rules.gap);
    for (const std::string &period : job.periods)
        digest.add(period);
    for (const Pattern &pattern : plan.patterns) {
        const Substrate &glass = job.substrates[pattern.substrate];
        digest.add(glass.name);
        for (const Length length : {glass.width, glass.height, glass.partWidth(), glass.partHeight(), glass.edge.left,
                                    glass.edge.right, glass.edge.bottom, glass.edge.top})
            digest.add(length);
        for (std::size_t period = 0; period < periodCount(job); ++period)
            digest.add(pattern.countIn(period));
        for (const Placements::Series &series : pattern.placements.series()) {
            const Rect first = rectOf(series.first, job);
            digest.add(job.panels[series.first.panel].name);
            digest.add(series.count);
            for (const Length length : {first.x, first.y, first.width, first.height, series.dx, series.dy})
                digest.add(length);
        }
    }
    std::string text;
    for (int shift = 28; shift >= 0; shift -= 4)
        text += "0123456789ABCDEF"[(digest.folded() >> shift) & 0xFU];
    return text.insert(4, "-");
}

} // namespace glassplan

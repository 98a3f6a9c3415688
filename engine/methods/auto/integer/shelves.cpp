#include "shelves.h"

#include "stack.h"

namespace glassplan {

namespace {

// Each has at most 20,000 panels, which keeps the plan's file to some tens of MB.
constexpr std::int64_t mostShelfPatterns = 20;

class Shelves
{
public:
    Shelves(const Instance &instance, std::size_t substrate)
        : m_instance(instance)
        , m_substrate(substrate)
        , m_glass(instance.substrates[substrate])
    {
        for (std::size_t index = 0; index < instance.panels.size(); ++index) {
            const Instance::Panel &panel = instance.panels[index];
            const std::vector<bool> ways = orientationsIn(panel, m_glass.width, m_glass.height);
            if (const bool rotated = ways.size() == 1 ? ways[0] : panel.width < panel.height;
                instance.holds(substrate, index))
                m_sizes.push_back({{index, rotated}, panel.widthWhen(rotated), panel.heightWhen(rotated)});
        }
        std::ranges::stable_sort(m_sizes, std::greater(), &Size::height);
    }

    // The least number of times, and the patterns that it takes; nothing if the rules leave none.
    std::optional<std::pair<std::int64_t, std::int64_t>> timesAndPatterns() const
    {
        const std::int64_t most = std::min(mostShelfPatterns, m_instance.maxPatterns);
        std::int64_t tooFew = 0;
        std::int64_t enough = 0;
        for (const Size &size : m_sizes)
            enough = std::max(enough, mostUsable(m_instance, size.panel));
        if (m_sizes.size() < m_instance.panels.size() || lay(enough, most, nullptr) > most)
            return std::nullopt;
        while (tooFew + 1 < enough) {
            const std::int64_t middle = (tooFew + enough) / 2;
            (lay(middle, most, nullptr) > most ? tooFew : enough) = middle;
        }
        return std::pair(enough, lay(enough, most, nullptr));
    }

    // Returns the number of patterns, but stops when that passes `most`. Adds them to the draft, if there is one.
    std::int64_t lay(std::int64_t times, std::int64_t most, Draft *draft) const
    {
        std::int64_t patterns = 0;
        std::vector<Oriented> present;
        Coord x = m_glass.width;
        Coord bottom = 0;
        Coord top = m_glass.height;
        for (const Size &size : m_sizes) {
            bool mayJoin = !m_instance.rules.restrictsMixing() || m_instance.rules.join(present, size);
            for (std::int64_t left = ceilDiv(mostUsable(m_instance, size.panel), times);
                 left > 0 && patterns <= most;) {
                if (x + size.width > m_glass.width) {
                    x = 0;
                    bottom = top;
                    top += size.height;
                }
                if (top > m_glass.height || !mayJoin) {
                    ++patterns;
                    present = {size};
                    mayJoin = true;
                    x = bottom = 0;
                    top = size.height;
                    if (draft)
                        draft->push_back({{m_substrate, {}}, times, Generator::Shelves});
                }
                const std::int64_t count = std::min(left, (m_glass.width - x) / size.width);
                for (std::int64_t index = 0; draft && index < count; ++index)
                    draft->back().layout.slots.push_back({size.panel, x + index * size.width, bottom, size.rotated});
                x += count * size.width;
                left -= count;
            }
        }
        return patterns;
    }

private:
    struct Size : Oriented
    {
        Coord width = 0;
        Coord height = 0;
    };

    const Instance &m_instance;
    std::size_t m_substrate;
    const Instance::Substrate &m_glass;
    std::vector<Size> m_sizes;
};

} // namespace

Draft packOnShelves(const Instance &instance)
{
    double leastCost = infinity;
    Draft best;
    for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
        const Instance::Substrate &glass = instance.substrates[substrate];
        const Shelves shelves(instance, substrate);
        const auto [times, patterns] = shelves.timesAndPatterns().value_or(std::pair(0, 0));
        const double cost
            = (glass.cost * static_cast<double>(times) + instance.setupCost) * static_cast<double>(patterns);
        if (patterns > 0 && times * patterns <= glass.available && cost < leastCost) {
            leastCost = cost;
            best.clear();
            shelves.lay(times, patterns, &best);
        }
    }
    return best;
}

} // namespace glassplan

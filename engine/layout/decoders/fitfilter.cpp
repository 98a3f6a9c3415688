#include "fitfilter.h"

#include <numeric>

namespace glassplan {

namespace {

constexpr Coord mostBuckets = 2048;

std::vector<std::size_t> fittingByRisingArea(const Instance &instance, std::size_t substrate)
{
    std::vector<std::size_t> order;
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        if (instance.holds(substrate, panel))
            order.push_back(panel);
    }
    std::ranges::stable_sort(order, {}, [&](std::size_t panel) {
        return static_cast<Wide>(instance.panels[panel].width) * instance.panels[panel].height;
    });
    return order;
}

} // namespace

FitFilter::FitFilter(const Instance &instance, std::size_t substrate)
    : m_bits(instance.panels.size() + 1)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    const Coord longest = std::max({glass.width, glass.height, Coord(1)});
    while ((longest >> m_shift) >= mostBuckets)
        ++m_shift;
    m_byShortSide.resize(bucketOf(longest) + 1);
    m_byLongSide.resize(bucketOf(longest) + 1);

    const std::vector<std::size_t> order = fittingByRisingArea(instance, substrate);
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const Instance::Panel &panel = instance.panels[order[rank]];
        const std::uint64_t bit = std::uint64_t(1) << (rank * 64 / order.size());
        m_bits[order[rank]] = bit;
        m_byShortSide[bucketOf(std::min(panel.width, panel.height))] |= bit;
        m_byLongSide[bucketOf(std::max(panel.width, panel.height))] |= bit;
    }
    for (std::vector<std::uint64_t> *table : {&m_byShortSide, &m_byLongSide})
        std::partial_sum(table->begin(), table->end(), table->begin(), std::bit_or());
}

std::int64_t mostPanelsByArea(const Instance &instance, std::size_t substrate)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    Wide room = static_cast<Wide>(glass.width) * glass.height;
    std::int64_t most = 0;
    for (const std::size_t index : fittingByRisingArea(instance, substrate)) {
        const Instance::Panel &panel = instance.panels[index];
        const Wide area = static_cast<Wide>(panel.width) * panel.height;
        const Wide count = std::min<Wide>(panel.demand, room / area);
        room -= count * area;
        most += static_cast<std::int64_t>(count);
    }
    return most;
}

} // namespace glassplan

#include "batchlayouts.h"

#include "arrangement.h"
#include "singlesize.h"

#include <tbb/parallel_for.h>

#include <map>

namespace glassplan {

namespace {

// 32 MB. A search holds about ten copies of so many, in its pool and its plans.
constexpr std::int64_t mostKeptSlots = 1'000'000;
// The work is counted after so many layouts, so that the threads do not decide which are improved. Each may
// take a table of 45 MB.
constexpr std::size_t layoutsAtOnce = 8;

// Those that hold the panel, by the cost of one panel in a grid. Those that are out of stock come last.
std::vector<std::size_t> rankedSubstrates(const Instance &instance, std::size_t panel)
{
    std::vector<std::tuple<bool, double, std::size_t>> ranked;
    for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
        const Instance::Substrate &glass = instance.substrates[substrate];
        if (const std::int64_t count = gridCount(instance, substrate, panel); count > 0)
            ranked.emplace_back(glass.available == 0, glass.cost / static_cast<double>(count * glass.copies),
                                substrate);
    }
    std::ranges::sort(ranked);
    std::vector<std::size_t> substrates(ranked.size());
    std::ranges::transform(ranked, substrates.begin(), [](const auto &rank) { return std::get<2>(rank); });
    return substrates;
}

// The only inner waste of a grid is the gaps between its panels, and those can be too short.
bool mayHaveSlivers(const Instance &instance, std::size_t panel, std::size_t substrate)
{
    const Blank &blank = instance.substrates[substrate].blank;
    const Length side = instance.step * std::min(instance.panels[panel].width, instance.panels[panel].height);
    return blank.gap > 0 && side.nanometres() - blank.gap < blank.minStrip;
}

Layout soundGrid(const Instance &instance, std::size_t panel, std::size_t substrate)
{
    Layout grid = gridLayout(instance, substrate, panel);
    if (std::int64_t work = 0; mayHaveSlivers(instance, panel, substrate))
        thinToAvoidSlivers(grid, instance, work);
    return grid;
}

} // namespace

bool isCrowded(const Instance &instance)
{
    std::int64_t slots = 0;
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        const std::size_t substrate = rankedSubstrates(instance, panel).front();
        slots += gridCount(instance, substrate, panel) * instance.substrates[substrate].parts;
    }
    return slots > mostKeptSlots;
}

BatchLayouts::BatchLayouts(Instance instance)
    : m_instance(std::move(instance))
{
    for (std::size_t panel = 0; panel < m_instance.panels.size(); ++panel) {
        for (std::size_t substrate = 0; substrate < m_instance.substrates.size(); ++substrate) {
            const std::int64_t most = gridCount(m_instance, substrate, panel);
            m_entries.push_back({mayHaveSlivers(m_instance, panel, substrate)
                                     ? std::ssize(soundGrid(m_instance, panel, substrate).slots)
                                     : most,
                                 most});
        }
    }
}

BatchLayouts::BatchLayouts(Instance instance, std::int64_t work, const Deadline &deadline)
    : BatchLayouts(std::move(instance))
{
    const std::size_t types = m_instance.substrates.size();
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        const Instance::Substrate &glass = m_instance.substrates[index % types];
        const Instance::Panel &size = m_instance.panels[index / types];
        if (m_entries[index].count > 0 && size.rotate && m_instance.rules.mayLieBothWays(index / types))
            m_entries[index].most
                = static_cast<std::int64_t>(Wide(glass.width) * glass.height / (Wide(size.width) * size.height));
    }
    const std::vector<std::size_t> chosen = entriesToKeep();
    std::map<std::size_t, SingleSize> singles;
    for (std::size_t first = 0; first < chosen.size(); first += layoutsAtOnce) {
        const bool mayImprove = work > 0 && !deadline.passed();
        std::vector<SingleSize> found(std::min(layoutsAtOnce, chosen.size() - first));
        tbb::parallel_for(std::size_t(0), found.size(), [&](std::size_t offset) {
            const std::size_t index = chosen[first + offset];
            found[offset] = mayImprove
                ? bestSingleSize(m_instance, index % types, index / types, deadline)
                : SingleSize{soundGrid(m_instance, index / types, index % types), m_entries[index].most};
        });
        for (std::size_t offset = 0; offset < found.size(); ++offset) {
            work -= found[offset].work;
            singles[chosen[first + offset]] = std::move(found[offset]);
        }
    }
    for (auto &[index, single] : singles) {
        const std::int64_t count = std::ssize(single.layout.slots);
        m_entries[index] = {count, single.most, count > m_entries[index].count, m_kept.size()};
        m_kept.push_back(std::move(single.layout));
    }
}

// Each size's best substrate, then each one's second best, and so on.
std::vector<std::size_t> BatchLayouts::entriesToKeep() const
{
    const std::size_t types = m_instance.substrates.size();
    const bool onlyIfOfUse = isCrowded(m_instance);
    std::vector<std::pair<std::size_t, std::size_t>> byRank;
    for (std::size_t panel = 0; panel < m_instance.panels.size(); ++panel) {
        std::size_t rank = 0;
        for (const std::size_t substrate : rankedSubstrates(m_instance, panel)) {
            const std::int64_t demand
                = ceilDiv(m_instance.panels[panel].demand, m_instance.substrates[substrate].copies);
            if (!onlyIfOfUse || ceilDiv(demand, most(panel, substrate)) < ceilDiv(demand, count(panel, substrate)))
                byRank.emplace_back(rank, panel * types + substrate);
            ++rank;
        }
    }
    std::ranges::sort(byRank);
    std::vector<std::size_t> indices;
    std::int64_t slots = 0;
    for (const auto &[rank, index] : byRank) {
        if ((slots += m_entries[index].count) > mostKeptSlots)
            break;
        indices.push_back(index);
    }
    return indices;
}

Layout BatchLayouts::layout(std::size_t panel, std::size_t substrate) const
{
    return isGrid(panel, substrate) ? soundGrid(m_instance, panel, substrate) : m_kept[entry(panel, substrate).kept];
}

} // namespace glassplan

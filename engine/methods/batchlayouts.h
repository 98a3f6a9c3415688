#pragma once

#include "deadline.h"
#include "instance.h"

namespace glassplan {

// Whether one grid of each size already has more panels than a search can keep in memory, as with hundreds of sizes of
// ten thousand to a substrate.
bool isCrowded(const Instance &instance);

// The single-size layout of each size on each substrate. There can be 50,000, so only those are improved and kept that
// the work and the memory allow, each size's most economical substrates first. The others are plain grids.
class BatchLayouts
{
public:
    // This makes only grids.
    explicit BatchLayouts(Instance instance);
    BatchLayouts(Instance instance, std::int64_t work, const Deadline &deadline);

    std::int64_t count(std::size_t panel, std::size_t substrate) const { return entry(panel, substrate).count; }
    // No layout of this kind holds more.
    std::int64_t most(std::size_t panel, std::size_t substrate) const { return entry(panel, substrate).most; }
    bool isGrid(std::size_t panel, std::size_t substrate) const { return !entry(panel, substrate).isImproved; }
    Layout layout(std::size_t panel, std::size_t substrate) const;

    // By size, and then by substrate. Unless the instance is crowded, each size has one at least.
    const std::vector<Layout> &kept() const { return m_kept; }

private:
    struct Entry
    {
        std::int64_t count = 0;
        std::int64_t most = 0;
        bool isImproved = false;
        std::size_t kept = 0; // An improved layout is at this index.
    };

    const Entry &entry(std::size_t panel, std::size_t substrate) const
    {
        return m_entries[panel * m_instance.substrates.size() + substrate];
    }
    std::vector<std::size_t> entriesToKeep() const;

    Instance m_instance;
    std::vector<Entry> m_entries;
    std::vector<Layout> m_kept;
};

} // namespace glassplan

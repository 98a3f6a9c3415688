#include "patternlist.h"

#include "fittingvectors.h"
#include "random.h"

#include <tbb/parallel_for.h>

#include <numeric>
#include <set>

namespace glassplan {

namespace {

// A table's cells grow with the power of its sizes, so with more of them the walk over vectors is faster.
constexpr std::size_t mostSizesInTable = 4;
constexpr std::size_t mostGroups = 20'000;
// The groups are taken in random order, so after the first few it is plain if all would take too long.
constexpr std::size_t firstGroups = 8, groupsTogether = 64;
// Where the work that is needed is not known, it is taken to be so many times what was not enough.
constexpr std::int64_t growthOfWork = 3;
constexpr std::int64_t workOfVectorUnit = 150, workOfEntry = 600;

// The walk tries each part of each vector. Panels that fill so much of a substrate mostly fit, which gives a rough
// count.
constexpr std::size_t areaSteps = 256, areaStepsFilled = 200;
constexpr double usualWorkOfPart = 1300;
constexpr double factorForOrientations = 5; // Under that rule, each way that a size lies has its own vectors.

double partsThatFit(const Instance &instance, std::size_t substrate)
{
    std::array<double, areaStepsFilled> ways{1};
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        const auto steps = 1
            + static_cast<std::size_t>(areaSteps * instance.panels[panel].area()
                                       / instance.substrates[substrate].area());
        const auto most = static_cast<std::size_t>(instance.holds(substrate, panel) ? mostUsable(instance, panel) : 0);
        for (std::size_t area = ways.size(); area-- > 0;) {
            for (std::size_t count = 1; count <= std::min(most, area / steps); ++count)
                ways.at(area) += static_cast<double>(count + 1) * ways.at(area - count * steps);
        }
    }
    return std::accumulate(ways.begin(), ways.end(), 0.0);
}

double workOfWalk(const Instance &instance)
{
    double parts = 0;
    for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate)
        parts += instance.substrates[substrate].available > 0 ? partsThatFit(instance, substrate) : 0;
    return usualWorkOfPart * parts * (instance.rules.oneOrientation ? factorForOrientations : 1);
}

using PatternKey = std::pair<std::size_t, std::vector<PanelCount>>;

} // namespace

PatternList::PatternList(const Instance &instance, const Limits &limits)
    : m_instance(&instance)
{
    std::vector<SizeGroup> groups;
    if (instance.rules.cuts != Cuts::Free)
        groups = groupsOf(instance, mostSizesInTable, mostGroups);
    const bool hasTables = !groups.empty();
    bool isComplete = hasTables && listByTables(std::move(groups), limits);
    // A table holds all that fits, but the walk only what is ordered, which may be far less.
    if (!isComplete && (!hasTables || workOfWalk(instance) < static_cast<double>(limits.work))) {
        m_entries.clear();
        m_joins = {};
        isComplete = listByVectors(limits);
    }
    m_work += workOfEntry * std::ssize(m_entries);
    if (!isComplete)
        m_entries = {};
}

void PatternList::take(GroupList list)
{
    const auto offset = static_cast<std::int32_t>(m_joins.size());
    for (Join join : list.joins) {
        if (join.first != Join::none) {
            join.first += offset;
            join.second += offset;
        }
        m_joins.push_back(join);
    }
    for (Entry &entry : list.entries)
        m_entries.emplace_back(std::move(entry)).source += static_cast<std::size_t>(offset);
}

bool PatternList::listByTables(std::vector<SizeGroup> groups, const Limits &limits)
{
    Random(0).shuffle(groups);
    for (std::size_t done = 0; done < groups.size();) {
        std::vector<GroupList> lists(std::min(done == 0 ? firstGroups : groupsTogether, groups.size() - done));
        const std::int64_t limit = done == 0 ? limits.work / 2 : limits.work;
        tbb::parallel_for(std::size_t(0), lists.size(), [&](std::size_t index) {
            lists[index] = listGroup(*m_instance, groups[done + index], limit, limits.deadline);
        });
        done += lists.size();
        bool isComplete = true;
        for (GroupList &list : lists) {
            m_work += list.work / 2;
            if (!list.isComplete && list.work <= limit)
                return false;
            isComplete &= list.isComplete;
            take(std::move(list));
        }
        if (m_entries.size() > limits.patterns)
            return false;
        const double inAll
            = static_cast<double>(m_work) * static_cast<double>(groups.size()) / static_cast<double>(done);
        if (!isComplete || (done < groups.size() && inAll > static_cast<double>(limits.work))) {
            m_neededWork = std::max(static_cast<std::int64_t>(inAll), limits.work * (isComplete ? 1 : growthOfWork));
            return false;
        }
    }
    addThinned(limits.patterns);
    dropNeedless();
    return true;
}

bool PatternList::listByVectors(const Limits &limits)
{
    const bool mixesAll = m_instance->rules.maxSizes >= std::ssize(m_instance->panels) && !m_instance->rules.apart;
    const double needed = mixesAll ? workOfWalk(*m_instance) : 0;
    if (needed > static_cast<double>(limits.work)) {
        m_neededWork = static_cast<std::int64_t>(std::min(needed, static_cast<double>(unlimited)));
        return false;
    }
    const std::int64_t before = m_work;
    for (std::size_t substrate = 0; substrate < m_instance->substrates.size(); ++substrate) {
        if (m_instance->substrates[substrate].available == 0)
            continue;
        FittingVectors vectors(*m_instance, substrate);
        const FittingVectors::Limits own{.work = (limits.work + before - m_work) / workOfVectorUnit,
                                         .deadline = limits.deadline};
        while (vectors.grow(own) && vectors.complete()) { }
        m_work += vectors.work() * workOfVectorUnit;
        if (!vectors.complete()) {
            if (vectors.work() > own.work)
                m_neededWork = growthOfWork * limits.work;
            return false;
        }
        for (Layout &layout : vectors.useful()) {
            m_entries.push_back({substrate, panelCounts(layout), m_layouts.size()});
            m_layouts.push_back(std::move(layout));
        }
    }
    return m_entries.size() <= limits.patterns;
}

// Each entry goes on to those with one panel fewer of a size whose surplus is limited.
void PatternList::addThinned(std::size_t most)
{
    const std::size_t maximal = m_entries.size();
    std::set<PatternKey> seen;
    for (std::size_t index = 0; index < m_entries.size(); ++index) {
        for (std::size_t size = 0; size < m_entries[index].counts.size(); ++size) {
            const PanelCount &own = m_entries[index].counts[size];
            if (own.count == 1 || m_instance->panels[own.panel].mostCut == unlimited)
                continue;
            Entry thinned = m_entries[index];
            --thinned.counts[size].count;
            if (seen.emplace(thinned.substrate, thinned.counts).second)
                m_entries.push_back(std::move(thinned));
        }
        if (m_entries.size() > most) {
            m_work += workOfEntry * std::ssize(m_entries);
            m_entries.resize(maximal);
            m_heedsSurplus = false;
            return;
        }
    }
}

// A pattern is needless if another has the same panels and some of one more size, at no loss.
void PatternList::dropNeedless()
{
    std::set<PatternKey> needless;
    for (const Entry &entry : m_entries) {
        const bool losesYield = entry.counts.size() == 2 && m_instance->mixedYield != Decimal::whole(1);
        for (std::size_t size = 0; size < entry.counts.size() && !losesYield; ++size) {
            if (m_heedsSurplus && m_instance->panels[entry.counts[size].panel].mostCut != unlimited)
                continue;
            std::vector<PanelCount> fewer = entry.counts;
            fewer.erase(fewer.begin() + static_cast<std::ptrdiff_t>(size));
            needless.emplace(entry.substrate, std::move(fewer));
        }
    }
    std::erase_if(m_entries, [&](const Entry &entry) { return needless.contains({entry.substrate, entry.counts}); });
}

// Returns the space that the join takes.
Box PatternList::lay(std::int32_t join, Coord x, Coord y, std::vector<Slot> &slots) const
{
    const Join &own = m_joins[static_cast<std::size_t>(join)];
    if (own.first == Join::none)
        return boxOf(slots.emplace_back(Slot{own.panel, x, y, own.rotated}), *m_instance);
    const Box first = lay(own.first, x, y, slots);
    const Box second
        = lay(own.second, own.sideBySide ? first.high(Axis::X) : x, own.sideBySide ? y : first.high(Axis::Y), slots);
    return {x, y, std::max(first.high(Axis::X), second.high(Axis::X)),
            std::max(first.high(Axis::Y), second.high(Axis::Y))};
}

Layout PatternList::layoutOf(const Entry &entry) const
{
    if (!m_layouts.empty())
        return m_layouts[entry.source];
    Layout layout{entry.substrate, {}};
    lay(static_cast<std::int32_t>(entry.source), 0, 0, layout.slots);
    return cutBack(std::move(layout), entry.counts);
}

} // namespace glassplan

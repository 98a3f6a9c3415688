#include "grouplist.h"

#include <numeric>
#include <unordered_map>

namespace glassplan {

namespace {

constexpr std::size_t mostGroupCells = 200'000;

class GroupTables
{
public:
    GroupTables(const Instance &instance, const SizeGroup &group)
        : m_instance(instance)
        , m_substrate(group.substrate)
        , m_sizes(group.sizes)
    {
        // The smallest size comes last, since it takes no cells.
        std::ranges::stable_sort(m_sizes, std::greater(),
                                 [&](std::size_t panel) { return instance.panels[panel].area(); });
        const Instance::Substrate &glass = instance.substrates[m_substrate];
        for (const std::size_t panel : std::span(m_sizes).first(m_sizes.size() - 1)) {
            const Instance::Panel &size = instance.panels[panel];
            m_strides.push_back(m_cells);
            m_radices.push_back(
                1 + static_cast<std::size_t>(Wide(glass.width) * glass.height / (Wide(size.width) * size.height)));
            m_cells = std::min(m_cells * m_radices.back(), mostGroupCells);
        }
        m_strides.push_back(0);
    }

    GroupList list(std::int64_t workLimit, const Deadline &deadline)
    {
        if (m_cells == mostGroupCells)
            return {};
        m_most.assign(m_cells, -1);
        m_sources.resize(m_cells);
        const bool isStaged = m_instance.rules.cuts != Cuts::Guillotine;
        for (const Knapsack &knapsack : knapsacks()) {
            for (const Axis axis : isStaged ? std::vector{Axis::X, Axis::Y} : std::vector{Axis::X}) {
                if (!merge(countTable(knapsack, axis, m_cells, workLimit - m_list.work, deadline)))
                    return std::move(m_list);
            }
        }
        for (std::size_t cell = 0; cell < m_cells; ++cell)
            addIfMaximal(cell);
        m_list.isComplete = true;
        return std::move(m_list);
    }

private:
    // There is one for each choice of the way that a size lies, where it may not lie both ways.
    std::vector<Knapsack> knapsacks() const
    {
        const Instance::Substrate &glass = m_instance.substrates[m_substrate];
        std::vector<Knapsack> all{{m_substrate, glass.width, glass.height, {}, m_instance.rules.cuts}};
        for (std::size_t index = 0; index < m_sizes.size(); ++index) {
            std::vector<Shape> shapes;
            addShapes(m_instance, m_substrate, m_sizes[index], 1, shapes);
            for (Shape &shape : shapes)
                shape.value = static_cast<std::int64_t>(m_strides[index]);
            const std::size_t together = m_instance.rules.mayLieBothWays(m_sizes[index]) ? shapes.size() : 1;
            std::vector<Knapsack> longer;
            for (auto shape = shapes.begin(); shape != shapes.end(); shape += std::ptrdiff_t(together)) {
                for (const Knapsack &shorter : all)
                    std::copy_n(shape, together, std::back_inserter(longer.emplace_back(shorter).shapes));
            }
            all = std::move(longer);
        }
        return all;
    }

    bool merge(CountTable table)
    {
        m_list.work += table.work;
        for (std::size_t cell = 0; cell < table.most.size(); ++cell) {
            if (table.most[cell] > m_most[cell]) {
                m_most[cell] = table.most[cell];
                m_sources[cell] = {m_joins.size(), table.layouts[cell]};
            }
        }
        m_joins.push_back(std::move(table.joins));
        return !table.most.empty();
    }

    void addIfMaximal(std::size_t cell)
    {
        const std::int64_t last = std::min<std::int64_t>(m_most[cell], mostUsable(m_instance, m_sizes.back()));
        if (last <= 0)
            return;
        std::vector<PanelCount> counts{{m_sizes.back(), last}};
        for (std::size_t index = 0; index < m_radices.size(); ++index) {
            const std::size_t count = cell / m_strides[index] % m_radices[index];
            const auto usable = static_cast<std::size_t>(mostUsable(m_instance, m_sizes[index]));
            if (count == 0 || count > usable
                || (count < std::min(usable, m_radices[index] - 1) && m_most[cell + m_strides[index]] >= last))
                return;
            counts.push_back({m_sizes[index], static_cast<std::int64_t>(count)});
        }
        std::sort(counts.begin(), counts.end());
        const auto [table, join] = m_sources[cell];
        m_list.entries.push_back({m_substrate, std::move(counts), static_cast<std::size_t>(kept(table, join))});
    }

    // Copies a join and its parts into the list, once.
    std::int32_t kept(std::size_t table, std::int32_t index)
    {
        const std::size_t key = static_cast<std::size_t>(index) * m_joins.size() + table;
        if (const auto known = m_kept.find(key); known != m_kept.end())
            return known->second;
        Join join = m_joins[table][static_cast<std::size_t>(index)];
        if (join.first != Join::none) {
            join.first = kept(table, join.first);
            join.second = kept(table, join.second);
        }
        m_list.joins.push_back(join);
        return m_kept[key] = static_cast<std::int32_t>(m_list.joins.size() - 1);
    }

    const Instance &m_instance;
    std::size_t m_substrate;
    std::vector<std::size_t> m_sizes;
    std::vector<std::size_t> m_strides;
    std::vector<std::size_t> m_radices;
    std::size_t m_cells = 1;
    std::vector<std::int16_t> m_most; // It is the best of all tables.
    std::vector<std::pair<std::size_t, std::int32_t>> m_sources; // Each cell has its table and its join there.
    std::vector<std::vector<Join>> m_joins;
    std::unordered_map<std::size_t, std::int32_t> m_kept;
    GroupList m_list;
};

} // namespace

std::vector<SizeGroup> groupsOf(const Instance &instance, std::size_t mostSizes, std::size_t most)
{
    std::vector<SizeGroup> groups;
    for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
        if (instance.substrates[substrate].available > 0)
            groups.push_back({substrate, {}});
    }
    const auto empty = std::ssize(groups);
    for (std::size_t index = 0; index < groups.size(); ++index) {
        const SizeGroup group = groups[index];
        for (std::size_t panel = group.sizes.empty() ? 0 : group.sizes.back() + 1;
             panel < instance.panels.size() && std::ssize(group.sizes) < instance.rules.maxSizes; ++panel) {
            const auto isApart = [&](std::size_t other) { return instance.rules.keepsApart(panel, other); };
            if (!instance.holds(group.substrate, panel) || std::ranges::any_of(group.sizes, isApart))
                continue;
            if (group.sizes.size() == mostSizes || groups.size() > most)
                return {};
            groups.emplace_back(group).sizes.push_back(panel);
        }
    }
    groups.erase(groups.begin(), groups.begin() + empty);
    return groups;
}

GroupList listGroup(const Instance &instance, const SizeGroup &group, std::int64_t workLimit, const Deadline &deadline)
{
    return GroupTables(instance, group).list(workLimit, deadline);
}

} // namespace glassplan

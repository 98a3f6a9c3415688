#include "groupmerging.h"

#include "arrangement.h"
#include "recreate.h"

#include <cmath>
#include <map>

namespace glassplan {

namespace {

using Sizes = std::vector<std::size_t>;

struct SolePattern
{
    Sizes sizes;
    DraftPattern pattern = {};
    double cost = infinity;
    std::int64_t work = 0;
};

bool mayFormGroup(const Sizes &sizes, const Instance &instance)
{
    return std::ssize(sizes) <= instance.rules.maxSizes && std::ranges::none_of(sizes, [&](std::size_t one) {
               return std::ranges::any_of(sizes,
                                          [&](std::size_t other) { return instance.rules.keepsApart(one, other); });
           });
}

// Raises the count until the panels that each substrate then needs meet the order, and fit.
void trySubstrate(SolePattern &best, std::size_t substrate, const Instance &instance, Random &random,
                  const Deadline &deadline)
{
    const Instance::Substrate &glass = instance.substrates[substrate];
    const double share
        = (best.sizes.size() > 1 ? instance.mixedYield.toDouble() : 1) * static_cast<double>(glass.copies);
    double area = 0;
    for (const std::size_t panel : best.sizes)
        area += instance.panels[panel].area() * static_cast<double>(instance.panels[panel].demand);
    PackingTask task{std::vector<Item>(instance.panels.size()), {{substrate, {}}}, tuning::mergingSteps};
    for (double count = std::ceil(area / share / glass.area()); count * glass.cost < best.cost && !deadline.passed();) {
        bool isPossible = true;
        double nextCount = infinity;
        area = 0;
        for (const std::size_t panel : best.sizes) {
            const Instance::Panel &size = instance.panels[panel];
            const double slots = std::ceil(static_cast<double>(size.demand) / (count * share));
            task.items[panel] = {slots, size.area()};
            area += slots * size.area();
            isPossible &= slots * count * share <= static_cast<double>(size.mostCut);
            if (slots > 1)
                nextCount = std::min(nextCount, std::ceil(static_cast<double>(size.demand) / ((slots - 1) * share)));
        }
        best.work += tuning::workOfItem * std::ssize(best.sizes);
        if (isPossible && area <= glass.area()) {
            Packing packing = recreate(instance, task, Random(random.next()), deadline);
            best.work += packing.work;
            if (packing.complete && avoidSlivers(packing.layouts.front(), instance, best.work)) {
                best.pattern
                    = {std::move(packing.layouts.front()), static_cast<std::int64_t>(count), Generator::Bounded};
                best.cost = count * glass.cost;
            }
            nextCount = std::max(nextCount, std::ceil(count * tuning::mergingGrowth));
        }
        count = std::max(nextCount, count + 1);
    }
}

// Stock is shared among the groups, so a substrate that has a limit comes second.
void findPattern(SolePattern &group, const Instance &instance, Random random, const Deadline &deadline)
{
    for (const bool isLimited : {false, true}) {
        for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate) {
            const std::int64_t available = instance.substrates[substrate].available;
            if (available > 0 && (available != unlimited) == isLimited
                && std::ranges::all_of(group.sizes,
                                       [&](std::size_t panel) { return instance.holds(substrate, panel); }))
                trySubstrate(group, substrate, instance, random, deadline);
        }
        if (group.cost < infinity)
            return;
    }
}

class Merging
{
public:
    Merging(const Instance &instance, WorkBudget &budget, const Random &random)
        : m_instance(instance)
        , m_budget(budget)
        , m_random(random)
    {
    }

    std::vector<Draft> run()
    {
        for (std::size_t panel = 0; panel < m_instance.panels.size(); ++panel)
            m_groups.push_back({{panel}});
        findPatterns(m_groups);
        if (std::ranges::count(m_groups, infinity, &SolePattern::cost) > 0)
            return {};
        m_isMerged.resize(m_groups.size());
        for (std::size_t group = 1; group < m_isMerged.size(); ++group)
            addMerges(group);
        std::vector<Draft> plans;
        while (!m_merges.empty() && !m_budget.outOfTime()) {
            Merge merge = std::move(m_merges.extract(m_merges.begin()).mapped());
            if (m_isMerged[merge.first] || m_isMerged[merge.second] || takesLackingStock(merge))
                continue;
            m_isMerged[merge.first] = m_isMerged[merge.second] = true;
            m_isMerged.push_back(false);
            m_groups.push_back(std::move(merge.group));
            addMerges(m_groups.size() - 1);
            Draft &plan = plans.emplace_back();
            for (std::size_t group = 0; group < m_groups.size(); ++group) {
                if (!m_isMerged[group])
                    plan.push_back(m_groups[group].pattern);
            }
        }
        return plans;
    }

private:
    struct Merge
    {
        std::size_t first = 0;
        std::size_t second = 0;
        SolePattern group;
    };

    bool takesLackingStock(const Merge &merge) const
    {
        const DraftPattern &added = merge.group.pattern;
        std::int64_t used = 0;
        std::int64_t freed = 0;
        for (std::size_t group = 0; group < m_groups.size(); ++group) {
            if (const DraftPattern &pattern = m_groups[group].pattern;
                !m_isMerged[group] && pattern.layout.substrate == added.layout.substrate)
                (group == merge.first || group == merge.second ? freed : used) += pattern.count;
        }
        return added.count > freed && used + added.count > m_instance.substrates[added.layout.substrate].available;
    }

    void findPatterns(std::vector<SolePattern> &groups)
    {
        const Random random(m_random.next());
        inParallel(groups.size(), [&](std::size_t index) {
            findPattern(groups[index], m_instance, random.stream(index), m_budget.deadline());
        });
        for (const SolePattern &group : groups)
            m_budget.spend(group.work / 2);
    }

    // Tries the group with those before it.
    void addMerges(std::size_t group)
    {
        std::vector<std::size_t> partners;
        std::vector<SolePattern> unions;
        for (std::size_t other = group; other-- > 0 && partners.size() < tuning::mergingPartners;) {
            Sizes sizes = m_groups[group].sizes;
            sizes.insert(sizes.end(), m_groups[other].sizes.begin(), m_groups[other].sizes.end());
            if (!m_isMerged[other] && mayFormGroup(sizes, m_instance)) {
                partners.push_back(other);
                unions.push_back({std::move(sizes)});
            }
        }
        findPatterns(unions);
        for (std::size_t index = 0; index < unions.size(); ++index) {
            const double more = unions[index].cost - m_groups[group].cost - m_groups[partners[index]].cost;
            if (more < infinity)
                m_merges.emplace(more, Merge{group, partners[index], std::move(unions[index])});
        }
    }

    const Instance &m_instance;
    WorkBudget &m_budget;
    Random m_random;
    std::vector<SolePattern> m_groups;
    std::vector<bool> m_isMerged;
    std::multimap<double, Merge> m_merges; // The key is what it adds to the cost.
};

} // namespace

std::vector<Draft> mergeGroups(const Instance &instance, WorkBudget &budget, const Random &random)
{
    return Merging(instance, budget, random).run();
}

} // namespace glassplan

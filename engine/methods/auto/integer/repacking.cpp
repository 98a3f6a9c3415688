#include "repacking.h"

namespace glassplan {

namespace {

// All that the remainder wants, shared out over `times` equal substrates.
PackingTask taskFor(const Instance &remainder, std::int64_t times, std::int64_t steps)
{
    PackingTask task{{}, {}, steps, true};
    for (std::size_t panel = 0; panel < remainder.panels.size(); ++panel)
        task.items.push_back(
            {static_cast<double>(ceilDiv(mostUsable(remainder, panel), times)), remainder.panels[panel].area()});
    return task;
}

// The share of the task's glass that its items would fill.
double tightness(const PackingTask &task, const Instance &instance)
{
    double wanted = 0;
    for (std::size_t panel = 0; panel < task.items.size(); ++panel)
        wanted += task.items[panel].amount * instance.panels[panel].area();
    double room = 0;
    for (const Layout &layout : task.layouts)
        room += instance.substrates[layout.substrate].area();
    return wanted / room;
}

// One pattern for each substrate, fullest first, without the panels that earlier ones have supplied.
Draft singled(const Draft &loose, const Instance &remainder)
{
    std::vector<std::int64_t> wanted;
    for (std::size_t panel = 0; panel < remainder.panels.size(); ++panel)
        wanted.push_back(mostUsable(remainder, panel));
    Draft singles;
    for (const DraftPattern &pattern : loose) {
        for (std::int64_t copy = 0; copy < pattern.count; ++copy) {
            DraftPattern single{pattern.layout, 1, pattern.generator};
            std::erase_if(single.layout.slots, [&](const Slot &slot) { return wanted[slot.panel]-- <= 0; });
            if (!single.layout.slots.empty())
                singles.push_back(std::move(single));
        }
    }
    std::stable_sort(singles.begin(), singles.end(), [&](const DraftPattern &a, const DraftPattern &b) {
        return filledArea(a.layout, remainder) > filledArea(b.layout, remainder);
    });
    return singles;
}

// The substrates of `loose`, made cheaper: less one, or with one of another type.
std::vector<Layout> cheaper(Draft loose, const Instance &remainder, Random &random)
{
    const double cost = glassCostOf(loose, remainder);
    const std::size_t type = loose[random.chance(0.5) ? loose.size() - 1 : random.below(loose.size())].layout.substrate;
    loose.erase(std::find_if(loose.rbegin(), loose.rend(),
                             [&](const DraftPattern &pattern) { return pattern.layout.substrate == type; })
                    .base()
                - 1);
    if (remainder.substrates.size() > 1 && loose.size() > 1 && random.chance(tuning::chanceOfDroppingTwo))
        loose.pop_back();
    for (std::size_t tries = 2 * (remainder.substrates.size() - 1); tries > 0; --tries) {
        loose.push_back({{random.below(remainder.substrates.size()), {}}, 1});
        if (glassCostOf(loose, remainder) >= cost * (1 - tuning::rounding))
            loose.pop_back();
    }
    std::vector<Layout> layouts;
    for (DraftPattern &pattern : loose)
        layouts.push_back(std::move(pattern.layout));
    return layouts;
}

} // namespace

Repacking::Repacking(const SearchSpace &space, const Bounds &bounds, Incumbent &incumbent, WorkBudget &budget,
                     Random &random)
    : m_space(space)
    , m_bounds(bounds)
    , m_incumbent(incumbent)
    , m_budget(budget)
    , m_random(random)
{
}

// Two searches, so that a second core has work, whatever the number of threads.
Draft Repacking::pack(const PackingTask &task, std::int64_t times)
{
    if (!m_space.mayUse(Generator::Recreate) || task.layouts.empty()
        || tightness(task, m_instance) > 1 + tuning::rounding)
        return {};
    std::vector<Packing> results
        = recreateAll(m_instance, std::array{task, task}, Random(m_random.next()), m_budget.deadline());
    m_budget.spend(std::max(results[0].work, results[1].work));
    Packing &result = results[0].complete ? results[0] : results[1];
    if (!result.complete)
        return {};
    Draft draft;
    for (Layout &layout : result.layouts)
        draft.push_back({std::move(layout), times, Generator::Recreate});
    std::int64_t work = 0;
    const bool isSound = avoidSlivers(draft, m_instance, work);
    m_budget.spend(work);
    return isSound ? draft : Draft();
}

void Repacking::saveGlass(const Draft &fixed, const Draft &loose, std::int64_t steps)
{
    const Instance remainder = remainderAfter(fixed, m_instance);
    const double fixedCost = glassCostOf(fixed, m_instance);
    Draft singles = singled(loose, remainder);
    while (!singles.empty()) {
        if (fixedCost + glassCostOf(singles, remainder) < m_incumbent.leastGlassCost() + glassStepOf(m_instance) / 2)
            m_incumbent.offer(joined(fixed, singles));
        if (hasMetBound())
            return;
        PackingTask task = taskFor(remainder, 1, steps);
        task.layouts = cheaper(singles, remainder, m_random);
        singles = singled(pack(task, 1), remainder);
    }
}

void Repacking::saveGlass(const Pool &pool, std::int64_t steps)
{
    // Substrates with room to spare are the likeliest to take more.
    Draft fixed = m_incumbent.leastGlass();
    const MasterLp::Solution &lp = pool.solution();
    std::vector<std::pair<double, std::size_t>> candidates;
    for (std::size_t index = 0; index < fixed.size(); ++index) {
        const Layout &layout = fixed[index].layout;
        const double spare = tuning::leastSpareShare
            + std::max(0.0, pool.reducedCost(columnOf(fixed[index])) / lp.prices.leastWorth[layout.substrate]);
        for (std::int64_t copy = 0; copy < std::min(fixed[index].count, tuning::mostCopiesRepacked); ++copy)
            candidates.emplace_back(-spare * m_random.real() / static_cast<double>(1 + copy), index);
    }
    std::sort(candidates.begin(), candidates.end());
    Draft loose;
    std::int64_t panels = 0;
    const std::int64_t most = m_random.between(tuning::leastPanelsRepacked, tuning::mostPanelsRepacked);
    for (const auto &[spare, index] : candidates) {
        if (loose.size() >= tuning::leastSubstratesRepacked && panels >= most)
            break;
        panels += std::ssize(fixed[index].layout.slots);
        --fixed[index].count;
        loose.push_back({fixed[index].layout, 1, fixed[index].generator});
    }
    saveGlass(fixed, loose, steps);
}

bool Repacking::mergePatterns()
{
    const Draft best = m_incumbent.best();
    std::vector<std::tuple<double, std::size_t, std::size_t>> pairs;
    const auto without = [&](std::size_t first, std::size_t second) {
        Draft others = best;
        others[first].count = others[second].count = 0;
        return others;
    };
    const auto taskOf = [&](std::size_t first, std::size_t second) {
        PackingTask task = taskFor(remainderAfter(without(first, second), m_instance),
                                   best[first].count + best[second].count, tuning::mergeSteps);
        task.layouts = {best[best[first].count > best[second].count ? first : second].layout};
        return task;
    };
    for (std::size_t first = 0; first < best.size() && best.size() <= tuning::mostPatternsToMerge; ++first) {
        for (std::size_t second = 0; second < first; ++second) {
            if (best[first].layout.substrate == best[second].layout.substrate)
                pairs.emplace_back(tightness(taskOf(first, second), m_instance), first, second);
        }
    }
    std::sort(pairs.begin(), pairs.end());
    pairs.resize(std::min(pairs.size(), tuning::mergeTries));
    for (const auto &[tight, first, second] : pairs) {
        if (const Draft packed = pack(taskOf(first, second), best[first].count + best[second].count); !packed.empty())
            m_incumbent.offer(joined(without(first, second), packed));
        if (m_incumbent.best().size() < best.size())
            return true;
    }
    return false;
}

} // namespace glassplan

#include "dive.h"

#include "pricing.h"

#include <cmath>

namespace glassplan {

namespace {

class Dive
{
public:
    Dive(const DiveEffort &effort, const SearchSpace &space, const Pool &pool, WorkBudget &budget, Random &random)
        : m_effort(effort)
        , m_space(space)
        , m_pool(pool)
        , m_budget(budget)
        , m_random(random)
    {
    }

    void run(Repacking &repacking, Incumbent &incumbent)
    {
        roundDown(m_pool, m_effort.noise);
        Draft last = roundedUp(m_pool);
        std::unique_ptr<Pool> rest;
        while (!m_budget.outOfTime()) {
            rest = narrowed(rest ? *rest : m_pool);
            if (!rest || !solve(*rest, incumbent.leastGlassCost()))
                break;
            if (!roundDown(*rest, 0)) {
                last = roundedUp(*rest);
                const bool isHopeless = glassCostOf(m_fixed, m_instance) + rest->solution().cost
                    > incumbent.leastGlassCost() + glassStepOf(m_instance) * tuning::hopelessInSteps;
                if (isHopeless && m_effort.pricingRounds > 0)
                    return;
                if (rest->solution().cost < tuning::substratesToRepack * dearestCost(m_instance))
                    repacking.saveGlass(m_fixed, last, m_effort.steps);
                if (repacking.hasMetBound() || !fixFullest(*rest))
                    break;
            }
            last = roundedUp(*rest);
        }
        // Cut short, the LP's uses rounded up still make a plan.
        incumbent.offer(joined(m_fixed, last));
    }

private:
    // Returns false if there was no whole substrate to fix.
    bool roundDown(const Pool &relaxation, double noise)
    {
        m_taken.clear();
        const std::size_t before = m_fixed.size();
        for (const MasterLp::Use &use : relaxation.solution().uses) {
            const auto whole
                = static_cast<std::int64_t>(use.amount + tuning::nearlyWhole) - (m_random.chance(noise / 2) ? 1 : 0);
            if (whole > 0)
                fix(relaxation, use.id, whole);
        }
        return m_fixed.size() > before;
    }

    void fix(const Pool &relaxation, std::size_t index, std::int64_t count)
    {
        m_fixed.push_back(relaxation.patternAt(index, count));
        m_taken[index] = count;
    }

    Draft roundedUp(const Pool &relaxation)
    {
        std::vector<MasterLp::Use> uses = relaxation.solution().uses;
        for (MasterLp::Use &use : uses)
            use.amount -= static_cast<double>(m_taken[use.id]);
        std::stable_sort(uses.begin(), uses.end(), [](const auto &a, const auto &b) { return a.amount > b.amount; });
        Draft draft;
        for (const MasterLp::Use &use : uses) {
            if (use.amount > tuning::negligible)
                draft.push_back(relaxation.patternAt(use.id, static_cast<std::int64_t>(std::ceil(use.amount))));
        }
        return draft;
    }

    bool fixFullest(const Pool &rest)
    {
        std::vector<MasterLp::Use> uses = rest.solution().uses;
        std::erase_if(uses, [&](const MasterLp::Use &use) {
            return use.amount < tuning::negligible
                || rest.instance().substrates[rest.entries()[use.id].column.substrate].available == 0;
        });
        for (MasterLp::Use &use : uses)
            use.amount *= 1 + m_effort.noise * m_random.real();
        std::stable_sort(uses.begin(), uses.end(), [](const auto &a, const auto &b) { return a.amount > b.amount; });
        // A long way from the end, several that do not compete for panels go at once.
        const double substratesLeft = rest.solution().cost / dearestCost(m_instance);
        const std::size_t most = m_fixed.size() + 1
            + static_cast<std::size_t>(substratesLeft
                                       / (m_effort.pricingRounds > 0 ? tuning::substratesForPricedFixing
                                                                     : tuning::substratesForFixing));
        Instance left = rest.instance();
        for (const MasterLp::Use &use : uses) {
            const Column &column = rest.entries()[use.id].column;
            const auto isWanted = [&](const PanelCount &size) { return size.count <= left.panels[size.panel].demand; };
            if (m_fixed.size() == most)
                break;
            if (&use != &uses.front()
                && (left.substrates[column.substrate].available == 0
                    || !std::all_of(column.counts.begin(), column.counts.end(), isWanted)))
                continue;
            fix(rest, use.id, 1);
            --left.substrates[column.substrate].available;
            for (const PanelCount &size : column.counts)
                left.panels[size.panel].demand -= size.count;
        }
        return !uses.empty();
    }

    std::unique_ptr<Pool> narrowed(const Pool &wider)
    {
        if (meetsOrder(m_fixed, m_instance))
            return nullptr;
        auto rest = std::make_unique<Pool>(remainderAfter(m_fixed, m_instance), true);
        for (std::size_t index = 0; index < m_space.batch.kept().size(); ++index)
            rest->add(m_pool.entries()[index], true);
        m_budget.spend(tuning::workOfInheriting * static_cast<std::int64_t>(rest->addBestOf(wider)));
        return rest;
    }

    bool solve(Pool &rest, double costToBeat)
    {
        const double fixedCost = glassCostOf(m_fixed, m_instance);
        for (int round = 0;; ++round) {
            if (!rest.solve(m_budget))
                return false;
            // With most of the slack still in hand, new patterns can wait.
            const double slack = costToBeat - glassStepOf(m_instance) - m_pool.solution().cost;
            const bool isOnCourse
                = fixedCost + rest.solution().cost < m_pool.solution().cost + slack * tuning::shareOfSlack;
            if (round == m_effort.pricingRounds || isOnCourse || !m_space.mayUse(Generator::Bounded)
                || !addBoundedPatterns(rest))
                return true;
        }
    }

    // The table's best layouts and the LP's own, cut back to what is wanted and filled up again.
    bool addBoundedPatterns(Pool &rest)
    {
        const MasterLp::Solution &lp = rest.solution();
        const Instance &instance = rest.instance();
        std::vector<Layout> starts;
        if (m_space.mayUse(Generator::Table) && instance.rules.cuts != Cuts::Free) {
            const PricingEffort effort{.points = tuning::firstPoints,
                                       .layouts = tuning::diveLayouts,
                                       .share = tuning::diveShareOfLeastWorth,
                                       .branching = tuning::diveBranching,
                                       .mostBytes = m_pool.spareBytes()};
            Priced priced = price(instance, lp.prices, effort, m_random, m_budget.deadline());
            m_budget.spend(priced.work);
            starts = std::move(priced.layouts);
        }
        bool added = false;
        for (const Layout &layout : starts)
            added = rest.addIfBetter(layout, Generator::Table) || added;
        m_random.shuffle(starts);
        starts.resize(std::min(starts.size(), tuning::startsFromTable));
        for (int count = 0; count < tuning::startsFromLp; ++count)
            starts.push_back(rest.patternAt(lp.uses[m_random.below(lp.uses.size())].id, 1).layout);

        std::vector<Item> items;
        for (std::size_t panel = 0; panel < instance.panels.size(); ++panel)
            items.push_back({lp.prices.ofPanels[panel] > 0 ? static_cast<double>(mostUsable(instance, panel)) : 0,
                             lp.prices.ofPanels[panel]});
        std::vector<PackingTask> tasks(starts.size(), {items, {}, tuning::boundedSteps});
        for (std::size_t index = 0; index < starts.size(); ++index)
            tasks[index].layouts = {std::move(starts[index])};
        for (Packing &result : recreateAll(instance, tasks, Random(m_random.next()), m_budget.deadline())) {
            m_budget.spend(result.work);
            added = rest.addIfBetter(std::move(result.layouts.front()), Generator::Bounded) || added;
        }
        return added;
    }

    DiveEffort m_effort;
    const SearchSpace &m_space;
    const Instance &m_instance = m_space.instance;
    const Pool &m_pool;
    WorkBudget &m_budget;
    Random &m_random;
    Draft m_fixed;
    std::unordered_map<std::size_t, std::int64_t> m_taken; // So many are fixed of each of the present LP's columns.
};

} // namespace

void dive(const DiveEffort &effort, const SearchSpace &space, const Pool &pool, Repacking &repacking,
          Incumbent &incumbent, WorkBudget &budget, Random &random)
{
    Dive(effort, space, pool, budget, random).run(repacking, incumbent);
}

} // namespace glassplan

#include "batch.h"

#include "layoutlist.h"
#include "singlesize.h"
#include "verifier.h"

namespace glassplan {

namespace {

class BatchPlanner
{
public:
    BatchPlanner(const Run &run, const std::vector<Layout> &layouts, bool gridOnly)
        : m_run(run)
        , m_instance(run.instance())
        , m_layouts(layouts)
        , m_lotsOfPanel(m_instance.panels.size())
    {
        for (const Lot &lot : existingLots(run)) {
            const std::vector<Slot> &slots = lot.layout.slots;
            const auto differs = [&](const Slot &slot) {
                return slot.panel != slots[0].panel || (gridOnly && slot.rotated != slots[0].rotated);
            };
            if (std::none_of(slots.begin(), slots.end(), differs))
                add(lot);
        }
        if (!run.job().rules.onlyExistingPatterns) {
            for (const Layout &layout : layouts)
                add({layout, 0, "batch"});
        }
    }

    Draft plan() const
    {
        Draft best;
        std::int64_t sparePatterns = m_instance.maxPatterns - std::ssize(m_instance.panels);
        bool hasChoice = false;
        for (std::size_t panel = 0; panel < m_lotsOfPanel.size(); ++panel) {
            const Draft lots = cheapest(panel, sparePatterns > 0);
            sparePatterns -= std::ssize(lots) - 1;
            best.insert(best.end(), lots.begin(), lots.end());
            hasChoice = hasChoice || m_lotsOfPanel[panel].size() > 1;
        }
        if (hasChoice && (m_instance.panels.size() <= 30 || !faultsOf(best).empty())) {
            Draft joint = solveJointly();
            if (faultsOf(joint).empty() && (!faultsOf(best).empty() || costOf(joint) < costOf(best)))
                best = std::move(joint);
        }
        return best;
    }

    std::vector<Pattern> checkedPlan() const
    {
        const std::int64_t sizes = std::ssize(m_instance.panels);
        if (sizes > m_instance.maxPatterns) {
            throw Error(Message("batch.patterns",
                                "Batch needs a pattern for each of the %1 sizes, but the most patterns is %2.")
                            .arg(sizes)
                            .arg(m_instance.maxPatterns),
                        Failure::Impossible);
        }
        for (std::size_t panel = 0; panel < m_lotsOfPanel.size(); ++panel) {
            if (m_lotsOfPanel[panel].empty()) {
                throw Error(
                    Message("batch.no-pattern",
                            "Batch cannot cut \"%1\": no allowed pattern on an available substrate holds it alone.")
                        .arg(m_run.job().panels[panel].name),
                    Failure::Impossible);
            }
        }
        const Draft draft = plan();
        std::vector<Message> faults = faultsOf(draft);
        if (faults.empty())
            return patternsOf(draft, m_run);
        faults.insert(
            faults.begin(),
            Message("batch.breaks-rules", "No batch plan that meets the rules was found. The nearest breaks these:"));
        MipSettings settings;
        settings.nodeLimit = 0;
        const Covering relaxed = cover(false, settings);
        if (relaxed.bound == infinity && m_instance.cuts != Cuts::Free) {
            faults.front() = Message("batch.impossible", "Batch cannot meet the rules. The nearest plan breaks these:");
            throw Error(faults, Failure::Impossible);
        }
        throw Error(faults, Failure::NotFound);
    }

private:
    void add(const Lot &lot)
    {
        if (m_instance.substrates[lot.layout.substrate].available > 0)
            m_lotsOfPanel[lot.layout.slots[0].panel].push_back(lot);
    }

    double costOf(const Draft &draft) const
    {
        const auto setups = std::count_if(draft.begin(), draft.end(), [](const Lot &lot) { return !lot.existing; });
        return glassCostOf(draft, m_instance) + m_instance.setupCost * static_cast<double>(setups);
    }

    std::vector<Message> faultsOf(const Draft &draft) const
    {
        Plan plan;
        plan.job = m_run.job();
        plan.patterns = patternsOf(draft, m_run);
        return planFaults(plan);
    }

    // `amount` on one pattern, with fewer panels to a substrate if `most` calls for it.
    std::optional<Lot> fitted(Lot lot, std::int64_t amount, std::int64_t most) const
    {
        for (; !lot.layout.slots.empty(); lot.layout.slots.pop_back()) {
            lot.count = ceilDiv(amount, std::ssize(lot.layout.slots));
            if (lot.count * std::ssize(lot.layout.slots) <= most)
                return lot;
            if (lot.existing)
                break;
        }
        return std::nullopt;
    }

    // One pattern, or one for the bulk and one for the rest.
    Draft cheapest(std::size_t panel, bool mayUseTwo) const
    {
        const Instance::Panel &size = m_instance.panels[panel];
        Draft best;
        double leastCost = infinity;
        const auto consider = [&](Draft draft) {
            if (const double cost = costOf(draft);
                cost < leastCost || (cost == leastCost && draft.size() < best.size())) {
                leastCost = cost;
                best = std::move(draft);
            }
        };
        for (Lot bulk : m_lotsOfPanel[panel]) {
            if (const std::optional<Lot> all = fitted(bulk, size.demand, size.mostCut))
                consider({*all});
            bulk.count = size.demand / std::ssize(bulk.layout.slots);
            const std::int64_t made = bulk.count * std::ssize(bulk.layout.slots);
            if (!mayUseTwo || made == 0 || made == size.demand)
                continue;
            for (const Lot &other : m_lotsOfPanel[panel]) {
                if (const std::optional<Lot> rest = fitted(other, size.demand - made, size.mostCut - made))
                    consider({bulk, *rest});
            }
        }
        return best;
    }

    Draft allLots() const
    {
        Draft lots;
        for (const Draft &some : m_lotsOfPanel)
            lots.insert(lots.end(), some.begin(), some.end());
        return lots;
    }

    Covering cover(bool withSurplusLimits, const MipSettings &settings) const
    {
        Instance instance = m_instance;
        for (Instance::Panel &panel : instance.panels)
            panel.mostCut = withSurplusLimits ? panel.mostCut : unlimited;
        std::vector<Column> columns;
        for (const Lot &lot : allLots())
            columns.push_back(columnOf(lot));
        return solveCovering(instance, columns, {settings});
    }

    Draft solveJointly() const
    {
        MipSettings settings;
        settings.deadline = m_run.deadline();
        settings.nodeLimit = 100;
        const Covering covering = cover(m_run.job().rules.onlyExistingPatterns, settings);
        Draft draft = allLots();
        for (std::size_t index = 0; index < covering.counts.size(); ++index)
            draft[index].count = covering.counts[index];
        dropSpareSubstrates(draft, m_instance);
        limitSurplus(draft, m_instance, m_layouts);
        return draft;
    }

    const Run &m_run;
    const Instance &m_instance;
    const std::vector<Layout> &m_layouts;
    std::vector<Draft> m_lotsOfPanel;
};

} // namespace

Draft batchDraft(Run &run)
{
    return BatchPlanner(run, run.batchLayouts(), false).plan();
}

std::vector<Pattern> batchPatterns(Run &run)
{
    return BatchPlanner(run, run.batchLayouts(), false).checkedPlan();
}

void solveBatch(Run &run)
{
    run.offer(batchPatterns(run));
}

void solveBatchGrid(Run &run)
{
    const Instance &instance = run.instance();
    LayoutList grids;
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        for (std::size_t substrate = 0; substrate < instance.substrates.size(); ++substrate)
            grids.add(gridLayout(instance, substrate, panel));
    }
    run.offer(BatchPlanner(run, grids.take(), true).checkedPlan());
}

void reportBatch(Run &run)
{
    const Observer &observer = run.observer();
    if (!observer.batch)
        return;
    try {
        SolveOptions options;
        options.method = "batch";
        Run batch(run.job(), options, {}, {});
        batch.offer(batchPatterns(run));
        observer.batch(batch.result());
    } catch (const Error &error) {
        if (observer.noBatch)
            observer.noBatch(error);
    }
}

} // namespace glassplan

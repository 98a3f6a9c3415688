#include "batchplanner.h"

#include "arrangement.h"
#include "verifier.h"

#include <numeric>

namespace glassplan {

namespace {

// Up to so many sizes CBC is quick enough to be asked even where the rules do not call for it.
constexpr std::size_t sizesForCbc = 30;
// Beyond so many ways to cut the sizes CBC takes seconds, so it is the last resort.
constexpr std::size_t sourcesForCbc = 2000;
constexpr int nodesForBatch = 100;

} // namespace

BatchPlanner::BatchPlanner(const Run &run, const BatchLayouts &layouts, bool gridOnly)
    : m_run(run)
    , m_instance(run.instance())
    , m_layouts(layouts)
    , m_existing(existingDraft(run))
    , m_sourcesOfPanel(m_instance.panels.size())
{
    for (const DraftPattern &pattern : m_existing) {
        const std::vector<Slot> &slots = pattern.layout.slots;
        const auto differs = [&](const Slot &slot) {
            return slot.panel != slots[0].panel || (gridOnly && slot.rotated != slots[0].rotated);
        };
        if (std::ranges::none_of(slots, differs))
            add({slots[0].panel, pattern.layout.substrate, std::ssize(slots),
                 m_instance.substrates[pattern.layout.substrate].copies, &pattern});
    }
    for (std::size_t panel = 0; panel < m_instance.panels.size() && !run.job().rules.onlyExistingPatterns; ++panel) {
        for (std::size_t substrate = 0; substrate < m_instance.substrates.size(); ++substrate)
            add({panel, substrate, layouts.count(panel, substrate), m_instance.substrates[substrate].copies});
    }
    m_best = choose();
    dropSurplus(m_best);
}

void BatchPlanner::add(const Source &source)
{
    if (source.capacity > 0 && m_instance.substrates[source.substrate].available > 0) {
        m_sourcesOfPanel[source.panel].push_back(source);
        ++m_sourceCount;
    }
}

BatchPlanner::Uses BatchPlanner::choose() const
{
    Uses best = sizeBySize(false);
    const auto consider = [&](Uses other) {
        if (meetsRules(other) && (!meetsRules(best) || costOf(other) < costOf(best)))
            best = std::move(other);
    };
    if (!meetsRules(best) && m_sourceCount > sourcesForCbc)
        consider(sizeBySize(true));
    const bool hasChoice
        = std::ranges::any_of(m_sourcesOfPanel, [](const auto &sources) { return sources.size() > 1; });
    if (hasChoice && (m_instance.panels.size() <= sizesForCbc || !meetsRules(best)))
        consider(solveJointly());
    if (!meetsRules(best))
        consider(sizeBySize(true));
    return best;
}

BatchPlanner::Uses BatchPlanner::sizeBySize(bool withinStock) const
{
    Stock stock;
    for (const Instance::Substrate &substrate : m_instance.substrates)
        stock.push_back(withinStock ? substrate.available : unlimited);
    std::vector<std::size_t> panels(m_instance.panels.size());
    std::iota(panels.begin(), panels.end(), 0);
    // Those with the least choice, and then the largest orders, get the stock first.
    if (withinStock) {
        std::ranges::stable_sort(panels, {}, [&](std::size_t panel) {
            const Instance::Panel &size = m_instance.panels[panel];
            return std::pair(m_sourcesOfPanel[panel].size(), -size.area() * static_cast<double>(size.demand));
        });
    }
    Uses all;
    std::int64_t sparePatterns = m_instance.maxPatterns - std::ssize(panels);
    for (const std::size_t panel : panels) {
        const Uses uses = cheapest(panel, sparePatterns > 0, stock);
        sparePatterns -= std::ssize(uses) - 1;
        for (const Use &use : uses) {
            stock[use.source->substrate] -= use.count;
            all.push_back(use);
        }
    }
    return all;
}

// One pattern, or one for the bulk and one for the rest.
BatchPlanner::Uses BatchPlanner::cheapest(std::size_t panel, bool mayUseTwo, const Stock &stock) const
{
    const Instance::Panel &size = m_instance.panels[panel];
    Uses best;
    double leastCost = infinity;
    const auto consider = [&](std::initializer_list<Use> uses) {
        const Use &first = *uses.begin();
        for (const Use &use : uses) {
            const bool sharesStock = &use != &first && use.source->substrate == first.source->substrate;
            if (use.count + (sharesStock ? first.count : 0) > stock[use.source->substrate])
                return;
        }
        if (const double cost = costOf(uses); cost < leastCost || (cost == leastCost && uses.size() < best.size())) {
            leastCost = cost;
            best = uses;
        }
    };
    for (const Source &source : m_sourcesOfPanel[panel]) {
        if (const std::optional<Use> all = fitted(source, size.demand, size.mostCut))
            consider({*all});
        const Use bulk{&source, source.capacity,
                       std::min(size.demand / (source.capacity * source.copies), stock[source.substrate])};
        const std::int64_t made = bulk.made();
        if (!mayUseTwo || made == 0 || made == size.demand || costOf({bulk}) >= leastCost)
            continue;
        for (const Source &other : m_sourcesOfPanel[panel]) {
            if (const std::optional<Use> rest = fitted(other, size.demand - made, size.mostCut - made))
                consider({bulk, *rest});
        }
    }
    return best;
}

// `amount` on one pattern, with fewer panels to a substrate if `most` calls for it.
std::optional<BatchPlanner::Use> BatchPlanner::fitted(const Source &source, std::int64_t amount, std::int64_t most)
{
    amount = ceilDiv(amount, source.copies);
    most /= source.copies;
    for (std::int64_t each = source.capacity; each > 0;) {
        const std::int64_t count = ceilDiv(amount, each);
        if (count * each <= most)
            return Use{&source, each, count};
        each = source.existing ? 0 : most / count;
    }
    return std::nullopt;
}

BatchPlanner::Uses BatchPlanner::solveJointly() const
{
    // Only an existing pattern cannot be thinned out afterwards.
    Instance instance = m_instance;
    for (Instance::Panel &panel : instance.panels)
        panel.mostCut = m_run.job().rules.onlyExistingPatterns ? panel.mostCut : unlimited;
    Uses uses;
    std::vector<Column> columns;
    for (const std::vector<Source> &sources : m_sourcesOfPanel) {
        for (const Source &source : sources) {
            uses.push_back({&source, source.capacity, 0});
            columns.push_back({source.substrate, {{source.panel, source.capacity}}, source.existing != nullptr});
        }
    }
    MipSettings settings;
    settings.deadline = m_run.deadline();
    settings.nodeLimit = nodesForBatch;
    const ColumnCounts counts = solveCovering(instance, columns, {settings}).counts;
    for (std::size_t index = 0; index < counts.size(); ++index)
        uses[index].count = counts[index];
    std::erase_if(uses, [](const Use &use) { return use.count == 0; });

    std::vector<std::int64_t> excess;
    for (const Instance::Panel &panel : m_instance.panels)
        excess.push_back(-panel.mostCut);
    for (const Use &use : uses)
        excess[use.source->panel] += use.made();
    // A size with too much surplus loses all of it: first whole substrates, then a panel from each substrate of a
    // pattern, and last some panels from substrates that then need a pattern of their own.
    std::ranges::stable_sort(uses, {}, &Use::count);
    for (std::size_t panel = 0; panel < excess.size(); ++panel) {
        const Instance::Panel &size = m_instance.panels[panel];
        excess[panel] = excess[panel] > 0 ? excess[panel] + size.mostCut - size.demand : 0;
    }
    Uses parts;
    for (Use &use : uses) {
        std::int64_t left = excess[use.source->panel] / use.source->copies;
        excess[use.source->panel] -= std::min(left, use.count * use.each) * use.source->copies;
        const std::int64_t whole = std::min(use.count, left / use.each);
        use.count -= whole;
        left -= whole * use.each;
        if (use.count == 0)
            continue;
        use.each -= left / use.count;
        if ((left %= use.count) == 0)
            continue;
        parts.push_back(left <= use.each ? Use{use.source, use.each - left, 1} : Use{use.source, use.each - 1, left});
        use.count -= parts.back().count;
    }
    uses.insert(uses.end(), parts.begin(), parts.end());
    std::erase_if(uses, [](const Use &use) { return use.count == 0 || use.each == 0; });
    return uses;
}

// It goes only as far as takes no other pattern.
void BatchPlanner::dropSurplus(Uses &uses) const
{
    std::vector<std::int64_t> surplus;
    for (const Instance::Panel &panel : m_instance.panels)
        surplus.push_back(-panel.demand);
    for (const Use &use : uses)
        surplus[use.source->panel] += use.made();
    for (Use &use : uses) {
        std::int64_t &spare = surplus[use.source->panel];
        const std::int64_t bySlot = use.count * use.source->copies;
        const std::int64_t fewer = use.isExisting() ? 0 : std::clamp<std::int64_t>(spare / bySlot, 0, use.each - 1);
        use.each -= fewer;
        spare -= fewer * bySlot;
    }
}

// A layout that was found need not be the best there is, so this takes the most that any could hold.
bool BatchPlanner::isProvenImpossible() const
{
    if (lacksRoomForSurplus(m_instance))
        return true;
    Instance instance = m_instance;
    std::vector<Column> columns;
    for (std::size_t panel = 0; panel < instance.panels.size(); ++panel) {
        instance.panels[panel].mostCut = unlimited;
        for (const Source &source : m_sourcesOfPanel[panel]) {
            const std::int64_t most = source.existing ? source.capacity : m_layouts.most(panel, source.substrate);
            columns.push_back({source.substrate, {{panel, most}}});
        }
    }
    MipSettings settings;
    settings.deadline = m_run.deadline();
    settings.nodeLimit = 0;
    return solveCovering(instance, columns, {settings}).bound == infinity;
}

double BatchPlanner::costOf(const Uses &uses) const
{
    double cost = 0;
    for (const Use &use : uses) {
        cost += m_instance.substrates[use.source->substrate].cost * static_cast<double>(use.count)
            + (use.isExisting() ? 0 : m_instance.setupCost);
    }
    return cost;
}

bool BatchPlanner::meetsRules(const Uses &uses) const
{
    std::vector<Column> columns;
    ColumnCounts counts;
    for (const Use &use : uses) {
        columns.push_back({use.source->substrate, {{use.source->panel, use.each}}});
        counts.push_back(use.count);
    }
    return MasterProblem(m_instance).allows(columns, counts);
}

std::int64_t BatchPlanner::placements() const
{
    return std::transform_reduce(m_best.begin(), m_best.end(), std::int64_t(0), std::plus(), [&](const Use &use) {
        return use.each * m_instance.substrates[use.source->substrate].parts;
    });
}

DraftPattern BatchPlanner::patternAt(const Use &use) const
{
    const Source &source = *use.source;
    DraftPattern pattern = source.existing
        ? *source.existing
        : DraftPattern{m_layouts.layout(source.panel, source.substrate), 0, Generator::Batch};
    pattern.count = use.count;
    if (use.each == source.capacity)
        return pattern;
    Layout thinned = pattern.layout;
    thinned.slots.resize(static_cast<std::size_t>(use.each));
    if (std::int64_t work = 0; !avoidSlivers(thinned, m_instance, work))
        return pattern;
    return {std::move(thinned), use.count, pattern.generator};
}

Draft BatchPlanner::draft() const
{
    Draft draft;
    for (const Use &use : m_best)
        draft.push_back(patternAt(use));
    return draft;
}

std::vector<Pattern> BatchPlanner::patterns() const
{
    const std::int64_t sizes = std::ssize(m_instance.panels);
    if (sizes > m_instance.maxPatterns)
        throw tooFewPatternsForBatch(sizes, m_instance.maxPatterns);
    for (std::size_t panel = 0; panel < m_sourcesOfPanel.size(); ++panel) {
        if (m_sourcesOfPanel[panel].empty()) {
            throw Error(Message("batch.no-pattern",
                                "Batch cannot cut \"%1\": no allowed pattern on an available substrate holds it alone.")
                            .arg(m_run.job().panels[panel].name),
                        Failure::Impossible);
        }
    }
    Plan plan;
    plan.job = m_run.job();
    for (const Use &use : m_best) {
        const Source &source = *use.source;
        const DraftPattern pattern = patternAt(use);
        // A grid lies gathered at the origin as it is.
        const bool isGrid
            = !source.existing && !m_instance.limitsStrips && m_layouts.isGrid(source.panel, source.substrate);
        plan.patterns.push_back(isGrid ? m_run.pattern(pattern.layout, pattern.count, pattern.generator)
                                       : patternOf(pattern, m_run));
    }
    if (meetsRules(m_best))
        return std::move(plan.patterns);
    std::vector<Message> faults = planFaults(plan, inParallel);
    const bool isImpossible = isProvenImpossible();
    faults.insert(
        faults.begin(),
        isImpossible
            ? Message("batch.impossible", "Batch cannot meet the rules. The nearest plan breaks these:")
            : Message("batch.breaks-rules", "No batch plan that meets the rules was found. The nearest breaks these:"));
    throw Error(faults, isImpossible ? Failure::Impossible : Failure::NotFound);
}

Error tooFewPatternsForBatch(std::int64_t sizes, std::int64_t mostPatterns)
{
    return Error(
        Message("batch.patterns", "Batch needs a pattern for each of the %1 sizes, but the most patterns is %2.")
            .arg(sizes)
            .arg(mostPatterns),
        Failure::Impossible);
}

} // namespace glassplan

#include "fewpatterns.h"

#include "countwalk.h"
#include "farleybound.h"
#include "restrictedmaster.h"

#include <cmath>
#include <utility>

namespace glassplan {

FewPatterns::FewPatterns(const SearchSpace &space, const Pool &pool, const Bounds &bounds, WorkBudget &budget,
                         Random &random, Sink sink)
    : m_space(space)
    , m_pool(pool)
    , m_bounds(bounds)
    , m_budget(budget)
    , m_random(random)
    , m_sink(std::move(sink))
    , m_rows(m_instance)
{
}

void FewPatterns::learn(const Draft &draft)
{
    Members members;
    for (const DraftPattern &pattern : draft)
        members.push_back(
            std::make_shared<const Member>(m_rows, columnOf(pattern), std::make_shared<const DraftPattern>(pattern)));
    const WalkGround ground{m_instance, m_rows, m_budget};
    PatternWalk walk(ground, m_random);
    remember(walk.evaluate(members));
    m_budget.spend(walk.work());
}

void FewPatterns::prefer(std::vector<std::size_t> entries, bool lacksNothing)
{
    m_preferred = std::move(entries);
    m_lacksNothing = lacksNothing;
}

void FewPatterns::remember(const PatternSet &set)
{
    if (PatternSet &known = m_bestSets[std::ssize(set.members)]; set.cost <= known.cost)
        known = set;
}

// A set takes the place of the one that is most like it, so that the population stays varied.
void FewPatterns::admit(const PatternSet &set)
{
    const auto sharedWith = [&](const PatternSet &other) {
        return std::ranges::count_if(set.members, [&](const auto &member) {
            return std::ranges::count(other.members, member->column, &Member::column) > 0;
        });
    };
    const auto twin = std::ranges::max_element(m_population, {}, sharedWith);
    if (twin == m_population.end()
        || static_cast<double>(sharedWith(*twin)) < tuning::likeness * static_cast<double>(set.members.size()))
        m_population.push_back(set);
    else if (set.cost < twin->cost)
        *twin = set;
    std::ranges::stable_sort(m_population, {}, &PatternSet::cost);
    m_population.resize(std::min(m_population.size(), tuning::population));
}

// The mother gives her patterns among some sizes that they link, and the father all of his that hold another size.
Members FewPatterns::crossed(const PatternSet &mother, const PatternSet &father)
{
    std::vector<bool> isTaken(m_instance.panels.size());
    const auto taken = [&](const std::shared_ptr<const Member> &member) {
        return std::ranges::count_if(member->column.counts,
                                     [&](const PanelCount &size) { return isTaken[size.panel]; });
    };
    Members left = mother.members;
    m_random.shuffle(left);
    Members child;
    for (std::int64_t count = m_random.between(1, std::max<std::int64_t>(1, std::ssize(left) / 2)); !left.empty();
         --count) {
        auto next = std::ranges::max_element(left, {}, taken);
        if (count <= 0 && taken(*next) < std::ssize((*next)->column.counts))
            break;
        for (const PanelCount &size : (*next)->column.counts)
            isTaken[size.panel] = true;
        child.push_back(*next);
        left.erase(next);
    }
    std::ranges::copy_if(father.members, std::back_inserter(child),
                         [&](const auto &member) { return taken(member) < std::ssize(member->column.counts); });
    std::ranges::copy_if(left, std::back_inserter(child), [&](const auto &member) { return taken(member) > 0; });
    return child;
}

// Mostly the best within the limit, but also a larger or a smaller one, which the walk shrinks or grows.
const PatternSet &FewPatterns::neighbourOf(std::int64_t patterns)
{
    const auto larger = m_bestSets.upper_bound(patterns);
    auto start = std::min_element(m_bestSets.begin(), larger,
                                  [](const auto &a, const auto &b) { return a.second.cost < b.second.cost; });
    if (start != m_bestSets.begin() && m_random.chance(tuning::chanceOfSmallerStart))
        --start;
    else if (larger != m_bestSets.end() && (start->first < patterns || m_random.chance(tuning::chanceOfLargerStart)))
        start = larger;
    return start->second;
}

FewPatterns::Start FewPatterns::startFor(std::int64_t patterns)
{
    if (m_population.size() < tuning::leastPopulation || !m_space.mayUse(Generator::Genetic)
        || !m_random.chance(tuning::chanceOfCrossing))
        return {neighbourOf(patterns).members};
    const std::size_t first = m_random.below(1 + m_random.below(m_population.size()));
    const std::size_t second = (first + 1 + m_random.below(m_population.size() - 1)) % m_population.size();
    Start start{crossed(m_population[second], m_population[first])};
    for (const PatternSet &set : m_population)
        start.favourites.insert(start.favourites.end(), set.members.begin(), set.members.end());
    return start;
}

WalkGround FewPatterns::groundFor(double cutoff)
{
    const MasterLp::Solution &lp = m_pool.solution();
    WalkGround ground{.instance = m_instance,
                      .rows = m_rows,
                      .budget = m_budget,
                      .worths = blended(areaPrices(m_instance), lp.prices.ofPanels, tuning::walkPriceWeight),
                      .leastGlass = lp.cost,
                      .cutoff = cutoff,
                      .makesPatterns = !m_lacksNothing && m_space.mayUse(Generator::Bounded)};
    const double allowance = std::min(cutoff - lp.cost, tuning::walkReducedCost * dearestCost(m_instance));
    m_poolMembers.resize(m_pool.entries().size());
    for (const std::size_t index :
         m_preferred.empty() ? m_pool.cheapest(tuning::walkColumns, allowance) : m_preferred) {
        if (const Pool::Entry &entry = m_pool.entries()[index]; !m_poolMembers[index])
            m_poolMembers[index] = std::make_shared<const Member>(m_rows, entry.column, entry.pattern);
        ground.candidates.push_back(m_poolMembers[index]);
    }
    if (ground.makesPatterns)
        ground.candidates.insert(ground.candidates.end(), m_made.begin(), m_made.end());
    m_budget.spend(tuning::workOfItem * std::ssize(ground.candidates));
    return ground;
}

void FewPatterns::search(std::int64_t patterns, std::int64_t work, double cutoff)
{
    if (m_bestSets.empty())
        return;
    if (std::exchange(m_patternsOfPopulation, patterns) != patterns)
        m_population.clear();
    const WalkGround ground = groundFor(cutoff);
    // Two walks, so that a second core has work, whatever the number of threads.
    const auto larger = m_bestSets.upper_bound(patterns);
    const std::array starts{startFor(patterns),
                            m_isTracing && larger != m_bestSets.end() ? Start{larger->second.members}
                                                                      : startFor(patterns)};
    std::array walks{PatternWalk(ground, Random(m_random.next())), PatternWalk(ground, Random(m_random.next()))};
    std::array<std::vector<PatternSet>, 2> found;
    inParallel(walks.size(), [&](std::size_t index) {
        found.at(index) = walks.at(index).anneal(starts.at(index).members, starts.at(index).favourites, patterns, work);
    });
    m_budget.spend(std::max(walks[0].work(), walks[1].work()));

    std::vector<PatternSet> sets;
    for (std::size_t index = 0; index < walks.size(); ++index) {
        admit(found.at(index).front());
        std::ranges::move(found.at(index), std::back_inserter(sets));
        const Members &made = walks.at(index).made();
        m_made.insert(m_made.begin(), made.rbegin(),
                      made.rbegin() + std::min(std::ssize(made), tuning::madeKeptFromWalk));
    }
    m_made.resize(std::min(m_made.size(), tuning::walkColumns));
    std::ranges::stable_sort(sets, {}, &PatternSet::cost);
    const double margin = m_isTracing
        ? tuning::negligible * sets.front().cost
        : glassStepOf(m_instance) + dearestCost(m_instance) * static_cast<double>(sets.front().members.size()) / 2;
    for (const PatternSet &set : sets) {
        remember(set);
        if (set.isFeasible && set.cost < sets.front().cost + margin
            && roundedUp(set.cost * (1 - tuning::negligible), m_instance.costStep) < cutoff)
            workOut(set, cutoff);
    }
}

void FewPatterns::searchCounts(std::int64_t patterns, std::int64_t work, double cutoff)
{
    if (m_bestSets.empty())
        return;
    const WalkGround ground = groundFor(cutoff);
    const std::array starts{neighbourOf(patterns), PatternSet()};
    const Random random(m_random.next());
    std::array<CountWalkResult, 2> results;
    inParallel(results.size(), [&](std::size_t index) {
        results.at(index) = walkOverCounts(ground, starts.at(index), patterns, work, random.stream(index));
    });
    m_budget.spend(std::max(results[0].work, results[1].work));
    for (const CountWalkResult &result : results) {
        if (!result.draft.empty())
            m_sink(result.draft);
    }
}

void FewPatterns::workOut(const PatternSet &set, double cutoff)
{
    std::vector<Column> key;
    Draft draft;
    double glass = 0;
    for (std::size_t index = 0; index < set.members.size(); ++index) {
        key.push_back(set.members[index]->column);
        draft.push_back(*set.members[index]->pattern);
        draft.back().count = static_cast<std::int64_t>(std::ceil(set.amounts[index] - tuning::negligible));
        glass += set.amounts[index] * set.members[index]->cost;
        cutoff -= draft.back().existing ? 0 : m_instance.setupCost;
    }
    std::sort(key.begin(), key.end());
    if (!m_workedOut.insert(key).second)
        return;
    if (meetsOrder(draft, m_instance))
        m_sink(draft);
    const double lostByRounding = glassCostOf(draft, m_instance) - glass;
    if (m_isTracing && !limitsSurplus(m_instance)
        && lostByRounding < tuning::roughnessOfCurve * (glass - m_pool.solution().cost))
        return;
    Instance instance = m_instance;
    instance.setupCost = 0;
    const double goodEnough = m_bounds.glass(m_instance.rules.cuts) + glassStepOf(m_instance) / 2;
    if (const Draft exact = solveRestricted(instance, draft, {cutoff, goodEnough, tuning::walkNodes}, m_budget).draft;
        !exact.empty())
        m_sink(exact);
}

} // namespace glassplan

#include "patternwalk.h"

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

const Member &memberOf(const Vertex::Use &use)
{
    return static_cast<const Member &>(*use.column); // NOLINT(*-static-cast-downcast): the walk has no other columns.
}

std::vector<const ScaledColumn *> columnsOf(const Members &members)
{
    std::vector<const ScaledColumn *> columns(members.size());
    std::ranges::transform(members, columns.begin(), [](const auto &member) { return member.get(); });
    return columns;
}

bool isAmongBest(const std::vector<PatternSet> &best, double cost)
{
    const auto isSame
        = [&](const PatternSet &other) { return std::abs(other.cost - cost) < tuning::negligible * cost; };
    return (best.size() < tuning::setsKept || cost < best.back().cost) && std::ranges::none_of(best, isSame);
}

// A pattern takes a whole substrate however little the LP wants of it.
double costOf(const Vertex &vertex)
{
    double cost = vertex.cost();
    for (const auto &[column, amount] : vertex.uses())
        cost += amount > tuning::negligible ? std::max(0.0, 1 - amount) * column->cost : -column->setupCost;
    return cost;
}

} // namespace

PatternWalk::PatternWalk(const WalkGround &ground, Random random)
    : m_ground(ground)
    , m_random(random)
    , m_maker(ground.instance, ground.rows, ground.worths, m_random)
    , m_vertex(ground.rows)
    , m_spare(ground.rows)
{
}

PatternSet PatternWalk::setOf(const Vertex &vertex) const
{
    PatternSet set{.members = {}, .amounts = {}, .cost = costOf(vertex), .isFeasible = vertex.isFeasible()};
    for (const Vertex::Use &use : vertex.uses()) {
        if (use.amount > tuning::negligible) {
            set.members.push_back(memberOf(use).shared_from_this());
            set.amounts.push_back(use.amount);
        }
    }
    return set;
}

PatternSet PatternWalk::evaluate(const Members &members)
{
    m_spare.takeWork();
    m_spare.solve(columnsOf(members), m_ground.budget.deadline());
    m_work += m_spare.takeWork() + tuning::workOfMember * std::ssize(members);
    return setOf(m_spare);
}

// Drops the least useful members.
PatternSet PatternWalk::shrunk(PatternSet set, std::int64_t patterns)
{
    while (std::ssize(set.members) > patterns) {
        std::vector<std::size_t> order(set.members.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t index) { return set.amounts[index]; });
        const auto without = [&](std::span<const std::size_t> dropped) {
            Members members = set.members;
            for (const std::size_t index : dropped)
                members[index] = nullptr;
            std::erase(members, nullptr);
            return evaluate(members);
        };
        // Far from the goal, the least used go in bulk.
        const auto excess = static_cast<std::size_t>(std::ssize(set.members) - patterns);
        const bool inBulk = excess > tuning::mostDroppedSingly || m_ground.budget.deadline().passed();
        PatternSet best = without(std::span(order).first(inBulk ? (excess + 1) / 2 : 1));
        const std::size_t tries = order.size() > tuning::smallSet ? tuning::dropsTried : order.size();
        for (std::size_t rank = 1; rank < tries && !inBulk; ++rank) {
            if (PatternSet other = without(std::span(order).subspan(rank, 1)); other.cost < best.cost)
                best = std::move(other);
        }
        set = std::move(best);
    }
    return set;
}

// This also clears the rounding that the pivots have gathered.
void PatternWalk::moveTo(const PatternSet &set)
{
    m_vertex.solve(columnsOf(set.members), m_ground.budget.deadline());
}

void PatternWalk::record()
{
    if (m_vertex.patterns() > m_mostPatterns || !isAmongBest(m_best, m_vertex.cost())
        || !isAmongBest(m_best, costOf(m_vertex)))
        return;
    if (PatternSet set = evaluate(setOf(m_vertex).members); isAmongBest(m_best, set.cost)) {
        m_best.insert(std::ranges::upper_bound(m_best, set.cost, {}, &PatternSet::cost), std::move(set));
        m_best.resize(std::min(m_best.size(), tuning::setsKept));
    }
}

// There are many more ways to add a pattern than to drop one, so a warm walk pays a little for each.
Vertex::Allowance PatternWalk::allowance()
{
    const double crowding = tuning::crowding * m_temperature;
    const std::int64_t excess = m_vertex.patterns() - m_mostPatterns;
    return {.cost = -m_temperature * std::log(1 - m_random.real()),
            .forOneMore
            = excess >= tuning::mostExcessPatterns ? infinity : crowding + (excess >= 0 ? m_priceOfExcess : 0),
            .forOneFewer = crowding + (excess > 0 ? m_priceOfExcess : 0)};
}

const Member &PatternWalk::candidate(const Members &favourites)
{
    if (!favourites.empty() && m_random.chance(tuning::chanceOfFavourite))
        return *favourites[m_random.below(favourites.size())];
    const bool isOwn = !m_made.empty() && m_random.chance(tuning::chanceOfOwnPattern);
    const Members &members = isOwn ? m_made : m_ground.candidates;
    const double skew = m_random.real();
    const auto index = static_cast<std::size_t>(skew * skew * static_cast<double>(members.size()));
    return *members[isOwn ? members.size() - 1 - index : index];
}

void PatternWalk::pivot(const Members &favourites)
{
    if (m_random.chance(tuning::chanceOfRowMove)
            ? m_vertex.tryRow(m_random.below(m_ground.rows.rows().size()), allowance(), m_spare)
            : m_vertex.tryColumn(candidate(favourites), allowance(), m_spare))
        record();
    m_work += tuning::workOfMove + m_vertex.takeWork();
}

void PatternWalk::vary()
{
    const std::vector<Vertex::Use> uses = m_vertex.uses();
    m_work += tuning::workOfMove;
    if (uses.empty())
        return;
    const Member &parent = memberOf(uses[m_random.below(uses.size())]);
    const bool thins = limitsSurplus(m_instance) && m_random.chance(tuning::chanceOfThinning);
    const std::shared_ptr<Member> member = thins ? m_maker.thinned(parent) : m_maker.varied(parent);
    if (member && m_vertex.tryColumn(*member, allowance(), m_spare)) {
        if (m_maker.finish(*member)) {
            m_made.push_back(member);
            record();
        } else {
            std::swap(m_vertex, m_spare);
        }
    }
    m_work += m_vertex.takeWork();
}

void PatternWalk::rebuild()
{
    const PatternSet present = setOf(m_vertex);
    const bool grows = m_vertex.patterns() < m_mostPatterns
        && (m_instance.setupCost == 0 || m_random.chance(tuning::chanceOfGrowing));
    const PatternSet next
        = evaluate(m_maker.rebuilt(present, grows ? &candidate({}) : nullptr, m_ground.budget.deadline()));
    if (next.cost > present.cost + allowance().cost)
        return;
    for (const std::shared_ptr<const Member> &member : next.members) {
        if (std::ranges::count(present.members, member) == 0)
            m_made.push_back(member);
    }
    moveTo(next);
    record();
}

std::vector<PatternSet> PatternWalk::anneal(const Members &start, const Members &favourites, std::int64_t patterns,
                                            std::int64_t work)
{
    const std::int64_t end = this->work() + work;
    m_mostPatterns = patterns;
    m_best = {shrunk(evaluate(start), patterns)};
    moveTo(m_best.front());
    const double heat = tuning::mostHeat * std::pow(tuning::leastHeat / tuning::mostHeat, m_random.real());
    const double leastGlass = m_ground.leastGlass;
    std::array shares = tuning::sharesOfMoves;
    const double sizesOnPattern = static_cast<double>(m_instance.panels.size())
        / static_cast<double>(std::max<std::size_t>(1, m_best.front().members.size()));
    shares.back() *= std::pow(std::max(1.0, sizesOnPattern / tuning::sizesForPivots), tuning::growthOfRebuilding);
    std::array<std::int64_t, 3> spent{};
    for (int round = 1; this->work() < end && !m_ground.budget.outOfTime(); ++round) {
        // A move is measured against a set-up, or else against what each pattern loses to the LP.
        const auto size = static_cast<double>(std::max<std::size_t>(1, m_best.front().members.size()));
        const double excess
            = std::clamp(std::min(m_best.front().cost, m_ground.cutoff) - m_instance.setupCost * size - leastGlass,
                         tuning::leastExcess * leastGlass, tuning::mostExcess * leastGlass);
        const double scale = std::max(std::min(m_instance.setupCost, leastGlass), excess / size);
        const double timeLeft = static_cast<double>(end - this->work()) / static_cast<double>(work);
        m_temperature = scale * heat * std::pow(tuning::cooling, 1 - timeLeft);
        const bool isOver = m_vertex.patterns() > patterns;
        m_priceOfExcess
            = std::clamp(round == 1 ? scale : m_priceOfExcess * (isOver ? tuning::priceRise : tuning::priceFall),
                         tuning::leastHeat * scale, leastGlass);

        const std::int64_t before = this->work();
        const auto lead = [&](std::size_t kind) { return static_cast<double>(spent.at(kind)) / shares.at(kind); };
        const std::size_t kind = m_ground.makesPatterns ? std::ranges::min(std::array{0U, 1U, 2U}, {}, lead) : 0;
        if (kind == 1)
            m_maker.leanToward(m_vertex);
        while (this->work() - before < tuning::workOfWalkRound)
            kind == 0 ? pivot(favourites) : (kind == 1 ? vary() : rebuild());
        spent.at(kind) += this->work() - before;
        if (round % tuning::roundsBetweenSolves == 0)
            moveTo(setOf(m_vertex));
    }
    return std::move(m_best);
}

} // namespace glassplan

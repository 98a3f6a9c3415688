#include "countwalk.h"

#include <cmath>

namespace glassplan {

namespace {

class CountWalk
{
public:
    CountWalk(const WalkGround &ground, const PatternSet &start, std::int64_t patterns, Random random)
        : m_ground(ground)
        , m_master(ground.instance)
        , m_random(random)
        , m_places(static_cast<std::size_t>(patterns))
        , m_sums(m_master.rows().size())
        , m_worths(ground.worths)
        , m_scale(
              std::max({dearestCost(m_instance), m_instance.setupCost, tuning::countHeatOfPlan * ground.leastGlass}))
    {
        for (const Instance::Substrate &substrate : m_instance.substrates)
            m_worths.push_back(substrate.cost);
        for (std::size_t index = 0; index < std::min(start.members.size(), m_places.size()); ++index) {
            const Member &member = *start.members[index];
            m_places[index] = {&member, member.column, std::llround(start.amounts[index])};
            count(m_places[index], 1);
        }
    }

    CountWalkResult run(std::int64_t work)
    {
        const double heat
            = tuning::mostCountHeat * std::pow(tuning::leastCountHeat / tuning::mostCountHeat, m_random.real());
        double leastCost = m_ground.cutoff;
        std::vector<Place> best;
        std::vector<double> sums;
        std::array<Place, 2> saved;
        for (double weight = 1; m_work < work && !m_ground.budget.outOfTime();) {
            const double temperature
                = m_scale * heat * std::pow(tuning::cooling, static_cast<double>(m_work) / static_cast<double>(work));
            double penalty = this->penalty();
            weight = std::clamp(weight * (penalty > 0 ? tuning::countPenaltyRise : tuning::countPenaltyFall),
                                tuning::leastCountPenalty, tuning::mostCountPenalty);
            for (const std::int64_t end = m_work + tuning::workOfWalkRound; m_work < end;) {
                Place &first = m_places[m_random.below(m_places.size())];
                Place &second = m_places[m_random.below(m_places.size())];
                const double cost = m_cost;
                sums = m_sums;
                saved[0] = first;
                saved[1] = second;
                move(first, second);
                const double next = this->penalty();
                if (m_cost + weight * next > cost + weight * penalty - temperature * std::log(1 - m_random.real())) {
                    std::swap(first, saved[0]);
                    if (&second != &first)
                        std::swap(second, saved[1]);
                    std::swap(m_sums, sums);
                    m_cost = cost;
                } else if (penalty = next; penalty == 0 && m_cost < leastCost) {
                    leastCost = m_cost - tuning::negligible * m_cost;
                    best = m_places;
                }
            }
        }
        return {draftOf(best), m_work};
    }

private:
    struct Place
    {
        const Member *member = nullptr;
        Column column = {}; // It has some or all of the member's panels.
        std::int64_t count = 0;
    };

    static Draft draftOf(const std::vector<Place> &places)
    {
        Draft draft;
        for (const Place &place : places) {
            if (place.count == 0)
                continue;
            DraftPattern &pattern = draft.emplace_back(*place.member->pattern);
            pattern.layout = cutBack(std::move(pattern.layout), place.column.counts);
            pattern.count = place.count;
        }
        return draft;
    }

    void count(const Place &place, double sign)
    {
        if (place.count == 0)
            return;
        const double times = sign * static_cast<double>(place.count);
        m_master.forEachEntry(place.column,
                              [&](const MasterProblem::Entry &entry) { m_sums[entry.row] += times * entry.value; });
        m_cost += times * m_master.costOf(place.column) + sign * m_master.setupCostOf(place.column);
    }

    // A near miss is no plan either, so each row that is missed costs something of its own.
    double penalty()
    {
        double penalty = 0;
        for (std::size_t index = 0; const MasterProblem::Row &row : m_master.rows()) {
            const double miss = std::max(static_cast<double>(row.least) - m_sums[index],
                                         m_sums[index] - static_cast<double>(row.most));
            penalty += miss > tuning::nearlyWhole ? miss * m_worths[index] + tuning::penaltyOfMiss * m_scale : 0;
            ++index;
        }
        m_work += tuning::workOfCountMove + 3 * std::ssize(m_sums);
        return penalty;
    }

    void move(Place &first, Place &second)
    {
        const bool isDouble = &first != &second && m_random.chance(tuning::chanceOfDoubleMove);
        count(first, -1);
        if (isDouble && m_random.chance(0.5)) {
            count(second, -1);
            refill(first, true);
            refill(second, false);
            return;
        }
        refill(first, isDouble);
        if (isDouble) {
            count(second, -1);
            refill(second, false);
        }
    }

    double lacking(std::size_t panel) const
    {
        return static_cast<double>(m_master.rows()[panel].least) - m_sums[panel];
    }

    // It keeps its count, or takes one nearby, or that which finishes one of its sizes.
    std::int64_t countFor(const Place &place)
    {
        if (place.count > 0 && m_random.chance(0.5))
            return place.count + m_random.between(-1, 1);
        const Column &whole = place.member->column;
        const PanelCount &size = whole.counts[m_random.below(whole.counts.size())];
        const std::int64_t panels = m_random.chance(0.5) ? size.count : m_random.between(1, size.count);
        const double count = lacking(size.panel) / (shareOf(whole, m_instance) * static_cast<double>(panels));
        return std::llround(std::max(0.0, count) + m_random.real() * tuning::almostOne);
    }

    // With `leavesSome`, it may leave part of a size to the next place.
    void refill(Place &place, bool leavesSome)
    {
        if (!place.member || m_random.chance(tuning::chanceOfOtherPattern)) {
            const double skew = m_random.real();
            place.member = m_ground
                               .candidates[static_cast<std::size_t>(skew * skew
                                                                    * static_cast<double>(m_ground.candidates.size()))]
                               .get();
        }
        place.count = m_random.chance(tuning::chanceOfDropping) ? 0 : countFor(place);
        place.column = place.member->column;
        const double each = shareOf(place.column, m_instance) * static_cast<double>(place.count);
        for (PanelCount &size : place.column.counts) {
            const Instance::Panel &panel = m_instance.panels[size.panel];
            if (panel.mostCut == unlimited || place.column.existing || place.count == 0)
                continue;
            const double room = lacking(size.panel) + static_cast<double>(panel.mostCut - panel.demand);
            size.count
                = std::clamp<std::int64_t>(static_cast<std::int64_t>(room / each + tuning::nearlyWhole), 0, size.count);
            if (leavesSome && m_random.chance(tuning::chanceOfThinning))
                size.count = m_random.between(0, size.count);
        }
        std::erase_if(place.column.counts, [](const PanelCount &size) { return size.count == 0; });
        if (place.column.counts.empty())
            place.count = 0;
        count(place, 1);
        m_work += tuning::workOfCountMove + 15 * std::ssize(place.column.counts);
    }

    const WalkGround &m_ground;
    const Instance &m_instance = m_ground.instance;
    MasterProblem m_master;
    Random m_random;
    std::vector<Place> m_places;
    std::vector<double> m_sums; // Each row of the master problem has one, and a worth for each unit.
    std::vector<double> m_worths;
    double m_scale;
    double m_cost = 0;
    std::int64_t m_work = 0;
};

} // namespace

CountWalkResult walkOverCounts(const WalkGround &ground, const PatternSet &start, std::int64_t patterns,
                               std::int64_t work, Random random)
{
    return CountWalk(ground, start, patterns, random).run(work);
}

} // namespace glassplan

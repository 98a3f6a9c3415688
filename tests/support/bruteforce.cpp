#include "bruteforce.h"

#include "validation.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace glassplan::testing {

namespace {

int whole(Length length)
{
    return static_cast<int>(length.nanometres() / 1'000'000);
}

Decimal hundredths(std::int64_t count)
{
    return Decimal::fromBillionths(count * Decimal::scale / 100);
}

struct Ranges
{
    std::int64_t side; // of a substrate, at most, in `step`
    std::int64_t step; // nanometres
    std::int64_t sizes;
    std::int64_t quantity;
    std::int64_t smallestShare;
};

void addRules(Job &job, Random &random, const Ranges &ranges)
{
    const auto sometimes = [&] { return random.chance(0.25); };
    Rules &rules = job.rules;
    rules.cuts = std::array{Cuts::Guillotine, Cuts::TwoStage, Cuts::ThreeStage, Cuts::Free}.at(random.below(4));
    rules.gap = Length::fromNanometres(sometimes() ? ranges.step : 0);
    rules.oneOrientationPerSize = sometimes();
    rules.mixedYield = hundredths(sometimes() ? 25 * random.between(2, 3) : 100);
    rules.setupCost = hundredths(sometimes() ? 50 * random.between(1, 4) : 0);
    if (sometimes())
        rules.maxSizesPerSubstrate = random.between(1, 3);
    if (sometimes())
        rules.maxPatterns = random.between(1, ranges.sizes);
    for (Substrate &substrate : job.substrates) {
        substrate.edge = Edge::all(Length::fromNanometres(sometimes() ? ranges.step : 0));
        substrate.cost = hundredths(sometimes() ? 25 * random.between(2, 9) : 100);
        if (sometimes())
            substrate.available = random.between(0, ranges.quantity);
    }
    for (Panel &panel : job.panels) {
        panel.yield = hundredths(random.chance(0.1) ? 80 : 100);
        if (sometimes())
            panel.maxSurplus = random.between(0, 1 + ranges.quantity / 10);
    }
}

Job generated(Random &random, const Ranges &ranges, bool rules)
{
    const auto length = [&](std::int64_t least, std::int64_t most) {
        return Length::fromNanometres(random.between(least, most) * ranges.step);
    };
    for (;;) {
        Job job;
        job.substrates.resize(rules && random.chance(0.3) ? 2 : 1);
        job.panels.resize(static_cast<std::size_t>(random.between(1, ranges.sizes)));
        int number = 0;
        for (Substrate &substrate : job.substrates) {
            substrate.name = "S" + std::to_string(++number);
            substrate.width = length(ranges.side / 2, ranges.side);
            substrate.height = length(ranges.side / 2, ranges.side);
        }
        for (Panel &panel : job.panels) {
            panel.name = "P" + std::to_string(++number);
            panel.width = length(ranges.side / ranges.smallestShare, ranges.side * 2 / 3);
            panel.height = length(ranges.side / ranges.smallestShare, ranges.side / 2);
            panel.quantity = random.between(1, ranges.quantity);
            panel.rotate = random.chance(0.75);
        }
        if (rules)
            addRules(job, random, ranges);
        if (findProblems(job).empty())
            return job;
    }
}

struct Piece
{
    std::size_t panel;
    int width;
    int height;
};

// Tries every whole position for every cut or piece.
class Packer
{
public:
    Packer(std::vector<Piece> pieces, Counts most)
        : m_pieces(std::move(pieces))
        , m_most(std::move(most))
    {
    }

    // `stages` rounds of cuts, the first vertical or not; a negative number for any.
    const std::set<Counts> &cut(int width, int height, int stages, bool vertical)
    {
        const auto [entry, isNew] = m_known.try_emplace({width, height, stages, vertical && stages > 0});
        std::set<Counts> &found = entry->second;
        if (!isNew)
            return found;
        found.emplace(m_most.size());
        for (const Piece &piece : m_pieces) {
            Counts one(m_most.size());
            one[piece.panel] = 1;
            if (piece.width <= width && piece.height <= height)
                found.insert(one);
        }
        if (stages > 0) {
            const std::set<Counts> &later = cut(width, height, stages - 1, !vertical);
            found.insert(later.begin(), later.end());
        }
        for (int x = 1; 2 * x <= width && (stages < 0 || (stages > 0 && vertical)); ++x)
            addSums(cut(x, height, stages, vertical), cut(width - x, height, stages, vertical), found);
        for (int y = 1; 2 * y <= height && (stages < 0 || (stages > 0 && !vertical)); ++y)
            addSums(cut(width, y, stages, vertical), cut(width, height - y, stages, vertical), found);
        return found;
    }

    // The lowest cell that is still open is either left empty or takes a piece's corner.
    const std::set<Counts> &place(const std::vector<int> &skyline, int height)
    {
        const auto [entry, isNew] = m_above.try_emplace(skyline);
        std::set<Counts> &found = entry->second;
        if (!isNew)
            return found;
        const auto lowest = std::min_element(skyline.begin(), skyline.end());
        if (*lowest == height)
            return found = {Counts(m_most.size())};
        const auto raised = [&](int across, int by) {
            std::vector<int> next = skyline;
            std::fill_n(next.begin() + (lowest - skyline.begin()), across, *lowest + by);
            return next;
        };
        found = place(raised(1, 1), height);
        const auto level = std::find_if(lowest, skyline.end(), [&](int top) { return top != *lowest; }) - lowest;
        for (const Piece &piece : m_pieces) {
            Counts one(m_most.size());
            one[piece.panel] = 1;
            if (piece.width <= level && *lowest + piece.height <= height)
                addSums({one}, place(raised(piece.width, piece.height), height), found);
        }
        return found;
    }

private:
    void addSums(const std::set<Counts> &first, const std::set<Counts> &second, std::set<Counts> &sums) const
    {
        Counts sum(m_most.size());
        for (const Counts &a : first) {
            for (const Counts &b : second) {
                std::transform(a.begin(), a.end(), b.begin(), sum.begin(), std::plus<>());
                if (std::equal(sum.begin(), sum.end(), m_most.begin(), std::less_equal<>()))
                    sums.insert(sum);
            }
        }
    }

    std::vector<Piece> m_pieces;
    Counts m_most;
    std::map<std::tuple<int, int, int, bool>, std::set<Counts>> m_known;
    std::map<std::vector<int>, std::set<Counts>> m_above;
};

// Bit i of `turned` says which way size i lies, where only one is allowed.
std::vector<Piece> piecesOf(const Job &job, unsigned turned)
{
    std::vector<Piece> pieces;
    for (std::size_t index = 0; index < job.panels.size(); ++index) {
        const Panel &panel = job.panels[index];
        const int width = whole(panel.width + job.rules.gap);
        const int height = whole(panel.height + job.rules.gap);
        const bool onlyTurned = ((turned >> index) & 1U) != 0;
        if (!onlyTurned)
            pieces.push_back({index, width, height});
        if (panel.rotate && (onlyTurned || !job.rules.oneOrientationPerSize))
            pieces.push_back({index, height, width});
    }
    return pieces;
}

std::int64_t sizesIn(const Counts &counts)
{
    return std::count_if(counts.begin(), counts.end(), [](int count) { return count > 0; });
}

bool mayShare(const Counts &counts, const Substrate &glass, const Job &job)
{
    std::set<std::string> names;
    std::set<std::string> families;
    for (std::size_t index = 0; index < counts.size(); ++index) {
        const Panel &panel = job.panels[index];
        if (counts[index] == 0)
            continue;
        if (!panel.substrates.empty() && std::ranges::count(panel.substrates, glass.name) == 0)
            return false;
        names.insert(panel.name);
        families.insert(panel.family);
    }
    return families.size() == 1 && std::ranges::none_of(job.rules.neverTogether, [&](const auto &pair) {
               return names.contains(pair.first) && names.contains(pair.second);
           });
}

// The least cost of each way that a part of a plan can stand, pattern by pattern.
class Planner
{
public:
    explicit Planner(const Job &job)
        : m_job(job)
    {
        for (const Panel &panel : job.panels) {
            m_needed.push_back(
                4
                * static_cast<int>(std::ceil(static_cast<double>(panel.quantity[0]) / panel.yield.toDouble() - 1e-9)));
            m_allowed.push_back(panel.maxSurplus ? m_needed.back() + 4 * static_cast<int>(*panel.maxSurplus) : -1);
        }
        m_costs[{Counts(job.panels.size()), 0, 0}] = 0;
    }

    std::optional<double> optimum()
    {
        Counts most;
        for (const int needed : m_needed)
            most.push_back((needed + quarters(true) - 1) / quarters(true));
        for (std::size_t substrate = 0; substrate < m_job.substrates.size(); ++substrate) {
            for (const Counts &counts : feasibleCounts(m_job, substrate, most))
                addPattern(m_job.substrates[substrate], counts, *std::max_element(most.begin(), most.end()));
            Costs merged;
            for (const auto &[state, cost] : m_costs)
                lower(merged, {state.made, state.patterns, 0}, cost);
            m_costs = merged;
        }
        std::optional<Wide> best;
        for (const auto &[state, cost] : m_costs) {
            if (std::equal(state.made.begin(), state.made.end(), m_needed.begin(), std::greater_equal<>()))
                best = std::min(cost, best.value_or(cost));
        }
        return best ? std::optional(fromBillionths(*best)) : std::nullopt;
    }

private:
    struct State
    {
        Counts made; // in quarters of a panel
        int patterns;
        int used; // of the current substrate

        auto operator<=>(const State &) const = default;
    };
    using Costs = std::map<State, Wide>; // in billionths

    static void lower(Costs &costs, const State &state, Wide cost)
    {
        Wide &known = costs.try_emplace(state, cost).first->second;
        known = std::min(known, cost);
    }

    int quarters(bool mixed) const
    {
        return mixed ? static_cast<int>(m_job.rules.mixedYield.billionths() * 4 / Decimal::scale) : 4;
    }

    void addPattern(const Substrate &substrate, const Counts &counts, int mostTimes)
    {
        const Rules &rules = m_job.rules;
        const auto lot = static_cast<int>(rules.lotSize);
        const auto copies = static_cast<int>(substrate.parts.across * substrate.parts.up) * lot;
        for (auto [state, cost] : std::vector<std::pair<State, Wide>>(m_costs.begin(), m_costs.end())) {
            state.patterns += rules.maxPatterns ? 1 : 0;
            cost += rules.setupCost.billionths();
            bool allowed = state.patterns <= rules.maxPatterns.value_or(0);
            for (int times = 0; times < mostTimes && allowed; ++times) {
                cost += Wide(substrate.cost.billionths()) * lot;
                state.used += substrate.available ? lot : 0;
                allowed = state.used <= substrate.available.value_or(0)[0];
                for (std::size_t panel = 0; panel < counts.size(); ++panel) {
                    int &made = state.made[panel];
                    made += copies * counts[panel] * quarters(sizesIn(counts) > 1);
                    made = m_allowed[panel] < 0 ? std::min(made, m_needed[panel]) : made;
                    allowed = allowed && made <= std::max(m_allowed[panel], m_needed[panel]);
                }
                if (allowed)
                    lower(m_costs, state, cost);
            }
        }
    }

    const Job &m_job;
    Counts m_needed;
    Counts m_allowed;
    Costs m_costs;
};

} // namespace

Job tinyJob(Random &random, bool rules)
{
    return generated(random, rules ? Ranges{8, 1'000'000, 3, 3, 4} : Ranges{12, 1'000'000, 4, 4, 6}, rules);
}

Job randomJob(Random &random)
{
    return generated(random, {4000, 100'000, 7, random.chance(0.5) ? 12 : 50'000, 14}, true);
}

Job withLineRules(const Job &plain, Random &random)
{
    const bool isTiny = plain.substrates.front().width < Length::fromMillimetres(50);
    const auto sometimes = [&] { return random.chance(0.35); };
    const auto length = [&](std::int64_t tinyMost, std::int64_t most) {
        return Length::fromMillimetres(random.between(0, isTiny ? tinyMost : most));
    };
    const auto anyOf = [&](const auto &rows) { return rows[random.below(rows.size())].name; };
    for (;;) {
        Job job = plain;
        job.rules.lotSize = sometimes() ? random.between(2, isTiny ? 3 : 20) : 1;
        job.rules.minStrip = sometimes() ? length(3, 15) : Length();
        while (sometimes())
            job.rules.neverTogether.emplace_back(anyOf(job.panels), anyOf(job.panels));
        for (Substrate &substrate : job.substrates) {
            if (sometimes())
                substrate.edge = {length(1, 9), length(1, 9), length(1, 9), length(1, 9)};
            if (sometimes())
                substrate.parts = {random.between(1, 3), random.between(1, 2)};
            substrate.width = substrate.width * substrate.parts.across;
            substrate.height = substrate.height * substrate.parts.up;
            if (substrate.available)
                substrate.available = (*substrate.available)[0] * job.rules.lotSize;
        }
        const bool hasFamilies = sometimes();
        for (Panel &panel : job.panels) {
            panel.quantity = panel.quantity[0] + random.between(0, 2 * job.rules.lotSize);
            panel.family = hasFamilies && random.chance(0.5) ? "thin" : "";
            if (sometimes())
                panel.substrates = {anyOf(job.substrates)};
            if (panel.maxSurplus)
                *panel.maxSurplus += random.between(0, 2 * job.rules.lotSize);
        }
        if (findProblems(job).empty())
            return job;
    }
}

std::set<Counts> feasibleCounts(const Job &job, std::size_t substrate, const Counts &most)
{
    const Substrate &glass = job.substrates[substrate];
    const Rules &rules = job.rules;
    const int width = whole(glass.partWidth() - glass.edge.left - glass.edge.right + rules.gap);
    const int height = whole(glass.partHeight() - glass.edge.bottom - glass.edge.top + rules.gap);
    const int stages = rules.cuts == Cuts::TwoStage ? 2 : rules.cuts == Cuts::ThreeStage ? 3 : -1;
    std::set<Counts> all;
    for (unsigned turned = 0; turned < (rules.oneOrientationPerSize ? 1U << job.panels.size() : 1U); ++turned) {
        Packer packer(piecesOf(job, turned), most);
        for (const bool vertical : {false, true}) {
            const std::set<Counts> &found = rules.cuts == Cuts::Free
                ? packer.place(std::vector<int>(static_cast<std::size_t>(width)), height)
                : packer.cut(width, height, stages, vertical);
            all.insert(found.begin(), found.end());
        }
    }
    std::erase_if(all, [&](const Counts &counts) {
        return sizesIn(counts) == 0 || sizesIn(counts) > rules.maxSizesPerSubstrate.value_or(std::ssize(counts))
            || !mayShare(counts, glass, job);
    });
    return all;
}

std::optional<double> optimalCost(const Job &job)
{
    return Planner(job).optimum();
}

} // namespace glassplan::testing

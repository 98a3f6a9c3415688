#include "groupsearch.h"

#include <cmath>
#include <numeric>

namespace glassplan {

namespace {

using Vector = std::vector<long double>;
using Matrix = std::vector<Vector>;

std::optional<Matrix> inverted(Matrix matrix)
{
    const std::size_t size = matrix.size();
    for (std::size_t row = 0; row < size; ++row) {
        matrix[row].resize(2 * size);
        matrix[row][size + row] = 1;
    }
    for (std::size_t column = 0; column < size; ++column) {
        const auto rest = matrix.begin() + static_cast<std::ptrdiff_t>(column);
        std::iter_swap(rest, std::max_element(rest, matrix.end(), [&](const Vector &a, const Vector &b) {
                           return std::abs(a[column]) < std::abs(b[column]);
                       }));
        const long double pivot = matrix[column][column];
        if (std::abs(pivot) < tuning::rounding)
            return std::nullopt;
        for (long double &entry : matrix[column])
            entry /= pivot;
        for (std::size_t row = 0; row < size; ++row) {
            const long double factor = row == column ? 0 : matrix[row][column];
            for (std::size_t other = column; other < 2 * size && factor != 0; ++other)
                matrix[row][other] -= factor * matrix[column][other];
        }
    }
    for (Vector &row : matrix)
        row.erase(row.begin(), row.begin() + static_cast<std::ptrdiff_t>(size));
    return matrix;
}

// Some substrates of one pattern, or some slack in one row, on top of up to two earlier choices.
struct Choice
{
    std::uint64_t angle = 0; // A full turn is 2^64.
    double cost = 0;
    const Choice *first = nullptr;
    const Choice *second = nullptr;
    std::size_t index = 0; // It is a pool entry's, or with `isSlack` a row's.
    std::int32_t times = 0;
    bool isSlack = false;
};

using Choices = std::vector<Choice>;

class GroupSearch
{
public:
    GroupSearch(const Pool &pool, double target, std::size_t listSize, WorkBudget &budget, Random &random)
        : m_pool(pool)
        , m_budget(budget)
        , m_random(random)
        , m_allowance(target - m_lp.cost + tuning::nearlyWhole * glassStepOf(m_instance) + tuning::rounding * target)
        , m_listSize(listSize)
    {
    }

    std::vector<Draft> run()
    {
        if (m_allowance < 0 || !prepare())
            return {};
        // withSlack[k] and plain[k] hold choices of k patterns.
        std::vector<const Choices *> withSlack{&slackChoices()};
        std::vector<const Choices *> plain{&m_lists.emplace_back(1), &patternChoices()};
        for (std::size_t patterns = 0;
             patterns <= tuning::groupExtraPatterns && m_found.empty() && !m_budget.outOfTime(); ++patterns) {
            const std::size_t left = patterns / 2;
            if (left == withSlack.size())
                withSlack.push_back(&sums(*withSlack.back(), *plain[1], m_listSize));
            if (patterns - left == plain.size())
                plain.push_back(&sums(*plain.back(), *plain[1], m_listSize));
            meet(*withSlack[left], *plain[patterns - left]);
        }
        return std::move(m_found);
    }

private:
    // Whether this one of the tight rows is at its lower limit, so that slack raises its sum.
    bool isAtLeast(std::size_t tight) const { return m_master.rows()[m_rows[tight]].hasLeast(); }

    // The column's entries in the tight rows.
    Vector vectorOf(const Column &column) const
    {
        Vector vector(m_rows.size());
        m_master.forEachEntry(column, [&](const MasterProblem::Entry &entry) {
            if (const auto at = std::ranges::lower_bound(m_rows, entry.row); at != m_rows.end() && *at == entry.row)
                vector[static_cast<std::size_t>(at - m_rows.begin())] = entry.value;
        });
        return vector;
    }

    std::uint64_t angleOf(const Vector &vector) const
    {
        std::uint64_t angle = 0;
        for (std::size_t row = 0; row < vector.size(); ++row)
            angle += m_rowAngles[row] * static_cast<std::uint64_t>(std::llround(vector[row]));
        return angle;
    }

    bool prepare()
    {
        for (std::size_t row = 0; row < m_lp.isTight.size(); ++row) {
            if (const MasterProblem::Row &limits = m_master.rows()[row]; m_lp.isTight[row]) {
                m_rows.push_back(row);
                m_wanted.push_back(static_cast<long double>(limits.hasLeast() ? limits.least : limits.most));
            }
        }
        if (m_rows.size() != m_lp.uses.size())
            return false;
        // Only the remainder after rounding down matters, and it keeps the numbers small.
        Matrix transposed;
        for (const MasterLp::Use &use : m_lp.uses) {
            transposed.push_back(vectorOf(m_pool.entries()[use.id].column));
            for (std::size_t row = 0; row < m_rows.size(); ++row)
                m_wanted[row] -= std::floor(use.amount) * transposed.back()[row];
        }
        std::optional<Matrix> inverse = inverted(std::move(transposed));
        if (!inverse)
            return false;
        m_inverse = std::move(*inverse);
        Vector weights;
        for (std::size_t use = 0; use < m_rows.size(); ++use)
            weights.push_back(static_cast<long double>(m_random.between(1, tuning::groupMostWeight)));
        for (const Vector &row : m_inverse) {
            const long double turns = std::inner_product(row.begin(), row.end(), weights.begin(), 0.0L);
            m_rowAngles.push_back(static_cast<std::uint64_t>((turns - std::floor(turns)) * 0x1p63L) * 2);
        }
        return true;
    }

    void addMultiples(Choices &choices, Choice one, std::int32_t most) const
    {
        // A little cost on every unit puts small multiples first where the true cost is nothing.
        one.cost = std::max(0.0, one.cost) + tuning::negligible * glassStepOf(m_instance);
        for (Choice multiple = one;
             multiple.times <= most && multiple.cost <= m_allowance && multiple.angle + tolerance > 2 * tolerance;
             ++multiple.times) {
            choices.push_back(multiple);
            multiple.angle += one.angle;
            multiple.cost += one.cost;
        }
    }

    const Choices &keepCheapest(Choices choices, std::size_t most)
    {
        std::stable_sort(choices.begin(), choices.end(),
                         [](const Choice &a, const Choice &b) { return a.cost < b.cost; });
        choices.resize(std::min(choices.size(), most));
        m_budget.spend(tuning::workOfChoice * std::ssize(choices));
        return m_lists.emplace_back(std::move(choices));
    }

    const Choices &slackChoices()
    {
        const Choices *all = &m_lists.emplace_back(1);
        for (std::size_t row = 0; row < m_rows.size(); ++row) {
            Choices multiples(1);
            addMultiples(multiples,
                         {.angle = isAtLeast(row) ? -m_rowAngles[row] : m_rowAngles[row],
                          .cost = std::abs(m_lp.duals[m_rows[row]]),
                          .index = row,
                          .times = 1,
                          .isSlack = true},
                         tuning::groupMostSlack);
            all = &sums(*all, keepCheapest(std::move(multiples), m_listSize),
                        m_listSize * (row + 1) / m_rows.size() + 1);
        }
        return *all;
    }

    const Choices &patternChoices()
    {
        Choices choices;
        const std::vector<std::size_t> indices = m_pool.cheapest(tuning::groupColumns, m_allowance);
        const auto most = static_cast<std::int32_t>(std::clamp(
            m_lp.cost / dearestCost(m_instance) / static_cast<double>(tuning::groupCountDivisor * m_rows.size()), 1.0,
            tuning::groupMostCount));
        for (std::size_t rank = m_lp.uses.size(); rank < indices.size(); ++rank) {
            const Column &column = m_pool.entries()[indices[rank]].column;
            addMultiples(choices,
                         {angleOf(vectorOf(column)), m_pool.reducedCost(column), nullptr, nullptr, indices[rank], 1},
                         most);
        }
        return keepCheapest(std::move(choices), m_listSize);
    }

    // About the `most` cheapest sums of one choice from each list.
    const Choices &sums(const Choices &firsts, const Choices &seconds, std::size_t most)
    {
        const auto forEachFirst = [&](double limit, const auto &visit) {
            std::size_t partners = seconds.size();
            for (const Choice &first : firsts) {
                while (partners > 0 && first.cost + seconds[partners - 1].cost > limit)
                    --partners;
                if (partners == 0)
                    break;
                visit(first, partners);
            }
        };
        const auto countUpTo = [&](double limit) {
            std::size_t count = 0;
            forEachFirst(limit, [&](const Choice &, std::size_t partners) { count += partners; });
            return count;
        };
        double low = tuning::dualTolerance * glassStepOf(m_instance);
        double high = m_allowance;
        for (int halving = countUpTo(high) > most ? tuning::groupHalvings : 0; halving > 0; --halving) {
            const double middle = std::sqrt(low * high);
            (countUpTo(middle) > most ? high : low) = middle;
        }
        Choices choices;
        forEachFirst(high, [&](const Choice &first, std::size_t partners) {
            for (std::size_t index = 0; index < partners && choices.size() < 2 * most; ++index)
                choices.push_back(
                    {first.angle + seconds[index].angle, first.cost + seconds[index].cost, &first, &seconds[index]});
        });
        return keepCheapest(std::move(choices), most);
    }

    void meet(const Choices &lefts, const Choices &rights)
    {
        // Shifted, so that a match around the zero of the circle is not lost.
        constexpr std::uint64_t shift = 0x9E3779B97F4A7C15;
        std::vector<std::pair<std::uint64_t, std::size_t>> byAngle;
        byAngle.reserve(rights.size());
        for (const Choice &right : rights)
            byAngle.emplace_back(right.angle + shift, byAngle.size());
        std::sort(byAngle.begin(), byAngle.end());
        m_budget.spend(tuning::workOfChoice * (std::ssize(lefts) + std::ssize(rights)));
        const std::uint64_t target = angleOf(m_wanted) + shift;
        std::size_t looks = 0;
        int tries = 0;
        for (const Choice &left : lefts) {
            const std::uint64_t wanted = target - left.angle;
            auto match
                = std::lower_bound(byAngle.begin(), byAngle.end(), std::pair(wanted - tolerance, std::size_t(0)));
            for (; match != byAngle.end() && match->first <= wanted + tolerance; ++match) {
                const Choice &right = rights[match->second];
                if (++looks > tuning::groupLooks * m_listSize || tries > tuning::groupTries
                    || m_found.size() >= tuning::groupPlans)
                    return;
                if (left.cost + right.cost <= m_allowance) {
                    ++tries;
                    tryPlan({.first = &left, .second = &right});
                }
            }
        }
    }

    void unfold(const Choice &choice, Vector &wanted, std::vector<const Choice *> &patterns) const
    {
        if (choice.first) {
            unfold(*choice.first, wanted, patterns);
            unfold(*choice.second, wanted, patterns);
        } else if (choice.isSlack) {
            wanted[choice.index] += isAtLeast(choice.index) ? choice.times : -choice.times;
        } else if (choice.times > 0) {
            const Vector column = vectorOf(m_pool.entries()[choice.index].column);
            for (std::size_t row = 0; row < wanted.size(); ++row)
                wanted[row] -= choice.times * column[row];
            patterns.push_back(&choice);
        }
    }

    void tryPlan(const Choice &choice)
    {
        Vector wanted = m_wanted;
        std::vector<const Choice *> patterns;
        unfold(choice, wanted, patterns);
        m_budget.spend(tuning::workOfGroupPlan + tuning::workOfGroupRow * std::ssize(wanted));
        std::vector<std::int64_t> counts;
        for (std::size_t use = 0; use < m_lp.uses.size(); ++use) {
            long double change = 0;
            for (std::size_t row = 0; row < wanted.size(); ++row)
                change += m_inverse[row][use] * wanted[row];
            counts.push_back(std::llround(change) + static_cast<std::int64_t>(m_lp.uses[use].amount));
            if (std::abs(change - std::round(change)) > tuning::negligible || counts.back() < 0)
                return;
        }
        Draft draft;
        for (std::size_t use = 0; use < counts.size(); ++use)
            draft.push_back(m_pool.patternAt(m_lp.uses[use].id, counts[use]));
        for (const Choice *pattern : patterns)
            draft.push_back(m_pool.patternAt(pattern->index, pattern->times));
        if (meetsOrder(draft, m_instance))
            m_found.push_back(std::move(draft));
    }

    // Angles this close may differ by rounding alone.
    static constexpr std::uint64_t tolerance = std::uint64_t(1) << 24;

    const Pool &m_pool;
    const Instance &m_instance = m_pool.instance();
    const MasterProblem &m_master = m_pool.master();
    const MasterLp::Solution &m_lp = m_pool.solution();
    WorkBudget &m_budget;
    Random &m_random;
    double m_allowance; // A plan may cost so much more than the LP.
    std::size_t m_listSize;
    std::vector<std::size_t> m_rows; // These are the tight rows.
    Vector m_wanted;
    Matrix m_inverse; // It is the inverse of B, transposed.
    std::vector<std::uint64_t> m_rowAngles;
    std::deque<Choices> m_lists;
    std::vector<Draft> m_found;
};

} // namespace

std::vector<Draft> searchGroup(const Pool &pool, double target, std::size_t listSize, WorkBudget &budget,
                               Random &random)
{
    // A share of a panel has no place in the group, and a large basis has too large a group.
    if (pool.instance().mixedYield != Decimal::whole(1) || pool.solution().uses.size() > tuning::mostGroupRows)
        return {};
    return GroupSearch(pool, target, listSize, budget, random).run();
}

} // namespace glassplan

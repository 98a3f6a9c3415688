#include "guillotineknapsack.h"

#include "guillotinetable.h"
#include "layoutlist.h"

#include <utility>

namespace glassplan {

namespace {

// A layout before it is built: blocks that the table fills, and perhaps one shape at the origin.
struct Recipe
{
    std::int64_t value = 0;
    const Shape *corner = nullptr;
    std::array<Box, 5> blocks{};
};

std::int64_t valueOf(const GuillotineTable &table, const Box &block)
{
    return table.at(table.xs().floor(block.x1 - block.x0), table.ys().floor(block.y1 - block.y0));
}

// Lets one piece of code serve both directions of the first cut.
struct View
{
    const GuillotineTable &table;
    Axis axis; // The first cut parts this axis.

    const CutPoints &along() const { return axis == Axis::X ? table.xs() : table.ys(); }
    const CutPoints &across() const { return axis == Axis::X ? table.ys() : table.xs(); }
    std::int64_t at(std::size_t a, std::size_t b) const { return axis == Axis::X ? table.at(a, b) : table.at(b, a); }
    Box box(Coord a0, Coord b0, Coord a1, Coord b1) const
    {
        return axis == Axis::X ? Box{a0, b0, a1, b1} : Box{b0, a0, b1, a1};
    }
};

void addFirstCuts(const View &view, std::vector<Recipe> &recipes)
{
    const CutPoints &along = view.along();
    const std::size_t full = view.across().last();
    const Coord breadth = view.across()[full];
    for (std::size_t cut = 1; 2 * cut <= along.last(); ++cut) {
        if (view.at(cut, full) > view.at(cut - 1, full)) {
            recipes.push_back(
                {view.at(cut, full) + view.at(along.last() - cut, full),
                 nullptr,
                 {view.box(0, 0, along[cut], breadth), view.box(along[cut], 0, along[along.last()], breadth)}});
        }
    }
}

Recipe withCorner(const View &view, const Shape &shape)
{
    const CutPoints &along = view.along();
    const CutPoints &across = view.across();
    const Coord length = view.axis == Axis::X ? shape.width : shape.height;
    const Coord breadth = view.axis == Axis::X ? shape.height : shape.width;
    const std::size_t lane = across.floor(breadth);
    const std::size_t rest = across.floor(across[across.last()] - breadth);
    std::int64_t best = -1;
    Coord strip = 0;
    for (std::size_t cut = along.ceil(length), beyond = 0; cut < along.size(); ++cut) {
        while (along[beyond + 1] + length <= along[cut])
            ++beyond;
        const std::int64_t value
            = view.at(beyond, lane) + view.at(cut, rest) + view.at(along.last() - cut, across.last());
        if (value > best) {
            best = value;
            strip = along[cut];
        }
    }
    const Coord top = across[across.last()];
    return {best + shape.value,
            &shape,
            {view.box(length, 0, strip, breadth), view.box(0, breadth, strip, top),
             view.box(strip, 0, along[along.last()], top)}};
}

// Five blocks around the points x1 < x2 and y1 < y2, which no edge-to-edge cut parts.
class Pinwheels
{
public:
    using Corners = std::array<std::size_t, 4>;

    explicit Pinwheels(const GuillotineTable &table)
        : m_table(table)
        , m_xs(table.xs())
        , m_ys(table.ys())
    {
    }

    // Tries every pair of x for small tables, and otherwise climbs from random points.
    std::int64_t addTo(std::vector<Recipe> &recipes, Random random) const
    {
        if (m_xs.size() < 4 || m_ys.size() < 4)
            return 0;
        const std::size_t trials = m_xs.size() * m_xs.size() * m_ys.size() * m_ys.size() / 4;
        if (trials <= 2'000'000) {
            for (std::size_t x2 = 2; x2 < m_xs.last(); ++x2) {
                for (std::size_t x1 = 1; x1 < x2; ++x1)
                    recipes.push_back(recipeOf(bestAround(x1, x2)));
            }
            return static_cast<std::int64_t>(trials) * 10;
        }
        const std::size_t climbs = 1 + 100'000 / (m_xs.size() + m_ys.size());
        for (std::size_t climb = 0; climb < climbs; ++climb) {
            const std::size_t x1 = 1 + random.below(m_xs.size() - 3);
            const std::size_t y1 = 1 + random.below(m_ys.size() - 3);
            recipes.push_back(recipeOf(climbed(
                {x1, x1 + 1 + random.below(m_xs.last() - x1 - 1), y1, y1 + 1 + random.below(m_ys.last() - y1 - 1)})));
        }
        return 10'000'000;
    }

private:
    std::int64_t valueAt(const Corners &corners) const
    {
        const auto [x1, x2, y1, y2] = corners;
        return m_table.at(x2, y1) + m_table.at(m_xs.last() - x2, y2) + m_table.at(m_xs.last() - x1, m_ys.last() - y2)
            + m_table.at(x1, m_ys.last() - y1) + valueOf(m_table, {m_xs[x1], m_ys[y1], m_xs[x2], m_ys[y2]});
    }

    Recipe recipeOf(const Corners &corners) const
    {
        const Coord x1 = m_xs[corners[0]];
        const Coord x2 = m_xs[corners[1]];
        const Coord y1 = m_ys[corners[2]];
        const Coord y2 = m_ys[corners[3]];
        const Coord width = m_xs[m_xs.last()];
        const Coord height = m_ys[m_ys.last()];
        return {valueAt(corners),
                nullptr,
                {Box{0, 0, x2, y1}, Box{x2, 0, width, y2}, Box{x1, y2, width, height}, Box{0, y1, x1, height},
                 Box{x1, y1, x2, y2}}};
    }

    Corners bestAround(std::size_t x1, std::size_t x2) const
    {
        std::pair<std::int64_t, Corners> best{-1, {}};
        for (std::size_t y2 = 2; y2 < m_ys.last(); ++y2) {
            for (std::size_t y1 = 1; y1 < y2; ++y1)
                best = std::max(best, {valueAt({x1, x2, y1, y2}), {x1, x2, y1, y2}});
        }
        return best.second;
    }

    Corners climbed(Corners corners) const
    {
        std::int64_t best = valueAt(corners);
        for (std::size_t turn = 0, idle = 0; idle < 4; ++turn, ++idle) {
            const std::size_t moved = turn % 4;
            const std::size_t end = moved % 2 == 0 ? corners[moved + 1] : (moved == 1 ? m_xs : m_ys).last();
            Corners trial = corners;
            for (trial[moved] = moved % 2 == 0 ? 1 : corners[moved - 1] + 1; trial[moved] < end; ++trial[moved]) {
                if (const std::int64_t value = valueAt(trial); value > best) {
                    best = value;
                    corners = trial;
                    idle = 0;
                }
            }
        }
        return corners;
    }

    const GuillotineTable &m_table;
    const CutPoints &m_xs;
    const CutPoints &m_ys;
};

Layout build(const Recipe &recipe, GuillotineTable &table, std::size_t substrate)
{
    Layout layout{substrate, {}};
    if (recipe.corner)
        layout.slots.push_back({recipe.corner->panel, 0, 0, recipe.corner->rotated});
    for (const Box &block : recipe.blocks)
        table.build(table.xs().floor(block.x1 - block.x0), table.ys().floor(block.y1 - block.y0), block.x0, block.y0,
                    layout.slots);
    return layout;
}

} // namespace

KnapsackResult solveGuillotine(const Knapsack &knapsack, const Deadline &deadline)
{
    GuillotineTable table(knapsack);
    KnapsackResult result;
    result.cells = static_cast<std::int64_t>(table.xs().size() * table.ys().size());
    result.work = table.work();
    if (!table.fill(deadline))
        return result;

    const Box whole{0, 0, knapsack.width, knapsack.height};
    std::vector<Recipe> recipes{{valueOf(table, whole), nullptr, {whole}}};
    if (knapsack.mostLayouts > 1 && recipes.front().value > knapsack.leastValue) {
        for (const Axis axis : {Axis::X, Axis::Y}) {
            addFirstCuts({table, axis}, recipes);
            for (const Shape &shape : knapsack.shapes)
                recipes.push_back(withCorner({table, axis}, shape));
        }
        result.work += static_cast<std::int64_t>(3 * knapsack.shapes.size() * (table.xs().size() + table.ys().size()));
    }
    if (knapsack.cuts == Cuts::Free)
        result.work += Pinwheels(table).addTo(recipes, Random(knapsack.salt));
    std::stable_sort(recipes.begin(), recipes.end(),
                     [](const Recipe &a, const Recipe &b) { return a.value > b.value; });

    result.best = recipes.front().value;
    result.exact = table.xs().exact() && table.ys().exact() && knapsack.cuts != Cuts::Free;
    LayoutList layouts;
    std::int64_t previous = 0;
    int repeats = 0;
    for (const Recipe &recipe : recipes) {
        if (recipe.value <= knapsack.leastValue || layouts.size() >= knapsack.mostLayouts)
            break;
        // Many recipes of one value are mostly one layout.
        if (std::exchange(previous, recipe.value) != recipe.value)
            repeats = 0;
        if (repeats < 8) {
            Layout layout = build(recipe, table, knapsack.substrate);
            result.work += 100 * std::ssize(layout.slots);
            repeats += layouts.add(std::move(layout)) ? 0 : 1;
        }
    }
    result.layouts = layouts.take();
    return result;
}

} // namespace glassplan

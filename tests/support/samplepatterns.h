#pragma once

#include "plan.h"
#include "random.h"

#include <algorithm>

namespace glassplan::testing {

inline Length mm(std::int64_t millimetres)
{
    return Length::fromMillimetres(millimetres);
}

// An empty pattern, cut once, for a job with one substrate and no panels yet.
inline Plan blankPlan(Length width, Length height, Length edge = {}, Length gap = {})
{
    Plan plan;
    plan.method = "auto";
    plan.job.substrates.push_back({"G", width, height, Edge::all(edge), Decimal::whole(1), {}});
    plan.job.rules.gap = gap;
    plan.patterns.push_back({0, {}, 1, false, {}});
    return plan;
}

// Adds a grid of panels to the last pattern and to the order, as a new size unless there is such a one.
inline void addGrid(Plan &plan, const Rect &first, std::int64_t columns = 1, std::int64_t rows = 1)
{
    std::vector<Panel> &panels = plan.job.panels;
    const auto same = [&](const Panel &panel) { return panel.width == first.width && panel.height == first.height; };
    const auto index = static_cast<std::size_t>(std::ranges::find_if(panels, same) - panels.begin());
    if (index == panels.size())
        panels.push_back(
            {"size " + std::to_string(index + 1), first.width, first.height, 0, true, Decimal::whole(1), {}});
    Pattern &pattern = plan.patterns.back();
    panels[index].quantity = panels[index].quantity[0] + columns * rows * pattern.count;
    const Length gap = plan.job.rules.gap;
    for (std::int64_t cell = 0; cell < columns * rows; ++cell) {
        pattern.placements.append({index, first.x + (first.width + gap) * (cell % columns),
                                   first.y + (first.height + gap) * (cell / columns), false});
    }
}

// Four panels round a hole, which no edge-to-edge cut can part.
inline Plan pinwheelPlan()
{
    Plan plan = blankPlan(mm(500), mm(500));
    plan.job.rules.cuts = Cuts::Free;
    addGrid(plan, {mm(0), mm(0), mm(300), mm(200)});
    addGrid(plan, {mm(300), mm(0), mm(200), mm(300)});
    addGrid(plan, {mm(200), mm(300), mm(300), mm(200)});
    addGrid(plan, {mm(0), mm(200), mm(200), mm(300)});
    return plan;
}

// Splits the area at random, and puts a grid somewhere in each part that is wide enough.
inline void addRandomGrids(Plan &plan, Random &random, Rect area, int depth)
{
    const Length gap = plan.job.rules.gap;
    const auto upTo
        = [&](Length most) { return Length::fromNanometres(random.between(0, most.nanometres() / 100'000) * 100'000); };
    if (std::min(area.width, area.height) < gap * 4 + mm(8))
        return;
    if (depth > 0 && random.chance(0.85)) {
        const bool across = random.chance(0.5);
        Rect other = area;
        Length &side = across ? area.width : area.height;
        side = upTo(side - gap);
        (across ? other.x : other.y) = (across ? area.x : area.y) + side + gap;
        (across ? other.width : other.height) = (across ? other.width : other.height) - side - gap;
        addRandomGrids(plan, random, area, depth - 1);
        addRandomGrids(plan, random, other, depth - 1);
        return;
    }
    const auto fill = [&](Length &start, Length &side, std::int64_t count) {
        const Length slack = random.chance(0.5) ? Length() : upTo(mm(3));
        start = start + upTo(slack);
        side = Length::fromNanometres((side - slack + gap).nanometres() / count / 100'000 * 100'000) - gap;
    };
    const std::int64_t columns = random.between(1, 4);
    const std::int64_t rows = random.between(1, 4);
    fill(area.x, area.width, columns);
    fill(area.y, area.height, rows);
    addGrid(plan, area, columns, rows);
}

} // namespace glassplan::testing

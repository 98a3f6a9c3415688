#include "snapping.h"

#include <cmath>

namespace glassplan {

Snapping::Snapping(const Sketch &sketch, const Sketch::Selection &moving, Axis axis)
{
    const auto spanOf = [axis](const Rect &rect) {
        return axis == Axis::X ? std::pair(rect.x, rect.x + rect.width) : std::pair(rect.y, rect.y + rect.height);
    };
    const auto [start, end] = spanOf(sketch.boundsOf(moving));
    m_start = start;
    const Substrate &glass = sketch.substrate();
    const auto [first, last] = spanOf({glass.edge.left, glass.edge.bottom, glass.usableWidth(), glass.usableHeight()});
    m_lines = {{first - start, first}, {last - end, last}};
    const Length gap = sketch.job().rules.gap;
    for (std::size_t index = 0; index < sketch.placements().size(); ++index) {
        if (moving.contains(index))
            continue;
        const auto [low, high] = spanOf(sketch.rectAt(index));
        m_lines.insert(
            {{high + gap - start, high + gap}, {low - gap - end, low - gap}, {low - start, low}, {high - end, high}});
    }
    // A place in the edge would only break a rule.
    std::erase_if(m_lines, [least = first - start, most = std::max(first - start, last - end)](const auto &line) {
        return line.first < least || line.first > most;
    });
}

Snapping::Snapped Snapping::nearest(Length shift, Length reach) const
{
    const auto distance = [shift](const auto &line) { return std::max(line.first - shift, shift - line.first); };
    if (const auto best = std::ranges::min_element(m_lines, {}, distance); distance(*best) <= reach)
        return {best->first, best->second};
    return rounded(shift, reach);
}

Snapping::Snapped Snapping::rounded(Length shift, Length reach) const
{
    const double step
        = std::pow(10, std::floor(std::log10(std::max(1.0, static_cast<double>(reach.nanometres()) / 8))));
    const double place = std::round(static_cast<double>((m_start + shift).nanometres()) / step) * step;
    return {Length::fromNanometres(std::llround(place)) - m_start, {}};
}

Length Snapping::next(bool rising) const
{
    if (rising) {
        const auto above = m_lines.upper_bound({});
        return above == m_lines.end() ? Length() : above->first;
    }
    const auto notBelow = m_lines.lower_bound({});
    return notBelow == m_lines.begin() ? Length() : std::prev(notBelow)->first;
}

} // namespace glassplan

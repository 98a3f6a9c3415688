#include "placements.h"

namespace glassplan {

Placements::Placements(std::initializer_list<Placement> placements)
{
    for (const Placement &placement : placements)
        append(placement);
}

void Placements::append(const Placement &placement)
{
    if (!empty() && m_series.back().first.panel == placement.panel
        && m_series.back().first.rotated == placement.rotated) {
        Series &series = m_series.back();
        const Placement last = series.at(series.count - 1);
        const Length dx = placement.x - last.x;
        const Length dy = placement.y - last.y;
        if (series.count == 1 || (dx == series.dx && dy == series.dy)) {
            series = {series.first, dx, dy, series.count + 1};
            return;
        }
    }
    m_series.push_back({placement, {}, {}, 1});
}

std::size_t Placements::size() const
{
    std::int64_t count = 0;
    for (const Series &series : m_series)
        count += series.count;
    return static_cast<std::size_t>(count);
}

Placement Placements::operator[](std::size_t index) const
{
    auto rest = static_cast<std::int64_t>(index);
    auto series = m_series.begin();
    for (; rest >= series->count; ++series)
        rest -= series->count;
    return series->at(rest);
}

} // namespace glassplan

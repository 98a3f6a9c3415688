#include "plotscales.h"

#include "wording.h"

#include <cmath>

namespace glassplan {

namespace {

// The least of 1, 2, 5, 10, 20 and so on that is at least `value`.
double roundUp(double value)
{
    const double decade = std::pow(10, std::floor(std::log10(value)));
    for (const double factor : {1, 2, 5}) {
        if (decade * factor >= value * (1 - 1e-9))
            return decade * factor;
    }
    return decade * 10;
}

} // namespace

CostScale::CostScale(double least, double most, double step)
    : m_least(least)
    , m_most(most)
    , m_step(std::max({step, most * 1e-9, 1e-6}))
{
    if (most - least < m_step) {
        m_least -= m_step;
        m_most += m_step;
    }
}

void CostScale::stretchAbout(double bound, double best)
{
    const double span = m_most - m_least;
    const double width = std::max(m_step, best > bound ? std::max(best - bound, span / 2000) : span / 50);
    if (width < span / 8) {
        m_centre = best;
        m_width = width;
    }
}

double CostScale::position(double cost) const
{
    return stretched() ? std::asinh((cost - m_centre) / m_width) : cost;
}

std::pair<double, double> CostScale::range() const
{
    const double room = (position(m_most) - position(m_least)) * 0.08;
    return {position(m_least) - room, position(m_most) + room};
}

QMap<double, QString> CostScale::ticks(int count) const
{
    const auto [low, high] = range();
    const double pitch = (high - low) / std::max(count, 2);
    QMap<double, QString> ticks;
    // Where holding costs make the step tiny, a large cost would show figures that tell nothing.
    const int decimals = m_step < 1 && m_most - m_least > 1000 ? 0 : 6;
    const double origin = m_mostRevenue.value_or(0);
    if (!stretched()) {
        const double step = roundUp(std::max(pitch, m_step));
        for (int index = 0; origin + (std::ceil((low - origin) / step) + index) * step <= high; ++index) {
            const double cost = origin + (std::ceil((low - origin) / step) + index) * step;
            ticks.insert(cost, costText(shown(cost), decimals));
        }
        return ticks;
    }
    ticks.insert(0, costText(shown(m_centre), decimals));
    for (const double direction : {-1, 1}) {
        double last = 0;
        for (int index = 1; index <= 2 * count; ++index) {
            const double at = direction * index * pitch;
            const double step = roundUp(std::max(m_step, m_width * std::cosh(at) * pitch / 5));
            const double cost = origin + std::round((m_centre - origin + m_width * std::sinh(at)) / step) * step;
            if (position(cost) >= low && position(cost) <= high && (position(cost) - last) * direction > pitch * 0.65) {
                last = position(cost);
                ticks.insert(last, costText(shown(cost), decimals));
            }
        }
    }
    return ticks;
}

QMap<double, QString> timeTicks(double first, double last, int count)
{
    const double decades = std::log10(last / first);
    std::vector<double> factors{1};
    for (const std::vector<double> &finer : {std::vector{1.0, 3.0}, {1, 2, 5}, {1, 1.5, 2, 3, 5, 7}}) {
        if (decades * static_cast<double>(finer.size()) <= count)
            factors = finer;
    }
    QMap<double, QString> ticks;
    for (int power = static_cast<int>(std::floor(std::log10(first))); std::pow(10, power) <= last; ++power) {
        for (const double factor : factors) {
            const double seconds = factor * std::pow(10, power);
            if (seconds >= first && seconds <= last) {
                ticks.insert(seconds,
                             power < 0 ? Words::tr("%1 ms").arg(costText(seconds * 1000))
                                       : Words::tr("%1 s").arg(costText(seconds)));
            }
        }
    }
    return ticks;
}

} // namespace glassplan

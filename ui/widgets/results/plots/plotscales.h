#pragma once

#include <QMap>
#include <QString>

#include <optional>

namespace glassplan {

// Places costs on an axis. A gap of 0.1% would be invisible beside a batch line that is 5% higher, so
// the axis can be stretched about one cost: position = asinh((cost - centre) / width), which is
// linear within `width` of the centre and logarithmic beyond.
class CostScale
{
public:
    // The scale starts linear. `step` is the least difference between two plans' costs.
    CostScale(double least, double most, double step);
    // Does nothing if the gap from the bound to the best cost is plain to see already.
    void stretchAbout(double bound, double best);

    // With prices, the ticks and texts give the margin, which is this revenue less the cost. The axis is then to be
    // reversed.
    void showMargins(std::optional<double> mostRevenue) { m_mostRevenue = mostRevenue; }
    double shown(double cost) const { return m_mostRevenue ? *m_mostRevenue - cost : cost; }

    bool stretched() const { return m_width > 0; }
    double position(double cost) const;
    // The axis's ends, with some room beyond the costs.
    std::pair<double, double> range() const;
    // Returns about `count` round costs, keyed by position.
    QMap<double, QString> ticks(int count) const;

private:
    double m_least;
    double m_most;
    double m_step;
    double m_centre = 0;
    double m_width = 0;
    std::optional<double> m_mostRevenue;
};

// Returns at most about `count` labels such as "10 ms" for a logarithmic axis of time, keyed by their seconds.
QMap<double, QString> timeTicks(double first, double last, int count);

} // namespace glassplan

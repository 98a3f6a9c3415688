#pragma once

#include "bounds.h"
#include "draft.h"
#include "tradeoff.h"

namespace glassplan {

// The cheapest plan found for each number of patterns.
class Curve
{
public:
    // `onPoint` gets each plan that improves the curve.
    Curve(Run &run, std::function<void(const Plan &)> onPoint);

    // Returns true if the plan passes the verifier and improves the curve.
    bool offer(std::vector<Pattern> patterns, const Bounds &bounds);
    bool wouldImprove(const Draft &draft) const;
    // Gives each point what is now known of it.
    void update(const Bounds &bounds);

    const std::vector<Plan> &points() const { return m_points; }
    double cost(std::int64_t mostPatterns) const;
    // These need a point.
    const Plan &fewestWithin(double mostCost) const; // It is the cheapest if none is within.
    std::int64_t fewest() const { return std::ssize(m_points.front().patterns); }
    std::int64_t most() const { return std::ssize(m_points.back().patterns); }

private:
    void stamp(Plan &plan, const Bounds &bounds) const;

    Run &m_run;
    std::function<void(const Plan &)> m_onPoint;
    std::vector<Plan> m_points;
};

} // namespace glassplan

#pragma once

#include "plan.h"

namespace glassplan {

// Whether they are the same problem, in any order of rows, but for the limit on patterns.
bool differOnlyInMostPatterns(const Job &a, const Job &b);

// What some plans prove for each other. A bound holds for its own job, and for that job with fewer patterns allowed.
// A file may hold a bound that a cheaper plan refutes, and such a bound counts for nothing.
class KnownBounds
{
public:
    void add(const Plan &plan);
    // The plan must have been added.
    double boundFor(const Plan &plan) const;

private:
    struct Summary
    {
        std::int64_t mostPatterns = 0;
        double bound = 0;
        std::int64_t patterns = 0;
        double cost = 0;
    };

    struct Problem
    {
        Job job;
        std::vector<Summary> plans;
    };

    std::size_t indexOf(const Job &job) const;

    std::vector<Problem> m_problems;
};

} // namespace glassplan

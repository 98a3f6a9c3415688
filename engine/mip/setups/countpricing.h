#pragma once

#include "countedmodel.h"
#include "sharecuts.h"

// At given dual prices, a pattern's reduced cost is piecewise linear in its count, so the best count is found exactly.
// A plan runs each pattern at one count or not at all, so it costs at least what the rows' limits are worth, plus each
// pattern's least reduced cost where that is negative. That holds at any prices, so the LP's errors can weaken the
// bound but not falsify it. Our own rounding is charged to it.

namespace glassplan {

class CountPricing
{
public:
    struct Best
    {
        CountedColumn column;
        double reducedCost = infinity;
    };

    // Each row has a dual price. Those of the wrong sign are taken for 0.
    CountPricing(const CountedModel &model, std::span<const CountedRow> rows, std::span<const double> duals);

    // If the least reduced cost is above `limit`, the result may be any lower bound on it that is above that too.
    Best bestOf(PatternIndex index, double limit);
    // The bound, given the sum of the negative reduced costs.
    double bound(double negativeSum) const;
    std::int64_t work() const { return m_work; }

private:
    const CountedModel &m_model;
    std::vector<ShareWorth> m_worths; // Each row of the master problem has one, as it has the next two.
    std::vector<double> m_limitPrices;
    std::vector<double> m_sizePrices;
    std::vector<std::pair<PatternClass, double>> m_classPrices;
    std::vector<std::pair<CountedRow, double>> m_unitPrices;
    double m_worthOfLimits = 0;
    double m_magnitude = 0;
    std::int64_t m_work = 0;
};

} // namespace glassplan

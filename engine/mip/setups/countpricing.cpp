#include "countpricing.h"

#include <cmath>

namespace glassplan {

namespace {

// A share is off by a few roundings of 1e-16, which a cut magnifies by up to 512, and dozens of them are added.
constexpr double roundingOfPrices = 1e-11;
constexpr std::int64_t workOfRow = 150, workOfPattern = 20, workOfCount = 7;

} // namespace

CountPricing::CountPricing(const CountedModel &model, std::span<const CountedRow> rows, std::span<const double> duals)
    : m_model(model)
    , m_limitPrices(model.master().rows().size())
    , m_sizePrices(m_limitPrices.size())
    , m_work(workOfRow * std::ssize(rows))
{
    std::vector<std::vector<ShareWorth::Cut>> cuts(m_limitPrices.size());
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const CountedRow &row = rows[index];
        const double price = duals[index];
        const double limit = price > 0 ? row.lower : row.upper;
        if (!std::isnormal(price) || !std::isfinite(limit))
            continue;
        m_worthOfLimits += price * limit;
        m_magnitude += std::abs(price) * std::max(1.0, limit);
        if (row.kind == CountedRow::Demand)
            cuts[row.row].push_back({row.scale, price});
        else if (row.kind == CountedRow::Limit)
            m_limitPrices[row.row] += price;
        else if (row.kind != CountedRow::Patterns)
            m_unitPrices.emplace_back(row, price);
        else if (row.patterns.kind == PatternClass::WithSize)
            m_sizePrices[row.patterns.first] += price;
        else
            m_classPrices.emplace_back(row.patterns, price);
    }
    for (const std::vector<ShareWorth::Cut> &own : cuts)
        m_worths.emplace_back(own);
}

CountPricing::Best CountPricing::bestOf(PatternIndex index, double limit)
{
    const CountedModel::Pattern &pattern = m_model.patterns()[index];
    double fixed = pattern.setupCost;
    double slope = pattern.cost;
    for (const auto &[patterns, price] : m_classPrices)
        fixed -= m_model.isIn(index, patterns) ? price : 0;
    for (const auto &[row, price] : m_unitPrices)
        slope -= m_model.unitsOf(index, row) * price;
    for (const CountedModel::Rate &rate : pattern.rates) {
        fixed -= m_sizePrices[rate.row];
        slope -= m_limitPrices[rate.row] * rate.ofMost;
    }
    m_work += workOfPattern + 4 * (std::ssize(m_classPrices) + std::ssize(m_unitPrices));

    // No count beyond `upper` can be within the limit, since each worth lies below a line.
    double leastFixed = fixed;
    double leastSlope = slope;
    for (const CountedModel::Rate &rate : pattern.rates) {
        leastFixed -= m_worths[rate.row].mostAboveLine();
        leastSlope -= m_worths[rate.row].whole() * rate.ofLeast;
    }
    const auto most = static_cast<double>(pattern.mostCount);
    const double upper = leastSlope > 0 ? std::min(most, (limit - leastFixed) / leastSlope + 1) : most;
    if (upper < 2 && most >= 2)
        return {{index, 1}, leastFixed + leastSlope};
    const auto costAt = [&](double count) {
        double cost = fixed + slope * count;
        for (const CountedModel::Rate &rate : pattern.rates)
            cost -= m_worths[rate.row].at(rate.ofLeast * count);
        m_work += workOfCount * std::ssize(pattern.rates);
        return cost;
    };
    Best best{{index, 1}, costAt(1)};
    const auto tryCount = [&](std::int64_t count) {
        if (const double cost = costAt(static_cast<double>(count)); cost < best.reducedCost)
            best = {{index, count}, cost};
    };
    tryCount(pattern.mostCount);
    // The best whole count lies beside a peak that is no worse.
    double leastSkipped = upper < most ? leastFixed + leastSlope * upper : infinity;
    for (const CountedModel::Rate &rate : pattern.rates) {
        const double countOfWhole = 1 / rate.ofLeast;
        for (const ShareWorth::Corner &peak : m_worths[rate.row].peaks()) {
            const double count = peak.share * countOfWhole;
            if (count >= upper)
                break;
            const double cost = count > 1 ? costAt(count) : infinity;
            if (cost > limit) {
                leastSkipped = std::min(leastSkipped, cost);
            } else if (cost < best.reducedCost) {
                tryCount(static_cast<std::int64_t>(count));
                tryCount(static_cast<std::int64_t>(count) + 1);
            }
        }
    }
    best.reducedCost = std::min(best.reducedCost, leastSkipped);
    return best;
}

double CountPricing::bound(double negativeSum) const
{
    return m_worthOfLimits + negativeSum - roundingOfPrices * (m_magnitude - negativeSum);
}

} // namespace glassplan

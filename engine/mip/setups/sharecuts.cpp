#include "sharecuts.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

// A size is seldom spread over more patterns, and larger scales have more corners to price.
constexpr int mostScale = 6;
// A cut that is missed by less moves the bound less than it slows the LP.
constexpr double leastViolation = 0.01;

} // namespace

double roundedShare(double share, double scale)
{
    if (share >= 1 || scale == 1)
        return std::min(share, 1.0);
    const auto wholeOf = [](double value) { return static_cast<double>(static_cast<int>(value)); };
    const double steps = wholeOf(scale * share);
    return (steps + std::min(1.0, (scale * share - steps) / (scale - wholeOf(scale)))) / (wholeOf(scale) + 1);
}

// A cut is deepest where some share lies at the foot of a step.
std::optional<double> violatedScale(std::span<const WeightedShare> shares)
{
    std::optional<double> best;
    double least = 1 - leastViolation;
    const auto tryScale = [&](double scale) {
        scale = std::max(scale, std::floor(scale) + leastCutFraction);
        double sum = 0;
        for (const auto &[share, weight] : shares)
            sum += weight * roundedShare(share, scale);
        if (sum < least) {
            least = sum;
            best = scale;
        }
    };
    for (int steps = 1; steps < mostScale; ++steps) {
        tryScale(steps);
        for (const auto &[share, weight] : shares) {
            for (const double foot : {share, 1 - share}) {
                if (foot < 1 && steps < mostScale * foot)
                    tryScale(steps / foot);
            }
        }
    }
    return best;
}

ShareWorth::ShareWorth(std::span<const Cut> cuts)
{
    std::vector<double> shares{0, 1};
    for (const Cut &cut : cuts) {
        for (int step = 1; step < cut.scale; ++step)
            shares.insert(shares.end(), {step / cut.scale, 1 - step / cut.scale});
    }
    std::ranges::sort(shares);
    shares.erase(std::unique(shares.begin(), shares.end()), shares.end());
    for (const double share : shares) {
        double worth = 0;
        for (const Cut &cut : cuts)
            worth += cut.price * roundedShare(share, cut.scale);
        if (!m_corners.empty())
            m_corners.back().slope = (worth - m_corners.back().worth) / (share - m_corners.back().share);
        m_corners.push_back({share, worth});
    }
    for (std::size_t index = 1; index < m_corners.size(); ++index) {
        const Corner &corner = m_corners[index];
        if (corner.slope < m_corners[index - 1].slope)
            m_peaks.push_back(corner);
        m_mostAboveLine = std::max(m_mostAboveLine, corner.worth - corner.share * whole());
    }
    for (std::size_t bucket = 0, corner = 0; bucket < buckets; ++bucket) {
        while (m_corners[corner + 1].share * buckets <= static_cast<double>(bucket))
            ++corner;
        m_firstCorners.at(bucket) = static_cast<std::uint16_t>(corner);
    }
}

} // namespace glassplan

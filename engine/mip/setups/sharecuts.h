#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

// The patterns of a plan each make a share x of one size's demand, and Σ x ≥ 1. An LP meets that with 1.67 patterns
// that make 60% each, where a plan needs two. Mixed-integer rounding mends this: for any scale α with the fraction f,
//
//     Σ g(x) ≥ 1,   g(x) = (⌊αx⌋ + min(1, frac(αx) / f)) / ⌈α⌉ for x < 1, and 1 from there on,
//
// because g rises, is subadditive, and has g(1) = 1. A scale of 1 stands for g(x) = x.

namespace glassplan {

// Rounding in a share is magnified by one over a scale's fraction, so that is at least this.
inline constexpr double leastCutFraction = 1.0 / 512;

double roundedShare(double share, double scale);

struct WeightedShare
{
    double share = 0;
    double weight = 0;
};

// The scale of a cut that the shares miss by much, if there is one.
std::optional<double> violatedScale(std::span<const WeightedShare> shares);

// What a share of one size is worth: the sum of its cuts, each times its dual price.
class ShareWorth
{
public:
    struct Cut
    {
        double scale = 1;
        double price = 0;
    };

    struct Corner
    {
        double share = 0;
        double worth = 0;
        double slope = 0; // It holds up to the next corner.
    };

    explicit ShareWorth(std::span<const Cut> cuts);

    double at(double share) const
    {
        if (share >= 1)
            return m_corners.back().worth;
        const Corner *corner = &m_corners[m_firstCorners[static_cast<std::size_t>(share * buckets)]];
        while (corner[1].share <= share)
            ++corner;
        return corner->worth + corner->slope * (share - corner->share);
    }

    // The corners at which the slope falls. Only there can a count be best.
    const std::vector<Corner> &peaks() const { return m_peaks; }
    // No share is worth more than this, beyond its part of what the whole is worth.
    double mostAboveLine() const { return m_mostAboveLine; }
    double whole() const { return m_corners.back().worth; }

private:
    static constexpr std::size_t buckets = 64;

    std::vector<Corner> m_corners;
    std::vector<Corner> m_peaks;
    std::array<std::uint16_t, buckets> m_firstCorners{};
    double m_mostAboveLine = 0;
};

} // namespace glassplan

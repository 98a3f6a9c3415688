#pragma once

#include "job.h"

#include <algorithm>
#include <limits>
#include <memory>

namespace glassplan {

inline constexpr std::int64_t unlimited = std::numeric_limits<std::int64_t>::max() / 4;

// A size of panel, lying one way.
struct Oriented
{
    std::size_t panel = 0;
    bool rotated = false;

    auto operator<=>(const Oriented &) const = default;
};

// The orientations that a panel may take.
struct Ways
{
    bool upright = false;
    bool rotated = false;

    bool any() const { return upright || rotated; }
    bool allow(bool isRotated) const { return isRotated ? rotated : upright; }
};

// What may lie together on one substrate, and how it must be cut. Every generator asks this, and the verifier does not.
// A pattern that meets these rules still meets them with any panel taken out, which the generators rely on.
struct PatternRules
{
    Cuts cuts = Cuts::Guillotine;
    std::int64_t maxSizes = unlimited; // It is unlimited also where the job's limit cannot bind.
    bool oneOrientation = false;
    // For each two sizes, whether they may not share a substrate. It is null if there are no such two.
    std::shared_ptr<const std::vector<std::vector<bool>>> apart = {};

    // Unless this is true, any panels may lie together, and the generators ask nothing more.
    bool restrictsMixing() const { return maxSizes != unlimited || oneOrientation || apart; }
    bool keepsApart(std::size_t a, std::size_t b) const { return apart && (*apart)[a][b]; }
    bool mayShare(Oriented a, Oriented b) const
    {
        return a.panel == b.panel ? !oneOrientation || a.rotated == b.rotated : !keepsApart(a.panel, b.panel);
    }

    bool mayLieBothWays(std::size_t panel) const { return mayShare({panel, false}, {panel, true}); }

    // How a panel may join a pattern. `present` lists each of the pattern's sizes once, as its first panel lies.
    template<typename Sizes>
    Ways waysBeside(const Sizes &present, std::size_t panel, bool mayRotate) const
    {
        Ways ways{true, mayRotate};
        bool hasRoom = std::ssize(present) < maxSizes;
        for (const Oriented &other : present) {
            ways.upright &= mayShare(other, {panel, false});
            ways.rotated &= mayShare(other, {panel, true});
            hasRoom |= other.panel == panel;
        }
        return hasRoom ? ways : Ways();
    }

    // Adds the panel to such a list, or returns false if it may not join.
    bool join(std::vector<Oriented> &present, Oriented panel) const
    {
        if (!waysBeside(present, panel.panel, true).allow(panel.rotated))
            return false;
        if (std::ranges::count(present, panel.panel, &Oriented::panel) == 0)
            present.push_back(panel);
        return true;
    }
};

} // namespace glassplan

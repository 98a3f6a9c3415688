#pragma once

#include <optional>
#include <string>

namespace glassplan {

// Figures are in units of cost.
struct Progress
{
    double seconds = 0;
    std::string stage; // batch, ga, pricing, integer, improving, patterns, enumerating or exact
    std::optional<double> cost; // It is the best plan's.
    double lowerBound = 0;
    // What the patterns found so far would cost if substrates could be split: the search's own curve.
    std::optional<double> relaxedCost;

    bool operator==(const Progress &) const = default;
};

} // namespace glassplan

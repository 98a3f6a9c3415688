#pragma once

#include "job.h"

namespace glassplan {

// How often one size alone fits a substrate.
struct SizeYield
{
    double diagonal = 0;
    Length width;
    Length height;
    std::int64_t panels = 0;

    // These need a panel. The glass is in square metres.
    double glassPerPanel(const Substrate &substrate) const
    {
        return squareMetres(substrate) / static_cast<double>(panels);
    }
    double utilisation(const Substrate &substrate) const { return squareMetres(*this) / glassPerPanel(substrate); }
};

// Both lengths apply to the width and the height at once, and are in steps of 0.1 mm.
struct ProductYield : SizeYield
{
    std::size_t panel = 0;
    std::optional<Length> spare = {}; // It may grow by so much and lose no panel. It is absent if none fits.
    std::optional<Length> toGain = {}; // So much less gives more panels. It is absent if nothing does.
    std::int64_t panelsThen = 0;
};

struct SizeCurve
{
    Substrate substrate;
    std::vector<SizeYield> points; // Sizes so small that they pass the limit on panels are left out.
    std::vector<ProductYield> products;
};

} // namespace glassplan

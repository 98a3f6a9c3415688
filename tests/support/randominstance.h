#pragma once

#include "instance.h"
#include "random.h"

#include <algorithm>

namespace glassplan::testing {

// One substrate and a few sizes under random rules on cuts, sizes and orientation. Not every size fits.
inline Instance randomInstance(Random &random)
{
    Instance instance;
    const Coord scale = random.chance(0.2) ? 1'000'003 : 1;
    instance.substrates.push_back({random.between(20, 60) * scale, random.between(20, 60) * scale});
    for (std::int64_t sizes = random.chance(0.1) ? 80 : random.between(1, 6); sizes > 0; --sizes) {
        const Coord width = random.between(3 * scale, 25 * scale);
        const Coord height = random.between(3 * scale, 25 * scale);
        const std::int64_t demand = random.chance(0.5) ? random.between(1, 6) : 1000;
        instance.panels.push_back({width, height, width != height && random.chance(0.8), demand});
    }
    instance.rules.cuts = static_cast<Cuts>(random.below(4));
    instance.rules.maxSizes = random.chance(0.3) ? random.between(1, 3) : unlimited;
    instance.rules.oneOrientation = random.chance(0.3);
    return instance;
}

// Whether the panels lie apart on the substrate, turned only where they may be and no more than are ordered.
inline bool isSound(const Layout &layout, const Instance &instance)
{
    const Instance::Substrate &glass = instance.substrates[layout.substrate];
    const std::vector<Box> boxes = boxesOf(layout, instance);
    const auto inside
        = [&](const Box &box) { return box.x0 >= 0 && box.y0 >= 0 && box.x1 <= glass.width && box.y1 <= glass.height; };
    const auto liesRight = [&](const Slot &slot) { return !slot.rotated || instance.panels[slot.panel].rotate; };
    const auto ordered = [&](const PanelCount &size) { return size.count <= instance.panels[size.panel].demand; };
    return std::ranges::all_of(boxes, inside) && !findOverlap(boxes) && std::ranges::all_of(layout.slots, liesRight)
        && std::ranges::all_of(panelCounts(layout), ordered);
}

} // namespace glassplan::testing

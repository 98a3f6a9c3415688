#pragma once

#include "cuttree.h"
#include "patternrules.h"

namespace glassplan {

// A length in steps of Instance::step. Products need Wide or double.
using Coord = std::int64_t;

struct Slot
{
    std::size_t panel = 0;
    Coord x = 0;
    Coord y = 0;
    bool rotated = false;

    bool operator==(const Slot &) const = default;
};

// A pattern in an instance's coordinates.
struct Layout
{
    std::size_t substrate = 0;
    std::vector<Slot> slots;
};

// A job as the methods see it. Both edges are off each substrate and the gap is added to it and to
// every panel, so that panels may touch. Indices are the job's.
struct Instance
{
    struct Substrate
    {
        Coord width = 0;
        Coord height = 0;
        double cost = 1;
        std::int64_t available = unlimited;

        double area() const { return static_cast<double>(width) * static_cast<double>(height); }
    };

    struct Panel
    {
        Coord width = 0;
        Coord height = 0;
        bool rotate = true; // It is false for a square.
        std::int64_t demand = 0; // It allows for the yield.
        std::int64_t mostCut = unlimited; // demand plus the most surplus

        double area() const { return static_cast<double>(width) * static_cast<double>(height); }
        Coord widthWhen(bool rotated) const { return rotated ? height : width; }
        Coord heightWhen(bool rotated) const { return rotated ? width : height; }
        bool fitsIn(Coord across, Coord up) const
        {
            return (width <= across && height <= up) || (rotate && height <= across && width <= up);
        }
    };

    std::vector<Substrate> substrates;
    std::vector<Panel> panels;
    PatternRules rules;
    Decimal mixedYield = Decimal::whole(1);
    std::int64_t maxPatterns = unlimited;
    double setupCost = 0;
    Decimal glassStep = Decimal::whole(1); // The cost of any substrates is a whole multiple of this.
    Decimal costStep = Decimal::whole(1); // With set-ups, any cost is a whole multiple of this.
    Length step; // the greatest common divisor of the panels' sides
};

// What the master problem tells pricing.
struct DualPrices
{
    std::vector<double> ofPanels;
    std::vector<double> leastWorth; // For each substrate, a layout that is worth more would lower the cost.

    bool operator==(const DualPrices &) const = default;
};

// The job must be valid.
Instance instanceOf(const Job &job);

// How many of a size one pattern can use at most.
std::int64_t mostUsable(const Instance &instance, std::size_t panel);
double dearestCost(const Instance &instance);
// Each panel's share of the cheapest glass.
std::vector<double> areaPrices(const Instance &instance);

Pattern toPattern(const Layout &layout, const Instance &instance, const Job &job);
inline Box boxOf(const Slot &slot, const Instance &instance)
{
    const Instance::Panel &panel = instance.panels[slot.panel];
    return {slot.x, slot.y, slot.x + panel.widthWhen(slot.rotated), slot.y + panel.heightWhen(slot.rotated)};
}
std::vector<Box> boxesOf(const Layout &layout, const Instance &instance);
std::vector<PanelCount> panelCounts(const Layout &layout);

// The same cuts with every piece pushed to the origin, so that the waste lies together at the far sides.
// A layout that has no edge-to-edge cuts stays as it is.
Layout gathered(Layout layout, const Instance &instance);

// For a layout without overlaps: whether it meets the pattern rules.
bool meetsRules(const Layout &layout, const Instance &instance);

} // namespace glassplan

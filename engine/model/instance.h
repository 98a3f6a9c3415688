#pragma once

#include "breakdown.h"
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

// A job as the methods see it. Indices are the job's.
//
// A substrate is here one part of the job's, without its edges. The gap is added to it and to every panel, so that
// panels may touch. It is counted, priced and stocked in whole lots, so one slot of a layout makes a panel for each
// part and each substrate of a lot. As far as that number is the same for all, the order is counted in such bundles.
struct Instance
{
    struct Substrate
    {
        Coord width = 0;
        Coord height = 0;
        double cost = 1;
        std::int64_t available = unlimited;
        std::int64_t parts = 1;
        std::int64_t copies = 1; // Each slot makes so many of the order's bundles.
        Blank blank = {};
        Box usable = {}; // It is what the edges leave of the blank.

        double area() const { return static_cast<double>(width) * static_cast<double>(height); }
    };

    struct Panel
    {
        Coord width = 0;
        Coord height = 0;
        bool rotate = true; // It is false for a square.
        std::int64_t demand = 0; // It allows for the yield.
        std::int64_t mostCut = unlimited; // demand plus the most surplus
        std::size_t family = 0;
        std::uint64_t substrates = ~std::uint64_t(0); // It has a bit for each substrate that it may be made on.

        double area() const { return static_cast<double>(width) * static_cast<double>(height); }
        Coord widthWhen(bool rotated) const { return rotated ? height : width; }
        Coord heightWhen(bool rotated) const { return rotated ? width : height; }
        bool mayBeOn(std::size_t substrate) const { return ((substrates >> substrate) & 1U) != 0; }
        bool fitsIn(Coord across, Coord up) const
        {
            return (width <= across && height <= up) || (rotate && height <= across && width <= up);
        }
    };

    // A pattern that runs exactly so many lots. Only the search over periods meets any.
    struct Lock
    {
        std::int64_t lots = 0;
        std::int64_t panelsInLot = 0;
    };

    std::vector<Substrate> substrates;
    std::vector<Panel> panels;
    std::vector<Lock> locks; // Run fills them in.
    PatternRules rules;
    Decimal mixedYield = Decimal::whole(1);
    std::int64_t maxPatterns = unlimited;
    double setupCost = 0;
    Decimal glassStep = Decimal::whole(1); // The cost of any substrates is a whole multiple of this.
    Decimal costStep = Decimal::whole(1); // With set-ups, any cost is a whole multiple of this.
    Length step; // the greatest common divisor of the panels' sides
    std::int64_t lotSize = 1;
    std::int64_t bundle = 1; // So many panels make one unit of demand.
    std::int64_t fewestCopies = 1;
    bool limitsStrips = false;

    bool holds(std::size_t substrate, std::size_t panel) const
    {
        const Substrate &glass = substrates[substrate];
        return panels[panel].mayBeOn(substrate) && panels[panel].fitsIn(glass.width, glass.height);
    }
};

// What the master problem tells pricing.
struct DualPrices
{
    std::vector<double> ofPanels;
    std::vector<double> leastWorth; // For each substrate, a layout that is worth more would lower the cost.

    bool operator==(const DualPrices &) const = default;
};

// The job must be valid. Its periods are taken together, with all sold and one of each panel wanted at least.
Instance instanceOf(const Job &job);
std::int64_t lotsAvailableIn(std::size_t period, const Substrate &substrate, const Job &job);

// How many of a size one pattern can use at most.
std::int64_t mostUsable(const Instance &instance, std::size_t panel);
// Whether whole bundles cannot meet the order of some size within its most surplus.
bool lacksRoomForSurplus(const Instance &instance);
// Whether mixed panels, which yield fractions, cannot meet the order of this size within its most surplus.
bool needsOwnPattern(const Instance &instance, std::size_t panel);
// The sizes of each family.
std::vector<std::vector<std::size_t>> familiesOf(const Instance &instance);
inline bool paysForPatterns(const Instance &instance)
{
    return instance.setupCost > 0 || instance.maxPatterns != unlimited;
}
double dearestCost(const Instance &instance);
// Each panel's share of the cheapest glass.
std::vector<double> areaPrices(const Instance &instance);

// The panels of one part, just where the layout has them.
Placements placementsOf(const Layout &layout, const Instance &instance);
// The way back, for a sound pattern that may lie anywhere.
Layout layoutOf(const Pattern &pattern, const Instance &instance, const Job &job);
inline Box boxOf(const Slot &slot, const Instance &instance)
{
    const Instance::Panel &panel = instance.panels[slot.panel];
    return {slot.x, slot.y, slot.x + panel.widthWhen(slot.rotated), slot.y + panel.heightWhen(slot.rotated)};
}
std::vector<Box> boxesOf(const Layout &layout, const Instance &instance);
std::vector<PanelCount> panelCounts(const Layout &layout);
double filledArea(const Layout &layout, const Instance &instance);
// The layout with no more of each size than these counts, which rise by size.
Layout cutBack(Layout layout, std::vector<PanelCount> counts);

// For a layout without overlaps: whether it meets the pattern rules.
bool meetsRules(const Layout &layout, const Instance &instance);

} // namespace glassplan

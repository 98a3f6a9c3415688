#pragma once

#include "job.h"
#include "message.h"
#include "placements.h"

namespace glassplan {

// One substrate's layout, and how many substrates the plan cuts to it.
struct Pattern
{
    std::size_t substrate = 0;
    Placements placements;
    std::int64_t count = 0;
    bool existing = false; // The fab has it already, so it costs no set-up.
    std::string generator; // It is a Generator's name, or whatever a file says.
    std::vector<std::int64_t> counts = {}; // A job with periods has one for each, and `count` is their sum.
    bool locked = false; // It is an existing pattern whose count the job fixes.

    std::int64_t countIn(std::size_t period) const { return counts.empty() ? count : counts[period]; }

    bool operator==(const Pattern &) const = default;
};

inline bool isSameLayout(const Pattern &one, const Pattern &other)
{
    return one.substrate == other.substrate && one.placements == other.placements;
}

// A figure that only one method reports, such as the size of its model.
struct Statistic
{
    std::string key;
    double value = 0;

    bool operator==(const Statistic &) const = default;
};

// Proven limits on a cost. Both are infinite if there is no plan to have it.
struct CostRange
{
    double least = 0;
    double most = 0;

    bool operator==(const CostRange &) const = default;
};

// What comes of planning one period after another, each with no regard for those that follow.
struct PeriodsAlone
{
    std::optional<std::size_t> failedPeriod; // No plan was found for this one, and the figures below are then 0.
    double cost = 0;
    std::int64_t patterns = 0;

    bool operator==(const PeriodsAlone &) const = default;
};

// What is known of the same job without its locks.
struct FreeOptimum
{
    double cost = 0; // It is that of the best plan found.
    double lowerBound = 0;

    bool operator==(const FreeOptimum &) const = default;
};

// A scheduled job's plan has no patterns if the stock meets the order, or if nothing is worth making.
struct Plan
{
    Job job;
    std::string method;
    std::vector<Pattern> patterns;
    // For each panel, the sales given up in each period. A panel without a price has none, and a job without any no
    // rows.
    std::vector<std::vector<std::int64_t>> unsold;
    double lowerBound = 0; // No plan for the job costs less.
    double seconds = 0;
    // For each panel, the LP's price of 1,000. It is a slope, which need not hold for as many more. Empty if not known.
    std::vector<double> glassCostPerThousand;
    // For each panel, by how much the optimum rises if 1,000 more are ordered. Empty if none is known.
    std::vector<std::optional<CostRange>> costOfThousandMore;
    // For each substrate and period, by how much the LP's cost falls with 1,000 more available. It is empty if not
    // known, and so is the row of a substrate without a limit.
    std::vector<std::vector<double>> worthOfCapacity;
    std::optional<PeriodsAlone> periodsAlone;
    std::optional<FreeOptimum> freeOptimum;
    std::optional<Length> usedLength; // It runs along y, with the substrates stacked in the patterns' order.
    std::vector<Pattern> allPatterns; // every maximal pattern, with a count of 0, if they were listed
    std::vector<std::vector<Pattern>> alternatives; // other plans of the same cost
    std::vector<Pattern> lean; // a plan of far fewer patterns that costs next to nothing more, if one is known
    std::vector<Statistic> statistics;
    std::vector<Message> notes;

    bool operator==(const Plan &) const = default;
};

struct Rect
{
    Length x;
    Length y;
    Length width;
    Length height;

    auto operator<=>(const Rect &) const = default;
};

Rect rectOf(const Placement &placement, const Job &job);

// Row by row from the origin.
std::vector<Rect> partsOf(const Substrate &substrate);
// The placements in the part at the substrate's origin.
Placements firstPartOf(const Pattern &pattern, const Job &job);
// The placements of a whole substrate whose first part has these.
Placements onEveryPart(const Placements &first, const Substrate &substrate);

struct PanelCount
{
    std::size_t panel = 0;
    std::int64_t count = 0;

    auto operator<=>(const PanelCount &) const = default;
};

// The sizes in a pattern, in the order's sequence.
std::vector<PanelCount> panelCounts(const Pattern &pattern);

// For each panel and period, the billionths of panels that the patterns cut, less the yield lost by mixing.
std::vector<std::vector<Wide>> countedByPeriod(const std::vector<Pattern> &patterns, const Job &job);
// What a plan of these patterns best leaves unsold.
std::vector<std::vector<std::int64_t>> unsoldWith(const std::vector<Pattern> &patterns, const Job &job);

// A plan of other patterns for the same job, with what holds for any plan of it. The patterns must be sound.
Plan withPatterns(const Plan &plan, std::vector<Pattern> patterns);

// In all its patterns, each taken once. The time and room that a plan takes in a file grow with this.
std::int64_t placementCount(const Plan &plan);

// Whether the plan's method looks for the cost of 1,000 more, so that a table should say where it is not known.
bool tellsCostOfMore(const Plan &plan);
std::optional<CostRange> costOfMore(const Plan &plan, std::size_t panel);

} // namespace glassplan

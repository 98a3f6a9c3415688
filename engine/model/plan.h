#pragma once

#include "job.h"
#include "message.h"

namespace glassplan {

// A panel's bottom-left corner, measured from the substrate's, edge included.
struct Placement
{
    std::size_t panel = 0;
    Length x;
    Length y;
    bool rotated = false;

    bool operator==(const Placement &) const = default;
};

// One substrate's layout, and how many substrates the plan cuts to it.
struct Pattern
{
    std::size_t substrate = 0;
    std::vector<Placement> placements;
    std::int64_t count = 0;
    bool existing = false; // the fab has it already, so it costs no set-up
    std::string generator; // what found it

    bool operator==(const Pattern &) const = default;
};

// A figure that only one method reports, such as the size of its model.
struct Statistic
{
    std::string key;
    double value = 0;

    bool operator==(const Statistic &) const = default;
};

struct Plan
{
    Job job;
    std::string method;
    std::vector<Pattern> patterns;
    double lowerBound = 0; // on the cost of any plan for the job
    double seconds = 0;
    // For each panel, the cost of the glass that 1,000 more would take. Empty if not known.
    std::vector<double> glassCostPerThousand;
    std::optional<Length> usedLength; // along y, with the substrates stacked in the patterns' order
    std::vector<Pattern> allPatterns; // every maximal pattern, with a count of 0, if they were listed
    std::vector<std::vector<Pattern>> alternatives; // other plans of the same cost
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

    bool operator==(const Rect &) const = default;
};

Rect rectOf(const Placement &placement, const Job &job);

struct PanelCount
{
    std::size_t panel = 0;
    std::int64_t count = 0;

    auto operator<=>(const PanelCount &) const = default;
};

// The sizes in a pattern, in the order's sequence.
std::vector<PanelCount> panelCounts(const Pattern &pattern);

} // namespace glassplan

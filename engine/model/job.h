#pragma once

#include "byperiod.h"
#include "length.h"
#include "message.h"

#include <optional>
#include <vector>

namespace glassplan {

namespace limits {
inline constexpr std::size_t sizes = 1000;
inline constexpr std::size_t substrates = 50;
inline constexpr std::size_t periods = 60;
inline constexpr std::int64_t quantity = 1'000'000'000;
inline constexpr std::int64_t panelsOnSubstrate = 20'000;
inline constexpr std::int64_t lotSize = 100'000;
inline constexpr std::int64_t lockedCount = 100 * quantity; // The largest quantity takes so many at the least yield.
inline constexpr std::int64_t partsOnSide = 10;
inline constexpr Length length = Length::fromMillimetres(1'000'000);
inline constexpr Decimal leastYield = Decimal::fromBillionths(Decimal::scale / 100);
} // namespace limits

// The margin on each side where no panel may lie.
struct Edge
{
    Length left;
    Length right;
    Length bottom;
    Length top;

    static Edge all(Length width) { return {width, width, width, width}; }
    bool isEven() const { return *this == all(left); }
    bool operator==(const Edge &) const = default;
};

// A substrate is first cut into so many equal parts. Each has its own edge, and all have the same layout.
struct Parts
{
    std::int64_t across = 1;
    std::int64_t up = 1;

    std::int64_t count() const { return across * up; }
    bool operator==(const Parts &) const = default;
};

struct Substrate
{
    std::string name;
    Length width;
    Length height;
    Edge edge;
    Decimal cost = Decimal::whole(1);
    std::optional<ByPeriod> available;
    Parts parts = {};

    // These are of one part, and need valid parts.
    Length partWidth() const { return Length::fromNanometres(width.nanometres() / parts.across); }
    Length partHeight() const { return Length::fromNanometres(height.nanometres() / parts.up); }
    Length usableWidth() const { return partWidth() - edge.left - edge.right; }
    Length usableHeight() const { return partHeight() - edge.bottom - edge.top; }

    bool operator==(const Substrate &) const = default;
};

struct Panel
{
    std::string name;
    Length width;
    Length height;
    ByPeriod quantity; // With a price, it is the most that can be sold.
    bool rotate = true;
    Decimal yield = Decimal::whole(1);
    std::optional<std::int64_t> maxSurplus;
    std::string family = {}; // Only panels of one family share a substrate.
    std::vector<std::string> substrates = {}; // It may be made on those of these names, or without any on all.
    std::int64_t stock = 0; // So many good panels are on hand at the start.
    Decimal holdingCost = {}; // It is paid for each good panel on hand at the end of each period.
    std::optional<Decimal> lateCost = {}; // It is paid for each panel owed then. Without it, none may be late.
    std::optional<Decimal> price = {};
    ByPeriod minQuantity = {}; // With a price, so many must be delivered.

    bool operator==(const Panel &) const = default;
};

enum class Cuts { Guillotine, TwoStage, ThreeStage, Free };

using NamePairs = std::vector<std::pair<std::string, std::string>>;

struct Rules
{
    Cuts cuts = Cuts::Guillotine;
    Length gap;
    Length minStrip;
    std::optional<std::int64_t> maxSizesPerSubstrate;
    bool oneOrientationPerSize = false;
    Decimal mixedYield = Decimal::whole(1);
    NamePairs neverTogether;
    std::int64_t lotSize = 1;
    std::optional<std::int64_t> maxPatterns;
    Decimal setupCost;
    bool onlyExistingPatterns = false;

    bool operator==(const Rules &) const = default;
};

// A pattern that the fab already has. It carries its own sizes, so it outlives edits of the order.
struct ExistingPattern
{
    struct Slot
    {
        std::string name;
        Length x;
        Length y;
        Length width; // The sides are as the panel lies.
        Length height;

        bool operator==(const Slot &) const = default;
    };

    std::string substrate;
    Length width;
    Length height;
    std::vector<Slot> panels;
    std::optional<std::int64_t> count = {}; // It is locked: every plan runs it exactly so often, over all periods.

    bool operator==(const ExistingPattern &) const = default;
};

struct Job
{
    std::string name;
    Unit unit = Unit::Millimetre; // how lengths are shown and typed; changing it changes no length
    std::vector<Substrate> substrates;
    std::vector<Panel> panels;
    Rules rules;
    std::vector<ExistingPattern> existingPatterns;
    std::vector<std::string> periods = {}; // These are their names. Without any, there is one period.
    std::string currency = {}; // It is only shown beside costs.

    bool operator==(const Job &) const = default;
};

inline std::size_t periodCount(const Job &job)
{
    return std::max<std::size_t>(1, job.periods.size());
}

// A key that makes a job scheduled: a matter of when to make what, and how much to sell.
struct ScheduleKey
{
    std::string key;
    Message title;
};

std::vector<ScheduleKey> scheduleKeysOf(const Job &job);
inline bool isScheduled(const Job &job)
{
    return !scheduleKeysOf(job).empty();
}

template<typename Sized>
double squareMetres(const Sized &sized)
{
    return sized.width.millimetres() * sized.height.millimetres() / 1e6;
}

bool hasPrices(const Job &job);
bool hasLocks(const Job &job);
// The same job with every existing pattern free to run any number of times.
Job withoutLocks(Job job);

// When and where a locked pattern runs is a matter of scheduling too, so that search plans such a job.
inline bool needsPeriodSearch(const Job &job)
{
    return isScheduled(job) || hasLocks(job);
}

// What must be delivered in each period.
inline const ByPeriod &firmQuantity(const Panel &panel)
{
    return panel.price ? panel.minQuantity : panel.quantity;
}

// How many must be cut for so many good panels, which may be fewer than none.
std::int64_t neededFor(const Panel &panel, std::int64_t good);
// The same for the quantities of all periods, less the stock.
std::int64_t neededCount(const Panel &panel, const Job &job);

// Without locks or limits on substrates, surplus and patterns, and with new patterns allowed. It always has a plan.
Job withoutLimits(Job job);

// By size alone.
bool fits(const Panel &panel, const Substrate &substrate);
bool mayBeMadeOn(const Panel &panel, const Substrate &substrate);
bool hasSeveralFamilies(const Job &job);
// Whether any panel names the substrates that it may be made on.
bool hasMadeOn(const Job &job);

// The same rules with those that most fabs have: two sizes on a substrate, one orientation for each, and lots of 20.
Rules withTypicalRules(Rules rules);

std::string cutsName(Cuts cuts);
int mostStages(Cuts cuts);
Cuts parseCuts(std::string_view name); // throws Error

} // namespace glassplan

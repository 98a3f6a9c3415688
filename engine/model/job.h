#pragma once

#include "length.h"

#include <optional>
#include <vector>

namespace glassplan {

namespace limits {
inline constexpr std::size_t sizes = 1000;
inline constexpr std::size_t substrates = 50;
inline constexpr std::int64_t quantity = 1'000'000'000;
inline constexpr std::int64_t panelsOnSubstrate = 20'000;
inline constexpr Length length = Length::fromMillimetres(1'000'000);
inline constexpr Decimal leastYield = Decimal::fromBillionths(Decimal::scale / 100);
} // namespace limits

struct Substrate
{
    std::string name;
    Length width;
    Length height;
    Length edge;
    Decimal cost = Decimal::whole(1);
    std::optional<std::int64_t> available;

    bool operator==(const Substrate &) const = default;
};

struct Panel
{
    std::string name;
    Length width;
    Length height;
    std::int64_t quantity = 0;
    bool rotate = true;
    Decimal yield = Decimal::whole(1);
    std::optional<std::int64_t> maxSurplus;

    bool operator==(const Panel &) const = default;
};

enum class Cuts { Guillotine, TwoStage, ThreeStage, Free };

struct Rules
{
    Cuts cuts = Cuts::Guillotine;
    Length gap;
    std::optional<std::int64_t> maxSizesPerSubstrate;
    bool oneOrientationPerSize = false;
    Decimal mixedYield = Decimal::whole(1);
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

    bool operator==(const Job &) const = default;
};

// ceil(quantity / yield): how many must be cut.
std::int64_t neededCount(const Panel &panel);

// Without the limits on substrates, surplus and patterns, and with new patterns allowed. Such a job always has a plan.
Job withoutLimits(Job job);

bool fits(const Panel &panel, const Substrate &substrate);

std::string cutsName(Cuts cuts);
Cuts parseCuts(std::string_view name); // throws Error

} // namespace glassplan

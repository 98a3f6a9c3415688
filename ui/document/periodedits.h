#pragma once

#include "scenario.h"

namespace glassplan {

bool isByPeriod(const std::string &key);
// The key of a period's cell, such as "quantity[1]" for the first. Without a period it is the key itself.
std::string cellKey(const std::string &key, std::optional<std::size_t> period);

struct PeriodSource
{
    std::string name;
    std::optional<std::size_t> former; // It is absent for a new period.
};

// Gives the job these periods. A new one has no demand, and the capacity of the one before. A job without periods has
// its order moved into the first, and one that loses them all has its quantities and capacities added up.
void rearrangePeriods(Scenario &scenario, const std::vector<PeriodSource> &periods);

// The quantity of a panel that knows nothing of the job's periods falls into the first.
ByPeriod inFirstPeriod(const ByPeriod &quantity, const Job &job);

// One number is added to the first period, and a list to each.
void addCounts(ByPeriod &counts, const ByPeriod &more, const Job &job);

bool mayRollForward(const Scenario &scenario);
// The scenario after its first period has run as planned. It starts with that period's stock, rounded down, or owes its
// backlog, rounded up, and has the patterns that were run.
Scenario rolledForward(const Scenario &scenario);

} // namespace glassplan

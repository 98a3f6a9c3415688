#pragma once

#include "texttable.h"
#include "totals.h"

// What screen and paper say of a scheduled job's plan. Each table has a column of titles, and then one for each period.

namespace glassplan {

QString periodText(const Job &job, std::size_t period);

// The patterns' counts, and for each line what is used and available, and what more would be worth.
TextTable scheduleTable(const Plan &plan, const Totals &totals);
// One panel's demand, output and stock or backlog.
TextTable balanceTable(const Job &job, const Totals &totals, std::size_t panel);

// "Glass 1,200 · set-ups 50 · holding 3 · lateness 0", or empty where the cost is the number of substrates.
QString costPartsText(const Plan &plan, const Totals &totals);
// What planning each period alone comes to, or empty if that is not known.
QString periodsAloneText(const Plan &plan, const Totals &totals);
std::int64_t unsoldIn(const Totals &totals);

} // namespace glassplan

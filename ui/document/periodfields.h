#pragma once

#include "fields.h"

// The fields whose keys take a number for each period. In a job without periods, each has the one of period 0.

namespace glassplan {

Field quantityIn(std::size_t period);
Field leastQuantityIn(std::size_t period);
// The first figure that is typed for a line without a limit goes into all its periods.
Field availableIn(std::size_t period);

// Adds one of them for each period, with its key and title.
void appendByPeriod(std::vector<Field> &fields, const std::vector<std::string> &periods, const QString &title,
                    const QString &help, const std::function<Field(std::size_t period)> &fieldIn);

// A line has a limit in all periods or in none, so an emptied cell stays unread until its row's others are empty too.
void liftEmptiedLimit(Scenario &scenario, Section section, std::size_t row);

} // namespace glassplan

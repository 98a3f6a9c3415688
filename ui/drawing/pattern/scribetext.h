#pragma once

#include "scribe.h"
#include "texttable.h"

#include <QString>

namespace glassplan {

// A row for each step, under a heading for each run of one stage and direction.
TextTable cutsTable(const std::vector<ScribeStep> &steps, Unit unit);
// Each panel's corner and sides, for a pattern that has no scribe sequence.
TextTable coordinatesTable(const Pattern &pattern, const Job &job);

QString notGuillotineText();

} // namespace glassplan

#pragma once

#include "scenario.h"

#include <QString>

namespace glassplan {

// The outline of a panel whose picture has this diagonal and aspect ratio, with `border` on each side.
// The picture's sides are rounded to 0.1 mm.
std::pair<Length, Length> outlineOf(double diagonalInches, double aspectWidth, double aspectHeight, Length border);

// The substrate with the edge of `like`, which must have a size, and to four figures its cost per square metre.
Substrate pricedLike(Substrate substrate, const Substrate &like);

// The presets. One that the job has keeps its edge and cost. The others are priced like the job's first substrate.
std::vector<Substrate> generationsFor(const Job &job);

// Copies of the scenario without its results, each named after what it changes.
Scenario onSubstrate(Scenario scenario, const Substrate &substrate); // Every panel may be made on it.
Scenario withMethod(Scenario scenario, const std::string &method);

// The same with this plan and its job.
Scenario withPlan(Scenario scenario, const Plan &plan, const QString &name);

// Multiplies the rows' quantities by percent / 100, rounding up.
void scaleQuantities(Job &job, const std::vector<std::size_t> &rows, std::int64_t percent);

} // namespace glassplan

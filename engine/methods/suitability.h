#pragma once

#include "ruletable.h"
#include "run.h"

namespace glassplan {

// Says that the run's method cannot honour what the job file spells so.
Message cannotHonour(const Run &run, const std::string &spelling, const Message &title);

// Throws an Error that names each rule that binds in the job and is not one of these.
void refuseRulesBut(const Run &run, std::span<const Rule::Id> honoured, bool takesSchedules = false);

// Throws an Error if the order's panels could number more than `most` on one substrate.
void refuseMorePanelsThan(const Run &run, std::int64_t most, const std::string &otherMethod);

} // namespace glassplan

#pragma once

#include "run.h"

namespace glassplan {

// What a published method may be unable to honour.
enum class Rule { Stages, MaxSizes, OneOrientation, MixedYield, MaxPatterns, SetupCost, Existing, OnlyExisting };

// Throws an Error that names each of these rules that the job has, and a method that can honour them.
void refuseRules(const Run &run, std::initializer_list<Rule> rules);

// Throws an Error if the order's panels could number more than `most` on one substrate.
void refuseMorePanelsThan(const Run &run, std::int64_t most, const std::string &otherMethod);

} // namespace glassplan

#pragma once

#include "outputsheet.h"
#include "plan.h"

#include <span>

namespace glassplan {

// `patterns` says which of the plan's patterns to list. Lengths are exact, in the unit of the plan's file.
// The plan and the list must outlive the sheets.

// A row for each panel of each pattern.
OutputSheet placementsSheet(const Plan &plan, std::span<const std::size_t> patterns,
                            const Message::Translator &translate = {});

// Summary, those of a scheduled job, patterns, placements and cuts.
std::vector<OutputSheet> planSheets(const Plan &plan, const std::optional<Plan> &batch,
                                    std::span<const std::size_t> patterns, const Message::Translator &translate = {});

} // namespace glassplan

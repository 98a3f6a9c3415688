#pragma once

#include "outputsheet.h"
#include "plan.h"

namespace glassplan {

// The sheets that only a scheduled job has: its costs, patterns and lines against periods, and each panel's balance.
std::vector<OutputSheet> scheduleSheets(const Plan &plan, const std::optional<Plan> &batch,
                                        const Message::Translator &translate);

} // namespace glassplan

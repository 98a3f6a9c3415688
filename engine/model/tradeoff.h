#pragma once

#include "totals.h"

// Cost against the number of patterns. A curve holds the plans that no other beats in both, by rising number of
// patterns. Each one's job has its number of patterns as the limit.

namespace glassplan {

// Of two that tie, the newer stays.
void addToCurve(std::vector<Plan> &curve, const Plan &plan);
bool isProvenThroughout(const std::vector<Plan> &curve);
// The point that lies furthest below the straight line between the curve's ends, if any does. Further patterns save
// less than the average, and fewer cost more.
std::optional<std::size_t> kneeOf(const std::vector<Plan> &curve);

// These patterns as a point of the curve of the plan's job.
Plan pointOf(const Plan &plan, std::vector<Pattern> patterns);

// The lean plan may cost at most this share more than the cheapest.
inline constexpr double leanShare = 0.002;
// Each pattern that it saves may add this share.
inline constexpr double worthOfPattern = 0.0002;
// It may have at most so many patterns, if the cheapest has these.
std::int64_t mostLeanPatterns(std::int64_t patterns);
// The point that is worth offering in place of the cheapest plan, if there is one.
const Plan *leanPointOf(const std::vector<Plan> &curve, const Plan &cheapest);

// Batch is compared with a plan even if it alone breaks that plan's limit on patterns.
bool breaksPatternLimit(const Plan &batch, const Job &job);

} // namespace glassplan

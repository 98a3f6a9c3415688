#pragma once

#include "json.h"
#include "plan.h"

#include <filesystem>

namespace glassplan {

// A well-formed plan that breaks a rule of its job or misstates its totals.
class PlanRejected : public Error
{
public:
    using Error::Error;
};

// The plan has passed the verifier. Throws Error, or PlanRejected.
Plan planFromJson(const Json &json);
Json toJson(const Plan &plan);

Plan readPlan(const std::filesystem::path &path); // throws like planFromJson()
void writePlan(const std::filesystem::path &path, const Plan &plan); // throws Error

} // namespace glassplan

#pragma once

#include "job.h"
#include "json.h"

#include <filesystem>

namespace glassplan {

inline constexpr std::int64_t jobFileMegabytes = 20;

// Accepts any letter case, and stray spaces.
Unit parseUnitWord(const std::string &text); // throws Error

// Checks keys and types but not values, so that a job can be kept while it is half typed.
Job jobFromJson(const Json &json); // throws Error
Json toJson(const Job &job);

// The oldest version of the job, plan and project formats that has all of the job's keys.
std::int64_t neededVersion(const Job &job);

// The unit of the lengths in the job's and its plans' files: the job's own, or millimetres if some
// length has no exact form in it.
Unit fileUnit(const Job &job);

// Reads and validates a job file, or the job inside a plan file.
Job readJob(const std::filesystem::path &path); // throws Error
void writeJob(const std::filesystem::path &path, const Job &job); // throws Error

} // namespace glassplan

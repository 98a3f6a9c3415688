#pragma once

#include "job.h"
#include "message.h"

namespace glassplan {

enum class Section { Job, Substrates, Panels, Rules };

// A field of a job. `key` is its key in the job file, or empty for the whole row or section.
struct Place
{
    Section section = Section::Job;
    std::size_t row = 0;
    std::string key;
    std::optional<std::size_t> period = {}; // It is the place in a list by period, or in `periods` itself.
};

// In the section Job, this key stands for the lock of the existing pattern in that row.
inline constexpr const char *lockKey = "existing_patterns[].count";

inline bool isExistingPattern(const Place &place)
{
    return place.section == Section::Job && place.key == lockKey;
}

struct Problem
{
    Place place;
    Message cause;
};

// Everything that keeps the job from being solved, field by field.
std::vector<Problem> findProblems(const Job &job);

// 'panel 2 ("42in"), width'
Message describe(const Place &place, const std::string &rowName);
Message describe(const Problem &problem, const Job &job);

// 'period 3 ("Mar")'
Message describePeriod(std::size_t period, const Job &job);
Message describeExisting(std::size_t index);
// The cause, after the period if the job names its periods.
Message inPeriod(std::size_t period, const Job &job, const Message &cause);

// Throws an Error that lists the problems, if there are any.
void validate(const Job &job);

} // namespace glassplan

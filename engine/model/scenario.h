#pragma once

#include "options.h"
#include "plan.h"
#include "progress.h"
#include "validation.h"

#include <memory>

namespace glassplan {

// What one run of the engine leaves.
struct Solution
{
    Plan plan;
    std::optional<Plan> batch; // It may break the limit on patterns, and no other rule.
    std::vector<Message> whyNoBatch;
    std::vector<Progress> progress;

    bool operator==(const Solution &) const = default;
};

// Text in a cell that is not a value of its field, such as "12o0". It is kept until the planner mends it.
struct UnreadCell
{
    Section section = Section::Panels;
    std::size_t row = 0;
    std::string key;
    std::string text;

    bool operator==(const UnreadCell &) const = default;
};

// What a scenario was copied from.
struct Origin
{
    std::string name;
    Job job;
    std::string method;
};

// Copies share their results, so they are cheap.
struct Scenario
{
    std::string name;
    Job job; // It may be half typed.
    std::vector<UnreadCell> unread;
    SolveOptions options;
    std::shared_ptr<const Solution> solution; // It may be for an earlier state of the job.
    std::shared_ptr<const std::vector<Plan>> tradeoff; // Its plans have rising numbers of patterns.
    std::shared_ptr<const Origin> origin = {}; // While it has one, it is named after how it differs from that.

    bool operator==(const Scenario &) const = default;
};

struct Project
{
    std::vector<Scenario> scenarios; // There is at least one.
    std::size_t current = 0;
};

// Whether a plan for one job is a plan for the other: only the name, the display unit and the currency may differ.
bool isSameProblem(const Job &a, Job b);
// Whether the scenario has a plan, made by its method for its job as it now stands.
bool isUpToDate(const Scenario &scenario);
// Throws an Error that lists the unread cells and the job's problems, if there are any.
void validate(const Scenario &scenario);

} // namespace glassplan

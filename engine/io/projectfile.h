#pragma once

#include "json.h"
#include "options.h"
#include "plan.h"
#include "progress.h"
#include "validation.h"

#include <filesystem>
#include <memory>

namespace glassplan {

// What one run of the engine leaves.
struct Solution
{
    Plan plan;
    std::optional<Plan> batch;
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

// Copies share their results, so they are cheap.
struct Scenario
{
    std::string name;
    Job job; // may be half typed
    std::vector<UnreadCell> unread;
    SolveOptions options;
    std::shared_ptr<const Solution> solution; // may be for an earlier state of the job
    std::shared_ptr<const std::vector<Plan>> tradeoff; // by rising number of patterns

    bool operator==(const Scenario &) const = default;
};

struct Project
{
    std::vector<Scenario> scenarios; // at least one
    std::size_t current = 0;
};

// Whether a plan for one job is a plan for the other: only the name and the display unit may differ.
bool isSameProblem(const Job &a, Job b);
// Whether the scenario has a plan, made by its method for its job as it now stands.
bool isUpToDate(const Scenario &scenario);
// Throws an Error that lists the unread cells and the job's problems, if there are any.
void validate(const Scenario &scenario);

bool isProject(const Json &json);
// Every plan in it has passed the verifier. Throws Error. With `leftOut`, a faulty part is named there and all that is
// sound is read, unless that is no scenario at all.
Project projectFromJson(const Json &json, std::vector<Message> *leftOut = nullptr);
Json toJson(const Project &project);

// A job or plan file gives a project of one scenario, named after the file.
Project readProject(const std::filesystem::path &path, std::vector<Message> *leftOut = nullptr); // throws Error
void writeProject(const std::filesystem::path &path, const Project &project); // throws Error

} // namespace glassplan

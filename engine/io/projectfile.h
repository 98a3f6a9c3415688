#pragma once

#include "json.h"
#include "scenario.h"

#include <filesystem>

namespace glassplan {

// Every plan in it has passed the verifier. Throws Error. With `leftOut`, a faulty part is named there and all that is
// sound is read, unless that is no scenario at all.
Project projectFromJson(const Json &json, std::vector<Message> *leftOut = nullptr);
Json toJson(const Project &project);

// A job or plan file gives a project of one scenario, named after the file.
Project readProject(const std::filesystem::path &path, std::vector<Message> *leftOut = nullptr); // throws Error
void writeProject(const std::filesystem::path &path, const Project &project); // throws Error

} // namespace glassplan

#pragma once

#include "json.h"

#include <filesystem>

namespace glassplan {

// A kind of file, and the way from each of its released versions to the newest. Readers know only the newest.
struct FileFormat
{
    // Turns a file's object into that of the next version. A job or plan inside it has a version of its own.
    // It is null where the next version only adds keys.
    using Migration = Json (*)(const Json &);

    std::string name;
    std::vector<Migration> migrations; // They lead from version 1 to 2, from 2 to 3, and so on.

    std::int64_t version() const { return 1 + std::ssize(migrations); }
    // An object with the keys "format" and "version". A file states the oldest version that has all the keys of its
    // jobs, so that older releases still open what they can.
    Json header(std::int64_t neededVersion) const;
    bool isNamedIn(const Json &file) const;
};

extern const FileFormat jobFormat;
extern const FileFormat planFormat;
extern const FileFormat projectFormat;

// For plans and projects, which can be far larger than the memory that they may take. Errors name the file.
Json readJsonFile(const std::filesystem::path &path);
void writeJsonFile(const std::filesystem::path &path, const Json &json);

} // namespace glassplan

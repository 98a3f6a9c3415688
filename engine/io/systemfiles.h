#pragma once

#include <cstdio>
#include <filesystem>
#include <memory>

// What files.cpp needs that differs between Windows and POSIX.

namespace glassplan {

struct FileCloser
{
    void operator()(std::FILE *file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, FileCloser>;

File openFile(const std::filesystem::path &path, bool write);
bool reachDisk(std::FILE *file);

// Lets the same people read and write `to` as `from`, as far as this user may decide that.
void copyPermissions(const std::filesystem::path &from, const std::filesystem::path &to);

// The file `to` is replaced in one step.
std::error_code replaceFile(const std::filesystem::path &from, const std::filesystem::path &to);

} // namespace glassplan

#pragma once

#include "message.h"

#include <filesystem>
#include <string_view>

namespace glassplan {

std::filesystem::path pathFromUtf8(std::string_view text);
std::string toUtf8(const std::filesystem::path &path);

// The same error, with the file's name before each message.
Error inFile(const std::filesystem::path &path, const Error &error);

// These throw an Error that names the file and the cause.
std::string readFile(const std::filesystem::path &path, std::int64_t mostMegabytes);
std::string readStandardInput(std::int64_t mostMegabytes); // throws Error
// Replaces the file in one step. If it fails, the old file stays whole.
void writeFileAtomically(const std::filesystem::path &path, std::string_view bytes);
// Fails now if writeFileAtomically() could not even start, so that no work is done in vain.
void checkWritable(const std::filesystem::path &path);

} // namespace glassplan

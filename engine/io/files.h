#pragma once

#include "message.h"
#include "textsink.h"

#include <filesystem>

namespace glassplan {

std::filesystem::path pathFromUtf8(std::string_view text);
std::string toUtf8(const std::filesystem::path &path);

// The same error, with the file's name before each message.
Error inFile(const std::filesystem::path &path, const Error &error);
Error tooLarge(std::int64_t mostMegabytes);

// Returns what the action returns, and puts the file's name before an Error that it throws.
template<typename Action>
auto namingFile(const std::filesystem::path &path, Action action)
{
    try {
        return action();
    } catch (const Error &error) {
        throw inFile(path, error);
    }
}

// These throw an Error that names the file and the cause.
std::string readFile(const std::filesystem::path &path, std::int64_t mostMegabytes);
std::string readStandardInput(std::int64_t mostMegabytes);
// Replaces the file in one step, and keeps its permissions. If it fails, the old file stays whole.
void writeFileAtomically(const std::filesystem::path &path, std::string_view bytes);
void writeFileAtomically(const std::filesystem::path &path, const TextSource &source);
// Fails now if writeFileAtomically() could not even start, so that no work is done in vain.
void checkWritable(const std::filesystem::path &path);

} // namespace glassplan

#include "files.h"

#include <array>
#include <cerrno>
#include <chrono>
#include <cstdio>
#include <memory>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace glassplan {

namespace fs = std::filesystem;

namespace {

struct Closer
{
    void operator()(std::FILE *file) const { static_cast<void>(std::fclose(file)); }
};
using File = std::unique_ptr<std::FILE, Closer>;

std::error_code lastError()
{
    return {errno, std::generic_category()};
}

#ifdef _WIN32
File open(const fs::path &path, bool write)
{
    return File(_wfopen(path.c_str(), write ? L"wb" : L"rb"));
}

bool reachDisk(std::FILE *file)
{
    return _commit(_fileno(file)) == 0;
}

std::error_code replace(const fs::path &from, const fs::path &to)
{
    if (MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
        return {};
    return {static_cast<int>(GetLastError()), std::system_category()};
}
#else
File open(const fs::path &path, bool write)
{
    return File(std::fopen(path.c_str(), write ? "wb" : "rb"));
}

bool reachDisk(std::FILE *file)
{
    // Pipes and devices cannot be synchronised.
    return fsync(fileno(file)) == 0 || errno == EINVAL;
}

std::error_code replace(const fs::path &from, const fs::path &to)
{
    std::error_code error;
    fs::rename(from, to, error);
    return error;
}
#endif

Message reason(std::error_code error)
{
    if (error == std::errc::no_such_file_or_directory)
        return Message("file.missing", "there is no such file or folder");
    if (error == std::errc::no_space_on_device)
        return Message("file.disk-full", "the disk is full");
    if (error == std::errc::permission_denied || error == std::errc::read_only_file_system)
        return Message("file.denied", "access is denied, or the file or its folder is read-only or in use");
    if (error == std::errc::is_a_directory)
        return Message("file.is-folder", "it is a folder");
    return Message::verbatim(error.message());
}

Error cannotRead(const fs::path &path, std::error_code error)
{
    return Error(Message("file.cannot-read", "Cannot read %1: %2.").arg(toUtf8(path)).arg(reason(error)));
}

Error cannotWrite(const fs::path &path, std::error_code error)
{
    return Error(
        Message("file.cannot-write", "Cannot save %1: %2. No file was changed.").arg(toUtf8(path)).arg(reason(error)));
}

std::error_code writeWhole(const fs::path &path, std::string_view bytes)
{
    const File file = open(path, true);
    const bool written = file && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size()
        && std::fflush(file.get()) == 0 && reachDisk(file.get());
    return written ? std::error_code() : lastError();
}

std::string readRest(std::FILE *file, const fs::path &path, std::int64_t mostMegabytes)
{
    std::string bytes;
    std::array<char, 65536> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
        if (std::ssize(bytes) > mostMegabytes * 1024 * 1024)
            throw inFile(
                path,
                Error(Message("file.too-large", "The file is larger than the limit of %1 MB.").arg(mostMegabytes)));
    }
    if (std::ferror(file))
        throw cannotRead(path, lastError());
    return bytes;
}

// Where a save goes: through a link, by way of a scratch file beside it.
struct Destination
{
    explicit Destination(const fs::path &path)
    {
        std::error_code ignored;
        status = fs::status(path, ignored);
        if (path.empty())
            throw cannotWrite(path, std::make_error_code(std::errc::no_such_file_or_directory));
        if (fs::is_directory(status))
            throw cannotWrite(path, std::make_error_code(std::errc::is_a_directory));
        if (fs::exists(status) && (status.permissions() & fs::perms::owner_write) == fs::perms::none)
            throw cannotWrite(path, std::make_error_code(std::errc::permission_denied));
        file = fs::is_regular_file(status) && fs::is_symlink(path, ignored) ? fs::canonical(path, ignored) : path;
        const auto stamp = std::chrono::steady_clock::now().time_since_epoch().count();
        scratch = file.parent_path() / (".glassplan-" + std::to_string(stamp) + ".tmp");
    }

    fs::file_status status;
    fs::path file;
    fs::path scratch;
};

} // namespace

fs::path pathFromUtf8(std::string_view text)
{
    return std::u8string(text.begin(), text.end());
}

std::string toUtf8(const fs::path &path)
{
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

Error inFile(const fs::path &path, const Error &error)
{
    std::vector<Message> messages = error.messages();
    for (Message &message : messages)
        message = located(Message::verbatim(toUtf8(path)), message);
    return Error(std::move(messages), error.failure());
}

std::string readFile(const fs::path &path, std::int64_t mostMegabytes)
{
    // Windows would only say that access is denied.
    if (std::error_code ignored; fs::is_directory(path, ignored))
        throw cannotRead(path, std::make_error_code(std::errc::is_a_directory));
    const File file = open(path, false);
    if (!file)
        throw cannotRead(path, lastError());
    return readRest(file.get(), path, mostMegabytes);
}

std::string readStandardInput(std::int64_t mostMegabytes)
{
    return readRest(stdin, "-", mostMegabytes);
}

void writeFileAtomically(const fs::path &path, std::string_view bytes)
{
    const Destination destination(path);
    // A pipe or a device must be written to, not replaced.
    if (fs::is_other(destination.status)) {
        if (const std::error_code error = writeWhole(path, bytes))
            throw cannotWrite(path, error);
        return;
    }
    std::error_code ignored;
    std::error_code error = writeWhole(destination.scratch, bytes);
    if (!error && fs::exists(destination.status))
        fs::permissions(destination.scratch, destination.status.permissions(), ignored);
    if (!error)
        error = replace(destination.scratch, destination.file);
    if (error) {
        fs::remove(destination.scratch, ignored);
        throw cannotWrite(path, error);
    }
}

void checkWritable(const fs::path &path)
{
    const Destination destination(path);
    if (fs::is_other(destination.status))
        return;
    if (!open(destination.scratch, true))
        throw cannotWrite(path, lastError());
    std::error_code ignored;
    fs::remove(destination.scratch, ignored);
}

} // namespace glassplan

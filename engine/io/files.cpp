#include "files.h"

#include "systemfiles.h"

#include <array>
#include <cerrno>
#include <chrono>

namespace glassplan {

namespace fs = std::filesystem;

namespace {

std::error_code lastError()
{
    return {errno, std::generic_category()};
}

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

void writeWhole(const fs::path &path, const TextSource &source, const fs::path &pathInErrors)
{
    const File file = openFile(path, true);
    const auto check = [&](bool succeeded) {
        if (!succeeded)
            throw cannotWrite(pathInErrors, lastError());
    };
    check(file != nullptr);
    source(
        [&](std::string_view piece) { check(std::fwrite(piece.data(), 1, piece.size(), file.get()) == piece.size()); });
    check(std::fflush(file.get()) == 0 && reachDisk(file.get()));
}

std::string readRest(std::FILE *file, const fs::path &path, std::int64_t mostMegabytes)
{
    std::string bytes;
    std::array<char, 65536> block{};
    while (const std::size_t count = std::fread(block.data(), 1, block.size(), file)) {
        bytes.append(block.data(), count);
        if (std::ssize(bytes) > mostMegabytes * 1024 * 1024)
            throw inFile(path, tooLarge(mostMegabytes));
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

Error tooLarge(std::int64_t mostMegabytes)
{
    return Error(Message("file.too-large", "The file is larger than the limit of %1 MB.").arg(mostMegabytes));
}

std::string readFile(const fs::path &path, std::int64_t mostMegabytes)
{
    // Windows would only say that access is denied.
    if (std::error_code ignored; fs::is_directory(path, ignored))
        throw cannotRead(path, std::make_error_code(std::errc::is_a_directory));
    const File file = openFile(path, false);
    if (!file)
        throw cannotRead(path, lastError());
    return readRest(file.get(), path, mostMegabytes);
}

std::string readStandardInput(std::int64_t mostMegabytes)
{
    return readRest(stdin, "-", mostMegabytes);
}

void writeFileAtomically(const fs::path &path, const TextSource &source)
{
    const Destination destination(path);
    // A pipe or a device must be written to, not replaced.
    if (fs::is_other(destination.status))
        return writeWhole(path, source, path);
    try {
        writeWhole(destination.scratch, source, path);
        copyPermissions(destination.file, destination.scratch);
        if (const std::error_code error = replaceFile(destination.scratch, destination.file))
            throw cannotWrite(path, error);
    } catch (...) {
        std::error_code ignored;
        fs::remove(destination.scratch, ignored);
        throw;
    }
}

void writeFileAtomically(const fs::path &path, std::string_view bytes)
{
    writeFileAtomically(path, [bytes](const TextSink &sink) { sink(bytes); });
}

void checkWritable(const fs::path &path)
{
    const Destination destination(path);
    if (fs::is_other(destination.status))
        return;
    if (!openFile(destination.scratch, true))
        throw cannotWrite(path, lastError());
    std::error_code ignored;
    fs::remove(destination.scratch, ignored);
}

} // namespace glassplan

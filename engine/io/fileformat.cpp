#include "fileformat.h"

#include "files.h"

#include <fstream>

namespace glassplan {

namespace {

// Up to this a file is read whole, which allows UTF-16 and gives an error its line.
constexpr std::int64_t wholeFileMegabytes = 200;
// 1,000 sizes of 20,000 to a substrate take 1,300 MB, with short names.
constexpr std::int64_t streamedFileMegabytes = 4000;

} // namespace

const FileFormat jobFormat{"glassplan-job", {nullptr}};
const FileFormat planFormat{"glassplan-plan", {nullptr}};
const FileFormat projectFormat{"glassplan-project", {nullptr}};

Json FileFormat::header(std::int64_t neededVersion) const
{
    return Json::object().add("format", Json::string(name)).add("version", Json::whole(neededVersion));
}

bool FileFormat::isNamedIn(const Json &file) const
{
    const Json *format = file.find("format");
    return format && format->text() == name;
}

Json readJsonFile(const std::filesystem::path &path)
{
    std::error_code hasNoSize;
    const auto bytes = static_cast<std::int64_t>(std::filesystem::file_size(path, hasNoSize));
    std::ifstream stream;
    if (!hasNoSize && bytes > wholeFileMegabytes << 20)
        stream.open(path, std::ios::binary);
    const std::string text = stream.is_open() ? std::string() : readFile(path, wholeFileMegabytes);
    return namingFile(path, [&] {
        if (stream.is_open() && bytes > streamedFileMegabytes << 20)
            throw tooLarge(streamedFileMegabytes);
        return stream.is_open() ? parseJson(stream) : parseJson(text);
    });
}

void writeJsonFile(const std::filesystem::path &path, const Json &json)
{
    writeFileAtomically(path, [&](const TextSink &sink) { writeText(json, sink); });
}

} // namespace glassplan

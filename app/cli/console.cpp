#include "console.h"

#include <QList>
#include <QString>

#include <algorithm>
#include <cerrno>
#include <cstdio>

#ifdef _WIN32
#include <io.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace glassplan {

namespace {

std::error_code firstOutputError;

bool print(std::FILE *stream, std::string_view text)
{
    return std::fwrite(text.data(), 1, text.size(), stream) == text.size() && std::fflush(stream) == 0;
}

#ifdef _WIN32
UINT formerCodePage = 0;

// Called only if nothing else takes the Ctrl-C, so the process is about to end.
BOOL WINAPI restoreBeforeEnd(DWORD)
{
    restoreConsole();
    return FALSE;
}
#endif

std::size_t columnsOf(const std::string &text)
{
    std::size_t columns = 0;
    for (const uint point : QString::fromStdString(text).toUcs4()) {
        const bool wide
            = (point >= 0x2E80 && point <= 0xD7A3) || (point >= 0xF900 && point <= 0xFF60) || point >= 0x1F300;
        columns += wide ? 2 : 1;
    }
    return columns;
}

} // namespace

void prepareConsole()
{
#ifdef _WIN32
    formerCodePage = GetConsoleOutputCP();
    SetConsoleCtrlHandler(restoreBeforeEnd, TRUE);
    SetConsoleOutputCP(CP_UTF8);
#endif
}

void restoreConsole()
{
#ifdef _WIN32
    if (formerCodePage != 0)
        SetConsoleOutputCP(formerCodePage);
#endif
}

void printOut(std::string_view text)
{
    if (!firstOutputError && !print(stdout, text))
        firstOutputError = {errno != 0 ? errno : EIO, std::generic_category()};
}

std::error_code outputError()
{
    return firstOutputError;
}

void printErr(std::string_view text)
{
    print(stderr, text);
}

void printMessages(const std::vector<Message> &messages)
{
    constexpr std::size_t most = 25;
    for (std::size_t index = 0; index < std::min(most, messages.size()); ++index)
        printErr(printable(messages[index].toString()) + '\n');
    if (messages.size() > most)
        printErr("... and " + std::to_string(messages.size() - most) + " more.\n");
}

bool errIsTerminal()
{
    return isatty(fileno(stderr)) != 0;
}

std::string printable(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](unsigned char byte) { return byte < 0x20 || byte == 0x7F; }, ' ');
    return text;
}

std::string formatTable(const std::vector<std::vector<std::string>> &rows)
{
    std::vector<std::size_t> widths;
    for (const auto &row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], columnsOf(row[column]));
    }
    std::string text;
    for (const auto &row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column) {
            const std::string padding(widths[column] - columnsOf(row[column]), ' ');
            text += column == 0 ? printable(row[column]) + padding : "  " + padding + printable(row[column]);
        }
        text.erase(text.find_last_not_of(' ') + 1);
        text += '\n';
    }
    return text;
}

int exitStatusOf(Failure failure)
{
    return failure == Failure::Internal ? 3 : failure == Failure::BadInput ? 2 : 1;
}

} // namespace glassplan

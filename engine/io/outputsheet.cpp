#include "outputsheet.h"

#include "files.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <charconv>
#include <clocale>
#include <memory>
#include <random>

namespace glassplan {

namespace {

using Type = OutputSheet::Type;

bool isNumber(const OutputSheet::Cell &cell)
{
    return cell.type == Type::Number || cell.type == Type::Share;
}

std::string csvField(const OutputSheet::Cell &cell)
{
    std::string text = cell.text;
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    if (!isNumber(cell) && first != std::string::npos
        && std::string_view("=+-@").find(text[first]) != std::string::npos)
        text.insert(0, "'");
    if (text.find_first_of(",;\t\"\r\n") == std::string::npos)
        return text;
    std::string quoted = "\"";
    for (const char character : text)
        quoted.append(character == '"' ? 2 : 1, character);
    return quoted + '"';
}

// libxlsxwriter can only write to a file, and not in one step.
class ScratchFolder
{
public:
    ScratchFolder()
    {
        std::error_code error;
        std::random_device random;
        m_path = std::filesystem::temp_directory_path(error) / ("glassplan-" + std::to_string(random()));
        if (error || !std::filesystem::create_directory(m_path, error))
            throw Error(Message("xlsx.scratch", "The folder for temporary files cannot be written to."));
    }
    ScratchFolder(const ScratchFolder &) = delete;
    ScratchFolder &operator=(const ScratchFolder &) = delete;
    ~ScratchFolder()
    {
        std::error_code ignored;
        std::filesystem::remove_all(m_path, ignored);
    }

    const std::filesystem::path &path() const { return m_path; }

private:
    std::filesystem::path m_path;
};

// The width is in Excel's characters. A Chinese character has three bytes and takes two.
double widthOf(const OutputSheet::Cell &cell)
{
    const auto wide
        = std::count_if(cell.text.begin(), cell.text.end(), [](char byte) { return (byte & 0xF0) == 0xE0; });
    return cell.type == Type::Share ? 8 : static_cast<double>(std::ssize(cell.text) - wide) * 1.1 + 4;
}

// libxlsxwriter prints numbers with printf(), and Qt gives that the user's decimal sign. On Windows it does not.
class PlainNumbers
{
#ifndef _WIN32
public:
    PlainNumbers() = default;
    PlainNumbers(const PlainNumbers &) = delete;
    PlainNumbers &operator=(const PlainNumbers &) = delete;
    ~PlainNumbers()
    {
        freelocale(uselocale(m_former));
    }

private:
    locale_t m_former = uselocale(newlocale(LC_ALL_MASK, "C", nullptr));
#endif
};

void check(lxw_error error)
{
    if (error != LXW_NO_ERROR)
        throw Error(Message("xlsx.write", "The workbook could not be made: %1").arg(std::string(lxw_strerror(error))));
}

void addSheet(lxw_workbook *book, const OutputSheet &sheet, lxw_format *bold, lxw_format *percent)
{
    lxw_worksheet *page = workbook_add_worksheet(book, sheet.name.c_str());
    check(page ? LXW_NO_ERROR : LXW_ERROR_PARAMETER_VALIDATION);
    std::vector<double> widths;
    lxw_row_t row = 0;
    sheet.forEachRow([&](const OutputSheet::Row &cells) {
        if (row == LXW_ROW_MAX)
            throw Error(Message("xlsx.rows", "The sheet \"%1\" has more rows than Excel allows. Export CSV instead.")
                            .arg(sheet.name));
        widths.resize(std::max(widths.size(), cells.size()), 9);
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const OutputSheet::Cell &cell = cells[index];
            const auto column = static_cast<lxw_col_t>(index);
            double value = 0;
            std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), value);
            check(isNumber(cell)
                      ? worksheet_write_number(page, row, column, value, cell.type == Type::Share ? percent : nullptr)
                      : worksheet_write_string(page, row, column, cell.text.c_str(),
                                               cell.type == Type::Heading ? bold : nullptr));
            widths[index] = std::max(widths[index], std::min(50.0, widthOf(cell)));
        }
        ++row;
    });
    for (std::size_t index = 0; index < widths.size(); ++index)
        worksheet_set_column(page, static_cast<lxw_col_t>(index), static_cast<lxw_col_t>(index), widths[index],
                             nullptr);
    // A sheet that is one table keeps its headings in sight and can be filtered.
    if (row > 1 && sheet.rows.front().size() == widths.size()) {
        worksheet_freeze_panes(page, 1, 0);
        worksheet_autofilter(page, 0, 0, row - 1, static_cast<lxw_col_t>(widths.size() - 1));
    }
}

std::string xlsxBytes(const std::vector<OutputSheet> &sheets)
{
    [[maybe_unused]] const PlainNumbers plainNumbers;
    const ScratchFolder scratch;
    const std::filesystem::path file = scratch.path() / "plan.xlsx";
    lxw_workbook_options options{};
    options.constant_memory = LXW_TRUE;
    std::unique_ptr<lxw_workbook, decltype(&workbook_close)> book(workbook_new_opt(toUtf8(file).c_str(), &options),
                                                                  workbook_close);
    check(book ? LXW_NO_ERROR : LXW_ERROR_MEMORY_MALLOC_FAILED);
    lxw_format *bold = workbook_add_format(book.get());
    lxw_format *percent = workbook_add_format(book.get());
    format_set_bold(bold);
    format_set_num_format(percent, "0.0%");
    for (const OutputSheet &sheet : sheets)
        addSheet(book.get(), sheet, bold, percent);
    check(workbook_close(book.release()));
    return readFile(file, 2000);
}

} // namespace

void OutputSheet::forEachRow(const RowSink &sink) const
{
    std::ranges::for_each(rows, sink);
    if (laterRows)
        laterRows(sink);
}

void writeCsvText(const OutputSheet &sheet, const TextSink &sink)
{
    sheet.forEachRow([&](const OutputSheet::Row &row) {
        std::string line;
        for (std::size_t index = 0; index < row.size(); ++index)
            line += (index > 0 ? "," : "") + csvField(row[index]);
        sink(line + "\r\n");
    });
}

void writeCsv(const std::filesystem::path &path, const OutputSheet &sheet)
{
    writeFileAtomically(path, [&](const TextSink &sink) {
        sink("\xEF\xBB\xBF");
        writeCsvText(sheet, sink);
    });
}

void writeXlsx(const std::filesystem::path &path, const std::vector<OutputSheet> &sheets)
{
    writeFileAtomically(path, namingFile(path, [&] { return xlsxBytes(sheets); }));
}

} // namespace glassplan

#include "outputsheet.h"

#include "files.h"

#include <xlsxwriter.h>

#include <algorithm>
#include <charconv>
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

// In Excel's character widths. A Chinese character has three bytes and takes two.
double widthOf(const OutputSheet::Cell &cell)
{
    const auto wide
        = std::count_if(cell.text.begin(), cell.text.end(), [](char byte) { return (byte & 0xF0) == 0xE0; });
    return cell.type == Type::Share ? 8 : static_cast<double>(std::ssize(cell.text) - wide) * 1.1 + 4;
}

lxw_error addSheet(lxw_workbook *book, const OutputSheet &sheet, lxw_format *bold, lxw_format *percent)
{
    lxw_worksheet *page = workbook_add_worksheet(book, sheet.name.c_str());
    if (!page)
        return LXW_ERROR_PARAMETER_VALIDATION;
    std::vector<double> widths;
    for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
        const std::vector<OutputSheet::Cell> &cells = sheet.rows[row];
        widths.resize(std::max(widths.size(), cells.size()), 9);
        for (std::size_t index = 0; index < cells.size(); ++index) {
            const OutputSheet::Cell &cell = cells[index];
            const auto column = static_cast<lxw_col_t>(index);
            double value = 0;
            std::from_chars(cell.text.data(), cell.text.data() + cell.text.size(), value);
            const lxw_error error = isNumber(cell)
                ? worksheet_write_number(page, row, column, value, cell.type == Type::Share ? percent : nullptr)
                : worksheet_write_string(page, row, column, cell.text.c_str(),
                                         cell.type == Type::Heading ? bold : nullptr);
            if (error != LXW_NO_ERROR)
                return error;
            widths[index] = std::max(widths[index], std::min(50.0, widthOf(cell)));
        }
    }
    for (std::size_t index = 0; index < widths.size(); ++index)
        worksheet_set_column(page, static_cast<lxw_col_t>(index), static_cast<lxw_col_t>(index), widths[index],
                             nullptr);
    // A sheet that is one table keeps its headings in sight and can be filtered.
    if (sheet.rows.size() > 1 && sheet.rows.front().size() == widths.size()) {
        worksheet_freeze_panes(page, 1, 0);
        worksheet_autofilter(page, 0, 0, static_cast<lxw_row_t>(sheet.rows.size() - 1),
                             static_cast<lxw_col_t>(widths.size() - 1));
    }
    return LXW_NO_ERROR;
}

std::string xlsxBytes(const std::vector<OutputSheet> &sheets)
{
    for (const OutputSheet &sheet : sheets) {
        if (sheet.rows.size() > LXW_ROW_MAX)
            throw Error(Message("xlsx.rows", "The sheet \"%1\" has more rows than Excel allows. Export CSV instead.")
                            .arg(sheet.name));
    }
    const ScratchFolder scratch;
    const std::filesystem::path file = scratch.path() / "plan.xlsx";
    lxw_workbook *book = workbook_new(toUtf8(file).c_str());
    lxw_error error = LXW_ERROR_MEMORY_MALLOC_FAILED;
    if (book) {
        lxw_format *bold = workbook_add_format(book);
        lxw_format *percent = workbook_add_format(book);
        format_set_bold(bold);
        format_set_num_format(percent, "0.0%");
        error = LXW_NO_ERROR;
        for (std::size_t index = 0; index < sheets.size() && error == LXW_NO_ERROR; ++index)
            error = addSheet(book, sheets[index], bold, percent);
        const lxw_error closing = workbook_close(book);
        error = error == LXW_NO_ERROR ? closing : error;
    }
    if (error != LXW_NO_ERROR)
        throw Error(Message("xlsx.write", "The workbook could not be made: %1").arg(std::string(lxw_strerror(error))));
    return readFile(file, 2000);
}

} // namespace

std::string toCsv(const OutputSheet &sheet)
{
    std::string text = "\xEF\xBB\xBF";
    for (const std::vector<OutputSheet::Cell> &row : sheet.rows) {
        for (std::size_t index = 0; index < row.size(); ++index)
            text += (index > 0 ? "," : "") + csvField(row[index]);
        text += "\r\n";
    }
    return text;
}

void writeXlsx(const std::filesystem::path &path, const std::vector<OutputSheet> &sheets)
{
    std::string bytes;
    try {
        bytes = xlsxBytes(sheets);
    } catch (const Error &error) {
        throw inFile(path, error);
    }
    writeFileAtomically(path, bytes);
}

} // namespace glassplan

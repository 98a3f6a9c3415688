#include "orderfile.h"

#include "encodingguess.h"
#include "files.h"
#include "ordertable.h"
#include "ordertext.h"
#include "orderworkbook.h"
#include "textfolding.h"

#include <algorithm>

namespace glassplan {

namespace {

bool namesAnOrder(const OrderTable &table)
{
    return namesSize(table) && namesQuantity(table);
}

// A spreadsheet that expects another separator puts each line of a CSV file into one cell, and saves it so.
OrderSheet withLinesSplit(OrderSheet sheet)
{
    if (sheet.columnCount() != 1)
        return sheet;
    std::string text;
    for (const OrderRow &row : sheet.rows)
        text += row[0].text + '\n';
    try {
        OrderSheet split = sheetFromText(text);
        if (!namesAnOrder(findTable(split)))
            return sheet;
        for (OrderRow &row : split.rows) {
            const OrderRow &line = sheet.rows.at(static_cast<std::size_t>(row.number - 1));
            row.number = line.number;
            row.hidden = line.hidden;
        }
        sheet.separator = split.separator;
        sheet.rows = std::move(split.rows);
        return sheet;
    } catch (const Error &) {
        return sheet;
    }
}

} // namespace

bool isOrderFile(const std::filesystem::path &path)
{
    return isListed(folded(toUtf8(path.extension())), ".csv .tsv .tab .txt .xlsx .xlsm .xls .xlsb .ods");
}

OrderBook readOrderBook(const std::filesystem::path &path, std::optional<Encoding> encoding)
{
    const std::string bytes = readFile(path, limits::orderFileMegabytes);
    return namingFile(path, [&] { return orderBookOf(bytes, encoding); });
}

OrderBook orderBookOf(std::string_view bytes, std::optional<Encoding> encoding)
{
    if (bytes.empty())
        throw Error(Message("json.empty", "The file is empty."));
    if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error(Message(
            "workbook.old",
            "This is an Excel 97–2003 workbook, or it has a password. Save it as .xlsx without one, or as .csv."));
    }
    OrderBook book;
    if (bytes.starts_with("PK\x03\x04")) {
        for (OrderSheet &sheet : sheetsFromWorkbook(bytes))
            book.sheets.push_back(withLinesSplit(std::move(sheet)));
        book.sheets.resize(std::max<std::size_t>(book.sheets.size(), 1));
        return book;
    }
    const std::string_view start = bytes.substr(0, 4096);
    const auto isControl = [](char byte) { return byte > 0 && byte < '\t'; };
    if (bytes.starts_with("%PDF")
        || (!markedEncoding(bytes) && std::ranges::count_if(start, isControl) > std::ssize(start) / 100))
        throw Error(Message("order.binary", "This is neither text nor a workbook. Save the order as .xlsx or .csv."));
    const DecodedText text = decodeText(bytes, encoding);
    if (const std::string opening = folded(text.text.substr(0, 200)); opening.starts_with("<?xml")
        || opening.starts_with("<html") || opening.starts_with("<!doctype") || opening.starts_with("<table"))
        throw Error(Message("order.markup",
                            "This is a web page or XML. Open it in a spreadsheet, and save it as .xlsx or .csv."));
    return {{withLinesSplit(sheetFromText(text.text))}, text.encoding, text.guessed};
}

std::vector<std::size_t> likelySheets(const OrderBook &book)
{
    if (book.sheets.size() == 1)
        return {0};
    std::vector<std::size_t> best;
    int bestMerit = -1;
    for (std::size_t index = 0; index < book.sheets.size(); ++index) {
        const OrderSheet &sheet = book.sheets[index];
        const OrderTable table = findTable(sheet);
        const bool isOrder = namesAnOrder(table) && !table.samples.empty();
        const int merit = sheet.hidden                 ? 0
            : isOrder                                  ? 4
            : namesSize(table) || namesQuantity(table) ? 3
            : !table.body.empty()                      ? 2
                                                       : 1;
        if (merit > bestMerit)
            best.clear();
        if (merit > bestMerit || (merit == bestMerit && isOrder && !sheet.hidden))
            best.push_back(index);
        bestMerit = std::max(merit, bestMerit);
    }
    return best;
}

bool hasOrderHeader(std::string_view pasted)
{
    try {
        const OrderSheet sheet = sheetFromText(pasted);
        const OrderTable table = findTable(sheet);
        // A panel called "Size 1", with numbers that could be dates, is no header: no sizes stand under its name.
        const auto holdsSizes = [](const TableColumn &column) {
            return (column.heading.role == ColumnRole::Size || column.heading.role == ColumnRole::Width)
                && (column.content.isSizes() || column.content.isNumbers());
        };
        return namesAnOrder(table)
            && (std::ranges::none_of(table.header, holdsValues) || std::ranges::any_of(table.columns, holdsSizes));
    } catch (const Error &) {
        return false;
    }
}

std::vector<std::vector<std::string>> splitPastedCells(std::string_view pasted)
{
    std::vector<std::vector<std::string>> rows;
    for (const OrderRow &row : splitRows(pasted, "\t")) {
        rows.emplace_back();
        for (const OrderCell &cell : row.cells)
            rows.back().push_back(cell.text);
    }
    return rows;
}

} // namespace glassplan

#include "ordertext.h"

#include "orderheading.h"
#include "textfolding.h"

#include <algorithm>
#include <map>
#include <set>

namespace glassplan {

namespace {

class Splitter
{
public:
    Splitter(std::string_view text, std::string_view separator)
        : m_rest(text)
        , m_separator(separator)
    {
    }

    bool atEnd() const { return m_rest.empty(); }
    bool quoteLeftOpen() const { return m_quoteLeftOpen; }

    OrderRow takeRow()
    {
        OrderRow row;
        row.number = ++m_rows;
        do {
            const std::string field = takeField();
            if (std::ssize(field) > limits::orderCellBytes) {
                throw Error(located(describeRow(row.number),
                                    Message("order.long-cell", "A field is longer than the limit of %1 bytes.")
                                        .arg(limits::orderCellBytes)));
            }
            row.cells.push_back({tidied(field)});
            m_sizeRead.add(1, 0);
        } while (take(m_separator));
        if (m_separator.starts_with(' ') && row.cells.back().text.empty())
            row.cells.pop_back();
        take("\r");
        take("\n");
        return row;
    }

private:
    bool take(std::string_view expected)
    {
        const bool found = m_rest.starts_with(expected);
        m_rest.remove_prefix(found ? expected.size() : 0);
        return found;
    }

    bool endsField(std::size_t at) const
    {
        return at >= m_rest.size() || m_rest[at] == '\r' || m_rest[at] == '\n'
            || m_rest.substr(at).starts_with(m_separator);
    }

    // Returns nothing if the quote is no more than the text's first character, as in: "Slim" 40
    std::optional<std::string> takeQuoted()
    {
        std::size_t close = m_rest.find('"', 1);
        while (close != std::string_view::npos && m_rest.substr(close).starts_with("\"\""))
            close = m_rest.find('"', close + 2);
        if (close == std::string_view::npos) {
            m_quoteLeftOpen = true;
            return std::nullopt;
        }
        std::size_t end = close + 1;
        while (!endsField(end) && m_rest[end] == ' ')
            ++end;
        if (!endsField(end))
            return std::nullopt;
        std::string field;
        for (std::size_t at = 1; at < close; at += m_rest[at] == '"' ? 2U : 1U)
            field += m_rest[at];
        m_rest.remove_prefix(end);
        return field;
    }

    std::string takeField()
    {
        while (take(" ")) { }
        if (std::optional<std::string> quoted = m_rest.starts_with('"') ? takeQuoted() : std::nullopt)
            return std::move(*quoted);
        std::size_t end = 0;
        while (!endsField(end))
            ++end;
        std::string field(m_rest.substr(0, end));
        m_rest.remove_prefix(end);
        return field;
    }

    std::string_view m_rest;
    std::string_view m_separator;
    std::int64_t m_rows = 0;
    bool m_quoteLeftOpen = false;
    SizeCounter m_sizeRead;
};

// Separators rank first by whether a header shows, then by how many rows have the same number of fields.
std::pair<std::size_t, std::size_t> meritOf(std::string_view text, std::string_view separator)
{
    Splitter splitter(text.substr(0, 20'000), separator);
    std::size_t mostRoles = 0;
    std::map<std::size_t, std::size_t> rowsByFields;
    std::size_t mostAlike = 0;
    for (int count = 0; count < 100 && !splitter.atEnd(); ++count) {
        const OrderRow row = splitter.takeRow();
        std::set<ColumnRole> roles;
        for (const OrderCell &cell : row.cells)
            roles.insert(headingOf(cell.text).role);
        roles.erase(ColumnRole::Unused);
        mostRoles = std::max(mostRoles, roles.size());
        if (row.cells.size() > 1)
            mostAlike = std::max(mostAlike, ++rowsByFields[row.cells.size()]);
    }
    // Spaces also stand inside headings and names, so they are the last resort.
    if (separator.starts_with(' '))
        return {mostRoles >= 2 ? 1 : 0, mostAlike >= 1 ? 1 : 0};
    return {mostRoles >= 2 ? mostRoles : mostAlike >= 2 ? 1 : 0, mostAlike};
}

std::string_view separatorOf(std::string_view text)
{
    // Excel names the separator in a first line such as "sep=;".
    if (folded(text.substr(0, 4)) == "sep=" && text.find_first_of("\r\n") == 5)
        return text.substr(4, 1);
    // Of equals the first wins, as a comma may be part of a number.
    constexpr std::array<std::string_view, 9> separators{"\t", ";", "|", ",", "，", "；", "、", "  ", " "};
    return std::ranges::max(separators, {}, [&](std::string_view separator) { return meritOf(text, separator); });
}

// A line under a header, or the fence around a block of code.
bool isRuling(const OrderRow &row)
{
    return row[0].text.starts_with("```") || std::ranges::all_of(row.cells, [](const OrderCell &cell) {
               return cell.text.find_first_not_of("-=:+_ ") == std::string::npos;
           });
}

// In an editor, people press Tab as often as it takes to line the columns up. A spreadsheet gives all rows
// equally many fields.
void closeUpTabs(std::vector<OrderRow> &rows)
{
    const auto isEmpty = [](const OrderCell &cell) { return cell.text.empty(); };
    const auto filled
        = [&](const OrderRow &row) { return std::ssize(row.cells) - std::ranges::count_if(row.cells, isEmpty); };
    std::set<std::ptrdiff_t> values;
    std::set<std::size_t> fields;
    for (const OrderRow &row : rows) {
        if (filled(row) >= 3) {
            values.insert(filled(row));
            fields.insert(row.cells.size());
        }
    }
    if (values.size() != 1 || fields.size() == 1)
        return;
    for (OrderRow &row : rows) {
        const bool whole = filled(row) >= 3;
        // The sum in a totals row stays in the last column.
        if (whole || (filled(row) == 2 && totalLabelOf(row[0].text) != TotalLabel::None)) {
            std::erase_if(row.cells, isEmpty);
            row.cells.insert(row.cells.begin() + 1, static_cast<std::size_t>(*values.begin() - filled(row)), {});
        }
    }
}

// Some programs put every field in single quotes.
void dropSingleQuotes(OrderRow &row)
{
    for (OrderCell &cell : row.cells) {
        if (cell.text.size() > 2 && cell.text.starts_with('\'') && cell.text.find('\'', 1) == cell.text.size() - 1)
            cell.text = tidied(std::string_view(cell.text).substr(1, cell.text.size() - 2));
    }
}

} // namespace

std::vector<OrderRow> splitRows(std::string_view text, std::string_view separator)
{
    std::vector<OrderRow> rows;
    for (Splitter splitter(text, separator); !splitter.atEnd();) {
        rows.push_back(splitter.takeRow());
        if (splitter.quoteLeftOpen() && separator != "\t") {
            throw Error(Message("order.open-quote", "A quote in row %1 is never closed. The file may be cut off.")
                            .arg(rows.back().number));
        }
    }
    return rows;
}

OrderSheet sheetFromText(std::string_view text)
{
    OrderSheet sheet;
    sheet.separator = separatorOf(text);
    sheet.rows = splitRows(text, sheet.separator);
    std::ranges::for_each(sheet.rows, dropSingleQuotes);
    std::erase_if(sheet.rows, isRuling);
    if (sheet.separator == "\t")
        closeUpTabs(sheet.rows);
    if (folded(text.substr(0, 4)) == "sep=" && !sheet.rows.empty())
        sheet.rows.erase(sheet.rows.begin());
    return sheet;
}

} // namespace glassplan

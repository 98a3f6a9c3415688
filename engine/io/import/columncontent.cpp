#include "columncontent.h"

#include "textfolding.h"
#include "writtennumber.h"

#include <algorithm>
#include <set>

namespace glassplan {

namespace {

constexpr std::size_t rowsSearched = 100;

// The column in which the headings of a table on its side stand, each before numbers.
std::optional<std::size_t> headingsRunDown(std::span<const OrderRow> rows)
{
    std::set<ColumnRole> roles;
    for (const OrderRow &row : rows) {
        const auto first = std::ranges::find_if_not(row.cells, &std::string::empty, &OrderCell::text);
        if (numbersIn(row) < 2)
            continue;
        roles.insert(headingOf(first->text).role);
        if (roles.contains(ColumnRole::Quantity)
            && (roles.contains(ColumnRole::Width) || roles.contains(ColumnRole::Size)))
            return static_cast<std::size_t>(first - row.cells.begin());
    }
    return std::nullopt;
}

} // namespace

std::span<const OrderRow> rowsBelow(const OrderSheet &sheet, std::int64_t number)
{
    const std::span rest(std::ranges::upper_bound(sheet.rows, number, {}, &OrderRow::number), sheet.rows.end());
    return rest.first(std::min(rest.size(), rowsSearched));
}

ColumnContent contentOf(std::span<const OrderRow> rows, std::size_t column)
{
    ColumnContent content;
    std::set<std::string> seen;
    std::optional<std::int64_t> before;
    for (const OrderRow &row : rows) {
        const std::string &text = row[column].text;
        if (text.empty())
            continue;
        ++content.filled;
        content.distinct = seen.insert(text).second && content.distinct;
        const std::optional<WrittenNumber> number = scanNumber(text);
        content.sizes += scanSize(text) ? 1U : 0U;
        content.lengths += number && lengthUnitOf(number->suffix) ? 1U : 0U;
        content.numbers += number && (number->suffix.empty() || countUnitOf(number->suffix)) ? 1U : 0U;
        content.lengthUnits += lengthUnitOf(folded(text)) ? 1U : 0U;
        content.countUnits += !number && countUnitOf(folded(text)) ? 1U : 0U;
        if (text.size() < 18 && std::ranges::all_of(text, isDigit)) {
            content.countsUp = content.countsUp && (!before || parseWhole(text) == *before + 1);
            before = parseWhole(text);
        }
    }
    content.countsUp = content.countsUp && before && content.numbers > 2;
    return content;
}

std::size_t numbersIn(const OrderRow &row)
{
    return static_cast<std::size_t>(std::ranges::count_if(
        row.cells, [](const OrderCell &cell) { return scanNumber(cell.text) || scanSize(cell.text); }));
}

ColumnMap proposalByContent(const OrderSheet &sheet, std::optional<std::int64_t> headerRow)
{
    ColumnMap map;
    const std::span<const OrderRow> top = rowsBelow(sheet, headerRow.value_or(0));
    const auto first = std::ranges::find_if(top, [](const OrderRow &row) { return numbersIn(row) >= 2; });
    if (first == top.end())
        return map;
    if (const std::optional<std::size_t> column = headingsRunDown(top)) {
        map.doubts.push_back(
            located(describeColumn(*column, {}),
                    Message("order.on-its-side",
                            "The headings run down this column. Transpose the table, so that each panel has a row.")));
        return map;
    }
    map.headerRow = headerRow.value_or(first == top.begin() ? 0 : std::prev(first)->number);
    const std::span rows(first, top.end());
    std::vector<std::size_t> numeric;
    for (std::size_t column = std::min(first->cells.size(), columnsSearched); column-- > 0;) {
        const ColumnContent content = contentOf(rows, column);
        // 40" is more likely a name than a side.
        const bool isName = content.isText() || (column == 0 && content.lengths > 0 && numeric.size() != 2);
        if (content.sizes * 2 > content.filled)
            map.assign(column, ColumnRole::Size);
        else if (isName || (content.filled > 0 && content.numbers + content.lengths == 0))
            map.assign(column, ColumnRole::Name);
        else if (content.filled > 0 && !(column == 0 && content.countsUp))
            numeric.insert(numeric.begin(), column);
    }
    const std::vector<ColumnRole> wanted = map.columnOf(ColumnRole::Size)
        ? std::vector{ColumnRole::Quantity}
        : std::vector{ColumnRole::Width, ColumnRole::Height, ColumnRole::Quantity};
    for (std::size_t index = 0; index < std::min(numeric.size(), wanted.size()); ++index)
        map.assign(numeric[index], wanted[index]);
    // A size and one number can only be read in one way.
    if (map.isComplete() && (numeric.size() > 1 || map.headerRow > 0)) {
        map.isGuessed = true;
        map.doubts.push_back(located(describeRow(first->number),
                                     Message("order.no-header",
                                             "No header above this row names the width, height and quantity, so the "
                                             "columns can only be guessed.")));
    }
    return map;
}

} // namespace glassplan

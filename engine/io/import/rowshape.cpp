#include "rowshape.h"

#include "textfolding.h"
#include "writtennumber.h"

#include <algorithm>

namespace glassplan {

RowShape::RowShape(const OrderSheet &sheet, const ColumnMap &map)
    : m_sheet(sheet)
    , m_map(map)
    , m_headings(headingTexts(sheet, map.headerRow))
    , m_quantity(map.columnOf(ColumnRole::Quantity).value_or(0))
    , m_width(map.columnOfSide(ColumnRole::Width))
    , m_height(map.columnOf(ColumnRole::Height).value_or(m_width))
{
}

bool RowShape::startsAnotherTable(const OrderRow &row) const
{
    return headingOf(row[m_width].text).rank > 2 && headingOf(row[m_quantity].text).rank > 0 && !hasValue(row);
}

bool RowShape::repeatsHeader(const OrderRow &row) const
{
    return std::ranges::all_of(std::array{m_width, m_height, m_quantity}, [&](std::size_t column) {
        return column < m_headings.size() && !row[column].text.empty()
            && folded(row[column].text) == folded(m_headings[column]);
    });
}

bool RowShape::hasValue(const OrderRow &row) const
{
    return std::ranges::any_of(std::array{m_width, m_height, m_quantity}, [&](std::size_t column) {
        const std::optional<WrittenNumber> number = scanNumber(row[column].text);
        const bool measures
            = number && (number->suffix.empty() || lengthUnitOf(number->suffix) || countUnitOf(number->suffix));
        return (measures && row[column].kind != OrderCell::Kind::Date) || scanSize(row[column].text);
    });
}

bool RowShape::isRemark(const OrderRow &row) const
{
    const bool hasGap = row[m_width].text.empty() || row[m_height].text.empty() || row[m_quantity].text.empty();
    const bool hasFormula = row[m_width].kind == OrderCell::Kind::Formula;
    const bool isForm = folded(row[m_width].text).ends_with(':') || folded(row[m_height].text).ends_with(':');
    return (hasGap || isForm) && !hasFormula && !hasValue(row);
}

std::optional<Message> RowShape::displacement(const OrderRow &row) const
{
    if (m_sheet.separator.empty())
        return std::nullopt;
    // Rows are compared with the header, or else with the first row.
    const OrderRow &model = *std::ranges::lower_bound(m_sheet.rows, m_map.headerRow, {}, &OrderRow::number);
    const std::size_t fields = std::max(model.cells.size(), m_headings.size());
    // A split moves a number into the column after the last one that should hold a number.
    const std::size_t after = std::max({m_width, m_height, m_quantity}) + 1;
    const std::string &text = row[after].text;
    const bool onlyEndsInSeparator = row.cells.back().text.empty() && !model.cells.back().text.empty();
    const bool tooLong = row.cells.size() > fields + (onlyEndsInSeparator ? 1 : 0);
    const bool likeThousands = m_sheet.separator == "," && row[after - 1].text.size() <= 3
        && (text == "000" || (text.size() == 3 && model[after].text.empty()));
    const bool split = (tooLong || likeThousands) && scanNumber(text);
    const bool bySpaces = m_sheet.separator.starts_with(' ');
    if (split && !bySpaces) {
        return Message("order.split-number",
                       "A separator inside a number or a name seems to split it in two. Put the value in quotes.");
    }
    if (bySpaces && row.cells.size() != fields) {
        return Message("order.field-count", "It has %1 fields, but the header has %2. Part them with commas or tabs.")
            .arg(std::ssize(row.cells))
            .arg(static_cast<std::int64_t>(fields));
    }
    return std::nullopt;
}

} // namespace glassplan

#include "header.h"

#include "columncontent.h"
#include "orderheading.h"
#include "textfolding.h"
#include "writtennumber.h"

namespace glassplan {

namespace {

constexpr std::size_t mostHeaderRows = 4;

ColumnList filledColumns(const OrderRow &row)
{
    ColumnList columns;
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (!row[column].text.empty())
            columns.push_back(column);
    }
    return columns;
}

// A number counts only under a heading that spreads over several columns, as weeks do.
bool onlyNumbersItsColumns(const OrderRow &upper, const OrderRow &lower)
{
    ColumnList numbered = filledColumns(lower);
    std::erase_if(numbered, [&](std::size_t column) { return !isValue(lower[column]); });
    constexpr std::size_t digitsOfWeek = 2;
    return numbered.size() > 1 && !upper[numbered.front()].text.empty()
        && std::ranges::all_of(numbered, [&](std::size_t column) {
               return lower[column].text.size() <= digitsOfWeek

                   && (column == numbered.front() || upper[column].text.empty()
                       || headingOf(upper[column].text).period);
           });
}

bool isTitleCell(const OrderCell &cell, const OrderCell &below)
{
    const Heading heading = headingOf(cell.text);
    const bool statesUnit = heading.units.length || heading.units.count;
    return folded(cell.text).find(':') != std::string::npos
        || (!below.merged && !below.text.empty() && statesUnit
            && (isOnlyUnit(cell.text) || heading.role == ColumnRole::Unit));
}

// Whether the cell says which side, period or kind of quantity its column has, or in which unit.
bool refines(const OrderCell &cell)
{
    const Heading heading = headingOf(cell.text);
    return cell.merged || heading.period || isOnlyUnit(cell.text) || isValue(cell) || heading.role == ColumnRole::Width
        || heading.role == ColumnRole::Size || (heading.role == ColumnRole::Quantity && heading.rank > 1);
}

bool belongTogether(const OrderRow &upper, const OrderRow &lower)
{
    const ColumnList above = filledColumns(upper);
    const ColumnList below = filledColumns(lower);
    if (above.empty() || below.empty() || lower.number != upper.number + 1 || holdsValues(upper)
        || (holdsValues(lower) && !onlyNumbersItsColumns(upper, lower))
        || std::ranges::any_of(above, [&](std::size_t at) { return isTitleCell(upper[at], lower[at]); }))
        return false;
    const auto fillsGap
        = [&](std::size_t at) { return at > above.front() && at < above.back() && upper[at].text.empty(); };
    const bool interlocks
        = above.size() > 2 && below.size() > 1 && below.front() > above.front() && std::ranges::any_of(below, fillsGap);
    if (!interlocks && std::ranges::none_of(below, [&](std::size_t at) {
            return at > std::min(above.front(), below.front()) && refines(lower[at]);
        }))
        return false;
    const auto isRepeated = [&](std::size_t at) {
        const ColumnRole role = headingOf(upper[at].text).role;
        return role != ColumnRole::Unused && role == headingOf(lower[at].text).role;
    };
    const auto standsAlone
        = [&](std::size_t at) { return lower[at].text.empty() || lower[at].merged || isOnlyUnit(lower[at].text); };
    if (above.size() > 1 && (std::ranges::any_of(above, standsAlone) || std::ranges::count_if(above, isRepeated) > 1))
        return true;
    // What starts to the right of the lower row groups some of its columns, unless it is a centred title.
    if (above.size() == 1) {
        const Heading heading = headingOf(upper[above.front()].text);
        return (above.front() > below.front() && !heading.mentions(Sense::Detail))
            || (heading.period && headingOf(lower[above.front()].text).period);
    }
    const auto spreads = [&](std::size_t at) { return upper[at].span > 1; };
    return above.front() > below.front() || std::ranges::all_of(above, spreads)
        || headingOf(lower[above.front()].text).period;
}

// Without merged cells, a heading spreads over the columns whose own headings are of one sort.
bool isOfSort(const OrderCell &first, const OrderCell &next)
{
    if (first.text.empty() || next.text.empty())
        return false;
    const Heading one = headingOf(first.text);
    const Heading other = headingOf(next.text);
    if (one.period || isValue(first))
        return other.period || isValue(next) || other.mentions(Sense::Total);
    if (one.role == ColumnRole::Width)
        return other.role == ColumnRole::Width || other.role == ColumnRole::Thickness;
    return other.mentions(Sense::Quantity | Sense::Demand | Sense::Volume | Sense::Order | Sense::Open
                          | Sense::Delivered | Sense::OtherCount | Sense::Stock | Sense::Money | Sense::Change)
        || !other.unknown.empty();
}

} // namespace

Header headerAround(const OrderSheet &sheet, std::size_t index)
{
    std::size_t first = index;
    std::size_t end = index + 1;
    while (end < sheet.rows.size() && end - first < mostHeaderRows
           && belongTogether(sheet.rows[end - 1], sheet.rows[end]))
        ++end;
    while (first > 0 && end - first < mostHeaderRows && belongTogether(sheet.rows[first - 1], sheet.rows[first]))
        --first;
    return Header(sheet.rows).subspan(first, end - first);
}

std::vector<std::vector<std::string>> headingPartsOf(Header header)
{
    std::size_t count = 0;
    for (const OrderRow &row : header)
        count = std::max(count, row.cells.size());
    std::vector<std::vector<std::string>> parts(count);
    for (auto row = header.begin(); row != header.end(); ++row) {
        const OrderRow &below = row + 1 == header.end() ? *row : row[1];
        std::optional<std::size_t> start;
        for (std::size_t column = 0; column < count; ++column) {
            if (!(*row)[column].text.empty()) {
                start = column;
            } else if (start) {
                const std::size_t span = (*row)[*start].span;
                // A year spreads over quarters, which are themselves spread over months.
                const bool spreads = span > 1 ? column < *start + span
                                              : isOfSort(below[*start], below[column])
                        || (&below != &header.back() && isOfSort(header.back()[*start], header.back()[column]));
                start = spreads ? start : std::nullopt;
            }
            if (start && !(*row)[*start].merged)
                parts[column].push_back((*row)[*start].text);
        }
    }
    return parts;
}

bool holdsValues(const OrderRow &row)
{
    constexpr double firstYear = 2020;
    return std::ranges::any_of(row.cells, [](const OrderCell &cell) {
        const std::optional<WrittenNumber> number = scanNumber(cell.text);
        return isValue(cell) && !(number && number->roughly() >= firstYear && scanDate(cell.text));
    });
}

} // namespace glassplan

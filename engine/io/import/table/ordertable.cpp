#include "ordertable.h"

#include "textfolding.h"

namespace glassplan {

namespace {

constexpr std::size_t rowsSearched = 100;
constexpr std::size_t rowsSampled = 500;
constexpr std::size_t cellsSampled = 100'000;
// A few rows show whether a row can be the header.
constexpr std::size_t rowsTried = 6;

// The lowest part says most, so "Model" under "Specification" is a name, and "W" under "W × H" a side.
Heading headingOfParts(const TableColumn &column)
{
    Heading heading = headingOf(column.text);
    if (column.parts.size() < 2 || heading.period)
        return heading;
    Heading lowest = headingOf(column.parts.back());
    const bool isNamed = lowest.role == ColumnRole::Name && heading.role != ColumnRole::Name
        && !heading.mentions(Sense::Customer | Sense::Glass);
    if (isNamed || (isOptional(lowest.role) && lowest.role != heading.role && lowest.rank >= sureRank))
        return lowest;
    if (heading.role == ColumnRole::Size && lowest.role == ColumnRole::Width) {
        heading.role = ColumnRole::Width;
        heading.sides = lowest.sides;
    }
    return heading;
}

OrderTable tableUnder(const OrderSheet &sheet, Header header, std::span<const OrderRow> body, std::size_t sampled)
{
    OrderTable table{0, header, body, {}, {}};
    std::vector<std::vector<std::string>> parts = headingPartsOf(header);
    for (const OrderRow &row : body)
        parts.resize(std::max(parts.size(), row.cells.size()));
    sampled = std::min(sampled, cellsSampled / std::max<std::size_t>(1, parts.size()) + 1);
    // Rows of one value are more often a footer than a part of the table.
    for (const std::size_t leastValues : {2U, 1U}) {
        for (auto row = body.begin(); row != body.end() && table.samples.size() < sampled; ++row) {
            if (valuesIn(*row) >= leastValues && !table.repeatsHeader(*row))
                table.samples.push_back(&*row);
        }
        if (!table.samples.empty())
            break;
    }
    for (std::size_t at = 0; at < parts.size(); ++at) {
        TableColumn column{
            parts[at], joined(parts[at]), {}, contentOf(table.samples, at), sheet.hiddenColumns.contains(at)};
        column.hidden
            = column.hidden || std::ranges::any_of(header, [&](const OrderRow &row) { return row[at].struckOut; });
        column.heading = headingOfParts(column);
        table.columns.push_back(std::move(column));
    }
    return table;
}

std::span<const OrderRow> rowsAfter(const OrderSheet &sheet, Header header)
{
    return {header.data() + header.size(), sheet.rows.data() + sheet.rows.size()};
}

std::ptrdiff_t countOf(const OrderTable &table, ColumnRole role)
{
    return std::ranges::count(table.columns, role, [](const TableColumn &column) { return column.heading.role; });
}

struct Merit
{
    bool isOrder = false; // A size and one more number stand under it.
    std::ptrdiff_t roles = 0;

    auto operator<=>(const Merit &) const = default;
};

Merit meritOfRow(const OrderSheet &sheet, std::size_t index)
{
    const OrderRow &row = sheet.rows[index];
    const auto hasRole
        = [](const OrderCell &cell) { return headingOf(cell.text).role != ColumnRole::Unused && !isValue(cell); };
    const std::ptrdiff_t headings = std::ranges::count_if(row.cells, hasRole);
    if (headings == 0 || (holdsValues(row) && headings < 3 && valuesIn(row) * 2 > row.cells.size()))
        return {};
    const Header header = headerAround(sheet, index);
    std::span<const OrderRow> below = rowsAfter(sheet, header);
    below = below.first(std::min(below.size(), rowsTried));
    // The first row with numbers shows what stands under this header, and not under a later one.
    const OrderTable table = tableUnder(sheet, header, below, 1);
    std::size_t sides = 0;
    std::size_t others = 0;
    bool hasQuantity = false;
    for (const TableColumn &column : table.columns) {
        const ColumnRole role = column.heading.role;
        const std::size_t numbers = column.content.isSizes() ? 2 : column.content.isNumbers() ? 1 : 0;
        (role == ColumnRole::Width || role == ColumnRole::Size ? sides : others) += column.parts.empty() ? 0 : numbers;
        hasQuantity = hasQuantity || (role == ColumnRole::Quantity && column.heading.rank > 0 && numbers == 1);
    }
    const std::ptrdiff_t roles
        = std::min<std::ptrdiff_t>(2, countOf(table, ColumnRole::Width) + countOf(table, ColumnRole::Size))
        + std::min<std::ptrdiff_t>(1, countOf(table, ColumnRole::Name)) + (namesQuantity(table) ? 1 : 0);
    const auto isPassed = [&](const OrderRow &other) {
        return !table.samples.empty() && other.number < table.samples.front()->number
            && std::ranges::count_if(other.cells, hasRole) > 2;
    };
    const bool isOrder
        = (sides >= 2 && (others > 0 || namesQuantity(table))) || (hasQuantity && sides + others >= 3 && roles >= 2);
    return {isOrder && std::ranges::none_of(below, isPassed), roles};
}

std::int64_t likeliestHeaderRow(const OrderSheet &sheet)
{
    const std::size_t count = std::min(sheet.rows.size(), rowsSearched);
    Merit best{false, 1};
    std::optional<std::int64_t> number;
    for (std::size_t index = 0; index < count && !best.isOrder; ++index) {
        if (const Merit merit = meritOfRow(sheet, index); merit > best) {
            best = merit;
            number = sheet.rows[index].number;
        }
    }
    // Headings that say nothing stand just above the numbers.
    for (std::size_t index = 0; index < count && !number; ++index) {
        if (valuesIn(sheet.rows[index]) >= 2)
            number = index == 0 ? 0 : sheet.rows[index - 1].number;
    }
    return number.value_or(0);
}

} // namespace

const TableColumn &OrderTable::operator[](std::size_t column) const
{
    static const TableColumn empty;
    return column < columns.size() ? columns[column] : empty;
}

Message OrderTable::describe(std::size_t column) const
{
    Message letters = Message("place.column", "column %1").arg(columnLetters(column));
    const std::string &text = (*this)[column].text;
    return text.empty() ? letters : Message("place.named", "%1 (\"%2\")").arg(letters).arg(excerpt(text));
}

Message OrderTable::describe(std::int64_t row, std::size_t column) const
{
    return Message("place.field", "%1, %2").arg(describeRow(row)).arg(describe(column));
}

bool OrderTable::repeatsHeader(const OrderRow &row) const
{
    return std::ranges::any_of(header, [&](const OrderRow &headings) {
        std::size_t alike = 0;
        for (std::size_t column = 0; column < std::max(row.cells.size(), headings.cells.size()); ++column) {
            if (row[column].text != headings[column].text && folded(row[column].text) != folded(headings[column].text))
                return false;
            alike += row[column].text.empty() ? 0U : 1U;
        }
        return alike > 0;
    });
}

std::string OrderTable::headingsKey() const
{
    std::string key;
    for (std::size_t at = 0; at < columns.size(); ++at) {
        const TableColumn &column = columns[at];
        if (!column.text.empty())
            key += columnLetters(at) + '='
                + (column.heading.period ? '@' + joined(column.heading.words) : folded(column.text)) + '\t';
    }
    return key;
}

OrderTable findTable(const OrderSheet &sheet, std::optional<std::int64_t> headerRow, std::optional<std::int64_t> end)
{
    const std::int64_t number = headerRow ? *headerRow : likeliestHeaderRow(sheet);
    const auto row = std::ranges::lower_bound(sheet.rows, number, {}, &OrderRow::number);
    const auto index = static_cast<std::size_t>(row - sheet.rows.begin());
    const Header header = row != sheet.rows.end() && row->number == number ? headerAround(sheet, index)
                                                                           : Header(sheet.rows).subspan(index, 0);
    const std::span<const OrderRow> rest = rowsAfter(sheet, header);
    const auto last = end ? std::ranges::lower_bound(rest, *end, {}, &OrderRow::number) : rest.end();
    OrderTable table = tableUnder(sheet, header, {rest.begin(), last}, rowsSampled);
    table.headerRow = number;
    return table;
}

bool namesSize(const OrderTable &table)
{
    return countOf(table, ColumnRole::Width) >= 2 || countOf(table, ColumnRole::Size) > 0;
}

bool namesQuantity(const OrderTable &table)
{
    return std::ranges::any_of(table.columns, [](const TableColumn &column) {
        return column.heading.role == ColumnRole::Quantity && column.heading.rank > 0;
    });
}

std::optional<std::int64_t> nextHeaderRow(const OrderSheet &sheet, const OrderTable &table)
{
    std::span<const OrderRow>::iterator start = table.body.begin(); // It is the first of the last rows without values.
    for (auto row = table.body.begin(); row != table.body.end(); ++row) {
        if (!holdsValues(*row))
            continue;
        // What stands above the first values is part of this table's own head.
        const auto first = start == table.body.begin() ? row : row - std::min<std::ptrdiff_t>(row - start, rowsTried);
        for (const OrderRow &above : std::span(first, row)) {
            if (!table.repeatsHeader(above)
                && meritOfRow(sheet, static_cast<std::size_t>(&above - sheet.rows.data())).isOrder)
                return above.number;
        }
        start = row + 1;
    }
    return std::nullopt;
}

} // namespace glassplan

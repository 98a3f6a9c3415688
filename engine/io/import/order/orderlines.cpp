#include "orderlines.h"

#include "textfolding.h"
#include "writtennumber.h"

#include <numeric>

namespace glassplan {

namespace {

class RowSorter
{
public:
    RowSorter(const OrderSheet &sheet, const OrderTable &table, const ColumnMap &map)
        : m_sheet(sheet)
        , m_table(table)
        , m_map(map)
        , m_size(map.sizeColumns())
        , m_quantities(map.columnsOf(ColumnRole::Quantity))
    {
    }

    // `above` is the row before, if that can be a panel.
    void sort(OrderLine &line, const OrderRow *above) const
    {
        OrderRow &row = line.row;
        if (m_table.repeatsHeader(row) || repeatsHeadingsInUse(row)) {
            line.skip(Message("skip.header", "It repeats the header."));
            return;
        }
        if (above)
            repeatLabels(row, *above);
        line.isTitle = isRemark(row);
        const std::optional<std::size_t> name = m_map.columnOf(ColumnRole::Name);
        if (line.isTitle)
            line.skip(Message("skip.remark", "It has no size and no quantity."));
        else if (const std::optional<Message> cause = displacement(row))
            line.fail(describeRow(row.number), *cause);
        else if (name && totalLabelOf(row[*name].text) == TotalLabel::Statistic)
            line.skip(Message("skip.statistic", "It is an average or a count of other rows."));
        else
            line.outcome.kind = RowOutcome::Kind::Panel;
    }

private:
    bool repeatsHeadingsInUse(const OrderRow &row) const
    {
        const auto repeats
            = [&](std::size_t at) { return !row[at].text.empty() && folded(row[at].text) == folded(m_table[at].text); };
        return std::ranges::all_of(m_size, repeats) && std::ranges::all_of(m_quantities, repeats);
    }

    bool isRemark(const OrderRow &row) const
    {
        const auto isEmpty = [&](std::size_t at) { return row[at].text.empty(); };
        const auto hasValue = [&](std::size_t at) { return isValue(row[at]); };
        const bool hasGap = std::ranges::any_of(m_size, isEmpty) || std::ranges::all_of(m_quantities, isEmpty);
        const bool isForm
            = std::ranges::any_of(m_size, [&](std::size_t at) { return folded(row[at].text).ends_with(':'); });
        // Where each row is a panel, a size that cannot be read must not pass for a remark.
        const bool hasFaultySize = m_quantities.empty() && std::ranges::none_of(m_size, isEmpty);
        return ((hasGap && !hasFaultySize) || isForm) && row[m_size.front()].kind != OrderCell::Kind::Formula
            && std::ranges::none_of(m_size, hasValue) && std::ranges::none_of(m_quantities, hasValue);
    }

    // A customer or a date makes a row without a product one more order of the product above. Its number does not.
    bool continues(const OrderRow &row, const OrderRow &above) const
    {
        for (std::size_t at = 0; at < row.cells.size(); ++at) {
            const Heading &heading = m_table[at].heading;
            const bool describes = m_map.roleOf(at) == ColumnRole::Due
                || (m_map.isUnused(at) && heading.role != ColumnRole::Quantity
                    && !heading.mentions(Sense::Remark | Sense::Money | Sense::Price) && !m_table[at].content.countsUp
                    && !m_quantities.empty() && (at < m_quantities.front() || !isValue(row[at])));
            if (describes && !row[at].text.empty() && !above[at].text.empty())
                return std::ranges::any_of(m_quantities, [&](std::size_t column) { return isValue(row[column]); });
        }
        return false;
    }

    // A pivot table gives a label once for all the rows that have it, and people write a ditto mark.
    void repeatLabels(OrderRow &row, const OrderRow &above) const
    {
        bool isDitto = false;
        for (std::size_t at = 0; at < row.cells.size(); ++at) {
            constexpr std::size_t longestDitto = 6;
            if (row[at].text.size() <= longestDitto && means(folded(row[at].text), Sense::Ditto)) {
                row.cells[at] = above[at];
                isDitto = isDitto || m_map.roleOf(at) == ColumnRole::Name;
            }
        }
        const auto isEmpty = [&](std::size_t at) { return row[at].text.empty(); };
        const ColumnList name = m_map.columnsOf(ColumnRole::Name);
        const bool lacksProduct = std::ranges::all_of(m_size, isEmpty)
            && (isDitto || (std::ranges::all_of(name, isEmpty) && continues(row, above)));
        if ((!lacksProduct && isRemark(row)) || totalLabelOf(row) != TotalLabel::None)
            return;
        const bool hasSameSize
            = std::ranges::all_of(m_size, [&](std::size_t at) { return row[at].text == above[at].text; });
        const auto firstFilled = static_cast<std::size_t>(
            std::ranges::find_if_not(row.cells, &std::string::empty, &OrderCell::text) - row.cells.begin());
        for (const auto &[at, role] : m_map.used()) {
            const bool isLabel
                = role == ColumnRole::Name ? hasSameSize : role >= ColumnRole::Due && role <= ColumnRole::Substrates;
            const bool isOfProduct
                = role != ColumnRole::Quantity && role != ColumnRole::Delivered && role != ColumnRole::Due;
            if (isEmpty(at)
                && ((lacksProduct && isOfProduct) || (isLabel && at < firstFilled && role != ColumnRole::Delivered))) {
                row.cells.resize(std::max(row.cells.size(), at + 1));
                row.cells[at] = above[at];
            }
        }
    }

    // Why a text file's fields are not under their headings, as in "40in,850,540,1,000".
    std::optional<Message> displacement(const OrderRow &row) const
    {
        if (m_sheet.separator.empty())
            return std::nullopt;
        // Rows are compared with the header, or else with the first row.
        const OrderRow &model = m_table.header.empty()
            ? m_table.body.front()
            : *std::ranges::max_element(m_table.header, {}, [](const OrderRow &each) { return each.cells.size(); });
        const std::size_t fields = model.cells.size();
        // A split moves a number into the column after the last one that should hold a number.
        const std::size_t after
            = std::max(std::ranges::max(m_size), m_quantities.empty() ? 0 : m_quantities.back()) + 1;
        const std::string &text = row[after].text;
        const bool onlyEndsInSeparator = row.cells.back().text.empty() && !model.cells.back().text.empty();
        const bool tooLong = row.cells.size() > fields + (onlyEndsInSeparator ? 1 : 0);
        const bool isHeaded = !model[after].text.empty() || !m_table[after].text.empty();
        const bool likeThousands = m_sheet.separator == "," && row[after - 1].text.size() <= 3
            && (text == "000" || (text.size() == 3 && !isHeaded));
        const bool bySpaces = m_sheet.separator.starts_with(' ');
        if ((tooLong || likeThousands) && scanNumber(text) && !bySpaces)
            return Message("order.split-number",
                           "A separator inside a number or a name seems to split it in two. Put the value in quotes.");
        if (bySpaces && row.cells.size() != fields) {
            return Message("order.field-count",
                           "It has %1 fields, but the header has %2. Part them with commas or tabs.")
                .arg(std::ssize(row.cells))
                .arg(static_cast<std::int64_t>(fields));
        }
        return std::nullopt;
    }

    const OrderSheet &m_sheet;
    const OrderTable &m_table;
    const ColumnMap &m_map;
    ColumnList m_size;
    ColumnList m_quantities;
};

bool isAmong(const OrderRow &row, std::span<const OrderRow> rows)
{
    return !rows.empty() && row.number >= rows.front().number && row.number <= rows.back().number;
}

} // namespace

std::int64_t OrderLine::total() const
{
    return std::accumulate(counts.begin(), counts.end(), std::int64_t{0});
}

void OrderLine::skip(const Message &why)
{
    outcome.kind = RowOutcome::Kind::Skipped;
    outcome.remark = why;
    problems.clear();
}

void OrderLine::leaveOut()
{
    skip(Message("skip.left-out", "It is left out."));
    isLeftOut = true;
}

void OrderLine::lock()
{
    outcome.panel.rotate = false;
    stated.insert(ColumnRole::Rotate);
}

void OrderLine::fail(const Message &place, const Message &cause)
{
    if (problems.empty())
        outcome.remark = cause;
    outcome.kind = RowOutcome::Kind::Faulty;
    problems.push_back(located(place, cause));
}

void OrderLine::addToFamily(const std::string &text)
{
    std::string &family = outcome.panel.family;
    family += family.empty() || text.empty() ? text : ' ' + text;
}

std::vector<OrderLine *> OrderLines::ordering()
{
    std::vector<OrderLine *> lines;
    for (OrderLine &line : all) {
        if (line.orders())
            lines.push_back(&line);
    }
    return lines;
}

const OrderCell &OrderLines::cell(const OrderLine &line, ColumnRole role) const
{
    return line.row[map.columnOf(role).value_or(line.row.cells.size())];
}

OrderLines linesOf(const OrderSheet &sheet, const OrderTable &table, const ColumnMap &map,
                   const std::set<std::int64_t> &leftOut)
{
    OrderLines lines{sheet, table, map, {}};
    lines.all.reserve(sheet.rows.size());
    const RowSorter sorter(sheet, table, map);
    const OrderRow *above = nullptr;
    for (const OrderRow &row : sheet.rows) {
        OrderLine &line = lines.all.emplace_back(OrderLine{row, {}});
        for (std::size_t column = 0; column < row.cells.size() && row.number >= table.headerRow; ++column) {
            if (table[column].isBeside)
                line.row.cells[column] = {};
        }
        if (isAmong(row, table.header)) {
            line.outcome.kind = RowOutcome::Kind::Header;
        } else if (isAmong(row, table.body)) {
            sorter.sort(line, above);
        } else if (row.number < table.headerRow) {
            line.skip(Message("skip.above", "It stands above the header."));
            line.isTitle = true;
        } else {
            line.skip(Message("skip.other-table", "It belongs to another table."));
        }
        const bool hasSize = line.orders() && !line.row[map.sizeColumns().front()].text.empty();
        above = hasSize ? &line.row : nullptr;
        if (line.orders() && leftOut.contains(row.number))
            line.leaveOut();
    }
    return lines;
}

TotalLabel totalLabelOf(const OrderRow &row)
{
    constexpr std::size_t columnsSearched = 30;
    TotalLabel label = TotalLabel::None;
    for (std::size_t column = 0; column < std::min(row.cells.size(), columnsSearched); ++column) {
        if (const TotalLabel found = totalLabelOf(row[column].text); found != TotalLabel::Statistic)
            label = std::max(label, found);
    }
    return label;
}

std::string excerptOf(const OrderRow &row, int mostLetters)
{
    constexpr std::size_t enough = 1000;
    std::string text;
    for (const OrderCell &cell : row.cells)
        text += cell.text.empty() || text.size() > enough ? "" : cell.text + " ";
    return excerpt(text, mostLetters);
}

} // namespace glassplan

#include "ordercolumns.h"

#include "columncontent.h"
#include "textfolding.h"
#include "writtennumber.h"

#include <algorithm>

namespace glassplan {

namespace {

// Gives out the roles by one row's headings and by what stands below them.
class Matcher
{
public:
    Matcher(const OrderSheet &sheet, std::int64_t headerRow)
        : m_texts(headingTexts(sheet, headerRow))
        , m_rows(rowsBelow(sheet, headerRow))
    {
        m_map.headerRow = headerRow;
        m_texts.resize(std::min(m_texts.size(), columnsSearched));
        for (const std::string &text : m_texts)
            m_headings.push_back(headingOf(text));
    }

    ColumnMap run()
    {
        if (std::ranges::all_of(m_headings, [](const Heading &heading) { return heading.role == ColumnRole::Unused; }))
            return m_map;
        reviseByContent();
        matchSides();
        if (!m_map.columnOf(ColumnRole::Width) || !m_map.columnOf(ColumnRole::Height))
            give(ColumnRole::Size,
                 best(ColumnRole::Size, [&](std::size_t at) { return contentOf(m_rows, at).sizes > 0; }));
        give(ColumnRole::Quantity, best(ColumnRole::Quantity, [&](std::size_t at) { return mayBeQuantity(at); }));
        for (const ColumnRole role : {ColumnRole::Rotate, ColumnRole::Yield, ColumnRole::MaxSurplus})
            give(role, best(role));
        matchUnit();
        if (!m_map.roles.empty())
            matchName();
        return m_map;
    }

    // Takes the only column of counts that is left. Unless it is headed like one, the planner must confirm it.
    ColumnMap withLastNumbersAsQuantity(const ColumnMap &map)
    {
        m_map = map;
        const std::optional<std::size_t> side
            = map.columnOf(ColumnRole::Size) ? map.columnOf(ColumnRole::Size) : map.columnOf(ColumnRole::Height);
        Columns columns;
        for (std::size_t column = 0; side && column < m_texts.size(); ++column) {
            const ColumnContent content = contentOf(m_rows, column);
            if (m_map.isUnused(column) && content.numbers * 2 > content.filled && !content.countsUp)
                columns.push_back(column);
        }
        if (!side || columns.size() != 1)
            return map;
        const std::size_t column = columns.front();
        m_map.assign(column, ColumnRole::Quantity);
        if (column < *side
            || !isListed(folded(m_texts[column]), "no no. nos nos. num # n total 總數 总数 總量 总量 合計 合计")) {
            m_map.isGuessed = true;
            doubt(Message("order.maybe-quantity", "No heading names the quantity. It may be in %1.")
                      .arg(describeColumn(column, m_texts)));
        }
        return m_map;
    }

private:
    using Columns = std::vector<std::size_t>;

    // Where a heading can be read in two ways, the cells below it decide.
    void reviseByContent()
    {
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            Heading &heading = m_headings[column];
            const ColumnContent content = contentOf(m_rows, column);
            const bool namesUnit = heading.role != ColumnRole::Unused
                && mentions(wordsOf(m_texts[column]), "unit uom 單位 单位") && content.isText() && content.filled > 0
                && heading.role != ColumnRole::Name && !heading.lengthUnit;
            if (content.filled < 2 * (content.lengthUnits + content.countUnits) || namesUnit)
                heading.role = ColumnRole::Unit;
            else if (isSide(heading.role) && content.filled < 2 * content.sizes)
                heading.role = ColumnRole::Size;
            else if (heading.firstSide != ColumnRole::Unused && content.isNumbers())
                heading.role = heading.firstSide;
            else if (isSide(heading.role) && content.isText() && folded(m_texts[column]) == "x")
                heading.role = ColumnRole::Unused;
        }
    }

    // A unit beside a number is found there, so of several columns the one for both sides is enough.
    void matchUnit()
    {
        std::optional<std::size_t> chosen;
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            if (m_headings[column].role == ColumnRole::Unit && (!chosen || contentOf(m_rows, column).lengthUnits > 0))
                chosen = column;
        }
        if (chosen)
            m_map.assign(*chosen, ColumnRole::Unit);
    }

    // "Dim 1" and "Dim 2", "Side A" and "Side B", or one "Size" over two columns with or without an × between.
    void matchPair()
    {
        const auto stem = [&](std::size_t column) {
            std::vector<std::string> words = wordsOf(m_texts[column]);
            std::erase_if(words, [](const std::string &word) { return isListed(word, "1 2 a b"); });
            return words;
        };
        for (std::size_t first = 0; first + 1 < m_texts.size(); ++first) {
            const bool names = m_headings[first].role == ColumnRole::Size || mentions(stem(first), "side");
            // Where a second row of the header names the sides, that one is the header.
            if (!names || !contentOf(m_rows, first).isNumbers() || headingOf(m_rows.front()[first].text).rank > 0)
                continue;
            const bool times = std::ranges::any_of(
                m_rows, [&](const OrderRow &row) { return isListed(folded(row[first + 1].text), "x *"); });
            const std::size_t second = first + (times ? 2 : 1);
            if (second < m_texts.size() && (m_texts[second].empty() || stem(second) == stem(first))
                && contentOf(m_rows, second).isNumbers()) {
                m_map.assign(first, ColumnRole::Width);
                m_map.assign(second, ColumnRole::Height);
                return;
            }
        }
    }

    // The columns of the highest rank in this role.
    Columns best(ColumnRole role, const std::function<bool(std::size_t)> &suits = {}) const
    {
        Columns columns;
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            if (m_headings[column].role != role || (suits && !suits(column)))
                continue;
            if (!columns.empty() && m_headings[column].rank > m_headings[columns.front()].rank)
                columns.clear();
            if (columns.empty() || m_headings[column].rank == m_headings[columns.front()].rank)
                columns.push_back(column);
        }
        return columns;
    }

    void give(ColumnRole role, const Columns &columns)
    {
        if (!columns.empty())
            m_map.assign(columns.front(), role);
        if (columns.size() > 1) {
            doubt(Message("order.two-columns", "Both %1 and %2 could be the %3.")
                      .arg(describeColumn(columns[0], m_texts))
                      .arg(describeColumn(columns[1], m_texts))
                      .arg(roleName(role)));
        }
    }

    void doubt(const Message &cause) { m_map.doubts.push_back(located(describeRow(m_map.headerRow), cause)); }

    // "Order" may head the quantity as well as the order's number.
    bool mayBeQuantity(std::size_t column) const
    {
        if (m_headings[column].rank > 2)
            return true;
        // Beside a price, an amount is money.
        const auto isPrice = [](const std::string &text) { return mentions(wordsOf(text), "price 價 价"); };
        if (mentions(wordsOf(m_texts[column]), "amount") && std::ranges::any_of(m_texts, isPrice))
            return false;
        const ColumnContent content = contentOf(m_rows, column);
        return !content.isText() && !content.countsUp;
    }

    // Of length, width and height, the first two that are there run along x and y.
    void matchSides()
    {
        std::vector<Columns> sides{best(ColumnRole::Width, [&](std::size_t at) { return m_headings[at].isLength; }),
                                   best(ColumnRole::Width, [&](std::size_t at) { return !m_headings[at].isLength; }),
                                   best(ColumnRole::Height)};
        bool onlyHeight = sides[0].empty() && sides[1].empty();
        // Beside V, as on a panel's data sheet, H is horizontal.
        const auto vertical = std::ranges::find_if(
            sides[2], [&](std::size_t at) { return mentions(wordsOf(m_texts[at]), "v vertical"); });
        if (onlyHeight && sides[2].size() == 2 && vertical != sides[2].end()) {
            sides = {{sides[2][vertical == sides[2].begin() ? 1 : 0]}, {*vertical}};
            onlyHeight = false;
        }
        std::erase(sides, Columns());
        if (sides.empty())
            matchPair();
        if (sides.size() == 3 && !holdsThickness(sides[2].front())) {
            doubt(Message("order.three-sides",
                          "There are a length, a width and a height, but a panel has two sides: %1, %2, %3.")
                      .arg(describeColumn(sides[0].front(), m_texts))
                      .arg(describeColumn(sides[1].front(), m_texts))
                      .arg(describeColumn(sides[2].front(), m_texts)));
        }
        if (!sides.empty())
            give(onlyHeight ? ColumnRole::Height : ColumnRole::Width, sides[0]);
        if (sides.size() > 1)
            give(ColumnRole::Height, sides[1]);
    }

    bool holdsThickness(std::size_t column) const
    {
        return std::ranges::all_of(m_rows, [&](const OrderRow &row) {
            const std::optional<WrittenNumber> number = scanNumber(row[column].text);
            return !number || isGlassThickness(*number);
        });
    }

    // Any column that tells the rows apart will do, so there is never a doubt.
    void matchName()
    {
        std::optional<std::size_t> chosen;
        int bestMerit = 0;
        for (std::size_t column = 0; column < m_headings.size(); ++column) {
            const Heading &heading = m_headings[column];
            if (!m_map.isUnused(column) || heading.role == ColumnRole::Unit)
                continue;
            const ColumnContent content = contentOf(m_rows, column);
            int merit = 0;
            if (heading.role == ColumnRole::Name && content.filled > 0)
                merit = 2 + heading.rank + (content.distinct && !content.countsUp ? 20 : 0);
            else if (heading.role == ColumnRole::Size && content.distinct && content.filled > 0)
                merit = 2;
            else if (column == 0 && content.distinct && content.numbers * 2 < content.filled)
                merit = 1;
            if (merit > bestMerit) {
                bestMerit = merit;
                chosen = column;
            }
        }
        if (chosen)
            m_map.assign(*chosen, ColumnRole::Name);
    }

    std::vector<std::string> m_texts;
    std::vector<Heading> m_headings;
    std::span<const OrderRow> m_rows;
    ColumnMap m_map;
};

std::ptrdiff_t meritOf(const ColumnMap &map)
{
    const auto weight = [&](ColumnRole role) { return map.columnOf(role) ? 1 : 0; };
    return weight(ColumnRole::Name) + weight(ColumnRole::Width) + weight(ColumnRole::Height) + weight(ColumnRole::Size)
        + weight(ColumnRole::Quantity) + (map.isComplete() ? 10 : 0);
}

} // namespace

std::optional<std::size_t> ColumnMap::columnOf(ColumnRole role) const
{
    const auto found = std::ranges::find(roles, role);
    return found == roles.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - roles.begin()));
}

void ColumnMap::assign(std::size_t column, ColumnRole role)
{
    for (ColumnRole &other : roles) {
        if (other == role || (isSide(other) && role == ColumnRole::Size) || (other == ColumnRole::Size && isSide(role)))
            other = ColumnRole::Unused;
    }
    roles.resize(std::max(roles.size(), column + 1), ColumnRole::Unused);
    roles[column] = role;
}

bool ColumnMap::isComplete() const
{
    return columnOf(ColumnRole::Quantity)
        && (columnOf(ColumnRole::Size) || (columnOf(ColumnRole::Width) && columnOf(ColumnRole::Height)));
}

ColumnMap findColumns(const OrderSheet &sheet, std::optional<std::int64_t> headerRow)
{
    ColumnMap best;
    if (headerRow) {
        best = Matcher(sheet, *headerRow).run();
    } else {
        for (const OrderRow &row : rowsBelow(sheet, 0)) {
            if (best.isComplete())
                break;
            if (ColumnMap map = Matcher(sheet, row.number).run();
                meritOf(map) > meritOf(best) && numbersIn(row) * 2 <= row.cells.size())
                best = std::move(map);
        }
    }
    if (meritOf(best) >= 2) {
        // With no better column, a size such as 40" is named as the fault, in its row.
        const std::vector<std::string> texts = headingTexts(sheet, best.headerRow);
        const auto size
            = std::ranges::find(texts, ColumnRole::Size, [](const std::string &text) { return headingOf(text).role; });
        if (size != texts.end() && !best.columnOf(ColumnRole::Size) && !best.columnOf(ColumnRole::Width)
            && !best.columnOf(ColumnRole::Height))
            best.assign(static_cast<std::size_t>(size - texts.begin()), ColumnRole::Size);
        return best.columnOf(ColumnRole::Quantity) ? best
                                                   : Matcher(sheet, best.headerRow).withLastNumbersAsQuantity(best);
    }
    ColumnMap proposal = proposalByContent(sheet, headerRow);
    proposal.headerRow = headerRow.value_or(proposal.headerRow);
    return proposal;
}

std::vector<std::string> headingTexts(const OrderSheet &sheet, std::int64_t headerRow)
{
    const auto row = std::ranges::find(sheet.rows, headerRow, &OrderRow::number);
    std::vector<std::string> texts;
    if (row == sheet.rows.end())
        return texts;
    for (const OrderCell &cell : row->cells)
        texts.push_back(cell.text);
    if (row == sheet.rows.begin() || std::prev(row)->number != headerRow - 1)
        return texts;
    const OrderRow &above = *std::prev(row);
    const auto filled = std::ranges::count_if(above.cells, [](const OrderCell &cell) { return !cell.text.empty(); });
    if (filled < 2 || numbersIn(above) > 0 || numbersIn(*row) > 0)
        return texts;
    texts.resize(std::max(texts.size(), above.cells.size()));
    for (std::size_t column = 0; column < texts.size(); ++column) {
        if (texts[column].empty() || isOnlyUnit(texts[column]))
            texts[column] = tidied(above[column].text + " " + texts[column]);
    }
    return texts;
}

Message describeColumn(std::size_t column, const std::vector<std::string> &headings)
{
    Message letters = Message("place.column", "column %1").arg(columnLetters(column));
    if (column >= headings.size() || headings[column].empty())
        return letters;
    return Message("place.named", "%1 (\"%2\")").arg(letters).arg(excerpt(headings[column]));
}

Message roleName(ColumnRole role)
{
    switch (role) {
    case ColumnRole::Name:
        return Message("role.name", "name");
    case ColumnRole::Width:
        return Message("role.width", "width");
    case ColumnRole::Height:
        return Message("role.height", "height");
    case ColumnRole::Size:
        return Message("role.size", "width × height");
    case ColumnRole::Quantity:
        return Message("role.quantity", "quantity");
    case ColumnRole::Unit:
        return Message("role.unit", "unit");
    case ColumnRole::Rotate:
        return Message("role.rotate", "rotation");
    case ColumnRole::Yield:
        return Message("role.yield", "yield");
    case ColumnRole::MaxSurplus:
        return Message("role.surplus", "most surplus");
    case ColumnRole::Unused:
        break;
    }
    return Message("role.unused", "not used");
}

} // namespace glassplan

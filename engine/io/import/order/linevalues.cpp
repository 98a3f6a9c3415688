#include "linevalues.h"

#include "cellreader.h"
#include "substratenames.h"
#include "textfolding.h"
#include "typedvalues.h"
#include "writtensize.h"

namespace glassplan {

namespace {

class LineReader
{
public:
    LineReader(const OrderLines &lines, const ColumnUnits &units, Inquiry &inquiry)
        : m_lines(lines)
        , m_inquiry(inquiry)
        , m_cells(lines, units, inquiry)
        , m_sides(lines.map.sizeColumns())
        , m_quantities(lines.map.columnsOf(ColumnRole::Quantity))
    {
    }

    void read(OrderLine &line)
    {
        for (const auto &[column, role] : m_lines.map.used())
            settleWhatIsShown(line, column, role);
        Panel &panel = line.outcome.panel;
        attempt(line, m_sides.front(), [&] { panel.width = sideOf(line.row, ColumnRole::Width); });
        attempt(line, m_sides.back(), [&] { panel.height = sideOf(line.row, ColumnRole::Height); });
        readCounts(line);
        for (const auto &entry : m_lines.map.used()) {
            if ((isOptional(entry.second) || entry.second == ColumnRole::Name) && !isBlank(line.row[entry.first])) {
                attempt(line, entry.first, [&] { readOptional(line, entry.first, entry.second); });
                line.stated.insert(entry.second);
            }
        }
        const std::optional<WrittenSize> size
            = m_sides.size() == 1 ? scanSize(line.row[m_sides[0]].text) : std::nullopt;
        if (size && size->thickness && !line.stated.contains(ColumnRole::Thickness))
            line.addToFamily(glassThicknessOf(size->thickness->reading(DecimalSign::Point)).value_or(""));
    }

private:
    void attempt(OrderLine &line, std::size_t column, const std::function<void()> &read) const
    {
        try {
            read();
        } catch (const Error &error) {
            line.fail(m_lines.table.describe(line.row.number, column), error.messages().front());
            line.outcome.faultyColumns.push_back(column);
        }
    }

    // A format that shows 12000 as "12k" changes nothing, and one that shows it as "12" does.
    bool meansTheSame(const OrderRow &stored, const OrderRow &shown, std::size_t column, ColumnRole role)
    {
        try {
            if (isSide(role))
                return m_cells.length(stored, role) == m_cells.length(shown, role);
            return role == ColumnRole::Quantity && scanNumber(shown[column].text)
                && m_cells.count(stored, column) == m_cells.count(shown, column);
        } catch (const Error &) {
            return false;
        }
    }

    void settleWhatIsShown(OrderLine &line, std::size_t column, ColumnRole role)
    {
        const OrderCell &cell = line.row[column];
        const bool isFormatted = cell.kind == OrderCell::Kind::Number;
        // A format adds a currency to a price, and a t to a thickness.
        if (!cell.shown
            || (isFormatted
                && (role == ColumnRole::Thickness || role == ColumnRole::Price || role >= ColumnRole::HoldingCost)))
            return;
        OrderRow shown = line.row;
        shown.cells[column].text = *cell.shown;
        if (isFormatted && (role == ColumnRole::Name || role == ColumnRole::Due)) {
            line.row = shown;
            return;
        }
        if (meansTheSame(line.row, shown, column, role))
            return;
        Message cause = isFormatted
            ? Message("ask.format", "It stores %1, but its format shows \"%2\".")
            : Message("ask.runs", "It holds \"%1\", which is \"%2\" without what is struck out or raised.");
        std::vector<Choice> choices{
            {"shown", Message("choice.shown", "read such cells as \"%1\"").arg(excerpt(*cell.shown))},
            {"stored", Message("choice.shown", "read such cells as \"%1\"").arg(excerpt(cell.text))}};
        if (isFormatted)
            std::swap(choices[0], choices[1]);
        const std::size_t answer
            = m_inquiry.ask({.id = (isFormatted ? "format-" : "struck-") + roleKey(role),
                             .cause = located(m_lines.table.describe(line.row.number, column),
                                              cause.arg(excerpt(cell.text)).arg(excerpt(*cell.shown))),
                             .choices = choices,
                             .columns = {column},
                             .subject = ""});
        if (choices[answer].key == "shown")
            line.row = shown;
    }

    Length sideOf(const OrderRow &row, ColumnRole side)
    {
        const Length length = m_cells.length(row, side);
        if (length <= Length())
            throw Error(Message("job.not-positive", "It must be more than zero, but is %1.")
                            .arg(formatLength(length, m_inquiry.settings().unit)));
        return length;
    }

    std::int64_t countIn(OrderLine &line, std::size_t column)
    {
        const auto [count, isRoundedUp] = m_cells.count(line.row, column);
        line.roundedUp += isRoundedUp ? 1 : 0;
        if (count < 0)
            throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(count));
        if (count > limits::quantity)
            throw Error(Message("job.beyond-limit", "%1 is beyond the limit of %2.").arg(count).arg(limits::quantity));
        return count;
    }

    void readCounts(OrderLine &line)
    {
        if (m_quantities.empty())
            line.counts = {1};
        for (const std::size_t column : m_quantities) {
            // A forecast leaves a period without demand empty.
            const bool isNone
                = isBlank(line.row[column]) && (m_quantities.size() > 1 || !line.row[column].text.empty());
            attempt(line, column, [&] { line.counts.push_back(isNone ? 0 : countIn(line, column)); });
        }
        if (line.counts.size() < m_quantities.size())
            line.counts.clear();
        else if (m_lines.map.addsUpQuantities)
            line.counts = {line.total()};
    }

    void readOptional(OrderLine &line, std::size_t column, ColumnRole role)
    {
        Panel &panel = line.outcome.panel;
        const std::string &text = line.row[column].text;
        switch (role) {
        case ColumnRole::Name:
            panel.name = text;
            break;
        case ColumnRole::Rotate:
            panel.rotate = parseTypedYesNo(text);
            break;
        case ColumnRole::Yield:
            panel.yield = m_cells.share(line.row, column);
            break;
        case ColumnRole::MaxSurplus:
            readSurplus(line, column);
            break;
        case ColumnRole::Delivered:
            deduct(line.counts, countIn(line, column));
            break;
        case ColumnRole::Thickness:
            line.addToFamily(glassThicknessOf(text).value_or(text));
            break;
        case ColumnRole::GlassType:
        case ColumnRole::Family:
            line.addToFamily(text);
            break;
        case ColumnRole::Substrates:
            panel.substrates = substratesIn(text);
            break;
        case ColumnRole::Stock:
            panel.stock = countIn(line, column);
            break;
        case ColumnRole::MinQuantity:
            panel.minQuantity = countIn(line, column);
            break;
        case ColumnRole::Price:
            panel.price = m_cells.money(line.row, column);
            break;
        case ColumnRole::HoldingCost:
            panel.holdingCost = m_cells.money(line.row, column);
            break;
        case ColumnRole::LateCost:
            panel.lateCost = m_cells.money(line.row, column);
            break;
        default: // The due date is read with those of all other lines.
            break;
        }
    }

    // What has been delivered was owed first.
    static void deduct(std::vector<std::int64_t> &counts, std::int64_t delivered)
    {
        for (std::int64_t &count : counts)
            delivered -= std::min(delivered, std::exchange(count, std::max<std::int64_t>(0, count - delivered)));
    }

    void readSurplus(OrderLine &line, std::size_t column)
    {
        const std::string text = folded(line.row[column].text);
        if (text.ends_with('%') || folded(m_lines.table[column].text).find('%') != std::string::npos)
            line.surplusPercentage = text.ends_with('%') ? text : text + '%';
        line.outcome.panel.maxSurplus = line.surplusPercentage.empty()
            ? countIn(line, column)
            : parseTypedSurplus(line.surplusPercentage, std::clamp<std::int64_t>(line.total(), 1, limits::quantity));
    }

    // A panel that may be made on all names none.
    std::vector<std::string> substratesIn(const std::string &text) const
    {
        const std::vector<Substrate> &substrates = m_inquiry.settings().substrates;
        const std::optional<std::vector<std::string>> names = substratesNamedIn(text, substrates);
        if (!names)
            throw Error(Message("job.unknown-substrate", "The job has no substrate \"%1\".").arg(excerpt(text)));
        return std::set(names->begin(), names->end()).size() == substrates.size() ? std::vector<std::string>() : *names;
    }

    const OrderLines &m_lines;
    Inquiry &m_inquiry;
    CellReader m_cells;
    ColumnList m_sides;
    ColumnList m_quantities;
};

} // namespace

void readValues(OrderLines &lines, const ColumnUnits &units, Inquiry &inquiry)
{
    LineReader reader(lines, units, inquiry);
    for (OrderLine &line : lines.all) {
        if (line.outcome.kind == RowOutcome::Kind::Panel)
            reader.read(line);
    }
}

} // namespace glassplan

#include "orderrows.h"

#include "rowshape.h"
#include "textfolding.h"
#include "typedvalues.h"

#include <algorithm>
#include <map>

namespace glassplan {

namespace {

constexpr std::size_t mostProblems = 200;
constexpr std::ptrdiff_t mostNotesOnRows = 400;

std::string textOf(const OrderRow &row)
{
    std::string text;
    for (const OrderCell &cell : row.cells)
        text += cell.text.empty() || text.size() > 200 ? "" : cell.text + " ";
    return excerpt(text);
}

// With a dash, accountants write a zero, and others that something does not apply.
bool isDash(const OrderCell &cell)
{
    return folded(cell.text) == "-";
}

void requirePositive(std::int64_t value, const std::string &shown)
{
    if (value <= 0)
        throw Error(Message("job.not-positive", "It must be more than zero, but is %1.").arg(shown));
}

template<typename Value>
std::optional<Value> attempted(const std::function<Value()> &read)
{
    try {
        return read();
    } catch (const Error &) {
        return std::nullopt;
    }
}

// The panels that were read are summed, to recognise the row that adds them up.
struct Sums
{
    Wide width = 0;
    Wide height = 0;
    Wide quantity = 0;
    std::int64_t rows = 0;
};

class RowReader
{
public:
    RowReader(const OrderSheet &sheet, const ColumnMap &map, const OrderSettings &settings)
        : m_sheet(sheet)
        , m_map(map)
        , m_settings(settings)
        , m_cells(sheet, map, settings)
        , m_shape(sheet, map)
    {
    }

    Order run()
    {
        m_order.problems = m_cells.problems();
        if (!m_order.problems.empty())
            return m_order;
        for (const OrderRow &row : m_sheet.rows) {
            m_order.outcomes.emplace_back();
            read(row);
            if (m_order.panels.size() > limits::sizes) {
                m_order.problems.push_back(
                    located(describeRow(row.number),
                            Message("order.too-many-sizes", "The order has more than the limit of %1 sizes.")
                                .arg(static_cast<std::int64_t>(limits::sizes))));
            }
            if (m_order.panels.size() > limits::sizes || m_order.problems.size() >= mostProblems)
                break;
        }
        if (m_order.panels.empty() && m_order.problems.empty())
            m_order.problems.push_back(Message("order.no-panels", "No row orders a panel."));
        if (const std::ptrdiff_t more = std::ssize(m_order.notes) - mostNotesOnRows; more > 1) {
            m_order.notes.resize(mostNotesOnRows);
            m_order.notes.push_back(Message("order.more-notes", "%1 more notes on rows are not listed.").arg(more));
        }
        noteUnusedColumns();
        m_order.notes.insert(m_order.notes.begin(), m_cells.notes().begin(), m_cells.notes().end());
        return std::move(m_order);
    }

private:
    RowOutcome &outcome() { return m_order.outcomes.back(); }
    const OrderCell &cell(const OrderRow &row, ColumnRole role) const
    {
        return row[m_map.columnOf(role).value_or(row.cells.size())];
    }

    bool states(const OrderRow &row, ColumnRole role) const
    {
        return !cell(row, role).text.empty() && !isDash(cell(row, role));
    }

    void read(const OrderRow &row)
    {
        if (row.number == m_map.headerRow || row.number == m_cells.unitsRow())
            outcome().kind = RowOutcome::Kind::Header;
        else if (row.number < m_map.headerRow)
            skip(row, Message("skip.above", "It stands above the header."));
        else if (m_settings.leftOut.contains(row.number))
            skip(row, Message("skip.left-out", "It is left out."));
        else if (m_shape.repeatsHeader(row))
            skip(row, Message("skip.header", "It repeats the header."));
        else if (m_shape.startsAnotherTable(row))
            fail(row, {},
                 Message("order.second-header",
                         "A second table starts here, with other columns. Give it a sheet of its own."));
        else if (m_shape.isRemark(row))
            skip(row, Message("skip.remark", "It has no size and no quantity."));
        else if (const std::optional<Message> cause = m_shape.displacement(row))
            fail(row, {}, *cause);
        else if (totalLabelOf(cell(row, ColumnRole::Name).text) == TotalLabel::Statistic)
            skip(row, Message("skip.statistic", "It is an average or a count of other rows."));
        else if (!readAsTotal(row))
            readPanel(row);
    }

    void skip(const OrderRow &row, const Message &why)
    {
        outcome().remark = why;
        m_order.notes.push_back(
            Message("order.skipped", "Row %1 (\"%2\") is skipped. %3").arg(row.number).arg(textOf(row)).arg(why));
    }

    void warn(const Message &place, const Message &cause)
    {
        m_order.notes.push_back(m_order.warnings.emplace_back(located(place, cause)));
    }

    void fail(const OrderRow &row, std::optional<std::size_t> column, const Message &cause)
    {
        if (outcome().kind != RowOutcome::Kind::Faulty)
            outcome().remark = cause;
        outcome().kind = RowOutcome::Kind::Faulty;
        Message place = describeRow(row.number);
        if (column) {
            outcome().faultyColumns.push_back(*column);
            place = Message("place.field", "%1, %2").arg(place).arg(describeColumn(*column, m_shape.headings()));
        }
        if (const Message problem = located(place, cause);
            m_order.problems.empty() || m_order.problems.back() != problem)
            m_order.problems.push_back(problem);
    }

    TotalLabel labelOf(const OrderRow &row) const
    {
        TotalLabel label = TotalLabel::None;
        for (std::size_t column = 0; column < std::min<std::size_t>(row.cells.size(), 30); ++column) {
            if (const TotalLabel found = totalLabelOf(row[column].text); found != TotalLabel::Statistic)
                label = std::max(label, found);
        }
        return label;
    }

    bool readAsTotal(const OrderRow &row)
    {
        const TotalLabel label = labelOf(row);
        const std::string &name = cell(row, ColumnRole::Name).text;
        const bool named = !name.empty() && name != "-";
        // The word for a total may be one that is not known here.
        const bool mayBeLabel
            = m_all.rows > 1 && row[m_shape.width()].text.empty() && std::ranges::none_of(name, isDigit);
        if (label == TotalLabel::None && named && !mayBeLabel)
            return false;
        const auto quantity = attempted<std::int64_t>([&] { return m_cells.count(row, m_shape.quantity()); });
        const auto width = attempted<Length>([&] { return m_cells.length(row, ColumnRole::Width); });
        const auto height = attempted<Length>([&] { return m_cells.length(row, ColumnRole::Height); });
        const bool sized = width && height && *width > Length() && *height > Length();
        const bool blank = row[m_shape.width()].text.find_first_not_of("-0") == std::string::npos
            && row[m_shape.height()].text.find_first_not_of("-0") == std::string::npos;
        const auto addsUp = [&](const Sums &sums) {
            const bool sides
                = sized && sums.rows > 1 && width->nanometres() == sums.width && height->nanometres() == sums.height;
            return quantity == sums.quantity && sums.rows > 0 && (blank || sides || label == TotalLabel::Wholly);
        };
        const bool agrees = addsUp(m_all) || addsUp(m_sinceTotal);
        const bool sumFormula = blank && row[m_shape.quantity()].kind == OrderCell::Kind::Formula && !named;
        // A panel whose name only has such a word in it is not dropped for a fault in its size.
        const bool hasSide
            = (row[m_shape.width()].text + row[m_shape.height()].text).find_first_of("123456789") != std::string::npos;
        if (!agrees && !sumFormula && (label == TotalLabel::None || (hasSide && label == TotalLabel::Partly)))
            return false;
        if (agrees || !quantity || !m_order.problems.empty()
            || (!sized && (quantity == m_all.quantity || quantity == m_sinceTotal.quantity))) {
            skip(row, Message("skip.total", "It is a total."));
        } else if (sized && m_settings.leftOut.empty()) {
            fail(row, {},
                 Message("order.total-or-panel",
                         "It is called a total, but has a size and is not the sum of the rows above. Rename it or "
                         "remove it."));
        } else {
            skip(row,
                 Message("skip.wrong-total", "It is a total of %1, but the rows that were read add up to %2.")
                     .arg(*quantity)
                     .arg(formatScaled(m_all.quantity, 1, 0)));
            m_order.warnings.push_back(m_order.notes.back());
        }
        m_sinceTotal = {};
        return true;
    }

    void readPanel(const OrderRow &row)
    {
        Panel &panel = outcome().panel;
        const auto field = [&](std::optional<std::size_t> column, const std::function<void(std::size_t)> &read) {
            try {
                if (column)
                    read(*column);
            } catch (const Error &error) {
                fail(row, column, error.messages().front());
            }
        };
        const auto optional = [&](ColumnRole role) { return states(row, role) ? m_map.columnOf(role) : std::nullopt; };
        const auto side = [&](ColumnRole role) {
            const Length length = m_cells.length(row, role);
            requirePositive(length.nanometres(), formatLength(length, m_settings.unit));
            return length;
        };
        field(m_shape.width(), [&](std::size_t) { panel.width = side(ColumnRole::Width); });
        field(m_shape.height(), [&](std::size_t) { panel.height = side(ColumnRole::Height); });
        field(m_shape.quantity(),
              [&](std::size_t column) { panel.quantity = isDash(row[column]) ? 0 : countIn(row, column); });
        field(optional(ColumnRole::Rotate),
              [&](std::size_t column) { panel.rotate = parseTypedYesNo(row[column].text); });
        field(optional(ColumnRole::Yield), [&](std::size_t column) { panel.yield = m_cells.share(row, column); });
        field(optional(ColumnRole::MaxSurplus), [&](std::size_t column) {
            const std::string percentage = surplusPercentageIn(row);
            panel.maxSurplus = percentage.empty()
                ? countIn(row, column)
                : parseTypedSurplus(percentage, std::max<std::int64_t>(1, panel.quantity[0]));
        });
        if (outcome().kind == RowOutcome::Kind::Faulty)
            return;
        for (Sums *sums : {&m_all, &m_sinceTotal}) {
            *sums = {sums->width + panel.width.nanometres(), sums->height + panel.height.nanometres(),
                     sums->quantity + panel.quantity[0], sums->rows + 1};
        }
        panel.name = cell(row, ColumnRole::Name).text;
        const std::string size = formatSize(panel.width, panel.height, m_settings.unit);
        // A name merged over several sizes is that of their family.
        if (panel.name.empty() || (cell(row, ColumnRole::Name).merged && !row[m_shape.width()].merged))
            panel.name += panel.name.empty() ? size : " " + size;
        if (panel.quantity[0] == 0)
            skip(row, Message("skip.zero", "Its quantity is 0."));
        else
            add(row, panel);
    }

    // It is empty unless the cell or its heading has a percent sign.
    std::string surplusPercentageIn(const OrderRow &row) const
    {
        const std::size_t column = m_map.columnOf(ColumnRole::MaxSurplus).value_or(0);
        std::string text = states(row, ColumnRole::MaxSurplus) ? folded(row[column].text) : "";
        if (text.empty() || text.ends_with('%'))
            return text;
        const std::vector<std::string> &headings = m_shape.headings();
        return column < headings.size() && folded(headings[column]).find('%') != std::string::npos ? text + '%' : "";
    }

    std::int64_t countIn(const OrderRow &row, std::size_t column)
    {
        const std::int64_t count = m_cells.count(row, column);
        if (count < 0)
            throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(count));
        if (count > limits::quantity)
            throw Error(Message("job.beyond-limit", "%1 is beyond the limit of %2.").arg(count).arg(limits::quantity));
        return count;
    }

    void add(const OrderRow &row, const Panel &panel)
    {
        outcome().kind = RowOutcome::Kind::Panel;
        if (panel.yield.toDouble() < 0.5)
            warn(describeRow(row.number),
                 Message("order.low-yield",
                         "Its yield is under 50%. Check that it is the share of good panels, and not the share lost."));
        if (row.hidden)
            warn(describeRow(row.number),
                 Message("order.hidden-row", "It is hidden in the worksheet, but is part of the order."));
        if (row[m_shape.quantity()].struckOut || cell(row, ColumnRole::Name).struckOut)
            warn(describeRow(row.number),
                 Message("order.struck-row", "It is struck out in the worksheet, but is part of the order."));
        const auto cancels = [](const OrderCell &mark) {
            return isListed(folded(mark.text), "cancel cancelled canceled void deleted 取消 已取消 作廢 作废");
        };
        if (const auto mark = std::ranges::find_if(row.cells, cancels); mark != row.cells.end())
            warn(describeRow(row.number),
                 Message("order.marked-row", "It is marked \"%1\", but is part of the order.").arg(mark->text));
        const auto [entry, isNew] = m_panelOfName.emplace(panel.name, m_order.panels.size());
        if (isNew) {
            m_order.panels.push_back(panel);
            m_order.rowOfPanel.push_back(row.number);
            m_surplusPercentages.push_back(surplusPercentageIn(row));
            m_order.statedOfPanel.push_back({!cell(row, ColumnRole::Name).text.empty(), states(row, ColumnRole::Rotate),
                                             states(row, ColumnRole::Yield), states(row, ColumnRole::MaxSurplus)});
            return;
        }
        Panel &earlier = m_order.panels[entry->second];
        const std::int64_t earlierRow = m_order.rowOfPanel[entry->second];
        Panel alike = panel;
        alike.quantity = earlier.quantity;
        const std::string percentage = surplusPercentageIn(row);
        if (!percentage.empty())
            alike.maxSurplus = earlier.maxSurplus;
        if (alike != earlier || percentage != m_surplusPercentages[entry->second]) {
            fail(row, m_map.columnOf(ColumnRole::Name),
                 Message("order.repeated-name",
                         "The name \"%1\" is repeated: row %2 has it already, for a different panel.")
                     .arg(excerpt(panel.name))
                     .arg(earlierRow));
            return;
        }
        earlier.quantity = earlier.quantity[0] + panel.quantity[0];
        if (!percentage.empty())
            earlier.maxSurplus = parseTypedSurplus(percentage, std::min(earlier.quantity[0], limits::quantity));
        m_order.notes.push_back(
            located(describeRow(row.number),
                    Message("order.added-up", "\"%1\" is repeated from row %2, so the quantities are added up.")
                        .arg(excerpt(panel.name))
                        .arg(earlierRow)));
    }

    void noteUnusedColumns()
    {
        std::set<std::size_t> filled;
        for (const OrderRow &row : m_sheet.rows) {
            for (std::size_t column = 0; column < row.cells.size() && row.number >= m_map.headerRow; ++column) {
                if (!row[column].text.empty() && !m_cells.tookUnitsFrom(column) && m_map.isUnused(column))
                    filled.insert(column);
            }
        }
        const std::vector<std::string> &headings = m_shape.headings();
        for (const std::size_t column : filled) {
            const Message place = describeColumn(column, headings);
            const ColumnRole role
                = column < headings.size() ? headingOf(headings[column]).resembles : ColumnRole::Unused;
            if (role != ColumnRole::Unused && !m_map.columnOf(role)) {
                warn(place,
                     Message("order.unsure-column", "It is not used. Its heading may mean something other than the %1.")
                         .arg(roleName(role)));
            } else {
                m_order.notes.push_back(located(place, Message("order.unused-column", "It is not used.")));
            }
        }
    }

    const OrderSheet &m_sheet;
    const ColumnMap &m_map;
    const OrderSettings &m_settings;
    CellReader m_cells;
    RowShape m_shape;
    Sums m_all;
    Sums m_sinceTotal;
    std::map<std::string, std::size_t> m_panelOfName;
    std::vector<std::string> m_surplusPercentages; // It has one for each panel.
    Order m_order;
};

std::vector<Message> missingColumns(const OrderSheet &sheet, const ColumnMap &map)
{
    if (sheet.rows.empty())
        return {Message("order.empty", "It is empty.")};
    if (map.headerRow == 0 && map.roles.empty())
        return {Message("order.no-table", "No table with a width, a height and a quantity was found.")};
    std::vector<Message> problems;
    for (const ColumnRole role : {ColumnRole::Width, ColumnRole::Height, ColumnRole::Quantity}) {
        if (map.columnOf(role) || (role != ColumnRole::Quantity && map.columnOf(ColumnRole::Size)))
            continue;
        const Message cause = Message("order.missing-column", "No column is known to hold the %1.").arg(roleName(role));
        problems.push_back(map.headerRow > 0 ? located(describeRow(map.headerRow), cause) : cause);
    }
    return problems;
}

} // namespace

Order readOrder(const OrderSheet &sheet, const ColumnMap &map, const OrderSettings &settings)
{
    Order order;
    order.problems = missingColumns(sheet, map);
    return order.problems.empty() ? RowReader(sheet, map, settings).run() : order;
}

} // namespace glassplan

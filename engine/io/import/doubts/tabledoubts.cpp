#include "doubts.h"

namespace glassplan {

namespace {

// The column in which the headings of a table on its side stand, each before numbers.
std::optional<std::size_t> headingsRunDown(const OrderTable &table)
{
    std::set<ColumnRole> roles;
    for (const OrderRow *row : table.samples) {
        const auto first = std::ranges::find_if_not(row->cells, &std::string::empty, &OrderCell::text);
        roles.insert(headingOf(first->text).role);
        if (roles.contains(ColumnRole::Quantity)
            && (roles.contains(ColumnRole::Width) || roles.contains(ColumnRole::Size)))
            return static_cast<std::size_t>(first - row->cells.begin());
    }
    return std::nullopt;
}

// The columns at which the tables of a row start, each with the same headings, and the column after the last.
ColumnList startsOfBlocks(const OrderTable &table)
{
    const auto first = std::ranges::find_if_not(table.columns, &std::string::empty, &TableColumn::text);
    const auto start = static_cast<std::size_t>(first - table.columns.begin());
    ColumnList starts;
    OrderTable block;
    for (std::size_t at = start; at < table.columns.size(); ++at) {
        if (table[at].text == first->text && (starts.empty() || (namesSize(block) && namesQuantity(block)))) {
            starts.push_back(at);
            block.columns.clear();
        }
        block.columns.push_back({{}, {}, table[at].heading, {}});
    }
    if (!starts.empty() && !(namesSize(block) && namesQuantity(block)))
        starts.pop_back();
    starts.push_back(table.columns.size());
    return starts;
}

void settleTablesBeside(OrderTable &table, Inquiry &inquiry)
{
    constexpr std::size_t mostBlocks = 8;
    const ColumnList starts = startsOfBlocks(table);
    if (starts.size() < 3 || inquiry.settings().readsOnlyNamedColumns)
        return;
    const Message cause
        = Message("ask.beside", "A second table starts here, beside the first. To read both, move it below the first.");
    Question question{.id = "beside", .cause = located(table.describe(starts[1]), cause), .hasGuess = false};
    for (std::size_t block = 0; block + 1 < starts.size() && block < mostBlocks; ++block) {
        const std::string columns = columnLetters(starts[block]) + ':' + columnLetters(starts[block + 1] - 1);
        question.choices.push_back({columns, Message("choice.block", "only columns %1").arg(columns)});
    }
    const std::size_t block = inquiry.ask(question);
    for (std::size_t at = 0; at < table.columns.size(); ++at) {
        if (at < starts[block] || at >= starts[block + 1])
            table.columns[at] = {{}, {}, {}, contentOf(table.samples, table.columns.size()), false, true};
    }
}

} // namespace

std::optional<Question> whichSheet(const OrderBook &book, const std::vector<std::size_t> &likely)
{
    Question question{.id = "sheet", .cause = {}, .choices = {}, .hasGuess = false};
    std::vector<std::string> names;
    for (const std::size_t index : likely) {
        question.choices.push_back({std::to_string(index + 1), Message::verbatim(book.sheets[index].name)});
        names.push_back('"' + book.sheets[index].name + '"');
    }
    question.cause = Message("ask.sheet", "Several worksheets hold an order: %1.").arg(listOf(names));
    return names.size() > 1 ? std::optional(question) : std::nullopt;
}

OrderTable settleTable(const OrderSheet &sheet, Inquiry &inquiry)
{
    OrderTable table = findTable(sheet, inquiry.settings().headerRow);
    while (const std::optional<std::int64_t> next = nextHeaderRow(sheet, table)) {
        OrderTable second = findTable(sheet, next);
        const std::size_t answer = inquiry.ask({
            .id = "table-" + std::to_string(*next),
            .cause = located(describeRow(*next),
                             Message("ask.second-header",
                                     "A second table starts here, with other columns. Which one is the order?")),
            .choices = {{"first", Message("choice.first-table", "the table above")},
                        {"second", Message("choice.second-table", "the table that starts here")}},
            .hasGuess = false,
        });
        table = answer == 0 ? findTable(sheet, table.headerRow, second.header.front().number) : std::move(second);
    }
    settleTablesBeside(table, inquiry);
    if (sheet.rows.empty()) {
        inquiry.refuse(Message("order.empty", "It is empty."));
    } else if (const std::optional<std::size_t> column = namesSize(table) ? std::nullopt : headingsRunDown(table)) {
        inquiry.refuse(
            located(OrderTable().describe(*column),
                    Message("order.on-its-side",
                            "The headings run down this column. Transpose the table, so that each panel has a row.")));
    }
    return table;
}

} // namespace glassplan

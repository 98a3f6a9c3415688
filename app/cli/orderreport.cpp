#include "orderreport.h"

#include "console.h"
#include "files.h"

namespace glassplan {

namespace {

// A key may quote a cell. The quotes work in the shells of Linux and Windows, for all but the oddest cells.
std::string answerOption(const Question &question, const Choice &choice)
{
    const std::string answer = question.id + '=' + choice.key;
    const auto isPlain = [](char byte) {
        return (byte & 0x80) != 0 || std::isalnum(byte) != 0
            || std::string_view("=+:-_.").find(byte) != std::string_view::npos;
    };
    return "--answer " + (std::ranges::all_of(answer, isPlain) ? answer : '"' + answer + '"');
}

std::vector<Message> choicesOf(const Question &question, const OrderSettings &settings)
{
    std::vector<Message> lines;
    if (const auto given = settings.answers.find(question.id); given != settings.answers.end())
        lines.push_back(Message("usage.no-such-choice", "\"%1\" is not one of the choices.").arg(given->second));
    for (const Choice &choice : question.choices)
        lines.push_back(
            Message("usage.answer-with", "  %1    %2").arg(answerOption(question, choice)).arg(choice.label));
    return lines;
}

Message columnsToChooseFrom(const OrderTable &table)
{
    constexpr std::size_t mostListed = 30;
    std::vector<std::string> columns;
    for (std::size_t column = 0; column < table.columns.size() && columns.size() < mostListed; ++column) {
        if (!table[column].text.empty() || table[column].content.filled > 0)
            columns.push_back(table.describe(column).toString());
    }
    return Message("usage.say-columns",
                   "Mend the header, or give the letters of width and height, or of size, with --columns "
                   "KEY=LETTER,... The table has: %1.")
        .arg(listOf(columns));
}

} // namespace

Error refusalOf(const Order &order, const OrderSettings &settings, const std::filesystem::path &path,
                const std::string &sheet)
{
    const auto placed = [&](const Message &cause) {
        return inFile(path, Error(sheet.empty() ? cause : located(Message::verbatim(sheet), cause))).messages().front();
    };
    const OrderFindings &findings = order.findings;
    std::vector<Message> lines;
    bool allHaveGuesses = true;
    for (const Question &question : findings.questions) {
        if (!question.isOpen())
            continue;
        lines.push_back(placed(question.cause));
        std::ranges::copy(choicesOf(question, settings), std::back_inserter(lines));
        allHaveGuesses = allHaveGuesses && question.hasGuess;
    }
    if (!lines.empty()) {
        lines.emplace_back(Message("usage.questions",
                                   "Add one of these options for each question. If none is right, mend the sheet, or "
                                   "use --columns or --leave-out."));
        if (allHaveGuesses)
            lines.emplace_back(Message("usage.guesses", "--accept-guesses takes the first choice of each, unchecked."));
    }
    // While a question is open, a problem in some rows may only come from its guess.
    if (lines.empty() || order.panels.empty())
        std::ranges::transform(findings.problems, std::back_inserter(lines), placed);
    if (order.map.sizeColumns().empty() && !order.table.samples.empty()
        && (namesQuantity(order.table) || order.table.headerRow == 0))
        lines.push_back(columnsToChooseFrom(order.table));
    return Error(std::move(lines));
}

void tellHowItWasRead(const OrderBook &book, const OrderSheet &sheet, const Order &order, const OrderSettings &settings)
{
    std::vector<std::string> columns;
    for (const auto &[column, role] : order.map.used()) {
        const ColumnList all = order.map.columnsOf(role);
        if (column == all.front())
            columns.push_back(
                roleName(role).toString() + " from "
                + (all.size() > 1 ? "columns " + formatColumns(all) : order.table.describe(column).toString()));
    }
    std::vector<std::string> lines{"Read the " + listOf(columns) + "."};
    if (!order.periods.empty())
        lines.push_back("Read " + std::to_string(order.periods.size()) + " periods, from " + order.periods.front()
                        + " to " + order.periods.back() + ".");
    if (book.sheets.size() > 1)
        lines.push_back("Read the worksheet \"" + sheet.name + "\", one of " + std::to_string(book.sheets.size())
                        + ". --sheet chooses another.");
    if (book.encodingIsGuessed)
        lines.push_back("Read the text as " + encodingName(book.encoding.value_or(Encoding::Utf8))
                        + ". If the names look wrong, give its --encoding.");
    std::ranges::transform(order.findings.notes, std::back_inserter(lines),
                           [](const Message &note) { return note.toString(); });
    for (const auto &[role, offered] : order.offered)
        lines.push_back("To plan with the " + roleName(role).toString() + ", add "
                        + formatNamedColumns({{role, offered}}) + " to --columns.");
    for (const auto &[id, key] : settings.answers) {
        if (std::ranges::count(order.findings.questions, id, &Question::id) == 0)
            lines.push_back("The sheet raised no question \"" + id + "\", so that --answer is not used.");
    }
    std::string text;
    for (const std::string &line : lines)
        text += printable(line) + '\n';
    printErr(text);
}

} // namespace glassplan

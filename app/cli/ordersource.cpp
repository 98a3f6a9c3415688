#include "ordersource.h"

#include "doubts.h"
#include "faboptions.h"
#include "files.h"
#include "orderreading.h"
#include "orderreport.h"
#include "solve.h"
#include "textfolding.h"
#include "validation.h"

#include <algorithm>

namespace glassplan {

namespace {

std::vector<OrderOption> orderOptions()
{
    std::vector<OrderOption> options = fabOptions();
    options.insert(options.end(),
                   {{"sheet", "NAME", "the worksheet, by name or number. Default: the one with an order."},
                    {"encoding", "NAME", "the text's encoding, such as Big5, GB18030 or Shift_JIS. Default: detected."},
                    {"header-row", "N", "the header's row, or 0 if there is none. Default: detected."},
                    {"columns", "LIST",
                     "the columns to read, as name=A,width=B,height=C,quantity=D. With the size and the quantity it is "
                     "the whole list. Otherwise the rest are detected."},
                    {"leave-out", "ROWS", "rows that are no part of the order, as 4,7-9."},
                    {"answer", "QUESTION=CHOICE",
                     "answers a question about the sheet, as its refusal spells it. May be repeated."},
                    {"accept-guesses", "", "takes the first choice of each question that is left, and says so."},
                    {"decimal", "SIGN", "\"point\" or \"comma\". Default: detected."}});
    return options;
}

std::size_t sheetNamed(const OrderBook &book, const std::string &wanted)
{
    if (book.encoding)
        throw Error(Message("usage.no-sheets", "A text file has no worksheets."));
    std::vector<std::string> names;
    for (const OrderSheet &sheet : book.sheets) {
        if (folded(sheet.name) == folded(wanted))
            return names.size();
        names.push_back(sheet.name);
    }
    for (std::size_t index = 0; index < names.size(); ++index) {
        if (wanted == std::to_string(index + 1))
            return index;
    }
    throw Error(Message("usage.choice", "\"%1\" is not one of: %2.").arg(wanted).arg(listOf(names)));
}

const OrderSheet &chosenSheet(const CommandLine &line, const OrderBook &book)
{
    if (line.isSet("sheet"))
        return book.sheets[line.parsed("sheet", [&](const std::string &text) { return sheetNamed(book, text); })];
    const std::vector<std::size_t> likely = likelySheets(book);
    if (const std::optional<Question> question = whichSheet(book, likely))
        throw Error(Message("usage.which-sheet", "%1 Choose one with --sheet.").arg(question->cause));
    return book.sheets[likely.front()];
}

std::int64_t parseRow(const std::string &text)
{
    if (parseWhole(text) < 0)
        throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(text));
    return parseWhole(text);
}

std::set<std::int64_t> rowsListed(const std::string &list, const OrderSheet &sheet)
{
    std::set<std::int64_t> numbers;
    for (const std::string &range : splitAt(list, ",")) {
        const std::size_t dash = range.find('-', 1);
        const std::int64_t first = parseRow(range.substr(0, dash));
        const std::int64_t last = parseRow(range.substr(dash + 1));
        auto row = std::ranges::lower_bound(sheet.rows, first, {}, &OrderRow::number);
        if (row == sheet.rows.end() || row->number > last)
            throw Error(Message("usage.no-row", "The sheet has nothing in row %1.").arg(range));
        for (; row != sheet.rows.end() && row->number <= last; ++row)
            numbers.insert(row->number);
    }
    return numbers;
}

std::pair<std::string, std::string> parseAnswer(const std::string &text)
{
    const std::size_t equals = text.find('=');
    if (equals == std::string::npos)
        throw Error(Message("usage.answer", "\"%1\" is not a question and a choice, such as quantity=D.").arg(text));
    return {text.substr(0, equals), text.substr(equals + 1)};
}

DecimalSign parseDecimalSign(const std::string &text)
{
    if (text == "." || text == ",")
        return text == "." ? DecimalSign::Point : DecimalSign::Comma;
    return static_cast<DecimalSign>(indexAmong(std::array{"point", "comma"}, text));
}

OrderSettings settingsOf(const CommandLine &line, const Job &job, const OrderSheet &sheet)
{
    OrderSettings settings{job.unit, job.substrates};
    if (line.isSet("decimal"))
        settings.decimalSign = line.parsed("decimal", parseDecimalSign);
    if (line.isSet("header-row"))
        settings.headerRow = line.parsed("header-row", parseRow);
    if (line.isSet("columns"))
        settings.columns = line.parsed("columns", parseNamedColumns);
    const auto names
        = [&](ColumnRole role) { return settings.columns.contains(role) && !settings.columns[role].empty(); };
    settings.readsOnlyNamedColumns = settings.columns.contains(ColumnRole::Quantity)
        && (names(ColumnRole::Size) || (names(ColumnRole::Width) && names(ColumnRole::Height)));
    // A method without periods plans the order as one, whatever its due dates.
    if (line.isSet("method") && !line.parsed("method", takesSchedules))
        settings.columns.emplace(ColumnRole::Due, ColumnList());
    for (const QString &list : line.values("leave-out"))
        settings.leftOut.merge(
            CommandLine::parsed("leave-out", list, [&](const std::string &text) { return rowsListed(text, sheet); }));
    for (const QString &answer : line.values("answer")) {
        const auto [id, key] = CommandLine::parsed("answer", answer, parseAnswer);
        if (settings.answers.emplace(id, key).first->second != key)
            throw Error(Message("usage.two-answers", "--answer: \"%1\" takes one choice. --leave-out drops more rows.")
                            .arg(id));
    }
    settings.acceptsGuesses = line.isSet("accept-guesses");
    return settings;
}

// Names the option or the row where validate() would name a key of the job file.
void validateOrder(const Job &job, const Order &order, const std::filesystem::path &path)
{
    std::vector<Message> messages;
    for (const Problem &problem : findProblems(job)) {
        const Place &place = problem.place;
        if (place.section == Section::Panels) {
            Message row = describeRow(order.rowOfPanel[place.row]);
            row = Message("place.named", "%1 (\"%2\")").arg(row).arg(job.panels[place.row].name);
            if (!place.key.empty())
                row = Message("place.field", "%1, %2").arg(row).arg(place.key);
            messages.push_back(located(Message::verbatim(toUtf8(path)), located(row, problem.cause)));
        } else {
            messages.push_back(located(Message::verbatim(optionFor(place.key)), problem.cause));
        }
    }
    if (!messages.empty())
        throw Error(std::move(messages));
}

} // namespace

void addOrderOptions(CommandLine &line)
{
    for (const OrderOption &option : orderOptions())
        line.addOption({QString::fromStdString(option.name), QString::fromStdString("For an order: " + option.help),
                        QString::fromStdString(option.operand)});
}

void refuseOrderOptions(const CommandLine &line, const std::string &operand)
{
    for (const OrderOption &option : orderOptions()) {
        if (line.isSet(QString::fromStdString(option.name))) {
            throw Error(
                Message("usage.order-only",
                        "--%1 is for an order in a spreadsheet or text file. %2 is a job, which states its own.")
                    .arg(option.name)
                    .arg(operand));
        }
    }
}

Job jobFromOrder(const CommandLine &line, const std::filesystem::path &path)
{
    Job job = jobFromOptions(line);
    const OrderBook book = readOrderBook(
        path, line.isSet("encoding") ? std::optional(line.parsed("encoding", parseEncoding)) : std::nullopt);
    if (line.isSet("encoding") && !book.encoding)
        throw Error(Message("usage.no-encoding", "--encoding is for text files. A workbook states its own."));
    const OrderSheet &sheet = chosenSheet(line, book);
    const OrderSettings settings = settingsOf(line, job, sheet);
    const Order order = readOrder(sheet, settings);
    if (!order.findings.isSettled())
        throw refusalOf(order, settings, path, book.sheets.size() > 1 ? sheet.name : "");
    tellHowItWasRead(book, sheet, order, settings);
    job.periods = order.periods;
    job.name = tidied(toUtf8(path.stem()));
    job.panels = order.panels;
    applyToPanels(line, job);
    validateOrder(job, order, path);
    return job;
}

} // namespace glassplan

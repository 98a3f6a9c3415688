#include "ordersource.h"

#include "console.h"
#include "faboptions.h"
#include "files.h"
#include "orderfile.h"
#include "orderrows.h"
#include "textfolding.h"
#include "validation.h"

#include <algorithm>
#include <span>

namespace glassplan {

namespace {

std::vector<OrderOption> orderOptions()
{
    std::vector<OrderOption> options = fabOptions();
    options.insert(
        options.end(),
        {{"sheet", "NAME", "the worksheet, by name or number. Default: the one with an order."},
         {"encoding", "NAME", "the text's encoding, such as Big5, GB18030 or Shift_JIS. Default: detected."},
         {"header-row", "N", "the header's row, or 0 if there is none. Default: detected."},
         {"columns", "LIST", "the columns to read, as name=A,width=B,height=C,quantity=D. Default: detected."},
         {"decimal", "SIGN", "\"point\" or \"comma\". Default: detected."}});
    return options;
}

// These are in the order of ColumnRole.
constexpr std::array roleKeys{"",         "name", "width",  "height", "size",
                              "quantity", "unit", "rotate", "yield",  "max_surplus"};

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
    if (likely.size() == 1)
        return book.sheets[likely.front()];
    std::vector<std::string> names(likely.size());
    std::ranges::transform(likely, names.begin(),
                           [&](std::size_t index) { return '"' + book.sheets[index].name + '"'; });
    throw Error(Message("usage.which-sheet", "Several worksheets hold an order: %1. Choose one with --sheet.")
                    .arg(listOf(names)));
}

void assignColumns(ColumnMap &map, const std::string &list)
{
    map.roles.clear();
    map.doubts.clear();
    for (const QString &item : QString::fromStdString(list).split(',')) {
        const std::string key = item.section('=', 0, 0).trimmed().toStdString();
        const std::string letters = item.section('=', 1).trimmed().toUpper().toStdString();
        const auto role = static_cast<ColumnRole>(1 + indexAmong(std::span(roleKeys).subspan(1), key));
        const auto column = static_cast<std::size_t>(columnOfLetters(letters));
        const auto used = [&] { return std::ssize(map.roles) - std::ranges::count(map.roles, ColumnRole::Unused); };
        const auto usedBefore = used();
        if (columnOfLetters(letters) >= 0 && columnLetters(column) == letters)
            map.assign(column, role);
        if (used() != usedBefore + 1)
            throw Error(Message("usage.column", "\"%1\" needs the letter of a column of its own, as in width=B.")
                            .arg(item.toStdString()));
    }
}

ColumnMap chosenColumns(const CommandLine &line, const OrderSheet &sheet)
{
    const auto parseRow = [](const std::string &text) {
        if (parseWhole(text) < 0)
            throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(text));
        return std::optional(parseWhole(text));
    };
    ColumnMap map = findColumns(sheet, line.isSet("header-row") ? line.parsed("header-row", parseRow) : std::nullopt);
    if (line.isSet("columns"))
        line.parsed("columns", [&](const std::string &list) { assignColumns(map, list); });
    return map;
}

DecimalSign parseDecimalSign(const std::string &text)
{
    if (text == "." || text == ",")
        return text == "." ? DecimalSign::Point : DecimalSign::Comma;
    return static_cast<DecimalSign>(indexAmong(std::array{"point", "comma"}, text));
}

std::string columnsOption(const ColumnMap &map)
{
    std::string list;
    for (std::size_t column = 0; column < map.roles.size(); ++column) {
        if (map.roles[column] != ColumnRole::Unused)
            list += (list.empty() ? "" : ",") + std::string(roleKeys.at(static_cast<std::size_t>(map.roles[column])))
                + "=" + columnLetters(column);
    }
    return map.isComplete() ? list : "name=A,width=B,height=C,quantity=D";
}

void tellHowItWasRead(const OrderBook &book, const OrderSheet &sheet, const ColumnMap &map, const Order &order)
{
    const std::vector<std::string> headings = headingTexts(sheet, map.headerRow);
    std::vector<std::string> columns;
    for (std::size_t column = 0; column < map.roles.size(); ++column) {
        if (map.roles[column] != ColumnRole::Unused)
            columns.push_back(roleName(map.roles[column]).toString() + " from "
                              + describeColumn(column, headings).toString());
    }
    std::string text = printable("Read the " + listOf(columns)) + ".\n";
    if (book.sheets.size() > 1)
        text += "Read the worksheet \"" + printable(sheet.name) + "\", one of " + std::to_string(book.sheets.size())
            + ". --sheet chooses another.\n";
    if (book.encodingIsGuessed)
        text += "Read the text as " + encodingName(book.encoding.value_or(Encoding::Utf8))
            + ". If the names look wrong, give its --encoding.\n";
    for (const Message &note : order.notes)
        text += printable(note.toString()) + '\n';
    printErr(text);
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
    OrderSettings settings;
    settings.unit = job.unit;
    if (line.isSet("decimal"))
        settings.decimalSign = line.parsed("decimal", parseDecimalSign);
    const OrderBook book = readOrderBook(
        path, line.isSet("encoding") ? std::optional(line.parsed("encoding", parseEncoding)) : std::nullopt);
    if (line.isSet("encoding") && !book.encoding)
        throw Error(Message("usage.no-encoding", "--encoding is for text files. A workbook states its own."));
    const OrderSheet &sheet = chosenSheet(line, book);
    const ColumnMap map = chosenColumns(line, sheet);
    const Order order = readOrder(sheet, map, settings);

    std::vector<Message> problems = map.doubts.empty() ? order.problems : map.doubts;
    if (!problems.empty()) {
        for (Message &problem : problems)
            problem = book.sheets.size() > 1 ? located(Message::verbatim(sheet.name), problem) : problem;
        problems = inFile(path, Error(problems)).messages();
        if (!sheet.rows.empty() && (!map.doubts.empty() || !map.isComplete()))
            problems.push_back(
                Message("usage.say-columns", "Mend the header, or say which columns to read, as in --columns %1")
                    .arg(columnsOption(map)));
        throw Error(std::move(problems));
    }
    tellHowItWasRead(book, sheet, map, order);
    job.name = tidied(toUtf8(path.stem()));
    job.panels = order.panels;
    applyToPanels(line, job);
    validateOrder(job, order, path);
    return job;
}

} // namespace glassplan

#include "rowquestions.h"

#include "celltopics.h"
#include "textfolding.h"

namespace glassplan {

namespace {

// A sheet with more has a title over every few rows, and they are asked about together.
constexpr std::size_t mostSections = 8;

struct TitledRows
{
    OrderLine *title = nullptr;
    Lines lines;
};

WordList wordsIn(const OrderRow &row)
{
    WordList words;
    for (const OrderCell &cell : row.cells)
        std::ranges::copy(wordsOf(cell.text), std::back_inserter(words));
    return words;
}

// A title such as "TV" or "Customer: ACME" only sorts the rows.
bool onlySorts(const OrderLine &title, const OrderLines &lines)
{
    // Each printed page repeats the titles above the header, but for its number.
    const WordList words = wordsIn(title.row);
    const auto isRepeated = [&](const OrderRow &above) {
        return std::ranges::equal(wordsIn(above), words, [](const std::string &one, const std::string &other) {
            return one == other || (isNumeral(one) && isNumeral(other) && one.size() == 1);
        });
    };
    const auto isHarmless = [](const std::string &word) {
        return isNumeral(word) || lengthUnitOf(word)
            || means(word, Sense::Detail | Sense::Neutral | Sense::Name | Sense::Customer);
    };
    return (!words.empty() && means(words.front(), Sense::Customer)) || std::ranges::all_of(words, isHarmless)
        || std::any_of(lines.sheet.rows.data(), lines.table.header.data(), isRepeated);
}

// A grand total ends a table as a title starts one.
bool endsTable(const OrderLine &line, const OrderLines &lines)
{
    const WordList words = line.isTotal ? wordsIn(line.row) : WordList();
    const auto isPartial
        = [](const std::string &word) { return isListed(word, "sub subtotal subtotals 小計 小计 소계"); };
    return line.isTotal && !line.isSized() && totalLabelOf(line.row) == TotalLabel::Wholly
        && std::ranges::none_of(words, isPartial)
        && std::none_of(&line + 1, lines.all.data() + lines.all.size(),
                        [](const OrderLine &later) { return later.isTotal; });
}

std::vector<TitledRows> sectionsOf(OrderLines &lines)
{
    std::vector<TitledRows> sections(1);
    for (OrderLine &line : lines.all) {
        const bool isHeading = line.isTitle && line.row.number > lines.table.headerRow;
        if (isHeading || (!sections.front().lines.empty() && endsTable(line, lines))) {
            if (!sections.back().lines.empty())
                sections.emplace_back();
            // Of several titles in a row, one that is not understood counts.
            if (!sections.back().title || sections.back().title->isTotal || onlySorts(*sections.back().title, lines))
                sections.back().title = &line;
        } else if (line.orders()) {
            sections.back().lines.push_back(&line);
        }
    }
    std::erase_if(sections, [](const TitledRows &section) { return section.lines.empty(); });
    return sections;
}

void askAboutSection(const TitledRows &section, Inquiry &inquiry)
{
    const std::string title = excerptOf(section.title->row);
    const Message cause = Message("ask.section", "A second table may start after \"%1\".").arg(title);

    RowQuestion question({.id = "section-" + std::to_string(section.title->row.number),
                          .cause = located(describeRow(section.title->row.number), cause),
                          .subject = title},
                         keeping(section.lines));
    question.offerToSkip(section.lines);
    if (const std::string glass = glassNamedIn(title); !glass.empty())
        question.offer({"family", Message("choice.section-family", "keep them, as the family \"%1\"").arg(glass)},
                       section.lines, [glass](OrderLine &line) { line.addToFamily(glass); });
    question.ask(inquiry);
}

void askAboutStruck(const Lines &struck, const ColumnMap &map, Inquiry &inquiry)
{
    if (struck.empty())
        return;
    const Message cause = Message("ask.struck-rows", "Struck out in the worksheet, wholly or in part.");
    RowQuestion question({.id = "struck-rows", .cause = located(describeLines(struck), cause), .subject = ""},
                         keeping(struck));
    question.offerToSkip(struck);
    if (const ColumnList periods = map.periodColumns(); !periods.empty()) {
        question.offer({"zero", Message("choice.zero", "take the struck quantities as 0")}, struck,
                       [periods](OrderLine &line) {
                           for (std::size_t period = 0; period < line.counts.size(); ++period)
                               line.counts[period] = line.row[periods[period]].struckOut ? 0 : line.counts[period];
                       });
    }
    question.ask(inquiry);
}

} // namespace

void askAboutSections(OrderLines &lines, Inquiry &inquiry)
{
    std::vector<TitledRows> sections = sectionsOf(lines);
    // The only title is that of the whole table.
    if (sections.size() == 1)
        sections.clear();
    std::erase_if(sections, [&](const TitledRows &section) {
        return !section.title || (section.title->isTitle && onlySorts(*section.title, lines));
    });
    for (; sections.size() > mostSections; sections.pop_back())
        std::ranges::copy(sections.back().lines, std::back_inserter(sections[mostSections - 1].lines));
    for (const TitledRows &section : sections) {
        askAboutSection(section, inquiry);
        section.title->wasAskedAbout = true;
    }
}

void askAboutMarkedRows(OrderLines &lines, Inquiry &inquiry)
{
    const auto anyUsedCell = [&](const OrderLine &line, bool OrderCell::*mark) {
        return std::ranges::any_of(lines.map.used(), [&](const auto &entry) { return line.row[entry.first].*mark; });
    };
    const auto isHidden = [](const OrderLine &line) { return line.row.hidden; };
    const auto isStruck = [&](const OrderLine &line) { return anyUsedCell(line, &OrderCell::struckOut); };
    // If no row were left, leaving them out is no choice.
    if (!std::ranges::all_of(lines.ordering(),
                             [&](const OrderLine *line) { return isHidden(*line) || isStruck(*line); })) {
        askToSkip("hidden-rows", linesWhere(lines.ordering(), isHidden),
                  Message("ask.hidden-rows", "Hidden in the worksheet, perhaps by a filter."), "", inquiry);
        askAboutStruck(linesWhere(lines.ordering(), isStruck), lines.map, inquiry);
    }
    for (OrderLine *line : linesWhere(lines.ordering(), isHidden))
        line->warnings.emplace_back(
            Message("order.hidden-row", "It is hidden in the worksheet, but is part of the order."));
    for (OrderLine *line : linesWhere(lines.ordering(), isStruck))
        line->warnings.emplace_back(
            Message("order.struck-row", "It is struck out in the worksheet, but is part of the order."));
    const Lines stale = linesWhere(lines.ordering(),
                                   [&](const OrderLine &line) { return anyUsedCell(line, &OrderCell::mayBeStale); });
    if (!stale.empty()) {
        const Message cause = Message("ask.stale",
                                      "A formula seems never to have been calculated. To be sure, open the workbook in "
                                      "a spreadsheet, and save it.");
        inquiry.ask({.id = "formulas",
                     .cause = located(describeLines(stale), cause),
                     .choices = {{"stored", Message("choice.stored", "take the results as they are stored")}}});
    }
}

} // namespace glassplan

#include "rowquestions.h"

#include "celltopics.h"
#include "textfolding.h"

namespace glassplan {

namespace {

// A sheet with more has a title over every few rows, and they are asked about together.
constexpr std::size_t mostSections = 8;

struct TitledRows
{
    const OrderLine *title = nullptr;
    Lines lines;
};

WordList wordsIn(const OrderRow &row)
{
    WordList words;
    for (const OrderCell &cell : row.cells)
        std::ranges::copy(wordsOf(cell.text), std::back_inserter(words));
    return words;
}

// A title such as "TV", "Customer: ACME" or "March" only sorts the rows.
bool onlySorts(const OrderLine &title, const OrderLines &lines)
{
    // Each printed page repeats the titles above the header.
    const auto isRepeated = [&](const OrderRow &above) { return excerptOf(above) == excerptOf(title.row); };
    const WordList words = wordsIn(title.row);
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

    RowQuestion question({"section-" + std::to_string(section.title->row.number),
                          located(describeRow(section.title->row.number), cause),
                          {},
                          {},
                          title},
                         keeping(section.lines));
    question.offerToSkip(section.lines);
    if (const std::string glass = glassNamedIn(title); !glass.empty())
        question.offer({"family", Message("choice.section-family", "keep them, as the family \"%1\"").arg(glass)},
                       section.lines, [glass](OrderLine &line) { line.addToFamily(glass); });
    question.ask(inquiry);
}

// It may say that a row is cancelled or has another quantity, or that panels may not be turned.
void askAboutNote(const OrderLine &note, OrderLines &lines, Inquiry &inquiry)
{
    for (const OrderCell &cell : note.row.cells) {
        const bool locks = speaksOfRotation(cell.text) && !lines.map.columnOf(ColumnRole::Rotate);
        if (!locks && !cancels(cell.text) && !corrects(cell.text) && !titlesOtherFigures(cell.text))
            continue;
        const Message cause = mayChangeOrder(excerpt(cell.text));
        RowQuestion question({"note-" + std::to_string(note.row.number),
                              located(describeRow(note.row.number), cause),
                              {},
                              {},
                              cell.text},
                             changesNothing());
        if (locks)
            question.offerToLockAll(lines.ordering());
        question.ask(inquiry);
        return;
    }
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
    for (const TitledRows &section : sections)
        askAboutSection(section, inquiry);
    const std::size_t before = inquiry.findings().questions.size();
    for (const OrderLine &line : lines.all) {
        if (line.isTitle && std::ranges::count(sections, &line, &TitledRows::title) == 0
            && inquiry.findings().questions.size() < before + mostSections)
            askAboutNote(line, lines, inquiry);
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
        askToSkip("struck-rows", linesWhere(lines.ordering(), isStruck),
                  Message("ask.struck-rows", "Struck out in the worksheet, wholly or in part."), "", inquiry);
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
        inquiry.ask({"formulas",
                     located(describeLines(stale), cause),
                     {{"stored", Message("choice.stored", "take the results as they are stored")}}});
    }
}

} // namespace glassplan

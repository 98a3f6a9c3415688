#include "celltopics.h"
#include "rowquestions.h"
#include "textfolding.h"

#include <numeric>

namespace glassplan {

namespace {

// Any more are asked about together.
constexpr std::size_t mostNotesAsked = 8;
constexpr int lettersQuoted = 150;

// A title, a footnote or a cell's comment.
struct SheetNote
{
    std::string id;
    Message place;
    std::string text;
    Lines lines; // It is about these, or without any about all.
};

bool namesPanel(const std::string &text, const std::string &name)
{
    const auto isWordPart
        = [&](std::size_t at) { return at < text.size() && (text[at] & 0x80) == 0 && std::isalnum(text[at]) != 0; };
    // A single small letter or a bare number is in many a sentence.
    if (name.empty() || (name.size() == 1 && folded(name) == name)
        || (name.size() < 4 && std::ranges::all_of(name, isDigit)))
        return false;
    for (std::size_t at = text.find(name); at != std::string::npos; at = text.find(name, at + 1)) {
        if (!isWordPart(at - 1) && !isWordPart(at + name.size()))
            return true;
    }
    return false;
}

void addTitles(OrderLines &lines, std::vector<SheetNote> &notes)
{
    const Lines ordering = lines.ordering();
    std::map<std::string, Lines> linesOfName;
    for (OrderLine *line : ordering) {
        if (linesOfName.size() < limits::sizes)
            linesOfName[line->outcome.panel.name].push_back(line);
    }
    for (const OrderLine &line : lines.all) {
        if (!line.isTitle || line.wasAskedAbout)
            continue;
        SheetNote note{"note-" + std::to_string(line.row.number),
                       describeRow(line.row.number),
                       excerptOf(line.row, lettersQuoted),
                       {}};
        const bool isFootnote = !ordering.empty() && &line > ordering.back();
        for (const auto &[name, itsLines] : linesOfName) {
            if (isFootnote && note.text != name && namesPanel(note.text, name))
                note.lines.insert(note.lines.end(), itsLines.begin(), itsLines.end());
        }
        std::ranges::sort(note.lines);
        const auto speaks = [&](const OrderCell &cell) {
            return (speaksOfRotation(cell.text) && !lines.map.columnOf(ColumnRole::Rotate)) || cancels(cell.text)
                || corrects(cell.text) || titlesOtherFigures(cell.text);
        };
        if (!note.lines.empty() || std::ranges::any_of(line.row.cells, speaks))
            notes.push_back(std::move(note));
    }
}

// Nothing in a comment is understood, so each is asked about that stands in an order's row or over a column in use.
void addComments(OrderLines &lines, std::vector<SheetNote> &notes)
{
    for (const CellComment &comment : lines.sheet.comments) {
        const auto line
            = std::ranges::find(lines.all, comment.row, [](const OrderLine &each) { return each.row.number; });
        if (line == lines.all.end()
            || (!line->orders()
                && (line->outcome.kind != RowOutcome::Kind::Header || lines.map.isUnused(comment.column))))
            continue;
        notes.push_back(
            {"comment-" + columnLetters(comment.column) + std::to_string(comment.row),
             Message("place.comment", "the comment in %1").arg(lines.table.describe(comment.row, comment.column)),
             excerpt(comment.text, lettersQuoted), line->orders() ? Lines{&*line} : Lines()});
    }
}

void takeIncrements(OrderLine &line)
{
    if (!std::ranges::is_sorted(line.counts))
        line.fail(describeRow(line.row.number),
                  Message("order.not-cumulative", "Its figures fall, so they are not running totals."));
    std::adjacent_difference(line.counts.begin(), line.counts.end(), line.counts.begin());
}

void askAboutNote(const SheetNote &note, OrderLines &lines, Inquiry &inquiry)
{
    RowQuestion question({.id = note.id, .cause = located(note.place, mayChangeOrder(note.text)), .subject = note.text},
                         changesNothing());
    if (!note.lines.empty())
        question.offerToSkip(note.lines);
    if (speaksOfRotation(note.text) && note.lines.empty())
        question.offerToLockAll(lines.ordering());
    else if (speaksOfRotation(note.text))
        question.offerToLock(note.lines);
    if (sensesOf(wordsOf(note.text)).hasAny(Sense::Cumulative) && !lines.map.periodColumns().empty())
        question.offer(
            {"increments", Message("choice.increments", "the figures are running totals: plan what each period adds")},
            lines.ordering(), takeIncrements);
    question.ask(inquiry);
}

} // namespace

void askAboutNotes(OrderLines &lines, Inquiry &inquiry)
{
    std::vector<SheetNote> notes;
    addTitles(lines, notes);
    addComments(lines, notes);
    if (const ColumnList periods = lines.map.columnsOf(ColumnRole::Quantity);
        periods.size() > 1 && lines.table[periods[0]].heading.mentions(Sense::Cumulative))
        notes.push_back(
            {"cumulative", lines.table.describe(periods[0]), excerpt(lines.table[periods[0]].text, lettersQuoted), {}});
    for (const SheetNote &note : std::span(notes).first(std::min(notes.size(), mostNotesAsked)))
        askAboutNote(note, lines, inquiry);
    if (notes.size() > mostNotesAsked) {
        const Message cause
            = Message("ask.more-notes", "From here on, %1 more notes and comments may change the order.")
                  .arg(static_cast<std::int64_t>(notes.size() - mostNotesAsked));
        inquiry.ask(
            {.id = "notes", .cause = located(notes[mostNotesAsked].place, cause), .choices = {changesNothing()}});
    }
}

} // namespace glassplan

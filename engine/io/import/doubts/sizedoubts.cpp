#include "rowquestions.h"

#include "sizesense.h"
#include "textfolding.h"

#include <cmath>

namespace glassplan {

namespace {

// One size such as 640 × 480 among others may be chance, but not a larger one such as 1366 × 768.
constexpr double mostPixelsByChance = 1000;

std::string sizeOf(const OrderLine &line)
{
    return formatSize(line.outcome.panel.width, line.outcome.panel.height, Unit::Millimetre);
}

// An answer holds for a later sheet only if that has the same sizes in doubt.
std::string sizesOf(const Lines &lines)
{
    std::set<std::string> sizes;
    for (const OrderLine *line : lines)
        sizes.insert(line->outcome.panel.name + ' ' + sizeOf(*line));
    return listOf(sizes);
}

bool suits(const OrderLine &line, double inches, double scale = 1)
{
    const Panel &panel = line.outcome.panel;
    return suitsDiagonal(scale * panel.width.millimetres(), scale * panel.height.millimetres(), inches);
}

// It stands in a column of its own, or else in the name.
std::optional<double> statedDiagonalOf(const OrderLine &line, const OrderLines &lines)
{
    for (std::size_t at = 0; at < line.row.cells.size(); ++at) {
        const Heading &heading = lines.table[at].heading;
        const bool isInInches = heading.units.length == nanometresPer(Unit::Inch);
        const bool isHeaded = (heading.role == ColumnRole::Size && heading.sides.empty())
            || heading.mentions(Sense::Diagonal) || (isInInches && heading.words.empty());
        const ColumnRole role = lines.map.roleOf(at);
        if (!isHeaded || (role != ColumnRole::Unused && role != ColumnRole::Name) || lines.table[at].content.sizes > 0)
            continue;
        constexpr double largestScreen = 130;
        const std::optional<WrittenNumber> number = scanNumber(line.row[at].text);
        if (number && number->suffix.empty() && (isInInches || !heading.units.length)
            && number->roughly() <= largestScreen && number->roughly() > 0)
            return number->roughly();
        if (const std::optional<double> marked = markedDiagonalIn(line.row[at].text))
            return marked;
    }
    // "42in (2)" is Glassplan's own name for a panel that differs from "42in".
    const std::string &name = line.outcome.panel.name;
    return name.ends_with(')') && name.size() > 3 && name[name.size() - 3] == '(' && isDigit(name[name.size() - 2])
        ? std::nullopt
        : markedDiagonalIn(name);
}

bool askAboutPixels(const Lines &sized, const OrderLines &lines, Inquiry &inquiry)
{
    const Lines pixels = linesWhere(sized, [](const OrderLine &line) {
        return isResolution(line.outcome.panel.width.millimetres(), line.outcome.panel.height.millimetres());
    });
    const auto isTelling = [&](const OrderLine *line) {
        const std::optional<double> diagonal = statedDiagonalOf(*line, lines);
        const Panel &panel = line->outcome.panel;
        return (!diagonal || !suits(*line, *diagonal))
            && (2 * pixels.size() > sized.size()
                || std::max(panel.width, panel.height).millimetres() > mostPixelsByChance);
    };
    if (std::ranges::none_of(pixels, isTelling))
        return false;
    const Message cause
        = Message("ask.pixels", "%1 looks like a resolution in pixels, and not like the size of the glass.")
              .arg(excerpt(sizeOf(*pixels.front()).substr(0, sizeOf(*pixels.front()).rfind(' '))));
    inquiry.ask({.id = "pixels",
                 .cause = located(describeLines(pixels), cause),
                 .choices = {{"lengths", Message("choice.lengths", "these are the sizes of the glass")}},
                 .columns = lines.map.sizeColumns(),
                 .subject = sizesOf(pixels)});
    return true;
}

void askAboutDiagonals(const Lines &sized, const OrderLines &lines, Inquiry &inquiry)
{
    std::map<const OrderLine *, double> diagonals;
    for (const OrderLine *line : sized) {
        if (const std::optional<double> diagonal = statedDiagonalOf(*line, lines))
            diagonals[line] = *diagonal;
    }
    // The number in a model may be anything, so it counts only if it shows for all rows that the unit is wrong.
    const bool isStated = !diagonals.empty();
    for (const OrderLine *line : isStated ? Lines() : sized)
        diagonals[line] = leadingDiagonalIn(line->outcome.panel.name).value_or(0);
    const Lines odd = linesWhere(
        sized, [&](const OrderLine &line) { return diagonals.contains(&line) && !suits(line, diagonals[&line]); });
    const auto mends = [&](Unit unit) {
        const double scale = static_cast<double>(nanometresPer(unit)) / 1e6;
        return std::ranges::all_of(odd, [&](const OrderLine *line) { return suits(*line, diagonals[line], scale); });
    };
    if (odd.empty() || (!isStated && (odd.size() < sized.size() || (!mends(Unit::Centimetre) && !mends(Unit::Inch)))))
        return;
    const Message cause = Message("ask.diagonal", "%1 does not suit a diagonal of %2 inches.")
                              .arg(sizeOf(*odd.front()))
                              .arg(formatScaled(std::llround(diagonals[odd.front()] * 100), 100, 2));
    RowQuestion question({.id = "diagonal",
                          .cause = located(describeLines(odd), cause),
                          .columns = lines.map.sizeColumns(),
                          .subject = sizesOf(odd)},
                         {"keep", Message("choice.lengths", "these are the sizes of the glass")});
    for (const Unit unit : {Unit::Centimetre, Unit::Inch}) {
        if (!mends(unit))
            continue;
        // If every diagonal calls for it, the rows without one have that unit too.
        question.offer(lengthsIn(unit), odd.size() == diagonals.size() ? sized : odd, [unit](OrderLine &line) {
            for (Length *side : {&line.outcome.panel.width, &line.outcome.panel.height})
                *side = Length::fromNanometres(static_cast<std::int64_t>(Wide(side->nanometres()) * nanometresPer(unit)
                                                                         / nanometresPer(Unit::Millimetre)));
        });
    }
    if (odd.size() < sized.size())
        question.offerToSkip(odd);
    question.ask(inquiry);
}

} // namespace

void askAboutSizes(OrderLines &lines, Inquiry &inquiry)
{
    const auto isSubstrate = [](const OrderLine &line) {
        return isSubstrateSize(line.outcome.panel.width.millimetres(), line.outcome.panel.height.millimetres());
    };
    const Lines substrates = linesWhere(lines.ordering(), isSubstrate);
    askToSkip("substrate-rows", substrates,
              Message("ask.substrate-rows", "The size is that of a whole substrate, so it may not be a panel."),
              sizesOf(substrates), inquiry);
    const Lines sized = linesWhere(lines.ordering(), &OrderLine::isSized);
    if (!askAboutPixels(sized, lines, inquiry))
        askAboutDiagonals(sized, lines, inquiry);
}

} // namespace glassplan

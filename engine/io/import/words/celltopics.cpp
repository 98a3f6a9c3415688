#include "celltopics.h"

#include "statedunits.h"
#include "textfolding.h"
#include "writtensize.h"

namespace glassplan {

bool cancels(std::string_view text)
{
    const WordList words = wordsOf(text);
    return sensesOf(words).hasAny(Sense::Cancelled)
        || (words.size() <= 2 && sensesOf(words).hasAny(Sense::Delivered) && !sensesOf(words).hasAny(Sense::Live));
}

bool corrects(std::string_view text)
{
    const WordList words = wordsOf(text);
    const Senses senses = sensesOf(words);
    const auto mayBeCount = [&](const std::string &word) {
        return isNumeral(word) && (word.size() > 1 || senses.hasAny(Sense::Multiple)) && !scanDate(word);
    };
    return senses.hasAny(Sense::Change) && !senses.hasAny(Sense::Date | Sense::Due | Sense::Kind)
        && std::ranges::any_of(words, mayBeCount);
}

bool forbids(std::string_view text)
{
    const WordList words = wordsOf(text);
    // "No" is also a number, and a plain answer.
    const auto denies
        = [](const std::string &word) { return means(word, Sense::Negation) && !means(word, Sense::Number); };
    return std::ranges::any_of(words, denies) && !speaksOfRotation(text) && !cancels(text);
}

bool titlesOtherFigures(std::string_view text)
{
    const Senses senses = sensesOf(wordsOf(text));
    return senses.hasAny(Sense::Cumulative)
        || (senses.hasAny(Sense::Stock) && !senses.hasAny(Sense::Order | Sense::Demand | Sense::Volume));
}

bool speaksOfRotation(std::string_view text)
{
    return sensesOf(wordsOf(text)).hasAny(Sense::Rotate | Sense::Direction);
}

bool speaksOfUnit(std::string_view text)
{
    const StatedUnits units = unitsStatedIn(text);
    const bool isOtherLength = units.length && units.length != lengthUnitOf("mm");
    return units.count || isOtherLength || (!units.foreign.empty() && isKnown(units.foreign));
}

std::string glassNamedIn(std::string_view text)
{
    WordList named;
    for (const std::string &piece : splitAt(folded(text), " ,;/_-()")) {
        const std::size_t point = piece.find("0.");
        const std::size_t end = piece.find_first_not_of("0123456789.", point);
        const bool isMarked = point != std::string::npos && (point == 0 || !isDigit(piece[point - 1]))
            && ((end != std::string::npos && (piece[end] == 't' || piece.compare(end, 2, "mm") == 0))
                || (point > 0 && piece[point - 1] == 't'));
        if (const auto thickness = isMarked ? glassThicknessOf(piece.substr(point, end - point)) : std::nullopt)
            named.push_back(*thickness);
    }
    std::ranges::copy_if(wordsOf(text), std::back_inserter(named),
                         [](const std::string &word) { return means(word, Sense::GlassName); });
    return joined(named);
}

} // namespace glassplan

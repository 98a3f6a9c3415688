// Titles are full of words that only look like units: "40 inch TVs", "Fab K1", "CM Optronics". So all but
// the unmistakable ones count only where the words around them announce a unit.

#include "statedunits.h"

#include "length.h"
#include "textfolding.h"

#include <algorithm>

namespace glassplan {

namespace {

class UnitFinder
{
public:
    explicit UnitFinder(std::string_view text)
        : m_words(wordsOf(text))
        , m_bracketed(bracketedWords(text))
        , m_text(folded(text))
    {
    }

    StatedUnits units() const
    {
        StatedUnits stated;
        const bool aboutOtherLengths
            = mentions(Sense::Substrate | Sense::Thickness | Sense::OtherMeasure | Sense::Diagonal)
            && !mentions(Sense::Unit);
        for (std::size_t at = 0; at < m_words.size(); ++at) {
            if (lengthUnitOf(m_words[at]) && statesLength(at))
                stated.length = aboutOtherLengths ? std::nullopt : lengthUnitOf(m_words[at]);
            else if (countUnitOf(m_words[at]).value_or(1) > 1 && statesCount(at))
                stated.count = countUnitOf(m_words[at]);
            else if (mayBeUnit(at))
                stated.foreign = m_words[at];
        }
        return stated;
    }

private:
    std::string before(std::size_t at) const { return at > 0 ? m_words[at - 1] : ""; }
    std::string after(std::size_t at) const { return at + 1 < m_words.size() ? m_words[at + 1] : ""; }
    bool mentions(Senses senses) const { return sensesOf(m_words).hasAny(senses); }
    bool isBracketed(std::size_t at) const { return m_text.find("(" + m_words[at] + ")") != std::string::npos; }
    bool isAboutMoney(std::size_t at) const
    {
        return means(after(at), Sense::Money) || (mentions(Sense::Price | Sense::Money) && !isAnnounced(at, counts));
    }

    // Whether one of the subjects or "Unit" leads up to the word, with nothing but small words and units between.
    bool isAnnounced(std::size_t at, Senses subjects = {}) const
    {
        while (at-- > 0) {
            const std::string &word = m_words[at];
            if (means(word, subjects | Sense::Unit))
                return !isListed(before(at), "business per");
            if (!lengthUnitOf(word) && !countUnitOf(word) && !means(word, Sense::Neutral)
                && !isListed(word, "measure measurement x"))
                return false;
        }
        return false;
    }

    bool statesLength(std::size_t at) const
    {
        const std::string &word = m_words[at];
        if (word == "in")
            return after(at).empty() && isAnnounced(at);
        if ((isBracketed(at) && word != "m") || isAnnounced(at, Sense::Size | Sense::Side))
            return true;
        if (isNumeral(before(at)) || isListed(word, "m 米 吋 um foot") || std::ranges::count(m_words, "business") > 0)
            return false;
        const bool metric = lengthUnitOf(word) == nanometresPer(Unit::Millimetre)
            || lengthUnitOf(word) == nanometresPer(Unit::Centimetre);
        return before(at) == "in" || m_words.size() == 1 || (metric && at > 0);
    }

    bool statesCount(std::size_t at) const
    {
        const std::string &word = m_words[at];
        const bool announced = isAnnounced(at, counts);
        if (word == "000" && before(at) == "in")
            return !isAboutMoney(at);
        if (isNumeral(word))
            return announced && (isAnnounced(at) || isListed(before(at), "in x") || word == "000");
        if (isAboutMoney(at) || (word == "k" && isNumeral(after(at))) || (isNumeral(before(at)) && !isBracketed(at)))
            return false;
        return announced || isBracketed(at) || before(at) == "in" || !means(word, Sense::Multiple);
    }

    // The word was not taken as a unit, but a careful reader would wonder.
    bool mayBeUnit(std::size_t at) const
    {
        const std::string &word = m_words[at];
        if (isAboutMoney(at))
            return false;
        if (isNumeral(word))
            return (isAnnounced(at) && word != "1" && (countUnitOf(after(at)) || lengthUnitOf(after(at))))
                || (isPowerOfTen(word) && before(at) == "x" && (at < 2 || !isNumeral(m_words[at - 2])));
        if (countUnitOf(word).value_or(1) > 1)
            return !isNumeral(before(at)) && !isNumeral(after(at));
        const bool inBrackets = at + m_bracketed.size() >= m_words.size();
        if (means(word, Sense::ForeignUnit) || word == "m" || isListed(word, "sheet sheets"))
            return !isNumeral(before(at))
                && (isAnnounced(at, counts)
                    || (mentions(Sense::Quantity | Sense::Unit) && means(word, Sense::ForeignUnit)) || isBracketed(at)
                    || before(at) == "in" || (m_words.size() == 1 && means(word, Sense::ForeignUnit)));
        if (isKnown(word))
            return false;
        // 單位 also means a department, whose name ends in a known word.
        const bool followsUnit = isAnnounced(at) && (means(before(at), Sense::Unit) || after(at).empty());
        const bool followsIn = before(at) == "in" && isAnnounced(at, counts | Sense::Size);
        const auto isUnitLike = [](const std::string &other) {
            // A longer word is a name, unless it starts with a multiple.
            const std::size_t longestUnit
                = (other.front() & 0x80) == 0 || means(other.substr(0, 3), Sense::Multiple) ? 9 : 6;
            return !isNumeral(other) && other.size() <= longestUnit
                && (!isKnown(other) || countUnitOf(other) || lengthUnitOf(other));
        };
        return ((followsUnit || followsIn) && !means(after(at), Sense::Detail | Sense::Place))
            || (inBrackets && m_bracketed.size() <= 2 && std::ranges::all_of(m_bracketed, isUnitLike));
    }

    static constexpr Senses counts = Sense::Quantity | Sense::Demand;

    WordList m_words;
    WordList m_bracketed;
    std::string m_text;
};

} // namespace

StatedUnits unitsStatedIn(std::string_view text)
{
    constexpr std::size_t longestTitle = 1000;
    return UnitFinder(text.substr(0, longestTitle)).units();
}

WordList bracketedWords(std::string_view text)
{
    const std::string plain = folded(text);
    const std::size_t open = plain.rfind('(');
    return plain.ends_with(')') && open != std::string::npos ? wordsOf(plain.substr(open)) : WordList();
}

} // namespace glassplan

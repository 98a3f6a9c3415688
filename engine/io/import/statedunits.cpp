// Titles are full of words that only look like units: "40 inch TVs", "Fab K1", "小米", "千葉". So all but
// the unmistakable ones count only where the words around them announce a unit.

#include "statedunits.h"

#include "textfolding.h"
#include "writtennumber.h"

namespace glassplan {

namespace {

constexpr std::string_view wordsForUnit = "unit units uom 單位 单位 単位";

class UnitFinder
{
public:
    explicit UnitFinder(std::string_view text)
        : m_text(folded(text))
        , m_words(wordsOf(text))
    {
    }

    Heading units() const
    {
        Heading stated;
        const bool aboutGlass
            = mentions(m_words, "substrate sheet thickness edge gap border diagonal 基板 厚 邊框 边框 對角 对角");
        if (aboutGlass && !mentions(m_words, wordsForUnit))
            return stated;
        for (std::size_t at = 0; at < m_words.size(); ++at) {
            if (lengthUnitOf(m_words[at]) && statesLength(at))
                stated.lengthUnit = lengthUnitOf(m_words[at]);
            else if (countUnitOf(m_words[at]).value_or(1) > 1 && statesCount(at))
                stated.countUnit = countUnitOf(m_words[at]);
        }
        return stated;
    }

private:
    std::string before(std::size_t at) const { return at > 0 ? m_words[at - 1] : ""; }
    std::string after(std::size_t at) const { return at + 1 < m_words.size() ? m_words[at + 1] : ""; }
    bool followsNumber(std::size_t at) const { return at > 0 && isDigit(m_words[at - 1].front()); }
    bool isBracketed(std::size_t at) const { return m_text.find("(" + m_words[at] + ")") != std::string::npos; }

    // Whether one of the subjects leads up to the word, with nothing but small words and units between.
    bool isAnnounced(std::size_t at, std::string_view subjects) const
    {
        while (at-- > 0) {
            const std::string &word = m_words[at];
            if (isListed(word, wordsForUnit) || isListed(word, subjects))
                return !isListed(before(at), "business per");
            if (!lengthUnitOf(word) && !countUnitOf(word)
                && !isListed(word, "of measure measurement is are all given and x 均 為 为 以 是"))
                return false;
        }
        return false;
    }

    bool statesLength(std::size_t at) const
    {
        const std::string &word = m_words[at];
        if (word == "in")
            return after(at).empty() && isAnnounced(at, "");
        if (isBracketed(at) || isAnnounced(at, "size sizes dimension dimensions length lengths 尺寸 長度 长度 寸法"))
            return true;
        if (followsNumber(at) || isListed(word, "m 米 吋 um foot") || mentions(m_words, "business"))
            return false;
        const bool metric = lengthUnitOf(word) == nanometresPer(Unit::Millimetre)
            || lengthUnitOf(word) == nanometresPer(Unit::Centimetre);
        // At the start of a title, "CM" is somebody's initials.
        return before(at) == "in" || m_words.size() == 1 || (metric && at > 0);
    }

    bool statesCount(std::size_t at) const
    {
        const std::string &word = m_words[at];
        const bool announced = isAnnounced(at, "quantity quantities qty demand 數量 数量");
        if (isDigit(word.front()))
            return announced && (isAnnounced(at, "") || isListed(before(at), "in x") || word == "000");
        if (isListed(word, "k 千 仟 百 萬 万")) {
            const bool startsName = word == "k" ? !after(at).empty() && isDigit(after(at).front())
                                                : !after(at).empty() && !countUnitOf(after(at)) && !isBracketed(at)
                    && m_text.find(word + after(at)) != std::string::npos;
            return announced && !startsName;
        }
        return announced
            || (!followsNumber(at) && !mentions(m_words, "price prices cost costs value values usd ntd rmb eur 元")
                && (before(at) == "in" || !isListed(word, "kk thousand thousands million millions 百萬 百万")
                    || isBracketed(at)));
    }

    std::string m_text;
    std::vector<std::string> m_words;
};

} // namespace

Heading unitsStatedIn(std::string_view text)
{
    return text.size() > 400 ? Heading() : UnitFinder(text).units();
}

} // namespace glassplan

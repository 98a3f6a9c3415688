// A heading has a role if one of its words names that role, and the role tolerates each of its other known words.
// So "Order qty" is the quantity, while "Scrap qty" only resembles it.

#include "orderheading.h"

#include "textfolding.h"
#include "writtennumber.h"

#include <algorithm>

namespace glassplan {

namespace {

constexpr std::size_t longestHeading = 150;
constexpr std::size_t mostUnknownWords = 3; // With more it is a sentence.

struct Meaning
{
    ColumnRole role;
    int rank;
    Senses namedBy;
    Senses tolerated; // Neutral words and pieces always are.
    Senses needed = {}; // One word must have one of these.
};

constexpr auto meanings = [] {
    using enum Sense;
    using Role = ColumnRole;
    constexpr Senses counting = Quantity | Demand | Volume | Order | Total;
    constexpr Senses ordering = counting | Open | Name | Customer | Cut | Glass | Calendar | Outline;
    constexpr Senses measuring
        = Side | Axis | Size | Outline | Name | Cut | Glass | Thickness | Unit | Order | Demand | Volume;
    constexpr Senses dating = Due | Date | Calendar | Customer | Demand | Volume | Order;
    // The first row that fits counts.
    return std::to_array<Meaning>({
        {Role::Yield, 3, Yield, Yield | Rate | Name | Volume | Cut | Glass | Statistic | Place},
        {Role::Rotate, 3, Rotate | Direction, Rotate | BesideRotate | Most | Name},
        {Role::MaxSurplus, 3, Surplus, Surplus | Most | counting | Name, Most},
        {Role::HoldingCost, 3, Holding | Stock, Holding | Stock | Money | Calendar, Money},
        {Role::LateCost, 3, Late, Late | Money | Calendar, Money},
        {Role::Price, 3, Price, Price | Money | Unit | Name | Volume},
        {Role::Stock, 3, Stock, Stock | counting | Name},
        {Role::MinQuantity, 3, Least, Least | counting, counting},
        {Role::Delivered, 3, Delivered, Delivered | counting},
        {Role::Due, 3, Due, dating},
        {Role::Due, 2, Date, dating, Demand},
        {Role::Thickness, 3, Thickness, Thickness | Glass | Substrate | Name | Size | Cut | Outline},
        {Role::GlassType, 3, GlassType | Glass, GlassType | Glass | Substrate | Kind | Material},
        {Role::Family, 3, Family, Family | Name},
        {Role::Substrates, 3, Substrate | Place, Substrate | Place | Glass | Size | Kind | Volume},
        {Role::Quantity, 4, Quantity, ordering | Unit},
        {Role::Width, 3, Side, measuring},
        {Role::Width, 1, Axis, measuring},
        {Role::Size, 3, Size, measuring},
        {Role::Quantity, 4, Demand, ordering},
        {Role::Name, 3, Name | Material, Name | Material | Number | Remark | Outline},
        {Role::Quantity, 2, Volume | Open | Total, ordering},
        {Role::Quantity, 1, Order, Order | Total},
        {Role::Quantity, 0, Number, Number},
        {Role::Unit, 3, Unit, Unit},
        {Role::Due, 1, Calendar, Calendar},
    });
}();

// These senses are those of cells, so in a heading such a word is not understood.
bool isOutOfPlace(const std::string &word)
{
    constexpr Senses headingSenses = [] {
        using enum Sense;
        Senses senses = Total | Statistic | Pieces | Calendar | MonthName;
        for (auto sense = static_cast<unsigned>(Quantity); sense <= static_cast<unsigned>(Neutral); ++sense)
            senses |= static_cast<Sense>(sense);
        return senses;
    }();
    return !means(word, headingSenses);
}

// Moves the units out of the words.
StatedUnits takeUnits(WordList &words)
{
    StatedUnits units;
    WordList others;
    std::int64_t factor = 1; // the 10 of "10k" and of "×10 pcs"
    for (std::size_t index = 0; index < words.size(); ++index) {
        const std::string &word = words[index];
        const bool isLast = index + 1 == words.size();
        const bool afterTimes = index > 0 && words[index - 1] == "x";
        const bool beforeUnit = !isLast && (countUnitOf(words[index + 1]) || lengthUnitOf(words[index + 1]));
        if (isListed(word, "10 100 10000") && (afterTimes || beforeUnit)) {
            factor = parseWhole(word);
        } else if (isNumeral(word) && beforeUnit && !countUnitOf(word)) {
            units.foreign = word + " " + words[index + 1];
        } else if (lengthUnitOf(word) && (word != "in" || isLast)) {
            units.length = lengthUnitOf(word);
        } else if (countUnitOf(word).value_or(1) > 1) {
            units.count = countUnitOf(word);
        } else if (means(word, Sense::ForeignUnit) && (!means(word, Sense::OtherMeasure) || isLast)) {
            units.foreign = word;
        } else if (word != "x" || isLast || !isNumeral(words[index + 1])) {
            others.push_back(word);
        }
    }
    if (factor > 1) {
        units.count = units.count.value_or(1) * factor;
        units.foreign = units.length ? "×" + std::to_string(factor) : units.foreign;
    }
    words = std::move(others);
    return units;
}

void findMeaning(Heading &heading, bool inPercent)
{
    for (const Meaning &meaning : meanings) {
        if (!heading.mentions(meaning.namedBy))
            continue;
        const auto isTolerated = [&](const std::string &word) {
            return isOutOfPlace(word) || means(word, meaning.tolerated | Sense::Neutral | Sense::Pieces);
        };
        // One more word can reverse an optional column, as in "Fixed rotation" and "Yield loss". So all must be known.
        const bool fits = std::ranges::all_of(heading.words, isTolerated)
            && (meaning.needed.isEmpty() || heading.mentions(meaning.needed))
            && (!inPercent || meaning.role == ColumnRole::Yield)
            && heading.unknown.size() <= (isOptional(meaning.role) ? 0 : mostUnknownWords);
        if (fits) {
            heading.role = meaning.role;
            heading.rank = meaning.rank;
            heading.resembles = ColumnRole::Unused;
            return;
        }
        if (heading.resembles == ColumnRole::Unused
            && (meaning.needed.isEmpty() || heading.mentions(meaning.needed) || meaning.role == ColumnRole::MaxSurplus))
            heading.resembles = meaning.role;
    }
}

Heading headingOfWords(WordList words, bool inPercent)
{
    Heading heading;
    heading.units = takeUnits(words);
    heading.words = std::move(words);
    const Sense sideSense = heading.mentions(Sense::Side) ? Sense::Side : Sense::Axis;
    for (const std::string &word : heading.words) {
        // Any number but a factor only tells columns apart, as in "Dim 1".
        if (isNumeral(word) ? isPowerOfTen(word) : isOutOfPlace(word))
            heading.unknown.push_back(word);
        const auto side = static_cast<SideWord>(valueOf(word, sideSense).value_or(0));
        if (side != SideWord::None && std::ranges::count(heading.sides, side) == 0)
            heading.sides.push_back(side);
    }
    findMeaning(heading, inPercent);
    if (heading.role == ColumnRole::Width && heading.sides.size() > 1)
        heading.role = ColumnRole::Size;
    if (heading.role == ColumnRole::Name || heading.role == ColumnRole::Size) {
        for (const std::string &word : heading.words) {
            const std::int64_t rank = valueOf(word, Sense::Name).value_or(means(word, Sense::Material) ? sureRank : 0);
            heading.nameRank = std::max(heading.nameRank, static_cast<int>(rank));
        }
    }
    return heading;
}

} // namespace

Heading headingOf(std::string_view text)
{
    if (text.empty() || text.size() > longestHeading)
        return {};
    // M stands before M+1.
    const WordList words = wordsOf(text == "M" ? "M+0" : text);
    const bool inPercent = folded(text).find('%') != std::string::npos;
    Heading heading = headingOfWords(words, inPercent);
    WordList rest = words;
    const std::optional<WrittenDate> period = takeDate(rest);
    if (!period)
        return heading;
    // A period heads a quantity, unless its other words name something else, as in "May rotate" and "Jan price".
    rest.emplace_back("qty");
    Heading dated = headingOfWords(rest, inPercent);
    dated.words.pop_back();
    dated.period = period;
    const bool isOther = dated.role != ColumnRole::Quantity && heading.role != ColumnRole::Unused;
    return isOther && heading.role != ColumnRole::Quantity ? heading : dated;
}

bool isOnlyUnit(std::string_view text)
{
    WordList words = text.size() > longestHeading ? WordList() : wordsOf(text);
    if (words.empty() || scanNumber(text))
        return false;
    takeUnits(words);
    return std::ranges::all_of(words, [](const std::string &word) { return countUnitOf(word) || word == "in"; });
}

TotalLabel totalLabelOf(std::string_view text)
{
    if (text.size() > longestHeading || std::ranges::all_of(text, isDigit))
        return TotalLabel::None;
    WordList words = wordsOf(text);
    if (words.size() == 1 && means(words[0], Sense::Statistic))
        return TotalLabel::Statistic;
    if (words.size() == 2 && isNumeral(words[0]) && isListed(words[1], "items sizes models lines rows"))
        return TotalLabel::Partly;
    if (std::erase_if(words, [](const std::string &word) { return valueOf(word, Sense::Total) == 0; }) == 0)
        return TotalLabel::None;
    const bool bare = std::ranges::all_of(words, [](const std::string &word) { return isListed(word, "grand sub"); });
    return bare ? TotalLabel::Wholly : TotalLabel::Partly;
}

} // namespace glassplan

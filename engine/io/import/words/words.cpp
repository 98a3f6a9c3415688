#include "words.h"

#include "textencoding.h"
#include "textfolding.h"

#include <algorithm>
#include <unordered_map>

namespace glassplan {

namespace {

// Chinese, Japanese and Korean characters have three bytes each.
constexpr std::size_t easternBytes = 3;
constexpr std::size_t longestEasternWord = 7 * easternBytes;

// What parting at punctuation would spoil, and phrases that mean something other than their words.
// clang-format off
constexpr auto spellings = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"q'ty", "qty"}, {"p/n", "pn"}, {"p/o", "po"}, {"s/n", "sn"}, {"m/m", "mm"}, {"k/m", "k month"},
    {"1,000", "1000"}, {"1.000", "1000"}, {"1 000", "1000"}, {"10,000", "10000"}, {"000s", "000"},
    {"\"", " inch "}, {"(in)", " inch "}, {"(in.)", " inch "}, {"(m2)", " m² "}, {"yes/no", ""}, {"y/n", ""},
    {"number of", "count"}, {"no. of", "count"}, {"no of", "count"}, {"# of", "count"}, {"long edge", "long"},
    {"short edge", "short"}, {"made on", "madeon"}, {"on hand", "onhand"}, {"per day", "day"},
    {"per week", "week"}, {"per month", "month"}, {"per quarter", "quarter"}, {"per year", "year"}, {"每月", "月"},
    {"ship to", "destination"}, {"ship-to", "destination"}, {"第一", "1"}, {"第二", "2"}, {"第三", "3"}, {"第四", "4"},
    {"第五", "5"}, {"x方向", "x"}, {"y方向", "y"}, {"^", " power "}, {"#", " no "},
    {"k.k", "co"}, {"(月)", " monday "}, {"(日)", " sun "},
    {"(월)", " monday "}, {"(일)", " sun "},
});
// clang-format on

const std::vector<const VocabularyEntry *> &entriesOf(std::string_view word)
{
    static const auto index = [] {
        std::unordered_map<std::string_view, std::vector<const VocabularyEntry *>> entries;
        for (const VocabularyEntry &entry : vocabulary()) {
            for (std::size_t first = 0, end = 0; end != std::string_view::npos; first = end + 1) {
                end = entry.words.find(' ', first);
                entries[entry.words.substr(first, end - first)].push_back(&entry);
            }
        }
        return entries;
    }();
    static const std::vector<const VocabularyEntry *> none;
    const auto found = index.find(word);
    return found == index.end() ? none : found->second;
}

// Parts "widthmm", "lengthxwidth" and "orderqty".
void addLatinWords(std::string_view run, WordList &words)
{
    constexpr std::size_t longestCompound = 40;
    std::size_t size = run.size();
    if (!isKnown(run) && run.size() > 1 && run.size() < longestCompound) {
        const std::size_t times = run.find('x');
        if (times == 0 && (isKnown(run.substr(1)) || run.find('x', 1) == 2))
            size = 1;
        else if (times != std::string_view::npos && means(run.substr(0, times), Sense::Side | Sense::LengthUnit))
            size = times;

        else if ((run.ends_with("mm") || run.ends_with("cm")) && isKnown(run.substr(0, run.size() - 2)))
            size -= 2;
        for (std::size_t first = 3; size == run.size() && first + 3 <= size; ++first) {
            if (isKnown(run.substr(0, first)) && isKnown(run.substr(first)))
                size = first;
        }
    }
    words.emplace_back(run.substr(0, size));
    if (size < run.size())
        addLatinWords(run.substr(size), words);
}

// These scripts have no spaces, so the longest known word is taken again and again. A known character beside an unknown
// one is part of an unknown word: 千葉 is no thousand, and 高雄 no height.
void addEasternWords(std::string_view run, WordList &words)
{
    const std::size_t first = words.size();
    const auto isLoose = [](const std::string &word) {
        return !isKnown(word) || (word.size() == easternBytes && !means(word, Sense::Detail | Sense::Place));
    };
    while (!run.empty()) {
        std::size_t size = std::min(run.size(), longestEasternWord);
        while (size > easternBytes && entriesOf(run.substr(0, size)).empty())
            size -= easternBytes;
        words.emplace_back(run.substr(0, size));
        run.remove_prefix(size);
        while (words.size() > first + 1 && isLoose(words.back()) && isLoose(words.end()[-2])
               && !(isKnown(words.back()) && isKnown(words.end()[-2]))) {
            words.end()[-2] += words.back();
            words.pop_back();
        }
    }
}

// "OrderQty" and "WidthMM" are two words each.
std::string withSpacedCapitals(std::string_view text)
{
    std::string spaced;
    for (std::size_t at = 0; at < text.size(); ++at) {
        if (at > 0 && text[at] >= 'A' && text[at] <= 'Z' && text[at - 1] >= 'a' && text[at - 1] <= 'z')
            spaced += ' ';
        spaced += text[at];
    }
    return spaced;
}

enum class Script { None, Latin, Digits, Eastern };

Script scriptOf(char32_t character)
{
    if (character >= '0' && character <= '9')
        return Script::Digits;
    if ((character >= 'a' && character <= 'z') || (character > 0xB0 && character < 0x2000))
        return Script::Latin;
    const bool isEastern = (character >= 0x3040 && character <= 0xFFFF && character != U'・') || character == U'々';
    return isEastern ? Script::Eastern : Script::None;
}

// "k pcs" and "千 片" are one unit.
void joinCountUnits(WordList &words)
{
    for (std::size_t at = 0; at + 1 < words.size(); ++at) {
        if (!isNumeral(words[at]) && means(words[at], Sense::Multiple) && means(words[at + 1], Sense::Pieces)) {
            words[at] += words[at + 1];
            words.erase(words.begin() + static_cast<std::ptrdiff_t>(at) + 1);
        }
    }
}

} // namespace

WordList wordsOf(std::string_view text)
{
    std::string plain = folded(text);
    if (!isKnown(plain))
        plain = folded(withSpacedCapitals(text));
    for (const auto &[from, to] : spellings) {
        const std::size_t at = plain.find(from);
        const auto isLetter
            = [&](std::size_t index) { return index < plain.size() && plain[index] >= 'a' && plain[index] <= 'z'; };
        const std::size_t end = at + from.size();
        if (at != std::string::npos && !(isLetter(at) && isLetter(at - 1)) && !(isLetter(end - 1) && isLetter(end)))
            plain.replace(at, from.size(), to);
    }
    WordList words;
    std::string run;
    Script script = Script::None;
    plain += ' ';
    for (std::string_view rest = plain; !rest.empty();) {
        const char32_t character = takeCharacter(rest).value_or(U' ');
        // "數 量" is spaced out for its looks.
        const bool followsOneCharacter = run.size() == easternBytes || !isKnown(run);
        if (character == ' ' && script == Script::Eastern && followsOneCharacter && !rest.empty())
            continue;
        const Script next = scriptOf(character);
        if (next != script && script != Script::None)
            (script == Script::Eastern ? addEasternWords : addLatinWords)(run, words);
        if (next != script)
            run.clear();
        script = next;
        appendCharacter(run, character);
    }
    joinCountUnits(words);
    return words;
}

std::string joined(const WordList &words)
{
    std::string text;
    for (const std::string &word : words)
        text += (text.empty() ? "" : " ") + word;
    return text;
}

Senses sensesOf(std::string_view word)
{
    Senses senses;
    for (const VocabularyEntry *entry : entriesOf(word))
        senses |= entry->sense;
    return senses;
}

Senses sensesOf(const WordList &words)
{
    Senses senses;
    for (const std::string &word : words)
        senses |= sensesOf(word);
    return senses;
}

std::optional<std::int64_t> valueOf(std::string_view word, Sense sense)
{
    const auto &entries = entriesOf(word);
    const auto found = std::ranges::find(entries, sense, &VocabularyEntry::sense);
    return found == entries.end() ? std::nullopt : std::optional((*found)->value);
}

bool isKnown(std::string_view word)
{
    return !entriesOf(word).empty() || countUnitOf(word);
}

bool isNumeral(std::string_view word)
{
    return !word.empty() && isDigit(word.front());
}

bool isPowerOfTen(std::string_view word)
{
    return word.starts_with("10") && word.find_first_not_of('0', 1) == std::string_view::npos;
}

std::optional<std::int64_t> lengthUnitOf(std::string_view word)
{
    if (word.starts_with('(') && word.ends_with(')'))
        word = word.substr(1, word.size() - 2);
    if (word.ends_with('.'))
        word.remove_suffix(1);
    return valueOf(word, Sense::LengthUnit);
}

std::optional<std::int64_t> countUnitOf(std::string_view word)
{
    constexpr std::size_t longestMultiple = 9;
    if (word.ends_with('.'))
        word.remove_suffix(1);
    if (means(word, Sense::Pieces))
        return 1;
    for (std::size_t size = std::min(word.size(), longestMultiple); size > 0; --size) {
        const std::optional<std::int64_t> multiple = valueOf(word.substr(0, size), Sense::Multiple);
        const std::string_view rest = word.substr(size);
        if (multiple && (rest.empty() || means(rest.substr(rest.starts_with(' ') ? 1 : 0), Sense::Pieces)))
            return multiple;
    }
    return std::nullopt;
}

} // namespace glassplan

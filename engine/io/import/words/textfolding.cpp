#include "textfolding.h"

#include "textencoding.h"

#include <algorithm>

namespace glassplan {

namespace {

bool isSpace(char32_t character)
{
    return character <= 0x20 || (character >= 0x7F && character <= 0xA0) || (character >= 0x2000 && character <= 0x200A)
        || character == 0x2028 || character == 0x2029 || character == 0x202F || character == 0x3000;
}

bool isInvisible(char32_t character)
{
    return character == 0xAD || character == 0x200B || character == 0x200E || character == 0x200F
        || (character >= 0x202A && character <= 0x202E) || character == 0x2060 || character == 0xFEFF;
}

constexpr std::array<std::pair<std::u32string_view, std::string_view>, 11> plainForms{{
    {U"×✕✖⨯╳хХ", "x"},
    {U"″”“〃", "\""},
    {U"′’‘", "'"},
    {U"−–—‐‑", "-"},
    {U"【〔「[{", "("},
    {U"】〕」]}", ")"},
    {U"µμ", "u"},
    {U"㎜", "mm"},
    {U"㎝", "cm"},
    {U"㎛", "um"},
    {U"㎡", "m²"},
}};

// Older Japanese systems write katakana at half width, with the marks of voicing apart. It takes such a mark off
// `rest`.
char32_t fullWidthKana(char32_t character, std::string_view &rest)
{
    constexpr std::u32string_view kana = U"・ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハ"
                                         U"ヒフヘホマミムメモヤユヨラリルレロワン";
    constexpr char32_t first = U'･';
    if (character < first || character - first >= kana.size())
        return character;
    const char32_t voicing = rest.starts_with("ﾞ") ? 1 : rest.starts_with("ﾟ") ? 2 : 0;
    rest.remove_prefix(voicing > 0 ? std::string_view("ﾞ").size() : 0);
    return kana[character - first] + voicing;
}

} // namespace

std::string tidied(std::string_view text)
{
    std::string result;
    std::string spaces;
    while (!text.empty()) {
        const char32_t character = takeCharacter(text).value_or(0xFFFD);
        if (isSpace(character)) {
            spaces += character == ' ' || spaces.empty() ? " " : "";
        } else if (!isInvisible(character)) {
            result += result.empty() ? "" : spaces;
            spaces.clear();
            appendCharacter(result, character);
        }
    }
    return result;
}

std::string folded(std::string_view text)
{
    const std::string tidy = tidied(text);
    std::string result;
    for (text = tidy; !text.empty();) {
        char32_t character = takeCharacter(text).value_or(0xFFFD);
        character = fullWidthKana(character, text);
        if (character >= 0xFF01 && character <= 0xFF5E)
            character -= 0xFEE0;
        if ((character >= 'A' && character <= 'Z') || (character >= U'À' && character <= U'Þ' && character != U'×'))
            character += 'a' - 'A';
        const auto plain = character < '[' ? plainForms.end() : std::ranges::find_if(plainForms, [&](const auto &form) {
            return form.first.find(character) != std::u32string_view::npos;
        });
        if (plain != plainForms.end())
            result += plain->second;
        else if (character != ' ' || !result.ends_with(' '))
            appendCharacter(result, character);
    }
    return result;
}

std::string excerpt(std::string_view text, int mostLetters)
{
    const std::string tidy = tidied(text);
    std::string_view rest = tidy;
    for (int count = 0; count < mostLetters && !rest.empty(); ++count)
        takeCharacter(rest);
    return rest.empty() ? tidy : tidy.substr(0, tidy.size() - rest.size()) + "…";
}

bool isListed(std::string_view word, std::string_view list)
{
    if (word.empty() || word.find(' ') != std::string_view::npos)
        return false;
    for (std::size_t at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
        const std::size_t end = at + word.size();
        if ((at == 0 || list[at - 1] == ' ') && (end == list.size() || list[end] == ' '))
            return true;
    }
    return false;
}

std::vector<std::string> splitAt(std::string_view text, std::string_view separators)
{
    std::vector<std::string> pieces;
    for (std::size_t first = 0, end = 0; end != std::string_view::npos && !text.empty(); first = end + 1) {
        end = text.find_first_of(separators, first);
        pieces.push_back(tidied(text.substr(first, end - first)));
    }
    return pieces;
}

} // namespace glassplan

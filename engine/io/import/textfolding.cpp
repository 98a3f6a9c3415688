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

std::string excerpt(std::string_view text)
{
    const std::string tidy = tidied(text);
    std::string_view rest = tidy;
    for (int count = 0; count < 40 && !rest.empty(); ++count)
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

} // namespace glassplan

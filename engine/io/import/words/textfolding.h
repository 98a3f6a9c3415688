#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glassplan {

// The text on one line, with no space at either end and no invisible characters.
std::string tidied(std::string_view text);

// Tidied, and with one spelling for what people type in several: lower case, ASCII for full-width
// forms, x for ×, mm for ㎜, " for ″ and so on. For matching, never for showing.
std::string folded(std::string_view text);

// The text tidied, and short enough to be quoted in a message.
std::string excerpt(std::string_view text, int mostLetters = 40);

// Whether `word` is one of the words in `list`, which are parted by single spaces.
bool isListed(std::string_view word, std::string_view list);

// The pieces between any of the separators, tidied. An empty text has none.
std::vector<std::string> splitAt(std::string_view text, std::string_view separators);

constexpr bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

} // namespace glassplan

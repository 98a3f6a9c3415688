#pragma once

#include "vocabulary.h"

#include <string>
#include <vector>

namespace glassplan {

using WordList = std::vector<std::string>;

// The words are folded, lose their punctuation, and are parted also where scripts or capitals change.
WordList wordsOf(std::string_view text);
std::string joined(const WordList &words);

// These take folded words.
Senses sensesOf(std::string_view word);
Senses sensesOf(const WordList &words);
inline bool means(std::string_view word, Senses senses)
{
    return sensesOf(word).hasAny(senses);
}
// The value that the vocabulary gives the word in this sense.
std::optional<std::int64_t> valueOf(std::string_view word, Sense sense);
bool isKnown(std::string_view word);
bool isNumeral(std::string_view word);
bool isPowerOfTen(std::string_view word); // "10", "100" and so on

// Nanometres in the unit that a word names: "mm", "公分", "inches".
std::optional<std::int64_t> lengthUnitOf(std::string_view word);
// How many panels one of a word is: 1 for "pcs", 1,000 for "k" and "千片".
std::optional<std::int64_t> countUnitOf(std::string_view word);

} // namespace glassplan

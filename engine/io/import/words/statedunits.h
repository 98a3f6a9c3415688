#pragma once

#include "orderheading.h"

namespace glassplan {

// The units that a title or a footnote states for the whole table, as in "Unit: cm" or "單位：千片".
// `foreign` is a word that stands like a unit there, and is not understood.
StatedUnits unitsStatedIn(std::string_view text);

// The words in the brackets with which the text ends, if it does.
WordList bracketedWords(std::string_view text);

} // namespace glassplan

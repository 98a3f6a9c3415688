#pragma once

#include "columnmap.h"
#include "job.h"
#include "writtennumber.h"

#include <set>

namespace glassplan {

// All that the planner may say about a sheet.
struct OrderSettings
{
    Unit unit = Unit::Millimetre; // It holds for lengths for which the sheet states none.
    std::vector<Substrate> substrates = {}; // A column may name these.
    std::optional<DecimalSign> decimalSign = {};
    std::optional<std::int64_t> headerRow = {}; // It is 0 if there is no header.
    NamedColumns columns = {};
    bool readsOnlyNamedColumns = false;
    std::set<std::int64_t> leftOut = {}; // These are the numbers of rows to skip.
    std::map<std::string, std::string> answers = {}; // For a question's id, it has the key of a choice.
    std::map<std::string, std::string> remembered = {}; // It is the same for Question::memoryKey().
    bool acceptsGuesses = false;
};

} // namespace glassplan

#pragma once

#include "ordersheet.h"

namespace glassplan {

// What a workbook's format does to a positive number.
struct NumberFormat
{
    bool isDate = false;
    bool showsDay = false;
    bool isPercent = false;
    bool showsDecimals = true;
    bool showsNumber = true;
    int dividedBy = 0; // It shows the number divided by this power of ten.
    std::string digits; // These are its placeholders with the text between them, as in 000-0000.
    std::string before;
    std::string after;
};

NumberFormat numberFormatOf(std::string_view code);
// The code of a format that a workbook gives only by its number, as far as it matters here.
std::string builtInFormatCode(unsigned id);

OrderCell numberCell(std::string_view stored, const NumberFormat &format, bool countsFrom1904);

} // namespace glassplan

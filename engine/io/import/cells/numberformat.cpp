#include "numberformat.h"

#include "textfolding.h"
#include "words.h"

#include <array>
#include <charconv>
#include <chrono>
#include <cmath>
#include <utility>

namespace glassplan {

namespace {

// Excel writes 17 digits but shows and means 15: 849.99999999999989 is 850.
std::string digitsOf(double value)
{
    std::array<char, 40> buffer{};
    char *first = buffer.data();
    return {first, std::to_chars(first, first + buffer.size(), value, std::chars_format::general, 15).ptr};
}

// Fills the placeholders from the right, so that 123 in 000-000 gives 000-123.
std::string inPlaceholders(std::string number, std::string_view placeholders)
{
    std::string text;
    for (auto place = placeholders.rbegin(); place != placeholders.rend(); ++place) {
        const bool takesDigit = (*place == '0' || *place == '#') && !number.empty();
        if (takesDigit || *place != '#')
            text.insert(text.begin(), takesDigit ? number.back() : *place);
        if (takesDigit)
            number.pop_back();
    }
    return number + text;
}

std::string dateText(double serial, const NumberFormat &format, bool countsFrom1904)
{
    using namespace std::chrono;
    constexpr double lastSerial = 2'958'465; // 9999-12-31
    if (serial < 1 || serial > lastSerial)
        return digitsOf(serial);
    const sys_days start = countsFrom1904 ? sys_days(year(1904) / 1 / 1) : sys_days(year(1899) / 12 / 30);
    const year_month_day date(start + days(static_cast<int>(serial)));
    const int yearAndMonth
        = static_cast<int>(date.year()) * 100 + static_cast<int>(static_cast<unsigned>(date.month()));
    return inPlaceholders(std::to_string(yearAndMonth), "0000-00")
        + (format.showsDay ? inPlaceholders(std::to_string(static_cast<unsigned>(date.day())), "-00") : "");
}

// Takes one piece off a code, and returns the text that it shows, or nothing if it is a symbol.
std::optional<std::string> takeLiteral(std::string_view &code)
{
    const char first = code.front();
    std::size_t size = 1;
    std::optional<std::string> literal;
    if (first == '"' || first == '[') {
        size = std::min(code.find(first == '"' ? '"' : ']', 1), code.size() - 1) + 1;
        literal = first == '"' && size > 1 ? code.substr(1, size - 2) : "";
    } else if (first == '\\' || first == '!' || first == '_' || first == '*') {
        // The character after it may have several bytes.
        for (size = std::min<std::size_t>(2, code.size()); size < code.size() && (code[size] & 0xC0) == 0x80;)
            ++size;
        literal = first == '\\' || first == '!' ? code.substr(1, size - 1) : "";
    } else if ((first & 0x80) != 0 || first == ' ' || first == '-' || first == '$' || first == 'K' || first == 'k') {
        literal = std::string(1, first);
    }
    code.remove_prefix(size);
    return literal;
}

} // namespace

NumberFormat numberFormatOf(std::string_view code)
{
    NumberFormat format;
    format.showsNumber = !code.starts_with(';');
    std::string symbols;
    while (!code.empty() && code.front() != ';') {
        const bool isGeneral = folded(code.substr(0, 7)) == "general";
        const char first = isGeneral ? '#' : code.front();
        if (isGeneral) {
            code.remove_prefix(7);
        } else if (const std::optional<std::string> literal = takeLiteral(code)) {
            (format.digits.empty() ? format.before : format.after) += *literal;
            continue;
        }
        symbols += isGeneral ? std::string("#.") : std::string(1, first);
        if (first == '0' || first == '#' || first == '?')
            format.digits += std::exchange(format.after, {}) + (first == '0' ? '0' : '#');
    }
    format.isDate = symbols.find_first_of("ymdhsYMDHS") != std::string::npos;
    format.showsDay = symbols.find_first_of("dD") != std::string::npos;
    format.isPercent = symbols.find('%') != std::string::npos;
    format.showsDecimals = format.digits.empty() || symbols.find('.') != std::string::npos;
    // Each comma at the end, or before the point, divides by 1,000. A literal point divides too: 0!.0,"万".
    for (std::size_t at = 0; at < symbols.size(); ++at) {
        const std::size_t next = symbols.find_first_not_of(',', at);
        format.dividedBy += symbols[at] == ',' && (next == std::string::npos || symbols[next] == '.') ? 3 : 0;
    }
    if (const std::size_t point = format.digits.find('.'); point != std::string::npos)
        format.dividedBy += static_cast<int>(format.digits.size() - point - 1);
    if (symbols.find_first_of("./eE") != std::string::npos)
        format.digits.clear();
    format.before = tidied(format.before);
    format.after = tidied(format.after);
    return format;
}

std::string builtInFormatCode(unsigned id)
{
    if (id == 17)
        return "mmm-yy";
    if ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58))
        return "yyyy-mm-dd";
    if (id == 1 || id == 3 || id == 37 || id == 38 || id == 41)
        return "0";
    return id == 9 || id == 10 ? "0.00%" : "";
}

OrderCell numberCell(std::string_view stored, const NumberFormat &format, bool countsFrom1904)
{
    double value = 0;
    const char *end = stored.data() + stored.size();
    if (stored.empty() || std::from_chars(stored.data(), end, value).ptr != end || !std::isfinite(value))
        return {tidied(stored)};
    if (format.isDate)
        return {dateText(value, format, countsFrom1904), OrderCell::Kind::Date};
    if (format.isPercent)
        return {digitsOf(value * 100) + "%", OrderCell::Kind::Number};
    OrderCell cell{digitsOf(value), OrderCell::Kind::Number};
    cell.isCalculated = !format.showsDecimals;
    std::string number = digitsOf(value / std::pow(10, format.dividedBy));
    if (format.dividedBy == 0 && std::ranges::all_of(number, isDigit) && value > 0)
        number = inPlaceholders(number, format.digits);
    const std::string unit = folded(format.after);
    const bool hasUnit = !isNumeral(unit) && (lengthUnitOf(unit) || countUnitOf(unit));
    const std::string shown = format.showsNumber ? format.before + number + (hasUnit ? " " : "") + format.after : "";
    // Leading zeros and a unit belong to the value.
    if (format.showsNumber && format.dividedBy == 0 && format.before.empty() && (hasUnit || unit.empty())
        && (number == cell.text || std::ranges::all_of(number, isDigit)))
        cell.text = shown;
    else
        cell.shown = shown;
    return cell;
}

} // namespace glassplan

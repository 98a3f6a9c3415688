#include "writtennumber.h"

#include "message.h"
#include "textfolding.h"

#include <algorithm>

namespace glassplan {

namespace {

constexpr std::string_view digits = "0123456789";

bool allDigits(std::string_view text)
{
    return text.find_first_not_of(digits) == std::string_view::npos;
}

std::string_view withoutSpaces(std::string_view text)
{
    while (text.starts_with(' '))
        text.remove_prefix(1);
    while (text.ends_with(' '))
        text.remove_suffix(1);
    return text;
}

// Groups of thousands have three digits, after a first one of up to three that does not start with 0.
std::optional<std::string> readWith(std::string_view body, char decimalSign)
{
    const std::size_t signAt = body.find(decimalSign);
    std::string_view whole = body.substr(0, signAt);
    const std::string_view fraction = signAt == std::string_view::npos ? "" : body.substr(signAt + 1);
    const std::size_t first = whole.find_first_not_of(digits);
    std::string result(whole.substr(0, first));
    if (first != std::string_view::npos) {
        if (first == 0 || first > 3 || whole.starts_with('0'))
            return std::nullopt;
        const char separator = whole[first];
        for (whole.remove_prefix(first); !whole.empty(); whole.remove_prefix(4)) {
            if (whole.size() < 4 || whole[0] != separator || !allDigits(whole.substr(1, 3)))
                return std::nullopt;
            result += whole.substr(1, 3);
        }
    }
    if (!allDigits(fraction) || (result.empty() && fraction.empty()))
        return std::nullopt;
    return fraction.empty() ? result : result + "." + std::string(fraction);
}

// The digits and separators at the start of the text.
std::string_view takeBody(std::string_view &text)
{
    std::size_t end = 0;
    const auto digitAt = [&](std::size_t at) { return at < text.size() && isDigit(text[at]); };
    while (end < text.size()
           && (digitAt(end) || text[end] == '.' || text[end] == ','
               || ((text[end] == ' ' || text[end] == '\'') && end > 0 && digitAt(end + 1))))
        ++end;
    const std::string_view body = text.substr(0, end);
    text.remove_prefix(end);
    return body;
}

std::string_view takeExponent(std::string_view &text)
{
    const std::size_t first = text.starts_with("e+") || text.starts_with("e-") ? 2 : 1;
    if (!text.starts_with('e') || text.size() <= first || !isDigit(text[first]))
        return {};
    const std::string_view exponent = text.substr(0, text.find_first_not_of(digits, first));
    text.remove_prefix(exponent.size());
    return exponent;
}

// "33 1/2", as inches are written. `rest` starts at the stroke.
std::optional<std::string> takeMixedFraction(std::string_view body, std::string_view &rest)
{
    const std::size_t space = body.find(' ');
    const std::string_view whole = body.substr(0, space);
    const std::string_view above = body.substr(space + 1);
    const std::string_view below = rest.substr(1, rest.find_first_not_of(digits, 1) - 1);
    if (space == std::string_view::npos || body.size() > 9 || !allDigits(whole) || !allDigits(above)
        || !isListed(below, "2 4 8 16 32 64") || parseWhole(above) >= parseWhole(below))
        return std::nullopt;
    rest.remove_prefix(1 + below.size());
    return formatScaled(parseWhole(whole) * parseWhole(below) + parseWhole(above), parseWhole(below), 6);
}

std::optional<WrittenNumber> scanFolded(std::string_view text)
{
    text = withoutSpaces(text);
    // Spreadsheets mark a number that is to stay text in these ways.
    if (text.starts_with("=\"") && text.ends_with('"') && text.size() > 2)
        text = text.substr(2, text.size() - 3);
    if (text.starts_with('\''))
        text.remove_prefix(1);
    const std::string sign = text.starts_with('-') ? "-" : "";
    if (text.starts_with('-') || text.starts_with('+'))
        text.remove_prefix(1);
    const std::string_view body = takeBody(text);
    WrittenNumber number{readWith(body, '.'), readWith(body, ','), {}};
    if (text.starts_with('/'))
        number.withPoint = number.withComma = takeMixedFraction(body, text);
    const std::string_view exponent = takeExponent(text);
    if (!exponent.empty() && number.isAmbiguous())
        (body.find('.') == std::string_view::npos ? number.withPoint : number.withComma).reset();
    for (std::optional<std::string> *reading : {&number.withPoint, &number.withComma}) {
        if (*reading)
            *reading = sign + **reading + std::string(exponent);
    }
    number.suffix = withoutSpaces(text);
    if ((!number.withPoint && !number.withComma) || number.suffix.find_first_of(digits) != std::string::npos)
        return std::nullopt;
    return number;
}

// Takes "w", "l:" or "寬" off the front. The result sorts sides: length before width before height.
int takeSideLetter(std::string_view &text)
{
    constexpr std::array<std::pair<std::string_view, int>, 8> letters{
        {{"l", 1}, {"長", 1}, {"长", 1}, {"w", 2}, {"寬", 2}, {"宽", 2}, {"h", 3}, {"高", 3}}};
    text = withoutSpaces(text);
    for (const auto &[letter, side] : letters) {
        if (text.starts_with(letter)) {
            text.remove_prefix(letter.size());
            text.remove_prefix(text.starts_with(':') || text.starts_with('=') ? 1 : 0);
            return side;
        }
    }
    return 0;
}

// Takes "w" or "(w)" off the end of a number's suffix.
int takeSideSuffix(std::string &suffix)
{
    int side = 0;
    for (const std::string letter : {"l", "w", "h"}) {
        ++side;
        for (const std::string &mark : {"(" + letter + ")", letter}) {
            if (const std::size_t at = suffix.find(mark); at != std::string::npos && !lengthUnitOf(suffix)) {
                suffix = std::string(withoutSpaces(suffix.erase(at, mark.size())));
                return side;
            }
        }
    }
    return 0;
}

// "81O" and "1l0" have a letter for a digit, not a unit.
bool isMistyped(const WrittenNumber &number)
{
    return !number.suffix.empty() && number.suffix.find_first_not_of("oli0123456789.,") == std::string::npos
        && !countUnitOf(number.suffix);
}

} // namespace

std::optional<DecimalSign> WrittenNumber::sign() const
{
    if (withPoint && withComma)
        return std::nullopt;
    return withPoint ? DecimalSign::Point : DecimalSign::Comma;
}

std::string WrittenNumber::reading(DecimalSign preferred) const
{
    return (sign().value_or(preferred) == DecimalSign::Point ? withPoint : withComma).value_or("");
}

bool isGlassThickness(const WrittenNumber &number)
{
    const std::string reading = number.reading(DecimalSign::Point);
    return reading.starts_with("0.") || reading == "1.1";
}

std::optional<WrittenNumber> scanNumber(std::string_view text)
{
    return scanFolded(folded(text));
}

WrittenNumber requireNumber(std::string_view text)
{
    if (const std::optional<WrittenNumber> number = scanNumber(text); number && !isMistyped(*number))
        return *number;
    if (tidied(text).empty())
        throw Error(Message("cell.empty", "It is empty."));
    throw Error(Message("number.malformed", "\"%1\" is not a number.").arg(excerpt(text)));
}

std::optional<std::pair<WrittenNumber, WrittenNumber>> scanSize(std::string_view text)
{
    std::string plain = folded(text);
    if (const std::size_t by = plain.find(" by "); by != std::string::npos)
        plain.replace(by, 4, "x");
    if (const std::size_t by = plain.find("乘"); by != std::string::npos)
        plain.replace(by, std::string_view("乘").size(), "x");
    // "(850 x 540)" and "40in (850 x 540)"
    if (const std::size_t open = plain.find('('); plain.ends_with(')') && open < plain.find_first_of("x*")
        && plain.find(')') + 1 == plain.size() && plain.find_first_of("x*") != std::string::npos)
        plain = plain.substr(open + 1, plain.size() - open - 2);
    // "L850 W540"
    if (const std::size_t second = std::min(plain.find(" w"), plain.find(" h"));
        second != std::string::npos && plain.find_first_of("x*") == std::string::npos && plain.find_first_of("lw") == 0)
        plain[second] = 'x';
    const std::size_t times = plain.find_first_of("x*");
    if (times == std::string::npos)
        return std::nullopt;
    std::string_view left = std::string_view(plain).substr(0, times);
    std::string_view right = std::string_view(plain).substr(times + 1);
    std::string afterThickness;
    if (const std::size_t again = right.find_first_of("x*"); again != std::string_view::npos) {
        const std::string_view thickness = withoutSpaces(right.substr(again + 1));
        const std::optional<WrittenNumber> third = scanFolded(thickness.substr(thickness.starts_with('t') ? 1 : 0));
        if (!third || !isGlassThickness(*third))
            return std::nullopt;
        afterThickness = third->suffix == "t" ? "" : third->suffix;
        right = right.substr(0, again);
    }
    int firstSide = takeSideLetter(left);
    int secondSide = takeSideLetter(right);
    std::optional<WrittenNumber> first = scanFolded(left);
    std::optional<WrittenNumber> second = scanFolded(right);
    if (!first || !second)
        return std::nullopt;
    firstSide = std::max(firstSide, takeSideSuffix(first->suffix));
    secondSide = std::max(secondSide, takeSideSuffix(second->suffix));
    // The thickness is in millimetres whatever the sides are in.
    if (!afterThickness.empty() && afterThickness != "mm")
        return std::nullopt;
    if (second->suffix.empty() && first->suffix.empty())
        second->suffix = afterThickness;
    if (first->suffix.empty())
        first->suffix = second->suffix;
    if (second->suffix.empty())
        second->suffix = first->suffix;
    return secondSide > 0 && firstSide > secondSide ? std::pair(*second, *first) : std::pair(*first, *second);
}

std::pair<WrittenNumber, WrittenNumber> requireSize(std::string_view text)
{
    if (const auto size = scanSize(text); size && !isMistyped(size->first) && !isMistyped(size->second))
        return *size;
    throw Error(Message("cell.not-size", "\"%1\" is not a size of two numbers, such as 850 × 540.").arg(excerpt(text)));
}

std::optional<std::int64_t> lengthUnitOf(std::string_view word)
{
    constexpr std::array<std::pair<std::string_view, std::int64_t>, 6> units{{
        {"mm m/m millimetre millimetres millimeter millimeters 毫米 公釐 公厘 ミリ", 1'000'000},
        {"cm centimetre centimetres centimeter centimeters 公分 厘米 釐米 センチ", 10'000'000},
        {"m metre metres meter meters 米 公尺", 1'000'000'000},
        {"in inch inches \" '' 吋 英吋 英寸 インチ zoll", 25'400'000},
        {"ft foot feet 呎 英尺 英呎", 304'800'000},
        {"um micron microns 微米", 1'000},
    }};
    if (word.starts_with('(') && word.ends_with(')'))
        word = word.substr(1, word.size() - 2);
    if (word.ends_with('.'))
        word.remove_suffix(1);
    const auto unit = std::ranges::find_if(units, [&](const auto &entry) { return isListed(word, entry.first); });
    return unit == units.end() ? std::nullopt : std::optional(unit->second);
}

std::optional<std::int64_t> countUnitOf(std::string_view word)
{
    constexpr std::string_view pieces = "pcs pc pce piece pieces ea each nos set sets unit units panel panels 片 件 個 "
                                        "个 枚 台 臺 塊 块 stk stück 개";
    constexpr std::array<std::pair<std::string_view, std::int64_t>, 17> multiples{{
        {"", 1},
        {"k", 1'000},
        {"kk", 1'000'000},
        {"千", 1'000},
        {"仟", 1'000},
        {"萬", 10'000},
        {"万", 10'000},
        {"百", 100},
        {"百萬", 1'000'000},
        {"百万", 1'000'000},
        {"thousand", 1'000},
        {"thousands", 1'000},
        {"million", 1'000'000},
        {"millions", 1'000'000},
        {"1000", 1'000},
        {"000", 1'000},
        {"10k", 10'000},
    }};
    if (word.ends_with('.'))
        word.remove_suffix(1);
    for (const auto &[prefix, multiple] : multiples) {
        if (word.starts_with(prefix) && !word.empty()
            && (word == prefix || isListed(withoutSpaces(word.substr(prefix.size())), pieces)))
            return multiple;
    }
    return std::nullopt;
}

std::optional<std::int64_t> ownLengthUnit(const WrittenNumber &number)
{
    if (number.suffix.empty() || lengthUnitOf(number.suffix))
        return lengthUnitOf(number.suffix);
    throw Error(Message("cell.not-length-unit", "\"%1\" is not a unit of length.").arg(excerpt(number.suffix)));
}

std::optional<std::int64_t> ownCountUnit(const WrittenNumber &number)
{
    if (number.suffix.empty() || countUnitOf(number.suffix))
        return countUnitOf(number.suffix);
    throw Error(Message("cell.not-count-unit", "\"%1\" does not count panels.").arg(excerpt(number.suffix)));
}

std::optional<DecimalSign> plausibleSign(const WrittenNumber &number, std::int64_t nanometresPerUnit)
{
    for (const DecimalSign sign : {DecimalSign::Point, DecimalSign::Comma}) {
        const Wide nanometres = Wide(parseScaled(number.reading(sign), 1000)) * nanometresPerUnit / 1000;
        if (nanometres >= 5'000'000 && nanometres < 5'000'000'000)
            return sign;
    }
    return std::nullopt;
}

} // namespace glassplan

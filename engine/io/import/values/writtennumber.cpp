#include "writtennumber.h"

#include "message.h"
#include "textfolding.h"
#include "words.h"

#include <algorithm>
#include <charconv>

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

double WrittenNumber::roughly() const
{
    const std::string text = reading(DecimalSign::Point);
    double value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
}

bool WrittenNumber::isMistyped() const
{
    return !suffix.empty() && suffix.find_first_not_of("oli0123456789.,") == std::string::npos && !countUnitOf(suffix);
}

std::optional<WrittenNumber> scanNumber(std::string_view text)
{
    std::string plain = folded(text);
    if (const std::size_t open = plain.find("(+");
        open != std::string::npos && plain.find('/', open) < plain.find(')', open) && plain.ends_with(')'))
        plain.erase(open);
    for (const std::string_view sign : {"±", "+/-"}) {
        if (const std::size_t at = plain.find(sign); at != std::string::npos)
            plain.erase(at, plain.find_first_not_of("0123456789., ", at + sign.size()) - at);
    }
    return scanFolded(plain);
}

WrittenNumber requireNumber(std::string_view text)
{
    if (const std::optional<WrittenNumber> number = scanNumber(text); number && !number->isMistyped())
        return *number;
    if (tidied(text).empty())
        throw Error(Message("cell.empty", "It is empty."));
    throw Error(Message("number.malformed", "\"%1\" is not a number.").arg(excerpt(text)));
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

std::string symbolOfUnit(std::int64_t nanometres)
{
    const auto unit = std::ranges::find(allUnits, nanometres, nanometresPer);
    return unit != allUnits.end() ? unitSymbol(*unit) : nanometres == 1000 ? "µm" : "ft";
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

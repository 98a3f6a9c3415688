#include "typedvalues.h"

#include "message.h"
#include "textfolding.h"
#include "writtennumber.h"

namespace glassplan {

namespace {

Length lengthOf(const WrittenNumber &number, Unit unit)
{
    const std::int64_t scale = ownLengthUnit(number).value_or(nanometresPer(unit));
    // A typed point is always the decimal sign, since that is how lengths are shown: an edge may be 1.125 mm.
    const bool hasComma = number.isAmbiguous() && number.reading(DecimalSign::Comma).find('.') != std::string::npos;
    const DecimalSign sign = hasComma ? plausibleSign(number, scale).value_or(DecimalSign::Point) : DecimalSign::Point;
    return Length::fromNanometres(parseScaled(number.reading(sign), scale));
}

Error notANumber(std::string_view text)
{
    return Error(Message("number.malformed", "\"%1\" is not a number.").arg(excerpt(text)));
}

} // namespace

Length parseTypedLength(std::string_view text, Unit unit)
{
    return lengthOf(requireNumber(text), unit);
}

std::pair<Length, Length> parseTypedSize(std::string_view text, Unit unit)
{
    const auto [width, height] = requireSize(text);
    return {lengthOf(width, unit), lengthOf(height, unit)};
}

std::int64_t parseTypedCount(std::string_view text)
{
    const WrittenNumber number = requireNumber(text);
    const std::int64_t multiple = ownCountUnit(number).value_or(1);
    const std::string reading = number.reading(DecimalSign::Point);
    if (number.isAmbiguous() && multiple == 1 && reading.find('.') != std::string::npos) {
        throw Error(Message("cell.count-with-point", "%1 is not a whole number. For %2, leave out the point.")
                        .arg(reading)
                        .arg(number.reading(DecimalSign::Comma)));
    }
    return parseScaled(reading, multiple);
}

Decimal parseTypedDecimal(std::string_view text)
{
    const WrittenNumber number = requireNumber(text);
    if (!number.suffix.empty())
        throw notANumber(text);
    return parseDecimal(number.reading(DecimalSign::Point));
}

Decimal parseTypedShare(std::string_view text)
{
    const WrittenNumber number = requireNumber(text);
    if (!number.suffix.empty() && number.suffix != "%")
        throw notANumber(text);
    // No share is in the thousands.
    const bool hasComma = number.reading(DecimalSign::Comma).find('.') != std::string::npos;
    const std::string reading = number.reading(hasComma ? DecimalSign::Comma : DecimalSign::Point);
    // 1.05 is more likely a wrong share than a yield of one percent.
    const bool percent = number.suffix == "%" || parseDecimal(reading) >= Decimal::whole(2);
    return Decimal::fromBillionths(parseScaled(reading, percent ? Decimal::scale / 100 : Decimal::scale));
}

bool parseTypedYesNo(std::string_view text)
{
    const std::string word = folded(text);
    if (isListed(word, "yes y true t 1 ok ✓ ✔ √ ○ 是 可 可以 允許 允许 はい ja"))
        return true;
    if (isListed(word, "no n false f 0 ✗ locked 否 不 不可 不可以 不允許 不允许 禁止 いいえ nein"))
        return false;
    throw Error(Message("cell.not-yes-no", "\"%1\" is neither yes nor no.").arg(excerpt(text)));
}

} // namespace glassplan

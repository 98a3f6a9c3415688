#include "typedvalues.h"

#include "message.h"
#include "textfolding.h"
#include "words.h"
#include "writtensize.h"

#include <limits>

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
    const WrittenSize size = requireSize(text);
    return {lengthOf(size.first, unit), lengthOf(size.second, unit)};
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

std::int64_t parseTypedSurplus(std::string_view text, std::int64_t quantity)
{
    if (requireNumber(text).suffix != "%")
        return parseTypedCount(text);
    const Decimal share = parseTypedShare(text);
    if (share < Decimal())
        throw Error(Message("job.negative", "It cannot be negative, but is %1.").arg(excerpt(text)));
    if (quantity <= 0 || quantity > limits::quantity)
        throw Error(Message("cell.percent-of-nothing", "A percentage needs the quantity first."));
    return static_cast<std::int64_t>(
        std::min<Wide>(Wide(share.billionths()) * quantity / Decimal::scale, std::numeric_limits<std::int64_t>::max()));
}

Edge parseTypedEdge(std::string_view text, Unit unit)
{
    const std::vector<std::string> pieces = splitAt(folded(text), "/");
    if (pieces.size() < 2)
        return Edge::all(parseTypedLength(text, unit));
    std::vector<Length> sides(pieces.size());
    std::ranges::transform(pieces, sides.begin(),
                           [&](const std::string &piece) { return parseTypedLength(piece, unit); });
    if (sides.size() != 4) {
        throw Error(
            Message("cell.edges", "Give one edge for all sides, or four as left / right / bottom / top, not \"%1\".")
                .arg(excerpt(text)));
    }
    return {sides[0], sides[1], sides[2], sides[3]};
}

Parts parseTypedParts(std::string_view text)
{
    const auto sides = scanSize(text);
    if (folded(text) == "1")
        return {};
    if (!sides || !sides->first.suffix.empty() || !sides->second.suffix.empty()) {
        throw Error(Message("cell.parts", "Give the parts across and up, such as 2 × 1 for halves, not \"%1\".")
                        .arg(excerpt(text)));
    }
    return {parseWhole(sides->first.reading(DecimalSign::Point)),
            parseWhole(sides->second.reading(DecimalSign::Point))};
}

bool parseTypedYesNo(std::string_view text)
{
    const std::string word = folded(text);
    if (means(word, Sense::Yes | Sense::No))
        return means(word, Sense::Yes);
    throw Error(Message("cell.not-yes-no", "\"%1\" is neither yes nor no.").arg(excerpt(text)));
}

std::string formatEdge(const Edge &edge, Unit unit)
{
    std::string text = formatLength(edge.left, unit);
    for (const Length side : {edge.right, edge.bottom, edge.top})
        text += edge.isEven() ? "" : " / " + formatLength(side, unit);
    return text;
}

std::string formatParts(Parts parts)
{
    return std::to_string(parts.across) + " × " + std::to_string(parts.up);
}

} // namespace glassplan

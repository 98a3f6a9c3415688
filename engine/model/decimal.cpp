#include "decimal.h"

#include "message.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <optional>

namespace glassplan {

namespace {

// digits × 10^exponent, with no zero at either end of the digits
struct Scientific
{
    bool negative = false;
    std::string digits;
    std::int64_t exponent = 0;
};

bool takeSign(std::string_view &text)
{
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+'))
        text.remove_prefix(1);
    return negative;
}

std::string_view takeDigits(std::string_view &text)
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

std::optional<Scientific> split(std::string_view text)
{
    Scientific number;
    number.negative = takeSign(text);
    number.digits = takeDigits(text);
    if (text.starts_with('.')) {
        text.remove_prefix(1);
        const std::string_view fraction = takeDigits(text);
        number.digits += fraction;
        number.exponent = -std::ssize(fraction);
    }
    if (text.starts_with('e') || text.starts_with('E')) {
        text.remove_prefix(1);
        const bool negative = takeSign(text);
        const std::string_view digits = takeDigits(text);
        if (digits.empty())
            return std::nullopt;
        std::int64_t power = 0;
        for (const char digit : digits)
            power = std::min<std::int64_t>(power * 10 + (digit - '0'), 1'000'000'000);
        number.exponent += negative ? -power : power;
    }
    if (number.digits.empty() || !text.empty())
        return std::nullopt;
    number.digits.erase(0, number.digits.find_first_not_of('0'));
    for (; number.digits.ends_with('0'); number.digits.pop_back())
        ++number.exponent;
    return number;
}

Wide powerOfTen(std::int64_t exponent)
{
    Wide power = 1;
    for (; exponent > 0; --exponent)
        power *= 10;
    return power;
}

std::string shortened(std::string_view text)
{
    std::size_t end = 40;
    if (text.size() <= end)
        return std::string(text);
    while (end > 0 && (text[end] & 0xC0) == 0x80)
        --end;
    return std::string(text.substr(0, end)) + "…";
}

std::string withoutTrailingZeros(std::string text)
{
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.ends_with('.'))
            text.pop_back();
    }
    return text == "-0" ? "0" : text;
}

} // namespace

double fromBillionths(Wide billionths)
{
    const Wide whole = billionths / Decimal::scale;
    if (billionths % Decimal::scale == 0)
        return static_cast<double>(whole);
    return static_cast<double>(billionths) / Decimal::scale;
}

std::int64_t parseScaled(std::string_view text, std::int64_t scale)
{
    const std::optional<Scientific> number = split(text);
    if (!number)
        throw Error(Message("number.malformed", "\"%1\" is not a number.").arg(shortened(text)));
    if (number->digits.empty())
        return 0;
    const Message tooLarge = Message("number.too-large", "%1 is too large.").arg(shortened(text));
    Message tooFine = scale == 1 ? Message("number.fractional", "%1 is not a whole number.")
                                 : Message("number.too-fine", "%1 has too many decimals. Round it.");
    tooFine.arg(shortened(text));
    if (std::ssize(number->digits) + number->exponent > 19)
        throw Error(tooLarge);
    if (number->exponent < -9)
        throw Error(tooFine);
    Wide value = 0;
    for (const char digit : number->digits)
        value = value * 10 + (digit - '0');
    value *= powerOfTen(number->exponent) * scale;
    const Wide divisor = powerOfTen(-number->exponent);
    if (value % divisor != 0)
        throw Error(tooFine);
    value /= divisor;
    if (value > powerOfTen(18))
        throw Error(tooLarge);
    return static_cast<std::int64_t>(number->negative ? -value : value);
}

std::int64_t parseWhole(std::string_view text)
{
    return parseScaled(text, 1);
}

Decimal parseDecimal(std::string_view text)
{
    return Decimal::fromBillionths(parseScaled(text, Decimal::scale));
}

std::string formatScaled(Wide value, std::int64_t scale, int decimals)
{
    std::string text;
    const auto addDigits = [&](auto rest) {
        for (int place = 0; rest > 0 || place <= decimals; ++place, rest /= 10) {
            if (place == decimals)
                text += '.';
            text += static_cast<char>('0' + rest % 10);
        }
    };
    // A plan's file holds millions of lengths, and dividing 128 bits takes ten times as long.
    const Wide rounded = ((value < 0 ? -value : value) * powerOfTen(decimals) + scale / 2) / scale;
    if (rounded >> 64 == 0)
        addDigits(static_cast<std::uint64_t>(rounded));
    else
        addDigits(rounded);
    if (value < 0)
        text += '-';
    std::reverse(text.begin(), text.end());
    return withoutTrailingZeros(text);
}

std::string formatDecimal(Decimal value)
{
    return formatScaled(value.billionths(), Decimal::scale, 9);
}

std::string formatExactly(double value)
{
    std::array<char, 400> buffer{};
    return {buffer.data(),
            std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed).ptr};
}

std::string formatNumber(double value, int decimals)
{
    std::array<char, 400> buffer{};
    char *first = buffer.data();
    char *last = std::to_chars(first, first + buffer.size(), value, std::chars_format::fixed, decimals).ptr;
    return withoutTrailingZeros({first, last});
}

std::string formatCost(double cost, int decimals)
{
    constexpr int leastFigures = 5;
    constexpr int mostFigures = 15;
    if (!std::isnormal(cost))
        return formatNumber(cost, 0);
    const int wholeFigures = static_cast<int>(std::floor(std::log10(std::abs(cost)))) + 1;
    if (wholeFigures <= 0)
        return formatNumber(cost, std::min(9, std::max(decimals, leastFigures - wholeFigures)));
    const int lost = std::max(0, wholeFigures - mostFigures);
    return formatNumber(cost / std::pow(10, lost), std::clamp(mostFigures - wholeFigures, 0, decimals))
        + std::string(static_cast<std::size_t>(lost), '0');
}

} // namespace glassplan

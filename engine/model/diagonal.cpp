#include "diagonal.h"

#include "message.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

constexpr double millimetresInInch = 25.4;

} // namespace

std::pair<double, double> parseAspect(std::string_view text)
{
    const Message cause = Message("format.aspect", "Write it as in 16:9.");
    const auto side = [&](std::string_view digits) {
        digits.remove_prefix(std::min(digits.size(), digits.find_first_not_of(' ')));
        try {
            if (const double value = parseDecimal(digits.substr(0, digits.find_last_not_of(' ') + 1)).toDouble();
                value >= 0.01 && value <= 1e5)
                return value;
        } catch (const Error &) {
            throw Error(cause);
        }
        throw Error(cause);
    };
    const std::size_t colon = text.find(':');
    if (colon == std::string_view::npos)
        throw Error(cause);
    return {side(text.substr(0, colon)), side(text.substr(colon + 1))};
}

double checkedDiagonal(Length diagonal)
{
    const double inches = static_cast<double>(diagonal.nanometres()) / static_cast<double>(nanometresPer(Unit::Inch));
    if (inches < 0.1 || inches > 1000)
        throw Error(Message("format.diagonal", "Enter from 0.1 to 1000 inches."));
    return inches;
}

Length checkedBorder(Length border)
{
    if (border < Length() || border > Length::fromMillimetres(1000))
        throw Error(Message("format.border", "Enter from 0 to 1000 mm."));
    return border;
}

std::pair<Length, Length> outlineOf(double diagonalInches, const Format &format)
{
    const auto side = [&](double aspect) {
        const double tenths = diagonalInches * 254 * aspect / std::hypot(format.aspectWidth, format.aspectHeight);
        return Length::fromNanometres(std::llround(tenths) * 100'000) + format.border * 2;
    };
    return {side(format.aspectWidth), side(format.aspectHeight)};
}

double diagonalOf(Length width, Length height, Length border)
{
    const auto picture = [&](Length side) { return std::max(0.0, (side - border * 2).millimetres()); };
    return std::hypot(picture(width), picture(height)) / millimetresInInch;
}

} // namespace glassplan

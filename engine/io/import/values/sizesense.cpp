#include "sizesense.h"

#include "presets.h"
#include "textfolding.h"
#include "words.h"
#include "writtennumber.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

bool isResolution(double width, double height)
{
    constexpr auto resolutions = std::to_array<std::pair<double, double>>({
        {320, 240},   {480, 272},   {640, 480},   {800, 480},   {800, 600},   {1024, 600},  {1024, 768},  {1280, 720},
        {1280, 768},  {1280, 800},  {1280, 1024}, {1360, 768},  {1366, 768},  {1440, 900},  {1600, 720},  {1600, 900},
        {1600, 1200}, {1680, 1050}, {1920, 720},  {1920, 1080}, {1920, 1200}, {1920, 1280}, {2000, 1200}, {2048, 1536},
        {2160, 1080}, {2160, 1440}, {2240, 1400}, {2340, 1080}, {2400, 1080}, {2560, 1080}, {2560, 1440}, {2560, 1600},
        {2880, 1800}, {3440, 1440}, {3840, 2160}, {3840, 2400}, {4096, 2160}, {5120, 2880}, {7680, 4320},
    });
    return std::ranges::count(resolutions, std::pair(std::max(width, height), std::min(width, height))) > 0;
}

bool isSubstrateSize(double width, double height)
{
    return std::ranges::any_of(substratePresets(), [&](const Substrate &preset) {
        return std::minmax({preset.width.millimetres(), preset.height.millimetres()}) == std::minmax({width, height});
    });
}

// A 32-inch screen may have 31.5, and the glass has a border and a ledge for its drivers.
bool suitsDiagonal(double width, double height, double inches)
{
    constexpr double leastShare = 0.94;
    constexpr double mostShare = 1.1;
    constexpr double border = 25;
    const double nominal = inches * 25.4;
    const double diagonal = std::hypot(width, height);
    return diagonal >= leastShare * nominal && diagonal <= mostShare * nominal + border;
}

std::optional<double> markedDiagonalIn(std::string_view text)
{
    const std::string plain = folded(text);
    for (std::size_t first = plain.find_first_of("0123456789"); first != std::string::npos;) {
        const std::size_t end = std::min(plain.find_first_not_of("0123456789.", first), plain.size());
        const WordList after = wordsOf(plain.substr(end));
        const std::optional<WrittenNumber> number = scanNumber(plain.substr(first, end - first));
        const bool isMarked = !after.empty()
            && (lengthUnitOf(after[0]) == nanometresPer(Unit::Inch) || after[0] == "寸"
                || plain.substr(end).starts_with("型") || plain.substr(end).starts_with("吋"));
        // "2 in 1" has none.
        if (number && isMarked && !(after[0] == "in" && after.size() > 1 && after[1] == "1"))
            return number->roughly();
        first = plain.find_first_of("0123456789", end);
    }
    return std::nullopt;
}

std::optional<double> leadingDiagonalIn(std::string_view text)
{
    const std::size_t first = std::min(text.find_first_of("0123456789"), text.size());
    const std::string_view digits = text.substr(first, text.find_first_not_of("0123456789", first) - first);
    return digits.size() == 2 && digits[0] != '0' ? std::optional(static_cast<double>(parseWhole(digits)))
                                                  : std::nullopt;
}

} // namespace glassplan

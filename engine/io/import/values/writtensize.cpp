#include "writtensize.h"

#include "message.h"
#include "textfolding.h"
#include "words.h"

#include <algorithm>
#include <cmath>

namespace glassplan {

namespace {

// One number of a size, with what its label says.
struct Measure
{
    WrittenNumber number;
    SideWord side = SideWord::None;
    bool isThickness = false;
};

// Returns false if the word is no label.
bool takeLabel(const std::string &word, Measure &measure)
{
    if (means(word, Sense::Thickness) || word == "d")
        measure.isThickness = true;
    else if (const std::optional<std::int64_t> side = valueOf(word, Sense::Side))
        measure.side = static_cast<SideWord>(*side);
    else
        return word == "typ";
    return true;
}

std::optional<Measure> scanMeasure(std::string_view text)
{
    const std::size_t start = std::min(text.find_first_of("0123456789.+-"), text.size());
    const std::optional<WrittenNumber> number = scanNumber(text.substr(start));
    if (!number)
        return std::nullopt;
    Measure measure{*number};
    if (!std::ranges::all_of(wordsOf(text.substr(0, start)),
                             [&](const auto &word) { return takeLabel(word, measure); }))
        return std::nullopt;
    if (WordList after = wordsOf(number->suffix);
        std::erase_if(after, [&](const std::string &word) { return takeLabel(word, measure); }) > 0)
        measure.number.suffix = joined(after);
    return measure;
}

// Puts an x between all the numbers of a size.
std::string withTimesSigns(std::string text)
{
    for (const std::string_view sign : {" by ", "乘"}) {
        if (const std::size_t at = text.find(sign); at != std::string::npos)
            text.replace(at, sign.size(), "x");
    }
    std::ranges::replace(text, '*', 'x');
    // "L850 W540"
    if (const std::size_t second = std::min(text.find(" w"), text.find(" h"));
        second != std::string::npos && text.find('x') == std::string::npos && text.find_first_of("lw") == 0)
        text[second] = 'x';
    const std::size_t times = text.find('x');
    // "(850 x 540)" and "40in (850 x 540)"
    if (const std::size_t open = text.find('(');
        times != std::string::npos && open < times && text.find(')') + 1 == text.size())
        return text.substr(open + 1, text.size() - open - 2);
    // "850x540 t0.5" and "850x540 (0.5t)"
    if (const std::size_t gap = text.find_last_of(" (/");
        gap != std::string::npos && gap > times + 2 && times == text.rfind('x')) {
        if (const std::optional<Measure> last = scanMeasure(text.substr(gap + 1)); last && last->isThickness)
            text[gap] = 'x';
    }
    return text;
}

} // namespace

std::optional<WrittenSize> scanSize(std::string_view text)
{
    const std::string plain = withTimesSigns(folded(text));
    const std::ptrdiff_t signs = std::ranges::count(plain, 'x');
    if (signs < 1 || signs > 2)
        return std::nullopt;
    std::vector<Measure> measures;
    for (const std::string &piece : splitAt(plain, "x")) {
        const std::optional<Measure> measure = scanMeasure(piece);
        if (!measure)
            return std::nullopt;
        measures.push_back(*measure);
    }
    std::optional<WrittenNumber> thickness;
    if (measures.size() == 3) {
        constexpr double thickestCell = 3; // mm, with both sheets of glass and the polarisers
        const auto found = std::ranges::find_if(measures.rbegin(), measures.rend(), [](const Measure &measure) {
            return measure.isThickness || (measure.number.roughly() < thickestCell && measure.side == SideWord::None)
                || glassThicknessOf(measure.number.reading(DecimalSign::Point));
        });
        // The thickness is in millimetres whatever the sides are in.
        if (found == measures.rend() || (!found->number.suffix.empty() && found->number.suffix != "mm"))
            return std::nullopt;
        thickness = found->number;
        measures.erase(std::prev(found.base()));
    }
    if (measures[0].isThickness || measures[1].isThickness)
        return std::nullopt;
    const bool namesSides = measures[0].side != SideWord::None && measures[1].side != SideWord::None;
    if (namesSides && measures[0].side > measures[1].side)
        std::swap(measures[0], measures[1]);
    WrittenSize size{measures[0].number, measures[1].number, thickness, namesSides};
    if (size.second.suffix.empty())
        size.second.suffix = size.first.suffix.empty() && thickness ? thickness->suffix : size.first.suffix;
    if (size.first.suffix.empty())
        size.first.suffix = size.second.suffix;
    return size;
}

WrittenSize requireSize(std::string_view text)
{
    if (const auto size = scanSize(text); size && !size->first.isMistyped() && !size->second.isMistyped())
        return *size;
    throw Error(Message("cell.not-size", "\"%1\" is not a size of two numbers, such as 850 × 540.").arg(excerpt(text)));
}

std::optional<std::string> glassThicknessOf(std::string_view text)
{
    constexpr double thickestGlass = 1.1;
    const std::optional<Measure> measure = scanMeasure(folded(text));
    if (!measure || (!measure->number.suffix.empty() && measure->number.suffix != "mm"))
        return std::nullopt;
    const double thickness = measure->number.roughly();
    if (thickness <= 0 || thickness == 1 || thickness > thickestGlass)
        return std::nullopt;
    return formatScaled(std::llround(thickness * 1000), 1000, 3);
}

} // namespace glassplan

#include "columncontent.h"

#include "textfolding.h"
#include "words.h"
#include "writtensize.h"

namespace glassplan {

ColumnContent contentOf(std::span<const OrderRow *const> rows, std::size_t column)
{
    ColumnContent content;
    std::set<std::string> seen;
    std::optional<double> step;
    double before = 0;
    for (const OrderRow *row : rows) {
        const OrderCell &cell = (*row)[column];
        double &value = content.values.emplace_back(0);
        if (isBlank(cell))
            continue;
        const std::string text = folded(cell.text);
        const std::optional<WrittenNumber> number = isValue(cell) ? scanNumber(text) : std::nullopt;
        ++content.filled;
        content.distinct = seen.insert(cell.text).second && content.distinct;
        content.sizes += scanSize(text) ? 1U : 0U;
        content.formulas += cell.kind == OrderCell::Kind::Formula || cell.mayBeStale ? 1U : 0U;
        content.lengthUnits += lengthUnitOf(text) && !means(text, Sense::Ditto) ? 1U : 0U;
        content.countUnits += !number && countUnitOf(text) ? 1U : 0U;
        content.thicknesses += glassThicknessOf(text) ? 1U : 0U;
        content.flags += isFlag(text) ? 1U : 0U;
        if (!number)
            continue;
        ++(lengthUnitOf(number->suffix) ? content.lengths : content.numbers);
        value = number->roughly() * static_cast<double>(countUnitOf(number->suffix).value_or(1));
        step = step.value_or(value == 10 && column < 2 ? 10 : 1);
        content.countsUp = content.countsUp && (content.numbers == 1 || value == before + *step);
        before = value;
    }
    content.countsUp = content.countsUp && content.numbers > 2;
    return content;
}

bool isValue(const OrderCell &cell)
{
    if (cell.kind == OrderCell::Kind::Date
        || cell.text.find_first_not_of("abcdefghijklmnopqrstuvwxyz ") == std::string::npos)
        return false;
    const std::optional<WrittenNumber> number = scanNumber(cell.text);
    return number ? number->suffix.empty() || lengthUnitOf(number->suffix) || countUnitOf(number->suffix)
                  : scanSize(cell.text).has_value();
}

std::size_t valuesIn(const OrderRow &row)
{
    return static_cast<std::size_t>(std::ranges::count_if(row.cells, isValue));
}

bool isBlank(const OrderCell &cell)
{
    constexpr std::size_t longestDash = 6;
    return cell.text.size() <= longestDash && folded(cell.text).find_first_not_of("-/") == std::string::npos;
}

bool isFlag(std::string_view text)
{
    const std::string word = folded(text);
    return means(word, Sense::Yes | Sense::No) || isListed(word, "x v * ● △ ☑ ☐ ■ □");
}

} // namespace glassplan

#include "candidates.h"

#include "celltopics.h"
#include "substratenames.h"
#include "textfolding.h"

namespace glassplan {

namespace {

// "Material" is a type of glass if another column has the name, unless it may be a code for each product.
bool holdsGlassTypes(const OrderTable &table, std::size_t at)
{
    const TableColumn &column = table[at];
    if (column.heading.role == ColumnRole::GlassType)
        return column.content.isText();
    if (column.heading.words.size() != 1 || !column.heading.mentions(Sense::Material) || holdsPartNumbers(table, at))
        return false;
    const auto anyCell = [&](const auto &suits) {
        return std::ranges::any_of(table.samples, [&](const OrderRow *row) { return suits((*row)[at].text); });
    };
    const auto isName = [&](const TableColumn &other) { return &other != &column && other.heading.nameRank > 0; };
    const auto hasDigit = [](const std::string &text) { return std::ranges::any_of(text, isDigit); };
    return anyCell([](const std::string &text) { return !glassNamedIn(text).empty(); })
        || (std::ranges::any_of(table.columns, isName) && (!column.content.distinct || !anyCell(hasDigit)));
}

bool holdsRole(const OrderTable &table, std::size_t at, ColumnRole role, const std::vector<Substrate> &substrates)
{
    const Heading &heading = table[at].heading;
    const ColumnContent &content = table[at].content;
    const bool isHeaded = heading.role == role && content.filled > 0;
    switch (role) {
    case ColumnRole::Unit:
        // 單位 is also a firm or a department, so a heading that says more must be borne out by a cell.
        return (content.isUnits()
                && (heading.mentions(Sense::Unit)
                    || !heading.mentions(Sense::Remark | Sense::Customer | Sense::Kind | Sense::Detail | Sense::Place
                                         | Sense::Name)))
            || (heading.mentions(Sense::Unit) && content.isText() && content.filled > 0 && !heading.units.length
                && ((heading.role != ColumnRole::Unused && heading.role != ColumnRole::Name && heading.unknown.empty())
                    || content.lengthUnits + content.countUnits > 0));
    case ColumnRole::Rotate: // Other values are asked about.
        return isHeaded && std::ranges::all_of(table.samples, [&](const OrderRow *row) {
                   return isBlank((*row)[at]) || means(folded((*row)[at].text), Sense::Yes | Sense::No);
               });
    case ColumnRole::Due:
        return isHeaded
            && (holdsDates(table, at)
                || (heading.rank > 1 && (heading.mentions(Sense::Date) || !heading.mentions(Sense::Volume))));
    case ColumnRole::Thickness: // The third of three sides may be it.
        return isHeaded || (heading.role == ColumnRole::Width && content.isThicknesses());
    case ColumnRole::GlassType:
        return content.filled > 0 && holdsGlassTypes(table, at);
    case ColumnRole::Substrates:
        return isHeaded && std::ranges::all_of(table.samples, [&](const OrderRow *row) {
                   return isBlank((*row)[at]) || substratesNamedIn((*row)[at].text, substrates);
               });
    default:
        return isHeaded;
    }
}

bool haveSameCells(const OrderTable &table, std::size_t one, std::size_t other)
{
    return std::ranges::all_of(table.samples,
                               [&](const OrderRow *row) { return (*row)[one].text == (*row)[other].text; });
}

// Whether the rows of one name all have one size.
bool namesOneSize(const OrderTable &table, std::size_t column, const ColumnList &size)
{
    std::map<std::string, std::string> sizeOfName;
    return size.empty() || std::ranges::all_of(table.samples, [&](const OrderRow *row) {
               const std::string sides = (*row)[size.front()].text + ' ' + (*row)[size.back()].text;
               return (*row)[column].text.empty() || sides == " "
                   || sizeOfName.emplace((*row)[column].text, sides).first->second == sides;
           });
}

} // namespace

std::vector<Candidate> optionalCandidates(const OrderTable &table, const ColumnMap &map, ColumnRole role,
                                          const std::vector<Substrate> &substrates)
{
    std::vector<Candidate> found;
    for (std::size_t at = 0; at < table.columns.size(); ++at) {
        const auto isTwin = [&](const Candidate &other) { return haveSameCells(table, at, other.columns.front()); };
        if (map.isUnused(at) && holdsRole(table, at, role, substrates) && std::ranges::none_of(found, isTwin))
            found.push_back({{at}});
    }
    const auto merit = [&](const Candidate &candidate) {
        const TableColumn &column = table[candidate.columns.front()];
        return role == ColumnRole::Unit ? static_cast<int>(column.content.lengthUnits > 0)
                                        : static_cast<int>(column.heading.rank > 1);
    };
    std::ranges::stable_sort(found, std::greater(), merit);
    // A unit beside a number is found there, so of several columns the one for both sides is enough. And a month
    // beside a due date only repeats it.
    while (found.size() > 1 && (role == ColumnRole::Unit || merit(found.back()) < merit(found.front())))
        found.pop_back();
    return found;
}

ColumnList nameColumn(const OrderTable &table, const ColumnMap &map)
{
    ColumnList chosen;
    int bestMerit = 0;
    for (std::size_t at = 0; at < table.columns.size(); ++at) {
        const Heading &heading = table[at].heading;
        const ColumnContent &content = table[at].content;
        if (!map.isUnused(at) || content.filled == 0 || (content.isUnits() && heading.nameRank == 0))
            continue;
        const bool isLabel = content.numbers * 2 < content.filled;
        int merit = 0;
        if (heading.nameRank > 0) {
            // "Item" may also number the lines, or tell demand from supply.
            const bool isSure = heading.nameRank >= sureRank || heading.mentions(Sense::Number)
                || (isLabel && !heading.mentions(Sense::Kind));
            merit = 2 + 2 * heading.nameRank - (heading.unknown.empty() ? 0 : 1);
            merit += content.countsUp || !namesOneSize(table, at, map.sizeColumns()) ? 0
                : content.distinct && heading.nameRank >= sureRank                   ? 40
                : isSure                                                             ? 20
                                                                                     : 10;
        } else if (heading.role == ColumnRole::Size && content.distinct) {
            merit = 2;
        } else if (isLabel && (at == 0 ? content.distinct : table.headerRow == 0)
                   && !heading.mentions(Sense::Customer | Sense::Kind | Sense::Status | Sense::Date)) {
            merit = 1;
        }
        if (merit > bestMerit) {
            bestMerit = merit;
            chosen = {at};
        }
    }
    return chosen;
}

bool holdsPartNumbers(const OrderTable &table, std::size_t column)
{
    constexpr std::ptrdiff_t leastDigits = 4; // A type of glass such as AN100 has fewer.
    return std::ranges::any_of(table.samples, [&](const OrderRow *row) {
        return std::ranges::count_if((*row)[column].text, isDigit) >= leastDigits;
    });
}

bool holdsDates(const OrderTable &table, std::size_t column)
{
    const auto isDate = [&](const OrderRow *row) { return dateIn((*row)[column], table[column]).has_value(); };
    return table[column].content.filled < 2 * static_cast<std::size_t>(std::ranges::count_if(table.samples, isDate));
}

std::optional<WrittenDate> dateIn(const OrderCell &cell, const TableColumn &column, std::optional<DateOrder> order)
{
    if (cell.text.empty() || cell.text.size() > 2 || !std::ranges::all_of(cell.text, isDigit))
        return scanDate(cell.text, order);
    for (const std::string &word : column.heading.words) {
        const auto grain = static_cast<Grain>(valueOf(word, Sense::Calendar).value_or(0));
        if (grain == Grain::Week || grain == Grain::Month)
            return scanDate((grain == Grain::Week ? "week " : "month ") + cell.text);
    }
    return std::nullopt;
}

} // namespace glassplan

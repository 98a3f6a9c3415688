#include "columnmap.h"

#include "textfolding.h"

namespace glassplan {

namespace {

bool exclude(ColumnRole one, ColumnRole other)
{
    return one == other || (isSide(one) && other == ColumnRole::Size) || (one == ColumnRole::Size && isSide(other));
}

std::optional<ColumnList> parseColumns(const std::string &text)
{
    ColumnList columns;
    for (const std::string &range : splitAt(text == "none" ? "" : text, "+")) {
        ColumnList ends;
        for (const std::string &letters : splitAt(range, ":-")) {
            const std::int64_t column = columnOfLetters(letters);
            if (column < 0 || folded(columnLetters(static_cast<std::size_t>(column))) != letters)
                return std::nullopt;
            ends.push_back(static_cast<std::size_t>(column));
        }
        if (ends.empty() || ends.size() > 2 || ends.front() > ends.back())
            return std::nullopt;
        for (std::size_t column = ends.front(); column <= ends.back(); ++column)
            columns.push_back(column);
    }
    return text.empty() ? std::nullopt : std::optional(columns);
}

} // namespace

ColumnRole ColumnMap::roleOf(std::size_t column) const
{
    const auto found = m_roles.find(column);
    return found == m_roles.end() ? ColumnRole::Unused : found->second;
}

ColumnList ColumnMap::columnsOf(ColumnRole role) const
{
    ColumnList columns;
    for (const auto &[column, itsRole] : m_roles) {
        if (itsRole == role)
            columns.push_back(column);
    }
    return columns;
}

std::optional<std::size_t> ColumnMap::columnOf(ColumnRole role) const
{
    const auto found = std::ranges::find_if(m_roles, [&](const auto &entry) { return entry.second == role; });
    return found == m_roles.end() ? std::nullopt : std::optional(found->first);
}

ColumnList ColumnMap::sizeColumns() const
{
    const std::optional<std::size_t> width = columnOf(ColumnRole::Width);
    const std::optional<std::size_t> height = columnOf(ColumnRole::Height);
    return width && height ? ColumnList{*width, *height} : columnsOf(ColumnRole::Size);
}

ColumnList ColumnMap::periodColumns() const
{
    ColumnList columns = columnsOf(ColumnRole::Quantity);
    return columns.size() > 1 && !addsUpQuantities ? columns : ColumnList();
}

void ColumnMap::assign(ColumnRole role, const ColumnList &columns)
{
    std::erase_if(m_roles, [&](const auto &entry) {
        return columns.empty() ? entry.second == role : exclude(entry.second, role);
    });
    for (const std::size_t column : columns)
        m_roles[column] = role;
}

void ColumnMap::assignSize(const ColumnList &columns)
{
    assign(columns.size() == 1 ? ColumnRole::Size : ColumnRole::Width, {columns.front()});
    if (columns.size() > 1)
        assign(ColumnRole::Height, {columns.back()});
}

NamedColumns parseNamedColumns(std::string_view list)
{
    std::vector<std::string> keys;
    std::ranges::transform(roleTable(), std::back_inserter(keys), &RoleNames::key);
    NamedColumns named;
    ColumnMap map;
    for (const std::string &item : splitAt(list, ",")) {
        const std::size_t equals = std::min(item.find('='), item.size());
        const ColumnRole role = roleTable()[indexAmong(keys, tidied(item.substr(0, equals)))].role;
        const std::optional<ColumnList> columns = parseColumns(folded(item.substr(std::min(equals + 1, item.size()))));
        const std::size_t usedBefore = map.used().size();
        map.assign(role, columns.value_or(ColumnList()));
        if (!columns || map.used().size() != usedBefore + columns->size()
            || (columns->size() > 1 && role != ColumnRole::Quantity))
            throw Error(
                Message("usage.column", "\"%1\" needs the letter of a column of its own, as in width=B.").arg(item));
        named[role] = map.columnsOf(role);
    }
    return named;
}

std::string formatNamedColumns(const NamedColumns &named)
{
    std::string list;
    for (const auto &[role, columns] : named)
        list += (list.empty() ? "" : ",") + roleKey(role) + '=' + formatColumns(columns);
    return list;
}

std::string formatColumns(const ColumnList &columns)
{
    std::string text;
    for (std::size_t at = 0; at < columns.size(); ++at) {
        const bool continues = at > 0 && columns[at] == columns[at - 1] + 1;
        const bool goesOn = at + 1 < columns.size() && columns[at + 1] == columns[at] + 1;
        if (!continues || !goesOn)
            text += (continues ? ":" : at > 0 ? "+" : "") + columnLetters(columns[at]);
    }
    return text.empty() ? "none" : text;
}

} // namespace glassplan

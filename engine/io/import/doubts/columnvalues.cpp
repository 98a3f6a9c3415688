#include "columnvalues.h"

#include "textfolding.h"

namespace glassplan {

namespace {

Message rowsWith(const ColumnValues::Value &value)
{
    return value.text.empty() ? Message("choice.blank-rows", "the rows where it is empty")
                              : Message("choice.rows-with", "the rows with \"%1\"").arg(excerpt(value.text));
}

// A key is typed on a command line, so it has nothing that a shell would act on within quotes.
std::string keyWith(const char *effect, const ColumnValues::Value &value)
{
    std::string text = excerpt(folded(value.text));
    std::ranges::replace_if(
        text, [](char byte) { return std::string_view("\"$`\\!%").find(byte) != std::string_view::npos; }, '_');
    return effect + (':' + text);
}

} // namespace

ColumnValues::ColumnValues(OrderLines &lines, std::size_t column)
    : m_table(lines.table)
    , m_index(column)
    , m_lines(lines.ordering())
{
    std::map<std::string, std::size_t> indexOf;
    for (OrderLine *line : m_lines) {
        const std::string text = isBlank(line->row[column]) ? "" : line->row[column].text;
        const auto [entry, isNew] = indexOf.emplace(folded(text), m_values.size());
        if (isNew)
            m_values.push_back({text, {}});
        m_values[entry->second].lines.push_back(line);
    }
}

bool ColumnValues::all(const std::function<bool(const std::string &)> &suits) const
{
    return std::ranges::all_of(m_values, [&](const Value &value) { return value.text.empty() || suits(value.text); });
}

Lines ColumnValues::linesSaying(const std::function<bool(std::string_view)> &says) const
{
    Lines lines;
    for (const Value &value : m_values) {
        if (says(value.text))
            lines.insert(lines.end(), value.lines.begin(), value.lines.end());
    }
    std::ranges::sort(lines);
    return linesWhere(lines, &OrderLine::orders);
}

std::string ColumnValues::quoted(const Lines &lines) const
{
    WordList texts;
    for (const OrderLine *line : lines) {
        if (std::string text = excerpt(line->row[m_index].text);
            texts.size() < mostOffered && std::ranges::count(texts, text) == 0)
            texts.push_back(std::move(text));
    }
    return listOf(texts);
}

RowQuestion ColumnValues::question(const std::string &kind, const Message &cause, const Lines &about,
                                   std::optional<Choice> first) const
{
    std::set<std::string> texts;
    for (const OrderLine *line : about)
        texts.insert(folded(line->row[m_index].text));
    return {
        {kind + '-' + columnLetters(m_index), located(m_table.describe(m_index), cause), {}, {m_index}, listOf(texts)},
        std::move(first).value_or(changesNothing())};
}

std::span<const ColumnValues::Value> ColumnValues::offered() const
{
    return std::span(m_values).first(std::min(m_values.size(), mostOffered));
}

void ColumnValues::offerToSkipEach(RowQuestion &question) const
{
    for (const Value &value : m_values.size() > 1 ? offered() : std::span<const Value>())
        question.offerToSkip({keyWith("skip", value), leavingOut(rowsWith(value))}, value.lines);
}

void ColumnValues::offerOnlyEach(RowQuestion &question) const
{
    for (const Value &value : offered()) {
        const auto isOther = [text = folded(value.text)](std::string_view other) { return folded(other) != text; };
        question.offerToSkip({keyWith("only", value), Message("choice.only", "only %1").arg(rowsWith(value))},
                             linesSaying(isOther));
    }
}

void ColumnValues::offerToLockEach(RowQuestion &question) const
{
    for (const Value &value : offered())
        question.offer({keyWith("lock", value), locking(rowsWith(value))}, value.lines, &OrderLine::lock);
}

void ColumnValues::offerAsFamily(RowQuestion &question,
                                 const std::function<std::string(std::string_view)> &familyOf) const
{
    question.offer({"family", Message("choice.family", "it is the family: rows that differ share no substrate")},
                   m_lines, [familyOf, at = m_index](OrderLine &line) {
                       line.addToFamily(isBlank(line.row[at]) ? "" : familyOf(line.row[at].text));
                   });
}

} // namespace glassplan

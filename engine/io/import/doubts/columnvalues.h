#pragma once

#include "rowquestions.h"

namespace glassplan {

// A column that is not read as it stands, the lines that have each of its values, and the choices that follow from
// them.
class ColumnValues
{
public:
    struct Value
    {
        std::string text; // It is empty for a blank cell.
        Lines lines;
    };

    ColumnValues(OrderLines &lines, std::size_t column);

    std::size_t index() const { return m_index; }
    const TableColumn &column() const { return m_table[m_index]; }
    const Lines &lines() const { return m_lines; }
    // These are in the order of their first lines.
    const std::vector<Value> &values() const { return m_values; }
    bool all(const std::function<bool(const std::string &)> &suits) const; // It passes over blank cells.
    Lines linesSaying(const std::function<bool(std::string_view)> &says) const;
    std::string quoted(const Lines &lines) const;

    // Its id is the kind and the column's letter. An answer holds for a later sheet if `about` has the same values
    // there.
    RowQuestion question(const std::string &kind, const Message &cause, const Lines &about,
                         std::optional<Choice> first = {}) const;
    void offerToSkipEach(RowQuestion &question) const;
    void offerOnlyEach(RowQuestion &question) const;
    void offerToLockEach(RowQuestion &question) const;
    void offerAsFamily(RowQuestion &question, const std::function<std::string(std::string_view)> &familyOf) const;

    // There is a choice for so many of the values.
    static constexpr std::size_t mostOffered = 6;

private:
    std::span<const Value> offered() const;

    const OrderTable &m_table;
    std::size_t m_index;
    Lines m_lines;
    std::vector<Value> m_values;
};

} // namespace glassplan

#pragma once

#include "ordercolumns.h"

namespace glassplan {

// Tells from its cells alone whether a row of a table can be a panel.
class RowShape
{
public:
    RowShape(const OrderSheet &sheet, const ColumnMap &map);

    std::size_t width() const { return m_width; } // It equals height() where one column holds the size.
    std::size_t height() const { return m_height; }
    std::size_t quantity() const { return m_quantity; }
    const std::vector<std::string> &headings() const { return m_headings; }

    bool repeatsHeader(const OrderRow &row) const;
    bool startsAnotherTable(const OrderRow &row) const;
    // A remark is a section's title, a footnote or a line for signatures.
    bool isRemark(const OrderRow &row) const;
    // Why a text file's fields are not under their headings, as in "40in,850,540,1,000".
    std::optional<Message> displacement(const OrderRow &row) const;

private:
    bool hasValue(const OrderRow &row) const;

    const OrderSheet &m_sheet;
    const ColumnMap &m_map;
    std::vector<std::string> m_headings;
    std::size_t m_quantity;
    std::size_t m_width;
    std::size_t m_height;
};

} // namespace glassplan

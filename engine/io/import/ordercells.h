#pragma once

#include "ordercolumns.h"
#include "writtennumber.h"

#include <set>

namespace glassplan {

// What the planner may say about a sheet beyond its columns.
struct OrderSettings
{
    Unit unit = Unit::Millimetre; // It holds for lengths for which the sheet states none.
    std::optional<DecimalSign> decimalSign;
    std::set<std::int64_t> leftOut; // These are the numbers of rows to skip.
};

// Reads the numbers of a sheet. What a number means depends on the rest of it: on the units in the
// title, the header and the row, and on the decimal sign that its other numbers show.
class CellReader
{
public:
    CellReader(const OrderSheet &sheet, const ColumnMap &map, const OrderSettings &settings);

    // The row of units or translations under the header, or 0.
    std::int64_t unitsRow() const { return m_unitsRow; }
    // Whether units were read from a column that has no role.
    bool tookUnitsFrom(std::size_t column) const { return m_unitColumns.contains(column); }
    // Why no row can be read.
    const std::vector<Message> &problems() const { return m_problems; }
    // What was assumed or rounded in the cells read so far.
    const std::vector<Message> &notes() const { return m_notes; }

    // These throw an Error that gives the cause. `side` is Width or Height, also where a Size column holds both.
    Length length(const OrderRow &row, ColumnRole side);
    std::int64_t count(const OrderRow &row, std::size_t column);
    Decimal share(const OrderRow &row, std::size_t column) const;

private:
    void findUnits();
    void takeStatedUnits(std::vector<std::size_t> columns, std::optional<std::int64_t> Heading::*unit);
    void findDecimalSign();
    WrittenNumber sideIn(const OrderRow &row, ColumnRole side) const;
    std::optional<std::int64_t> statedLengthUnit(const OrderRow &row, std::size_t column, const WrittenNumber &number);
    std::string unitOfRow(const OrderRow &row, std::size_t column);
    void noteReading(const OrderCell &cell, const WrittenNumber &number, DecimalSign sign);
    void note(const Message &message);

    const OrderSheet &m_sheet;
    const ColumnMap &m_map;
    const OrderSettings &m_settings;
    std::vector<std::string> m_texts;
    std::vector<Heading> m_headings;
    std::int64_t m_unitsRow = 0;
    std::set<std::int64_t> m_lengthUnitsOfRows;
    std::set<std::size_t> m_unitColumns;
    std::set<DecimalSign> m_provenSigns; // A number such as 85,5 proves its sign.
    std::set<DecimalSign> m_likelySigns; // A length such as 1.000 mm makes one likely.
    bool m_readingIsNoted = false;
    std::vector<Message> m_problems;
    std::vector<Message> m_notes;
};

} // namespace glassplan

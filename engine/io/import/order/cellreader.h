#pragma once

#include "doubts.h"

namespace glassplan {

// Reads the numbers of a table. What a number means depends on the rest of it: on the units in the
// header and the row, and on the decimal sign that its other numbers show.
class CellReader
{
public:
    CellReader(const OrderLines &lines, ColumnUnits units, Inquiry &inquiry);

    // These throw an Error that gives the cause. `side` is Width or Height, also where a Size column holds both.
    Length length(const OrderRow &row, ColumnRole side);
    struct Count
    {
        std::int64_t value = 0;
        bool isRoundedUp = false;

        bool operator==(const Count &) const = default;
    };
    Count count(const OrderRow &row, std::size_t column);
    Decimal share(const OrderRow &row, std::size_t column) const;
    Decimal money(const OrderRow &row, std::size_t column);

private:
    void findDecimalSign();
    std::size_t columnOf(ColumnRole side) const { return side == ColumnRole::Width ? m_sides.front() : m_sides.back(); }
    WrittenNumber sideIn(const OrderRow &row, ColumnRole side) const;
    std::optional<std::int64_t> statedLengthUnit(const OrderRow &row, std::size_t column, const WrittenNumber &number);
    std::string unitOfRow(const OrderRow &row, std::size_t column) const;
    DecimalSign signOfCount(const OrderRow &row, std::size_t column, const WrittenNumber &number,
                            std::int64_t multiple);
    DecimalSign askForSign(const OrderRow &row, std::size_t column, const WrittenNumber &number);
    void noteReading(const OrderCell &cell, const WrittenNumber &number, DecimalSign sign);

    const OrderLines &m_lines;
    const ColumnMap &m_map;
    ColumnUnits m_units;
    Inquiry &m_inquiry;
    const OrderSettings &m_settings;
    ColumnList m_sides;
    std::set<std::int64_t> m_lengthUnitsOfRows;
    std::set<DecimalSign> m_provenSigns; // A number such as 85,5 proves its sign.
    std::set<DecimalSign> m_signsOfCounts; // These are proven by the quantities themselves.
    std::set<DecimalSign> m_likelySigns; // A length such as 1.000 mm makes one likely.
    bool m_hasPlainCount = false; // It shows that the quantities are not all written with three decimals.
    bool m_readingIsNoted = false;
};

} // namespace glassplan

#include "ordersheet.h"

namespace glassplan {

const OrderCell &OrderRow::operator[](std::size_t column) const
{
    static const OrderCell empty;
    return column < cells.size() ? cells[column] : empty;
}

std::size_t OrderSheet::columnCount() const
{
    std::size_t count = 0;
    for (const OrderRow &row : rows) {
        for (std::size_t column = count; column < row.cells.size(); ++column)
            count = row[column].text.empty() ? count : column + 1;
    }
    return count;
}

void SizeCounter::add(std::size_t cells, std::size_t bytes)
{
    m_cells += cells;
    m_bytes += bytes;
    if (m_cells > limits::orderCells) {
        throw Error(Message("order.too-many-cells",
                            "It has more than the limit of %1 cells. Copy the order into a file of its own.")
                        .arg(limits::orderCells));
    }
    if (m_bytes > limits::unpackedMegabytes * 1024 * 1024) {
        throw Error(Message("order.unpacks-too-large",
                            "It unpacks to more than the limit of %1 MB. Copy the order into a file of its own.")
                        .arg(limits::unpackedMegabytes));
    }
}

Message describeRow(std::int64_t number)
{
    return Message("place.row", "row %1").arg(number);
}

std::string columnLetters(std::size_t column)
{
    return (column < 26 ? "" : columnLetters(column / 26 - 1)) + static_cast<char>('A' + column % 26);
}

std::int64_t columnOfLetters(std::string_view reference)
{
    std::int64_t number = 0;
    for (const char character : reference) {
        const int letter = (character | 0x20) - 'a';
        if (letter < 0 || letter >= 26)
            break;
        number = number * 26 + letter + 1;
        if (number > 16384)
            return -1;
    }
    return number - 1;
}

} // namespace glassplan

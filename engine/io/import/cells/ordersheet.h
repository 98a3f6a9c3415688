#pragma once

#include "message.h"

#include <cstdint>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

namespace glassplan {

namespace limits {
inline constexpr std::int64_t orderFileMegabytes = 20;
inline constexpr std::int64_t unpackedMegabytes = 50;
inline constexpr std::int64_t orderCells = 2'000'000;
inline constexpr std::int64_t orderCellBytes = 100'000; // It limits text files. Excel's own cells hold less.
} // namespace limits

using ColumnList = std::vector<std::size_t>; // They count from 0.

struct OrderCell
{
    enum class Kind : std::uint8_t {
        Text,
        Number, // a workbook's number, so a point in it is the decimal sign
        Date, // Its text is as in 2027-01-04, or 2027-01 if its format shows no day.
        Formula, // saved without its result
    };

    std::string text; // It has passed through tidied().
    Kind kind = Kind::Text;
    bool struckOut = false;
    bool merged = false; // It is merged with the cell above, whose text it repeats.
    bool isCalculated = false; // A formula made it, or its format hides its decimals.
    bool mayBeStale = false; // Its formula has a result, which no spreadsheet seems to have calculated.
    std::uint16_t span = 1; // It is merged across so many columns.
    // What the cell shows, if that is more than rounding: a text without its struck and raised runs, or a number as its
    // format scales and adorns it.
    std::optional<std::string> shown = {};
};

struct OrderRow
{
    std::int64_t number = 0; // It counts from 1, as a spreadsheet does.
    std::vector<OrderCell> cells;
    bool hidden = false;

    const OrderCell &operator[](std::size_t column) const; // Beyond the last column, the cell is empty.
};

struct CellComment
{
    std::int64_t row = 0;
    std::size_t column = 0;
    std::string text;
};

// A worksheet or a text file, as text. Blank rows are left out.
struct OrderSheet
{
    std::string name;
    std::string separator; // A worksheet has none.
    std::vector<OrderRow> rows;
    bool hidden = false;
    std::set<std::size_t> hiddenColumns = {};
    std::vector<CellComment> comments = {};

    std::size_t columnCount() const;
};

// Counts what has been read from one file, and throws an Error once that passes a limit.
class SizeCounter
{
public:
    void add(std::size_t cells, std::size_t bytes);

private:
    std::size_t m_cells = 0;
    std::size_t m_bytes = 0;
};

// "row 12"
Message describeRow(std::int64_t number);

// "A" for 0, "AA" for 26
std::string columnLetters(std::size_t column);
// The column of "C" or "C12", in any letter case; -1 if there are no letters or too many.
std::int64_t columnOfLetters(std::string_view reference);

} // namespace glassplan

#pragma once

#include "columncontent.h"
#include "header.h"
#include "orderheading.h"

namespace glassplan {

struct TableColumn
{
    std::vector<std::string> parts; // These stand over it, from the top down.
    std::string text; // This is all of them.
    Heading heading;
    ColumnContent content;
    bool hidden = false; // So is one whose heading is struck out.
    bool isBeside = false; // It belongs to another table, and has nothing else.
};

// The part of a sheet that holds the order. It refers to the sheet's rows.
struct OrderTable
{
    std::int64_t headerRow = 0; // This is the number of the row of headings, or 0 if there is none.
    Header header;
    std::span<const OrderRow> body;
    std::vector<const OrderRow *> samples; // These are the first rows with numbers. The columns' content is theirs.
    std::vector<TableColumn> columns;

    const TableColumn &operator[](std::size_t column) const; // Beyond the last, a column is empty.
    // 'column B ("Width")'
    Message describe(std::size_t column) const;
    // 'row 5, column B ("Width")'
    Message describe(std::int64_t row, std::size_t column) const;
    bool repeatsHeader(const OrderRow &row) const;
    // It is the same for two tables whose headings differ only in their periods, and empty without a header.
    std::string headingsKey() const;
};

// Finds the header, unless its row is given. The body reaches to the row `end`, or to the end of the sheet.
OrderTable findTable(const OrderSheet &sheet, std::optional<std::int64_t> headerRow = {},
                     std::optional<std::int64_t> end = {});

// Whether its headings name a size, and whether they name a quantity.
bool namesSize(const OrderTable &table);
bool namesQuantity(const OrderTable &table);

// The number of the row in the table's body at which another header of an order stands.
std::optional<std::int64_t> nextHeaderRow(const OrderSheet &sheet, const OrderTable &table);

} // namespace glassplan

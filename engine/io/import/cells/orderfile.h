#pragma once

#include "ordersheet.h"
#include "textencoding.h"

#include <filesystem>

namespace glassplan {

// The cells of a file. readOrder() takes one of its sheets.
struct OrderBook
{
    std::vector<OrderSheet> sheets; // at least one
    std::optional<Encoding> encoding; // Only a text file has one.
    bool encodingIsGuessed = false;
};

// The name's ending decides. It is also true for other spreadsheets, which readOrderBook() refuses by name.
bool isOrderFile(const std::filesystem::path &path);

// These read a workbook or text, whatever the file is called, and throw Error.
OrderBook readOrderBook(const std::filesystem::path &path, std::optional<Encoding> encoding = {});
OrderBook orderBookOf(std::string_view bytes, std::optional<Encoding> encoding = {});

// The sheets with an order's columns, leaving out hidden ones. If there is none, the one that comes closest.
std::vector<std::size_t> likelySheets(const OrderBook &book);

// Whether pasted text has a header that names a size and a quantity.
bool hasOrderHeader(std::string_view pasted);
// A range of cells as a spreadsheet copies it, with its blank rows.
std::vector<std::vector<std::string>> splitPastedCells(std::string_view pasted); // throws Error

} // namespace glassplan

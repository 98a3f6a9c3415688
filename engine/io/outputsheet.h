#pragma once

#include "textsink.h"

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

namespace glassplan {

// A table on its way to a spreadsheet.
struct OutputSheet
{
    enum class Type { Text, Heading, Number, Share };

    struct Cell
    {
        std::string text; // A number has its exact digits here.
        Type type = Type::Text;
    };

    using Row = std::vector<Cell>;
    using RowSink = std::function<void(const Row &)>;

    void forEachRow(const RowSink &sink) const;

    std::string name;
    std::vector<Row> rows;
    std::function<void(const RowSink &)> laterRows = {}; // These are too many to hold, so are made on demand.
};

void writeCsvText(const OutputSheet &sheet, const TextSink &sink);

// These replace the file in one step, or throw an Error.

// UTF-8 with a byte-order mark, without which Excel guesses another encoding. Text that Excel would
// take for a formula gets an apostrophe before it.
void writeCsv(const std::filesystem::path &path, const OutputSheet &sheet);

void writeXlsx(const std::filesystem::path &path, const std::vector<OutputSheet> &sheets);

} // namespace glassplan

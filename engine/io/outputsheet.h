#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace glassplan {

// A table on its way to a spreadsheet.
struct OutputSheet
{
    enum class Type { Text, Heading, Number, Share };

    struct Cell
    {
        std::string text; // of a number, its exact digits
        Type type = Type::Text;
    };

    std::string name;
    std::vector<std::vector<Cell>> rows;
};

// UTF-8 with a byte-order mark, without which Excel guesses another encoding. Text that Excel would
// take for a formula gets an apostrophe before it.
std::string toCsv(const OutputSheet &sheet);

// Replaces the file in one step. Throws Error.
void writeXlsx(const std::filesystem::path &path, const std::vector<OutputSheet> &sheets);

} // namespace glassplan

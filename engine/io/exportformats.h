#pragma once

#include "message.h"

namespace glassplan {

// What a plan can be exported as. The command line and the window's menus read this list, in its order.
struct ExportFormat
{
    enum class Id { Pdf, Xlsx, Dxf, Svg, Png, Csv };

    Id id;
    std::string ending;
    Message title;
    bool showsBatch = false;
};

inline std::vector<ExportFormat> exportFormats()
{
    using enum ExportFormat::Id;
    return {
        {Pdf, ".pdf", Message("format", "PDF printout"), true},
        {Xlsx, ".xlsx", Message("format", "Excel workbook"), true},
        {Dxf, ".dxf", Message("format", "DXF drawing")},
        {Svg, ".svg", Message("format", "SVG picture")},
        {Png, ".png", Message("format", "PNG picture")},
        {Csv, ".csv", Message("format", "CSV list of placements")},
    };
}

inline std::vector<std::string> exportEndings()
{
    std::vector<std::string> endings;
    for (const ExportFormat &format : exportFormats())
        endings.push_back(format.ending);
    return endings;
}

} // namespace glassplan

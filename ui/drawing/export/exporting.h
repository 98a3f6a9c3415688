#pragma once

#include "exportformats.h"
#include "report.h"

#include <filesystem>

namespace glassplan {

struct ExportOptions
{
    QPageLayout pageLayout = defaultPageLayout(); // Only a PDF uses it.
    std::optional<std::size_t> pattern = {}; // If it is set, only this pattern is exported.
    std::optional<std::size_t> period = {}; // A PDF then has only the floor sheets of this period.
};

ExportFormat exportFormatOf(const std::filesystem::path &path); // throws Error

// Each replaces the file in one step, or throws an Error and leaves it as it was.
void writePdf(const std::filesystem::path &path, const Report &report, const QPageLayout &layout = defaultPageLayout());
// The file's ending chooses the format.
void exportPlan(const std::filesystem::path &path, const PlanResult &result, const ExportOptions &options = {});

// For a file dialog: "PDF printout (*.pdf)" and so on.
QStringList exportFilters();

} // namespace glassplan

#pragma once

#include "comparison.h"

#include <QPageLayout>

#include <functional>

class QPagedPaintDevice;
class QPainter;

namespace glassplan {

// Pages are drawn in points, from the top-left corner inside the margins.
using PaintCommand = std::function<void(QPainter &)>;
using Page = std::vector<PaintCommand>;

// A printout that can be laid out on any paper. It owns what it shows.
struct Report
{
    QString title;
    QString stamp; // It tells this printout from others: the time, and the identifier of a plan.
    std::function<std::vector<Page>(QSizeF)> paginate;
};

struct PlanResult
{
    Plan plan;
    std::optional<Plan> batch = {};
    QString whyNoBatch = {};
};

// A summary, then a floor sheet for each pattern, or only the sheet of the one that is given. With a period, it has
// only that period's patterns and counts.
Report planReport(PlanResult result, std::optional<std::size_t> pattern = {}, std::optional<std::size_t> period = {});
// It has only the ticked scenarios.
Report comparisonReport(const std::vector<ComparedScenario> &scenarios);

QString timeOfPrinting();

// Upright A4, or Letter where that is the custom.
QPageLayout defaultPageLayout();

// Draws the report on a printer or a PDF writer, with its title, its stamp and the number on each
// page, and keeps to the device's page ranges. Returns false if the device fails.
bool paintReport(const Report &report, QPagedPaintDevice &device);

} // namespace glassplan

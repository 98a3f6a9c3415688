#include "barchart.h"
#include "pageflow.h"
#include "verdict.h"
#include "wording.h"

namespace glassplan {

namespace {

constexpr int textSize = 8;

// The last column, which says what differs, can be long. So it becomes a table of its own.
void addTables(PageFlow &flow, TextTable figures)
{
    TextTable changes{{figures.columns.front(), figures.columns.back()}};
    figures.columns.pop_back();
    for (TextTable::Row &row : figures.rows)
        changes.add({row.cells.first(), row.cells.takeLast()});
    flow.table(figures, figures.columns.size() > 9 ? textSize - 1 : textSize);
    flow.skip(12);
    flow.table(changes, textSize);
}

void addCharts(PageFlow &flow, const std::vector<BarChart> &charts)
{
    constexpr double gutter = 20;
    const auto across = static_cast<std::size_t>(std::clamp(flow.size().width() / 250, 1.0, 3.0));
    const double pitch = (flow.size().width() + gutter) / static_cast<double>(across);
    // Charts of more scenarios than a page holds are split.
    std::size_t most = 1;
    while (chartHeight(most + 1, textSize) < flow.size().height() - 30)
        ++most;
    const std::size_t scenarios = charts.front().pairs.size();
    for (std::size_t first = 0; first < scenarios; first += most) {
        const std::size_t count = std::min(most, scenarios - first);
        QRectF line;
        for (std::size_t index = 0; index < charts.size(); ++index) {
            if (index % across == 0)
                line = flow.take(chartHeight(count, textSize));
            const auto begin = charts[index].pairs.begin() + static_cast<std::ptrdiff_t>(first);
            const BarChart part{
                charts[index].title, {begin, begin + static_cast<std::ptrdiff_t>(count)}, charts[index].caution};
            const QRectF area(pitch * static_cast<double>(index % across), line.top(), pitch - gutter, line.height());
            flow.add([=](QPainter &painter) { paintChart(painter, area, part, textSize); });
        }
    }
}

} // namespace

Report comparisonReport(const std::vector<ComparedScenario> &all)
{
    const std::vector<ComparedScenario> scenarios = tickedOf(all);
    const QString title = Words::tr("Comparison of scenarios");
    QStringList jobNames;
    for (const ComparedScenario &scenario : scenarios) {
        if (const QString job = nameText(scenario.job.name); !job.isEmpty() && !jobNames.contains(job))
            jobNames.append(job);
    }
    const QString jobs = jobNames.join("  ·  ");
    return {jobs.isEmpty() ? title : jobs, timeOfPrinting(),
            [title, jobs, verdict = verdictOn(scenarios), table = comparisonTable(scenarios),
             charts = comparisonCharts(scenarios)](QSizeF size) {
                PageFlow flow(size);
                flow.setContinuation(Words::tr("%1, continued").arg(title));
                if (!jobs.isEmpty()) {
                    flow.text(jobs, 12, false, 3);
                    flow.skip(4);
                }
                flow.text(title, 19, true);
                flow.text(verdict.sentence, 11, true);
                for (const QString &caution : verdict.cautions)
                    flow.text(caution, 9);
                flow.skip(12);
                addTables(flow, table);
                flow.skip(16);
                addCharts(flow, charts);
                return flow.takePages();
            }};
}

} // namespace glassplan

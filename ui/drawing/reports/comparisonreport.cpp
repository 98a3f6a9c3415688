#include "barchart.h"
#include "pageflow.h"
#include "wording.h"

namespace glassplan {

namespace {

constexpr int textSize = 8;

TextTable tableOf(const std::vector<ComparisonRow> &rows, const QStringList &names, std::size_t first, std::size_t end)
{
    TextTable table{{{}}, {}};
    for (std::size_t index = first; index < end; ++index)
        table.columns.push_back({names[static_cast<qsizetype>(index)], Qt::AlignRight});
    for (const ComparisonRow &row : rows) {
        if (row.kind == ComparisonRow::Kind::Heading) {
            table.addHeading(row.label);
            continue;
        }
        QStringList cells{row.label};
        for (std::size_t index = first; index < end; ++index) {
            const ComparisonRow::Cell &cell = row.cells[index];
            const QString text = cell.marked && row.kind == ComparisonRow::Kind::Result ? "* " + cell.text : cell.text;
            cells.append(cell.batch ? *cell.batch + u'\t' + text : text);
        }
        table.add(cells);
    }
    return table;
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
            const BarChart part{charts[index].title, {begin, begin + static_cast<std::ptrdiff_t>(count)}};
            const QRectF area(pitch * static_cast<double>(index % across), line.top(), pitch - gutter, line.height());
            flow.add([=](QPainter &painter) { paintChart(painter, area, part, textSize); });
        }
    }
}

} // namespace

Report comparisonReport(const std::vector<ComparedScenario> &scenarios)
{
    const QString title = Words::tr("Comparison of scenarios");
    QStringList names;
    QStringList jobNames;
    for (const ComparedScenario &scenario : scenarios) {
        names.append(scenario.name.simplified());
        if (const QString job = nameText(scenario.job.name); !job.isEmpty() && !jobNames.contains(job))
            jobNames.append(job);
    }
    const QString jobs = jobNames.join("  ·  ");
    return {jobs.isEmpty() ? title : jobs,
            [title, jobs, names, rows = comparisonRows(scenarios), charts = comparisonCharts(scenarios)](QSizeF size) {
                PageFlow flow(size);
                flow.setContinuation(Words::tr("%1, continued").arg(title));
                if (!jobs.isEmpty()) {
                    flow.text(jobs, 12, false, 3);
                    flow.skip(4);
                }
                flow.text(title, 19, true);
                flow.text(Words::tr("* marks the best figure of the mixed plans."), textSize);
                // Scenarios that do not fit side by side go into further tables, of equal width.
                const auto count = static_cast<std::size_t>(names.size());
                const auto most = static_cast<std::size_t>(std::max(1.0, (size.width() - 110) / 130));
                const std::size_t tables = (count + most - 1) / most;
                for (std::size_t table = 0; table < tables; ++table) {
                    flow.skip(12);
                    const TextTable part = tableOf(rows, names, count * table / tables, count * (table + 1) / tables);
                    if (table > 0 && flow.rest().height() < 220)
                        flow.newPage();
                    flow.table(part, textSize);
                }
                flow.skip(16);
                addCharts(flow, charts);
                return flow.takePages();
            }};
}

} // namespace glassplan

#include "sweepfolder.h"

#include "console.h"
#include "files.h"
#include "outputsheet.h"
#include "planfile.h"
#include "projectfile.h"
#include "saving.h"

#include <QRegularExpression>
#include <QSet>

namespace glassplan {

namespace fs = std::filesystem;

namespace {

constexpr const char *projectName = "sweep.glassplan";

using Cell = OutputSheet::Cell;

Cell number(double value, int decimals = 4)
{
    return {formatCost(value, decimals), OutputSheet::Type::Number};
}

std::vector<Cell> figuresOf(const Solution &solution)
{
    const Plan &plan = solution.plan;
    const Totals totals = totalsOf(plan);
    std::vector<Cell> cells{number(static_cast<double>(totals.substrates)), number(totals.cost), {}, {}};
    if (solution.batch) {
        const double batch = totalsOf(*solution.batch).cost;
        cells[2] = number(batch);
        if (const std::optional<double> share = savingOf(totals.cost, batch, plan.job).share)
            cells[3] = number(100 * *share, 2);
    }
    cells.insert(cells.end(),
                 {number(100 * totals.utilisation, 2),
                  number(static_cast<double>(plan.patterns.size())),
                  number(plan.lowerBound),
                  {totals.provenOptimal ? "yes" : "no"},
                  number(plan.seconds, 2)});
    if (hasPrices(plan.job))
        cells.insert(cells.end(), {number(totals.revenue), number(totals.margin)});
    return cells;
}

// The last column says why a scenario has no plan.
OutputSheet tableOf(const Project &project, const std::map<std::size_t, std::string> &failures)
{
    OutputSheet sheet{"Comparison", {{}}};
    for (const char *title : {"Scenario", "Method", "Substrates", "Cost", "Batch cost", "Saving %", "Utilisation %",
                              "Patterns", "Lower bound", "Proven", "Seconds", "No plan"})
        sheet.rows.front().push_back({title, OutputSheet::Type::Heading});
    // With prices, a cost holds what is left unsold, and only the margin tells how the scenario does.
    const bool showsMargins = std::ranges::any_of(project.scenarios, hasPrices, &Scenario::job);
    for (const char *title : {"Revenue", "Margin"}) {
        if (showsMargins)
            sheet.rows.front().insert(sheet.rows.front().end() - 1, {title, OutputSheet::Type::Heading});
    }
    for (std::size_t index = 0; index < project.scenarios.size(); ++index) {
        const Scenario &scenario = project.scenarios[index];
        std::vector<Cell> row{{scenario.name}, {scenario.options.method}};
        if (isUpToDate(scenario))
            std::ranges::move(figuresOf(*scenario.solution), std::back_inserter(row));
        row.resize(sheet.rows.front().size());
        if (!isUpToDate(scenario))
            row.back().text = failures.contains(index) ? failures.at(index) : "Not solved yet.";
        sheet.rows.push_back(std::move(row));
    }
    return sheet;
}

} // namespace

SweepFolder::SweepFolder(fs::path folder)
    : m_folder(std::move(folder))
{
    std::error_code error;
    fs::create_directories(m_folder, error);
    if (error) {
        throw inFile(m_folder, Error(Message("sweep.no-folder", "The folder cannot be made: %1").arg(error.message())));
    }
    checkWritable(m_folder / projectName);
    std::vector<Message> leftOut;
    if (fs::exists(m_folder / projectName, error))
        m_project = readProject(m_folder / projectName, &leftOut);
    printMessages(leftOut);
}

std::optional<std::size_t> SweepFolder::enter(Scenario scenario)
{
    std::vector<Scenario> &all = m_project.scenarios;
    const auto index = static_cast<std::size_t>(std::ranges::find(all, scenario.name, &Scenario::name) - all.begin());
    all.resize(std::max(all.size(), index + 1));
    Scenario &earlier = all[index];
    earlier.options.threads = scenario.options.threads;
    if (isUpToDate(earlier) && isSameProblem(earlier.job, scenario.job) && earlier.options == scenario.options)
        return std::nullopt;
    scenario.solution.reset();
    scenario.tradeoff.reset();
    earlier = std::move(scenario);
    return index;
}

// The names must also suit Windows, where the window may open them, and where case makes no difference.
fs::path SweepFolder::planPath(std::size_t index) const
{
    static const QRegularExpression unfit(R"(^[. ]|[\x00-\x1f/\\:*?"<>|])");
    QSet<QString> taken;
    QString name;
    for (std::size_t earlier = 0; earlier <= index; ++earlier) {
        const QString stem = QString::fromStdString(scenario(earlier).name).replace(unfit, "_").left(60);
        name = stem;
        for (int copy = 2; taken.contains(name.toCaseFolded()); ++copy)
            name = stem + '-' + QString::number(copy);
        taken.insert(name.toCaseFolded());
    }
    return m_folder / pathFromUtf8(name.toStdString() + ".plan.json");
}

void SweepFolder::record(std::size_t index, const Result &result)
{
    m_project.scenarios[index].solution = result.solution;
    if (result.solution)
        writePlan(planPath(index), result.solution->plan);
    else
        m_failures[index] = result.whyNone;
}

void SweepFolder::save() const
{
    writeProject(m_folder / projectName, m_project);
    writeCsv(m_folder / "comparison.csv", tableOf(m_project, m_failures));
}

std::string SweepFolder::tableAsText() const
{
    std::vector<std::vector<std::string>> rows;
    for (const std::vector<Cell> &cells : tableOf(m_project, m_failures).rows) {
        rows.emplace_back();
        for (const Cell &cell : std::span(cells).first(cells.size() - 1))
            rows.back().push_back(cell.text.empty() ? "-" : cell.text);
    }
    return formatTable(rows);
}

} // namespace glassplan

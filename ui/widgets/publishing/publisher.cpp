#include "publisher.h"

#include "controls.h"
#include "exporting.h"
#include "filedialogs.h"
#include "jobfile.h"
#include "messagetext.h"
#include "planfile.h"
#include "scenarioresults.h"
#include "wording.h"
#include "workspace.h"

#include <QDir>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>

namespace glassplan {

Publisher::Publisher(Workspace *workspace, QWidget *window)
    : QObject(window)
    , m_workspace(workspace)
    , m_window(window)
    , m_printing(window)
{
}

// The job's name, and the scenario's where that is needed to tell the files apart.
QString Publisher::fileStem() const
{
    const Document &document = m_workspace->document;
    QString scenario = nameText(document.current().name);
    const QString job = nameText(document.current().job.name).trimmed();
    if (job.isEmpty() || job == scenario)
        return scenario;
    return document.count() == 1 ? job : job.left(50) + " - " + scenario;
}

// The floor must not get last week's plan by mistake.
bool Publisher::planMayLeave()
{
    const Scenario &scenario = m_workspace->document.current();
    if (!scenario.solution || isUpToDate(scenario))
        return scenario.solution != nullptr;
    const std::unique_ptr<QMessageBox> question(plainMessageBox(
        m_window, tr("This plan is out of date."),
        tr("The scenario has changed since it was made. It will show the order and rules as they were.")));
    const QPushButton *anyway = question->addButton(tr("Use It Anyway"), QMessageBox::AcceptRole);
    question->setDefaultButton(question->addButton(QMessageBox::Cancel));
    question->exec();
    return question->clickedButton() == anyway;
}

std::optional<Report> Publisher::report()
{
    if (m_comparing)
        return comparisonReport(comparedScenarios(*m_workspace));
    return planMayLeave() ? std::optional(planReport(resultOf(m_workspace->document.current()))) : std::nullopt;
}

void Publisher::preview()
{
    if (const std::optional<Report> pages = report())
        m_printing.preview(*pages);
}

void Publisher::print()
{
    if (const std::optional<Report> pages = report())
        m_printing.print(*pages);
}

void Publisher::write(const QString &title, const QStringList &filters, const QString &name,
                      const std::function<void(const std::filesystem::path &)> &writeTo)
{
    const QString path = askToSave(m_window, title, filters, name);
    if (path.isEmpty())
        return;
    try {
        writeTo(toPath(path));
        Q_EMIT done(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    } catch (const Error &error) {
        showError(m_window, tr("The file was not written."), messageText(error));
    }
}

void Publisher::exportPdf()
{
    if (const std::optional<Report> pages = report()) {
        write(tr("Export PDF"), exportFilters().first(1), m_comparing ? tr("Comparison") : fileStem(),
              [&](const std::filesystem::path &path) { writePdf(path, *pages, m_printing.pageLayout()); });
    }
}

std::optional<std::pair<Report, QString>> Publisher::periodReport()
{
    if (!planMayLeave())
        return std::nullopt;
    const PlanResult result = resultOf(m_workspace->document.current());
    QStringList names;
    for (const std::string &period : result.plan.job.periods)
        names.append(QString::fromStdString(period));
    bool accepted = false;
    const QString name
        = QInputDialog::getItem(m_window, tr("One Period"), tr("The floor sheets of:"), names, 0, false, &accepted);
    if (!accepted || !names.contains(name))
        return std::nullopt;
    return std::pair(planReport(result, {}, names.indexOf(name)), name);
}

void Publisher::printPeriod()
{
    if (const auto pages = periodReport())
        m_printing.preview(pages->first);
}

void Publisher::exportPeriod()
{
    if (const auto pages = periodReport()) {
        write(tr("Export PDF"), exportFilters().first(1), fileStem() + " - " + pages->second,
              [&](const std::filesystem::path &path) { writePdf(path, pages->first, m_printing.pageLayout()); });
    }
}

void Publisher::exportPlan()
{
    if (!planMayLeave())
        return;
    QStringList filters = exportFilters();
    filters.append(filters.takeFirst()); // PDF has a command of its own
    // The job is often named after its order's workbook, which lies in the same folder.
    write(tr("Export Plan"), filters, fileStem() + "-plan", [this](const std::filesystem::path &path) {
        glassplan::exportPlan(path, resultOf(m_workspace->document.current()), {m_printing.pageLayout()});
    });
}

void Publisher::savePlanFile()
{
    if (!planMayLeave())
        return;
    write(
        tr("Export Plan File"), {tr("Plan file (*.json)")}, fileStem() + "-plan",
        [this](const std::filesystem::path &path) { writePlan(path, resultOf(m_workspace->document.current()).plan); });
}

void Publisher::saveJobFile()
{
    const Scenario scenario = m_workspace->document.current();
    try {
        validate(scenario);
    } catch (const Error &error) {
        showError(m_window, tr("A job file must be complete. A project can be saved at any time."), messageText(error));
        return;
    }
    write(tr("Export Job File"), {tr("Job file (*.json)")}, fileStem(),
          [&](const std::filesystem::path &path) { writeJob(path, scenario.job); });
}

} // namespace glassplan

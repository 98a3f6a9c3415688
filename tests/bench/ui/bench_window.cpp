// How long the planner waits for the whole window, with 1,000 sizes, 500 patterns and 5,000 panels on the canvas,
// and while the engine runs.

#include "benchtools.h"
#include "enginerun.h"
#include "jobtablemodel.h"
#include "jobtableview.h"
#include "mainwindow.h"
#include "projectfile.h"
#include "projectfiles.h"
#include "testing.h"
#include "workspace.h"

#include <QAction>
#include <QClipboard>
#include <QScrollBar>
#include <QSettings>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

// The results are drawn a moment after a change. This draws them now, so that they count and the pause does not.
void drawResults(const MainWindow &window)
{
    auto *pause = window.findChild<QTimer *>("refreshSoon");
    if (pause->isActive()) {
        pause->stop();
        QMetaObject::invokeMethod(pause, "timeout");
    }
}

void measureEditing(Workspace &workspace, MainWindow &window)
{
    Document &document = workspace.document;
    auto *table = window.findChild<JobTableView *>("panels");
    const auto drawn = [&](const std::string &name, int steps, const std::function<void(int)> &step) {
        measure(name, steps, [&](int index) {
            step(index);
            drawResults(window);
        });
    };
    const auto trigger = [&](const char *name) { window.findChild<QAction *>(name)->trigger(); };
    drawn("scroll the order by a page", 30,
          [&](int) { table->verticalScrollBar()->triggerAction(QScrollBar::SliderPageStepAdd); });
    table->goTo(0, table->table()->columnOf("quantity"));
    drawn("type a quantity and press Enter", 20, [&](int) {
        QTest::keyClick(table, Qt::Key_7);
        QTest::keyClick(table, Qt::Key_Return);
    });
    drawn("undo it", 20, [&](int) { trigger("undo"); });
    drawn("sort 1,000 rows", 6, [&](int step) { table->table()->sort(step % 2, Qt::DescendingOrder); });
    table->selectAll();
    drawn("copy 1,000 rows", 5, [&](int) { table->copy(); });
    table->goTo(0, 0);
    // With their headings, the rows would be an order for the import dialog.
    const QString rows = QApplication::clipboard()->text().section('\n', 1);
    drawn("paste 1,000 rows, and undo it", 5, [&](int step) {
        QApplication::clipboard()->setText(QString(rows).replace("\t100%", QString("\t9%1%").arg(step)));
        table->paste();
        trigger("undo");
    });
    document.undoStack()->setIndex(0);

    const Solution solution = *document.current().solution;
    drawn("show a better plan", 9, [&](int step) {
        auto better = std::make_shared<Solution>(solution);
        better->plan.seconds = step + 1;
        document.addResult(document.currentId(), {better});
    });
    auto *pages = window.findChild<QTabWidget *>("outputPages");
    drawn("change the results' tab", 12, [&](int step) { pages->setCurrentIndex((step + 1) % pages->count()); });
    drawn("duplicate the scenario", 3, [&](int) { trigger("duplicateScenario"); });
    drawn("go to the next scenario", 8, [&](int) { trigger("nextScenario"); });
    drawn("compare the 4 scenarios, or go back", 4, [&](int) { trigger("compare"); });
}

void measureRuns(Workspace &workspace)
{
    Scenario scenario;
    scenario.job = sharedJob("hundred-sizes");
    workspace.document.reset({{scenario}, 0});
    std::vector<double> pauses;
    std::vector<double> stops;
    QElapsedTimer clock;
    QTimer beat;
    beat.setTimerType(Qt::PreciseTimer);
    QObject::connect(&beat, &QTimer::timeout, [&] { pauses.push_back(static_cast<double>(clock.restart())); });
    for (const int milliseconds : {300, 600, 1200, 2400}) {
        workspace.solver.start(workspace.document.currentId());
        clock.start();
        beat.start(5);
        QEventLoop loop;
        QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
        loop.exec();
        beat.stop();
        clock.start();
        workspace.solver.stopAll();
        while (workspace.solver.isBusy())
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
        stops.push_back(static_cast<double>(clock.elapsed()));
    }
    printTimes("hundred-sizes running: between two beats of a 5 ms timer", pauses);
    printTimes("hundred-sizes running: Stop", stops);
}

} // namespace

int main(int argc, char **argv)
{
    drawOffscreen();
    const QApplication application(argc, argv);
    const QTemporaryDir folder;
    QApplication::setOrganizationName("Glassplan");
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, folder.path());

    const Plan plan = largePlan();
    Scenario scenario;
    scenario.name = "large";
    scenario.job = plan.job;
    scenario.solution = std::make_shared<const Solution>(Solution{plan, plan, {}, {}});
    const QString path = folder.filePath("large.glassplan");
    writeProject(toPath(path), {{scenario}, 0});

    Workspace workspace(defaultEnginePath(), folder.filePath("autosave"));
    MainWindow window(&workspace);
    window.showNormal();
    window.resize(1366, 700);
    printHeading("The window at 1366 x 700, in milliseconds");
    measure("open and verify a project with 119,600 placements", 3, [&](int) { window.files()->open({path}); });
    measure("save it", 3, [&](int) { window.files()->save(); });
    measureEditing(workspace, window);
    measureRuns(workspace);
}

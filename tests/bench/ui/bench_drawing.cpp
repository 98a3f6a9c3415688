// How long the planner waits for the pattern browser, the canvas and the comparison, on a plan with
// 1,000 sizes, 500 patterns, and 5,000 panels on a substrate.

#include "benchtools.h"
#include "comparisonview.h"
#include "patternbrowser.h"
#include "patterncanvas.h"
#include "plantable.h"

#include <QAction>
#include <QApplication>
#include <QScrollBar>
#include <QTabWidget>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

void measureBrowser(const Plan &plan)
{
    PatternBrowser browser;
    browser.resize(1366, 700);
    browser.show();
    auto *list = browser.findChild<PlanTable *>();
    auto *canvas = browser.findChild<PatternCanvas *>();
    measure("show a plan of 500 patterns", 9, [&](int) {
        browser.clear();
        browser.setPlan(plan);
    });
    measure("scroll the list by a page", 30,
            [&](int) { list->verticalScrollBar()->triggerAction(QScrollBar::SliderPageStepAdd); });
    for (const std::string cuts : {"", ", with cuts"}) {
        for (const int row : {0, 1}) {
            const std::string name = (row == 0 ? "5,000 panels of one size" : "5,000 panels of 1,000 sizes") + cuts;
            measure(name + ": choose", 5, [&](int) {
                list->setCurrentIndex(list->model()->index(2, 0));
                list->setCurrentIndex(list->model()->index(row, 0));
            });
            measure(name + ": redraw", 15, [&](int) { canvas->update(); });
            measure(name + ": zoom", 16, [&](int step) { step < 8 ? canvas->zoomIn() : canvas->zoomOut(); });
        }
        browser.findChild<QAction *>("cuts")->trigger();
    }
}

void measureComparison(const Plan &plan)
{
    std::vector<ComparedScenario> scenarios(4, {"Scenario", plan.job, plan, plan, {}, false, {}});
    for (Panel &panel : scenarios.back().job.panels)
        panel.quantity = panel.quantity[0] + 1;
    ComparisonView view;
    view.resize(1366, 700);
    view.show();
    measure("compare 4 such scenarios, with 1,000 differences", 5, [&](int) { view.setScenarios(scenarios); });
    auto *pages = view.findChild<QTabWidget *>();
    measure("change the comparison's tab", 12, [&](int step) { pages->setCurrentIndex((step + 1) % pages->count()); });
}

} // namespace

int main(int argc, char **argv)
{
    drawOffscreen();
    const QApplication application(argc, argv);
    const Plan plan = largePlan();
    printHeading("Drawing at 1366 x 700, in milliseconds");
    measureBrowser(plan);
    measureComparison(plan);
}

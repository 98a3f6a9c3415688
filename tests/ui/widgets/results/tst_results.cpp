#include "colours.h"
#include "comparisontable.h"
#include "comparisonview.h"
#include "convergenceplot.h"
#include "patternbrowser.h"
#include "patterncanvas.h"
#include "plantable.h"
#include "plotscales.h"
#include "printing.h"
#include "samplepatterns.h"
#include "totals.h"
#include "tradeoffplot.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPrintPreviewDialog>
#include <QPrintPreviewWidget>
#include <QPrinter>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>
#include <QSignalSpy>
#include <QTabWidget>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>
#include <QToolTip>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

// Each pattern has a size of its own, and `substrates` are cut to each.
Plan planOf(int patterns, std::int64_t substrates = 100)
{
    Plan plan = blankPlan(mm(1800), mm(1500));
    plan.patterns.clear();
    for (int index = 0; index < patterns; ++index) {
        plan.patterns.push_back({0, {}, substrates, false, {}});
        addGrid(plan, {mm(0), mm(0), mm(850 - index), mm(540)}, 2, 2);
    }
    return plan;
}

void present(QWidget &widget, QSize size = {760, 400})
{
    widget.resize(size);
    widget.show();
    QVERIFY(QTest::qWaitForWindowExposed(&widget));
}

QRect extentOf(QRgb colour, QWidget &widget)
{
    const QImage image = widget.grab().toImage();
    QRect extent;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (image.pixel(x, y) == colour)
                extent |= QRect(x, y, 1, 1);
        }
    }
    return extent;
}

} // namespace

class TestResults : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("Glassplan tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_settings.path());
    }

    void browserKeepsTheChosenPattern()
    {
        PatternBrowser browser;
        auto *list = browser.findChild<PlanTable *>();
        const QAbstractItemModelTester tester(list->model());
        present(browser);
        browser.setPlan(planOf(3));
        list->findChild<QAction *>("copy")->trigger();
        QVERIFY(QApplication::clipboard()->text().startsWith("Pattern\tSubstrate\tCount\tContents\tStages\tUsed\n1\t"));
        QVERIFY(QApplication::clipboard()->text().contains("\t100\t4 × size 2\t2\t"));
        QTest::keyClick(list, Qt::Key_End, Qt::ControlModifier);
        QVERIFY(extentOf(panelColour(2).rgb(), *browser.findChild<PatternCanvas *>()).width() > 200);
        browser.setPlan(planOf(4));
        QCOMPARE(list->currentIndex().row(), 2);
        browser.setPlan(planOf(2));
        QCOMPARE(list->currentIndex().row(), 1);

        browser.findChild<QAction *>("cuts")->trigger();
        const auto *cuts = browser.findChild<QTableView *>("scribeTable");
        QVERIFY(cuts->isVisible());
        QCOMPARE(cuts->model()->rowCount(), 4);
        QVERIFY(cuts->model()->index(1, 1).data().toString().contains("540, 1080"));
        browser.setPlan(pinwheelPlan());
        QCOMPARE(cuts->model()->headerData(1, Qt::Horizontal), "x");
        browser.clear();
        QVERIFY(!list->currentIndex().isValid() && !cuts->isVisible());
    }

    void browserOffersAlternatives()
    {
        Plan plan = planOf(3);
        plan.allPatterns.assign(13, plan.patterns.front());
        plan.alternatives = {{plan.patterns.rbegin(), plan.patterns.rend()}};
        PatternBrowser browser;
        browser.setOwnPatterns({});
        browser.setPlan(plan);
        present(browser);
        Plan adopted;
        connect(&browser, &PatternBrowser::alternativeAdopted, [&](const Plan &other) { adopted = other; });
        auto *adopt = browser.findChild<QPushButton *>();
        QTest::keyClick(browser.findChild<QComboBox *>(), Qt::Key_Down);
        QCOMPARE(browser.findChild<PlanTable *>()->model()->rowCount(), 13);
        QVERIFY(!adopt->isVisible());
        QTest::keyClick(browser.findChild<QComboBox *>(), Qt::Key_Down);
        QTest::mouseClick(adopt, Qt::LeftButton);
        QVERIFY(adopted.patterns == plan.alternatives.front() && adopted.alternatives.front() == plan.patterns);
    }

    void canvasZoomsPansAndExplains()
    {
        Plan plan = planOf(1);
        plan.job.panels[0].name = "<i>40in";
        PatternCanvas canvas;
        canvas.setDrawing(std::make_shared<PatternPainter>(plan.job, plan.patterns[0]));
        present(canvas);
        const Viewport fitted = canvas.viewport();
        const QPointF spot = fitted.map(mm(1000), mm(600));
        QWheelEvent wheel(spot, spot, {}, {0, 480}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(&canvas, &wheel);
        QVERIFY(canvas.viewport().scale > 2 * fitted.scale);
        QVERIFY(QLineF(canvas.viewport().map(mm(1000), mm(600)), spot).length() < 1e-6);

        QHelpEvent help(QEvent::ToolTip, spot.toPoint(), canvas.mapToGlobal(spot.toPoint()));
        QApplication::sendEvent(&canvas, &help);
        QVERIFY(QToolTip::text().contains("&lt;i&gt;40in") && QToolTip::text().contains("x = 850, y = 540"));
        QCOMPARE(QToolTip::text().count("40in"), 1);

        const QPointF before = canvas.viewport().origin;
        QTest::mousePress(&canvas, Qt::LeftButton, {}, {100, 100});
        QTest::mouseMove(&canvas, {130, 120});
        QTest::mouseRelease(&canvas, Qt::LeftButton, {}, {130, 120});
        QVERIFY(QLineF(canvas.viewport().origin - before, {30, 20}).length() < 1e-6);
        QTest::keyClick(&canvas, Qt::Key_0);
        QCOMPARE(canvas.viewport().origin, fitted.origin);
    }

    void smallGapIsVisibleBesideBatch()
    {
        CostScale scale(39'400, 41'500, 1);
        scale.stretchAbout(39'400, 39'439);
        const auto [low, high] = scale.range();
        QVERIFY((scale.position(39'439) - scale.position(39'400)) / (high - low) > 0.1);
        QVERIFY(scale.position(41'500) < high);
        const QMap<double, QString> ticks = scale.ticks(6);
        QVERIFY(ticks.size() >= 4);
        for (const auto &[position, text] : ticks.toStdMap())
            QCOMPARE(position, scale.position(QString(text).remove(u',').toDouble()));
        QCOMPARE(timeTicks(0.001, 0.011, 5).values(), QStringList({"1 ms", "2 ms", "5 ms", "10 ms"}));
        QCOMPARE(CostScale(700, 700, 1).ticks(6).values(), QStringList({"699", "700", "701"}));
    }

    void curveFillsThePlotInAShortRun()
    {
        ConvergencePlot plot;
        present(plot, {400, 170});
        plot.setRun(planOf(1).job,
                    {{0.001, "batch", 734, 600, {}}, {0.004, "ga", 710, 690, 705}, {0.01, "integer", 700, 700, 700}},
                    734);
        QTRY_VERIFY(extentOf(seriesColour(0).rgb(), plot).width() > 250);
        plot.clear();
        QTRY_VERIFY(extentOf(seriesColour(0).rgb(), plot).isNull());
    }

    void theSearchIsNeverDrawnBelowTheBound()
    {
        ConvergencePlot plot;
        present(plot);
        plot.setRun(planOf(1).job,
                    {{0.001, "ga", 790, 600, 780}, {0.01, "pricing", 750, 600, 650}, {1, "patterns", 720, 700, 620}},
                    800);
        QTRY_VERIFY(!extentOf(seriesColour(2).rgb(), plot).isNull());
        // The bound rises from 600 to 700, and the legend lies above both.
        const QRect search = extentOf(seriesColour(4).rgb(), plot);
        const QRect bound = extentOf(seriesColour(2).rgb(), plot);
        const QRect best = extentOf(seriesColour(0).rgb(), plot);
        QVERIFY(search.bottom() > best.bottom());
        QVERIFY(search.bottom() - best.bottom() < bound.bottom() - search.bottom());
    }

    void earlyHighCostLeavesResultsApart()
    {
        const Job job = planOf(1).job;
        ConvergencePlot plot;
        plot.setRuns({{"a", job, {}, {}, {{0.01, "ga", 1000, 0, {}}, {1, "ga", 1000, 0, {}}}, false, {}},
                      {"b", planOf(2).job, {}, {}, {{0.01, "ga", 9400, 0, {}}, {0.1, "ga", 1100, 0, {}}}, false, {}}});
        present(plot);
        QVERIFY(extentOf(seriesColour(0).rgb(), plot).bottom() - extentOf(seriesColour(1).rgb(), plot).bottom() > 30);
    }

    void chartsScrollToTheirEnd()
    {
        ComparisonView view;
        present(view);
        const QScrollBar *bar = view.findChild<QScrollArea *>()->verticalScrollBar();
        int reach = 0;
        for (const std::size_t count : {9U, 12U}) {
            view.findChild<QTabWidget *>()->setCurrentIndex(1);
            view.setScenarios({count, {"G6", planOf(2).job, planOf(2), planOf(4), {}, false, {}}});
            view.findChild<QTabWidget *>()->setCurrentIndex(0);
            QTRY_VERIFY(bar->isVisible() && bar->maximum() > reach);
            reach = bar->maximum();
        }
    }

    // The last line of a wrapped legend may have empty cells.
    void curveIsRedrawnUnderAWrappedLegend()
    {
        for (const int width : {260, 320, 380}) {
            ConvergencePlot plot;
            present(plot, {width, 220});
            for (const bool withSearch : {false, true, false, true}) {
                const QImage before = plot.grab().toImage();
                const auto relaxed = withSearch ? std::optional(705e3) : std::nullopt;
                plot.setRun(planOf(1).job, {{0.001, "ga", 710e3, 690e3, relaxed}, {0.01, "ga", 706e3, 700e3, relaxed}},
                            734e3);
                QTRY_VERIFY(plot.grab().toImage() != before && !extentOf(seriesColour(0).rgb(), plot).isNull());
            }
        }
    }

    void clickChoosesATradeoffPlan()
    {
        TradeoffPlot plot;
        present(plot);
        plot.setPlans({planOf(2, 600), planOf(3, 350), planOf(5, 200)});
        const QSignalSpy chosen(&plot, &TradeoffPlot::planChosen);
        QWidget *surface = plot.childAt(plot.rect().center());
        QTest::mouseClick(surface, Qt::LeftButton, {}, plot.positionOf(1) + QPoint(3, -3));
        QTest::mouseClick(surface, Qt::LeftButton, {}, plot.positionOf(1) + QPoint(0, -100));
        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Right, Qt::Key_Right, Qt::Key_Return})
            QTest::keyClick(&plot, key);
        QCOMPARE(chosen, (QList<QVariantList>{{1}, {2}}));
    }

    void unprovenTradeoffPointsAreSetApart()
    {
        const auto pictureWith = [](double bound) {
            TradeoffPlot plot;
            present(plot);
            Plan first = planOf(2, 600);
            Plan second = planOf(3, 350);
            first.lowerBound = bound;
            second.lowerBound = 1050;
            plot.setPlans({first, second});
            return plot.grab().toImage();
        };
        QCOMPARE(pictureWith(1050), pictureWith(1100));
        QVERIFY(pictureWith(1100) != pictureWith(1200));
    }

    void comparisonShowsTwoPlans()
    {
        ComparisonView view;
        auto *table = view.findChild<ComparisonTable *>();

        view.setScenarios({{"=Now", planOf(2).job, planOf(2), planOf(4), {}, false, {}},
                           {"Unsolved", planOf(2).job, {}, {}, {}, false, {}},
                           {"More", planOf(3).job, planOf(3), {}, {}, false, {}}});
        present(view);
        QCOMPARE(table->model()->rowCount(), 3);
        table->findChild<QAction *>("copy")->trigger();
        QVERIFY(QApplication::clipboard()->text().startsWith("Scenario\tSubstrates\tAgainst baseline\t"));
        QVERIFY(QApplication::clipboard()->text().contains("\n =Now\t200\t"));
        QVERIFY(QApplication::clipboard()->text().contains("\nMore\t300\t+100\t"));
        QList<int> patterns;
        for (const PatternBrowser *browser : view.findChildren<PatternBrowser *>())
            patterns.append(browser->findChild<PlanTable *>()->model()->rowCount());
        std::sort(patterns.begin(), patterns.end());
        QCOMPARE(patterns, QList({2, 3}));
        view.setScenarios({});
        QCOMPARE(table->model()->rowCount(), 0);
    }

    void previewShowsThePagesAndRemembersThePaper()
    {
        QWidget window;
        int pages = 0;
        QTimer::singleShot(0, &window, [&] {
            auto *dialog = window.findChild<QPrintPreviewDialog *>();
            auto *preview = dialog->findChild<QPrintPreviewWidget *>();
            dialog->printer()->setPageSize(QPageSize::A3);
            preview->setLandscapeOrientation();
            pages = preview->pageCount();
            dialog->reject();
        });
        Printing(&window).preview(planReport({planOf(3)}));
        QCOMPARE(pages, 4);
        const QPageLayout layout = Printing(&window).pageLayout();
        QCOMPARE(layout.orientation(), QPageLayout::Landscape);
#ifndef _WIN32 // where the printer's driver has the last word on paper
        QCOMPARE(layout.pageSize().id(), QPageSize::A3);
#endif
    }

private:
    QTemporaryDir m_settings;
};

QTEST_MAIN(TestResults)
#include "tst_results.moc"

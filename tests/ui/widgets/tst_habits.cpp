#include "comparisontable.h"
#include "convergenceplot.h"
#include "patterncanvas.h"
#include "projectfile.h"
#include "projectfiles.h"
#include "sizedialog.h"
#include "windowfixture.h"

#include <QClipboard>
#include <QComboBox>
#include <QListWidget>
#include <QMenu>
#include <QPushButton>
#include <QTabWidget>
#include <QToolBar>

using namespace glassplan;
using namespace glassplan::testing;

// What a planner expects from Excel and Office, and of a what-if.
class TestHabits : public QObject, WindowFixture
{
    Q_OBJECT

    QTableView *select(int top, int left, int bottom, int right) const
    {
        auto *table = find<QTableView>("panels");
        table->setFocus();
        table->setCurrentIndex(table->model()->index(top, left));
        table->selectionModel()->select({table->model()->index(top, left), table->model()->index(bottom, right)},
                                        QItemSelectionModel::ClearAndSelect);
        return table;
    }

    const std::string &name() const { return m_workspace->document.current().name; }

private Q_SLOTS:
    void initTestCase() { prepare(); }
    void cleanup() { close(); }

    void init()
    {
        open();
        m_window->files()->open({jobPath("tv-typical")});
    }

    void ctrlDFillsDown()
    {
        QCOMPARE(select(0, 3, 2, 3)->model()->index(0, 3).data(), "11,600");
        press(Qt::Key_D, Qt::ControlModifier);
        select(3, 3, 3, 3);
        press(Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(job().panels.size(), 8U);
        QCOMPARE((std::array{job().panels[2].quantity[0], job().panels[3].quantity[0], job().panels[4].quantity[0]}),
                 (std::array<std::int64_t, 3>{11'600, 11'600, 34'500}));
    }

    void cellsCopyWithHeadersAndPasteWithout()
    {
        select(0, 1, 0, 2);
        press(Qt::Key_C, Qt::ControlModifier);
        const QString text = QApplication::clipboard()->text();
        QCOMPARE(text, "Width (mm)\tHeight (mm)\n707.8\t403.2\n");
        select(1, 1, 1, 1);
        press(Qt::Key_V, Qt::ControlModifier);
        QApplication::clipboard()->setText(text);
        select(2, 1, 2, 1);
        press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(job().panels[1].height == job().panels[0].height && job().panels[2].height == job().panels[0].height);
    }

    void resultsCopyAsTablesAndPictures()
    {
        press(Qt::Key_F5);
        QVERIFY(settles());
        QTRY_VERIFY(text("headline").startsWith("50,140") && find<QTableView>("figures")->isVisible());
        find<QTableView>("figures")->setFocus();
        press(Qt::Key_C, Qt::ControlModifier);
        QVERIFY(QApplication::clipboard()->text().startsWith(
            "\tBatch\tMixed\tChange\nSubstrates\t60,760\t50,140\t-10,620\n"));
        QVERIFY(QApplication::clipboard()->text().contains("\t +14.6 pt\n"));
        auto *canvas = find<QWidget>("outputPages")->findChild<PatternCanvas *>();
        canvas->setFocus();
        press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QApplication::clipboard()->image().size(), canvas->size() * 2);
        chooseFile(m_folder.filePath("curve.png"));
        m_window->findChild<ConvergencePlot *>()->findChild<QAction *>("savePicture")->trigger();
        QVERIFY(QImage(m_folder.filePath("curve.png")).width() > 400);
    }

    void aScenarioIsNamedAfterItsChangeUntilItIsRenamed()
    {
        Document &document = m_workspace->document;
        document.duplicateCurrent();
        select(6, 3, 6, 3);
        type("28980\n");
        QCOMPARE(name(), "64.5in 16:9 +20%");
        document.reset(projectFromJson(toJson(document.project())));
        document.edit("lots", [](Scenario &scenario) { scenario.job.rules.lotSize = 10; });
        QCOMPARE(name(), "64.5in 16:9 +20%, Lot size: 10");
        document.undoStack()->undo();
        QCOMPARE(name(), "64.5in 16:9 +20%");
        document.renameCurrent("Mine");
        document.edit("lots", [](Scenario &scenario) { scenario.job.rules.lotSize = 10; });
        QCOMPARE(name(), "Mine");
    }

    void aNewGenerationDoesNotKeepTheOldPrice()
    {
        m_workspace->document.edit("price",
                                   [](Scenario &scenario) { scenario.job.substrates[0].cost = Decimal::whole(100); });
        const auto *generations = qobject_cast<QMenu *>(find<QMenu>("anotherSubstrate")->parent());
        for (QAction *action : generations->actions()) {
            if (action->text().startsWith("G10.5"))
                action->trigger();
        }
        QCOMPARE(job().substrates.at(0).cost.toDouble(), 180.1);
        QVERIFY(text("problems").contains("so it costs 180.1") && find<QLineEdit>("currency")->isVisible());
    }

    void aComparisonOfGenerationsShowsItsOwnScenarios()
    {
        m_workspace->document.duplicateCurrent();
        whenAsked<QDialog>([](QDialog &dialog) { dialog.accept(); });
        find<QAction>("compareGenerations")->trigger();
        QVERIFY(settles());
        auto *table = find<ComparisonTable>("comparison");
        QTRY_VERIFY(text("comparisonVerdict").contains("is the best") && text("cautions").isEmpty());
        QCOMPARE(table->item(0, 0)->checkState(), Qt::Unchecked);
        QCOMPARE(table->item(1, table->columnCount() - 1)->text(), "baseline");
        table->item(0, 0)->setCheckState(Qt::Checked);
        QTRY_VERIFY(text("cautions").contains("“tv-typical”"));
        QTest::keyClick(find<QComboBox>("baseline"), Qt::Key_Down);
        QCOMPARE(table->item(2, table->columnCount() - 1)->text(), "baseline");
        table->item(0, 0)->setCheckState(Qt::Unchecked);
        QTRY_VERIFY(text("cautions").isEmpty());
        find<QPushButton>("tickAll")->click();
        QCOMPARE(table->item(0, 0)->checkState(), Qt::Checked);
    }

    void theSizeStudyMarksTheOrder()
    {
        SizeDialog dialog(job(), m_window.get());
        dialog.show();
        const QAbstractItemModel *products = dialog.findChild<QTableView *>("products")->model();
        QTRY_COMPARE_WITH_TIMEOUT(products->rowCount(), 8, patience);
        QCOMPARE(products->index(5, 5).data(), "18.2");
        auto *generations = dialog.findChild<QListWidget *>("studied");
        generations->item(generations->count() - 1)->setCheckState(Qt::Checked);
        QTRY_COMPARE_WITH_TIMEOUT(products->rowCount(), 16, patience);
        chooseFile(m_folder.filePath("sizes.csv"));
        dialog.findChild<QPushButton *>("exportSizes")->click();
        QVERIFY(readFile(toPath(m_folder.filePath("sizes.csv")), 1).find("G10.5,74.5in 16:9,") != std::string::npos);
    }

    void aSmallWindowHidesNoCommandAndKeepsTheCurveDuringARun()
    {
        m_window->resize(960, 500);
        const auto *bar = m_window->findChild<QToolBar *>();
        QTRY_VERIFY(m_window->width() == 960 && bar->sizeHint().width() <= 960);
        m_window->files()->open({jobPath("it-g86")});
        m_workspace->document.edit("method", [](Scenario &scenario) { scenario.options = unhurried("ga-csa"); });
        find<QAction>("optimise")->trigger();
        find<QTabWidget>("outputPages")->setCurrentIndex(4);
        QTRY_VERIFY(std::ranges::any_of(m_window->findChildren<ConvergencePlot *>(), &QWidget::isVisible));
        QTRY_VERIFY(m_workspace->document.current().solution && text("headline").contains("substrates in"));
        QCOMPARE_LE(m_window->minimumSizeHint().height(), 500);
    }

    void placeholdersShowInADarkPalette()
    {
        const QPalette before = QApplication::palette();
        QPalette dark(QColor(0x303030));
        dark.setColor(QPalette::PlaceholderText, Qt::black);
        QApplication::setPalette(dark);
        QTRY_VERIFY(find<QTableView>("panels")->palette().color(QPalette::PlaceholderText).lightness() > 200);
        QApplication::setPalette(before);
    }
};

QTEST_MAIN(TestHabits)
#include "tst_habits.moc"

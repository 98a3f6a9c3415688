#include "driving.h"
#include "existing.h"
#include "generationsdialog.h"
#include "jobtablemodel.h"
#include "jobtableview.h"
#include "languages.h"
#include "projectfiles.h"
#include "tradeoffplot.h"
#include "windowfixture.h"

#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QRegularExpression>
#include <QSettings>
#include <QSplitter>

using namespace glassplan;
using namespace glassplan::testing;

class TestWindow : public QObject, WindowFixture
{
    Q_OBJECT

private Q_SLOTS:
    void initTestCase() { prepare(); }
    void init() { open(); }
    void cleanup() { close(); }

    void fromTypingAnOrderToAPdf()
    {
        QVERIFY(find<QWidget>("welcome")->isVisible());
        const Job wanted = sharedJob("tsai3-a");
        find<JobTableView>("substrates")->goTo(0, 0);
        type("G6\t1800\t1500\n");
        find<JobTableView>("panels")->goTo(0, 0);
        for (const Panel &panel : wanted.panels) {
            type(QString::fromStdString(panel.name + '\t' + formatLength(panel.width, Unit::Millimetre) + '\t'
                                        + formatLength(panel.height, Unit::Millimetre) + "\t1000"));
            // The last cell is still open when Optimise is pressed.
            type(&panel == &wanted.panels.back() ? "" : "\n");
        }
        press(Qt::Key_F5);
        QVERIFY(job().panels == wanted.panels);
        QTRY_COMPARE_WITH_TIMEOUT(text("verdict"), "Proven optimal", patience);
        QVERIFY(settles());
        QVERIFY(text("headline").startsWith("700 substrates"));
        QVERIFY(text("saving").startsWith("Saves 34 substrates"));
        const QAbstractItemModel *figures = find<QTableView>("figures")->model();
        QCOMPARE(figures->index(0, 1).data(), "734");
        QCOMPARE(figures->index(0, 2).data(), "700");
        QVERIFY(figures->index(1, 3).data().toString().endsWith(" pt"));
        QCOMPARE(find<QTableView>("made")->model()->rowCount(), 3);
        QVERIFY(m_window->minimumSizeHint().width() <= 1366 && m_window->minimumSizeHint().height() <= 690);

        chooseFile(m_folder.filePath("G8.5"));
        press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(readFile(toPath(m_folder.filePath("G8.5.pdf")), 10).starts_with("%PDF"));
        QVERIFY(find<QLabel>("notice")->isHidden());

        QTest::keyClicks(find<QLineEdit>("jobName"), "May/June");
        QCOMPARE(fileOfferedBy(find<QAction>("exportPlan")), "May_June-plan.xlsx");
        m_workspace->document.duplicateCurrent();
        QCOMPARE(fileOfferedBy(find<QAction>("exportPdf")), "May_June - Scenario 2.pdf");
    }

    void commandsComeBeforeAFieldsOwnKeys()
    {
        // Only some desktops give Ctrl+E to a field, but all give it Ctrl+Left.
        find<QAction>("duplicateScenario")->setShortcut(Qt::CTRL | Qt::Key_Left);
        type("a");
        press(Qt::Key_Left, Qt::ControlModifier);
        find<QLineEdit>("jobName")->setFocus();
        press(Qt::Key_Left, Qt::ControlModifier);
        QCOMPARE(m_workspace->document.count(), 3);
    }

    void anotherSubstrateIsPricedByItsArea()
    {
        m_workspace->document.edit(
            "edge", [](Scenario &each) { each.job.substrates[0].edge = Edge::all(Length::fromMillimetres(15)); });
        find<QMenu>("anotherSubstrate")->actions().last()->trigger();
        const Substrate &added = job().substrates.at(1);
        const double share = added.width.millimetres() * added.height.millimetres() / (2500 * 2200);
        QVERIFY(added.edge == Edge::all(Length::fromMillimetres(15)) && share > 1.5
                && qAbs(added.cost.toDouble() - share) < 0.001);
        QVERIFY(text("problems").contains("cost per square metre of G8.5"));
    }

    void aLargeSurplusIsNamed()
    {
        type("a\t2500\t2000\t100\nb\t2500\t200\t10\n");
        Plan plan;
        plan.job = job();
        plan.method = "auto";
        plan.patterns = {{0, {{0, {}, {}, false}, {1, {}, Length::fromMillimetres(2000), false}}, 100, false, {}}};
        m_workspace->document.adopt(plan);
        QTRY_VERIFY(text("notice").startsWith("Large surplus of b: 90 beyond the 10 needed."));
    }

    void madeAddsUpWhenMixingLosesPanels()
    {
        type("a\t2500\t2000\t90\nb\t2500\t200\t80\n");
        m_workspace->document.edit("yield", [](Scenario &each) { each.job.rules.mixedYield = parseDecimal("0.9"); });
        Plan plan;
        plan.job = job();
        plan.method = "auto";
        plan.patterns = {{0, {{0, {}, {}, false}, {1, {}, Length::fromMillimetres(2000), false}}, 100, false, {}}};
        m_workspace->document.adopt(plan);
        const QAbstractItemModel *made = find<QTableView>("made")->model();
        QTRY_COMPARE(made->headerData(4, Qt::Horizontal), "Lost by mixing");
        QCOMPARE(made->index(1, 4).data(), "10");
        QCOMPARE(made->index(1, 6).data(), "10");
    }

    void aNewProjectStartsInTheFirstCell()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        find<JobTableView>("panels")->goTo(1, 2);
        m_window->files()->startNew();
        type("a\n");
        QCOMPARE(job().panels.at(0).name, "a");
    }

    void existingPatternsAloneRuleOutOtherGenerations()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        press(Qt::Key_F5);
        QVERIFY(settles());
        m_workspace->document.edit("masks", [](Scenario &scenario) {
            addExistingPatterns(scenario.job, scenario.solution->plan);
            scenario.job.rules.onlyExistingPatterns = true;
        });
        QVERIFY(GenerationsDialog(job(), nullptr).chosen().empty());
    }

    void aRefusalNamesMethodsAndRulesAsOnScreen()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        m_workspace->document.edit("method", [](Scenario &scenario) { scenario.options.method = "exact"; });
        press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(text("notice").contains("The method “All patterns” can"), patience);
        m_workspace->document.edit("rule", [](Scenario &scenario) { scenario.job.rules.maxPatterns = 3; });
        press(Qt::Key_F5);
        QTRY_VERIFY_WITH_TIMEOUT(text("notice").contains("“Exact model” cannot honour \"Most patterns\""), patience);
    }

    void aBadCellIsNamedAndStopsTheRun()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        type("<b>x\t12o0\n");
        QVERIFY2(text("problems").startsWith("Panel 1 (\"<b>x\"), Width: "), qPrintable(text("problems")));
        QCOMPARE(find<QLabel>("problems")->textFormat(), Qt::PlainText);
        press(Qt::Key_F5);
        QVERIFY(!m_workspace->solver.isBusy());
        QCOMPARE(find<JobTableView>("panels")->currentIndex(), find<JobTableView>("panels")->table()->index(0, 1));
        QTRY_VERIFY(text("notice").contains("12o0"));
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!find<QLabel>("problems")->isVisible());
        QTRY_VERIFY(!find<QLabel>("notice")->isVisible());
    }

    void aBadFileChangesNothing()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        writeFileAtomically(toPath(m_folder.filePath("cut.json")), R"({"substrates": [{"width": 18)");
        m_window->files()->open({m_folder.filePath("cut.json")});
        QVERIFY(m_window->findChild<QMessageBox *>()->text().contains("cut.json"));
        QVERIFY(job() == sharedJob("tsai3-a"));
    }

    void keysWorkAsInASpreadsheet()
    {
        QApplication::clipboard()->setText("a\t500\t400\t10\nb\t300\t200\t20\n");
        press(Qt::Key_V, Qt::ControlModifier);
        press(Qt::Key_D, Qt::ControlModifier | Qt::ShiftModifier);
        QCOMPARE(job().panels.size(), 3U);
        type("\t\t\t\t ");
        QVERIFY(!job().panels[0].rotate && job().panels[1].rotate);
        press(Qt::Key_Space, Qt::ShiftModifier);
        press(Qt::Key_Delete);
        QVERIFY(job().panels.size() == 2 && job().panels[0].name == "a (2)");

        whenAsked<QDialog>([](QDialog &dialog) { dialog.accept(); });
        press(Qt::Key_G, Qt::ControlModifier);
        QVERIFY(job().panels.back().name == "65in 16:9");
    }

    void aPastedOrderWithHeadersGoesThroughTheImporter()
    {
        QApplication::clipboard()->setText("Quantity\tName\tWidth (cm)\tHeight (cm)\n10\ta\t50\t40\n");
        whenAsked<QDialog>([](QDialog &dialog) { dialog.accept(); });
        press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(job().panels.size(), 1U);
        QVERIFY(job().panels[0].quantity == 10 && job().panels[0].width == Length::fromMillimetres(500));
        QVERIFY(activate());
        press(Qt::Key_Down); // onto the row for a new panel, where the cells are added
        whenAsked<QDialog>([](QDialog &dialog) { dialog.accept(); });
        press(Qt::Key_V, Qt::ControlModifier);
        QVERIFY(job().panels.size() == 1 && job().panels[0].quantity == 20);
    }

    void anArrowLeavesACellThatIsTypedOver()
    {
        type("a");
        press(Qt::Key_Right);
        type("50");
        QVERIFY2(!find<QLabel>("problems")->isVisible(), "A row that is half typed is no fault.");
        press(Qt::Key_F2);
        press(Qt::Key_Left);
        type("1\n");
        QVERIFY(job().panels.at(0).name == "a" && job().panels[0].width == Length::fromMillimetres(510));
    }

    void undoInAFieldIsTheDocuments()
    {
        type("a\n");
        find<QLineEdit>("jobName")->setFocus();
        type("May");
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(job().name.empty() && job().panels.size() == 1);
        press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(job().panels.empty());
    }

    void everyRuleReachesTheJob()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        const auto enter = [&](const char *key, const char *value) {
            find<QLineEdit>(key)->selectAll();
            QTest::keyClicks(find<QLineEdit>(key), value);
        };
        enter("gap", "2 mm");
        press(Qt::Key_2, Qt::ControlModifier);
        enter("max_sizes_per_substrate", "2");
        enter("mixed_yield", "95");
        enter("max_patterns", "4");
        enter("setup_cost", "1.5");
        find<QAbstractButton>("one_orientation_per_size")->click();
        QTest::keyClick(find<QComboBox>("cuts"), Qt::Key_Down);
        QVERIFY((job().rules
                 == Rules{Cuts::TwoStage,
                          Length::fromMillimetres(2),
                          {},
                          2,
                          true,
                          parseDecimal("0.95"),
                          {},
                          1,
                          4,
                          parseDecimal("1.5"),
                          false}));
        m_workspace->document.undoStack()->setIndex(0);
        QCOMPARE(find<QLineEdit>("mixed_yield")->text(), "100%");

        press(Qt::Key_F5);
        QVERIFY(settles());
        QMenu *sources = find<QPushButton>("takePatterns")->menu();
        Q_EMIT sources->aboutToShow();
        sources->actions().first()->trigger();
        find<QAbstractButton>("only_existing_patterns")->click();
        QCOMPARE(job().existingPatterns.size(), m_workspace->document.current().solution->plan.patterns.size());
        QVERIFY(job().rules.onlyExistingPatterns);
        QTRY_COMPARE(text("verdict"), "Out of date");
    }

    void aClickOnTheTradeoffAdoptsItsPlan()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        press(Qt::Key_F6);
        QVERIFY(settles());
        auto *plot = m_window->findChild<TradeoffPlot *>();
        QTRY_VERIFY(plot->isVisible());
        QTest::qWait(100);
        QWidget *surface = plot->childAt(plot->positionOf(0));
        QVERIFY(surface);
        QTest::mouseClick(surface, Qt::LeftButton, {}, surface->mapFrom(plot, plot->positionOf(0)));
        const Scenario &scenario = m_workspace->document.current();
        QVERIFY(isUpToDate(scenario) && scenario.solution->plan == scenario.tradeoff->front());
    }

    void comparesGenerationsSavesAndReopens()
    {
        m_window->files()->open({jobPath("mmg-65-32")});
        m_workspace->document.edit("limit", [](Scenario &scenario) { scenario.options.method = "batch"; });
        whenAsked<QDialog>([](QDialog &dialog) { QTest::keyClick(&dialog, Qt::Key_Return); });
        find<QAction>("compareGenerations")->trigger();
        QVERIFY(settles());
        QVERIFY(find<QAction>("compare")->isChecked());
        const Project solved = m_workspace->document.project();
        QVERIFY2(solved.scenarios.at(1).name == "G6", "A 65 inch panel fits no smaller generation.");
        QVERIFY(std::all_of(solved.scenarios.begin(), solved.scenarios.end(), isUpToDate));

        answer(QMessageBox::Cancel);
        QVERIFY(!m_window->close());
        const QString path = m_folder.filePath("世代 1.glassplan");
        answer(QMessageBox::Save);
        chooseFile(path);
        m_window->files()->startNew();
        QVERIFY(m_workspace->document.isBlank());

        QMenu *recent = find<QMenu>("recent");
        Q_EMIT recent->aboutToShow();
        recent->actions().first()->trigger();
        QCOMPARE(m_workspace->document.count(), std::ssize(solved.scenarios));
        QCOMPARE(m_workspace->document.path(), path);
        QVERIFY(isUpToDate(m_workspace->document.current()));
    }

    void aDroppedFolderOfPlansBecomesScenarios()
    {
        const QString folder = m_folder.filePath("sweep");
        QVERIFY(QDir().mkpath(folder));
        for (const std::string name : {"tsai3-a", "tsai3-b"})
            QCOMPARE(runCli({"solve", jobPath(name), "--out", folder + '/' + name.c_str() + ".json"}).status, 0);
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(folder)});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(m_window.get(), &enter);
        QApplication::sendEvent(m_window.get(), &drop);
        QTRY_COMPARE(m_workspace->document.count(), 2);
        QVERIFY(find<QAction>("compare")->isChecked());
        QTRY_VERIFY_WITH_TIMEOUT(text("saving").startsWith("Saves 34 substrates"), patience);
        QVERIFY(!m_workspace->document.isModified());
    }

    void theEnginesDiagnosisComesInChinese()
    {
        const auto english = qScopeGuard([] { installLanguage("en"); });
        installLanguage("zh_TW");
        m_window = std::make_unique<MainWindow>(m_workspace.get());
        m_window->files()->open({jobPath("tsai3-a")});
        m_workspace->document.edit("shortage", [](Scenario &scenario) { scenario.job.substrates[0].available = 10; });
        find<QAction>("optimise")->trigger();
        QTRY_VERIFY_WITH_TIMEOUT(text("notice").contains("基板"), patience);
        QVERIFY2(text("notice").contains("700") && !text("notice").contains(QRegularExpression("[a-z]{3}")),
                 qPrintable(text("notice")));
    }

    void remembersItsLayout()
    {
        const auto forget = qScopeGuard([] { QSettings().remove("layout"); });
        find<QSplitter>("mainSplit")->setSizes({450, 900});
        const int width = find<QSplitter>("mainSplit")->sizes().first();
        QVERIFY(m_window->close());
        m_window = std::make_unique<MainWindow>(m_workspace.get());
        m_window->resize(1366, 700);
        m_window->show();
        QCOMPARE(find<QSplitter>("mainSplit")->sizes().first(), width);
    }

    void everyControlHasAnAccessibleName()
    {
        QStringList nameless;
        for (QWidget *widget : m_window->findChildren<QWidget *>()) {
            const QWidget *parent = widget->parentWidget();
            const bool isPart = parent->inherits("QAbstractSpinBox") || parent->inherits("QTabWidget")
                || widget->window() != m_window.get() || parent->inherits("QAbstractItemView");
            if (!(widget->focusPolicy() & Qt::TabFocus) || isPart)
                continue;
            if (widget->accessibleName().isEmpty() && widget->property("text").toString().isEmpty())
                nameless << QString("%1 %2 in %3")
                                .arg(widget->metaObject()->className(), widget->objectName(),
                                     parent->metaObject()->className());
        }
        QVERIFY2(nameless.isEmpty(), qPrintable(nameless.join('\n')));
    }

    void everyExampleOpens()
    {
        for (QAction *example : find<QMenu>("examples")->actions()) {
            m_workspace->document.clear();
            example->trigger();
            QVERIFY2(findProblems(job()).empty(), qPrintable(example->text()));
        }
    }
};

QTEST_MAIN(TestWindow)
#include "tst_window.moc"

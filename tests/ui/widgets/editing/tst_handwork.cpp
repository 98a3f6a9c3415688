#include "../windowfixture.h"
#include "existing.h"
#include "plantable.h"
#include "projectfile.h"
#include "projectfiles.h"
#include "sketchcanvas.h"
#include "verifier.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QListWidget>
#include <QPushButton>

using namespace glassplan;
using namespace glassplan::testing;

// A planner draws, locks and plans again, in the real window.
class TestHandwork : public QObject, WindowFixture
{
    Q_OBJECT

    static Length mm(const char *text) { return parseLength(text, Unit::Millimetre); }
    SketchCanvas *canvas() const { return find<SketchCanvas>("sketch"); }
    const ExistingPattern &own() const { return job().existingPatterns.back(); }
    const Scenario &scenario() const { return m_workspace->document.current(); }
    QPoint at(const char *x, const char *y) const { return canvas()->viewport().map(mm(x), mm(y)).toPoint(); }

    void drag(QWidget *widget, QPoint from, QPoint to) const
    {
        QTest::mousePress(widget, Qt::LeftButton, {}, from);
        QTest::mouseMove(widget, (from + to) / 2);
        QTest::mouseMove(widget, to);
        QTest::mouseRelease(widget, Qt::LeftButton, {}, to);
    }

    void dragIn(int panel, QPoint to) const
    {
        auto *palette = find<QListWidget>("palette");
        drag(palette->viewport(), palette->visualItemRect(palette->item(panel)).center(),
             palette->viewport()->mapFromGlobal(canvas()->mapToGlobal(to)));
    }

    void startDrawing(const char *gap = "0")
    {
        m_window->files()->open({jobPath("tv-typical")});
        m_workspace->document.edit("gap", [&](Scenario &scenario) { scenario.job.rules.gap = mm(gap); });
        find<QAction>("drawPattern")->trigger();
        QTRY_VERIFY(canvas()->isVisible() && canvas()->width() > 400);
    }

    bool optimises()
    {
        press(Qt::Key_F5);
        return settles() && isUpToDate(scenario())
            && QTest::qWaitFor([this] { return !find<QTimer>("refreshSoon")->isActive(); }, patience);
    }

private Q_SLOTS:
    void initTestCase() { prepare(); }
    void init() { open(); }
    void cleanup() { close(); }

    // The order's sixth panel measures 1221.8 × 693, and the edge is 10.
    void aPatternIsDrawnLockedAndPlannedAround()
    {
        startDrawing("2");
        dragIn(5, at("630", "365"));
        QVERIFY(own().panels
                == (std::vector<ExistingPattern::Slot>{{"54.6in 16:9", mm("10"), mm("10"), mm("1221.8"), mm("693")}}));
        dragIn(5, at("1836", "350"));
        QCOMPARE(std::pair(own().panels.back().x, own().panels.back().y), std::pair(mm("1233.8"), mm("10")));
        press(Qt::Key_F);
        QVERIFY(own().panels.size() > 2 && text("sketchNotice").startsWith("It meets the rules"));
        press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(own().panels.size(), 2U);

        QTest::mouseClick(find<QWidget>("patternEditor")->findChild<QCheckBox *>("locked"), Qt::LeftButton, {}, {8, 8});
        auto *count = find<QWidget>("patternEditor")->findChild<QDoubleSpinBox *>("lockCount");
        count->setFocus();
        count->selectAll();
        type("1000");
        QCOMPARE(own().count, 1000);
        QVERIFY(optimises());
        QVERIFY(!canvas()->isVisible());
        const Plan plan = scenario().solution->plan;
        QVERIFY(planFaults(plan).empty());
        QCOMPARE(runsOf(own(), plan), 1000);
        QVERIFY2(text("costParts").startsWith("Your locks cost 6"), qPrintable(text("costParts")));
    }

    void aPanelThatIsDroppedOnAnotherPartLandsOnTheFirst()
    {
        startDrawing();
        m_workspace->document.edit("halves", [](Scenario &scenario) { scenario.job.substrates[0].parts = {2, 1}; });
        dragIn(0, at("1620", "215"));
        QCOMPARE(own().panels.size(), 2U);
        QCOMPARE(std::pair(own().panels[0].x, own().panels[1].x), std::pair(mm("10"), mm("1260")));
    }

    void theKeyboardDoesAllThatTheMouseDoes()
    {
        startDrawing();
        auto *palette = find<QListWidget>("palette");
        palette->setFocus();
        palette->setCurrentRow(0);
        press(Qt::Key_Return);
        canvas()->setFocus();
        press(Qt::Key_T);
        QCOMPARE(own().panels.front().width, mm("403.2"));
        press(Qt::Key_Right, Qt::ShiftModifier);
        press(Qt::Key_Up);
        QCOMPARE(std::pair(own().panels.front().x, own().panels.front().y), std::pair(mm("20"), mm("11")));
        press(Qt::Key_Down, Qt::ControlModifier);
        find<QLineEdit>("x")->setFocus();
        find<QLineEdit>("x")->selectAll();
        type("1.25 cm\n");
        QCOMPARE(std::pair(own().panels.front().x, own().panels.front().y), std::pair(mm("12.5"), mm("10")));
        type("x\n");
        QVERIFY(text("sketchNotice").startsWith("x: "));
        canvas()->setFocus();
        press(Qt::Key_R);
        press(Qt::Key_U);
        QCOMPARE(own().panels.size(), 18U);
        press(Qt::Key_F);
        QVERIFY(text("sketchNotice").startsWith("There is no room"));
        press(Qt::Key_Escape);
        type("\t\t");
        press(Qt::Key_Delete);
        QCOMPARE(own().panels.size(), 17U);
        while (m_workspace->document.undoStack()->canUndo())
            m_workspace->document.undoStack()->undo();
        QVERIFY(job().existingPatterns.empty() && !canvas()->isVisible());
    }

    void aDraftThatBreaksARuleIsMarkedAndSavedButNotPlanned()
    {
        startDrawing();
        for (const char *y : {"365", "1050", "1840"})
            dragIn(5, at("630", y));
        QTest::mousePress(canvas(), Qt::LeftButton, {}, at("630", "1840"));
        QTest::mouseMove(canvas(), at("900", "1500"));
        QCOMPARE(canvas()->check().culprits, Sketch::Selection({1, 2}));
        QVERIFY(text("sketchNotice").contains("Overlap"));
        QTest::mouseRelease(canvas(), Qt::LeftButton, {}, at("900", "1500"));
        QVERIFY(!find<QAction>("fillPanels")->isEnabled());

        m_workspace->document.save(m_folder.filePath("draft.glassplan"));
        QVERIFY(readProject(toPath(m_folder.filePath("draft.glassplan"))).scenarios.front().job == job());
        QVERIFY(optimises());
        QVERIFY(std::ranges::none_of(scenario().solution->plan.patterns, &Pattern::existing));
        QVERIFY(find<QListView>("ownPatterns")->model()->index(0, 0).data().toString().contains("Draft: "));

        find<QWidget>("inputPages")->findChild<QCheckBox *>("locked")->click();
        press(Qt::Key_F5);
        QVERIFY(!m_workspace->solver.isBusy() && text("problems").startsWith("Existing pattern 1: It is locked"));
        press(Qt::Key_Delete);
        QVERIFY(job().existingPatterns.empty());
    }

    void aPatternOfThePlanIsLockedOrChanged()
    {
        m_window->files()->open({jobPath("tv-typical")});
        QVERIFY(optimises());
        const Plan free = scenario().solution->plan;
        auto *results = find<QWidget>("outputPages");
        results->findChild<PlanTable *>()->selectRow(1);
        results->findChild<QAction *>("lock")->trigger();
        QCOMPARE(own().count, free.patterns[1].count);
        QVERIFY(optimises());
        QVERIFY(text("costParts").startsWith("Your locks cost nothing"));
        m_workspace->document.undoStack()->undo();
        QVERIFY(optimises());

        results->findChild<PlanTable *>()->selectRow(0);
        const Pattern first = scenario().solution->plan.patterns.front();
        results->findChild<QAction *>("edit")->trigger();
        QTRY_VERIFY(canvas()->hasFocus());
        type("\t");
        press(Qt::Key_Delete);
        find<QPushButton>("doneEditing")->click();
        QTRY_VERIFY(!find<QTimer>("refreshSoon")->isActive());
        results->findChild<QAction *>("edit")->trigger();
        QCOMPARE(job().existingPatterns.size(), 1U);
        QVERIFY(optimises());
        const Pattern locked = *std::ranges::find_if(scenario().solution->plan.patterns, &Pattern::locked);
        QCOMPARE(std::pair(locked.count, locked.placements.size() + 1),
                 std::pair(first.count, first.placements.size()));
    }

    void onlyTheFirstPartIsDrawnAndStrangersStay()
    {
        const Job job = jobFromText(R"({"substrates": [{"width": 200, "height": 100, "parts": [2, 1]}],
            "panels": [{"name": "A", "width": 50, "height": 50, "quantity": 9}]})");
        Sketch sketch({"S1", mm("200"), mm("100"), {{"old", {}, {}, mm("40"), mm("100")}}}, job);
        QCOMPARE(sketch.fillTheRest().size(), 2U);
        QCOMPARE(sketch.stored().panels.size(), 6U);
        QCOMPARE(sketch.stored().panels[3].name, "old");
        QVERIFY(sketch.check().faults.empty() && sketch.check().remarks.size() == 1);
        sketch.move({1}, mm("500"), mm("1"));
        QCOMPARE(sketch.rectAt(1).x, mm("50"));
        QCOMPARE(sketch.check().culprits, Sketch::Selection({1, 2}));
    }

    void thePanelsThatDefyTheCutsAreMarked()
    {
        const Job job = jobFromText(R"({"substrates": [{"width": 50, "height": 30}],
            "panels": [{"width": 20, "height": 10, "quantity": 9}]})");
        Sketch sketch({"S1", mm("50"), mm("30"), {}}, job);
        for (const Placement &placement : {Placement{0, mm("30"), {}, false},
                                           {0, {}, {}, false},
                                           {0, mm("20"), {}, true},
                                           {0, mm("10"), mm("20"), false},
                                           {0, {}, mm("10"), true}})
            sketch.add(placement);
        QCOMPARE(sketch.check().culprits, Sketch::Selection({1, 2, 3, 4}));
    }
};

QTEST_MAIN(TestHandwork)
#include "tst_handwork.moc"

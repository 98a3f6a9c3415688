#include "projectfile.h"
#include "projectfiles.h"
#include "tradeoff.h"
#include "windowfixture.h"

#include <QComboBox>
#include <QListWidget>
#include <QTabWidget>

using namespace glassplan;
using namespace glassplan::testing;

class TestFabWindow : public QObject, WindowFixture
{
    Q_OBJECT

    const Scenario &scenario() const { return m_workspace->document.current(); }

    bool runs(Qt::Key key)
    {
        press(key);
        return settles();
    }

private Q_SLOTS:
    void initTestCase() { prepare(); }
    void init() { open(); }
    void cleanup() { close(); }

    void typicalRulesAreOneStepAndAnAssumption()
    {
        m_window->files()->open({jobPath("tv-g85")});
        find<QTabWidget>("inputPages")->setCurrentIndex(1);
        find<QPushButton>("typicalRules")->click();
        QVERIFY(job().rules == sharedJob("tv-typical").rules);
        QVERIFY(text("typicalNotice").contains("are an assumption"));
        QCOMPARE(find<QLineEdit>("lot_size")->text(), "20");
        m_workspace->document.undoStack()->undo();
        QVERIFY(job().rules == Rules());
    }

    void pairsAreAddedAndRemoved()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        find<QTabWidget>("inputPages")->setCurrentIndex(1);
        const QWidget *editor = find<QWidget>("never_together");
        QVERIFY(!find<QPushButton>("addPair")->isEnabled());
        editor->findChildren<QComboBox *>().first()->setCurrentIndex(0);
        editor->findChildren<QComboBox *>().last()->setCurrentIndex(2);
        find<QPushButton>("addPair")->click();
        QVERIFY(job().rules.neverTogether == (NamePairs{{job().panels[0].name, job().panels[2].name}}));
        QVERIFY(!find<QPushButton>("addPair")->isEnabled());
        editor->findChild<QListWidget *>()->selectAll();
        find<QPushButton>("removePair")->click();
        QVERIFY(job().rules.neverTogether.empty());
    }

    void oneClickTakesTheLeanPlan()
    {
        m_window->files()->open({jobPath("line-who-may-share")});
        QVERIFY(runs(Qt::Key_F5));
        QTRY_VERIFY(find<QPushButton>("takeLean")->isVisible());
        const Plan cheapest = scenario().solution->plan;
        QVERIFY(text("lean").startsWith(QString("A plan of %1 patterns costs only").arg(cheapest.lean.size())));
        find<QPushButton>("takeLean")->click();
        QVERIFY(isUpToDate(scenario()) && scenario().solution->plan.patterns == cheapest.lean);
        QTRY_VERIFY(!find<QPushButton>("takeLean")->isVisible());
        m_workspace->document.undoStack()->undo();
        QVERIFY(scenario().solution->plan == cheapest);
    }

    void aRowOfTheCurveIsAdoptedAndStillComparedWithBatch()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        QVERIFY(runs(Qt::Key_F6));
        auto *table = find<QTableView>("points");
        QTRY_COMPARE(table->model()->rowCount(), 2);
        QCOMPARE(table->model()->index(1, 1).data().toString(), "700");
        table->setCurrentIndex(table->model()->index(1, 0));
        QTest::keyClick(table, Qt::Key_Return);
        QVERIFY(job().rules.maxPatterns == 2);
        const QString saving = "Saves 34 substrates (4.6%) against batch, which has 3 patterns and so breaks the limit";
        QTRY_COMPARE_WITH_TIMEOUT(text("saving"), saving, patience);

        m_workspace->document.reset(projectFromJson(parseJson(toText(toJson(m_workspace->document.project())))));
        QVERIFY(!scenario().solution->batch);
        QTRY_VERIFY_WITH_TIMEOUT(scenario().solution->batch, patience);
    }

    void noPointIsWorseThanAPlanOfAnotherScenario()
    {
        m_window->files()->open({jobPath("tsai3-a")});
        QVERIFY(runs(Qt::Key_F5));
        const Solution &solution = *scenario().solution;
        QVERIFY(solution.batch);
        Scenario traced{"traced", job(), {}, {}, {}, {}};
        traced.tradeoff = std::make_shared<const std::vector<Plan>>(
            1, pointOf(solution.plan, solution.batch.value_or(Plan()).patterns));
        m_workspace->document.addScenarios("", {traced});
        QCOMPARE(scenario().tradeoff->size(), 1U);
        QCOMPARE(totalsOf(scenario().tradeoff->front()).cost, 700);
    }
};

QTEST_MAIN(TestFabWindow)
#include "tst_fabwindow.moc"

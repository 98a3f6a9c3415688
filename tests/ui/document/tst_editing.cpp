#include "diagonal.h"
#include "document.h"
#include "jobtablemodel.h"
#include "orderfile.h"
#include "presets.h"
#include "random.h"
#include "testing.h"
#include "whatif.h"

#include <QAbstractItemModelTester>
#include <QSignalSpy>
#include <QTest>

#include <set>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

enum Column { Name, Width, Height, Quantity, Rotate, Yield, Surplus, BatchCutsColumn, Utilisation };

// tsai3-a under both tables, each watched by Qt's model tester.
struct Desk
{
    Desk()
    {
        Scenario scenario;
        scenario.name = "Plan 1";
        scenario.job = sharedJob("tsai3-a");
        document.reset({{scenario}, 0});
    }

    const Job &job() const { return document.current().job; }
    void type(int row, int column, const QString &text) { panels.setData(panels.index(row, column), text); }
    QString shown(int row, int column) const { return panels.index(row, column).data().toString(); }
    QString problem(int row, int column) const
    {
        return panels.index(row, column).data(JobTableModel::ProblemRole).toString();
    }

    Document document;
    JobTableModel panels{&document, Section::Panels};
    JobTableModel substrates{&document, Section::Substrates};
    QAbstractItemModelTester panelTester{&panels};
    QAbstractItemModelTester substrateTester{&substrates};
};

} // namespace

class TestEditing : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void extraColumnsShowOnRequestOrInUse()
    {
        Desk desk;
        const int plain = desk.panels.columnCount();
        desk.panels.setShown(Field::Extra::More, true);
        desk.type(1, desk.panels.columnOf("family"), "=0.4 mm");
        desk.panels.setShown(Field::Extra::More, false);
        QCOMPARE(desk.panels.columnCount(), plain + 1);
        const QModelIndex cell = desk.panels.index(1, desk.panels.columnOf("family"));
        QCOMPARE(desk.panels.copy({cell}), " =0.4 mm\n");
        desk.panels.setData(cell, "");
        QCOMPARE(desk.panels.columnCount(), plain + 1);
        desk.document.duplicateCurrent();
        QCOMPARE(desk.panels.columnCount(), plain);
    }

    void aPercentageOfSurplusIsStoredAsACount()
    {
        Desk desk;
        desk.type(0, Surplus, "2.5%");
        QCOMPARE(desk.shown(0, Surplus), "25");
        desk.type(3, Surplus, "10%");
        QVERIFY(desk.problem(3, Surplus).contains("needs the quantity"));
        desk.type(3, Quantity, "55");
        QVERIFY(desk.job().panels[3].maxSurplus == 5);
    }

    void pairsFollowTheirPanels()
    {
        Desk desk;
        const std::string second = desk.job().panels[1].name;
        desk.document.edit("", [&](Scenario &scenario) {
            scenario.job.rules.neverTogether = {{scenario.job.panels[0].name, second}};
        });
        desk.type(0, Name, "");
        desk.type(0, Name, "new");
        desk.panels.duplicate({0});
        QVERIFY(desk.job().rules.neverTogether == (NamePairs{{"new", second}, {"new (2)", second}}));
        desk.panels.remove({0});
        QVERIFY(desk.job().rules.neverTogether == (NamePairs{{"new (2)", second}}));
        // A name that another panel has must not turn the pair into one of that panel.
        desk.type(0, Name, desk.shown(2, Name));
        QVERIFY(problemsOf(desk.document.current()).back().sentence.contains("Never together: pair 1"));
    }

    void aPanelsSubstratesFollowTheirNames()
    {
        Desk desk;
        desk.panels.setShown(Field::Extra::More, true);
        const int madeOn = desk.panels.columnOf("substrates");
        desk.substrates.setData(desk.substrates.index(0, Name), "Line 1, old");
        desk.substrates.setData(desk.substrates.index(1, Name), "g8.6 half");
        QVERIFY(desk.job().substrates[1].parts == (Parts{2, 1}));
        desk.type(0, madeOn, "g8.6 half; Line 1, old");
        desk.type(1, madeOn, "g8.6 half");
        desk.substrates.setData(desk.substrates.index(1, Name), "OLED");
        QCOMPARE(desk.shown(0, madeOn), "OLED, Line 1, old");
        desk.substrates.remove({1});
        QCOMPARE(desk.shown(0, madeOn), "Line 1, old");
        QCOMPARE(desk.problem(1, madeOn), "The job has no substrate \"OLED\".");
    }

    void typingInTheLastRowAddsOne()
    {
        Desk desk;
        desk.type(3, Width, "85 cm");
        QCOMPARE(desk.panels.rowCount(), 5);
        QCOMPARE(desk.shown(3, Name), "P4");
        QVERIFY(desk.job().panels[3].width == Length::fromMillimetres(850));
        QCOMPARE(desk.problem(3, Height), "Enter a number above zero.");
        QVERIFY(desk.panels.index(3, Height).data(JobTableModel::MissingRole).toBool());
        desk.substrates.setData(desk.substrates.index(1, 0), "g10.5");
        QVERIFY(desk.job().substrates.at(1).width == Length::fromMillimetres(3370));
    }

    void marksBadCells_data()
    {
        QTest::addColumn<int>("column");
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("says");
        QTest::newRow("letters") << int(Width) << "12o0"
                                 << "12o0";
        QTest::newRow("zero") << int(Height) << "0"
                              << "more than zero";
        QTest::newRow("negative") << int(Quantity) << "-5"
                                  << "-5";
        QTest::newRow("fraction") << int(Quantity) << "2.5"
                                  << "2.5";
        QTest::newRow("too many") << int(Quantity) << "2000000000"
                                  << "limit";
        QTest::newRow("too large") << int(Width) << "9000"
                                   << "fits no substrate";
        QTest::newRow("repeated") << int(Name) << QString::fromStdString(sharedJob("tsai3-a").panels[0].name)
                                  << "repeated";
    }

    void marksBadCells()
    {
        QFETCH(int, column);
        QFETCH(QString, text);
        QFETCH(QString, says);
        Desk desk;
        desk.type(1, column, text);
        QCOMPARE(desk.shown(1, column).remove(u','), QString(text).remove(u','));
        QVERIFY2(desk.problem(1, column).contains(says), qPrintable(desk.problem(1, column)));
        QVERIFY(problemsOf(desk.document.current()).at(0).sentence.startsWith("Panel 2"));
        desk.document.undoStack()->undo();
        QVERIFY(problemsOf(desk.document.current()).empty());
        QVERIFY(!desk.document.isModified());
    }

    void badCellsMoveWithTheirRows()
    {
        Desk desk;
        desk.type(1, Yield, "lots");
        desk.panels.insertAbove({0});
        desk.panels.duplicate({2});
        desk.panels.remove({1});
        QCOMPARE(desk.shown(0, Yield), "100%");
        QCOMPARE(desk.shown(1, Yield), "lots");
        QCOMPARE(desk.shown(2, Yield), "lots");
        QCOMPARE(desk.shown(2, Name), desk.shown(1, Name) + " (2)");
    }

    void unitsConvertAndLoseNothing()
    {
        Desk desk;
        desk.type(0, Width, "850 mm");
        desk.document.edit("unit", [](Scenario &scenario) { scenario.job.unit = Unit::Inch; });
        QCOMPARE(desk.shown(0, Width), "33.4646");
        QCOMPARE(desk.panels.headerData(Width, Qt::Horizontal, Qt::DisplayRole), "Width (in)");
        desk.type(0, Width, "33.4646");
        QVERIFY(desk.job().panels[0].width == Length::fromMillimetres(850));
    }

    void copiesAndPastesRanges()
    {
        Desk desk;
        desk.panels.paste(desk.panels.index(3, Name),
                          splitPastedCells("=A1\t50.5\t40\t1,200\tno\t95%\n\"\"\"b\"\t30\t20\t7\n"));
        QCOMPARE(desk.document.undoStack()->count(), 1);
        const Panel pasted = desk.job().panels.at(3);
        QVERIFY(pasted.quantity == 1200 && !pasted.rotate && pasted.yield == parseDecimal("0.95"));
        const QString text = desk.panels.copy({desk.panels.index(3, Name), desk.panels.index(4, Yield)});
        QCOMPARE(text, " =A1\t50.5\t40\t1200\tno\t95%\n\"\"\"b\"\t30\t20\t7\tyes\t100%\n");
        desk.panels.paste(desk.panels.index(0, Name), splitPastedCells(text.toStdString()));
        QVERIFY(desk.job().panels[0] == pasted);
        QCOMPARE(desk.shown(1, Name), "\"b");
    }

    void refusesRowsBeyondTheLimit()
    {
        Desk desk;
        const QSignalSpy refusals(&desk.panels, &JobTableModel::refused);
        desk.panels.paste(desk.panels.index(3, Name), JobTableModel::Cells(998, {"a"}));
        QCOMPARE(refusals.size(), 1);
        QCOMPARE(desk.job().panels.size(), 3U);
    }

    void sortsByValue()
    {
        Desk desk;
        desk.panels.paste(desk.panels.index(0, Name), {{"100in", "9"}, {"32in", "100"}, {"9in", "20"}});
        desk.panels.sort(Width, Qt::DescendingOrder);
        QCOMPARE(desk.shown(0, Name) + desk.shown(2, Name), "32in100in");
        desk.panels.sort(Name, Qt::AscendingOrder);
        QCOMPARE(desk.shown(0, Name) + desk.shown(2, Name), "9in100in");
    }

    void showsBatchCutsAsTheyAreTyped()
    {
        Desk desk;
        QTRY_COMPARE(desk.shown(1, BatchCutsColumn), "5"); // a grid holds only 4
        desk.panels.paste(desk.panels.index(0, Width), {{"600 mm", "500 mm"}});
        QTRY_COMPARE(desk.shown(0, BatchCutsColumn), "9");
        QCOMPARE(desk.shown(0, Utilisation), "100.0%");
        desk.substrates.paste(desk.substrates.index(0, Width), {{"1200 mm", "1000 mm"}});
        QTRY_COMPARE(desk.shown(0, BatchCutsColumn), "4");
        desk.type(0, Width, "6o0");
        QCOMPARE(desk.shown(0, BatchCutsColumn), "");
        desk.type(0, Width, "");
        QCOMPARE(desk.shown(0, BatchCutsColumn), "");
    }

    void scenariosAreIndependent()
    {
        Desk desk;
        const ScenarioId first = desk.document.currentId();
        desk.document.duplicateCurrent();
        QVERIFY(desk.document.current().name == "Plan 2");
        desk.type(0, Quantity, "5");
        desk.document.renameCurrent("Plan 1");
        QVERIFY(desk.document.current().name == "Plan 2");
        desk.document.setCurrent(first);
        QCOMPARE(desk.shown(0, Quantity), "1,000");
        desk.document.undoStack()->undo();
        QVERIFY2(desk.document.currentId() != first, "Undo shows the scenario that it changes.");
    }

    void copiesGetNamesOfTheirOwn()
    {
        const std::set<std::string> taken{"Plan 1", "TV 65", "65吋", "65吋 (2)"};
        const auto copyOf = [&](const std::string &name) {
            return QString::fromStdString(
                uniqueName(name, [&](const std::string &other) { return taken.contains(other); }));
        };
        QCOMPARE(copyOf("Plan 1"), "Plan 2");
        QCOMPARE(copyOf("TV 65"), "TV 65 (2)");
        QCOMPARE(copyOf("65吋 (2)"), "65吋 (3)");
    }

    void typingARuleIsOneStep()
    {
        Desk desk;
        const Field field = fieldAt(Section::Rules, "max_patterns");
        const auto type = [&](const char *text) {
            desk.document.edit(
                "rule", [&](Scenario &scenario) { setCellText(scenario, Section::Rules, 0, field, text); }, "key");
        };
        type("1");
        type("12");
        QCOMPARE(desk.document.undoStack()->count(), 1);
        type("");
        QVERIFY(!desk.document.isModified());
    }

    void everyEditCanBeUndoneAndRedone()
    {
        Desk desk;
        Random random(5);
        QUndoStack *stack = desk.document.undoStack();
        std::vector<std::vector<Scenario>> states{desk.document.project().scenarios};
        while (states.size() < 150) {
            const auto below = [&](int count) { return static_cast<int>(random.below(std::size_t(count))); };
            const int row = below(desk.panels.rowCount());
            const auto rows = std::vector<std::size_t>(row < desk.panels.filledRows() ? 1 : 0, std::size_t(row));
            const std::array<std::function<void()>, 10> edits{
                [&] { desk.type(row, below(7), QString::number(below(90))); },
                [&] { desk.type(row, below(7), "bad"); },
                [&] { desk.panels.insertAbove(rows); },
                [&] { desk.panels.duplicate(rows); },
                [&] { desk.panels.remove(rows); },
                [&] { desk.panels.sort(below(7), Qt::DescendingOrder); },
                [&] { desk.document.duplicateCurrent(); },
                [&] { desk.document.removeCurrent(); },
                [&] { desk.document.moveScenario(0, desk.document.count() - 1); },
                [&] { desk.document.setCurrent(desk.document.idAt(below(desk.document.count()))); },
            };
            edits[random.below(edits.size())]();
            if (stack->count() == std::ssize(states))
                states.push_back(desk.document.project().scenarios);
        }
        for (const int index : {75, 0, 149, 20}) {
            stack->setIndex(index);
            QVERIFY(desk.document.project().scenarios == states[std::size_t(index)]);
        }
    }

    void worksOutWhatIfs()
    {
        const auto [width, height] = outlineOf(65, {16, 9, Length::fromMillimetres(5)});
        QVERIFY(formatSize(width, height, Unit::Millimetre) == "1449 × 819.4 mm");

        Job job = sharedJob("three-lines");
        const std::vector<Substrate> generations = generationsFor(job);
        QVERIFY(generations.back().cost == job.substrates.back().cost);
        QVERIFY(generations.front().edge == job.substrates[0].edge
                && generations.front().cost == parseDecimal("12.21"));
        job.panels[1].quantity = 101;
        scaleQuantities(job, {1}, 120);
        QCOMPARE(job.panels[0].quantity[0], 6800);
        QCOMPARE(job.panels[1].quantity[0], 122);
    }
};

QTEST_GUILESS_MAIN(TestEditing)
#include "tst_editing.moc"

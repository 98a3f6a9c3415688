#include "importdialog.h"
#include "jobtablemodel.h"
#include "jobtableview.h"
#include "periodsdialog.h"
#include "projectfile.h"
#include "projectfiles.h"
#include "totals.h"
#include "windowfixture.h"

#include <QClipboard>
#include <QPushButton>
#include <QTabWidget>

using namespace glassplan;
using namespace glassplan::testing;

using Counts = std::vector<std::int64_t>;

class TestPeriodWindow : public QObject, WindowFixture
{
    Q_OBJECT

    Document &document() const { return m_workspace->document; }
    JobTableModel *table(const char *name) const { return find<JobTableView>(name)->table(); }

    void enter(const char *name, const std::string &key, const QString &text, int row = 0) const
    {
        QVERIFY(table(name)->columnOf(key) > 0);
        table(name)->setData(table(name)->index(row, table(name)->columnOf(key)), text);
    }

    QStringList rowOf(const char *name, int row) const
    {
        const QAbstractItemModel *model = find<QTableView>(name)->model();
        QStringList cells;
        for (int column = 0; column < model->columnCount(); ++column)
            cells.append(model->index(row, column).data().toString());
        return cells;
    }

    // Four panels of each size fill a substrate.
    void openThreeMonths(const std::string &panels, int available) const
    {
        Scenario scenario;
        scenario.name = "Plan";
        scenario.job = jobFromText(R"({"periods": ["Jan", "Feb", "Mar"], "panels": [)" + panels + R"(], "substrates":
            [{"name": "G", "width": 100, "height": 100, "cost": 10, "available": )"
                                   + std::to_string(available) + "}]}");
        document().reset({{scenario}, 0});
    }

    bool optimises() const
    {
        m_workspace->solver.start(document().currentId());
        return settles() && QTest::qWaitFor([this] { return !find<QTimer>("refreshSoon")->isActive(); });
    }

private Q_SLOTS:
    void initTestCase() { prepare(); }
    void init()
    {
        open();
        for (const char *name : {"panels", "substrates"})
            new QAbstractItemModelTester(table(name), m_window.get());
    }
    void cleanup() { close(); }

    void aForecastIsPastedUnderItsMonths()
    {
        const int plainColumns = table("panels")->columnCount();
        QApplication::clipboard()->setText("\t\tJan\tFeb\r\n");
        whenAsked<PeriodsDialog>([](PeriodsDialog &dialog) {
            dialog.findChild<QPushButton *>("pastePeriods")->click();
            dialog.findChild<QPushButton *>("addPeriod")->click();
            dialog.accept();
        });
        find<QAction>("periods")->trigger();
        QCOMPARE(job().periods, (std::vector<std::string>{"Jan", "Feb", "Mar"}));
        QCOMPARE(table("panels")->columnCount(), plainColumns + 2);
        QApplication::clipboard()->setText(
            "Name\tW\tH\tJan\tFeb\tMar\r\nA\t900\t500\t1,000\t\t3000\r\nB\t700\t400\t0\t20\t30\r\n");
        find<JobTableView>("panels")->goTo(0, 0);
        whenAsked<ImportDialog>([](ImportDialog &dialog) { dialog.findChild<QPushButton *>("import")->click(); });
        find<JobTableView>("panels")->paste();
        QCOMPARE(job().panels[0].quantity.first(3), (Counts{1000, 0, 3000}));
        QVERIFY(problemsOf(document().current()).empty());
        table("panels")->paste(table("panels")->index(0, 3), {{"Feb"}, {"7"}});
        QCOMPARE(job().panels[0].quantity[0], 1000);

        find<QAction>("priceColumns")->trigger();
        enter("panels", "min_quantity[2]", "21", 1);
        QCOMPARE(problemsOf(document().current()).at(0).sentence,
                 R"(Panel 2 ("B"), Least quantity Feb: The least quantity of 21 is above the quantity of 20.)");
        for (int step = 0; step < 3; ++step)
            document().undoStack()->undo();
        find<QAction>("priceColumns")->trigger();
        QVERIFY(job().periods.empty() && table("panels")->columnCount() == plainColumns);
    }

    void aLineIsLimitedInAllPeriodsOrNone()
    {
        openThreeMonths(R"({"width": 50, "height": 50, "quantity": 4})", 3);
        enter("substrates", "available[2]", "");
        QVERIFY(problemsOf(document().current()).at(0).sentence.contains("Available Feb"));
        QVERIFY(projectFromJson(toJson(document().project())).scenarios[0] == document().current());
        enter("substrates", "available[1]", "");
        enter("substrates", "available[3]", "");
        QVERIFY(!job().substrates[0].available && document().current().unread.empty());
        enter("substrates", "available[2]", "7");
        enter("substrates", "available[3]", "9");
        QCOMPARE(job().substrates[0].available.value_or(0).first(3), (Counts{7, 7, 9}));
    }

    void figuresAndBadCellsFollowTheirPeriods()
    {
        openThreeMonths(R"({"width": 50, "height": 50, "quantity": [1, 2, 4]})", 3);
        enter("panels", "quantity[3]", "4o");
        Scenario scenario = document().current();
        rearrangePeriods(scenario, {{"February", 1}, {"Mar", 2}, {"Apr", {}}});
        QCOMPARE(scenario.job.panels[0].quantity.first(3), (Counts{2, 4, 0}));
        QCOMPARE(scenario.unread.at(0).key, "quantity[2]");
        rearrangePeriods(scenario, {});
        QVERIFY(scenario.job.panels[0].quantity == 6 && scenario.job.substrates[0].available == 9);
    }

    void namesOfPeriodsGoOn()
    {
        const QMap<QString, QString> next{{"Dec", "Jan"}, {"March", "April"}, {"2026-12", "2027-01"},
                                          {"W09", "W10"}, {"12月", "1月"},    {"Peak", ""}};
        for (const auto &[name, after] : next.asKeyValueRange())
            QCOMPARE(periodAfter(name), after);
    }

    void theScheduleShowsAndRollsForward()
    {
        const auto *pages = find<QTabWidget>("outputPages");
        QVERIFY(!pages->isTabVisible(1) && !find<QAction>("rollForward")->isEnabled());
        openThreeMonths(
            R"({"name": "A", "width": 50, "height": 50, "quantity": [1, 9, 0], "yield": 0.9, "holding_cost": 1},
                           {"name": "B", "width": 100, "height": 100, "quantity": [2, 0, 0], "late_cost": 1})",
            2);
        QVERIFY(optimises() && pages->isTabVisible(1));
        QCOMPARE(rowOf("schedule", 3), (QStringList{"Used", "2", "2", "1"}));
        QCOMPARE(rowOf("balance", 2), (QStringList{"In stock at the end", "2", "–", "–"}));
        QVERIFY2(text("costParts").replace(QChar::Nbsp, u' ').contains("holding 4.2  ·  lateness 2"),
                 qPrintable(text("costParts")));
        find<QAction>("rollForward")->trigger();
        QCOMPARE(document().current().name, "From Feb");
        QVERIFY(job().periods.size() == 2 && job().panels[0].stock == 2 && job().existingPatterns.size() == 2);
        QCOMPARE(job().panels[1].quantity.first(2), (Counts{1, 0}));
        QVERIFY(optimises() && isUpToDate(document().current()));
    }

    void withPricesTheMarginLeadsAndFollowsTheRows()
    {
        openThreeMonths(R"({"name": "B", "width": 50, "height": 50, "quantity": 4, "price": 5},
                           {"name": "A", "width": 50, "height": 50, "quantity": 4, "price": 3})",
                        1);
        QVERIFY(optimises());
        QCOMPARE(text("headline"), "Margin 30 on revenue of 60");
        QCOMPARE(rowOf("figures", 4), (QStringList{"Cost", "30", "30", "0"}));
        table("panels")->sort(0, Qt::AscendingOrder);
        QVERIFY(isUpToDate(document().current()));
        QCOMPARE(totalsOf(document().current().solution->plan).panels[0].unsold, 12);
    }

    void aPlanMayCutNothing()
    {
        openThreeMonths(R"({"width": 50, "height": 50, "quantity": 4, "stock": 12})", 1);
        QVERIFY(optimises());
        QCOMPARE(text("headline"), "The stock meets the order");
        QVERIFY(isUpToDate(projectFromJson(toJson(document().project())).scenarios[0]));
    }

    void aShortageOffersThePlanThatDeliversMost()
    {
        openThreeMonths(R"({"width": 50, "height": 50, "quantity": [4, 40, 4]})", 1);
        QVERIFY(optimises() && text("notice").contains("Feb"));
        QVERIFY(find<QPushButton>("takeShortfall")->isVisible());
        find<QPushButton>("takeShortfall")->click();
        QVERIFY(document().count() == 2 && isUpToDate(document().current()));
        QCOMPARE(job().panels[0].quantity.total(3), 12);
    }
};

QTEST_MAIN(TestPeriodWindow)
#include "tst_periodwindow.moc"

#include "files.h"
#include "ordertesting.h"
#include "planfile.h"
#include "testing.h"
#include "totals.h"

#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

class TestOrderOptions : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

    static QString sample(const char *name) { return QString::fromStdString(toUtf8(dataPath(name))); }

    QString written(const QString &name, const std::string &bytes) const
    {
        writeFileAtomically(pathFromUtf8(m_folder.filePath(name).toStdString()), bytes);
        return m_folder.filePath(name);
    }

    Finished solve(const QString &file, const QString &options) const
    {
        return runCli(QStringList{"solve", file, "--out", m_folder.filePath("plan.json")} + options.split(' '));
    }

    Plan plan() const { return readPlan(pathFromUtf8(m_folder.filePath("plan.json").toStdString())); }

private Q_SLOTS:
    void solvesEverySample()
    {
        for (const char *name : {"orders/big5.csv", "orders/clean.csv", "orders/semicolon-cm.csv", "orders/titled.xlsx",
                                 "orders/utf16-one-size-column.txt"}) {
            QCOMPARE(solve(sample(name), "--substrate 1800x1500 --method enumerate").status, 0);
            QCOMPARE(totalsOf(plan()).substrates, 700);
        }
    }

    void aPercentageOfSurplusIsOfTheWholeQuantity()
    {
        const QString order
            = written("percent.csv", "Name,W,H,Qty,Max surplus (%)\na,850,540,1010,5\na,850,540,1010,5%\n");
        QCOMPARE(solve(order, "--substrate G6 --columns name=A,width=B,height=C,quantity=D,max_surplus=E").status, 0);
        QVERIFY(plan().job.panels.at(0).maxSurplus == 101);
    }

    void takesTheRulesAsOptions()
    {
        const QString order
            = written("rules.csv", "Name,Width,Height,Qty,Max surplus\n\"a,1\",850,540,1000,10%\nb,700,300,2000,\n");
        const Finished run = solve(order,
                                   "--substrate G6-half --edge 25/8/40/8 --typical-rules --lot-size 10 --min-strip 1cm "
                                   "--cuts three-stage --never-together a,1,b --max-surplus 5% --setup-cost 2 "
                                   "--max-patterns 4 --mixed-yield 98%");
        QVERIFY2(run.status == 0, qPrintable(run.err));
        const auto mm = Length::fromMillimetres;
        const Job job = plan().job;
        QVERIFY(job.substrates[0].parts == (Parts{2, 1})
                && job.substrates[0].edge == (Edge{mm(25), mm(8), mm(40), mm(8)}));
        QVERIFY(job.panels[0].maxSurplus == 100 && job.panels[1].maxSurplus == 100);
        QVERIFY((job.rules
                 == Rules{Cuts::ThreeStage,
                          {},
                          mm(10),
                          2,
                          true,
                          parseDecimal("0.98"),
                          {{"a,1", "b"}},
                          10,
                          4,
                          Decimal::whole(2),
                          false}));
        for (const QString bad : {"--lot-size 0", "--parts 3x1", "--never-together a,c", "--cuts straight",
                                  "--max-surplus -1", "--within few"}) {
            const Finished refused = solve(order, "--substrate G6 " + bad);
            QVERIFY2(refused.status == 2 && refused.err.contains(bad.section(' ', 0, 0) + ": "),
                     qPrintable(refused.err));
        }
    }

    void theSummaryOffersTheLeanPlanAndTheOptionTakesIt()
    {
        const QString job = jobPath("line-who-may-share");
        const QString summary = solve(job, "--time-limit 250").out;
        const Plan lean = withPatterns(plan(), plan().lean);
        QVERIFY2(summary.contains(QString("\n%1 patterns cost only").arg(lean.patterns.size())), qPrintable(summary));
        QCOMPARE(solve(job, "--within " + summary.section("--within ", 1).section('\n', 0, 0)).status, 0);
        QVERIFY(plan().patterns.size() <= lean.patterns.size());
    }

    void theSavingStaysInViewWhenBatchHasTooManyPatterns()
    {
        const QStringList words{"compare",   sample("orders/clean.csv"), "--substrate",
                                "1800x1500", "--max-patterns",           "2"};
        QVERIFY(runCli(words).out.contains("Mixed saves 34 substrates (4.6%). Batch breaks the limit of 2 patterns."));
        const Json result = parseJson(runCli(words + QStringList{"--json"}).out.toStdString()).items().at(0);
        QVERIFY(result.find("batch")->type() == Json::Type::Null && result.find("why_no_batch"));
        QCOMPARE(result.find("batch_beyond_limit")->find("saving")->find("substrates")->text(), "34");
    }

    void readsAJobOfManyLinesFromStandardInput()
    {
        QProcess process;
        process.setStandardInputFile(jobPath("tsai3-a"));
        process.start(programPath("glassplan-cli"), {"solve", "-", "--method", "batch"});
        QVERIFY(process.waitForFinished(-1));
        QVERIFY(process.readAllStandardOutput().startsWith("734 substrates"));
    }

    void makesAJobOfTheOptions()
    {
        const QString file = written("十二月 order.CSV", "Rush\nname,w,h (mm),qty,colour\na,850,540,10,red\n");
        const Finished run
            = solve(file, "--substrate g8.5 --substrate 180×150 --unit cm --edge 1,5 --gap 3mm --method batch");
        QVERIFY2(run.status == 0, qPrintable(run.err));
        QVERIFY(run.err.contains("Row 1 (\"Rush\") is skipped.")
                && run.err.contains("column E (\"colour\"): It is not used."));
        const Job job = plan().job;
        QCOMPARE(job.name, "十二月 order");
        QCOMPARE(panelsText(job.panels), "a 850x540 10");
        QCOMPARE(job.substrates.at(0).width, Length::fromMillimetres(2500));
        QCOMPARE(job.substrates.at(1).height, Length::fromMillimetres(1500));
        QCOMPARE(job.substrates.at(1).edge, Edge::all(Length::fromMillimetres(15)));
        QCOMPARE(job.rules.gap, Length::fromMillimetres(3));
    }

    void takesThePlannersCorrections()
    {
        const QString file = written("bare.dat", "\xB4\xE7,1.000,850,540\n");
        const Finished refused = solve(file, "--substrate G6");
        QCOMPARE(refused.status, 2);
        QVERIFY2(refused.err.contains("--answer size=B+C") && refused.err.contains("--answer size=C+D"),
                 qPrintable(refused.err));
        QCOMPARE(solve(file,
                       "--substrate G6 --method batch --encoding big5 --decimal comma --header-row 0 --columns "
                       "name=A,quantity=B,width=C,height=D")
                     .status,
                 0);
        QCOMPARE(panelsText(plan().job.panels), "渡 850x540 1000");
    }

    void refusesWithTheOptionsThatAnswer()
    {
        const QString file = written("doubt.csv",
                                     "Model,W,H,Forecast qty,Firm qty,Enabled,Thickness\n"
                                     "a,850,540,9,5,yes,0.4\nb,900,560,9,6,no,0.5\nc,900,560,9,7,yes,0.7\n");
        const auto panelsWith = [&](const QString &options) {
            const Finished run = solve(file, "--substrate G6 --method batch " + options);
            return run.status == 0 ? panelsText(plan().job.panels) : QString::number(run.status) + run.err;
        };
        const QString refusal = panelsWith("--gap 0");
        QVERIFY2(refusal.startsWith('2') && refusal.contains("--answer quantity=E")
                     && refusal.contains("--answer switch-F=skip:no"),
                 qPrintable(refusal));
        const char *meant = "a 850x540 5 [0.4]; c 900x560 7 [0.7]";
        QCOMPARE(panelsWith("--answer quantity=E --answer switch-F=skip:no"), meant);
        QCOMPARE(panelsWith("--columns quantity=E --leave-out 3"), meant);
        QCOMPARE(panelsWith("--columns width=B,height=C,quantity=E --leave-out 3-4"), "850 × 540 mm 850x540 5");
        QCOMPARE(panelsWith("--accept-guesses --columns thickness=none"), "a 850x540 9; b 900x560 9; c 900x560 9");
        QVERIFY(panelsWith("--accept-guesses --answer quantity=Z").contains("\"Z\" is not one of the choices."));
    }

    void plansDueDatesWhereTheMethodCan()
    {
        const QString file
            = written("due.csv", "Model,W,H,Qty,Due\na,850,540,10,2027-02-01\na,850,540,20,2027-01-04\n");
        QCOMPARE(solve(file, "--substrate G6 --max-surplus 50%").status, 0);
        QCOMPARE(panelsText(plan().job.panels), "a 850x540 20/10");
        QVERIFY(plan().job.periods.front() == "2027-01-04" && plan().job.panels[0].maxSurplus == 15);
        QCOMPARE(solve(file, "--substrate G6 --method batch-grid").status, 0);
        QCOMPARE(panelsText(plan().job.panels), "a 850x540 30");
    }

    void takesOptionsAsPeopleSpellThem()
    {
        const QString file = written("inches.csv", "Model,W,H,Qty\na,10,20,3\n");
        for (const char *substrate : {"8.5", "8.5G", "8.5代", "Gen8.5"}) {
            const Finished run = runCli({"solve", file, "--substrate", substrate, "--unit", "inch", "--out", "-"});
            QVERIFY2(run.status == 0 && run.err.contains("1 substrate"), qPrintable(run.err));
            const Job job = planFromJson(parseJson(run.out.toStdString())).job;
            QCOMPARE(panelsText(job.panels) + ' ' + job.substrates.at(0).name.c_str(), "a 254x508 3 G8.5");
        }
        const auto drawingIn = [&](const char *language) {
            const QString out = m_folder.filePath("plan.svg");
            const int status
                = runCli({"export", sample("plans/version-1.json"), out, "--pattern", "1", "--language", language})
                      .status;
            return status == 0 ? readFile(pathFromUtf8(out.toStdString()), 1) : "";
        };
        const std::string traditional = drawingIn("zh_TW");
        QVERIFY(drawingIn("zh-tw") == traditional && drawingIn("zh-cn") != traditional && drawingIn("ko").empty());
    }

    void asksWhichWorksheet()
    {
        const QString file = sample("files/two-orders.xlsx");
        const Finished refused = solve(file, "--substrate G6");
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.err.contains("\"December\", \"一月\". Choose one with --sheet."));
        for (const QString sheet : {"一月", "3"}) {
            QCOMPARE(solve(file, "--substrate G6 --method batch --sheet " + sheet).status, 0);
            QCOMPARE(panelsText(plan().job.panels), "55吋 1210x680 500");
        }
    }

    void namesTheOptionOrTheRow_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("message");
        const auto add = [](const char *options, const char *message, const char *file = "orders/clean.csv") {
            QTest::newRow(options) << sample(file) << options << message;
        };
        add("--edge 5", "An order needs a substrate");
        add("--substrate G9", "--substrate: \"G9\" is neither a size");
        add("--substrate 0x1500", "--substrate: It must be more than zero");
        add("--substrate 950x950", "clean.csv: row 4 (\"46in\"): 1000 × 620 mm fits no substrate");
        add("--substrate G6 --gap -1", "--gap: It cannot be negative");
        add("--substrate G6 --edge wide", "--edge: \"wide\" is not a number.");
        add("--substrate G6 --unit ft", "--unit: \"ft\" is not a unit.");
        add("--substrate G6 --sheet 1", "--sheet: A text file has no worksheets.");
        add("--substrate G6 --sheet 2", "--sheet: \"2\" is not one of: Sheet.", "orders/titled.xlsx");
        add("--substrate G6 --encoding big5", "--encoding is for text files.", "orders/titled.xlsx");
        add("--substrate G6 --encoding utf-8", "Line 1 has bytes that are not UTF-8.", "orders/big5.csv");
        add("--substrate G6 --columns width=B,height=B", "--columns: \"height=B\" needs the letter");
        add("--substrate G6 --columns depth=B", "--columns: \"depth\" is not one of: name, width");
        add("--substrate G6 --leave-out 90", "--leave-out: The sheet has nothing in row 90.");
        add("--substrate G6 --answer yes", "--answer: \"yes\" is not a question and a choice");
        add("--gap 3", "--gap is for an order", "jobs/tsai3-b.json");
    }
    void namesTheOptionOrTheRow()
    {
        QFETCH(QString, file);
        QFETCH(QString, options);
        QFETCH(QString, message);
        const Finished run = solve(file, options);
        QCOMPARE(run.status, 2);
        QVERIFY2(run.err.contains(message), qPrintable(run.err));
    }
};

QTEST_GUILESS_MAIN(TestOrderOptions)
#include "tst_orderoptions.moc"

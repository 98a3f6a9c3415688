#include "files.h"
#include "importdialog.h"
#include "languages.h"
#include "ordertesting.h"
#include "testing.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QApplication>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTableView>
#include <QTemporaryDir>
#include <QTest>
#include <QTimer>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

class Preview : public ImportDialog
{
public:
    explicit Preview(const std::string &bytes, const Job &job = {}, const std::vector<UnreadCell> &unread = {})
        : ImportDialog(bytes, "order.csv", {"", job, unread, {}, {}, {}})
        , m_tester(findChild<QTableView *>()->model())
    {
        show();
    }

    void choose(const char *name, const QString &start)
    {
        auto *box = findChild<QComboBox *>(name);
        const int wanted = box->findText(start, Qt::MatchStartsWith);
        QVERIFY(wanted >= 0 && box->isVisible());
        box->setCurrentIndex(wanted);
        Q_EMIT box->activated(wanted);
    }

    void click(const QString &name)
    {
        auto *button = findChild<QAbstractButton *>(name);
        QVERIFY2(button, qPrintable(name));
        QTest::mouseClick(button, Qt::LeftButton, {}, QPoint(8, button->height() / 2));
    }

    QString panels() const
    {
        return findChild<QPushButton *>("import")->isEnabled() ? panelsText(imported().panels) : "refused";
    }
    QString firstMessage() const { return findChild<QListWidget *>()->model()->index(0, 0).data().toString(); }

private:
    QAbstractItemModelTester m_tester;
};

} // namespace

class TestImportDialog : public QObject
{
    Q_OBJECT

    QTemporaryDir m_settings;

private Q_SLOTS:
    void initTestCase()
    {
        QCoreApplication::setOrganizationName("Glassplan tests");
        QSettings::setDefaultFormat(QSettings::IniFormat);
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, m_settings.path());
    }

    void cleanup()
    {
        installLanguage("en");
        QSettings().clear();
    }

    void asksAndRemembersTheAnswers()
    {
        const std::string header = "name,w,h,Order qty,Open qty (lakh),Price\n";
        Preview dialog(header + "a,850,540,9,1,3\n");
        QCOMPARE(dialog.panels(), "refused");
        dialog.click("quantity=E");
        QCOMPARE(dialog.panels(), "refused");
        dialog.click("quantity-unit=1000");
        QCOMPARE(dialog.panels(), "a 850x540 1000");
        QVERIFY(!dialog.imported().panels[0].price);
        dialog.click("moreColumns");
        dialog.choose("price", "F");
        QCOMPARE(Preview(header + "b,900,560,9,2,4\n").panels(), "refused");
        dialog.click("import");

        Preview next(header + "b,900,560,9,2,4\n");
        QCOMPARE(next.panels(), "b 900x560 2000");
        QVERIFY(next.imported().panels[0].price == Decimal::whole(4) && next.firstMessage().contains("last time"));
        next.click("quantity=D");
        QCOMPARE(next.panels(), "b 900x560 9");
        QCOMPARE(Preview("name,w,h,Order qty,Open qty\nb,900,560,9,2\n").panels(), "refused");
    }

    void givesTheJobTheSheetsPeriods()
    {
        Job job = sharedJob("tsai3-a");
        job.unit = Unit::Millimetre;
        job.periods = {"Jan", "Feb"};
        Preview dialog("name,w,h,2月,Mar,Apr\n40in,850,540,1,2,3\nnew,900,560,,5,6\n", job);
        dialog.choose("lastPeriod", "E");
        QCOMPARE(dialog.panels(), "40in 850x540 1/2; new 900x560 0/5");
        const std::vector<PeriodSource> periods = dialog.imported().periods.value_or(std::vector<PeriodSource>());
        QVERIFY(periods.size() == 2 && periods[0].former == 1U && periods[1].name == "Mar" && !periods[1].former);
        dialog.chooseToAppend();
        QCOMPARE(dialog.panels(), "new 900x560 0/0/5");
        QVERIFY(dialog.imported().more.at(0) == ByPeriod::listed({0, 1, 2}));
    }

    void letsThePlannerCorrectAGuess()
    {
        Preview dialog("a\t1000\t85\t54\n");
        QCOMPARE(dialog.panels(), "refused");

        dialog.choose("quantity", "B");
        dialog.choose("width", "C");
        dialog.choose("defaultUnit", "cm");
        QCOMPARE(dialog.panels(), "a 850x540 1000");
        dialog.choose("height", "(none)");
        QCOMPARE(dialog.panels(), "refused");
    }

    void leavesOutAFaultyRow()
    {
        Preview dialog("name,w,h,qty\na,850,540,1000\n<b>,wide,540,5\n");
        auto *table = dialog.findChild<QTableView *>();
        QCOMPARE(dialog.panels(), "refused");
        QCOMPARE(dialog.firstMessage(), "row 3, column B (\"w\"): \"wide\" is not a number.");
        QVERIFY(table->model()->index(2, 2).data(Qt::BackgroundRole).isValid());
        QVERIFY(table->model()->index(2, 1).data(Qt::ToolTipRole).toString().contains("&lt;b&gt;"));
        table->setCurrentIndex(table->model()->index(2, 0));
        QTest::keyClick(table, Qt::Key_Space);
        QCOMPARE(dialog.panels(), "a 850x540 1000");
        QTest::keyClick(table, Qt::Key_Space);
        QCOMPARE(dialog.panels(), "refused");
    }

    void offersEncodingDecimalSignAndHeader()
    {
        Preview dialog("name,w,h,qty\n\xB4\xE7,850,540,1.000\nname,w,h,qty\nb,900,560,2\n");
        QCOMPARE(dialog.panels(), "refused");
        dialog.choose("decimalSign", "Comma");
        QCOMPARE(dialog.panels(), "寸 850x540 1000; b 900x560 2");
        dialog.choose("encoding", "UTF-8");
        QVERIFY(dialog.firstMessage().contains("not UTF-8"));
        dialog.choose("encoding", "Big5");
        QCOMPARE(dialog.panels(), "渡 850x540 1000; b 900x560 2");
        dialog.findChild<QSpinBox *>()->setValue(3);
        QCOMPARE(dialog.panels(), "b 900x560 2");
    }

    void addsAWorksheetToTheOrder()
    {
        Preview dialog(readFile(dataPath("files/two-orders.xlsx"), 1), sharedJob("tsai3-a"));
        QCOMPARE(dialog.panels(), "refused");
        dialog.click("sheet=3");
        QCOMPARE(dialog.panels(), "55吋 1210x680 500");
        dialog.choose("sheet", "December");
        QCOMPARE(dialog.panels(), "40in 850x540 1000; 42in 900x560 1000");
        dialog.findChild<QAbstractButton *>("append")->click();
        QCOMPARE(dialog.panels(), "");
        QVERIFY((dialog.imported().more == std::map<std::size_t, ByPeriod>{{0, 1000}, {1, 1000}}));
    }

    void saysWhatIsAddedUpOrRenamed()
    {
        Job job = sharedJob("tsai3-a");
        job.unit = Unit::Millimetre;
        job.panels[0].rotate = false;
        Preview dialog("name,w,h,qty\n40in,850,540,5\n42in,901,560,6\n42in (2),100,100,7\n", job);
        dialog.findChild<QAbstractButton *>("append")->click();
        QCOMPARE(dialog.panels(), "42in (3) 901x560 6; 42in (2) 100x100 7");
        QCOMPARE(dialog.imported().more.at(0), 5);
        QVERIFY(dialog.firstMessage().endsWith("added up: 1000 + 5."));
        QVERIFY(dialog.findChild<QListWidget *>()->item(1)->text().endsWith("added as \"42in (3)\"."));

        Preview turning("name,w,h,qty,rotate\n40in,850,540,5,yes\n", job);
        turning.chooseToAppend();
        QVERIFY(turning.imported().more.empty() && turning.panels().startsWith("40in (2)"));
    }

    void addsNothingToARowWithAnUnreadCell()
    {
        Job job = sharedJob("tsai3-a");
        job.unit = Unit::Millimetre;
        Preview dialog("name,w,h,qty\n40in,850,540,5\n42in,900,560,6\n", job,
                       {{Section::Panels, 0, "quantity", "12o0"}, {Section::Substrates, 1, "cost", "x"}});
        dialog.chooseToAppend();
        QCOMPARE(dialog.panels(), "40in (2) 850x540 5");
        QVERIFY((dialog.imported().more == std::map<std::size_t, ByPeriod>{{1, 6}}));
    }

    void aNewOrderKeepsWhatItDoesNotState()
    {
        Job job = sharedJob("tsai3-a");
        job.unit = Unit::Millimetre;
        for (Panel &panel : job.panels)
            panel = {panel.name, panel.width, panel.height, 1000, false, parseDecimal("0.9"), 5};
        const Preview dialog("name,w,h,qty,yield\n42in,900,560,1200,\n40in,851,540,1000,95%\nnew,100,100,7,\n", job,
                             {{Section::Panels, 1, "yield", "9o"}, {Section::Panels, 0, "yield", "8o"}});
        const OrderImport order = dialog.imported();
        job.panels[1].quantity = 1200;
        QVERIFY(order.panels.at(0) == job.panels[1]);
        QVERIFY(order.panels.at(1).yield == parseDecimal("0.95") && !order.panels[1].rotate);
        QVERIFY(order.panels.at(2).rotate && !order.panels[2].maxSurplus);
        QVERIFY((order.unread == std::vector<UnreadCell>{{Section::Panels, 0, "yield", "9o"}}));
        QStringList shown;
        for (const QListWidgetItem *item : dialog.findChild<QListWidget *>()->findItems("\"", Qt::MatchStartsWith))
            shown << item->text();
        QCOMPARE(shown.join('\n'),
                 "\"46in\" is not in the new order, and is removed.\n"
                 "\"42in\": quantity 1,000 → quantity 1,200; may not rotate (kept); yield 90% (kept); most surplus 5 "
                 "(kept)\n"
                 "\"40in\": 850 × 540 mm → 851 × 540 mm; may not rotate (kept); yield 90% → yield 95%; most surplus 5 "
                 "(kept)\n"
                 "\"new\" is new.");

        QVERIFY(Preview("w,h,qty\n900,560,1200\n", job).imported().panels.at(0) == job.panels[1]);
        QVERIFY(Preview("name,w,h,qty\n42IN,900,560,1200\n", job).imported().panels.at(0) == job.panels[1]);
        QVERIFY(Preview("name,w,h,qty\nother,900,560,1200\n", job).imported().panels.at(0).rotate);
    }

    void aNewOrderKeepsThePairsOfItsPanels()
    {
        Job job = testing::sharedJob("tsai3-a");
        job.rules.neverTogether = {{"40in", "42in"}, {"42in", "46in"}};
        const OrderImport order = Preview("name,w,h,qty\n42IN,900,560,5\n40in,850,540,5\n", job).imported();
        QVERIFY(order.pairs == (NamePairs{{"40in", "42in"}}));
        QCOMPARE(order.notes.back().toString(), "The rule that keeps \"42in\" and \"46in\" apart is removed.");
    }

    void aJobKeepsItsNameUnlessAsked()
    {
        const std::string text = "name,w,h,qty\na,850,540,5\n";
        QCOMPARE(Preview(text).imported().name, "order");
        Job job;
        job.name = "Line 3";
        const Preview dialog(text, job);
        QCOMPARE(dialog.imported().name, "");
        dialog.findChild<QAbstractButton *>("rename")->click();
        QCOMPARE(dialog.imported().name, "order");
    }

    void showsTheOptionalValuesAsRead()
    {
        const Preview dialog("name,w,h,qty,rotate,yield,max surplus\na,850,540,5,no,3%,2\n");
        QCOMPARE(dialog.findChild<QTableView *>()->model()->index(1, 0).data(),
                 "5 of 850 × 540 mm; not to be turned; yield 3%; most surplus 2");
        QVERIFY(dialog.firstMessage().contains("under 50%"));
    }

    void warnsOfAWrongTotal()
    {
        const Preview dialog("May\nname,w,h,qty\na,850,540,5\nb,900,560,6\nTotal,,,12\n");
        QVERIFY(dialog.firstMessage().contains("add up to 11"));
        QCOMPARE(dialog.findChild<QListWidget *>()->item(0)->icon().pixmap(16).toImage(),
                 dialog.style()->standardIcon(QStyle::SP_MessageBoxWarning).pixmap(16).toImage());
    }

    void saysWhyAFileHasNoPreview()
    {
        QString shown;
        QTimer::singleShot(0, [&] {
            auto *box = qobject_cast<QMessageBox *>(QApplication::activeModalWidget());
            shown = box->text();
            box->close();
        });
        QVERIFY(!importOrderFile(nullptr, "no such order.csv", {}));
        QVERIFY(shown.contains("there is no such file"));
    }

    void speaksEachLanguage()
    {
        const auto cancelText = [] { return QDialogButtonBox(QDialogButtonBox::Cancel).buttons().first()->text(); };
        QCOMPARE(ImportDialog::tr("%n size(s), total quantity %1", nullptr, 1), "1 size, total quantity %1");
        QVERIFY(installLanguage("zh_TW"));
        QCOMPARE(Preview("name,w,h,qty\na,x,1,1").firstMessage(), "第 2 列，B 欄（「w」）：「x」不是數字。");
        QVERIFY(cancelText().contains("取消"));
        QVERIFY(installLanguage("zh_CN"));
        QVERIFY(!installLanguage("xx"));
        QCOMPARE(Preview("name,w,h,qty\na,x,1,1").firstMessage(), "第 2 行，B 列（“w”）：“x”不是数字。");
        QVERIFY(installLanguage("en"));
        QVERIFY(cancelText().contains("Cancel"));
    }
};

QTEST_MAIN(TestImportDialog)
#include "tst_importdialog.moc"

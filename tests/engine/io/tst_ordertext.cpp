#include "encodingguess.h"
#include "ordertesting.h"
#include "random.h"
#include "testing.h"
#include "typedvalues.h"

#include <QStringEncoder>
#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr const char *header = "name,width,height,quantity\n";
constexpr const char *onePanel = "a 850x540 1000";

struct Case
{
    const char *title;
    std::string text;
    const char *expected = onePanel;
    const char *note = "";
};

void addCases(std::initializer_list<Case> cases)
{
    QTest::addColumn<QByteArray>("text");
    QTest::addColumn<QString>("expected");
    QTest::addColumn<QString>("note");
    for (const Case &each : cases)
        QTest::newRow(each.title) << QByteArray::fromStdString(each.text) << each.expected << each.note;
}

std::string headed(const char *rows)
{
    return header + std::string(rows);
}

void checkRead()
{
    QFETCH(QByteArray, text);
    QFETCH(QString, expected);
    QFETCH(QString, note);
    const Reading reading = readingOf(text.toStdString());
    QCOMPARE(reading.problems, "");
    QCOMPARE(reading.panels, expected);
    QVERIFY2(reading.notes.contains(note), qPrintable(reading.notes));
}

} // namespace

class TestOrderText : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsTheSampleOrders()
    {
        for (const char *name :
             {"big5.csv", "clean.csv", "semicolon-cm.csv", "titled.xlsx", "utf16-one-size-column.txt"}) {
            const Reading reading = readingOf(readOrderBook(dataPath("orders/") / name));
            QCOMPARE(QString(reading.panels).replace("吋", "in"),
                     "40in 850x540 1000; 42in 900x560 1000; 46in 1000x620 1000");
        }
    }

    void readsSeparators_data()
    {
        addCases({
            {"tabs", "name\twidth\theight\tquantity\r\na\t850\t540\t1,000\r\n"},
            {"old Mac", "name;width;height;quantity\ra;850,0;540,0;1.000\r"},
            {"sep line", "sep=;\nname;width;height;quantity\na;850;540;1000"},
            {"Markdown", "| name | width | height | qty |\n|---|--:|--:|--:|\n| a | 850 | 540 | 1000 |"},
            {"full-width", "品名，長，寬，數量\na，８５０，５４０，１０００"},
            {"aligned", "Name   Width (mm)   Height (mm)   Qty\na      850          540           1 000\n"},
            {"one space", "name width height qty\na 850 540 1000"},
            {"quotes", headed(" \"a, \"\"b\"\"\nc\" , \"850\",540,\"1,000\""), "a, \"b\" c 850x540 1000"},
            {"inch marks", headed("40\",850,540,1000\n42\",900,560,5"), "40\" 850x540 1000; 42\" 900x560 5"},
            {"commas in the title", "Order, December, final, v2, x\n\nname;width;height;qty\na;850,0;540,0;1000"},
            {"offset", ",,,,\n,,,,\n,name,width,height,qty\n,,,,\n,a,850,540,1000,\n"},
            {"stray spaces", " name ,\u00A0width,height\u3000, quantity \n\u200B a , 850 ,540\u00A0,1000 "},
            {"single quotes", "'name','w','h','qty'\n'a','850','540','1000'"},
            {"lined up with tabs", "name\t\twidth\theight\tqty\na\t850\t\t\t540\t1000\nTotal\t1000"},
            {"each line in one cell", "\"name,w,h,qty\"\n\n\"a,850,540,\"\"1,000\"\"\""},
            {"kept as text", headed("a,=\"850\",'540,1000")},
        });
    }
    void readsSeparators() { checkRead(); }

    void readsHeaders_data()
    {
        addCases({
            {"any order", "QTY,HEIGHT,Model,WIDTH\n1000,540,a,850"},
            {"length and width", "Width,Length,Q'ty,P/N\n540,850,1000,a"},
            {"program's names", "PanelName,panel_width_cm,HeightMM,OrderQty\na,85,540,1000"},
            {"simplified", "型号,长度（厘米）,宽度（厘米）,需求数量（片）\na,85,54,1000"},
            {"traditional", "產品名稱,面板寬度 公分,面板高度 公分,訂購 數量\na,85,54,1000"},
            {"two languages", "品名 Name,長 Length (mm),寬 Width (mm),數量 Qty\na,850,540,1000"},
            {"Japanese", "品名,幅,高さ,枚数\na,850,540,1000"},
            {"letters", "Item,W,H,Pcs\na,850,540,1000"},
            {"line numbers", "No.,Item,Model,L,W,Qty\n1,10,a,850,540,1000", onePanel,
             "column A (\"No.\"): It is not used."},
            {"order number", "Order,Order No.,Model,L,W,Number of panels\n7,8,a,850,540,1000"},
            {"other widths", "Model,Substrate width,Width,Height,Stock qty,Qty,Unit price\na,1800,850,540,3,1000,9"},
            {"diagonal as name", "Size,Width,Height,Qty\n40\",850,540,1000", "40\" 850x540 1000"},
            {"diagonal and size", "Model,Size (inch),Resolution,Dimensions,Qty\na,40,1920x1080,850*540,1000"},
            {"height as thickness", "name,length,width,height,qty\na,850,540,0.5,1000", onePanel, "column D"},
            {"size reversed", "Model,Size H×W (cm),Qty\na,54 X 85,1000"},
            {"size as heading", "Model,Length×Width,Qty\na,850x540,1000"},
            {"size in Chinese", "機種,長x寬(mm),片數\na,850＊540,1000"},
            {"size with letters", "Model,Size,Qty\na,H540 x W850 mm,1000"},
            {"size with thickness", "Model,Size,Qty per month\na,850*540*0.5mm,1000"},
            {"two rows", "Model,Size (cm),,Qty\n,W,H,\na,85,54,1000"},
            {"row of units", headed(",cm,(cm),k pcs\na,85,54,1")},
            {"horizontal and vertical", "Model,V (mm),H (mm),Qty\na,540,850,1000"},
            {"H by V", "Model,Outline (V x H),Qty\na,540x850,1000"},
            {"edges", "Model,Short edge,Long edge,Customer demand\na,540,850,1000"},
            {"customer's name", "Customer name,Item,w,h,qty\nACME,a,850,540,1000"},
            {"run together", "PANELNAME,panelwidth,HEIGHTMM,ORDERQTY\na,850,540,1000"},
            {"misspelt", "Label,Widht,Heigth,Quanity\na,850,540,1000"},
            {"German capitals", "ARTIKEL,LÄNGE,HÖHE,STÜCK\na,850,540,1000"},
            {"numbered sides", "Type,Dim 1,Dim 2,No.\na,850,540,1000"},
            {"one heading for two", "Model,Size (cm),,,Total\na,85,x,54,1000"},
            {"sides under one heading", "Model,Size,,Qty\n,H,W,\na,540,850,1000"},
            {"word and letter", "品名,長 W (mm),寬 H (mm),總數\na,850,540,1000"},
            {"size with its units", "Model,Size (mm x mm),Qty\na,40in (850x540),1000"},
            {"size without a sign", "Model,Size,Qty\na,L850 W540,1000"},
            {"a row for each language", "Name,Length,Width,Qty\n品名,長(cm),寬(cm),數量\na,85,54,1000"},
            {"no header", "a\t850 × 540\t1000"},
            {"no names", "w,h,qty\n850,540,1000", "850 × 540 mm 850x540 1000"},
        });
    }
    void readsHeaders() { checkRead(); }

    void readsUnitsAndNumbers_data()
    {
        addCases({
            {"in cells", headed("a,85cm,0.54 m,1000 pcs")},
            {"after a size", "name,size,qty\na,\"85 x 54 cm\",1k"},
            {"inches", "name,width (in),height in inches,qty\na,33 1/2,10,1", "a 850.9x254 1"},
            {"column", "name,width,height,unit,qty\na,85,54,cm,1000\nb,850,540,pcs,2", "a 850x540 1000; b 850x540 2"},
            {"title", "單位：公分\n品名,長,寬,數量\na,85,54,1000", onePanel,
             "row 1: As it says, lengths have the unit \"cm\"."},
            {"column of the size's unit", "name,w,h,Size unit,qty\na,85,54,cm,1000"},
            {"column called Units", "name,w,h,Units,qty\na,85,54,cm,1000"},
            {"column without a heading", "name,w,h,,qty\na,85,54,cm,1000"},
            {"column for each", "name,w,Unit,h,Unit,qty,Qty unit\na,85,cm,540,mm,1,kpcs"},
            {"title in thousands", "Order (in thousands), sizes in cm\n" + headed("a,85,54,1")},
            {"title with two units", "Unit: cm / kpcs  Date: May\n" + headed("a,85,54,1")},
            {"title with a price", "Unit price in USD 1000\nPrices in thousands\n" + headed("a,850,540,1000")},
            {"title with initials", "CM Optronics\nBusiness unit: K1\n" + headed("a,850,540,1000")},
            {"title with a series", "TV panels (inch series)\n" + headed("a,850,540,1000")},
            {"title with names", "客戶：小米 單位：片\n千葉工場 数量表\n數量 百思買\n" + headed("a,850,540,1000")},
            {"title with a year", "Order 2026 (cm)\n" + headed("a,85,54,1000")},
            {"footnote", headed("a,85,54,1000\nAll dimensions in cm")},
            {"title without", "40 inch order, substrate 180 x 150 cm\n" + headed("a,850,540,1000")},
            {"one side's", "name,width (cm),height,qty\na,85,54,1000", onePanel, "takes that of column B"},
            {"thousands of panels", "name,width,height,Qty ('000)\na,850,540,1"},
            {"ten thousands", "品名,长,宽,数量(万片)\na,850,540,0.1"},
            {"thousands in the title", "單位：千片\n品名,長(mm),寬(mm),數量\na,850,540,1", onePanel,
             "multiplied by 1000"},
            {"points", headed("a,1.000,540,1.000"), "a 1000x540 1000", "the number is read as 1000"},
            {"three decimals", headed("a,850.125,540.000,1000"), "a 850.125x540 1000"},
            {"metres", "name;width (m);height (m);qty\na;1,250;0,540;1.500", "a 1250x540 1500"},
            {"other groups", "name;w;h;qty\na;1 234,5;540;1'000'000", "a 1234.5x540 1000000"},
            {"exponents", headed("a,8.5E+02,5.400e2,1.00E+03")},
            {"a formula's digits", headed("a,885.5234567891,540,1"), "a 885.523457x540 1", "rounded"},
        });
    }
    void readsUnitsAndNumbers() { checkRead(); }

    void reportsWhatItSkips_data()
    {
        const char *two = "a 850x540 1000; b 900x560 500";
        addCases({
            {"total", headed("a,850,540,1000\nTotal:,,,1000"), onePanel,
             "Row 3 (\"Total: 1000\") is skipped. It is a total."},
            {"total of all columns", headed("a,850,540,1000\nb,900,560,500\n總 計,1750,1100,1500"), two,
             "It is a total."},
            {"total without a label", headed("a,850,540,1000\nb,900,560,500\n,1750,1100,1500"), two, "It is a total."},
            {"total beside the sum", headed("a,850,540,1000\n,,Grand total,1000"), onePanel, "It is a total."},
            {"subtotals", headed("a,850,540,1000\nTV total,,,1000\nb,900,560,500\n小计,-,-,500\nSum,,,1500"), two,
             "Row 5"},
            {"total in other words", headed("a,850,540,1000\nb,900,560,500\nИтого,,,1500"), two, "It is a total."},
            {"total of items", headed("a,850,540,1000\n1 items,,,1000"), onePanel, "It is a total."},
            {"average", headed("a,850,540,1000\nAverage,850,540,1000"), onePanel, "It is an average"},
            {"signatures", headed("a,850,540,1000\nApproved by:,Lin,Date:,2026/12/18"), onePanel, "Row 3"},
            {"dash", headed("a,850,540,1000\nb,900,560,-"), onePanel, "Its quantity is 0."},
            {"cancelled", "name,w,h,qty,status\na,850,540,1000,Cancelled", onePanel,
             "marked \"Cancelled\", but is part"},
            {"no rotation", "name,w,h,qty,No rotation\na,850,540,1000,no", onePanel,
             "(\"No rotation\"): It is not used."},
            {"surplus of a plan", "name,w,h,qty,Surplus\na,850,540,1000,0", onePanel, "(\"Surplus\"): It is not used."},
            {"wrong total", headed("a,850,540,1000\nTotal,,,1200"), onePanel, "add up to 1000"},
            {"named like a total", headed("a,850,540,1000\n=SUM(A1),900,560,1000"),
             "a 850x540 1000; =SUM(A1) 900x560 1000"},
            {"remarks", headed("TVs\na,850,540,1000\nPrepared by,Lin\nDate,2026-12-18"), onePanel, "Row 4"},
            {"header again", headed("a,850,540,1000\n") + headed("b,900,560,500"), two, "It repeats the header."},
            {"zero", headed("a,850,540,1000\nb,900,560,0"), onePanel, "Its quantity is 0."},
            {"two lines", headed("a,850,540,600\na,850,540,400"), onePanel, "added up"},
            {"remark beside", headed("a,850,540,1000,urgent"), onePanel, "column E: It is not used."},
        });
    }
    void reportsWhatItSkips() { checkRead(); }

    void refuses_data()
    {
        addCases({
            {"word", headed("a,about 850,540,1"), "row 2, column B (\"width\"): \"about 850\" is not a number."},
            {"letter for a digit", headed("a,81O,540,1"), "\"81O\" is not a number."},
            {"letter in a quantity", headed("a,810,540,1l0"), "\"1l0\" is not a number."},
            {"pixels in a cell", headed("a,810px,540,1"), "\"px\" is not a unit of length."},
            {"range", headed("a,850,540,900-1000"), "column D (\"quantity\"): \"900-1000\" is not a number."},
            {"no quantity", headed("a,850,540,"), "row 2, column D (\"quantity\"): It is empty."},
            {"no size", headed("a,850,540,1\nb,,,7"), "row 3, column B (\"width\"): It is empty."},
            {"negative", headed("a,-850,540,1"), "It must be more than zero, but is -850."},
            {"fraction", headed("a,850,540,10.5"), "10.5 is not a whole number."},
            {"too many", headed("a,850,540,1000000001"), "beyond the limit of 1000000000"},
            {"unquoted thousands", headed("a,850,540,1,500"), "row 2: A separator inside a number"},
            {"unquoted before a gap", "name,w,h,qty,note\na,850,540,1,000", "row 2: A separator inside a number"},
            {"unquoted decimals", headed("a,85,5,54,5,1000"), "row 2: A separator inside a number"},
            {"point or thousands", headed("a,850,540,1.000"), "\"1.000\" may mean 1 or 1000."},
            {"against the others", "name;w;h;qty\na;85,5;54;1,000", "\"1,000\" may mean 1000 or 1."},
            {"length against the others", headed("a,1.000,540.5,1"), "\"1.000\" may mean 1 or 1000."},
            {"two quantities", "name,w,h,Qty A,Qty B\na,850,540,1,2", "Both column D (\"Qty A\") and column E"},
            {"two words for it", "name,w,h,Quantity,Demand\na,850,540,1,2", "could be the quantity"},
            {"only diagonals", "name,size,qty\na,40,1", "row 2, column B (\"size\"): \"40\" is not a size"},
            {"unquoted before a note", "name,w,h,qty,note\na,850,540,1,500,urgent", "row 2: A separator inside"},
            {"three sides", "name,length,width,height,qty\na,850,540,30,1", "could be the width × height"},
            {"no header", "a,850,540,1000", "row 1: No header"},
            {"only line numbers", "Number,w,h,Stuks\n1,850,540,5\n2,900,560,5\n3,950,580,5", "It may be in column D"},
            {"money", "name,w,h,Unit price,Amount\na,850,540,12,12000", "hold the quantity"},
            {"number before the sides", "No.,w,h\n10,850,540\n20,900,560", "It may be in column A"},
            {"two units", "name,w (cm),h (cm),unit,qty\na,85,54,mm,1", "Its row says mm, but its heading says cm."},
            {"unit in one row", "name,w,h,unit,qty\na,85,54,cm,1\nb,90,56,,1",
             "row 3, column B (\"w\"): Its row states no"},
            {"boxes beside", "name,w,h,unit,qty,unit\na,85,54,cm,5,box", "The row's unit \"box\""},
            {"cuts as yield", "name,w,h,qty,yield\na,850,540,1,4", "write 4%."},
            {"on its side", "name,a,b\nw,850,900\nh,540,560\nqty,1,1", "column A: The headings run down"},
            {"pixels", "name,width (px),height (px),qty\na,1920,1080,1", "column B (\"width (px)\"): Its unit is none"},
            {"boxes", "name,w,h,qty (boxes)\na,850,540,1", "Its unit is not a number of panels."},
            {"boxes in a cell", headed("a,850,540,5 boxes"), "\"boxes\" does not count panels."},
            {"boxes in a column", "name,w,h,qty,unit\na,850,540,5,箱", "The row's unit \"箱\""},
            {"one side's unit", headed("a,85 cm,54,1"), "It has no unit, but the other side is 85 cm."},
            {"diagonal", "name,size,qty\na,850x540,1\nb,42in,1", "row 3, column B (\"size\"): \"42in\" is not a size"},
            {"same name", headed("a,850,540,1\na,900,560,1"),
             "row 3, column A (\"name\"): The name \"a\" is repeated: row 2"},
            {"faulty, and named like a total", headed("a,850,540,1\n=SUM(A1),9OO,560,1"), "row 3, column B"},
            {"total or panel", headed("a,850,540,1\nTotal,900,560,7"), "row 3: It is called a total"},
            {"second table", headed("a,850,540,1\n\nname,qty,width,height\nb,5,900,560"), "row 4: A second table"},
            {"second unit", headed("a,850,540,1\nname,width (cm),height (cm),qty\nb,90,56,1"), "row 3: A second table"},
            {"spaces in a name", "name w h qty\nTV 40 850 540 1", "It has 5 fields"},
            {"cut off", headed("a,850,540,\"1,0"), "A quote in row 2 is never closed."},
            {"header only", header, "No row orders a panel."},
            {"prose", "Dear Lin,\nthe order follows.", "No table"},
            {"old workbook", "\xD0\xCF\x11\xE0\xA1\xB1", "Excel 97–2003"},
            {"web page", "<html><table></table></html>", "web page"},
            {"stray byte", headed("電視機,850,540,1\ncaf\xE9,9,9,1"), "Line 3 has bytes that are not UTF-8."},
        });
    }
    void refuses()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, expected);
        const Reading reading = readingOf(text.toStdString());
        QVERIFY2(reading.problems.contains(expected), qPrintable(reading.problems + reading.panels));
    }

    void readsOptionalColumns()
    {
        const OrderBook book
            = orderBookOf("name;w;h;qty;可旋轉;Yield %;Max surplus\na;9;9;1;否;97,5;1.000\nb;9;9;1;;;");
        const Order order = readOrder(book.sheets[0], {});
        QCOMPARE(order.panels.size(), 2U);
        QVERIFY(!order.panels[0].rotate);
        QCOMPARE(order.panels[0].yield, parseDecimal("0.975"));
        QCOMPARE(order.panels[0].maxSurplus, 1000);
        QVERIFY(order.panels[1].rotate && order.panels[1].yield == Decimal::whole(1) && !order.panels[1].maxSurplus);
    }

    void aWordMoreCanTurnAHeading()
    {
        for (const char *text : {"Yield loss", "Yield loss (%)", "良率損失", "Fixed rotation", "旋轉限制", "不可旋转",
                                 "No rotation", "Rotation lock", "Max surplus (%)", "超產上限比例"}) {
            const Reading reading = readingOf("name,w,h,qty," + std::string(text) + "\na,850,540,1000,1");
            QVERIFY2(reading.notes.contains("It is not used. Its heading may mean something other"), text);
        }
        for (const char *text : {"不良率", "不良率(%)", "不良數量", "Scrap qty", "Qty %"})
            QVERIFY2(headingOf(text).role == ColumnRole::Unused, text);
        for (const char *text : {"Rotate (yes/no)", "Rotate 90°", "Can rotate (Y/N)", "是否可旋轉", "Rotation allowed"})
            QVERIFY2(headingOf(text).role == ColumnRole::Rotate, text);
        for (const char *text : {"Yield rate", "Expected yield (%)", "Panel yield", "預估良率", "良率％"})
            QVERIFY2(headingOf(text).role == ColumnRole::Yield, text);
        for (const char *text : {"Surplus limit", "Max surplus (pcs)", "超產上限"})
            QVERIFY2(headingOf(text).role == ColumnRole::MaxSurplus, text);
        QVERIFY(readingOf("name,w,h,投入,不良數量\na,850,540,1000,10").problems.contains("quantity"));
        QVERIFY(readingOf("name,w,h,qty,yield\na,850,540,1000,3%").notes.contains("row 2: Its yield is under 50%"));
    }

    void keepsToItsLimits()
    {
        std::string text = header;
        for (int row = 0; row < 1000; ++row)
            text += "p" + std::to_string(row) + ",850,540,1\n";
        QCOMPARE(readingOf(text).problems, "");
        QCOMPARE(readingOf(text + "last,850,540,1").problems,
                 "row 1002: The order has more than the limit of 1000 sizes.");
        QCOMPARE(readingOf(header + std::string(100'001, 'x') + ",850,540,1").problems,
                 "row 2: A field is longer than the limit of 100000 bytes.");
        const std::string remarks = QByteArray("remark\n").repeated(450).toStdString();
        QVERIFY(readingOf(headed("a,850,540,1\n") + remarks).notes.endsWith("50 more notes on rows are not listed."));
        QVERIFY(readingOf(header + std::string(2'000'000, ',')).problems.contains("limit of 2000000 cells"));
    }

    void recognisesEncodingsFromOneName_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char *encoding, const char *name, const char *hex) {
            QTest::addRow("%s %s", encoding, hex) << QString::fromUtf8(name) << QByteArray::fromHex(hex);
        };
        add("Big5", "40吋", "3430a654");
        add("Big5", "電視", "b971b5f8");
        add("Big5", "友達", "a4cdb946");
        add("Big5", "急件", "abe6a5f3");
        add("GB18030", "40寸", "3430b4e7");
        add("GB18030", "40英寸", "3430d3a2b4e7");
        add("GB18030", "京东方", "bea9b6abb7bd");
        add("GB18030", "电视", "b5e7cad3");
        add("GB18030", "电视€", "b5e7cad380");
        add("Shift_JIS", "40型", "34308c5e");
        add("Shift_JIS", "40インチ", "3430834383938360");
        add("Shift_JIS", "試作", "8e8e8dec");
        add("windows-1252", "Écran", "c96372616e");
        add("windows-1252", "Größe", "4772f6df65");
        add("windows-1252", "850×540", "383530d7353430");
        add("windows-1252", "40”", "343094");
        add("EUC-KR", "40인치", "3430c0cec4a1");
        add("windows-1251", "Панель", "cfe0ede5ebfc");
    }
    void recognisesEncodingsFromOneName()
    {
        QFETCH(QString, name);
        QFETCH(QByteArray, bytes);
        QCOMPARE(readingOf(header + bytes.toStdString() + ",850,540,1000").panels, name + " 850x540 1000");
    }

    void decodesUnicodeAndChosenEncodings()
    {
        const QString text = "name,w,h,qty\n𠮷吋,850,540,1000\n";
        for (const auto form : {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE}) {
            for (const auto mark : {QStringConverter::Flag::Default, QStringConverter::Flag::WriteBom}) {
                const QByteArray bytes = QStringEncoder(form, mark)(text);
                QCOMPARE(decodeText(bytes.toStdString(), {}).text, text.toStdString());
            }
        }
        QCOMPARE(decodeText("\xB4\xE7", parseEncoding("big5")).text, "渡");
        QCOMPARE(decodeText("\xB4\xE7", parseEncoding("GBK")).text, "寸");
        QVERIFY(errorOf([] { decodeText("\xFF\xFE\x41", {}); }).contains("cut off"));
    }

    void readsTypedValues()
    {
        const auto length
            = [](const char *text) { return formatLength(parseTypedLength(text, Unit::Millimetre), Unit::Millimetre); };
        QCOMPARE(length("85,5"), "85.5");
        QCOMPARE(length("1,250"), "1250");
        QCOMPARE(length("850,125"), "850.125");
        QCOMPARE(length("1.125"), "1.125");
        QCOMPARE(length("８５ ㎝"), "850");
        QCOMPARE(parseTypedCount("1,000片"), 1000);
        QCOMPARE(parseTypedCount("1.5k"), 1500);
        QVERIFY(errorOf([] { parseTypedCount("1.000"); }).contains("For 1000, leave out the point."));
        for (const char *share : {"95%", "95", "0.95", "0,950"})
            QCOMPARE(parseTypedShare(share), parseDecimal("0.95"));
        QCOMPARE(parseTypedDecimal("1,234.5"), parseDecimal("1234.5"));
        const std::vector<std::vector<std::string>> cells{{"a b", "40\""}, {""}, {"", "1,5"}};
        QCOMPARE(splitPastedCells("\"a\nb\"\t40\"\r\n\r\n\t1,5\r\n"), cells);
        QVERIFY(hasOrderHeader("Size\tQty\n850x540\t1") && !hasOrderHeader("a\t850\t540\t1"));
        QVERIFY(hasOrderHeader("Size\t202601\t202602\n850x540\t1\t2"));
        QVERIFY(!hasOrderHeader("size 1\t29.1\t34\t1200\tyes\t100%\t\t\t\nsize 2\t29.2\t34\t1200\tyes\t100%\t\t\t\n"));
    }

    // Whatever the damage, the answer is panels or a message, and no panel is without size or quantity.
    void survivesDamage()
    {
        const std::string sound = "單位：cm\nname,Size (W×H),\"qty\",yield\n,cm,k\na,\"85,5 x 54\",1.5,95%\nb,33 1/2 x "
                                  "9 in,\"1,000\",1\n合計,,3e3,\n";
        Random random(6);
        for (int round = 0; round < 500; ++round) {
            std::string text = sound;
            for (int change = 0; change < 3; ++change)
                text.replace(random.below(text.size()), random.below(3),
                             sound.substr(random.below(sound.size()), random.below(4)));
            const Reading reading = readingOf(text);
            QVERIFY2(!reading.problems.isEmpty() || (!reading.panels.isEmpty() && !reading.panels.contains(" 0x")),
                     text.c_str());
        }
    }
};

QTEST_GUILESS_MAIN(TestOrderText)
#include "tst_ordertext.moc"

#include "ordertesting.h"
#include "presets.h"
#include "random.h"
#include "testing.h"
#include "textfolding.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

constexpr const char *twoPanels = "a 850x540 1000; b 900x560 500";
constexpr const char *forecast = "a 850x540 10/20/30; b 900x560 5/0/7";

// The two panels, with more columns after the quantity.
std::string withColumn(const std::string &heading, const std::string &first, const std::string &second)
{
    return "Model,W,H,Qty," + heading + "\na,850,540,1000," + first + "\nb,900,560,500," + second;
}

std::string withQuantities(const std::string &heading, const std::string &title = {})
{
    return title + "\nModel,W,H," + heading + "\na,850,540,1\nb,900,560,0.5k";
}

std::string withPeriods(const std::string &headings)
{
    return "Model,W,H," + headings + "\na,850,540,10,20,30\nb,900,560,5,,7";
}

OrderSettings answering(const std::string &answers)
{
    OrderSettings settings;
    for (const std::string &answer : splitAt(answers, ";"))
        settings.answers[answer.substr(0, answer.find('='))] = answer.substr(answer.find('=') + 1);
    return settings;
}

Order orderOf(const std::string &text, const OrderSettings &settings = {})
{
    static OrderBook book;
    book = orderBookOf(text);
    return readOrder(book.sheets[0], settings);
}

} // namespace

class TestOrderDoubts : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsWithoutAsking_data()
    {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<QString>("panels");
        QTest::addColumn<QString>("periods");
        const auto add = [](const char *title, const std::string &text, const char *panels = twoPanels,
                            const char *periods = "") { QTest::newRow(title) << text << panels << periods; };
        for (const char *periods :
             {"Jan, Feb, Mar", "1月, 2月, 3月", "11월, 12월, 1월", "W01, W02, W03", "2027-01, 2027-02, 2027-03",
              "202701, 202702, 202703", "Jan-27, Feb-27, Mar-27", "1Q27, 2Q27, 3Q27", "1/4, 1/11, 1/18",
              "116/01, 116/02, 116/03", "第1週, 第2週, 第3週", "當月, 次月, N+2", "Qty Jan, Qty Feb, Qty Mar",
              "1/4(月), 1/5(火), 1/6(水)", "4月上旬, 4月中旬, 4月下旬", "M, M+1, M+2", "上旬, 中旬, 下旬"})
            add(periods, withPeriods(periods), forecast, periods);
        add("periods and their total",
            "Model,W,H,Jan,Feb,Mar,Total\na,850,540,10,20,30,60\nb,900,560,5,-,7,12\nTotal,,,15,20,37,72", forecast,
            "Jan, Feb, Mar");
        add("total first", "Model,W,H,Qty,Jan,Feb,Mar\na,850,540,60,10,20,30\nb,900,560,12,5,/,7", forecast,
            "Jan, Feb, Mar");
        add("quarters between", "Model,W,H,Feb,Mar,Q1,Apr,Q2 total\na,850,540,10,20,30,30,30\nb,900,560,5,0,5,7,7",
            forecast, "Feb, Mar, Apr");
        add("weeks under months", "Model,W,H,Jan,,Feb\n,,,W1,W2,W1\na,850,540,10,20,30\nb,900,560,5,,7", forecast,
            "Jan W1, Jan W2, Feb W1");
        add("three rows", "Model,W,H,2027,,\n,,,Q1,,\n,,,Jan,Feb,Mar\na,850,540,10,20,30\nb,900,560,5,,7", forecast,
            "Jan, Feb, Mar");
        add("amounts between", "Model,W,H,Jan qty,Jan amount,Feb qty,Feb amount\na,850,540,1,30,2,60", "a 850x540 1/2",
            "Jan qty, Feb qty");
        add("substrate beside the size", withColumn("Glass size", "2500x2200", "2500x2200"));
        add("numbered weeks", "Model,W,H,Week,,\n,,,1,2,3\na,850,540,10,20,30\nb,900,560,5,,7", forecast, "1, 2, 3");
        add("thousands over periods", "Model,W,H,Demand (K),,Remark\n,,,Jan,Feb,\na,850,540,1.5,2,new",
            "a 850x540 1500/2000", "Jan, Feb");
        add("plan beside actual", "Model,W,H,Jan,,Feb,\n,,,Plan,Actual,Plan,Actual\na,850,540,10,9,20,",
            "a 850x540 10/20", "Jan, Feb");
        add("financial year", "Model,W,H,FY2027,,\n,,,Nov,Dec,Jan\na,850,540,10,20,30\nb,900,560,5,,7", forecast,
            "Nov, Dec, Jan");
        add("thousands among semicolons", "Model;W;H;Qty\na;850;540;1,000\nb;900;560;500");
        add("thousands as zeros", withQuantities("Qty", "Figures in '000"));
        add("one glass in two spellings", withColumn("Glass type", "EXG", "exg"));
        add("one period", "Model,W,H,Jan\na,850,540,1000\nb,900,560,500");
        add("due dates", withColumn("交期", "2027/2/1", "2027/1/15"), "a 850x540 0/1000; b 900x560 500/0",
            "2027/1/15, 2027/2/1");
        add("due over the new year", withColumn("Month", "Jan", "Dec"), "a 850x540 0/1000; b 900x560 500/0",
            "Dec, Jan");
        add("one due date", withColumn("Due date", "ASAP", "ASAP"));
        add("date of the order", withColumn("Order date", "2026-12-01", "2026-12-02"));
        add("deliveries that add up", "Model,W,H,Qty,납기\na,850,540,1,1/5\na,850,540,2,1/15\na,850,540,3,1/25",
            "a 850x540 1/2/3", "1/5, 1/15, 1/25");
        add("thickness", withColumn("厚度(mm)", "0.50", "0.7t"), "a 850x540 1000 [0.5]; b 900x560 500 [0.7]");
        add("one thickness", withColumn("Thickness", "0.5", "0.50"));
        add("thickness and type", withColumn("T,Glass type", "0.5,EXG", "0.5,AN100"),
            "a 850x540 1000 [0.5 EXG]; b 900x560 500 [0.5 AN100]");
        add("one name in two thicknesses", "Model,Size,Qty\na,850x540x0.4,1\na,850x540 0.5t,2",
            "a 0.4 850x540 1 [0.4]; a 0.5 850x540 2 [0.5]");
        add("material as a number", "Material,W,H,Qty\n100234,850,540,1\n100235,850,540,2",
            "100234 850x540 1; 100235 850x540 2");
        add("Korean", "단위 : 천매\n모델명,가로(인치),세로(인치),발주 수량\na,10,20,1.5", "a 254x508 1500");
        add("half-width katakana", "ﾓﾃﾞﾙ,ﾊﾟﾈﾙｻｲｽﾞ,数量\na,850x540,1000\nb,900x560,500");
        add("pivot",
            "Model,W,H,Customer,Sum of Qty\na,850,540,N,600\n,,,S,400\na Total,,,,1000\nb,900,560,N,500\nGrand "
            "Total,,,,1500");
        add("pivot across regions", "Sum of Qty,Column Labels\nRow Labels,East,West,Grand Total\n850x540,400,600,1000",
            "850 × 540 mm 850x540 1000");
        add("ditto marks", "Model,Size,客先,Qty\na,850x540,N,600\n〃,〃,S,400\nb,900x560,〃,500");
        add("plain subtotal",
            "Model,Customer,W,H,Qty\na,N,850,540,600\na,S,850,540,400\na,S.Total,850,540,1000\nb,N,900,560,500");
        add("total on top", "Model,W,H,Qty\nTotal,,,1500\na,850,540,1000\nb,900,560,500");
        add("sections", "Model,W,H,Qty\nTV\na,850,540,1000\nMonitor\nb,900,560,500");
        add("pieces", "Model,W,H\na,850,540\na,850,540\nb,900,560", "a 850x540 2; b 900x560 1");
        add("datasheet", "Model,Outline,Qty\na,850.0(H) x 540.0(V) x 1.3(D) mm,1000\nb,W900±0.2×H560±0.2,500");
        add("calculated", "Model,W,H,Qty\na,850,540,999.0526316\nb,900,560,500.00000001");
        add("active area beside the glass",
            "Model,Active area,,Glass size,,Qty\n,W,H,W,H,\na,840,530,850,540,1000\nb,890,550,900,560,500");
        add("size again in inches", withColumn("W (in),H (in)", "33.46,21.26", "35.43,22.05"));
        add("cuts beside the demand", withColumn("切割片數", "8", "8"));
        add("customers beside their total", withColumn("ACME,Globex", "400,600", "100,400"));
        add("what describes a row",
            withColumn("PO,Unit price,Amount,Status,Owner,Remark", "4500012,3,3000,Open,Lin,urgent",
                       "4500099,4,2000,Confirmed,Kim,"));
        add("thousands beside pieces", "Model,W,H,Qty (k),Unit\na,850,540,1,pcs\nb,900,560,0.5,pcs");
    }
    void readsWithoutAsking()
    {
        QFETCH(std::string, text);
        const Reading reading = readingOf(text);
        QCOMPARE(reading.problems, "");
        QTEST(reading.panels, "panels");
        QTEST(reading.periods, "periods");
    }

    void asksAndTakesTheAnswer_data()
    {
        QTest::addColumn<std::string>("text");
        QTest::addColumn<std::string>("answers");
        QTest::addColumn<QString>("panels");
        const auto add = [](const char *title, const std::string &text, const std::string &answers,
                            const char *panels = twoPanels) { QTest::newRow(title) << text << answers << panels; };
        const char *first = "a 850x540 1000";
        const char *families = "a 850x540 1000 [P]; b 900x560 500 [Q]";
        for (const char *heading : {"Qty (Mpcs)", "Qty (M)", "數量(仟籠)", "Qty lakh", "수량 (묶음)", "Qty (10^3)"})
            add(heading, withQuantities(heading), "quantity-unit=1000");
        for (const char *title : {"Unit: KP", "Forecast (lakh)", "단위: 묶음", "Quantities are in dozens",
                                  "Forecast K/M", "Order in M", "x1000", "数量はケース単位"})
            add(title, withQuantities("Qty", title), "title-1=1000");
        add("title against the heading", withQuantities("Qty (pcs)", "Unit: K"), "title-1=1000");
        add("two titles in a row", "Unit: tum,Unit: pouce\nModel,W,H,Qty\na,10,20,1", "title-1=in", "a 254x508 1");
        add("word over the sides", "Model,W (Zoll),H (tum),Qty\na,10,20,1", "size-unit=in", "a 254x508 1");
        add("word over a group", ",Brutto,,\nModel,W,H,Qty\na,850,540,1000", "size-unit=none", first);
        add("two quantities", withColumn("Open qty", "7", "0"), "quantity=E", "a 850x540 7");
        add("numbers under an unknown word", withColumn("Restbedarf", "7", "8"), "quantity=D");
        add("a quantity in words", withColumn("Firm qty", "about 7", "5-8"), "quantity=D");
        add("spares", withColumn("Sample qty", "7", "8"), "quantity=sum", "a 850x540 1007; b 900x560 508");
        add("delivered", withColumn("已出貨", "400", "500"), "delivered=E", "a 850x540 600");
        add("total that is not the sum", "Model,W,H,Jan,Feb,Total\na,850,540,1,2,1000", "quantity=F", first);
        add("months in unknown words", withPeriods("Janv,Févr,Mars"), "quantity=D:F", forecast);
        add("firm and forecast months", withPeriods("Jan firm,Feb forecast,Mar forecast"), "quantity=D:F", forecast);
        add("months sorted as texts", withPeriods("Apr,Mar,May"), "sequence=time",
            "a 850x540 20/10/30; b 900x560 0/5/7");
        add("a flat forecast's next quarter", "Model,W,H,Feb,Mar,Q2\na,850,540,1,1,2", "quantity=D:F",
            "a 850x540 1/1/2");
        add("backlog", "Model,W,H,Backlog,Jan,Feb\na,850,540,3,1,2", "quantity=D:F", "a 850x540 3/1/2");
        add("tables side by side", "Model,Size,Qty,,Model,Size,Qty\nb,9x9,1,,a,850x540,1000\nc,9x9,1,,,,", "beside=E:G",
            first);
        add("all customers first", "Model,Customer,W,H,Qty\na,All,850,540,1000\na,N,850,540,600\na,S,850,540,400",
            "sums=skip", first);
        add("forbidden in a remark", withColumn("Remark", "", "do not cut"), "remarks-E=skip", first);
        add("named in a footnote", "Model,W,H,Qty\na,850,540,1000\nB7,900,560,5\nAsk Lin about B7", "note-4=skip",
            first);
        add("running totals", "Model,W,H,Jan YTD,Feb YTD\na,850,540,1,3", "quantity=D:E;cumulative=increments",
            "a 850x540 1/2");
        add("cuts alone", "Model,Size,Cut qty\na,850x540,8", "quantity=C", "a 850x540 8");
        add("no quantity", "Model,W,H\na,850,540\nb,900,560", "quantity=none", "a 850x540 1; b 900x560 1");
        add("two sizes", "Model,Module size,Cell size,Qty\na,870x560,850x540,1000", "size=C", first);
        add("only the active area", "Model,AA W,AA H,Qty\na,850,540,1000", "size=B+C", first);
        add("subtotal in unknown words",
            "Model,Customer,W,H,Qty\na,N,850,540,600\na,S,850,540,400\na,Итого,850,540,1000", "sums=skip", first);
        add("subtotal under another name", "Model,W,H,Qty\na,850,540,600\na,850,540,400\nИтого,850,540,1000",
            "sums=skip", first);
        add("sum above its parts", "Model,Customer,W,H,Qty\na,,850,540,1000\na,N,850,540,600\na,S,850,540,400",
            "sums=skip", first);
        add("kinds", "Model,W,H,Item,Qty\na,850,540,Demand,1000\na,850,540,Supply,900", "kinds-D=only:demand", first);
        add("kinds for each customer", "Model,W,H,Customer,Lage,Qty\na,850,540,N,Soll,1000\na,850,540,S,Ist,900",
            "kinds-E=only:soll", first);
        add("versions", "Model,W,H,Ver,Qty\na,850,540,1,900\na,850,540,2,1000", "kinds-D=only:2", first);
        add("second table", "Model,W,H,Qty\na,850,540,1000\n\nOffcuts\nb,900,560,500", "section-4=skip", first);
        add("rows after the total", "Model,W,H,Qty\na,850,540,1000\nTotal,,,1000\nb,900,560,500", "section-3=skip",
            first);
        add("second header", "Gen,W,H,Qty\nx,2000,1000,5\n\nModel,Qty,W,H\na,1000,850,540", "table-4=second", first);
        add("sections of glass", "Model,W,H,Qty\n0.5t\na,850,540,1\n0.7t\nb,900,560,2",
            "section-2=family;section-4=family", "a 850x540 1 [0.5]; b 900x560 2 [0.7]");
        add("a substrate's row", "Model,W,H,Qty\na,850,540,1000\nx,2500,2200,5", "substrate-rows=skip", first);
        add("pixels", "Model,Size,Qty\na,1920x1080,1", "pixels=lengths", "a 1920x1080 1");
        add("diagonal", "Model,Inch,W,H,Qty\na,40,85,54,1000", "diagonal=cm", first);
        add("diagonal in the name", "Model,W,H,Qty\n65吋,850,540,1", "diagonal=keep", "65吋 850x540 1");
        add("number in the model", "Model,W,H,Qty\n40UHD,85,54,1", "diagonal=cm", "40UHD 850x540 1");
        add("disabled", withColumn("Aktiv", "Y", "N"), "column-E=skip:n", first);
        add("status", withColumn("狀態", "正常", "另議"), "switch-E=skip:另議", first);
        add("cancelled in a remark", withColumn("비고", "", "고객 취소"), "rows-E=skip", first);
        add("cancelled in the name", "Model,W,H,Qty\na,850,540,1000\nb (void),900,560,500", "rows-A=skip", first);
        add("corrected in a remark", withColumn("備註", "", "改為800"), "remarks-E=skip", first);
        add("corrected in a footnote", withColumn("", "", "") + "\nb is on hold", "note-4=none");
        add("glass in other words", withColumn("Glass supplier", "P", "Q"), "glass-E=family", families);
        add("glass in a remark", withColumn("Remark", "0.5t", "use 0.7t"), "glass-E=family",
            "a 850x540 1000 [0.5]; b 900x560 500 [0.7]");
        add("unknown kinds", withColumn("Sorte", "P", "Q"), "column-E=family", families);
        add("a make of glass among grades", withColumn("Grade", "EXG", "Q"), "glass-E=only:exg", first);
        add("boxes beside the quantity", withColumn("Pack", "", "box"), "remarks-E=skip", first);
        add("cumulative", "Cumulative demand\nModel,W,H,Jan,Feb,Mar\na,850,540,10,20,30", "note-1=increments",
            "a 850x540 10/10/10");
        add("decimal sign", "Model;W;H;Qty\na;850;540;500,000", "decimal=comma", "a 850x540 500");
        add("fraction", "Model,W,H,Qty\na,850,540,10.5", "fractions=up", "a 850x540 11");
        add("day or month", withColumn("Due", "01/02/2027", "02/01/2027"), "dates=dmy",
            "a 850x540 0/1000; b 900x560 500/0");
        add("no date", withColumn("Due", "2027-01-04", "soon") + "\nc,9,9,1,2027-02-01", "undated=last",
            "a 850x540 1000/0; b 900x560 0/500; c 9x9 0/1");
    }
    void asksAndTakesTheAnswer()
    {
        QFETCH(std::string, text);
        QFETCH(std::string, answers);
        const OrderSettings settings = answering(answers);
        const Reading asked = readingOf(text);
        QVERIFY2(asked.questions.contains(QString::fromStdString(answers).section('=', 0, 0)),
                 qPrintable(asked.problems + asked.panels));
        const Reading answered = readingOf(text, settings);
        QCOMPARE(answered.problems, "");
        QTEST(answered.panels, "panels");
    }

    void asksWhatForbidsTurning()
    {
        for (const auto &[text, answer] : {std::pair(withColumn("Fixed rotation", "no", "yes"), "rotation-E=lock:yes"),
                                           std::pair(withColumn("Rotate", "O", "X"), "rotation-E=lock:x"),
                                           std::pair(withColumn("Kierto", "Yes", "No"), "column-E=lock:no"),
                                           std::pair(withColumn("Grain", "", "along"), "rotation-E=lock:along"),
                                           std::pair(withColumn("備考", "", "縦目のみ"), "rotation-E=lock"),
                                           std::pair(withColumn("備註", "", "不可旋轉"), "rotation-E=lock")}) {
            QCOMPARE(readingOf(text).questions, QString(answer).section('=', 0, 0));
            const Order order = orderOf(text, answering(answer));
            QVERIFY(order.findings.isSettled() && order.panels.at(0).rotate && !order.panels.at(1).rotate);
        }
    }

    // Whatever the word, a heading with it is never read as if it were not there.
    void anUnknownWordIsNeverPassedOver()
    {
        Random random(17);
        for (int round = 0; round < 60; ++round) {
            std::string word;
            for (int letter = 0; letter < 3; ++letter)
                word += std::array{"zq", "籠", "묶"}.at(static_cast<std::size_t>(round % 3))
                    + std::string(round % 3 == 0 ? 1 : 0, static_cast<char>('a' + random.below(26)));
            WordList headings{"Model", "Width", "Height", "Qty"};
            std::string &heading = headings[1 + random.below(3)];
            const std::array forms{"%1 (%2)", "%2 %1", "%1 %2"};
            heading = QString(forms.at(random.below(forms.size()))).arg(heading.c_str(), word.c_str()).toStdString();
            QVERIFY2(!readingOf(listOf(headings) + "\na,850,540,1000").questions.isEmpty(), heading.c_str());
        }
    }

    void aPeriodWithoutAReadableNumberIsNotDropped()
    {
        QCOMPARE(readingOf("Model,W,H,Jan,Feb,Mar\na,850,540,1,TBD,3").problems,
                 "row 2, column E (\"Feb\"): \"TBD\" is not a number.");
    }

    // Cells are swapped about, and every question gets some answer.
    void anyAnswersEndInAnOrderOrAProblem()
    {
        const OrderSheet sound
            = orderBookOf("Plan (K)\nModel,Item,W,H,T,Jan,Feb,Q1,Total,Qty,Open,Due,Status\n"
                          "a,Demand,850,540,0.5,1,2,3,3,3,1,1/5,hold\n,Supply,,,,1,1,2,2,2,2,2/1,Y\n"
                          "Offcuts\n65in,All,1920,1080,0.7,2,3,5,5,5,0,soon,N\nTotal,,,,,4,6,10,10,10,3")
                  .sheets[0];
        Random random(17);
        for (int round = 0; round < 300; ++round) {
            OrderSheet sheet = sound;
            const auto anyCell = [&]() -> OrderCell & {
                std::vector<OrderCell> &cells = sheet.rows[random.below(sheet.rows.size())].cells;
                return cells[random.below(cells.size())];
            };
            for (int change = 0; change < 3; ++change)
                std::swap(anyCell(), anyCell());
            OrderSettings settings;
            Order order = readOrder(sheet, settings);
            for (int turn = 0; turn < 20 && order.findings.hasOpenQuestion(); ++turn) {
                const Question &question = *std::ranges::find_if(order.findings.questions, &Question::isOpen);
                settings.answers[question.id] = question.choices.at(random.below(question.choices.size())).key;
                order = readOrder(sheet, settings);
            }
            const auto isSound = [&](const Panel &panel) {
                return panel.height > Length() && panel.quantity.suits(order.periods.size());
            };
            QVERIFY(!order.findings.hasOpenQuestion());
            QVERIFY(!order.findings.problems.empty()
                    || (!order.panels.empty() && std::ranges::all_of(order.panels, isSound)));
        }
    }

    void offersWhatChangesThePlan()
    {
        const std::string text = withColumn("Stock,單價,Min qty,Holding cost,Late cost", "5,$1.50,7,0.1,2", ",,,,");
        OrderSettings settings;
        Order order = orderOf(text);
        QVERIFY(order.findings.isSettled() && !order.panels.at(0).price && order.panels[0].stock == 0);
        settings.columns = order.offered;
        QCOMPARE(formatNamedColumns(settings.columns), "stock=E,price=F,min_quantity=G,holding_cost=H,late_cost=I");
        order = orderOf(text, settings);
        const Panel &panel = order.panels.at(0);
        QVERIFY(panel.stock == 5 && panel.price == parseDecimal("1.5") && panel.minQuantity == 7
                && panel.holdingCost == parseDecimal("0.1") && panel.lateCost == Decimal::whole(2));
        QVERIFY(!order.panels.at(1).price);
    }

    void readsFamilyAndSubstrates()
    {
        OrderSettings settings;
        settings.substrates = {substratePresets().front(), substratePresets().back()};
        settings.substrates[1].name = "Line 2";
        const Order order = orderOf(withColumn("Family,Made on", "TV,4.5代", "TV,\"line 2, G4.5\""), settings);
        QCOMPARE(panelsText(order.panels), "a 850x540 1000 [TV]; b 900x560 500 [TV]");
        QVERIFY(order.panels[0].substrates == WordList{"G4.5"} && order.panels[1].substrates.empty());
        QCOMPARE(readingOf(withColumn("Gen", "G4.5", "G6"), settings).questions, "glass-E");
    }

    void gathersManyDatesIntoMonths()
    {
        std::string text = "Model,W,H,Qty,Due\n";
        for (int day = 0; day < 75; ++day)
            text += "a,850,540,1,2027-" + std::to_string(1 + day / 25) + '-' + std::to_string(1 + day % 25) + '\n';
        const Reading reading = readingOf(text);
        QCOMPARE(reading.panels + ": " + reading.periods, "a 850x540 25/25/25: 2027-01, 2027-02, 2027-03");
    }

    void aRememberedAnswerHoldsForTheSameDoubtOnly()
    {
        OrderSettings settings;
        settings.remembered[orderOf(withColumn("Status", "Open", "Later")).findings.questions.at(0).memoryKey()]
            = "none";
        QCOMPARE(readingOf(withColumn("Status", "Later", "Open"), settings).questions, "");
        QCOMPARE(readingOf(withColumn("Status", "Open", "Never"), settings).questions, "switch-E");
        const std::string key = orderOf(withPeriods("Jan,Feb,Mar")).table.headingsKey();
        QCOMPARE(orderOf(withPeriods("Feb,Mar,Apr")).table.headingsKey(), key);
        QVERIFY(orderOf(withPeriods("Feb,Mar,Stock")).table.headingsKey() != key);
    }
};

QTEST_GUILESS_MAIN(TestOrderDoubts)
#include "tst_orderdoubts.moc"

#include "ordertesting.h"
#include "random.h"

#include <QTest>

using namespace glassplan;
using namespace glassplan::testing;

namespace {

using Entries = std::vector<std::pair<std::string, std::string>>;

struct Tab
{
    std::string attributes;
    std::string rows;
};

std::string text(const std::string &content, const std::string &attributes = {})
{
    return "<c t='inlineStr' " + attributes + "><is><t>" + content + "</t></is></c>";
}

std::string number(const std::string &value, const std::string &attributes = {})
{
    return "<c " + attributes + "><v>" + value + "</v></c>";
}

std::string row(const std::string &cells, const std::string &attributes = {})
{
    return "<row " + attributes + ">" + cells + "</row>";
}

std::string header()
{
    return row(text("name") + text("width") + text("height") + text("qty"));
}

std::string panel(const std::string &name = "a")
{
    return text(name) + number("850") + number("540") + number("1000");
}

Entries partsOf(const std::vector<Tab> &tabs)
{
    Entries parts{
        {"_rels/.rels",
         "<Relationships><Relationship Type='t/officeDocument' Target='xl/workbook.xml'/></Relationships>"},
        {"xl/Strings.xml",
         "<sst><si><r><t>40</t></r><r><t xml:space='preserve'> "
         "</t></r><r><t>型_x000D_</t></r><rPh><t>ガタ</t></rPh></si></sst>"},
        // The styles: plain, "85 cm", a date, a percentage, struck out, "12k", red, "12" for 12000, leading zeros
        // in Hancom's two forms, "1.2万", "12 boxes".
        {"xl/styles.xml",
         "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0\\ \"cm\"'/><numFmt numFmtId='165' "
         "formatCode='0,\"k\"'/>"
         "<numFmt numFmtId='166' "
         "formatCode='[Red]#,##0_);\\(0\\)'/><numFmt numFmtId='167' formatCode='#,##0,'/><numFmt numFmtId='168' "
         "formatCode='000000'/>"
         "<numFmt numFmtId='169' formatCode='0!.0,\"万\"'/><numFmt numFmtId='170' formatCode='0\" "
         "boxes\"'/></numFmts><fonts><font/><font><strike/></font></fonts>"
         "<cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='16'/><xf numFmtId='9'/><xf fontId='1'/><xf numFmtId='165'/>"
         "<xf numFmtId='166'/><xf numFmtId='167'/><mc:AlternateContent><mc:Choice><xf numFmtId='168'/></mc:Choice>"
         "<mc:Fallback><xf numFmtId='168'/></mc:Fallback></mc:AlternateContent><xf numFmtId='169'/><xf "
         "numFmtId='170'/></cellXfs></styleSheet>"},
    };
    std::string sheets;
    std::string relations = "<Relationship Type='t/sharedStrings' Target='strings.xml'/><Relationship Type='t/styles' "
                            "Target='/xl/styles.xml'/>";
    for (const Tab &tab : tabs) {
        // The parts' numbers run against the tabs' order, as after tabs were moved.
        const std::string id = std::to_string(20 - parts.size());
        sheets += "<x:sheet r:id='" + id + "' " + tab.attributes + "/>";
        relations.append("<Relationship Id='")
            .append(id)
            .append("' Type='t/worksheet' Target='sheet")
            .append(id)
            .append(".xml'/>");
        parts.emplace_back("xl/sheet" + id + ".xml", "<worksheet><sheetData>" + tab.rows + "</sheetData></worksheet>");
    }
    parts.emplace_back("xl/workbook.xml", "<x:workbook><x:sheets>" + sheets + "</x:sheets></x:workbook>");
    parts.emplace_back("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    return parts;
}

Reading readingOfRows(const std::string &rows, const OrderSettings &settings = {})
{
    return readingOf(zipOf(partsOf({{"name='Order'", header() + rows}})), settings);
}

} // namespace

class TestOrderWorkbook : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsValuesAsTheSpreadsheetShowsThem()
    {
        const Reading reading = readingOfRows(
            row(number("0", "t='s'") + number("849.99999999999989") + number("540") + number("12000", "s='5'"))
            + row(number("42") + "<c><f>B2+50</f><v>900</v></c>" + "<c t='str'><f>X1</f><v>560</v></c>" + text("1,000"))
            + row(text("c") + number("1.125", "s='1'") + number("6.2E1", "s='1'") + number("7", "s='6'")));
        QCOMPARE(reading.problems, "");
        QCOMPARE(reading.panels, "40 型 850x540 12000; 42 900x560 1000; c 11.25x620 7");
    }

    void keepsWhatANameShows()
    {
        const std::string size = number("850") + number("540");
        const Reading reading
            = readingOfRows(row(number("123", "s='8'") + size + number("12000", "s='9'"))
                            + row(text("_xD842__xDFB7__xD800_") + size + "<c><f>B2/4</f><v>212.5</v></c>"));
        QCOMPARE(reading.problems, "");
        QCOMPARE(reading.panels, "000123 850x540 12000; 𠮷\uFFFD 850x540 213");
    }

    void asksWhereACellShowsOtherThanItStores()
    {
        const auto runs = [](const std::string &first, const std::string &second) {
            return "<c t='inlineStr'><is><r>" + first + "</r><r>" + second + "</r></is></c>";
        };
        const std::vector<std::array<std::string, 4>> cases{
            {number("12000", "s='7'"), "format-quantity", "shown", "12"},
            {number("12", "s='10'"), "format-quantity", "stored", "12"},
            {runs("<rPr><strike/></rPr><t>500</t>", "<t> 600</t>"), "struck-quantity", "shown", "600"},
            {runs("<t>600</t>", "<rPr><vertAlign val='superscript'/></rPr><t>1</t>"), "struck-quantity", "shown",
             "600"},
            {number("5", "s='4'"), "struck-rows", "skip", ""},
            {"<c><f>D2*2</f><v>0</v></c>", "formulas", "stored", ""}};
        for (const auto &[cell, id, key, quantity] : cases) {
            const std::string rows = row(panel()) + row(text("b") + number("9") + number("9") + cell);
            QCOMPARE(readingOfRows(rows).questions, id.c_str());
            const Reading answered = readingOfRows(rows, {.answers = {{id, key}}});
            QCOMPARE(answered.problems + answered.panels,
                     ("a 850x540 1000" + (quantity.empty() ? "" : "; b 9x9 " + quantity)).c_str());
        }
        for (const char *hiding : {"hidden='1'", "ht='0' customHeight='1'"})
            QCOMPARE(readingOfRows(row(panel()) + row(panel("b"), hiding)).questions, "hidden-rows");
    }

    void readsDatesAsPeriodsAndAsksAboutAHiddenOne()
    {
        Entries parts = partsOf({{"name='Order'", ""}});
        parts[3].second = "<worksheet><cols><col min='4' max='4' hidden='1'/></cols><sheetData>"
            + row(text("name") + text("w") + text("h") + number("46391", "s='2'") + number("46398", "s='2'")
                  + number("46405", "s='2'"))
            + row(panel() + number("2") + number("3")) + "</sheetData></worksheet>";
        QCOMPARE(readingOf(zipOf(parts)).questions, "hidden-quantity");
        const Reading reading = readingOf(zipOf(parts), {.answers = {{"hidden-quantity", "skip"}}});
        QCOMPARE(reading.panels + ": " + reading.periods, "a 850x540 2/3: 2027-01-11, 2027-01-18");
    }

    void asksAboutAComment()
    {
        Entries parts = partsOf({{"name='Order'", header() + row(panel()) + row(panel("b"))}});
        parts.emplace_back("xl/_rels/sheet17.xml.rels",
                           "<Relationships><Relationship Type='t/comments' Target='../xl/notes.xml'/></Relationships>");
        parts.emplace_back(
            "xl/notes.xml",
            "<comments><commentList><comment ref='D3'><text><t>Or 2000?</t></text></comment></commentList></comments>");
        QVERIFY(readingOf(zipOf(parts)).problems.contains("Or 2000?"));
        QCOMPARE(readingOf(zipOf(parts), {.answers = {{"comment-D3", "skip"}}}).panels, "a 850x540 1000");
    }

    void placesCellsByTheirReferences()
    {
        const std::string rows
            = row(text("w", "r='AA7'") + text("h") + text("Yield", "r='AC7'") + text("qty", "r='AE7'"), "r='7'")
            + row(number("850", "r='AA9'") + number("540") + number("0.95", "s='3'") + number("3", "r='AE9'"), "r='9'");
        const OrderSheet sheet = orderBookOf(zipOf(partsOf({{"name='Order'", rows}}))).sheets.front();
        const Order order = readOrder(sheet, {});
        QCOMPARE(order.table.headerRow, 7);
        QCOMPARE(order.map.columnOf(ColumnRole::Quantity), 30U);
        QCOMPARE(order.rowOfPanel, std::vector<std::int64_t>{9});
        QCOMPARE(order.panels.front().yield, parseDecimal("0.95"));
    }

    void showsMergedCellsInEveryRow()
    {
        const auto readingWith = [](const std::string &second, const std::string &merges) {
            Entries parts = partsOf({{"name='Order'", ""}});
            parts[3].second = "<worksheet><sheetData>" + header() + row(panel()) + row(second)
                + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>";
            return readingOf(zipOf(parts));
        };
        const std::string name = "<mergeCell ref='A2:A3'/>";
        const std::string size = number("900", "r='B3'") + number("560");
        QCOMPARE(readingWith(number("5", "r='D3'"), name + "<mergeCell ref='B2:B3'/><mergeCell ref='C2:C3'/>").panels,
                 "a 850x540 1005");
        QCOMPARE(readingWith(size + number("5"), name).panels, "a 850x540 1000; a 900 × 560 mm 900x560 5");
        QVERIFY(
            readingWith(size, "<mergeCell ref='D2:D3'/>").problems.contains("row 3, column D (\"qty\"): It is merged"));
    }

    void refusesCellsThatHoldNoNumber()
    {
        const auto problemsOfWidth = [](const std::string &cell) {
            return readingOfRows(row(text("a") + cell + number("540") + number("1"))).problems;
        };
        QVERIFY(problemsOfWidth(number("46024", "s='2'")).startsWith("row 2, column B (\"width\"): It holds a date."));
        QVERIFY(
            problemsOfWidth("<c><f>A1*2</f><v></v></c>").contains("The formula =A1*2 was saved without its result."));
        QVERIFY(problemsOfWidth(number("#REF!", "t='e'")).contains("\"#REF!\" is not a number."));
        QVERIFY(problemsOfWidth(number("1", "t='b'")).contains("\"TRUE\" is not a number."));
        QVERIFY(problemsOfWidth(number("7", "t='s'")).contains("damaged"));
    }

    void reportsRowsThatAreEasyToMiss()
    {
        const Reading reading = readingOfRows(row(panel(), "hidden='1'")
                                              + row(text("b", "s='4'") + number("9") + number("9") + number("1"))
                                              + row(text("Total") + "<c r='D4'><f>SUM(D2:D3)</f></c>"));
        QCOMPARE(reading.panels, "a 850x540 1000; b 9x9 1");
        QVERIFY(reading.notes.contains("row 2: It is hidden"));
        QVERIFY(reading.notes.contains("row 3: It is struck out"));
        QVERIFY(reading.notes.contains("Row 4 (\"Total =SUM(D2:D3)\") is skipped."));
    }

    void findsTheSheetsWithAnOrder()
    {
        const OrderBook book
            = orderBookOf(zipOf(partsOf({{"name='Notes'", row(text("Call Lin"))},
                                         {"name='Old' state='hidden'", header() + row(panel("old"))},
                                         {"name='Form'", header()},
                                         {"name='十二月'", header() + row(panel())},
                                         {"name='Prices'", row(number("1") + number("5") + number("9"))},
                                         {"name='一月'", header() + row(panel("b"))}})));
        QCOMPARE(likelySheets(book), (std::vector<std::size_t>{3, 5}));
        QCOMPARE(book.sheets[3].name, "十二月");
        QCOMPARE(readingOf(book).panels, "a 850x540 1000");
    }

    void refusesWhatUnpacksPastTheLimits()
    {
        const std::vector<Tab> sound{{"name='Order'", header() + row(panel())}};
        QVERIFY(readingOf(zipOf(partsOf(sound), 60'000'000)).problems.contains("limit of 50 MB"));
        // The stated size may be false.
        // NOLINTNEXTLINE(bugprone-string-constructor): the size is the point.
        const Entries padded{{"xl/workbook.xml", std::string(53'000'000, ' ')}};
        QVERIFY(readingOf(zipOf(padded, 100)).problems.contains("limit of 50 MB"));
        std::string farCells;
        for (int count = 0; count < 130; ++count)
            farCells += row(number("1", "r='XFD1'"));
        QVERIFY(readingOfRows(farCells).problems.contains("limit of 2000000 cells"));
    }

    void refusesOtherAndDamagedFiles()
    {
        QVERIFY(readingOf(zipOf({{"content.xml", "<document/>"}})).problems.contains("not an Excel workbook"));
        QVERIFY(readingOfRows("<row>").problems.contains("damaged"));
        const std::string sound = zipOf(partsOf({{"name='Order'", header() + row(panel())}}));
        QVERIFY(readingOf(sound.substr(0, sound.size() / 2)).problems.contains("cut off"));
        Random random(6);
        for (int round = 0; round < 300; ++round) {
            std::string bytes = sound;
            bytes[random.below(bytes.size())] = static_cast<char>(random.below(256));
            const Reading reading = readingOf(bytes);
            QVERIFY2(!reading.problems.isEmpty() || reading.panels == "a 850x540 1000", qPrintable(reading.panels));
        }
    }
};

QTEST_GUILESS_MAIN(TestOrderWorkbook)
#include "tst_orderworkbook.moc"

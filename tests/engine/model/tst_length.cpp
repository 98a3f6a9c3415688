#include "length.h"
#include "random.h"
#include "testing.h"

#include <QTest>

using namespace glassplan;

class TestLength : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void readsDecimalTextExactly()
    {
        QCOMPARE(parseLength("0.1", Unit::Metre) * 3, parseLength("300", Unit::Millimetre));
        QCOMPARE(parseLength("0.125", Unit::Inch).nanometres(), 3'175'000);
        QCOMPARE(parseLength("1.2428e3", Unit::Millimetre).nanometres(), 1'242'800'000);
        QCOMPARE(parseLength("99.000000000000000000000", Unit::Centimetre), Length::fromMillimetres(990));
        QCOMPARE(parseWhole("1e3"), 1000);
    }

    void refusesWhatItCannotHold_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");
        QTest::newRow("empty") << ""
                               << "not a number";
        QTest::newRow("comma") << "1,5"
                               << "not a number";
        QTest::newRow("bare exponent") << "1e"
                                       << "not a number";
        QTest::newRow("below a nanometre") << "0.0000001"
                                           << "too many decimals";
        QTest::newRow("tiny") << "1e-999999999999"
                              << "too many decimals";
        QTest::newRow("huge") << "1e300"
                              << "too large";
        QTest::newRow("just too large") << "9999999999999"
                                        << "too large";
    }

    void refusesWhatItCannotHold()
    {
        QFETCH(QString, text);
        QFETCH(QString, cause);
        QVERIFY(testing::errorOf([&] { parseLength(text.toStdString(), Unit::Millimetre); }).contains(cause));
    }

    void printsWhatItReads()
    {
        Random random(1);
        for (int round = 0; round < 2000; ++round) {
            const Length length = Length::fromNanometres(random.between(-1'000'000'000, 1'000'000'000) * 127);
            for (const Unit unit : allUnits)
                QCOMPARE(parseLength(formatLength(length, unit), unit), length);
        }
        QCOMPARE(formatLength(Length::fromMillimetres(990), Unit::Centimetre), "99");
        QCOMPARE(formatLength(Length::fromMillimetres(850), Unit::Inch), "33.4646");
    }
};

QTEST_APPLESS_MAIN(TestLength)
#include "tst_length.moc"

#include "printing.h"
#include "testing.h"

#include <QPaintEngine>
#include <QPrintEngine>
#include <QPrinter>
#include <QTest>

using namespace glassplan;

namespace {

const auto cupsOptions = QPrintEngine::PrintEnginePropertyKey(0xfe00);

// Keeps what it is told, and how coarse the units of the text are that it is given.
class RecordingEngine : public QPrintEngine, public QPaintEngine
{
public:
    static constexpr int dotsPerInch = 600;

    RecordingEngine()
        : QPaintEngine(AllFeatures)
    {
    }

    void setProperty(PrintEnginePropertyKey key, const QVariant &value) override { properties[key] = value; }
    QVariant property(PrintEnginePropertyKey key) const override
    {
        if (key == PPK_QPageLayout)
            return QVariant::fromValue(defaultPageLayout());
        return key == PPK_Resolution ? dotsPerInch : properties.value(key);
    }
    bool newPage() override { return ++pages > 0; }
    bool abort() override { return true; }
    int metric(QPaintDevice::PaintDeviceMetric metric) const override
    {
        if (metric == QPaintDevice::PdmDevicePixelRatioScaled)
            return static_cast<int>(QPaintDevice::devicePixelRatioFScale());
        return metric == QPaintDevice::PdmDevicePixelRatio ? 1 : dotsPerInch;
    }
    QPrinter::PrinterState printerState() const override { return isActive() ? QPrinter::Active : QPrinter::Idle; }

    bool begin(QPaintDevice *) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState &) override { }
    void drawPixmap(const QRectF &, const QPixmap &, const QRectF &) override { }
    void drawPath(const QPainterPath &) override { }
    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *, int, PolygonDrawMode) override { }
    void drawTextItem(const QPointF &, const QTextItem &) override
    {
        dotsPerTextUnit = std::max(dotsPerTextUnit, std::sqrt(std::abs(state->transform().determinant())));
    }

    QMap<PrintEnginePropertyKey, QVariant> properties;
    int pages = 1;
    double dotsPerTextUnit = 0;
};

class RecordingPrinter : public QPrinter
{
public:
    explicit RecordingPrinter(RecordingEngine &engine) { setEngines(&engine, &engine); }
};

Report sampleReport()
{
    Plan plan;
    plan.job = testing::jobFromText(R"({"substrates": [{"width": 1000, "height": 800}],
        "panels": [{"width": 722.5, "height": 400, "quantity": 3}]})");
    plan.patterns.assign(3, {0, {{0, {}, {}, false}}, 1, false, {}});
    return planReport({plan});
}

} // namespace

class TestPrinting : public QObject
{
    Q_OBJECT

private Q_SLOTS:
    void textIsPlacedInUnitsFinerThanADot()
    {
        RecordingEngine engine;
        RecordingPrinter printer(engine);
        QVERIFY(paintReport(sampleReport(), printer));
        QVERIFY(engine.dotsPerTextUnit > 0 && engine.dotsPerTextUnit < 1);
    }

    void theResolutionIsSet()
    {
        RecordingEngine engine;
        RecordingPrinter printer(engine);
        prepareToPaint(printer);
        QCOMPARE(engine.properties.value(QPrintEngine::PPK_Resolution), RecordingEngine::dotsPerInch);
    }

    void aPageRangeIsAppliedOnce()
    {
        RecordingEngine engine;
        RecordingPrinter printer(engine);
        // As Qt's dialog leaves them.
        printer.setPageRanges(QPageRanges::fromString("2,4"));
        engine.properties[cupsOptions] = QStringList{"number-up", "1", "page-ranges", "2,4", "job-priority", "50"};
        prepareToPaint(printer);
        QVERIFY(paintReport(sampleReport(), printer));
        QCOMPARE(engine.pages, 2);
        QCOMPARE(engine.properties[cupsOptions].toStringList().join(' '), "number-up 1 job-priority 50");
    }
};

QTEST_MAIN(TestPrinting)
#include "tst_printing.moc"

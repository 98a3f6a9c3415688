#include "svgdevice.h"

#include "decimal.h"

#include <QFontInfo>
#include <QIODevice>
#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <QXmlStreamWriter>

#include <cmath>

namespace glassplan {

namespace {

QString numbers(std::initializer_list<double> values)
{
    QStringList texts;
    for (const double value : values)
        texts.append(QString::fromStdString(formatNumber(value, 3)));
    return texts.join(u' ');
}

class SvgEngine : public QPaintEngine
{
public:
    explicit SvgEngine(QXmlStreamWriter &xml)
        : QPaintEngine(AllFeatures)
        , m_xml(xml)
    {
    }

    bool begin(QPaintDevice *) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    // Each element reads the state as it is written.
    void updateState(const QPaintEngineState &) override { }
    void drawPixmap(const QRectF &, const QPixmap &, const QRectF &) override { Q_UNREACHABLE(); }

    void drawPath(const QPainterPath &path) override
    {
        constexpr std::array commands{"M", "L", "C", " "};
        QString data;
        for (int index = 0; index < path.elementCount(); ++index) {
            const QPainterPath::Element element = path.elementAt(index);
            data += commands.at(element.type) + numbers({element.x, element.y});
        }
        if (!path.isEmpty() && path.currentPosition() == QPointF(path.elementAt(0)))
            data += u'Z';
        writeShape(data, state->brush());
    }

    using QPaintEngine::drawPolygon;
    void drawPolygon(const QPointF *points, int count, PolygonDrawMode mode) override
    {
        QString data;
        for (int index = 0; index < count; ++index)
            data += (index == 0 ? u'M' : u'L') + numbers({points[index].x(), points[index].y()});
        if (mode == PolylineMode)
            writeShape(data, Qt::NoBrush);
        else
            writeShape(data + u'Z', state->brush());
    }

    void drawTextItem(const QPointF &baseline, const QTextItem &item) override
    {
        const QFont font = item.font();
        start("text");
        m_xml.writeAttribute("x", numbers({baseline.x()}));
        m_xml.writeAttribute("y", numbers({baseline.y()}));
        m_xml.writeAttribute("font-size", QString::number(font.pixelSize()));
        if (font.bold())
            m_xml.writeAttribute("font-weight", "bold");
        m_xml.writeAttribute("fill", state->pen().color().name());
        m_xml.writeCharacters(item.text());
        m_xml.writeEndElement();
    }

private:
    void start(const QString &element)
    {
        m_xml.writeCharacters("\n");
        m_xml.writeStartElement(element);
        const QTransform t = state->transform();
        if (!t.isIdentity())
            m_xml.writeAttribute("transform",
                                 "matrix(" + numbers({t.m11(), t.m12(), t.m21(), t.m22(), t.dx(), t.dy()}) + u')');
    }

    void writeShape(const QString &data, const QBrush &brush)
    {
        start("path");
        m_xml.writeAttribute("d", data);
        m_xml.writeAttribute("fill", brush.style() == Qt::NoBrush ? "none" : brush.color().name());
        if (const QPen pen = state->pen(); pen.style() != Qt::NoPen) {
            m_xml.writeAttribute("stroke", pen.color().name());
            m_xml.writeAttribute("stroke-width", numbers({pen.widthF()}));
        }
        m_xml.writeEndElement();
    }

    QXmlStreamWriter &m_xml;
};

class SvgDevice : public QPaintDevice
{
public:
    SvgDevice(QXmlStreamWriter &xml, QSizeF size)
        : m_engine(xml)
        , m_size(size)
    {
    }

    QPaintEngine *paintEngine() const override { return &m_engine; }

protected:
    int metric(PaintDeviceMetric metric) const override
    {
        switch (metric) {
        case PdmWidth:
            return static_cast<int>(std::ceil(m_size.width()));
        case PdmHeight:
            return static_cast<int>(std::ceil(m_size.height()));
        case PdmDepth:
            return 32;
        case PdmDevicePixelRatio:
            return 1;
        case PdmDevicePixelRatioScaled:
            return static_cast<int>(devicePixelRatioFScale());
        default:
            return 72; // The painter asks for nothing else but the dots to the inch.
        }
    }

private:
    mutable SvgEngine m_engine;
    QSizeF m_size;
};

// An exception must not pass through Qt, so one from the sink is kept until the end.
class SinkDevice : public QIODevice
{
public:
    explicit SinkDevice(const TextSink &sink)
        : m_sink(sink)
    {
        QIODevice::open(WriteOnly);
    }

    std::exception_ptr failure() const { return m_failure; }

protected:
    qint64 readData(char *, qint64) override { return -1; }
    qint64 writeData(const char *data, qint64 size) override
    {
        try {
            m_sink({data, static_cast<std::size_t>(size)});
            return size;
        } catch (...) {
            m_failure = std::current_exception();
            return -1;
        }
    }

private:
    const TextSink &m_sink;
    std::exception_ptr m_failure;
};

} // namespace

void writeSvg(QSizeF size, const QString &title, const std::function<void(QPainter &)> &paint, const TextSink &sink)
{
    SinkDevice out(sink);
    QXmlStreamWriter xml(&out);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("width", numbers({size.width()}) + "pt");
    xml.writeAttribute("height", numbers({size.height()}) + "pt");
    xml.writeAttribute("viewBox", numbers({0, 0, size.width(), size.height()}));
    xml.writeAttribute("font-family", u'\'' + QFontInfo(QFont()).family() + "', sans-serif");
    xml.writeAttribute("xml:space", "preserve");
    xml.writeTextElement("title", title);
    SvgDevice device(xml, size);
    QPainter painter(&device);
    paint(painter);
    painter.end();
    xml.writeEndDocument();
    if (out.failure())
        std::rethrow_exception(out.failure());
}

} // namespace glassplan

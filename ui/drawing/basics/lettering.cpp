#include "lettering.h"

#include <QPainter>
#include <QTextLayout>

namespace glassplan {

namespace {

// So many fine units make one of the painter's. A sixteenth of a point is half a dot at 600 to the inch.
constexpr int fineUnits = 16;

QFont unhintedFont(int size, bool bold)
{
    QFont font;
    font.setPixelSize(size);
    font.setBold(bold);
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

} // namespace

Lettering::Lettering(int size, bool bold)
    : m_font(unhintedFont(size, bold))
    , m_fineFont(unhintedFont(size * fineUnits, bold))
    , m_metrics(m_font)
{
}

QString Lettering::elided(const QString &text, double room) const
{
    return width(text) <= room ? text : m_metrics.elidedText(text, Qt::ElideRight, room);
}

QStringList Lettering::wrapped(const QString &text, double room, int mostLines) const
{
    if (width(text) <= room)
        return {text};
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    QTextLayout layout(text, m_font);
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid() && lines.size() < mostLines; line = layout.createLine()) {
        line.setLineWidth(room);
        lines.append(lines.size() + 1 == mostLines ? elided(text.mid(line.textStart()), room)
                                                   : text.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

void Lettering::draw(QPainter &painter, const QRectF &box, const QString &text, Qt::Alignment alignment) const
{
    double x = box.left();
    if (alignment & (Qt::AlignHCenter | Qt::AlignRight))
        x += (box.width() - width(text)) / (alignment & Qt::AlignHCenter ? 2 : 1);
    const QPointF baseline(x, box.center().y() + size() * 0.36);
    const QTransform transform = painter.worldTransform();
    if (std::abs(transform.determinant()) <= 1) {
        painter.setFont(m_font);
        painter.drawText(baseline, text);
        return;
    }
    // Qt's print engine for Windows rounds each glyph's position to the painter's units, which here are coarser than
    // the device's dots.
    painter.scale(1.0 / fineUnits, 1.0 / fineUnits);
    painter.setFont(m_fineFont);
    painter.drawText(baseline * fineUnits, text);
    painter.setWorldTransform(transform);
}

void Lettering::draw(QPainter &painter, const QRectF &box, const QStringList &lines, Qt::Alignment alignment) const
{
    QRectF row(box.topLeft(), QSizeF(box.width(), lineHeight()));
    for (const QString &line : lines) {
        draw(painter, row, line, alignment);
        row.translate(0, lineHeight());
    }
}

} // namespace glassplan

#include "lettering.h"

#include <QPainter>
#include <QTextLayout>

namespace glassplan {

namespace {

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
    painter.setFont(m_font);
    painter.drawText(QPointF(x, box.center().y() + size() * 0.36), text);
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
